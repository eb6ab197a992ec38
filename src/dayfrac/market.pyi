# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from datetime import date
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t
from dayfrac._arguments.conventions import Convention as Convention
from dayfrac._functions.schedules import Schedules as Schedules

__all__ = ['Convention', 'Schedules', 'accrued', 'adjust', 'advance', 'cash_flows', 'convexity', 'day_count', 'duration', 'mduration', 'next_coupon', 'previous_coupon', 'price', 'workout_date', 'year_fraction', 'yield_']

_Day1 = TypeVar("_Day1", bound=t.Day)
_Day2 = TypeVar("_Day2", bound=t.Day)
_DayDaskSeries1 = TypeVar("_DayDaskSeries1", bound=t.Day | t.DaskSeries)
_DayDaskSeries2 = TypeVar("_DayDaskSeries2", bound=t.Day | t.DaskSeries)
_DayDaskSeriesNone3 = TypeVar("_DayDaskSeriesNone3", bound=t.Day | t.DaskSeries | None)
_DayDaskSeriesNone4 = TypeVar("_DayDaskSeriesNone4", bound=t.Day | t.DaskSeries | None)
_DayDaskSeriesNone5 = TypeVar("_DayDaskSeriesNone5", bound=t.Day | t.DaskSeries | None)
_DayDaskSeriesNone6 = TypeVar("_DayDaskSeriesNone6", bound=t.Day | t.DaskSeries | None)
_DayExpr1 = TypeVar("_DayExpr1", bound=t.Day | t.Expr)
_DayExpr2 = TypeVar("_DayExpr2", bound=t.Day | t.Expr)
_DayExprNone3 = TypeVar("_DayExprNone3", bound=t.Day | t.Expr | None)
_DayExprNone4 = TypeVar("_DayExprNone4", bound=t.Day | t.Expr | None)
_DayExprNone5 = TypeVar("_DayExprNone5", bound=t.Day | t.Expr | None)
_DayExprNone6 = TypeVar("_DayExprNone6", bound=t.Day | t.Expr | None)
_DayNamed1 = TypeVar("_DayNamed1", bound=t.Day | t.Named)
_DayNamed2 = TypeVar("_DayNamed2", bound=t.Day | t.Named)
_DayNamedNone3 = TypeVar("_DayNamedNone3", bound=t.Day | t.Named | None)
_DayNamedNone4 = TypeVar("_DayNamedNone4", bound=t.Day | t.Named | None)
_DayNamedNone5 = TypeVar("_DayNamedNone5", bound=t.Day | t.Named | None)
_DayNamedNone6 = TypeVar("_DayNamedNone6", bound=t.Day | t.Named | None)
_DayNone3 = TypeVar("_DayNone3", bound=t.Day | None)
_DayNone4 = TypeVar("_DayNone4", bound=t.Day | None)
_DayNone5 = TypeVar("_DayNone5", bound=t.Day | None)
_DayNone6 = TypeVar("_DayNone6", bound=t.Day | None)
_DayPlain1 = TypeVar("_DayPlain1", bound=t.Day | t.Plain)
_DayPlain2 = TypeVar("_DayPlain2", bound=t.Day | t.Plain)
_DayPlainNone3 = TypeVar("_DayPlainNone3", bound=t.Day | t.Plain | None)
_DayPlainNone4 = TypeVar("_DayPlainNone4", bound=t.Day | t.Plain | None)
_DayPlainNone5 = TypeVar("_DayPlainNone5", bound=t.Day | t.Plain | None)
_DayPlainNone6 = TypeVar("_DayPlainNone6", bound=t.Day | t.Plain | None)
_DaySpark1 = TypeVar("_DaySpark1", bound=t.Day | t.Spark)
_DaySpark2 = TypeVar("_DaySpark2", bound=t.Day | t.Spark)
_DaySparkNone3 = TypeVar("_DaySparkNone3", bound=t.Day | t.Spark | None)
_DaySparkNone4 = TypeVar("_DaySparkNone4", bound=t.Day | t.Spark | None)
_DaySparkNone5 = TypeVar("_DaySparkNone5", bound=t.Day | t.Spark | None)
_DaySparkNone6 = TypeVar("_DaySparkNone6", bound=t.Day | t.Spark | None)
_DayUpToArrow1 = TypeVar("_DayUpToArrow1", bound=t.Day | t.UpToArrow)
_DayUpToArrow2 = TypeVar("_DayUpToArrow2", bound=t.Day | t.UpToArrow)
_DayUpToArrowNone3 = TypeVar("_DayUpToArrowNone3", bound=t.Day | t.UpToArrow | None)
_DayUpToArrowNone4 = TypeVar("_DayUpToArrowNone4", bound=t.Day | t.UpToArrow | None)
_DayUpToArrowNone5 = TypeVar("_DayUpToArrowNone5", bound=t.Day | t.UpToArrow | None)
_DayUpToArrowNone6 = TypeVar("_DayUpToArrowNone6", bound=t.Day | t.UpToArrow | None)
_DayUpToDaskArray1 = TypeVar("_DayUpToDaskArray1", bound=t.Day | t.UpToDaskArray)
_DayUpToDaskArray2 = TypeVar("_DayUpToDaskArray2", bound=t.Day | t.UpToDaskArray)
_DayUpToDaskArrayNone3 = TypeVar("_DayUpToDaskArrayNone3", bound=t.Day | t.UpToDaskArray | None)
_DayUpToDaskArrayNone4 = TypeVar("_DayUpToDaskArrayNone4", bound=t.Day | t.UpToDaskArray | None)
_DayUpToDaskArrayNone5 = TypeVar("_DayUpToDaskArrayNone5", bound=t.Day | t.UpToDaskArray | None)
_DayUpToDaskArrayNone6 = TypeVar("_DayUpToDaskArrayNone6", bound=t.Day | t.UpToDaskArray | None)
_DayUpToIndex1 = TypeVar("_DayUpToIndex1", bound=t.Day | t.UpToIndex)
_DayUpToIndex2 = TypeVar("_DayUpToIndex2", bound=t.Day | t.UpToIndex)
_DayUpToIndexNone3 = TypeVar("_DayUpToIndexNone3", bound=t.Day | t.UpToIndex | None)
_DayUpToIndexNone4 = TypeVar("_DayUpToIndexNone4", bound=t.Day | t.UpToIndex | None)
_DayUpToIndexNone5 = TypeVar("_DayUpToIndexNone5", bound=t.Day | t.UpToIndex | None)
_DayUpToIndexNone6 = TypeVar("_DayUpToIndexNone6", bound=t.Day | t.UpToIndex | None)
_DayUpToPolars1 = TypeVar("_DayUpToPolars1", bound=t.Day | t.UpToPolars)
_DayUpToPolars2 = TypeVar("_DayUpToPolars2", bound=t.Day | t.UpToPolars)
_DayUpToPolarsNone3 = TypeVar("_DayUpToPolarsNone3", bound=t.Day | t.UpToPolars | None)
_DayUpToPolarsNone4 = TypeVar("_DayUpToPolarsNone4", bound=t.Day | t.UpToPolars | None)
_DayUpToPolarsNone5 = TypeVar("_DayUpToPolarsNone5", bound=t.Day | t.UpToPolars | None)
_DayUpToPolarsNone6 = TypeVar("_DayUpToPolarsNone6", bound=t.Day | t.UpToPolars | None)
_DayUpToSeries1 = TypeVar("_DayUpToSeries1", bound=t.Day | t.UpToSeries)
_DayUpToSeries2 = TypeVar("_DayUpToSeries2", bound=t.Day | t.UpToSeries)
_DayUpToSeriesNone3 = TypeVar("_DayUpToSeriesNone3", bound=t.Day | t.UpToSeries | None)
_DayUpToSeriesNone4 = TypeVar("_DayUpToSeriesNone4", bound=t.Day | t.UpToSeries | None)
_DayUpToSeriesNone5 = TypeVar("_DayUpToSeriesNone5", bound=t.Day | t.UpToSeries | None)
_DayUpToSeriesNone6 = TypeVar("_DayUpToSeriesNone6", bound=t.Day | t.UpToSeries | None)
_KeyDaskSeriesNone1 = TypeVar("_KeyDaskSeriesNone1", bound=t.Key | t.DaskSeries | None)
_KeyExprNone1 = TypeVar("_KeyExprNone1", bound=t.Key | t.Expr | None)
_KeyNamedNone1 = TypeVar("_KeyNamedNone1", bound=t.Key | t.Named | None)
_KeyNone1 = TypeVar("_KeyNone1", bound=t.Key | None)
_KeyPlainNone1 = TypeVar("_KeyPlainNone1", bound=t.Key | t.Plain | None)
_KeySparkNone1 = TypeVar("_KeySparkNone1", bound=t.Key | t.Spark | None)
_KeyUpToArrowNone1 = TypeVar("_KeyUpToArrowNone1", bound=t.Key | t.UpToArrow | None)
_KeyUpToDaskArrayNone1 = TypeVar("_KeyUpToDaskArrayNone1", bound=t.Key | t.UpToDaskArray | None)
_KeyUpToIndexNone1 = TypeVar("_KeyUpToIndexNone1", bound=t.Key | t.UpToIndex | None)
_KeyUpToPolarsNone1 = TypeVar("_KeyUpToPolarsNone1", bound=t.Key | t.UpToPolars | None)
_KeyUpToSeriesNone1 = TypeVar("_KeyUpToSeriesNone1", bound=t.Key | t.UpToSeries | None)
_Name1 = TypeVar("_Name1", bound=t.Name)
_Name2 = TypeVar("_Name2", bound=t.Name)
_Name3 = TypeVar("_Name3", bound=t.Name)
_NameDaskSeries1 = TypeVar("_NameDaskSeries1", bound=t.Name | t.DaskSeries)
_NameDaskSeries2 = TypeVar("_NameDaskSeries2", bound=t.Name | t.DaskSeries)
_NameDaskSeries3 = TypeVar("_NameDaskSeries3", bound=t.Name | t.DaskSeries)
_NameDaskSeriesNone2 = TypeVar("_NameDaskSeriesNone2", bound=t.Name | t.DaskSeries | None)
_NameExpr1 = TypeVar("_NameExpr1", bound=t.Name | t.Expr)
_NameExpr2 = TypeVar("_NameExpr2", bound=t.Name | t.Expr)
_NameExpr3 = TypeVar("_NameExpr3", bound=t.Name | t.Expr)
_NameExprNone2 = TypeVar("_NameExprNone2", bound=t.Name | t.Expr | None)
_NameNamed1 = TypeVar("_NameNamed1", bound=t.Name | t.Named)
_NameNamed2 = TypeVar("_NameNamed2", bound=t.Name | t.Named)
_NameNamed3 = TypeVar("_NameNamed3", bound=t.Name | t.Named)
_NameNamedNone2 = TypeVar("_NameNamedNone2", bound=t.Name | t.Named | None)
_NameNone2 = TypeVar("_NameNone2", bound=t.Name | None)
_NamePlain1 = TypeVar("_NamePlain1", bound=t.Name | t.Plain)
_NamePlain2 = TypeVar("_NamePlain2", bound=t.Name | t.Plain)
_NamePlain3 = TypeVar("_NamePlain3", bound=t.Name | t.Plain)
_NamePlainNone2 = TypeVar("_NamePlainNone2", bound=t.Name | t.Plain | None)
_NameSpark1 = TypeVar("_NameSpark1", bound=t.Name | t.Spark)
_NameSpark2 = TypeVar("_NameSpark2", bound=t.Name | t.Spark)
_NameSpark3 = TypeVar("_NameSpark3", bound=t.Name | t.Spark)
_NameSparkNone2 = TypeVar("_NameSparkNone2", bound=t.Name | t.Spark | None)
_NameUpToArrow1 = TypeVar("_NameUpToArrow1", bound=t.Name | t.UpToArrow)
_NameUpToArrow2 = TypeVar("_NameUpToArrow2", bound=t.Name | t.UpToArrow)
_NameUpToArrow3 = TypeVar("_NameUpToArrow3", bound=t.Name | t.UpToArrow)
_NameUpToArrowNone2 = TypeVar("_NameUpToArrowNone2", bound=t.Name | t.UpToArrow | None)
_NameUpToDaskArray1 = TypeVar("_NameUpToDaskArray1", bound=t.Name | t.UpToDaskArray)
_NameUpToDaskArray2 = TypeVar("_NameUpToDaskArray2", bound=t.Name | t.UpToDaskArray)
_NameUpToDaskArray3 = TypeVar("_NameUpToDaskArray3", bound=t.Name | t.UpToDaskArray)
_NameUpToDaskArrayNone2 = TypeVar("_NameUpToDaskArrayNone2", bound=t.Name | t.UpToDaskArray | None)
_NameUpToIndex1 = TypeVar("_NameUpToIndex1", bound=t.Name | t.UpToIndex)
_NameUpToIndex2 = TypeVar("_NameUpToIndex2", bound=t.Name | t.UpToIndex)
_NameUpToIndex3 = TypeVar("_NameUpToIndex3", bound=t.Name | t.UpToIndex)
_NameUpToIndexNone2 = TypeVar("_NameUpToIndexNone2", bound=t.Name | t.UpToIndex | None)
_NameUpToPolars1 = TypeVar("_NameUpToPolars1", bound=t.Name | t.UpToPolars)
_NameUpToPolars2 = TypeVar("_NameUpToPolars2", bound=t.Name | t.UpToPolars)
_NameUpToPolars3 = TypeVar("_NameUpToPolars3", bound=t.Name | t.UpToPolars)
_NameUpToPolarsNone2 = TypeVar("_NameUpToPolarsNone2", bound=t.Name | t.UpToPolars | None)
_NameUpToSeries1 = TypeVar("_NameUpToSeries1", bound=t.Name | t.UpToSeries)
_NameUpToSeries2 = TypeVar("_NameUpToSeries2", bound=t.Name | t.UpToSeries)
_NameUpToSeries3 = TypeVar("_NameUpToSeries3", bound=t.Name | t.UpToSeries)
_NameUpToSeriesNone2 = TypeVar("_NameUpToSeriesNone2", bound=t.Name | t.UpToSeries | None)
_Number1 = TypeVar("_Number1", bound=t.Number)
_Number2 = TypeVar("_Number2", bound=t.Number)
_Number3 = TypeVar("_Number3", bound=t.Number)
_Number4 = TypeVar("_Number4", bound=t.Number)
_NumberDaskSeries1 = TypeVar("_NumberDaskSeries1", bound=t.Number | t.DaskSeries)
_NumberDaskSeries2 = TypeVar("_NumberDaskSeries2", bound=t.Number | t.DaskSeries)
_NumberDaskSeries3 = TypeVar("_NumberDaskSeries3", bound=t.Number | t.DaskSeries)
_NumberDaskSeries4 = TypeVar("_NumberDaskSeries4", bound=t.Number | t.DaskSeries)
_NumberDaskSeriesNone1 = TypeVar("_NumberDaskSeriesNone1", bound=t.Number | t.DaskSeries | None)
_NumberDaskSeriesNone2 = TypeVar("_NumberDaskSeriesNone2", bound=t.Number | t.DaskSeries | None)
_NumberDaskSeriesNone3 = TypeVar("_NumberDaskSeriesNone3", bound=t.Number | t.DaskSeries | None)
_NumberDaskSeriesNone5 = TypeVar("_NumberDaskSeriesNone5", bound=t.Number | t.DaskSeries | None)
_NumberExpr1 = TypeVar("_NumberExpr1", bound=t.Number | t.Expr)
_NumberExpr2 = TypeVar("_NumberExpr2", bound=t.Number | t.Expr)
_NumberExpr3 = TypeVar("_NumberExpr3", bound=t.Number | t.Expr)
_NumberExpr4 = TypeVar("_NumberExpr4", bound=t.Number | t.Expr)
_NumberExprNone1 = TypeVar("_NumberExprNone1", bound=t.Number | t.Expr | None)
_NumberExprNone2 = TypeVar("_NumberExprNone2", bound=t.Number | t.Expr | None)
_NumberExprNone3 = TypeVar("_NumberExprNone3", bound=t.Number | t.Expr | None)
_NumberExprNone5 = TypeVar("_NumberExprNone5", bound=t.Number | t.Expr | None)
_NumberNamed1 = TypeVar("_NumberNamed1", bound=t.Number | t.Named)
_NumberNamed2 = TypeVar("_NumberNamed2", bound=t.Number | t.Named)
_NumberNamed3 = TypeVar("_NumberNamed3", bound=t.Number | t.Named)
_NumberNamed4 = TypeVar("_NumberNamed4", bound=t.Number | t.Named)
_NumberNamedNone1 = TypeVar("_NumberNamedNone1", bound=t.Number | t.Named | None)
_NumberNamedNone2 = TypeVar("_NumberNamedNone2", bound=t.Number | t.Named | None)
_NumberNamedNone3 = TypeVar("_NumberNamedNone3", bound=t.Number | t.Named | None)
_NumberNamedNone5 = TypeVar("_NumberNamedNone5", bound=t.Number | t.Named | None)
_NumberNone1 = TypeVar("_NumberNone1", bound=t.Number | None)
_NumberNone2 = TypeVar("_NumberNone2", bound=t.Number | None)
_NumberNone3 = TypeVar("_NumberNone3", bound=t.Number | None)
_NumberNone5 = TypeVar("_NumberNone5", bound=t.Number | None)
_NumberPlain1 = TypeVar("_NumberPlain1", bound=t.Number | t.Plain)
_NumberPlain2 = TypeVar("_NumberPlain2", bound=t.Number | t.Plain)
_NumberPlain3 = TypeVar("_NumberPlain3", bound=t.Number | t.Plain)
_NumberPlain4 = TypeVar("_NumberPlain4", bound=t.Number | t.Plain)
_NumberPlainNone1 = TypeVar("_NumberPlainNone1", bound=t.Number | t.Plain | None)
_NumberPlainNone2 = TypeVar("_NumberPlainNone2", bound=t.Number | t.Plain | None)
_NumberPlainNone3 = TypeVar("_NumberPlainNone3", bound=t.Number | t.Plain | None)
_NumberPlainNone5 = TypeVar("_NumberPlainNone5", bound=t.Number | t.Plain | None)
_NumberSpark1 = TypeVar("_NumberSpark1", bound=t.Number | t.Spark)
_NumberSpark2 = TypeVar("_NumberSpark2", bound=t.Number | t.Spark)
_NumberSpark3 = TypeVar("_NumberSpark3", bound=t.Number | t.Spark)
_NumberSpark4 = TypeVar("_NumberSpark4", bound=t.Number | t.Spark)
_NumberSparkNone1 = TypeVar("_NumberSparkNone1", bound=t.Number | t.Spark | None)
_NumberSparkNone2 = TypeVar("_NumberSparkNone2", bound=t.Number | t.Spark | None)
_NumberSparkNone3 = TypeVar("_NumberSparkNone3", bound=t.Number | t.Spark | None)
_NumberSparkNone5 = TypeVar("_NumberSparkNone5", bound=t.Number | t.Spark | None)
_NumberUpToArrow1 = TypeVar("_NumberUpToArrow1", bound=t.Number | t.UpToArrow)
_NumberUpToArrow2 = TypeVar("_NumberUpToArrow2", bound=t.Number | t.UpToArrow)
_NumberUpToArrow3 = TypeVar("_NumberUpToArrow3", bound=t.Number | t.UpToArrow)
_NumberUpToArrow4 = TypeVar("_NumberUpToArrow4", bound=t.Number | t.UpToArrow)
_NumberUpToArrowNone1 = TypeVar("_NumberUpToArrowNone1", bound=t.Number | t.UpToArrow | None)
_NumberUpToArrowNone2 = TypeVar("_NumberUpToArrowNone2", bound=t.Number | t.UpToArrow | None)
_NumberUpToArrowNone3 = TypeVar("_NumberUpToArrowNone3", bound=t.Number | t.UpToArrow | None)
_NumberUpToArrowNone5 = TypeVar("_NumberUpToArrowNone5", bound=t.Number | t.UpToArrow | None)
_NumberUpToDaskArray1 = TypeVar("_NumberUpToDaskArray1", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArray2 = TypeVar("_NumberUpToDaskArray2", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArray3 = TypeVar("_NumberUpToDaskArray3", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArray4 = TypeVar("_NumberUpToDaskArray4", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArrayNone1 = TypeVar("_NumberUpToDaskArrayNone1", bound=t.Number | t.UpToDaskArray | None)
_NumberUpToDaskArrayNone2 = TypeVar("_NumberUpToDaskArrayNone2", bound=t.Number | t.UpToDaskArray | None)
_NumberUpToDaskArrayNone3 = TypeVar("_NumberUpToDaskArrayNone3", bound=t.Number | t.UpToDaskArray | None)
_NumberUpToDaskArrayNone5 = TypeVar("_NumberUpToDaskArrayNone5", bound=t.Number | t.UpToDaskArray | None)
_NumberUpToIndex1 = TypeVar("_NumberUpToIndex1", bound=t.Number | t.UpToIndex)
_NumberUpToIndex2 = TypeVar("_NumberUpToIndex2", bound=t.Number | t.UpToIndex)
_NumberUpToIndex3 = TypeVar("_NumberUpToIndex3", bound=t.Number | t.UpToIndex)
_NumberUpToIndex4 = TypeVar("_NumberUpToIndex4", bound=t.Number | t.UpToIndex)
_NumberUpToIndexNone1 = TypeVar("_NumberUpToIndexNone1", bound=t.Number | t.UpToIndex | None)
_NumberUpToIndexNone2 = TypeVar("_NumberUpToIndexNone2", bound=t.Number | t.UpToIndex | None)
_NumberUpToIndexNone3 = TypeVar("_NumberUpToIndexNone3", bound=t.Number | t.UpToIndex | None)
_NumberUpToIndexNone5 = TypeVar("_NumberUpToIndexNone5", bound=t.Number | t.UpToIndex | None)
_NumberUpToPolars1 = TypeVar("_NumberUpToPolars1", bound=t.Number | t.UpToPolars)
_NumberUpToPolars2 = TypeVar("_NumberUpToPolars2", bound=t.Number | t.UpToPolars)
_NumberUpToPolars3 = TypeVar("_NumberUpToPolars3", bound=t.Number | t.UpToPolars)
_NumberUpToPolars4 = TypeVar("_NumberUpToPolars4", bound=t.Number | t.UpToPolars)
_NumberUpToPolarsNone1 = TypeVar("_NumberUpToPolarsNone1", bound=t.Number | t.UpToPolars | None)
_NumberUpToPolarsNone2 = TypeVar("_NumberUpToPolarsNone2", bound=t.Number | t.UpToPolars | None)
_NumberUpToPolarsNone3 = TypeVar("_NumberUpToPolarsNone3", bound=t.Number | t.UpToPolars | None)
_NumberUpToPolarsNone5 = TypeVar("_NumberUpToPolarsNone5", bound=t.Number | t.UpToPolars | None)
_NumberUpToSeries1 = TypeVar("_NumberUpToSeries1", bound=t.Number | t.UpToSeries)
_NumberUpToSeries2 = TypeVar("_NumberUpToSeries2", bound=t.Number | t.UpToSeries)
_NumberUpToSeries3 = TypeVar("_NumberUpToSeries3", bound=t.Number | t.UpToSeries)
_NumberUpToSeries4 = TypeVar("_NumberUpToSeries4", bound=t.Number | t.UpToSeries)
_NumberUpToSeriesNone1 = TypeVar("_NumberUpToSeriesNone1", bound=t.Number | t.UpToSeries | None)
_NumberUpToSeriesNone2 = TypeVar("_NumberUpToSeriesNone2", bound=t.Number | t.UpToSeries | None)
_NumberUpToSeriesNone3 = TypeVar("_NumberUpToSeriesNone3", bound=t.Number | t.UpToSeries | None)
_NumberUpToSeriesNone5 = TypeVar("_NumberUpToSeriesNone5", bound=t.Number | t.UpToSeries | None)
_SureDay1 = TypeVar("_SureDay1", bound=t.SureDay)
_SureDay2 = TypeVar("_SureDay2", bound=t.SureDay)
_SureDayNone3 = TypeVar("_SureDayNone3", bound=t.SureDay | None)
_SureDayNone4 = TypeVar("_SureDayNone4", bound=t.SureDay | None)
_SureDayNone5 = TypeVar("_SureDayNone5", bound=t.SureDay | None)
_SureDayNone6 = TypeVar("_SureDayNone6", bound=t.SureDay | None)
_SureKeyNone1 = TypeVar("_SureKeyNone1", bound=t.SureKey | None)
_SureName1 = TypeVar("_SureName1", bound=t.SureName)
_SureName2 = TypeVar("_SureName2", bound=t.SureName)
_SureName3 = TypeVar("_SureName3", bound=t.SureName)
_SureNameNone2 = TypeVar("_SureNameNone2", bound=t.SureName | None)
_SureNumber1 = TypeVar("_SureNumber1", bound=t.SureNumber)
_SureNumber2 = TypeVar("_SureNumber2", bound=t.SureNumber)
_SureNumber3 = TypeVar("_SureNumber3", bound=t.SureNumber)
_SureNumber4 = TypeVar("_SureNumber4", bound=t.SureNumber)
_SureNumberNone1 = TypeVar("_SureNumberNone1", bound=t.SureNumber | None)
_SureNumberNone2 = TypeVar("_SureNumberNone2", bound=t.SureNumber | None)
_SureNumberNone5 = TypeVar("_SureNumberNone5", bound=t.SureNumber | None)

@overload
def accrued(settlement: t.Untyped, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's accrued interest per 100, under a market convention.

    The result is ``100 * rate`` times the year fraction from the start of the coupon
    period to settlement. If settlement is after ``record_date``, the bond is ex-coupon:
    the interest is negative, and covers the time from settlement to the end of the
    period.

    The dates must be in the order ``issue < first_coupon <= last_coupon < maturity``.
    If there is no ``last_coupon``, ``first_coupon`` may equal ``maturity``. If
    settlement is before ``first_coupon``, you must also pass ``issue``. If you pass
    ``issue`` without ``first_coupon``, the first coupon is on the next regular date
    after issue, so a long first period needs both. In a column, a missing value for an
    optional term means that the bond has no such term.

    Regular coupon dates are counted from ``last_coupon`` if it is given, and otherwise
    from ``maturity``. They are not adjusted to business days. They fall either on month
    ends or on a fixed day of the month. That day is taken from ``first_coupon`` or from
    the date from which they are counted, whichever is later in its month.

    For a step-up bond or a floating-rate note, pass ``schedules``. The rate is then the
    one that is listed for the coupon period that contains settlement.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    convention : str
        The day count convention, other than BUS/252. A ``market.Convention``, its name,
        or an unambiguous alias, such as "ACT/360". ``list(market.Convention)`` lists
        all the conventions.
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    record_date : date, optional
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period. A date, an Excel serial, or unambiguous text.
    schedules : market.Schedules, optional
        The rate changes, instalments and calls of bonds.
    bond : str or int, optional
        The key that selects each row's bond from ``schedules``. A missing value, or a
        key that is not in the table, means a plain bond.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> round(accrued("2024-03-01", "2030-01-15", 0.06, 12, "30E/360"), 6)
    0.266667
    >>> terms = {"issue": "2002-08-15", "first_coupon": "2003-07-15"}
    >>> round(accrued("2003-03-01", "2010-01-15", 0.05, 2, "ACT/ACT ICMA", **terms), 6)
    2.700351
    """
@overload
def accrued(settlement: object, maturity: t.Untyped, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: t.Untyped, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: t.Untyped, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: t.Untyped, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: t.Untyped, schedules: Schedules | None = ..., bond: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: _Day1, maturity: _Day2, rate: _Number1, frequency: _Number2, convention: _Name1, *, issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def accrued(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, frequency: _NumberPlain2, convention: _NamePlain1, *, issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayPlainNone6 = ..., schedules: Schedules | None = ..., bond: _KeyPlainNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def accrued(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, frequency: _NumberNamed2, convention: _NameNamed1, *, issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNamedNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNamedNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def accrued(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, frequency: _NumberDaskSeries2, convention: _NameDaskSeries1, *, issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayDaskSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyDaskSeriesNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def accrued(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, frequency: _NumberUpToDaskArray2, convention: _NameUpToDaskArray1, *, issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToDaskArrayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToDaskArrayNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def accrued(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, frequency: _NumberUpToArrow2, convention: _NameUpToArrow1, *, issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToArrowNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToArrowNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def accrued(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, frequency: _NumberUpToPolars2, convention: _NameUpToPolars1, *, issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToPolarsNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToPolarsNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def accrued(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, frequency: _NumberUpToIndex2, convention: _NameUpToIndex1, *, issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToIndexNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToIndexNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def accrued(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, frequency: _NumberUpToSeries2, convention: _NameUpToSeries1, *, issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToSeriesNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def accrued(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, frequency: _NumberSpark2, convention: _NameSpark1, *, issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DaySparkNone6 = ..., schedules: Schedules | None = ..., bond: _KeySparkNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def accrued(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, frequency: _NumberExpr2, convention: _NameExpr1, *, issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone3 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayExprNone6 = ..., schedules: Schedules | None = ..., bond: _KeyExprNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def adjust(date: t.Untyped, rule: object, holidays: t.Holidays | None = ..., *, calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Adjust a date to a business day, by a rule such as Modified Following.

    A date that is already a business day is returned unchanged.

    Parameters
    ----------
    date : date
        The date to move. A date, an Excel serial, or unambiguous text.
    rule : str
        The business day rule. "Following" ("F") moves to the next business day, and
        "Preceding" ("P") moves to the previous one. "Modified Following" ("MF") and
        "Modified Preceding" ("MP") do the same, but move in the opposite direction if
        the result would be in another month. "Unadjusted" ("NONE") leaves the date
        unchanged. Letter case, spaces and punctuation do not matter.
    holidays : Calendar or dates, optional
        The holidays, which are not business days. A ``Calendar``, any collection of
        dates, or a calendar from NumPy, pandas, QuantLib or the ``holidays`` package.
        If you pass ``calendar``, this must be a mapping from keys to any of those.
    calendar : key, optional
        The calendar to use for each row. A key of ``holidays``, which must then be a
        mapping.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> adjust("2024-03-30", "Following", ["2024-03-29", "2024-04-01"])
    datetime.date(2024, 4, 2)
    >>> adjust("2024-03-30", "MODFOLLOWING", ["2024-03-29", "2024-04-01"])
    datetime.date(2024, 3, 28)
    """
@overload
def adjust(date: object, rule: t.Untyped, holidays: t.Holidays | None = ..., *, calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def adjust(date: object, rule: object, holidays: t.Holidays | None = ..., *, calendar: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def adjust(date: _SureDay1, rule: _SureName1, holidays: t.Holidays | None = ..., *, calendar: _SureNameNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def adjust(date: _Day1, rule: _Name1, holidays: t.Holidays | None = ..., *, calendar: _NameNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def adjust(date: _DayPlain1, rule: _NamePlain1, holidays: t.Holidays | None = ..., *, calendar: _NamePlainNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def adjust(date: _DayNamed1, rule: _NameNamed1, holidays: t.Holidays | None = ..., *, calendar: _NameNamedNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def adjust(date: _DayDaskSeries1, rule: _NameDaskSeries1, holidays: t.Holidays | None = ..., *, calendar: _NameDaskSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def adjust(date: _DayUpToDaskArray1, rule: _NameUpToDaskArray1, holidays: t.Holidays | None = ..., *, calendar: _NameUpToDaskArrayNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def adjust(date: _DayUpToArrow1, rule: _NameUpToArrow1, holidays: t.Holidays | None = ..., *, calendar: _NameUpToArrowNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def adjust(date: _DayUpToPolars1, rule: _NameUpToPolars1, holidays: t.Holidays | None = ..., *, calendar: _NameUpToPolarsNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def adjust(date: _DayUpToIndex1, rule: _NameUpToIndex1, holidays: t.Holidays | None = ..., *, calendar: _NameUpToIndexNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def adjust(date: _DayUpToSeries1, rule: _NameUpToSeries1, holidays: t.Holidays | None = ..., *, calendar: _NameUpToSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def adjust(date: _DaySpark1, rule: _NameSpark1, holidays: t.Holidays | None = ..., *, calendar: _NameSparkNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def adjust(date: _DayExpr1, rule: _NameExpr1, holidays: t.Holidays | None = ..., *, calendar: _NameExprNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def advance(date: t.Untyped, months: object, rule: object, holidays: t.Holidays | None = ..., *, end_of_month: object = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Add a number of months to a date, and adjust the result as ``adjust`` does.

    ``months`` may be negative, and its fraction is dropped.

    With ``end_of_month=True``, a date on or after the last business day of its month
    moves to the last business day of the target month. Under "Unadjusted", the last
    calendar day of each month is used instead. ``end_of_month`` has no effect if
    ``months`` is 0.

    Parameters
    ----------
    date : date
        The date to move. A date, an Excel serial, or unambiguous text.
    months : float
        The number of months to add. It may be negative, and its fraction is dropped.
    rule : str
        The business day rule. "Following" ("F") moves to the next business day, and
        "Preceding" ("P") moves to the previous one. "Modified Following" ("MF") and
        "Modified Preceding" ("MP") do the same, but move in the opposite direction if
        the result would be in another month. "Unadjusted" ("NONE") leaves the date
        unchanged. Letter case, spaces and punctuation do not matter.
    holidays : Calendar or dates, optional
        The holidays, which are not business days. A ``Calendar``, any collection of
        dates, or a calendar from NumPy, pandas, QuantLib or the ``holidays`` package.
        If you pass ``calendar``, this must be a mapping from keys to any of those.
    end_of_month : bool, default False
        If true, a date on or after the last business day of its month moves to the last
        business day of the target month. Under "Unadjusted", the last calendar day of
        each month is used instead. It has no effect if ``months`` is 0.
    calendar : key, optional
        The calendar to use for each row. A key of ``holidays``, which must then be a
        mapping.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> advance("2022-04-29", 1, "Modified Following")
    datetime.date(2022, 5, 30)
    >>> advance("2022-04-29", 1, "Modified Following", end_of_month=True)
    datetime.date(2022, 5, 31)
    """
@overload
def advance(date: object, months: t.Untyped, rule: object, holidays: t.Holidays | None = ..., *, end_of_month: object = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def advance(date: object, months: object, rule: t.Untyped, holidays: t.Holidays | None = ..., *, end_of_month: object = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def advance(date: object, months: object, rule: object, holidays: t.Holidays | None = ..., *, end_of_month: t.Untyped, calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def advance(date: object, months: object, rule: object, holidays: t.Holidays | None = ..., *, end_of_month: object = ..., calendar: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def advance(date: _SureDay1, months: _SureNumber1, rule: _SureName1, holidays: t.Holidays | None = ..., *, end_of_month: _SureNumber2 = ..., calendar: _SureNameNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def advance(date: _Day1, months: _Number1, rule: _Name1, holidays: t.Holidays | None = ..., *, end_of_month: _Number2 = ..., calendar: _NameNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def advance(date: _DayPlain1, months: _NumberPlain1, rule: _NamePlain1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberPlain2 = ..., calendar: _NamePlainNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def advance(date: _DayNamed1, months: _NumberNamed1, rule: _NameNamed1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberNamed2 = ..., calendar: _NameNamedNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def advance(date: _DayDaskSeries1, months: _NumberDaskSeries1, rule: _NameDaskSeries1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberDaskSeries2 = ..., calendar: _NameDaskSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def advance(date: _DayUpToDaskArray1, months: _NumberUpToDaskArray1, rule: _NameUpToDaskArray1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberUpToDaskArray2 = ..., calendar: _NameUpToDaskArrayNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def advance(date: _DayUpToArrow1, months: _NumberUpToArrow1, rule: _NameUpToArrow1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberUpToArrow2 = ..., calendar: _NameUpToArrowNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def advance(date: _DayUpToPolars1, months: _NumberUpToPolars1, rule: _NameUpToPolars1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberUpToPolars2 = ..., calendar: _NameUpToPolarsNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def advance(date: _DayUpToIndex1, months: _NumberUpToIndex1, rule: _NameUpToIndex1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberUpToIndex2 = ..., calendar: _NameUpToIndexNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def advance(date: _DayUpToSeries1, months: _NumberUpToSeries1, rule: _NameUpToSeries1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberUpToSeries2 = ..., calendar: _NameUpToSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def advance(date: _DaySpark1, months: _NumberSpark1, rule: _NameSpark1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberSpark2 = ..., calendar: _NameSparkNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def advance(date: _DayExpr1, months: _NumberExpr1, rule: _NameExpr1, holidays: t.Holidays | None = ..., *, end_of_month: _NumberExpr2 = ..., calendar: _NameExprNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

def cash_flows(settlement: t.Day | t.UpToSeries, maturity: t.Day | t.UpToSeries, rate: t.Number | t.UpToSeries, frequency: t.Number | t.UpToSeries, convention: t.Name | t.UpToSeries, *, redemption: t.Number | t.UpToSeries = ..., issue: t.Day | t.UpToSeries | None = ..., first_coupon: t.Day | t.UpToSeries | None = ..., last_coupon: t.Day | t.UpToSeries | None = ..., end_of_month: t.Number | t.UpToSeries | None = ..., vocabulary: t.Vocabulary | None = ..., record_date: t.Day | t.UpToSeries | None = ..., schedules: Schedules | None = ..., bond: t.Key | t.UpToSeries | None = ..., errors: t.Errors = ..., workers: int = ...) -> dict[str, t.Vector]:
    """Return the remaining payments of bonds, per 100, as a dict of NumPy arrays.

    The dict has the same keys as the result of ``dayfrac.cash_flows``, and the
    arguments mean the same as in ``price``. If a bond is ex-coupon, the coupon that the
    buyer does not receive is listed with an amount of 0. The payments always run to
    maturity, even if ``schedules`` lists calls for the bond.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias. For pricing, it must be one of ACT/ACT ICMA, ACT/365 CANADIAN, 30/360
        BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA.
    redemption : float, default 100
        The amount that is repaid at maturity. Per 100 of face value.
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    record_date : date, optional
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period. A date, an Excel serial, or unambiguous text.
    schedules : market.Schedules, optional
        The rate changes, instalments and calls of bonds.
    bond : str or int, optional
        The key that selects each row's bond from ``schedules``. A missing value, or a
        key that is not in the table, means a plain bond.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.

    Returns
    -------
    dict of numpy.ndarray
        Four arrays, each with an entry for every payment. "row" is the position of the
        bond in the input, "date" is the payment date, "amount" is the payment per 100,
        and "years" is the time over which ``price`` discounts it. A bond has no entries
        if an argument is NaN or NaT, or a cell of a column is blank. The exception is
        an optional argument that the row does not need: if it is missing, it is ignored
        and the row still has a result.

    Examples
    --------
    >>> flows = cash_flows("2024-04-15", "2025-01-15", 0.05, 2, "30E/360")
    >>> flows["years"].tolist(), flows["amount"].tolist()
    ([0.25, 0.75], [2.5, 102.5])
    """

@overload
def convexity(settlement: t.Untyped, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's convexity, under market conventions.

    This is the second derivative of the dirty price with respect to the yield, divided
    by the dirty price. The arguments are the same as for ``price``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias. For pricing, it must be one of ACT/ACT ICMA, ACT/365 CANADIAN, 30/360
        BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA.
    method : str
        How payments are discounted. One of 'compound', 'street', 'treasury', 'money
        market' or 'bill'.
    redemption : float, default 100
        The amount that is repaid at maturity. Per 100 of face value.
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    record_date : date, optional
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period. A date, an Excel serial, or unambiguous text.
    schedules : market.Schedules, optional
        The rate changes, instalments and calls of bonds.
    bond : str or int, optional
        The key that selects each row's bond from ``schedules``. A missing value, or a
        key that is not in the table, means a plain bond.
    workout : str, default "worst"
        When a callable bond is assumed to be redeemed. "worst" uses the call date or
        maturity that gives the lowest price or yield. "maturity" ignores the calls.
        "next call" uses the first day on which the bond can be called.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> convexity("2024-01-15", "2034-01-15", 0, 0, 1, "30E/360", "compound")
    110.0
    """
@overload
def convexity(settlement: object, maturity: t.Untyped, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: t.Untyped, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: t.Untyped, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: t.Untyped, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: t.Untyped, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: t.Untyped, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: t.Untyped, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: t.Untyped, schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: t.Untyped, workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def convexity(settlement: _Day1, maturity: _Day2, rate: _Number1, yld: _Number2, frequency: _Number3, convention: _Name1, method: _Name2, *, redemption: _Number4 = ..., issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNone1 = ..., workout: _Name3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def convexity(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, yld: _NumberPlain2, frequency: _NumberPlain3, convention: _NamePlain1, method: _NamePlain2, *, redemption: _NumberPlain4 = ..., issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayPlainNone6 = ..., schedules: Schedules | None = ..., bond: _KeyPlainNone1 = ..., workout: _NamePlain3 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def convexity(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, yld: _NumberNamed2, frequency: _NumberNamed3, convention: _NameNamed1, method: _NameNamed2, *, redemption: _NumberNamed4 = ..., issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNamedNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNamedNone1 = ..., workout: _NameNamed3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def convexity(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, frequency: _NumberDaskSeries3, convention: _NameDaskSeries1, method: _NameDaskSeries2, *, redemption: _NumberDaskSeries4 = ..., issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayDaskSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyDaskSeriesNone1 = ..., workout: _NameDaskSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def convexity(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, convention: _NameUpToDaskArray1, method: _NameUpToDaskArray2, *, redemption: _NumberUpToDaskArray4 = ..., issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToDaskArrayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToDaskArrayNone1 = ..., workout: _NameUpToDaskArray3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def convexity(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, frequency: _NumberUpToArrow3, convention: _NameUpToArrow1, method: _NameUpToArrow2, *, redemption: _NumberUpToArrow4 = ..., issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToArrowNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToArrowNone1 = ..., workout: _NameUpToArrow3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def convexity(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, frequency: _NumberUpToPolars3, convention: _NameUpToPolars1, method: _NameUpToPolars2, *, redemption: _NumberUpToPolars4 = ..., issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToPolarsNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToPolarsNone1 = ..., workout: _NameUpToPolars3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def convexity(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, frequency: _NumberUpToIndex3, convention: _NameUpToIndex1, method: _NameUpToIndex2, *, redemption: _NumberUpToIndex4 = ..., issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToIndexNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToIndexNone1 = ..., workout: _NameUpToIndex3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def convexity(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, frequency: _NumberUpToSeries3, convention: _NameUpToSeries1, method: _NameUpToSeries2, *, redemption: _NumberUpToSeries4 = ..., issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToSeriesNone1 = ..., workout: _NameUpToSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def convexity(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, yld: _NumberSpark2, frequency: _NumberSpark3, convention: _NameSpark1, method: _NameSpark2, *, redemption: _NumberSpark4 = ..., issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DaySparkNone6 = ..., schedules: Schedules | None = ..., bond: _KeySparkNone1 = ..., workout: _NameSpark3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def convexity(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, yld: _NumberExpr2, frequency: _NumberExpr3, convention: _NameExpr1, method: _NameExpr2, *, redemption: _NumberExpr4 = ..., issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayExprNone6 = ..., schedules: Schedules | None = ..., bond: _KeyExprNone1 = ..., workout: _NameExpr3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def day_count(start: t.Untyped, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the days from start to end, as a market convention counts them.

    The arguments are the same as for ``year_fraction``. The reference period and the
    frequency do not affect the number of days, so you may omit them.

    Parameters
    ----------
    start : date
        The start date. A date, an Excel serial, or unambiguous text.
    end : date
        The end date. A date, an Excel serial, or unambiguous text.
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias, such as "ACT/360". ``list(market.Convention)`` lists all the conventions.
    reference_start : date, optional
        The start of the coupon period. A date, an Excel serial, or unambiguous text.
    reference_end : date, optional
        The end of the coupon period. A date, an Excel serial, or unambiguous text.
    frequency : int, optional
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    maturity : date, optional
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    holidays : Calendar or dates, optional
        The holidays, which are not business days. A ``Calendar``, any collection of
        dates, or a calendar from NumPy, pandas, QuantLib or the ``holidays`` package.
        If you pass ``calendar``, this must be a mapping from keys to any of those.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    calendar : key, optional
        The calendar to use for each row. A key of ``holidays``, which must then be a
        mapping.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    int or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. In a
        column, the counts are floats. The result is NaN if an argument is NaN or NaT,
        or a cell of a column is blank. The exception is an optional argument that the
        row does not need: if it is missing, it is ignored and the row still has a
        result.

    Examples
    --------
    >>> day_count("2008-02-29", "2008-08-31", "30/360 US")
    180
    >>> day_count("2024-12-23", "2024-12-30", "BUS/252", holidays=["2024-12-25"])
    4
    """
@overload
def day_count(start: object, end: t.Untyped, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: t.Untyped, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: t.Untyped, reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: t.Untyped, frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: t.Untyped, maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: t.Untyped, holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: _SureDay1, end: _SureDay2, convention: _SureName1, *, reference_start: _SureDayNone3 = ..., reference_end: _SureDayNone4 = ..., frequency: _SureNumberNone1 = ..., maturity: _SureDayNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _SureNumberNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _SureNameNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def day_count(start: _Day1, end: _Day2, convention: _Name1, *, reference_start: _DayNone3 = ..., reference_end: _DayNone4 = ..., frequency: _NumberNone1 = ..., maturity: _DayNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def day_count(start: _DayPlain1, end: _DayPlain2, convention: _NamePlain1, *, reference_start: _DayPlainNone3 = ..., reference_end: _DayPlainNone4 = ..., frequency: _NumberPlainNone1 = ..., maturity: _DayPlainNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberPlainNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NamePlainNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def day_count(start: _DayNamed1, end: _DayNamed2, convention: _NameNamed1, *, reference_start: _DayNamedNone3 = ..., reference_end: _DayNamedNone4 = ..., frequency: _NumberNamedNone1 = ..., maturity: _DayNamedNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberNamedNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameNamedNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def day_count(start: _DayDaskSeries1, end: _DayDaskSeries2, convention: _NameDaskSeries1, *, reference_start: _DayDaskSeriesNone3 = ..., reference_end: _DayDaskSeriesNone4 = ..., frequency: _NumberDaskSeriesNone1 = ..., maturity: _DayDaskSeriesNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberDaskSeriesNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameDaskSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def day_count(start: _DayUpToDaskArray1, end: _DayUpToDaskArray2, convention: _NameUpToDaskArray1, *, reference_start: _DayUpToDaskArrayNone3 = ..., reference_end: _DayUpToDaskArrayNone4 = ..., frequency: _NumberUpToDaskArrayNone1 = ..., maturity: _DayUpToDaskArrayNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToDaskArrayNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToDaskArrayNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def day_count(start: _DayUpToArrow1, end: _DayUpToArrow2, convention: _NameUpToArrow1, *, reference_start: _DayUpToArrowNone3 = ..., reference_end: _DayUpToArrowNone4 = ..., frequency: _NumberUpToArrowNone1 = ..., maturity: _DayUpToArrowNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToArrowNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToArrowNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def day_count(start: _DayUpToPolars1, end: _DayUpToPolars2, convention: _NameUpToPolars1, *, reference_start: _DayUpToPolarsNone3 = ..., reference_end: _DayUpToPolarsNone4 = ..., frequency: _NumberUpToPolarsNone1 = ..., maturity: _DayUpToPolarsNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToPolarsNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToPolarsNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def day_count(start: _DayUpToIndex1, end: _DayUpToIndex2, convention: _NameUpToIndex1, *, reference_start: _DayUpToIndexNone3 = ..., reference_end: _DayUpToIndexNone4 = ..., frequency: _NumberUpToIndexNone1 = ..., maturity: _DayUpToIndexNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToIndexNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToIndexNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def day_count(start: _DayUpToSeries1, end: _DayUpToSeries2, convention: _NameUpToSeries1, *, reference_start: _DayUpToSeriesNone3 = ..., reference_end: _DayUpToSeriesNone4 = ..., frequency: _NumberUpToSeriesNone1 = ..., maturity: _DayUpToSeriesNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToSeriesNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def day_count(start: _DaySpark1, end: _DaySpark2, convention: _NameSpark1, *, reference_start: _DaySparkNone3 = ..., reference_end: _DaySparkNone4 = ..., frequency: _NumberSparkNone1 = ..., maturity: _DaySparkNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberSparkNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameSparkNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def day_count(start: _DayExpr1, end: _DayExpr2, convention: _NameExpr1, *, reference_start: _DayExprNone3 = ..., reference_end: _DayExprNone4 = ..., frequency: _NumberExprNone1 = ..., maturity: _DayExprNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberExprNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameExprNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def duration(settlement: t.Untyped, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's Macaulay duration in years, under market conventions.

    This is the mean time to the payments, weighted by their present values. The
    arguments are the same as for ``price``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias. For pricing, it must be one of ACT/ACT ICMA, ACT/365 CANADIAN, 30/360
        BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA.
    method : str
        How payments are discounted. One of 'compound', 'street', 'treasury', 'money
        market' or 'bill'.
    redemption : float, default 100
        The amount that is repaid at maturity. Per 100 of face value.
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    record_date : date, optional
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period. A date, an Excel serial, or unambiguous text.
    schedules : market.Schedules, optional
        The rate changes, instalments and calls of bonds.
    bond : str or int, optional
        The key that selects each row's bond from ``schedules``. A missing value, or a
        key that is not in the table, means a plain bond.
    workout : str, default "worst"
        When a callable bond is assumed to be redeemed. "worst" uses the call date or
        maturity that gives the lowest price or yield. "maturity" ignores the calls.
        "next call" uses the first day on which the bond can be called.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> duration("2024-01-15", "2034-01-15", 0, 0.25, 1, "30E/360", "compound")
    10.0
    """
@overload
def duration(settlement: object, maturity: t.Untyped, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: t.Untyped, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: t.Untyped, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: t.Untyped, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: t.Untyped, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: t.Untyped, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: t.Untyped, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: t.Untyped, schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: t.Untyped, workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: _Day1, maturity: _Day2, rate: _Number1, yld: _Number2, frequency: _Number3, convention: _Name1, method: _Name2, *, redemption: _Number4 = ..., issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNone1 = ..., workout: _Name3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def duration(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, yld: _NumberPlain2, frequency: _NumberPlain3, convention: _NamePlain1, method: _NamePlain2, *, redemption: _NumberPlain4 = ..., issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayPlainNone6 = ..., schedules: Schedules | None = ..., bond: _KeyPlainNone1 = ..., workout: _NamePlain3 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def duration(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, yld: _NumberNamed2, frequency: _NumberNamed3, convention: _NameNamed1, method: _NameNamed2, *, redemption: _NumberNamed4 = ..., issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNamedNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNamedNone1 = ..., workout: _NameNamed3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def duration(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, frequency: _NumberDaskSeries3, convention: _NameDaskSeries1, method: _NameDaskSeries2, *, redemption: _NumberDaskSeries4 = ..., issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayDaskSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyDaskSeriesNone1 = ..., workout: _NameDaskSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def duration(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, convention: _NameUpToDaskArray1, method: _NameUpToDaskArray2, *, redemption: _NumberUpToDaskArray4 = ..., issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToDaskArrayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToDaskArrayNone1 = ..., workout: _NameUpToDaskArray3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def duration(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, frequency: _NumberUpToArrow3, convention: _NameUpToArrow1, method: _NameUpToArrow2, *, redemption: _NumberUpToArrow4 = ..., issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToArrowNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToArrowNone1 = ..., workout: _NameUpToArrow3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def duration(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, frequency: _NumberUpToPolars3, convention: _NameUpToPolars1, method: _NameUpToPolars2, *, redemption: _NumberUpToPolars4 = ..., issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToPolarsNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToPolarsNone1 = ..., workout: _NameUpToPolars3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def duration(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, frequency: _NumberUpToIndex3, convention: _NameUpToIndex1, method: _NameUpToIndex2, *, redemption: _NumberUpToIndex4 = ..., issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToIndexNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToIndexNone1 = ..., workout: _NameUpToIndex3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def duration(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, frequency: _NumberUpToSeries3, convention: _NameUpToSeries1, method: _NameUpToSeries2, *, redemption: _NumberUpToSeries4 = ..., issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToSeriesNone1 = ..., workout: _NameUpToSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def duration(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, yld: _NumberSpark2, frequency: _NumberSpark3, convention: _NameSpark1, method: _NameSpark2, *, redemption: _NumberSpark4 = ..., issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DaySparkNone6 = ..., schedules: Schedules | None = ..., bond: _KeySparkNone1 = ..., workout: _NameSpark3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def duration(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, yld: _NumberExpr2, frequency: _NumberExpr3, convention: _NameExpr1, method: _NameExpr2, *, redemption: _NumberExpr4 = ..., issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayExprNone6 = ..., schedules: Schedules | None = ..., bond: _KeyExprNone1 = ..., workout: _NameExpr3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def mduration(settlement: t.Untyped, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's modified duration, under market conventions.

    This is the rate at which the dirty price falls as the yield rises, divided by the
    dirty price. The arguments are the same as for ``price``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias. For pricing, it must be one of ACT/ACT ICMA, ACT/365 CANADIAN, 30/360
        BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA.
    method : str
        How payments are discounted. One of 'compound', 'street', 'treasury', 'money
        market' or 'bill'.
    redemption : float, default 100
        The amount that is repaid at maturity. Per 100 of face value.
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    record_date : date, optional
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period. A date, an Excel serial, or unambiguous text.
    schedules : market.Schedules, optional
        The rate changes, instalments and calls of bonds.
    bond : str or int, optional
        The key that selects each row's bond from ``schedules``. A missing value, or a
        key that is not in the table, means a plain bond.
    workout : str, default "worst"
        When a callable bond is assumed to be redeemed. "worst" uses the call date or
        maturity that gives the lowest price or yield. "maturity" ignores the calls.
        "next call" uses the first day on which the bond can be called.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> mduration("2024-01-15", "2034-01-15", 0, 0.25, 1, "30E/360", "compound")
    8.0
    """
@overload
def mduration(settlement: object, maturity: t.Untyped, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: t.Untyped, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: t.Untyped, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: t.Untyped, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: t.Untyped, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: t.Untyped, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: t.Untyped, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: t.Untyped, schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: t.Untyped, workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: _Day1, maturity: _Day2, rate: _Number1, yld: _Number2, frequency: _Number3, convention: _Name1, method: _Name2, *, redemption: _Number4 = ..., issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNone1 = ..., workout: _Name3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def mduration(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, yld: _NumberPlain2, frequency: _NumberPlain3, convention: _NamePlain1, method: _NamePlain2, *, redemption: _NumberPlain4 = ..., issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayPlainNone6 = ..., schedules: Schedules | None = ..., bond: _KeyPlainNone1 = ..., workout: _NamePlain3 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def mduration(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, yld: _NumberNamed2, frequency: _NumberNamed3, convention: _NameNamed1, method: _NameNamed2, *, redemption: _NumberNamed4 = ..., issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNamedNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNamedNone1 = ..., workout: _NameNamed3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def mduration(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, frequency: _NumberDaskSeries3, convention: _NameDaskSeries1, method: _NameDaskSeries2, *, redemption: _NumberDaskSeries4 = ..., issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayDaskSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyDaskSeriesNone1 = ..., workout: _NameDaskSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def mduration(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, convention: _NameUpToDaskArray1, method: _NameUpToDaskArray2, *, redemption: _NumberUpToDaskArray4 = ..., issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToDaskArrayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToDaskArrayNone1 = ..., workout: _NameUpToDaskArray3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def mduration(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, frequency: _NumberUpToArrow3, convention: _NameUpToArrow1, method: _NameUpToArrow2, *, redemption: _NumberUpToArrow4 = ..., issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToArrowNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToArrowNone1 = ..., workout: _NameUpToArrow3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def mduration(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, frequency: _NumberUpToPolars3, convention: _NameUpToPolars1, method: _NameUpToPolars2, *, redemption: _NumberUpToPolars4 = ..., issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToPolarsNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToPolarsNone1 = ..., workout: _NameUpToPolars3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def mduration(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, frequency: _NumberUpToIndex3, convention: _NameUpToIndex1, method: _NameUpToIndex2, *, redemption: _NumberUpToIndex4 = ..., issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToIndexNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToIndexNone1 = ..., workout: _NameUpToIndex3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def mduration(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, frequency: _NumberUpToSeries3, convention: _NameUpToSeries1, method: _NameUpToSeries2, *, redemption: _NumberUpToSeries4 = ..., issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToSeriesNone1 = ..., workout: _NameUpToSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def mduration(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, yld: _NumberSpark2, frequency: _NumberSpark3, convention: _NameSpark1, method: _NameSpark2, *, redemption: _NumberSpark4 = ..., issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DaySparkNone6 = ..., schedules: Schedules | None = ..., bond: _KeySparkNone1 = ..., workout: _NameSpark3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def mduration(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, yld: _NumberExpr2, frequency: _NumberExpr3, convention: _NameExpr1, method: _NameExpr2, *, redemption: _NumberExpr4 = ..., issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayExprNone6 = ..., schedules: Schedules | None = ..., bond: _KeyExprNone1 = ..., workout: _NameExpr3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def next_coupon(settlement: t.Untyped, maturity: object, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the end of the coupon period that contains settlement.

    The result may be ``maturity``. The arguments mean the same as in ``accrued``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> next_coupon("2024-03-01", "2030-04-30", 12)
    datetime.date(2024, 3, 31)
    """
@overload
def next_coupon(settlement: object, maturity: t.Untyped, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def next_coupon(settlement: object, maturity: object, frequency: t.Untyped, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def next_coupon(settlement: object, maturity: object, frequency: object, *, issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def next_coupon(settlement: object, maturity: object, frequency: object, *, issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def next_coupon(settlement: object, maturity: object, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def next_coupon(settlement: object, maturity: object, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def next_coupon(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, *, issue: _SureDayNone3 = ..., first_coupon: _SureDayNone4 = ..., last_coupon: _SureDayNone5 = ..., end_of_month: _SureNumberNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def next_coupon(settlement: _Day1, maturity: _Day2, frequency: _Number1, *, issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def next_coupon(settlement: _DayPlain1, maturity: _DayPlain2, frequency: _NumberPlain1, *, issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def next_coupon(settlement: _DayNamed1, maturity: _DayNamed2, frequency: _NumberNamed1, *, issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def next_coupon(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, frequency: _NumberDaskSeries1, *, issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def next_coupon(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, frequency: _NumberUpToDaskArray1, *, issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def next_coupon(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, frequency: _NumberUpToArrow1, *, issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def next_coupon(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, frequency: _NumberUpToPolars1, *, issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def next_coupon(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, frequency: _NumberUpToIndex1, *, issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def next_coupon(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, frequency: _NumberUpToSeries1, *, issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def next_coupon(settlement: _DaySpark1, maturity: _DaySpark2, frequency: _NumberSpark1, *, issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def next_coupon(settlement: _DayExpr1, maturity: _DayExpr2, frequency: _NumberExpr1, *, issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def previous_coupon(settlement: t.Untyped, maturity: object, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the start of the coupon period that contains settlement.

    The result may be ``issue``, or the settlement date itself. The arguments mean the
    same as in ``accrued``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> previous_coupon("2024-03-01", "2024-05-31", 2, last_coupon="2024-01-15")
    datetime.date(2024, 1, 15)
    """
@overload
def previous_coupon(settlement: object, maturity: t.Untyped, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def previous_coupon(settlement: object, maturity: object, frequency: t.Untyped, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def previous_coupon(settlement: object, maturity: object, frequency: object, *, issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def previous_coupon(settlement: object, maturity: object, frequency: object, *, issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def previous_coupon(settlement: object, maturity: object, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def previous_coupon(settlement: object, maturity: object, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def previous_coupon(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, *, issue: _SureDayNone3 = ..., first_coupon: _SureDayNone4 = ..., last_coupon: _SureDayNone5 = ..., end_of_month: _SureNumberNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def previous_coupon(settlement: _Day1, maturity: _Day2, frequency: _Number1, *, issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def previous_coupon(settlement: _DayPlain1, maturity: _DayPlain2, frequency: _NumberPlain1, *, issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def previous_coupon(settlement: _DayNamed1, maturity: _DayNamed2, frequency: _NumberNamed1, *, issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def previous_coupon(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, frequency: _NumberDaskSeries1, *, issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def previous_coupon(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, frequency: _NumberUpToDaskArray1, *, issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def previous_coupon(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, frequency: _NumberUpToArrow1, *, issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def previous_coupon(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, frequency: _NumberUpToPolars1, *, issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def previous_coupon(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, frequency: _NumberUpToIndex1, *, issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def previous_coupon(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, frequency: _NumberUpToSeries1, *, issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def previous_coupon(settlement: _DaySpark1, maturity: _DaySpark2, frequency: _NumberSpark1, *, issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def previous_coupon(settlement: _DayExpr1, maturity: _DayExpr2, frequency: _NumberExpr1, *, issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def price(settlement: t.Untyped, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's clean price per 100, under market conventions.

    Add ``accrued`` to get the dirty price. ``method`` says how payments are discounted:

    - "compound" always compounds, as for gilts and Bunds.
    - "street" uses simple interest in the last coupon period, as US dealers do.
    - "treasury" uses simple interest up to the next regular coupon date, as at US
      Treasury auctions.
    - "money market" compounds until only one payment is left, and then uses simple
      interest on the actual days divided by 365, as in Canada, Australia and New
      Zealand.
    - "bill" treats ``yld`` as the US Treasury's investment rate. ``rate`` must be 0,
      and maturity must be at most a year away. ``frequency``, ``convention`` and the
      coupon dates are not used, and may be missing values.

    For a callable, amortising or step-up bond, pass its ``Schedules``. The price is
    then per 100 of the outstanding face value, and by default it is the price to worst.
    A bond without a schedule has one fixed rate, and is repaid in full at maturity.

    ACT/365 CANADIAN is priced as ACT/ACT ICMA, as in Canada, except under "money
    market" with one payment left. Coupon dates are found in the same way as in
    ``accrued``. ``yld`` may be negative, as long as every discount factor is positive.
    ``rate`` may not be negative.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias. For pricing, it must be one of ACT/ACT ICMA, ACT/365 CANADIAN, 30/360
        BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA.
    method : str
        How payments are discounted. One of 'compound', 'street', 'treasury', 'money
        market' or 'bill'.
    redemption : float, default 100
        The amount that is repaid at maturity. Per 100 of face value.
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    record_date : date, optional
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period. A date, an Excel serial, or unambiguous text.
    schedules : market.Schedules, optional
        The rate changes, instalments and calls of bonds.
    bond : str or int, optional
        The key that selects each row's bond from ``schedules``. A missing value, or a
        key that is not in the table, means a plain bond.
    workout : str, default "worst"
        When a callable bond is assumed to be redeemed. "worst" uses the call date or
        maturity that gives the lowest price or yield. "maturity" ignores the calls.
        "next call" uses the first day on which the bond can be called.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> bond = "2024-01-15", "2026-01-15", 0.05
    >>> round(price(*bond, 0.04, 1, "ACT/ACT ICMA", "compound"), 6)
    101.886095
    """
@overload
def price(settlement: object, maturity: t.Untyped, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: t.Untyped, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: t.Untyped, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: t.Untyped, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: t.Untyped, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: t.Untyped, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: t.Untyped, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: t.Untyped, schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: t.Untyped, workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: _Day1, maturity: _Day2, rate: _Number1, yld: _Number2, frequency: _Number3, convention: _Name1, method: _Name2, *, redemption: _Number4 = ..., issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNone1 = ..., workout: _Name3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def price(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, yld: _NumberPlain2, frequency: _NumberPlain3, convention: _NamePlain1, method: _NamePlain2, *, redemption: _NumberPlain4 = ..., issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayPlainNone6 = ..., schedules: Schedules | None = ..., bond: _KeyPlainNone1 = ..., workout: _NamePlain3 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def price(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, yld: _NumberNamed2, frequency: _NumberNamed3, convention: _NameNamed1, method: _NameNamed2, *, redemption: _NumberNamed4 = ..., issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNamedNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNamedNone1 = ..., workout: _NameNamed3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def price(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, frequency: _NumberDaskSeries3, convention: _NameDaskSeries1, method: _NameDaskSeries2, *, redemption: _NumberDaskSeries4 = ..., issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayDaskSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyDaskSeriesNone1 = ..., workout: _NameDaskSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def price(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, convention: _NameUpToDaskArray1, method: _NameUpToDaskArray2, *, redemption: _NumberUpToDaskArray4 = ..., issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToDaskArrayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToDaskArrayNone1 = ..., workout: _NameUpToDaskArray3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def price(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, frequency: _NumberUpToArrow3, convention: _NameUpToArrow1, method: _NameUpToArrow2, *, redemption: _NumberUpToArrow4 = ..., issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToArrowNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToArrowNone1 = ..., workout: _NameUpToArrow3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def price(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, frequency: _NumberUpToPolars3, convention: _NameUpToPolars1, method: _NameUpToPolars2, *, redemption: _NumberUpToPolars4 = ..., issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToPolarsNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToPolarsNone1 = ..., workout: _NameUpToPolars3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def price(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, frequency: _NumberUpToIndex3, convention: _NameUpToIndex1, method: _NameUpToIndex2, *, redemption: _NumberUpToIndex4 = ..., issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToIndexNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToIndexNone1 = ..., workout: _NameUpToIndex3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def price(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, frequency: _NumberUpToSeries3, convention: _NameUpToSeries1, method: _NameUpToSeries2, *, redemption: _NumberUpToSeries4 = ..., issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToSeriesNone1 = ..., workout: _NameUpToSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def price(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, yld: _NumberSpark2, frequency: _NumberSpark3, convention: _NameSpark1, method: _NameSpark2, *, redemption: _NumberSpark4 = ..., issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DaySparkNone6 = ..., schedules: Schedules | None = ..., bond: _KeySparkNone1 = ..., workout: _NameSpark3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def price(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, yld: _NumberExpr2, frequency: _NumberExpr3, convention: _NameExpr1, method: _NameExpr2, *, redemption: _NumberExpr4 = ..., issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayExprNone6 = ..., schedules: Schedules | None = ..., bond: _KeyExprNone1 = ..., workout: _NameExpr3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def workout_date(settlement: t.Untyped, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the date on which ``price`` assumes that a bond is redeemed.

    This is either a call date or maturity. The arguments are the same as for ``price``.
    To find the date that goes with a yield to worst, pass that yield as ``yld``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias. For pricing, it must be one of ACT/ACT ICMA, ACT/365 CANADIAN, 30/360
        BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA.
    method : str
        How payments are discounted. One of 'compound', 'street', 'treasury', 'money
        market' or 'bill'.
    redemption : float, default 100
        The amount that is repaid at maturity. Per 100 of face value.
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    record_date : date, optional
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period. A date, an Excel serial, or unambiguous text.
    schedules : market.Schedules, optional
        The rate changes, instalments and calls of bonds.
    bond : str or int, optional
        The key that selects each row's bond from ``schedules``. A missing value, or a
        key that is not in the table, means a plain bond.
    workout : str, default "worst"
        When a callable bond is assumed to be redeemed. "worst" uses the call date or
        maturity that gives the lowest price or yield. "maturity" ignores the calls.
        "next call" uses the first day on which the bond can be called.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> calls = Schedules("2025-06-01", call_price=100, notice=30)
    >>> terms = 2, "30/360 US", "street"
    >>> workout_date("2025-09-30", "2035-06-01", 0.05, 0.04, *terms, schedules=calls)
    datetime.date(2025, 10, 30)
    """
@overload
def workout_date(settlement: object, maturity: t.Untyped, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: t.Untyped, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: t.Untyped, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: t.Untyped, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: t.Untyped, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: t.Untyped, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: t.Untyped, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: t.Untyped, schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: t.Untyped, workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: object, maturity: object, rate: object, yld: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workout_date(settlement: _SureDay1, maturity: _SureDay2, rate: _SureNumber1, yld: _SureNumber2, frequency: _SureNumber3, convention: _SureName1, method: _SureName2, *, redemption: _SureNumber4 = ..., issue: _SureDayNone3 = ..., first_coupon: _SureDayNone4 = ..., last_coupon: _SureDayNone5 = ..., end_of_month: _SureNumberNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _SureDayNone6 = ..., schedules: Schedules | None = ..., bond: _SureKeyNone1 = ..., workout: _SureName3 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def workout_date(settlement: _Day1, maturity: _Day2, rate: _Number1, yld: _Number2, frequency: _Number3, convention: _Name1, method: _Name2, *, redemption: _Number4 = ..., issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNone1 = ..., workout: _Name3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def workout_date(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, yld: _NumberPlain2, frequency: _NumberPlain3, convention: _NamePlain1, method: _NamePlain2, *, redemption: _NumberPlain4 = ..., issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayPlainNone6 = ..., schedules: Schedules | None = ..., bond: _KeyPlainNone1 = ..., workout: _NamePlain3 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def workout_date(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, yld: _NumberNamed2, frequency: _NumberNamed3, convention: _NameNamed1, method: _NameNamed2, *, redemption: _NumberNamed4 = ..., issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNamedNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNamedNone1 = ..., workout: _NameNamed3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def workout_date(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, frequency: _NumberDaskSeries3, convention: _NameDaskSeries1, method: _NameDaskSeries2, *, redemption: _NumberDaskSeries4 = ..., issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayDaskSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyDaskSeriesNone1 = ..., workout: _NameDaskSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def workout_date(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, convention: _NameUpToDaskArray1, method: _NameUpToDaskArray2, *, redemption: _NumberUpToDaskArray4 = ..., issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToDaskArrayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToDaskArrayNone1 = ..., workout: _NameUpToDaskArray3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def workout_date(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, frequency: _NumberUpToArrow3, convention: _NameUpToArrow1, method: _NameUpToArrow2, *, redemption: _NumberUpToArrow4 = ..., issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToArrowNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToArrowNone1 = ..., workout: _NameUpToArrow3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def workout_date(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, frequency: _NumberUpToPolars3, convention: _NameUpToPolars1, method: _NameUpToPolars2, *, redemption: _NumberUpToPolars4 = ..., issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToPolarsNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToPolarsNone1 = ..., workout: _NameUpToPolars3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def workout_date(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, frequency: _NumberUpToIndex3, convention: _NameUpToIndex1, method: _NameUpToIndex2, *, redemption: _NumberUpToIndex4 = ..., issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToIndexNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToIndexNone1 = ..., workout: _NameUpToIndex3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def workout_date(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, frequency: _NumberUpToSeries3, convention: _NameUpToSeries1, method: _NameUpToSeries2, *, redemption: _NumberUpToSeries4 = ..., issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToSeriesNone1 = ..., workout: _NameUpToSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def workout_date(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, yld: _NumberSpark2, frequency: _NumberSpark3, convention: _NameSpark1, method: _NameSpark2, *, redemption: _NumberSpark4 = ..., issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DaySparkNone6 = ..., schedules: Schedules | None = ..., bond: _KeySparkNone1 = ..., workout: _NameSpark3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def workout_date(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, yld: _NumberExpr2, frequency: _NumberExpr3, convention: _NameExpr1, method: _NameExpr2, *, redemption: _NumberExpr4 = ..., issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayExprNone6 = ..., schedules: Schedules | None = ..., bond: _KeyExprNone1 = ..., workout: _NameExpr3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def year_fraction(start: t.Untyped, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the years from start to end under a market convention.

    Reversing the dates negates the result. Some conventions need more arguments:

    - ACT/ACT ICMA, ACT/365L and ACT/365 CANADIAN need the coupon period
      (``reference_start`` and ``reference_end``) and the number of coupons a year
      (``frequency``).
    - ACT/ACT ICMA also takes ``end_of_month``. Pass false if coupons fall on the 28th,
      29th or 30th, and should not be treated as falling on month ends.
    - ACT/365L ISDA needs only the coupon period.
    - 30E/360 ISDA needs ``maturity``.
    - BUS/252 needs ``holidays``, and also takes ``calendar``. Both are the same as in
      ``workday``.

    An argument that the convention does not use has no effect, but it must still be
    valid or missing. For a bond's accrued interest, use ``accrued``, which finds the
    coupon period for you.

    Parameters
    ----------
    start : date
        The start date. A date, an Excel serial, or unambiguous text.
    end : date
        The end date. A date, an Excel serial, or unambiguous text.
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias, such as "ACT/360". ``list(market.Convention)`` lists all the conventions.
    reference_start : date, optional
        The start of the coupon period. A date, an Excel serial, or unambiguous text.
    reference_end : date, optional
        The end of the coupon period. A date, an Excel serial, or unambiguous text.
    frequency : int, optional
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    maturity : date, optional
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    holidays : Calendar or dates, optional
        The holidays, which are not business days. A ``Calendar``, any collection of
        dates, or a calendar from NumPy, pandas, QuantLib or the ``holidays`` package.
        If you pass ``calendar``, this must be a mapping from keys to any of those.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    calendar : key, optional
        The calendar to use for each row. A key of ``holidays``, which must then be a
        mapping.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> year_fraction("2008-02-29", "2008-08-31", "30/360 US")
    0.5
    >>> year_fraction(
    ...     "2018-07-23", "2018-08-15", "ACT/ACT ICMA",
    ...     reference_start="2018-02-15", reference_end="2018-08-15", frequency=2,
    ... )
    0.06353591160220995
    """
@overload
def year_fraction(start: object, end: t.Untyped, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: t.Untyped, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: t.Untyped, reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: t.Untyped, frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: t.Untyped, maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: t.Untyped, holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: _Day1, end: _Day2, convention: _Name1, *, reference_start: _DayNone3 = ..., reference_end: _DayNone4 = ..., frequency: _NumberNone1 = ..., maturity: _DayNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def year_fraction(start: _DayPlain1, end: _DayPlain2, convention: _NamePlain1, *, reference_start: _DayPlainNone3 = ..., reference_end: _DayPlainNone4 = ..., frequency: _NumberPlainNone1 = ..., maturity: _DayPlainNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberPlainNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NamePlainNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def year_fraction(start: _DayNamed1, end: _DayNamed2, convention: _NameNamed1, *, reference_start: _DayNamedNone3 = ..., reference_end: _DayNamedNone4 = ..., frequency: _NumberNamedNone1 = ..., maturity: _DayNamedNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberNamedNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameNamedNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def year_fraction(start: _DayDaskSeries1, end: _DayDaskSeries2, convention: _NameDaskSeries1, *, reference_start: _DayDaskSeriesNone3 = ..., reference_end: _DayDaskSeriesNone4 = ..., frequency: _NumberDaskSeriesNone1 = ..., maturity: _DayDaskSeriesNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberDaskSeriesNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameDaskSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def year_fraction(start: _DayUpToDaskArray1, end: _DayUpToDaskArray2, convention: _NameUpToDaskArray1, *, reference_start: _DayUpToDaskArrayNone3 = ..., reference_end: _DayUpToDaskArrayNone4 = ..., frequency: _NumberUpToDaskArrayNone1 = ..., maturity: _DayUpToDaskArrayNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToDaskArrayNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToDaskArrayNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def year_fraction(start: _DayUpToArrow1, end: _DayUpToArrow2, convention: _NameUpToArrow1, *, reference_start: _DayUpToArrowNone3 = ..., reference_end: _DayUpToArrowNone4 = ..., frequency: _NumberUpToArrowNone1 = ..., maturity: _DayUpToArrowNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToArrowNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToArrowNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def year_fraction(start: _DayUpToPolars1, end: _DayUpToPolars2, convention: _NameUpToPolars1, *, reference_start: _DayUpToPolarsNone3 = ..., reference_end: _DayUpToPolarsNone4 = ..., frequency: _NumberUpToPolarsNone1 = ..., maturity: _DayUpToPolarsNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToPolarsNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToPolarsNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def year_fraction(start: _DayUpToIndex1, end: _DayUpToIndex2, convention: _NameUpToIndex1, *, reference_start: _DayUpToIndexNone3 = ..., reference_end: _DayUpToIndexNone4 = ..., frequency: _NumberUpToIndexNone1 = ..., maturity: _DayUpToIndexNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToIndexNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToIndexNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def year_fraction(start: _DayUpToSeries1, end: _DayUpToSeries2, convention: _NameUpToSeries1, *, reference_start: _DayUpToSeriesNone3 = ..., reference_end: _DayUpToSeriesNone4 = ..., frequency: _NumberUpToSeriesNone1 = ..., maturity: _DayUpToSeriesNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberUpToSeriesNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameUpToSeriesNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def year_fraction(start: _DaySpark1, end: _DaySpark2, convention: _NameSpark1, *, reference_start: _DaySparkNone3 = ..., reference_end: _DaySparkNone4 = ..., frequency: _NumberSparkNone1 = ..., maturity: _DaySparkNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberSparkNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameSparkNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def year_fraction(start: _DayExpr1, end: _DayExpr2, convention: _NameExpr1, *, reference_start: _DayExprNone3 = ..., reference_end: _DayExprNone4 = ..., frequency: _NumberExprNone1 = ..., maturity: _DayExprNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberExprNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameExprNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def yield_(settlement: t.Untyped, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the annual yield at which ``price`` gives the clean price ``pr``.

    The result is within 1e-12 of the exact yield. ``method`` says how it compounds, as
    described under ``price``. For a callable bond, the default is the yield to worst.

    A dirty price of 0 or less is refused, and so is a bond whose time to maturity
    counts as zero.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    frequency : int
        The number of coupons a year. 1, 2, 3, 4, 6 or 12, or text such as "Monthly".
    convention : str
        The day count convention. A ``market.Convention``, its name, or an unambiguous
        alias. For pricing, it must be one of ACT/ACT ICMA, ACT/365 CANADIAN, 30/360
        BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA.
    method : str
        How payments are discounted. One of 'compound', 'street', 'treasury', 'money
        market' or 'bill'.
    redemption : float, default 100
        The amount that is repaid at maturity. Per 100 of face value.
    issue : date, optional
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date, optional
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    last_coupon : date, optional
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity. A date, an Excel serial, or
        unambiguous text.
    end_of_month : bool, optional
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    vocabulary : str, optional
        The system whose naming scheme ``convention`` uses. One of "fpml", "iso20022",
        "fix", "swift", "strata", "quantlib" or "actus".
    record_date : date, optional
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period. A date, an Excel serial, or unambiguous text.
    schedules : market.Schedules, optional
        The rate changes, instalments and calls of bonds.
    bond : str or int, optional
        The key that selects each row's bond from ``schedules``. A missing value, or a
        key that is not in the table, means a plain bond.
    workout : str, default "worst"
        When a callable bond is assumed to be redeemed. "worst" uses the call date or
        maturity that gives the lowest price or yield. "maturity" ignores the calls.
        "next call" uses the first day on which the bond can be called.
    errors : str, default "raise"
        What to do with an invalid row. "raise" raises ``InputError``, and "coerce"
        gives a missing value instead.
    workers : int, default 1
        The number of threads to use, or -1 for one on each core. It does not affect the
        results.
    out : numpy.ndarray, optional
        An array in which to store the results, if the columns are NumPy arrays or
        lists. Its dtype must be float64 for numbers, or ``datetime64[D]`` for dates. It
        may overlap an input, at the cost of a copy. After an error, it may be partly
        filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is a column of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.

    Examples
    --------
    >>> bond = "2024-01-15", "2026-01-15", 0.05
    >>> round(yield_(*bond, 101.886095, 1, "ACT/ACT ICMA", "compound"), 6)
    0.04
    """
@overload
def yield_(settlement: object, maturity: t.Untyped, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: t.Untyped, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: t.Untyped, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: t.Untyped, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: t.Untyped, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: t.Untyped, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: t.Untyped, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: t.Untyped, schedules: Schedules | None = ..., bond: object = ..., workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: t.Untyped, workout: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, frequency: object, convention: object, method: object, *, redemption: object = ..., issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., record_date: object = ..., schedules: Schedules | None = ..., bond: object = ..., workout: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: _Day1, maturity: _Day2, rate: _Number1, pr: _Number2, frequency: _Number3, convention: _Name1, method: _Name2, *, redemption: _Number4 = ..., issue: _DayNone3 = ..., first_coupon: _DayNone4 = ..., last_coupon: _DayNone5 = ..., end_of_month: _NumberNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNone1 = ..., workout: _Name3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def yield_(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, pr: _NumberPlain2, frequency: _NumberPlain3, convention: _NamePlain1, method: _NamePlain2, *, redemption: _NumberPlain4 = ..., issue: _DayPlainNone3 = ..., first_coupon: _DayPlainNone4 = ..., last_coupon: _DayPlainNone5 = ..., end_of_month: _NumberPlainNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayPlainNone6 = ..., schedules: Schedules | None = ..., bond: _KeyPlainNone1 = ..., workout: _NamePlain3 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def yield_(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, pr: _NumberNamed2, frequency: _NumberNamed3, convention: _NameNamed1, method: _NameNamed2, *, redemption: _NumberNamed4 = ..., issue: _DayNamedNone3 = ..., first_coupon: _DayNamedNone4 = ..., last_coupon: _DayNamedNone5 = ..., end_of_month: _NumberNamedNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayNamedNone6 = ..., schedules: Schedules | None = ..., bond: _KeyNamedNone1 = ..., workout: _NameNamed3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def yield_(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, pr: _NumberDaskSeries2, frequency: _NumberDaskSeries3, convention: _NameDaskSeries1, method: _NameDaskSeries2, *, redemption: _NumberDaskSeries4 = ..., issue: _DayDaskSeriesNone3 = ..., first_coupon: _DayDaskSeriesNone4 = ..., last_coupon: _DayDaskSeriesNone5 = ..., end_of_month: _NumberDaskSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayDaskSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyDaskSeriesNone1 = ..., workout: _NameDaskSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def yield_(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, pr: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, convention: _NameUpToDaskArray1, method: _NameUpToDaskArray2, *, redemption: _NumberUpToDaskArray4 = ..., issue: _DayUpToDaskArrayNone3 = ..., first_coupon: _DayUpToDaskArrayNone4 = ..., last_coupon: _DayUpToDaskArrayNone5 = ..., end_of_month: _NumberUpToDaskArrayNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToDaskArrayNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToDaskArrayNone1 = ..., workout: _NameUpToDaskArray3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def yield_(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, pr: _NumberUpToArrow2, frequency: _NumberUpToArrow3, convention: _NameUpToArrow1, method: _NameUpToArrow2, *, redemption: _NumberUpToArrow4 = ..., issue: _DayUpToArrowNone3 = ..., first_coupon: _DayUpToArrowNone4 = ..., last_coupon: _DayUpToArrowNone5 = ..., end_of_month: _NumberUpToArrowNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToArrowNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToArrowNone1 = ..., workout: _NameUpToArrow3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def yield_(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, pr: _NumberUpToPolars2, frequency: _NumberUpToPolars3, convention: _NameUpToPolars1, method: _NameUpToPolars2, *, redemption: _NumberUpToPolars4 = ..., issue: _DayUpToPolarsNone3 = ..., first_coupon: _DayUpToPolarsNone4 = ..., last_coupon: _DayUpToPolarsNone5 = ..., end_of_month: _NumberUpToPolarsNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToPolarsNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToPolarsNone1 = ..., workout: _NameUpToPolars3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def yield_(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, pr: _NumberUpToIndex2, frequency: _NumberUpToIndex3, convention: _NameUpToIndex1, method: _NameUpToIndex2, *, redemption: _NumberUpToIndex4 = ..., issue: _DayUpToIndexNone3 = ..., first_coupon: _DayUpToIndexNone4 = ..., last_coupon: _DayUpToIndexNone5 = ..., end_of_month: _NumberUpToIndexNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToIndexNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToIndexNone1 = ..., workout: _NameUpToIndex3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def yield_(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, pr: _NumberUpToSeries2, frequency: _NumberUpToSeries3, convention: _NameUpToSeries1, method: _NameUpToSeries2, *, redemption: _NumberUpToSeries4 = ..., issue: _DayUpToSeriesNone3 = ..., first_coupon: _DayUpToSeriesNone4 = ..., last_coupon: _DayUpToSeriesNone5 = ..., end_of_month: _NumberUpToSeriesNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayUpToSeriesNone6 = ..., schedules: Schedules | None = ..., bond: _KeyUpToSeriesNone1 = ..., workout: _NameUpToSeries3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def yield_(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, pr: _NumberSpark2, frequency: _NumberSpark3, convention: _NameSpark1, method: _NameSpark2, *, redemption: _NumberSpark4 = ..., issue: _DaySparkNone3 = ..., first_coupon: _DaySparkNone4 = ..., last_coupon: _DaySparkNone5 = ..., end_of_month: _NumberSparkNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DaySparkNone6 = ..., schedules: Schedules | None = ..., bond: _KeySparkNone1 = ..., workout: _NameSpark3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def yield_(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, pr: _NumberExpr2, frequency: _NumberExpr3, convention: _NameExpr1, method: _NameExpr2, *, redemption: _NumberExpr4 = ..., issue: _DayExprNone3 = ..., first_coupon: _DayExprNone4 = ..., last_coupon: _DayExprNone5 = ..., end_of_month: _NumberExprNone5 = ..., vocabulary: t.Vocabulary | None = ..., record_date: _DayExprNone6 = ..., schedules: Schedules | None = ..., bond: _KeyExprNone1 = ..., workout: _NameExpr3 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...
