# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t

__all__ = ['yearfrac']

_Day1 = TypeVar("_Day1", bound=t.Day)
_Day2 = TypeVar("_Day2", bound=t.Day)
_DayOrDaskSeries1 = TypeVar("_DayOrDaskSeries1", bound=t.Day | t.DaskSeries)
_DayOrDaskSeries2 = TypeVar("_DayOrDaskSeries2", bound=t.Day | t.DaskSeries)
_DayOrExpr1 = TypeVar("_DayOrExpr1", bound=t.Day | t.Expr)
_DayOrExpr2 = TypeVar("_DayOrExpr2", bound=t.Day | t.Expr)
_DayOrNamed1 = TypeVar("_DayOrNamed1", bound=t.Day | t.Named)
_DayOrNamed2 = TypeVar("_DayOrNamed2", bound=t.Day | t.Named)
_DayOrPlain1 = TypeVar("_DayOrPlain1", bound=t.Day | t.Plain)
_DayOrPlain2 = TypeVar("_DayOrPlain2", bound=t.Day | t.Plain)
_DayOrSpark1 = TypeVar("_DayOrSpark1", bound=t.Day | t.Spark)
_DayOrSpark2 = TypeVar("_DayOrSpark2", bound=t.Day | t.Spark)
_DayOrUpToArrow1 = TypeVar("_DayOrUpToArrow1", bound=t.Day | t.UpToArrow)
_DayOrUpToArrow2 = TypeVar("_DayOrUpToArrow2", bound=t.Day | t.UpToArrow)
_DayOrUpToDaskArray1 = TypeVar("_DayOrUpToDaskArray1", bound=t.Day | t.UpToDaskArray)
_DayOrUpToDaskArray2 = TypeVar("_DayOrUpToDaskArray2", bound=t.Day | t.UpToDaskArray)
_DayOrUpToIndex1 = TypeVar("_DayOrUpToIndex1", bound=t.Day | t.UpToIndex)
_DayOrUpToIndex2 = TypeVar("_DayOrUpToIndex2", bound=t.Day | t.UpToIndex)
_DayOrUpToPolars1 = TypeVar("_DayOrUpToPolars1", bound=t.Day | t.UpToPolars)
_DayOrUpToPolars2 = TypeVar("_DayOrUpToPolars2", bound=t.Day | t.UpToPolars)
_DayOrUpToSeries1 = TypeVar("_DayOrUpToSeries1", bound=t.Day | t.UpToSeries)
_DayOrUpToSeries2 = TypeVar("_DayOrUpToSeries2", bound=t.Day | t.UpToSeries)
_NameOrDaskSeriesOrNone1 = TypeVar("_NameOrDaskSeriesOrNone1", bound=t.Name | t.DaskSeries | None)
_NameOrExprOrNone1 = TypeVar("_NameOrExprOrNone1", bound=t.Name | t.Expr | None)
_NameOrNamedOrNone1 = TypeVar("_NameOrNamedOrNone1", bound=t.Name | t.Named | None)
_NameOrNone1 = TypeVar("_NameOrNone1", bound=t.Name | None)
_NameOrPlainOrNone1 = TypeVar("_NameOrPlainOrNone1", bound=t.Name | t.Plain | None)
_NameOrSparkOrNone1 = TypeVar("_NameOrSparkOrNone1", bound=t.Name | t.Spark | None)
_NameOrUpToArrowOrNone1 = TypeVar("_NameOrUpToArrowOrNone1", bound=t.Name | t.UpToArrow | None)
_NameOrUpToDaskArrayOrNone1 = TypeVar("_NameOrUpToDaskArrayOrNone1", bound=t.Name | t.UpToDaskArray | None)
_NameOrUpToIndexOrNone1 = TypeVar("_NameOrUpToIndexOrNone1", bound=t.Name | t.UpToIndex | None)
_NameOrUpToPolarsOrNone1 = TypeVar("_NameOrUpToPolarsOrNone1", bound=t.Name | t.UpToPolars | None)
_NameOrUpToSeriesOrNone1 = TypeVar("_NameOrUpToSeriesOrNone1", bound=t.Name | t.UpToSeries | None)
_Number1 = TypeVar("_Number1", bound=t.Number)
_NumberOrDaskSeries1 = TypeVar("_NumberOrDaskSeries1", bound=t.Number | t.DaskSeries)
_NumberOrExpr1 = TypeVar("_NumberOrExpr1", bound=t.Number | t.Expr)
_NumberOrNamed1 = TypeVar("_NumberOrNamed1", bound=t.Number | t.Named)
_NumberOrPlain1 = TypeVar("_NumberOrPlain1", bound=t.Number | t.Plain)
_NumberOrSpark1 = TypeVar("_NumberOrSpark1", bound=t.Number | t.Spark)
_NumberOrUpToArrow1 = TypeVar("_NumberOrUpToArrow1", bound=t.Number | t.UpToArrow)
_NumberOrUpToDaskArray1 = TypeVar("_NumberOrUpToDaskArray1", bound=t.Number | t.UpToDaskArray)
_NumberOrUpToIndex1 = TypeVar("_NumberOrUpToIndex1", bound=t.Number | t.UpToIndex)
_NumberOrUpToPolars1 = TypeVar("_NumberOrUpToPolars1", bound=t.Number | t.UpToPolars)
_NumberOrUpToSeries1 = TypeVar("_NumberOrUpToSeries1", bound=t.Number | t.UpToSeries)

