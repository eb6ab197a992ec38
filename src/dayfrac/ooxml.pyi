# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t

__all__ = ['yearfrac']

_Day1 = TypeVar("_Day1", bound=t.Day)
_Day2 = TypeVar("_Day2", bound=t.Day)
_DayDaskSeries1 = TypeVar("_DayDaskSeries1", bound=t.Day | t.DaskSeries)
_DayDaskSeries2 = TypeVar("_DayDaskSeries2", bound=t.Day | t.DaskSeries)
_DayExpr1 = TypeVar("_DayExpr1", bound=t.Day | t.Expr)
_DayExpr2 = TypeVar("_DayExpr2", bound=t.Day | t.Expr)
_DayNamed1 = TypeVar("_DayNamed1", bound=t.Day | t.Named)
_DayNamed2 = TypeVar("_DayNamed2", bound=t.Day | t.Named)
_DayPlain1 = TypeVar("_DayPlain1", bound=t.Day | t.Plain)
_DayPlain2 = TypeVar("_DayPlain2", bound=t.Day | t.Plain)
_DaySpark1 = TypeVar("_DaySpark1", bound=t.Day | t.Spark)
_DaySpark2 = TypeVar("_DaySpark2", bound=t.Day | t.Spark)
_DayUpToArrow1 = TypeVar("_DayUpToArrow1", bound=t.Day | t.UpToArrow)
_DayUpToArrow2 = TypeVar("_DayUpToArrow2", bound=t.Day | t.UpToArrow)
_DayUpToDaskArray1 = TypeVar("_DayUpToDaskArray1", bound=t.Day | t.UpToDaskArray)
_DayUpToDaskArray2 = TypeVar("_DayUpToDaskArray2", bound=t.Day | t.UpToDaskArray)
_DayUpToIndex1 = TypeVar("_DayUpToIndex1", bound=t.Day | t.UpToIndex)
_DayUpToIndex2 = TypeVar("_DayUpToIndex2", bound=t.Day | t.UpToIndex)
_DayUpToPolars1 = TypeVar("_DayUpToPolars1", bound=t.Day | t.UpToPolars)
_DayUpToPolars2 = TypeVar("_DayUpToPolars2", bound=t.Day | t.UpToPolars)
_DayUpToSeries1 = TypeVar("_DayUpToSeries1", bound=t.Day | t.UpToSeries)
_DayUpToSeries2 = TypeVar("_DayUpToSeries2", bound=t.Day | t.UpToSeries)
_NameDaskSeriesNone1 = TypeVar("_NameDaskSeriesNone1", bound=t.Name | t.DaskSeries | None)
_NameExprNone1 = TypeVar("_NameExprNone1", bound=t.Name | t.Expr | None)
_NameNamedNone1 = TypeVar("_NameNamedNone1", bound=t.Name | t.Named | None)
_NameNone1 = TypeVar("_NameNone1", bound=t.Name | None)
_NamePlainNone1 = TypeVar("_NamePlainNone1", bound=t.Name | t.Plain | None)
_NameSparkNone1 = TypeVar("_NameSparkNone1", bound=t.Name | t.Spark | None)
_NameUpToArrowNone1 = TypeVar("_NameUpToArrowNone1", bound=t.Name | t.UpToArrow | None)
_NameUpToDaskArrayNone1 = TypeVar("_NameUpToDaskArrayNone1", bound=t.Name | t.UpToDaskArray | None)
_NameUpToIndexNone1 = TypeVar("_NameUpToIndexNone1", bound=t.Name | t.UpToIndex | None)
_NameUpToPolarsNone1 = TypeVar("_NameUpToPolarsNone1", bound=t.Name | t.UpToPolars | None)
_NameUpToSeriesNone1 = TypeVar("_NameUpToSeriesNone1", bound=t.Name | t.UpToSeries | None)
_Number1 = TypeVar("_Number1", bound=t.Number)
_NumberDaskSeries1 = TypeVar("_NumberDaskSeries1", bound=t.Number | t.DaskSeries)
_NumberExpr1 = TypeVar("_NumberExpr1", bound=t.Number | t.Expr)
_NumberNamed1 = TypeVar("_NumberNamed1", bound=t.Number | t.Named)
_NumberPlain1 = TypeVar("_NumberPlain1", bound=t.Number | t.Plain)
_NumberSpark1 = TypeVar("_NumberSpark1", bound=t.Number | t.Spark)
_NumberUpToArrow1 = TypeVar("_NumberUpToArrow1", bound=t.Number | t.UpToArrow)
_NumberUpToDaskArray1 = TypeVar("_NumberUpToDaskArray1", bound=t.Number | t.UpToDaskArray)
_NumberUpToIndex1 = TypeVar("_NumberUpToIndex1", bound=t.Number | t.UpToIndex)
_NumberUpToPolars1 = TypeVar("_NumberUpToPolars1", bound=t.Number | t.UpToPolars)
_NumberUpToSeries1 = TypeVar("_NumberUpToSeries1", bound=t.Number | t.UpToSeries)

