# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t
from dayfrac._arguments.conventions import Convention as Convention

__all__ = ['Convention', 'day_count', 'year_fraction']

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
_DayOrNone3 = TypeVar("_DayOrNone3", bound=t.Day | None)
_DayOrNone4 = TypeVar("_DayOrNone4", bound=t.Day | None)
_DayOrNone5 = TypeVar("_DayOrNone5", bound=t.Day | None)
_DayOrPlain1 = TypeVar("_DayOrPlain1", bound=t.Day | t.Plain)
_DayOrPlain2 = TypeVar("_DayOrPlain2", bound=t.Day | t.Plain)
_DayOrPlainOrNone3 = TypeVar("_DayOrPlainOrNone3", bound=t.Day | t.Plain | None)
_DayOrPlainOrNone4 = TypeVar("_DayOrPlainOrNone4", bound=t.Day | t.Plain | None)
_DayOrPlainOrNone5 = TypeVar("_DayOrPlainOrNone5", bound=t.Day | t.Plain | None)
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
_NameOrExpr1 = TypeVar("_NameOrExpr1", bound=t.Name | t.Expr)
_NameOrPlain1 = TypeVar("_NameOrPlain1", bound=t.Name | t.Plain)
_NameOrUpToArrow1 = TypeVar("_NameOrUpToArrow1", bound=t.Name | t.UpToArrow)
_NameOrUpToDaskArray1 = TypeVar("_NameOrUpToDaskArray1", bound=t.Name | t.UpToDaskArray)
_NameOrUpToIndex1 = TypeVar("_NameOrUpToIndex1", bound=t.Name | t.UpToIndex)
_NameOrUpToPolars1 = TypeVar("_NameOrUpToPolars1", bound=t.Name | t.UpToPolars)
_NameOrUpToSeries1 = TypeVar("_NameOrUpToSeries1", bound=t.Name | t.UpToSeries)
_NumberOrDaskSeriesOrNone1 = TypeVar("_NumberOrDaskSeriesOrNone1", bound=t.Number | t.DaskSeries | None)
_NumberOrExprOrNone1 = TypeVar("_NumberOrExprOrNone1", bound=t.Number | t.Expr | None)
_NumberOrNone1 = TypeVar("_NumberOrNone1", bound=t.Number | None)
_NumberOrPlainOrNone1 = TypeVar("_NumberOrPlainOrNone1", bound=t.Number | t.Plain | None)
_NumberOrUpToArrowOrNone1 = TypeVar("_NumberOrUpToArrowOrNone1", bound=t.Number | t.UpToArrow | None)
_NumberOrUpToDaskArrayOrNone1 = TypeVar("_NumberOrUpToDaskArrayOrNone1", bound=t.Number | t.UpToDaskArray | None)
_NumberOrUpToIndexOrNone1 = TypeVar("_NumberOrUpToIndexOrNone1", bound=t.Number | t.UpToIndex | None)
_NumberOrUpToPolarsOrNone1 = TypeVar("_NumberOrUpToPolarsOrNone1", bound=t.Number | t.UpToPolars | None)
_NumberOrUpToSeriesOrNone1 = TypeVar("_NumberOrUpToSeriesOrNone1", bound=t.Number | t.UpToSeries | None)
_SureDay1 = TypeVar("_SureDay1", bound=t.SureDay)
_SureDay2 = TypeVar("_SureDay2", bound=t.SureDay)
_SureDayOrNone3 = TypeVar("_SureDayOrNone3", bound=t.SureDay | None)
_SureDayOrNone4 = TypeVar("_SureDayOrNone4", bound=t.SureDay | None)
_SureDayOrNone5 = TypeVar("_SureDayOrNone5", bound=t.SureDay | None)
_SureName1 = TypeVar("_SureName1", bound=t.SureName)
_SureNumberOrNone1 = TypeVar("_SureNumberOrNone1", bound=t.SureNumber | None)