@overload
def yearfrac(start_date: t.Untyped, end_date: object, basis: object = ..., *, reading: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: object, end_date: t.Untyped, basis: object = ..., *, reading: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: object, end_date: object, basis: t.Untyped, *, reading: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: object, end_date: object, basis: object = ..., *, reading: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: _Day1, end_date: _Day2, basis: _Number1 = ..., *, reading: _NameOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def yearfrac(start_date: _DayOrPlain1, end_date: _DayOrPlain2, basis: _NumberOrPlain1 = ..., *, reading: _NameOrPlainOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def yearfrac(start_date: _DayOrNamed1, end_date: _DayOrNamed2, basis: _NumberOrNamed1 = ..., *, reading: _NameOrNamedOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def yearfrac(start_date: _DayOrDaskSeries1, end_date: _DayOrDaskSeries2, basis: _NumberOrDaskSeries1 = ..., *, reading: _NameOrDaskSeriesOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def yearfrac(start_date: _DayOrUpToDaskArray1, end_date: _DayOrUpToDaskArray2, basis: _NumberOrUpToDaskArray1 = ..., *, reading: _NameOrUpToDaskArrayOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def yearfrac(start_date: _DayOrUpToArrow1, end_date: _DayOrUpToArrow2, basis: _NumberOrUpToArrow1 = ..., *, reading: _NameOrUpToArrowOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def yearfrac(start_date: _DayOrUpToPolars1, end_date: _DayOrUpToPolars2, basis: _NumberOrUpToPolars1 = ..., *, reading: _NameOrUpToPolarsOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def yearfrac(start_date: _DayOrUpToIndex1, end_date: _DayOrUpToIndex2, basis: _NumberOrUpToIndex1 = ..., *, reading: _NameOrUpToIndexOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def yearfrac(start_date: _DayOrUpToSeries1, end_date: _DayOrUpToSeries2, basis: _NumberOrUpToSeries1 = ..., *, reading: _NameOrUpToSeriesOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def yearfrac(start_date: _DayOrSpark1, end_date: _DayOrSpark2, basis: _NumberOrSpark1 = ..., *, reading: _NameOrSparkOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def yearfrac(start_date: _DayOrExpr1, end_date: _DayOrExpr2, basis: _NumberOrExpr1 = ..., *, reading: _NameOrExprOrNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...