@overload
def yearfrac(start_date: t.Untyped, end_date: object, basis: object = ..., *, reading: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return YEARFRAC as the 2008 OOXML draft defines it, which differs from Excel.

    The draft contradicts itself about the length of a year on basis 1, so on that basis
    you must choose an interpretation with ``reading``. The other bases ignore
    ``reading``.

    Parameters
    ----------
    start_date : date
        The start date. A date, an Excel serial, or unambiguous text.
    end_date : date
        The end date. A date, an Excel serial, or unambiguous text.
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
    reading : str, optional
        How to measure the length of a year. It is required on basis 1. One of 'leap-
        day' (366 days if a 29 February lies in the range, else 365), 'average' (the
        mean length of the calendar years touched) or 'combined' (that mean, where a
        year has 366 days only if its 29 February lies in the range).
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
    >>> yearfrac("2000-01-01", "2000-01-31") == 29 / 360
    True
    >>> yearfrac("2000-01-01", "2001-01-01", 1, reading="average") == 366 / 365.5
    True
    """
@overload
def yearfrac(start_date: object, end_date: t.Untyped, basis: object = ..., *, reading: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: object, end_date: object, basis: t.Untyped, *, reading: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: object, end_date: object, basis: object = ..., *, reading: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: _Day1, end_date: _Day2, basis: _Number1 = ..., *, reading: _NameNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def yearfrac(start_date: _DayPlain1, end_date: _DayPlain2, basis: _NumberPlain1 = ..., *, reading: _NamePlainNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def yearfrac(start_date: _DayNamed1, end_date: _DayNamed2, basis: _NumberNamed1 = ..., *, reading: _NameNamedNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def yearfrac(start_date: _DayDaskSeries1, end_date: _DayDaskSeries2, basis: _NumberDaskSeries1 = ..., *, reading: _NameDaskSeriesNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def yearfrac(start_date: _DayUpToDaskArray1, end_date: _DayUpToDaskArray2, basis: _NumberUpToDaskArray1 = ..., *, reading: _NameUpToDaskArrayNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def yearfrac(start_date: _DayUpToArrow1, end_date: _DayUpToArrow2, basis: _NumberUpToArrow1 = ..., *, reading: _NameUpToArrowNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def yearfrac(start_date: _DayUpToPolars1, end_date: _DayUpToPolars2, basis: _NumberUpToPolars1 = ..., *, reading: _NameUpToPolarsNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def yearfrac(start_date: _DayUpToIndex1, end_date: _DayUpToIndex2, basis: _NumberUpToIndex1 = ..., *, reading: _NameUpToIndexNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def yearfrac(start_date: _DayUpToSeries1, end_date: _DayUpToSeries2, basis: _NumberUpToSeries1 = ..., *, reading: _NameUpToSeriesNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def yearfrac(start_date: _DaySpark1, end_date: _DaySpark2, basis: _NumberSpark1 = ..., *, reading: _NameSparkNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def yearfrac(start_date: _DayExpr1, end_date: _DayExpr2, basis: _NumberExpr1 = ..., *, reading: _NameExprNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...
