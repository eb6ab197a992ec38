# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from datetime import date
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t
from dayfrac._arguments.conventions import Convention as Convention

__all__ = ['Convention', 'accrued', 'adjust', 'day_count', 'next_coupon', 'previous_coupon', 'year_fraction']

_Day1 = TypeVar("_Day1", bound=t.Day)
_Day2 = TypeVar("_Day2", bound=t.Day)
_DayOrDaskSeries1 = TypeVar("_DayOrDaskSeries1", bound=t.Day | t.DaskSeries)
_DayOrDaskSeries2 = TypeVar("_DayOrDaskSeries2", bound=t.Day | t.DaskSeries)
_DayOrDaskSeriesOrNone3 = TypeVar("_DayOrDaskSeriesOrNone3", bound=t.Day | t.DaskSeries | None)
_DayOrDaskSeriesOrNone4 = TypeVar("_DayOrDaskSeriesOrNone4", bound=t.Day | t.DaskSeries | None)
_DayOrDaskSeriesOrNone5 = TypeVar("_DayOrDaskSeriesOrNone5", bound=t.Day | t.DaskSeries | None)
_DayOrExpr1 = TypeVar("_DayOrExpr1", bound=t.Day | t.Expr)
_DayOrExpr2 = TypeVar("_DayOrExpr2", bound=t.Day | t.Expr)
_DayOrExprOrNone3 = TypeVar("_DayOrExprOrNone3", bound=t.Day | t.Expr | None)
_DayOrExprOrNone4 = TypeVar("_DayOrExprOrNone4", bound=t.Day | t.Expr | None)
_DayOrExprOrNone5 = TypeVar("_DayOrExprOrNone5", bound=t.Day | t.Expr | None)
_DayOrNamed1 = TypeVar("_DayOrNamed1", bound=t.Day | t.Named)
_DayOrNamed2 = TypeVar("_DayOrNamed2", bound=t.Day | t.Named)
_DayOrNamedOrNone3 = TypeVar("_DayOrNamedOrNone3", bound=t.Day | t.Named | None)
_DayOrNamedOrNone4 = TypeVar("_DayOrNamedOrNone4", bound=t.Day | t.Named | None)
_DayOrNamedOrNone5 = TypeVar("_DayOrNamedOrNone5", bound=t.Day | t.Named | None)
_DayOrNone3 = TypeVar("_DayOrNone3", bound=t.Day | None)
_DayOrNone4 = TypeVar("_DayOrNone4", bound=t.Day | None)
_DayOrNone5 = TypeVar("_DayOrNone5", bound=t.Day | None)
_DayOrPlain1 = TypeVar("_DayOrPlain1", bound=t.Day | t.Plain)
_DayOrPlain2 = TypeVar("_DayOrPlain2", bound=t.Day | t.Plain)
_DayOrPlainOrNone3 = TypeVar("_DayOrPlainOrNone3", bound=t.Day | t.Plain | None)
_DayOrPlainOrNone4 = TypeVar("_DayOrPlainOrNone4", bound=t.Day | t.Plain | None)
_DayOrPlainOrNone5 = TypeVar("_DayOrPlainOrNone5", bound=t.Day | t.Plain | None)
_DayOrSpark1 = TypeVar("_DayOrSpark1", bound=t.Day | t.Spark)
_DayOrSpark2 = TypeVar("_DayOrSpark2", bound=t.Day | t.Spark)
_DayOrSparkOrNone3 = TypeVar("_DayOrSparkOrNone3", bound=t.Day | t.Spark | None)
_DayOrSparkOrNone4 = TypeVar("_DayOrSparkOrNone4", bound=t.Day | t.Spark | None)
_DayOrSparkOrNone5 = TypeVar("_DayOrSparkOrNone5", bound=t.Day | t.Spark | None)
_DayOrUpToArrow1 = TypeVar("_DayOrUpToArrow1", bound=t.Day | t.UpToArrow)
_DayOrUpToArrow2 = TypeVar("_DayOrUpToArrow2", bound=t.Day | t.UpToArrow)
_DayOrUpToArrowOrNone3 = TypeVar("_DayOrUpToArrowOrNone3", bound=t.Day | t.UpToArrow | None)
_DayOrUpToArrowOrNone4 = TypeVar("_DayOrUpToArrowOrNone4", bound=t.Day | t.UpToArrow | None)
_DayOrUpToArrowOrNone5 = TypeVar("_DayOrUpToArrowOrNone5", bound=t.Day | t.UpToArrow | None)
_DayOrUpToDaskArray1 = TypeVar("_DayOrUpToDaskArray1", bound=t.Day | t.UpToDaskArray)
_DayOrUpToDaskArray2 = TypeVar("_DayOrUpToDaskArray2", bound=t.Day | t.UpToDaskArray)
_DayOrUpToDaskArrayOrNone3 = TypeVar("_DayOrUpToDaskArrayOrNone3", bound=t.Day | t.UpToDaskArray | None)
_DayOrUpToDaskArrayOrNone4 = TypeVar("_DayOrUpToDaskArrayOrNone4", bound=t.Day | t.UpToDaskArray | None)
_DayOrUpToDaskArrayOrNone5 = TypeVar("_DayOrUpToDaskArrayOrNone5", bound=t.Day | t.UpToDaskArray | None)
_DayOrUpToIndex1 = TypeVar("_DayOrUpToIndex1", bound=t.Day | t.UpToIndex)
_DayOrUpToIndex2 = TypeVar("_DayOrUpToIndex2", bound=t.Day | t.UpToIndex)
_DayOrUpToIndexOrNone3 = TypeVar("_DayOrUpToIndexOrNone3", bound=t.Day | t.UpToIndex | None)
_DayOrUpToIndexOrNone4 = TypeVar("_DayOrUpToIndexOrNone4", bound=t.Day | t.UpToIndex | None)
_DayOrUpToIndexOrNone5 = TypeVar("_DayOrUpToIndexOrNone5", bound=t.Day | t.UpToIndex | None)
_DayOrUpToPolars1 = TypeVar("_DayOrUpToPolars1", bound=t.Day | t.UpToPolars)
_DayOrUpToPolars2 = TypeVar("_DayOrUpToPolars2", bound=t.Day | t.UpToPolars)
_DayOrUpToPolarsOrNone3 = TypeVar("_DayOrUpToPolarsOrNone3", bound=t.Day | t.UpToPolars | None)
_DayOrUpToPolarsOrNone4 = TypeVar("_DayOrUpToPolarsOrNone4", bound=t.Day | t.UpToPolars | None)
_DayOrUpToPolarsOrNone5 = TypeVar("_DayOrUpToPolarsOrNone5", bound=t.Day | t.UpToPolars | None)
_DayOrUpToSeries1 = TypeVar("_DayOrUpToSeries1", bound=t.Day | t.UpToSeries)
_DayOrUpToSeries2 = TypeVar("_DayOrUpToSeries2", bound=t.Day | t.UpToSeries)
_DayOrUpToSeriesOrNone3 = TypeVar("_DayOrUpToSeriesOrNone3", bound=t.Day | t.UpToSeries | None)
_DayOrUpToSeriesOrNone4 = TypeVar("_DayOrUpToSeriesOrNone4", bound=t.Day | t.UpToSeries | None)
_DayOrUpToSeriesOrNone5 = TypeVar("_DayOrUpToSeriesOrNone5", bound=t.Day | t.UpToSeries | None)
_Name1 = TypeVar("_Name1", bound=t.Name)
_NameOrDaskSeries1 = TypeVar("_NameOrDaskSeries1", bound=t.Name | t.DaskSeries)
_NameOrDaskSeriesOrNone2 = TypeVar("_NameOrDaskSeriesOrNone2", bound=t.Name | t.DaskSeries | None)
_NameOrExpr1 = TypeVar("_NameOrExpr1", bound=t.Name | t.Expr)
_NameOrExprOrNone2 = TypeVar("_NameOrExprOrNone2", bound=t.Name | t.Expr | None)
_NameOrNamed1 = TypeVar("_NameOrNamed1", bound=t.Name | t.Named)
_NameOrNamedOrNone2 = TypeVar("_NameOrNamedOrNone2", bound=t.Name | t.Named | None)
_NameOrNone2 = TypeVar("_NameOrNone2", bound=t.Name | None)
_NameOrPlain1 = TypeVar("_NameOrPlain1", bound=t.Name | t.Plain)
_NameOrPlainOrNone2 = TypeVar("_NameOrPlainOrNone2", bound=t.Name | t.Plain | None)
_NameOrSpark1 = TypeVar("_NameOrSpark1", bound=t.Name | t.Spark)
_NameOrSparkOrNone2 = TypeVar("_NameOrSparkOrNone2", bound=t.Name | t.Spark | None)
_NameOrUpToArrow1 = TypeVar("_NameOrUpToArrow1", bound=t.Name | t.UpToArrow)
_NameOrUpToArrowOrNone2 = TypeVar("_NameOrUpToArrowOrNone2", bound=t.Name | t.UpToArrow | None)
_NameOrUpToDaskArray1 = TypeVar("_NameOrUpToDaskArray1", bound=t.Name | t.UpToDaskArray)
_NameOrUpToDaskArrayOrNone2 = TypeVar("_NameOrUpToDaskArrayOrNone2", bound=t.Name | t.UpToDaskArray | None)
_NameOrUpToIndex1 = TypeVar("_NameOrUpToIndex1", bound=t.Name | t.UpToIndex)
_NameOrUpToIndexOrNone2 = TypeVar("_NameOrUpToIndexOrNone2", bound=t.Name | t.UpToIndex | None)
_NameOrUpToPolars1 = TypeVar("_NameOrUpToPolars1", bound=t.Name | t.UpToPolars)
_NameOrUpToPolarsOrNone2 = TypeVar("_NameOrUpToPolarsOrNone2", bound=t.Name | t.UpToPolars | None)
_NameOrUpToSeries1 = TypeVar("_NameOrUpToSeries1", bound=t.Name | t.UpToSeries)
_NameOrUpToSeriesOrNone2 = TypeVar("_NameOrUpToSeriesOrNone2", bound=t.Name | t.UpToSeries | None)
_Number1 = TypeVar("_Number1", bound=t.Number)
_Number2 = TypeVar("_Number2", bound=t.Number)
_NumberOrDaskSeries1 = TypeVar("_NumberOrDaskSeries1", bound=t.Number | t.DaskSeries)
_NumberOrDaskSeries2 = TypeVar("_NumberOrDaskSeries2", bound=t.Number | t.DaskSeries)
_NumberOrDaskSeriesOrNone1 = TypeVar("_NumberOrDaskSeriesOrNone1", bound=t.Number | t.DaskSeries | None)
_NumberOrDaskSeriesOrNone2 = TypeVar("_NumberOrDaskSeriesOrNone2", bound=t.Number | t.DaskSeries | None)
_NumberOrDaskSeriesOrNone3 = TypeVar("_NumberOrDaskSeriesOrNone3", bound=t.Number | t.DaskSeries | None)
_NumberOrExpr1 = TypeVar("_NumberOrExpr1", bound=t.Number | t.Expr)
_NumberOrExpr2 = TypeVar("_NumberOrExpr2", bound=t.Number | t.Expr)
_NumberOrExprOrNone1 = TypeVar("_NumberOrExprOrNone1", bound=t.Number | t.Expr | None)
_NumberOrExprOrNone2 = TypeVar("_NumberOrExprOrNone2", bound=t.Number | t.Expr | None)
_NumberOrExprOrNone3 = TypeVar("_NumberOrExprOrNone3", bound=t.Number | t.Expr | None)
_NumberOrNamed1 = TypeVar("_NumberOrNamed1", bound=t.Number | t.Named)
_NumberOrNamed2 = TypeVar("_NumberOrNamed2", bound=t.Number | t.Named)
_NumberOrNamedOrNone1 = TypeVar("_NumberOrNamedOrNone1", bound=t.Number | t.Named | None)
_NumberOrNamedOrNone2 = TypeVar("_NumberOrNamedOrNone2", bound=t.Number | t.Named | None)
_NumberOrNamedOrNone3 = TypeVar("_NumberOrNamedOrNone3", bound=t.Number | t.Named | None)
_NumberOrNone1 = TypeVar("_NumberOrNone1", bound=t.Number | None)
_NumberOrNone2 = TypeVar("_NumberOrNone2", bound=t.Number | None)
_NumberOrNone3 = TypeVar("_NumberOrNone3", bound=t.Number | None)
_NumberOrPlain1 = TypeVar("_NumberOrPlain1", bound=t.Number | t.Plain)
_NumberOrPlain2 = TypeVar("_NumberOrPlain2", bound=t.Number | t.Plain)
_NumberOrPlainOrNone1 = TypeVar("_NumberOrPlainOrNone1", bound=t.Number | t.Plain | None)
_NumberOrPlainOrNone2 = TypeVar("_NumberOrPlainOrNone2", bound=t.Number | t.Plain | None)
_NumberOrPlainOrNone3 = TypeVar("_NumberOrPlainOrNone3", bound=t.Number | t.Plain | None)
_NumberOrSpark1 = TypeVar("_NumberOrSpark1", bound=t.Number | t.Spark)
_NumberOrSpark2 = TypeVar("_NumberOrSpark2", bound=t.Number | t.Spark)
_NumberOrSparkOrNone1 = TypeVar("_NumberOrSparkOrNone1", bound=t.Number | t.Spark | None)
_NumberOrSparkOrNone2 = TypeVar("_NumberOrSparkOrNone2", bound=t.Number | t.Spark | None)
_NumberOrSparkOrNone3 = TypeVar("_NumberOrSparkOrNone3", bound=t.Number | t.Spark | None)
_NumberOrUpToArrow1 = TypeVar("_NumberOrUpToArrow1", bound=t.Number | t.UpToArrow)
_NumberOrUpToArrow2 = TypeVar("_NumberOrUpToArrow2", bound=t.Number | t.UpToArrow)
_NumberOrUpToArrowOrNone1 = TypeVar("_NumberOrUpToArrowOrNone1", bound=t.Number | t.UpToArrow | None)
_NumberOrUpToArrowOrNone2 = TypeVar("_NumberOrUpToArrowOrNone2", bound=t.Number | t.UpToArrow | None)
_NumberOrUpToArrowOrNone3 = TypeVar("_NumberOrUpToArrowOrNone3", bound=t.Number | t.UpToArrow | None)
_NumberOrUpToDaskArray1 = TypeVar("_NumberOrUpToDaskArray1", bound=t.Number | t.UpToDaskArray)
_NumberOrUpToDaskArray2 = TypeVar("_NumberOrUpToDaskArray2", bound=t.Number | t.UpToDaskArray)
_NumberOrUpToDaskArrayOrNone1 = TypeVar("_NumberOrUpToDaskArrayOrNone1", bound=t.Number | t.UpToDaskArray | None)
_NumberOrUpToDaskArrayOrNone2 = TypeVar("_NumberOrUpToDaskArrayOrNone2", bound=t.Number | t.UpToDaskArray | None)
_NumberOrUpToDaskArrayOrNone3 = TypeVar("_NumberOrUpToDaskArrayOrNone3", bound=t.Number | t.UpToDaskArray | None)
_NumberOrUpToIndex1 = TypeVar("_NumberOrUpToIndex1", bound=t.Number | t.UpToIndex)
_NumberOrUpToIndex2 = TypeVar("_NumberOrUpToIndex2", bound=t.Number | t.UpToIndex)
_NumberOrUpToIndexOrNone1 = TypeVar("_NumberOrUpToIndexOrNone1", bound=t.Number | t.UpToIndex | None)
_NumberOrUpToIndexOrNone2 = TypeVar("_NumberOrUpToIndexOrNone2", bound=t.Number | t.UpToIndex | None)
_NumberOrUpToIndexOrNone3 = TypeVar("_NumberOrUpToIndexOrNone3", bound=t.Number | t.UpToIndex | None)
_NumberOrUpToPolars1 = TypeVar("_NumberOrUpToPolars1", bound=t.Number | t.UpToPolars)
_NumberOrUpToPolars2 = TypeVar("_NumberOrUpToPolars2", bound=t.Number | t.UpToPolars)
_NumberOrUpToPolarsOrNone1 = TypeVar("_NumberOrUpToPolarsOrNone1", bound=t.Number | t.UpToPolars | None)
_NumberOrUpToPolarsOrNone2 = TypeVar("_NumberOrUpToPolarsOrNone2", bound=t.Number | t.UpToPolars | None)
_NumberOrUpToPolarsOrNone3 = TypeVar("_NumberOrUpToPolarsOrNone3", bound=t.Number | t.UpToPolars | None)
_NumberOrUpToSeries1 = TypeVar("_NumberOrUpToSeries1", bound=t.Number | t.UpToSeries)
_NumberOrUpToSeries2 = TypeVar("_NumberOrUpToSeries2", bound=t.Number | t.UpToSeries)
_NumberOrUpToSeriesOrNone1 = TypeVar("_NumberOrUpToSeriesOrNone1", bound=t.Number | t.UpToSeries | None)
_NumberOrUpToSeriesOrNone2 = TypeVar("_NumberOrUpToSeriesOrNone2", bound=t.Number | t.UpToSeries | None)
_NumberOrUpToSeriesOrNone3 = TypeVar("_NumberOrUpToSeriesOrNone3", bound=t.Number | t.UpToSeries | None)
_SureDay1 = TypeVar("_SureDay1", bound=t.SureDay)
_SureDay2 = TypeVar("_SureDay2", bound=t.SureDay)
_SureDayOrNone3 = TypeVar("_SureDayOrNone3", bound=t.SureDay | None)
_SureDayOrNone4 = TypeVar("_SureDayOrNone4", bound=t.SureDay | None)
_SureDayOrNone5 = TypeVar("_SureDayOrNone5", bound=t.SureDay | None)
_SureName1 = TypeVar("_SureName1", bound=t.SureName)
_SureNameOrNone2 = TypeVar("_SureNameOrNone2", bound=t.SureName | None)
_SureNumber1 = TypeVar("_SureNumber1", bound=t.SureNumber)
_SureNumberOrNone1 = TypeVar("_SureNumberOrNone1", bound=t.SureNumber | None)
_SureNumberOrNone2 = TypeVar("_SureNumberOrNone2", bound=t.SureNumber | None)