@overload
def day_count(start: t.Untyped, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: t.Untyped, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: t.Untyped, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: t.Untyped, reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: t.Untyped, frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: t.Untyped, maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: t.Untyped, holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def day_count(start: _SureDay1, end: _SureDay2, convention: _SureName1, *, reference_start: _SureDayOrNone3 = ..., reference_end: _SureDayOrNone4 = ..., frequency: _SureNumberOrNone1 = ..., maturity: _SureDayOrNone5 = ..., holidays: t.Holidays | None = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def day_count(start: _Day1, end: _Day2, convention: _Name1, *, reference_start: _DayOrNone3 = ..., reference_end: _DayOrNone4 = ..., frequency: _NumberOrNone1 = ..., maturity: _DayOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def day_count(start: _DayOrPlain1, end: _DayOrPlain2, convention: _NameOrPlain1, *, reference_start: _DayOrPlainOrNone3 = ..., reference_end: _DayOrPlainOrNone4 = ..., frequency: _NumberOrPlainOrNone1 = ..., maturity: _DayOrPlainOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def day_count(start: _DayOrDaskSeries1, end: _DayOrDaskSeries2, convention: _NameOrDaskSeries1, *, reference_start: _DayOrDaskSeriesOrNone3 = ..., reference_end: _DayOrDaskSeriesOrNone4 = ..., frequency: _NumberOrDaskSeriesOrNone1 = ..., maturity: _DayOrDaskSeriesOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def day_count(start: _DayOrUpToDaskArray1, end: _DayOrUpToDaskArray2, convention: _NameOrUpToDaskArray1, *, reference_start: _DayOrUpToDaskArrayOrNone3 = ..., reference_end: _DayOrUpToDaskArrayOrNone4 = ..., frequency: _NumberOrUpToDaskArrayOrNone1 = ..., maturity: _DayOrUpToDaskArrayOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def day_count(start: _DayOrUpToArrow1, end: _DayOrUpToArrow2, convention: _NameOrUpToArrow1, *, reference_start: _DayOrUpToArrowOrNone3 = ..., reference_end: _DayOrUpToArrowOrNone4 = ..., frequency: _NumberOrUpToArrowOrNone1 = ..., maturity: _DayOrUpToArrowOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def day_count(start: _DayOrUpToPolars1, end: _DayOrUpToPolars2, convention: _NameOrUpToPolars1, *, reference_start: _DayOrUpToPolarsOrNone3 = ..., reference_end: _DayOrUpToPolarsOrNone4 = ..., frequency: _NumberOrUpToPolarsOrNone1 = ..., maturity: _DayOrUpToPolarsOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def day_count(start: _DayOrUpToIndex1, end: _DayOrUpToIndex2, convention: _NameOrUpToIndex1, *, reference_start: _DayOrUpToIndexOrNone3 = ..., reference_end: _DayOrUpToIndexOrNone4 = ..., frequency: _NumberOrUpToIndexOrNone1 = ..., maturity: _DayOrUpToIndexOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def day_count(start: _DayOrUpToSeries1, end: _DayOrUpToSeries2, convention: _NameOrUpToSeries1, *, reference_start: _DayOrUpToSeriesOrNone3 = ..., reference_end: _DayOrUpToSeriesOrNone4 = ..., frequency: _NumberOrUpToSeriesOrNone1 = ..., maturity: _DayOrUpToSeriesOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def day_count(start: _DayOrExpr1, end: _DayOrExpr2, convention: _NameOrExpr1, *, reference_start: _DayOrExprOrNone3 = ..., reference_end: _DayOrExprOrNone4 = ..., frequency: _NumberOrExprOrNone1 = ..., maturity: _DayOrExprOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def year_fraction(start: t.Untyped, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: t.Untyped, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: t.Untyped, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: t.Untyped, reference_end: object = ..., frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: t.Untyped, frequency: object = ..., maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: t.Untyped, maturity: object = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: object, end: object, convention: object, *, reference_start: object = ..., reference_end: object = ..., frequency: object = ..., maturity: t.Untyped, holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def year_fraction(start: _Day1, end: _Day2, convention: _Name1, *, reference_start: _DayOrNone3 = ..., reference_end: _DayOrNone4 = ..., frequency: _NumberOrNone1 = ..., maturity: _DayOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def year_fraction(start: _DayOrPlain1, end: _DayOrPlain2, convention: _NameOrPlain1, *, reference_start: _DayOrPlainOrNone3 = ..., reference_end: _DayOrPlainOrNone4 = ..., frequency: _NumberOrPlainOrNone1 = ..., maturity: _DayOrPlainOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def year_fraction(start: _DayOrDaskSeries1, end: _DayOrDaskSeries2, convention: _NameOrDaskSeries1, *, reference_start: _DayOrDaskSeriesOrNone3 = ..., reference_end: _DayOrDaskSeriesOrNone4 = ..., frequency: _NumberOrDaskSeriesOrNone1 = ..., maturity: _DayOrDaskSeriesOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def year_fraction(start: _DayOrUpToDaskArray1, end: _DayOrUpToDaskArray2, convention: _NameOrUpToDaskArray1, *, reference_start: _DayOrUpToDaskArrayOrNone3 = ..., reference_end: _DayOrUpToDaskArrayOrNone4 = ..., frequency: _NumberOrUpToDaskArrayOrNone1 = ..., maturity: _DayOrUpToDaskArrayOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def year_fraction(start: _DayOrUpToArrow1, end: _DayOrUpToArrow2, convention: _NameOrUpToArrow1, *, reference_start: _DayOrUpToArrowOrNone3 = ..., reference_end: _DayOrUpToArrowOrNone4 = ..., frequency: _NumberOrUpToArrowOrNone1 = ..., maturity: _DayOrUpToArrowOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def year_fraction(start: _DayOrUpToPolars1, end: _DayOrUpToPolars2, convention: _NameOrUpToPolars1, *, reference_start: _DayOrUpToPolarsOrNone3 = ..., reference_end: _DayOrUpToPolarsOrNone4 = ..., frequency: _NumberOrUpToPolarsOrNone1 = ..., maturity: _DayOrUpToPolarsOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def year_fraction(start: _DayOrUpToIndex1, end: _DayOrUpToIndex2, convention: _NameOrUpToIndex1, *, reference_start: _DayOrUpToIndexOrNone3 = ..., reference_end: _DayOrUpToIndexOrNone4 = ..., frequency: _NumberOrUpToIndexOrNone1 = ..., maturity: _DayOrUpToIndexOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def year_fraction(start: _DayOrUpToSeries1, end: _DayOrUpToSeries2, convention: _NameOrUpToSeries1, *, reference_start: _DayOrUpToSeriesOrNone3 = ..., reference_end: _DayOrUpToSeriesOrNone4 = ..., frequency: _NumberOrUpToSeriesOrNone1 = ..., maturity: _DayOrUpToSeriesOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def year_fraction(start: _DayOrExpr1, end: _DayOrExpr2, convention: _NameOrExpr1, *, reference_start: _DayOrExprOrNone3 = ..., reference_end: _DayOrExprOrNone4 = ..., frequency: _NumberOrExprOrNone1 = ..., maturity: _DayOrExprOrNone5 = ..., holidays: t.Holidays | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...