@overload
def accrued(settlement: t.Untyped, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: t.Untyped, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: t.Untyped, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: t.Untyped, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: t.Untyped, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: t.Untyped, first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: t.Untyped, last_coupon: object = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: t.Untyped, end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, convention: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: t.Untyped, vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: _Day1, maturity: _Day2, rate: _Number1, frequency: _Number2, convention: _Name1, *, issue: _DayOrNone3 = ..., first_coupon: _DayOrNone4 = ..., last_coupon: _DayOrNone5 = ..., end_of_month: _NumberOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def accrued(settlement: _DayOrPlain1, maturity: _DayOrPlain2, rate: _NumberOrPlain1, frequency: _NumberOrPlain2, convention: _NameOrPlain1, *, issue: _DayOrPlainOrNone3 = ..., first_coupon: _DayOrPlainOrNone4 = ..., last_coupon: _DayOrPlainOrNone5 = ..., end_of_month: _NumberOrPlainOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def accrued(settlement: _DayOrNamed1, maturity: _DayOrNamed2, rate: _NumberOrNamed1, frequency: _NumberOrNamed2, convention: _NameOrNamed1, *, issue: _DayOrNamedOrNone3 = ..., first_coupon: _DayOrNamedOrNone4 = ..., last_coupon: _DayOrNamedOrNone5 = ..., end_of_month: _NumberOrNamedOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def accrued(settlement: _DayOrDaskSeries1, maturity: _DayOrDaskSeries2, rate: _NumberOrDaskSeries1, frequency: _NumberOrDaskSeries2, convention: _NameOrDaskSeries1, *, issue: _DayOrDaskSeriesOrNone3 = ..., first_coupon: _DayOrDaskSeriesOrNone4 = ..., last_coupon: _DayOrDaskSeriesOrNone5 = ..., end_of_month: _NumberOrDaskSeriesOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def accrued(settlement: _DayOrUpToDaskArray1, maturity: _DayOrUpToDaskArray2, rate: _NumberOrUpToDaskArray1, frequency: _NumberOrUpToDaskArray2, convention: _NameOrUpToDaskArray1, *, issue: _DayOrUpToDaskArrayOrNone3 = ..., first_coupon: _DayOrUpToDaskArrayOrNone4 = ..., last_coupon: _DayOrUpToDaskArrayOrNone5 = ..., end_of_month: _NumberOrUpToDaskArrayOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def accrued(settlement: _DayOrUpToArrow1, maturity: _DayOrUpToArrow2, rate: _NumberOrUpToArrow1, frequency: _NumberOrUpToArrow2, convention: _NameOrUpToArrow1, *, issue: _DayOrUpToArrowOrNone3 = ..., first_coupon: _DayOrUpToArrowOrNone4 = ..., last_coupon: _DayOrUpToArrowOrNone5 = ..., end_of_month: _NumberOrUpToArrowOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def accrued(settlement: _DayOrUpToPolars1, maturity: _DayOrUpToPolars2, rate: _NumberOrUpToPolars1, frequency: _NumberOrUpToPolars2, convention: _NameOrUpToPolars1, *, issue: _DayOrUpToPolarsOrNone3 = ..., first_coupon: _DayOrUpToPolarsOrNone4 = ..., last_coupon: _DayOrUpToPolarsOrNone5 = ..., end_of_month: _NumberOrUpToPolarsOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def accrued(settlement: _DayOrUpToIndex1, maturity: _DayOrUpToIndex2, rate: _NumberOrUpToIndex1, frequency: _NumberOrUpToIndex2, convention: _NameOrUpToIndex1, *, issue: _DayOrUpToIndexOrNone3 = ..., first_coupon: _DayOrUpToIndexOrNone4 = ..., last_coupon: _DayOrUpToIndexOrNone5 = ..., end_of_month: _NumberOrUpToIndexOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def accrued(settlement: _DayOrUpToSeries1, maturity: _DayOrUpToSeries2, rate: _NumberOrUpToSeries1, frequency: _NumberOrUpToSeries2, convention: _NameOrUpToSeries1, *, issue: _DayOrUpToSeriesOrNone3 = ..., first_coupon: _DayOrUpToSeriesOrNone4 = ..., last_coupon: _DayOrUpToSeriesOrNone5 = ..., end_of_month: _NumberOrUpToSeriesOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def accrued(settlement: _DayOrSpark1, maturity: _DayOrSpark2, rate: _NumberOrSpark1, frequency: _NumberOrSpark2, convention: _NameOrSpark1, *, issue: _DayOrSparkOrNone3 = ..., first_coupon: _DayOrSparkOrNone4 = ..., last_coupon: _DayOrSparkOrNone5 = ..., end_of_month: _NumberOrSparkOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def accrued(settlement: _DayOrExpr1, maturity: _DayOrExpr2, rate: _NumberOrExpr1, frequency: _NumberOrExpr2, convention: _NameOrExpr1, *, issue: _DayOrExprOrNone3 = ..., first_coupon: _DayOrExprOrNone4 = ..., last_coupon: _DayOrExprOrNone5 = ..., end_of_month: _NumberOrExprOrNone3 = ..., vocabulary: t.Vocabulary | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def adjust(date: t.Untyped, rule: object, holidays: t.Holidays | None = ..., *, calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def adjust(date: object, rule: t.Untyped, holidays: t.Holidays | None = ..., *, calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def adjust(date: object, rule: object, holidays: t.Holidays | None = ..., *, calendar: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def adjust(date: _SureDay1, rule: _SureName1, holidays: t.Holidays | None = ..., *, calendar: _SureNameOrNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def adjust(date: _Day1, rule: _Name1, holidays: t.Holidays | None = ..., *, calendar: _NameOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def adjust(date: _DayOrPlain1, rule: _NameOrPlain1, holidays: t.Holidays | None = ..., *, calendar: _NameOrPlainOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def adjust(date: _DayOrNamed1, rule: _NameOrNamed1, holidays: t.Holidays | None = ..., *, calendar: _NameOrNamedOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def adjust(date: _DayOrDaskSeries1, rule: _NameOrDaskSeries1, holidays: t.Holidays | None = ..., *, calendar: _NameOrDaskSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def adjust(date: _DayOrUpToDaskArray1, rule: _NameOrUpToDaskArray1, holidays: t.Holidays | None = ..., *, calendar: _NameOrUpToDaskArrayOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def adjust(date: _DayOrUpToArrow1, rule: _NameOrUpToArrow1, holidays: t.Holidays | None = ..., *, calendar: _NameOrUpToArrowOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def adjust(date: _DayOrUpToPolars1, rule: _NameOrUpToPolars1, holidays: t.Holidays | None = ..., *, calendar: _NameOrUpToPolarsOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def adjust(date: _DayOrUpToIndex1, rule: _NameOrUpToIndex1, holidays: t.Holidays | None = ..., *, calendar: _NameOrUpToIndexOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def adjust(date: _DayOrUpToSeries1, rule: _NameOrUpToSeries1, holidays: t.Holidays | None = ..., *, calendar: _NameOrUpToSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def adjust(date: _DayOrSpark1, rule: _NameOrSpark1, holidays: t.Holidays | None = ..., *, calendar: _NameOrSparkOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def adjust(date: _DayOrExpr1, rule: _NameOrExpr1, holidays: t.Holidays | None = ..., *, calendar: _NameOrExprOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def day_count(start: t.Untyped, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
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
def day_count(start: _SureDay1, end: _SureDay2, convention: _SureName1, *, reference_start: _SureDayOrNone3 = ..., reference_end: _SureDayOrNone4 = ..., frequency: _SureNumberOrNone1 = ..., maturity: _SureDayOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _SureNumberOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _SureNameOrNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def day_count(start: _Day1, end: _Day2, convention: _Name1, *, reference_start: _DayOrNone3 = ..., reference_end: _DayOrNone4 = ..., frequency: _NumberOrNone1 = ..., maturity: _DayOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def day_count(start: _DayOrPlain1, end: _DayOrPlain2, convention: _NameOrPlain1, *, reference_start: _DayOrPlainOrNone3 = ..., reference_end: _DayOrPlainOrNone4 = ..., frequency: _NumberOrPlainOrNone1 = ..., maturity: _DayOrPlainOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrPlainOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrPlainOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def day_count(start: _DayOrNamed1, end: _DayOrNamed2, convention: _NameOrNamed1, *, reference_start: _DayOrNamedOrNone3 = ..., reference_end: _DayOrNamedOrNone4 = ..., frequency: _NumberOrNamedOrNone1 = ..., maturity: _DayOrNamedOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrNamedOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrNamedOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def day_count(start: _DayOrDaskSeries1, end: _DayOrDaskSeries2, convention: _NameOrDaskSeries1, *, reference_start: _DayOrDaskSeriesOrNone3 = ..., reference_end: _DayOrDaskSeriesOrNone4 = ..., frequency: _NumberOrDaskSeriesOrNone1 = ..., maturity: _DayOrDaskSeriesOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrDaskSeriesOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrDaskSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def day_count(start: _DayOrUpToDaskArray1, end: _DayOrUpToDaskArray2, convention: _NameOrUpToDaskArray1, *, reference_start: _DayOrUpToDaskArrayOrNone3 = ..., reference_end: _DayOrUpToDaskArrayOrNone4 = ..., frequency: _NumberOrUpToDaskArrayOrNone1 = ..., maturity: _DayOrUpToDaskArrayOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToDaskArrayOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToDaskArrayOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def day_count(start: _DayOrUpToArrow1, end: _DayOrUpToArrow2, convention: _NameOrUpToArrow1, *, reference_start: _DayOrUpToArrowOrNone3 = ..., reference_end: _DayOrUpToArrowOrNone4 = ..., frequency: _NumberOrUpToArrowOrNone1 = ..., maturity: _DayOrUpToArrowOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToArrowOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToArrowOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def day_count(start: _DayOrUpToPolars1, end: _DayOrUpToPolars2, convention: _NameOrUpToPolars1, *, reference_start: _DayOrUpToPolarsOrNone3 = ..., reference_end: _DayOrUpToPolarsOrNone4 = ..., frequency: _NumberOrUpToPolarsOrNone1 = ..., maturity: _DayOrUpToPolarsOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToPolarsOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToPolarsOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def day_count(start: _DayOrUpToIndex1, end: _DayOrUpToIndex2, convention: _NameOrUpToIndex1, *, reference_start: _DayOrUpToIndexOrNone3 = ..., reference_end: _DayOrUpToIndexOrNone4 = ..., frequency: _NumberOrUpToIndexOrNone1 = ..., maturity: _DayOrUpToIndexOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToIndexOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToIndexOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def day_count(start: _DayOrUpToSeries1, end: _DayOrUpToSeries2, convention: _NameOrUpToSeries1, *, reference_start: _DayOrUpToSeriesOrNone3 = ..., reference_end: _DayOrUpToSeriesOrNone4 = ..., frequency: _NumberOrUpToSeriesOrNone1 = ..., maturity: _DayOrUpToSeriesOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToSeriesOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def day_count(start: _DayOrSpark1, end: _DayOrSpark2, convention: _NameOrSpark1, *, reference_start: _DayOrSparkOrNone3 = ..., reference_end: _DayOrSparkOrNone4 = ..., frequency: _NumberOrSparkOrNone1 = ..., maturity: _DayOrSparkOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrSparkOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrSparkOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def day_count(start: _DayOrExpr1, end: _DayOrExpr2, convention: _NameOrExpr1, *, reference_start: _DayOrExprOrNone3 = ..., reference_end: _DayOrExprOrNone4 = ..., frequency: _NumberOrExprOrNone1 = ..., maturity: _DayOrExprOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrExprOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrExprOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def next_coupon(settlement: t.Untyped, maturity: object, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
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
def next_coupon(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, *, issue: _SureDayOrNone3 = ..., first_coupon: _SureDayOrNone4 = ..., last_coupon: _SureDayOrNone5 = ..., end_of_month: _SureNumberOrNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def next_coupon(settlement: _Day1, maturity: _Day2, frequency: _Number1, *, issue: _DayOrNone3 = ..., first_coupon: _DayOrNone4 = ..., last_coupon: _DayOrNone5 = ..., end_of_month: _NumberOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def next_coupon(settlement: _DayOrPlain1, maturity: _DayOrPlain2, frequency: _NumberOrPlain1, *, issue: _DayOrPlainOrNone3 = ..., first_coupon: _DayOrPlainOrNone4 = ..., last_coupon: _DayOrPlainOrNone5 = ..., end_of_month: _NumberOrPlainOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def next_coupon(settlement: _DayOrNamed1, maturity: _DayOrNamed2, frequency: _NumberOrNamed1, *, issue: _DayOrNamedOrNone3 = ..., first_coupon: _DayOrNamedOrNone4 = ..., last_coupon: _DayOrNamedOrNone5 = ..., end_of_month: _NumberOrNamedOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def next_coupon(settlement: _DayOrDaskSeries1, maturity: _DayOrDaskSeries2, frequency: _NumberOrDaskSeries1, *, issue: _DayOrDaskSeriesOrNone3 = ..., first_coupon: _DayOrDaskSeriesOrNone4 = ..., last_coupon: _DayOrDaskSeriesOrNone5 = ..., end_of_month: _NumberOrDaskSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def next_coupon(settlement: _DayOrUpToDaskArray1, maturity: _DayOrUpToDaskArray2, frequency: _NumberOrUpToDaskArray1, *, issue: _DayOrUpToDaskArrayOrNone3 = ..., first_coupon: _DayOrUpToDaskArrayOrNone4 = ..., last_coupon: _DayOrUpToDaskArrayOrNone5 = ..., end_of_month: _NumberOrUpToDaskArrayOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def next_coupon(settlement: _DayOrUpToArrow1, maturity: _DayOrUpToArrow2, frequency: _NumberOrUpToArrow1, *, issue: _DayOrUpToArrowOrNone3 = ..., first_coupon: _DayOrUpToArrowOrNone4 = ..., last_coupon: _DayOrUpToArrowOrNone5 = ..., end_of_month: _NumberOrUpToArrowOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def next_coupon(settlement: _DayOrUpToPolars1, maturity: _DayOrUpToPolars2, frequency: _NumberOrUpToPolars1, *, issue: _DayOrUpToPolarsOrNone3 = ..., first_coupon: _DayOrUpToPolarsOrNone4 = ..., last_coupon: _DayOrUpToPolarsOrNone5 = ..., end_of_month: _NumberOrUpToPolarsOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def next_coupon(settlement: _DayOrUpToIndex1, maturity: _DayOrUpToIndex2, frequency: _NumberOrUpToIndex1, *, issue: _DayOrUpToIndexOrNone3 = ..., first_coupon: _DayOrUpToIndexOrNone4 = ..., last_coupon: _DayOrUpToIndexOrNone5 = ..., end_of_month: _NumberOrUpToIndexOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def next_coupon(settlement: _DayOrUpToSeries1, maturity: _DayOrUpToSeries2, frequency: _NumberOrUpToSeries1, *, issue: _DayOrUpToSeriesOrNone3 = ..., first_coupon: _DayOrUpToSeriesOrNone4 = ..., last_coupon: _DayOrUpToSeriesOrNone5 = ..., end_of_month: _NumberOrUpToSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def next_coupon(settlement: _DayOrSpark1, maturity: _DayOrSpark2, frequency: _NumberOrSpark1, *, issue: _DayOrSparkOrNone3 = ..., first_coupon: _DayOrSparkOrNone4 = ..., last_coupon: _DayOrSparkOrNone5 = ..., end_of_month: _NumberOrSparkOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def next_coupon(settlement: _DayOrExpr1, maturity: _DayOrExpr2, frequency: _NumberOrExpr1, *, issue: _DayOrExprOrNone3 = ..., first_coupon: _DayOrExprOrNone4 = ..., last_coupon: _DayOrExprOrNone5 = ..., end_of_month: _NumberOrExprOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def previous_coupon(settlement: t.Untyped, maturity: object, frequency: object, *, issue: object = ..., first_coupon: object = ..., last_coupon: object = ..., end_of_month: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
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
def previous_coupon(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, *, issue: _SureDayOrNone3 = ..., first_coupon: _SureDayOrNone4 = ..., last_coupon: _SureDayOrNone5 = ..., end_of_month: _SureNumberOrNone2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def previous_coupon(settlement: _Day1, maturity: _Day2, frequency: _Number1, *, issue: _DayOrNone3 = ..., first_coupon: _DayOrNone4 = ..., last_coupon: _DayOrNone5 = ..., end_of_month: _NumberOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def previous_coupon(settlement: _DayOrPlain1, maturity: _DayOrPlain2, frequency: _NumberOrPlain1, *, issue: _DayOrPlainOrNone3 = ..., first_coupon: _DayOrPlainOrNone4 = ..., last_coupon: _DayOrPlainOrNone5 = ..., end_of_month: _NumberOrPlainOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def previous_coupon(settlement: _DayOrNamed1, maturity: _DayOrNamed2, frequency: _NumberOrNamed1, *, issue: _DayOrNamedOrNone3 = ..., first_coupon: _DayOrNamedOrNone4 = ..., last_coupon: _DayOrNamedOrNone5 = ..., end_of_month: _NumberOrNamedOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def previous_coupon(settlement: _DayOrDaskSeries1, maturity: _DayOrDaskSeries2, frequency: _NumberOrDaskSeries1, *, issue: _DayOrDaskSeriesOrNone3 = ..., first_coupon: _DayOrDaskSeriesOrNone4 = ..., last_coupon: _DayOrDaskSeriesOrNone5 = ..., end_of_month: _NumberOrDaskSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def previous_coupon(settlement: _DayOrUpToDaskArray1, maturity: _DayOrUpToDaskArray2, frequency: _NumberOrUpToDaskArray1, *, issue: _DayOrUpToDaskArrayOrNone3 = ..., first_coupon: _DayOrUpToDaskArrayOrNone4 = ..., last_coupon: _DayOrUpToDaskArrayOrNone5 = ..., end_of_month: _NumberOrUpToDaskArrayOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def previous_coupon(settlement: _DayOrUpToArrow1, maturity: _DayOrUpToArrow2, frequency: _NumberOrUpToArrow1, *, issue: _DayOrUpToArrowOrNone3 = ..., first_coupon: _DayOrUpToArrowOrNone4 = ..., last_coupon: _DayOrUpToArrowOrNone5 = ..., end_of_month: _NumberOrUpToArrowOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def previous_coupon(settlement: _DayOrUpToPolars1, maturity: _DayOrUpToPolars2, frequency: _NumberOrUpToPolars1, *, issue: _DayOrUpToPolarsOrNone3 = ..., first_coupon: _DayOrUpToPolarsOrNone4 = ..., last_coupon: _DayOrUpToPolarsOrNone5 = ..., end_of_month: _NumberOrUpToPolarsOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def previous_coupon(settlement: _DayOrUpToIndex1, maturity: _DayOrUpToIndex2, frequency: _NumberOrUpToIndex1, *, issue: _DayOrUpToIndexOrNone3 = ..., first_coupon: _DayOrUpToIndexOrNone4 = ..., last_coupon: _DayOrUpToIndexOrNone5 = ..., end_of_month: _NumberOrUpToIndexOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def previous_coupon(settlement: _DayOrUpToSeries1, maturity: _DayOrUpToSeries2, frequency: _NumberOrUpToSeries1, *, issue: _DayOrUpToSeriesOrNone3 = ..., first_coupon: _DayOrUpToSeriesOrNone4 = ..., last_coupon: _DayOrUpToSeriesOrNone5 = ..., end_of_month: _NumberOrUpToSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def previous_coupon(settlement: _DayOrSpark1, maturity: _DayOrSpark2, frequency: _NumberOrSpark1, *, issue: _DayOrSparkOrNone3 = ..., first_coupon: _DayOrSparkOrNone4 = ..., last_coupon: _DayOrSparkOrNone5 = ..., end_of_month: _NumberOrSparkOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def previous_coupon(settlement: _DayOrExpr1, maturity: _DayOrExpr2, frequency: _NumberOrExpr1, *, issue: _DayOrExprOrNone3 = ..., first_coupon: _DayOrExprOrNone4 = ..., last_coupon: _DayOrExprOrNone5 = ..., end_of_month: _NumberOrExprOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def year_fraction(start: t.Untyped, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., end_of_month: object = ..., vocabulary: t.Vocabulary | None = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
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
def year_fraction(start: _Day1, end: _Day2, convention: _Name1, *, reference_start: _DayOrNone3 = ..., reference_end: _DayOrNone4 = ..., frequency: _NumberOrNone1 = ..., maturity: _DayOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def year_fraction(start: _DayOrPlain1, end: _DayOrPlain2, convention: _NameOrPlain1, *, reference_start: _DayOrPlainOrNone3 = ..., reference_end: _DayOrPlainOrNone4 = ..., frequency: _NumberOrPlainOrNone1 = ..., maturity: _DayOrPlainOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrPlainOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrPlainOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def year_fraction(start: _DayOrNamed1, end: _DayOrNamed2, convention: _NameOrNamed1, *, reference_start: _DayOrNamedOrNone3 = ..., reference_end: _DayOrNamedOrNone4 = ..., frequency: _NumberOrNamedOrNone1 = ..., maturity: _DayOrNamedOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrNamedOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrNamedOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def year_fraction(start: _DayOrDaskSeries1, end: _DayOrDaskSeries2, convention: _NameOrDaskSeries1, *, reference_start: _DayOrDaskSeriesOrNone3 = ..., reference_end: _DayOrDaskSeriesOrNone4 = ..., frequency: _NumberOrDaskSeriesOrNone1 = ..., maturity: _DayOrDaskSeriesOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrDaskSeriesOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrDaskSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def year_fraction(start: _DayOrUpToDaskArray1, end: _DayOrUpToDaskArray2, convention: _NameOrUpToDaskArray1, *, reference_start: _DayOrUpToDaskArrayOrNone3 = ..., reference_end: _DayOrUpToDaskArrayOrNone4 = ..., frequency: _NumberOrUpToDaskArrayOrNone1 = ..., maturity: _DayOrUpToDaskArrayOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToDaskArrayOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToDaskArrayOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def year_fraction(start: _DayOrUpToArrow1, end: _DayOrUpToArrow2, convention: _NameOrUpToArrow1, *, reference_start: _DayOrUpToArrowOrNone3 = ..., reference_end: _DayOrUpToArrowOrNone4 = ..., frequency: _NumberOrUpToArrowOrNone1 = ..., maturity: _DayOrUpToArrowOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToArrowOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToArrowOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def year_fraction(start: _DayOrUpToPolars1, end: _DayOrUpToPolars2, convention: _NameOrUpToPolars1, *, reference_start: _DayOrUpToPolarsOrNone3 = ..., reference_end: _DayOrUpToPolarsOrNone4 = ..., frequency: _NumberOrUpToPolarsOrNone1 = ..., maturity: _DayOrUpToPolarsOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToPolarsOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToPolarsOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def year_fraction(start: _DayOrUpToIndex1, end: _DayOrUpToIndex2, convention: _NameOrUpToIndex1, *, reference_start: _DayOrUpToIndexOrNone3 = ..., reference_end: _DayOrUpToIndexOrNone4 = ..., frequency: _NumberOrUpToIndexOrNone1 = ..., maturity: _DayOrUpToIndexOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToIndexOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToIndexOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def year_fraction(start: _DayOrUpToSeries1, end: _DayOrUpToSeries2, convention: _NameOrUpToSeries1, *, reference_start: _DayOrUpToSeriesOrNone3 = ..., reference_end: _DayOrUpToSeriesOrNone4 = ..., frequency: _NumberOrUpToSeriesOrNone1 = ..., maturity: _DayOrUpToSeriesOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrUpToSeriesOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrUpToSeriesOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def year_fraction(start: _DayOrSpark1, end: _DayOrSpark2, convention: _NameOrSpark1, *, reference_start: _DayOrSparkOrNone3 = ..., reference_end: _DayOrSparkOrNone4 = ..., frequency: _NumberOrSparkOrNone1 = ..., maturity: _DayOrSparkOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrSparkOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrSparkOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def year_fraction(start: _DayOrExpr1, end: _DayOrExpr2, convention: _NameOrExpr1, *, reference_start: _DayOrExprOrNone3 = ..., reference_end: _DayOrExprOrNone4 = ..., frequency: _NumberOrExprOrNone1 = ..., maturity: _DayOrExprOrNone5 = ..., holidays: t.Holidays | None = ..., end_of_month: _NumberOrExprOrNone2 = ..., vocabulary: t.Vocabulary | None = ..., calendar: _NameOrExprOrNone2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...
