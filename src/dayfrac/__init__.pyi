# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from collections.abc import Callable
from datetime import date
from typing import Any, Literal, TypeVar, overload

from dayfrac._arguments import types as t
from dayfrac import market as market
from dayfrac import ooxml as ooxml
from dayfrac import reference as reference
from dayfrac import sql as sql
from dayfrac._calendars.calendar import Calendar as Calendar
from dayfrac._arguments.errors import InputError as InputError
from dayfrac._arguments.errors import InputWarning as InputWarning
from dayfrac._arguments.numbers import Basis as Basis
from dayfrac._functions.explain import Explanation as Explanation
from dayfrac._functions.explain import explain as explain

__version__: str
BACKEND: Literal["compiled", "python"]

@overload
def reasons(
    function: Callable[..., Any], /, *args: t.Day | None, **kwargs: t.Day | None
) -> str | None:
    """Return why each row of ``function(*args, **kwargs)`` has no result.

    Parameters
    ----------
    function : callable
        One of dayfrac's calculations, such as ``dayfrac.price``.
    *args
        Its arguments, which may be columns.
    **kwargs
        Its arguments by name.

    Returns
    -------
    str, None or column
        Text, in the kind of column that the function would return. A row that has a
        result is missing there. Any other has the words of its error, or says which
        argument is missing.

    Examples
    --------
    >>> reasons(coupnum, ["2024-01-15", "2031-01-15", None], "2030-01-15", 2).tolist()
    [None, 'settlement 2031-01-15 must be before maturity 2030-01-15',
     'settlement is missing']
    """
@overload
def reasons(
    function: Callable[..., Any], /, *args: object, **kwargs: object
) -> Any: ...

__all__ = ['BACKEND', 'Basis', 'Calendar', 'Explanation', 'InputError', 'InputWarning', 'accrint', 'accrintm', 'accrued', 'amordegrc', 'amorlinc', 'basis0', 'basis1', 'basis2', 'basis3', 'basis4', 'cash_flows', 'coupdaybs', 'coupdays', 'coupdaysnc', 'coupncd', 'coupnum', 'couppcd', 'datedif', 'days360', 'disc', 'duration', 'edate', 'eomonth', 'explain', 'from_serial', 'intrate', 'market', 'mduration', 'networkdays', 'oddfprice', 'oddfyield', 'oddlprice', 'oddlyield', 'ooxml', 'price', 'pricedisc', 'pricemat', 'reasons', 'received', 'reference', 'sql', 'tbilleq', 'tbillprice', 'tbillyield', 'to_number', 'to_serial', 'workday', 'yearfrac', 'yield_', 'yielddisc', 'yieldmat']

_Day1 = TypeVar("_Day1", bound=t.Day)
_Day2 = TypeVar("_Day2", bound=t.Day)
_Day3 = TypeVar("_Day3", bound=t.Day)
_Day4 = TypeVar("_Day4", bound=t.Day)
_DayDaskSeries1 = TypeVar("_DayDaskSeries1", bound=t.Day | t.DaskSeries)
_DayDaskSeries2 = TypeVar("_DayDaskSeries2", bound=t.Day | t.DaskSeries)
_DayDaskSeries3 = TypeVar("_DayDaskSeries3", bound=t.Day | t.DaskSeries)
_DayDaskSeries4 = TypeVar("_DayDaskSeries4", bound=t.Day | t.DaskSeries)
_DayExpr1 = TypeVar("_DayExpr1", bound=t.Day | t.Expr)
_DayExpr2 = TypeVar("_DayExpr2", bound=t.Day | t.Expr)
_DayExpr3 = TypeVar("_DayExpr3", bound=t.Day | t.Expr)
_DayExpr4 = TypeVar("_DayExpr4", bound=t.Day | t.Expr)
_DayNamed1 = TypeVar("_DayNamed1", bound=t.Day | t.Named)
_DayNamed2 = TypeVar("_DayNamed2", bound=t.Day | t.Named)
_DayNamed3 = TypeVar("_DayNamed3", bound=t.Day | t.Named)
_DayNamed4 = TypeVar("_DayNamed4", bound=t.Day | t.Named)
_DayPlain1 = TypeVar("_DayPlain1", bound=t.Day | t.Plain)
_DayPlain2 = TypeVar("_DayPlain2", bound=t.Day | t.Plain)
_DayPlain3 = TypeVar("_DayPlain3", bound=t.Day | t.Plain)
_DayPlain4 = TypeVar("_DayPlain4", bound=t.Day | t.Plain)
_DaySpark1 = TypeVar("_DaySpark1", bound=t.Day | t.Spark)
_DaySpark2 = TypeVar("_DaySpark2", bound=t.Day | t.Spark)
_DaySpark3 = TypeVar("_DaySpark3", bound=t.Day | t.Spark)
_DaySpark4 = TypeVar("_DaySpark4", bound=t.Day | t.Spark)
_DayUpToArrow1 = TypeVar("_DayUpToArrow1", bound=t.Day | t.UpToArrow)
_DayUpToArrow2 = TypeVar("_DayUpToArrow2", bound=t.Day | t.UpToArrow)
_DayUpToArrow3 = TypeVar("_DayUpToArrow3", bound=t.Day | t.UpToArrow)
_DayUpToArrow4 = TypeVar("_DayUpToArrow4", bound=t.Day | t.UpToArrow)
_DayUpToDaskArray1 = TypeVar("_DayUpToDaskArray1", bound=t.Day | t.UpToDaskArray)
_DayUpToDaskArray2 = TypeVar("_DayUpToDaskArray2", bound=t.Day | t.UpToDaskArray)
_DayUpToDaskArray3 = TypeVar("_DayUpToDaskArray3", bound=t.Day | t.UpToDaskArray)
_DayUpToDaskArray4 = TypeVar("_DayUpToDaskArray4", bound=t.Day | t.UpToDaskArray)
_DayUpToIndex1 = TypeVar("_DayUpToIndex1", bound=t.Day | t.UpToIndex)
_DayUpToIndex2 = TypeVar("_DayUpToIndex2", bound=t.Day | t.UpToIndex)
_DayUpToIndex3 = TypeVar("_DayUpToIndex3", bound=t.Day | t.UpToIndex)
_DayUpToIndex4 = TypeVar("_DayUpToIndex4", bound=t.Day | t.UpToIndex)
_DayUpToPolars1 = TypeVar("_DayUpToPolars1", bound=t.Day | t.UpToPolars)
_DayUpToPolars2 = TypeVar("_DayUpToPolars2", bound=t.Day | t.UpToPolars)
_DayUpToPolars3 = TypeVar("_DayUpToPolars3", bound=t.Day | t.UpToPolars)
_DayUpToPolars4 = TypeVar("_DayUpToPolars4", bound=t.Day | t.UpToPolars)
_DayUpToSeries1 = TypeVar("_DayUpToSeries1", bound=t.Day | t.UpToSeries)
_DayUpToSeries2 = TypeVar("_DayUpToSeries2", bound=t.Day | t.UpToSeries)
_DayUpToSeries3 = TypeVar("_DayUpToSeries3", bound=t.Day | t.UpToSeries)
_DayUpToSeries4 = TypeVar("_DayUpToSeries4", bound=t.Day | t.UpToSeries)
_Name1 = TypeVar("_Name1", bound=t.Name)
_NameDaskSeries1 = TypeVar("_NameDaskSeries1", bound=t.Name | t.DaskSeries)
_NameDaskSeriesNone1 = TypeVar("_NameDaskSeriesNone1", bound=t.Name | t.DaskSeries | None)
_NameExpr1 = TypeVar("_NameExpr1", bound=t.Name | t.Expr)
_NameExprNone1 = TypeVar("_NameExprNone1", bound=t.Name | t.Expr | None)
_NameNamed1 = TypeVar("_NameNamed1", bound=t.Name | t.Named)
_NameNamedNone1 = TypeVar("_NameNamedNone1", bound=t.Name | t.Named | None)
_NameNone1 = TypeVar("_NameNone1", bound=t.Name | None)
_NamePlain1 = TypeVar("_NamePlain1", bound=t.Name | t.Plain)
_NamePlainNone1 = TypeVar("_NamePlainNone1", bound=t.Name | t.Plain | None)
_NameSpark1 = TypeVar("_NameSpark1", bound=t.Name | t.Spark)
_NameSparkNone1 = TypeVar("_NameSparkNone1", bound=t.Name | t.Spark | None)
_NameUpToArrow1 = TypeVar("_NameUpToArrow1", bound=t.Name | t.UpToArrow)
_NameUpToArrowNone1 = TypeVar("_NameUpToArrowNone1", bound=t.Name | t.UpToArrow | None)
_NameUpToDaskArray1 = TypeVar("_NameUpToDaskArray1", bound=t.Name | t.UpToDaskArray)
_NameUpToDaskArrayNone1 = TypeVar("_NameUpToDaskArrayNone1", bound=t.Name | t.UpToDaskArray | None)
_NameUpToIndex1 = TypeVar("_NameUpToIndex1", bound=t.Name | t.UpToIndex)
_NameUpToIndexNone1 = TypeVar("_NameUpToIndexNone1", bound=t.Name | t.UpToIndex | None)
_NameUpToPolars1 = TypeVar("_NameUpToPolars1", bound=t.Name | t.UpToPolars)
_NameUpToPolarsNone1 = TypeVar("_NameUpToPolarsNone1", bound=t.Name | t.UpToPolars | None)
_NameUpToSeries1 = TypeVar("_NameUpToSeries1", bound=t.Name | t.UpToSeries)
_NameUpToSeriesNone1 = TypeVar("_NameUpToSeriesNone1", bound=t.Name | t.UpToSeries | None)
_Number1 = TypeVar("_Number1", bound=t.Number)
_Number2 = TypeVar("_Number2", bound=t.Number)
_Number3 = TypeVar("_Number3", bound=t.Number)
_Number4 = TypeVar("_Number4", bound=t.Number)
_Number5 = TypeVar("_Number5", bound=t.Number)
_Number6 = TypeVar("_Number6", bound=t.Number)
_NumberDaskSeries1 = TypeVar("_NumberDaskSeries1", bound=t.Number | t.DaskSeries)
_NumberDaskSeries2 = TypeVar("_NumberDaskSeries2", bound=t.Number | t.DaskSeries)
_NumberDaskSeries3 = TypeVar("_NumberDaskSeries3", bound=t.Number | t.DaskSeries)
_NumberDaskSeries4 = TypeVar("_NumberDaskSeries4", bound=t.Number | t.DaskSeries)
_NumberDaskSeries5 = TypeVar("_NumberDaskSeries5", bound=t.Number | t.DaskSeries)
_NumberDaskSeries6 = TypeVar("_NumberDaskSeries6", bound=t.Number | t.DaskSeries)
_NumberDaskSeriesNone1 = TypeVar("_NumberDaskSeriesNone1", bound=t.Number | t.DaskSeries | None)
_NumberDaskSeriesNone2 = TypeVar("_NumberDaskSeriesNone2", bound=t.Number | t.DaskSeries | None)
_NumberExpr1 = TypeVar("_NumberExpr1", bound=t.Number | t.Expr)
_NumberExpr2 = TypeVar("_NumberExpr2", bound=t.Number | t.Expr)
_NumberExpr3 = TypeVar("_NumberExpr3", bound=t.Number | t.Expr)
_NumberExpr4 = TypeVar("_NumberExpr4", bound=t.Number | t.Expr)
_NumberExpr5 = TypeVar("_NumberExpr5", bound=t.Number | t.Expr)
_NumberExpr6 = TypeVar("_NumberExpr6", bound=t.Number | t.Expr)
_NumberExprNone1 = TypeVar("_NumberExprNone1", bound=t.Number | t.Expr | None)
_NumberExprNone2 = TypeVar("_NumberExprNone2", bound=t.Number | t.Expr | None)
_NumberNamed1 = TypeVar("_NumberNamed1", bound=t.Number | t.Named)
_NumberNamed2 = TypeVar("_NumberNamed2", bound=t.Number | t.Named)
_NumberNamed3 = TypeVar("_NumberNamed3", bound=t.Number | t.Named)
_NumberNamed4 = TypeVar("_NumberNamed4", bound=t.Number | t.Named)
_NumberNamed5 = TypeVar("_NumberNamed5", bound=t.Number | t.Named)
_NumberNamed6 = TypeVar("_NumberNamed6", bound=t.Number | t.Named)
_NumberNamedNone1 = TypeVar("_NumberNamedNone1", bound=t.Number | t.Named | None)
_NumberNamedNone2 = TypeVar("_NumberNamedNone2", bound=t.Number | t.Named | None)
_NumberNone1 = TypeVar("_NumberNone1", bound=t.Number | None)
_NumberNone2 = TypeVar("_NumberNone2", bound=t.Number | None)
_NumberPlain1 = TypeVar("_NumberPlain1", bound=t.Number | t.Plain)
_NumberPlain2 = TypeVar("_NumberPlain2", bound=t.Number | t.Plain)
_NumberPlain3 = TypeVar("_NumberPlain3", bound=t.Number | t.Plain)
_NumberPlain4 = TypeVar("_NumberPlain4", bound=t.Number | t.Plain)
_NumberPlain5 = TypeVar("_NumberPlain5", bound=t.Number | t.Plain)
_NumberPlain6 = TypeVar("_NumberPlain6", bound=t.Number | t.Plain)
_NumberPlainNone1 = TypeVar("_NumberPlainNone1", bound=t.Number | t.Plain | None)
_NumberPlainNone2 = TypeVar("_NumberPlainNone2", bound=t.Number | t.Plain | None)
_NumberSpark1 = TypeVar("_NumberSpark1", bound=t.Number | t.Spark)
_NumberSpark2 = TypeVar("_NumberSpark2", bound=t.Number | t.Spark)
_NumberSpark3 = TypeVar("_NumberSpark3", bound=t.Number | t.Spark)
_NumberSpark4 = TypeVar("_NumberSpark4", bound=t.Number | t.Spark)
_NumberSpark5 = TypeVar("_NumberSpark5", bound=t.Number | t.Spark)
_NumberSpark6 = TypeVar("_NumberSpark6", bound=t.Number | t.Spark)
_NumberSparkNone1 = TypeVar("_NumberSparkNone1", bound=t.Number | t.Spark | None)
_NumberSparkNone2 = TypeVar("_NumberSparkNone2", bound=t.Number | t.Spark | None)
_NumberUpToArrow1 = TypeVar("_NumberUpToArrow1", bound=t.Number | t.UpToArrow)
_NumberUpToArrow2 = TypeVar("_NumberUpToArrow2", bound=t.Number | t.UpToArrow)
_NumberUpToArrow3 = TypeVar("_NumberUpToArrow3", bound=t.Number | t.UpToArrow)
_NumberUpToArrow4 = TypeVar("_NumberUpToArrow4", bound=t.Number | t.UpToArrow)
_NumberUpToArrow5 = TypeVar("_NumberUpToArrow5", bound=t.Number | t.UpToArrow)
_NumberUpToArrow6 = TypeVar("_NumberUpToArrow6", bound=t.Number | t.UpToArrow)
_NumberUpToArrowNone1 = TypeVar("_NumberUpToArrowNone1", bound=t.Number | t.UpToArrow | None)
_NumberUpToArrowNone2 = TypeVar("_NumberUpToArrowNone2", bound=t.Number | t.UpToArrow | None)
_NumberUpToDaskArray1 = TypeVar("_NumberUpToDaskArray1", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArray2 = TypeVar("_NumberUpToDaskArray2", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArray3 = TypeVar("_NumberUpToDaskArray3", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArray4 = TypeVar("_NumberUpToDaskArray4", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArray5 = TypeVar("_NumberUpToDaskArray5", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArray6 = TypeVar("_NumberUpToDaskArray6", bound=t.Number | t.UpToDaskArray)
_NumberUpToDaskArrayNone1 = TypeVar("_NumberUpToDaskArrayNone1", bound=t.Number | t.UpToDaskArray | None)
_NumberUpToDaskArrayNone2 = TypeVar("_NumberUpToDaskArrayNone2", bound=t.Number | t.UpToDaskArray | None)
_NumberUpToIndex1 = TypeVar("_NumberUpToIndex1", bound=t.Number | t.UpToIndex)
_NumberUpToIndex2 = TypeVar("_NumberUpToIndex2", bound=t.Number | t.UpToIndex)
_NumberUpToIndex3 = TypeVar("_NumberUpToIndex3", bound=t.Number | t.UpToIndex)
_NumberUpToIndex4 = TypeVar("_NumberUpToIndex4", bound=t.Number | t.UpToIndex)
_NumberUpToIndex5 = TypeVar("_NumberUpToIndex5", bound=t.Number | t.UpToIndex)
_NumberUpToIndex6 = TypeVar("_NumberUpToIndex6", bound=t.Number | t.UpToIndex)
_NumberUpToIndexNone1 = TypeVar("_NumberUpToIndexNone1", bound=t.Number | t.UpToIndex | None)
_NumberUpToIndexNone2 = TypeVar("_NumberUpToIndexNone2", bound=t.Number | t.UpToIndex | None)
_NumberUpToPolars1 = TypeVar("_NumberUpToPolars1", bound=t.Number | t.UpToPolars)
_NumberUpToPolars2 = TypeVar("_NumberUpToPolars2", bound=t.Number | t.UpToPolars)
_NumberUpToPolars3 = TypeVar("_NumberUpToPolars3", bound=t.Number | t.UpToPolars)
_NumberUpToPolars4 = TypeVar("_NumberUpToPolars4", bound=t.Number | t.UpToPolars)
_NumberUpToPolars5 = TypeVar("_NumberUpToPolars5", bound=t.Number | t.UpToPolars)
_NumberUpToPolars6 = TypeVar("_NumberUpToPolars6", bound=t.Number | t.UpToPolars)
_NumberUpToPolarsNone1 = TypeVar("_NumberUpToPolarsNone1", bound=t.Number | t.UpToPolars | None)
_NumberUpToPolarsNone2 = TypeVar("_NumberUpToPolarsNone2", bound=t.Number | t.UpToPolars | None)
_NumberUpToSeries1 = TypeVar("_NumberUpToSeries1", bound=t.Number | t.UpToSeries)
_NumberUpToSeries2 = TypeVar("_NumberUpToSeries2", bound=t.Number | t.UpToSeries)
_NumberUpToSeries3 = TypeVar("_NumberUpToSeries3", bound=t.Number | t.UpToSeries)
_NumberUpToSeries4 = TypeVar("_NumberUpToSeries4", bound=t.Number | t.UpToSeries)
_NumberUpToSeries5 = TypeVar("_NumberUpToSeries5", bound=t.Number | t.UpToSeries)
_NumberUpToSeries6 = TypeVar("_NumberUpToSeries6", bound=t.Number | t.UpToSeries)
_NumberUpToSeriesNone1 = TypeVar("_NumberUpToSeriesNone1", bound=t.Number | t.UpToSeries | None)
_NumberUpToSeriesNone2 = TypeVar("_NumberUpToSeriesNone2", bound=t.Number | t.UpToSeries | None)
_SureDay1 = TypeVar("_SureDay1", bound=t.SureDay)
_SureDay2 = TypeVar("_SureDay2", bound=t.SureDay)
_SureName1 = TypeVar("_SureName1", bound=t.SureName)
_SureNameNone1 = TypeVar("_SureNameNone1", bound=t.SureName | None)
_SureNumber1 = TypeVar("_SureNumber1", bound=t.SureNumber)
_SureNumber2 = TypeVar("_SureNumber2", bound=t.SureNumber)
_SureNumberNone1 = TypeVar("_SureNumberNone1", bound=t.SureNumber | None)
_SureNumberNone2 = TypeVar("_SureNumberNone2", bound=t.SureNumber | None)

@overload
def accrint(issue: t.Untyped, first_interest: object, settlement: object, rate: object, par: object, frequency: object, basis: object = ..., calc_method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the interest accrued from issue to settlement, as Excel's ACCRINT does.

    For the interest since the last coupon, which ``price`` subtracts, use ``accrued``.

    Excel's faults are reproduced. A false ``calc_method`` does not accrue from
    ``first_interest``, as Excel's help says: it drops the whole periods that end a
    period or more before that date, and the result can be negative. The last broken
    period is measured against the period that ends on ``first_interest``.

    Parameters
    ----------
    issue : date
        The day from which interest first accrues. A date, an Excel serial, or text that
        can mean one day only.
    first_interest : date
        The first coupon date. A date, an Excel serial, or text that can mean one day
        only.
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    par : float
        The face value.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    calc_method : bool, default True
        True accrues from issue. See above for false.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> accrint("2018-08-15", "2019-02-15", "2019-02-15", 0.02125, 100, 2, 1)
    1.0625
    """
@overload
def accrint(issue: object, first_interest: t.Untyped, settlement: object, rate: object, par: object, frequency: object, basis: object = ..., calc_method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrint(issue: object, first_interest: object, settlement: t.Untyped, rate: object, par: object, frequency: object, basis: object = ..., calc_method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrint(issue: object, first_interest: object, settlement: object, rate: t.Untyped, par: object, frequency: object, basis: object = ..., calc_method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrint(issue: object, first_interest: object, settlement: object, rate: object, par: t.Untyped, frequency: object, basis: object = ..., calc_method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrint(issue: object, first_interest: object, settlement: object, rate: object, par: object, frequency: t.Untyped, basis: object = ..., calc_method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrint(issue: object, first_interest: object, settlement: object, rate: object, par: object, frequency: object, basis: t.Untyped, calc_method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrint(issue: object, first_interest: object, settlement: object, rate: object, par: object, frequency: object, basis: object, calc_method: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrint(issue: _Day1, first_interest: _Day2, settlement: _Day3, rate: _Number1, par: _Number2, frequency: _Number3, basis: _Number4 = ..., calc_method: _Number5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def accrint(issue: _DayPlain1, first_interest: _DayPlain2, settlement: _DayPlain3, rate: _NumberPlain1, par: _NumberPlain2, frequency: _NumberPlain3, basis: _NumberPlain4 = ..., calc_method: _NumberPlain5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def accrint(issue: _DayNamed1, first_interest: _DayNamed2, settlement: _DayNamed3, rate: _NumberNamed1, par: _NumberNamed2, frequency: _NumberNamed3, basis: _NumberNamed4 = ..., calc_method: _NumberNamed5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def accrint(issue: _DayDaskSeries1, first_interest: _DayDaskSeries2, settlement: _DayDaskSeries3, rate: _NumberDaskSeries1, par: _NumberDaskSeries2, frequency: _NumberDaskSeries3, basis: _NumberDaskSeries4 = ..., calc_method: _NumberDaskSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def accrint(issue: _DayUpToDaskArray1, first_interest: _DayUpToDaskArray2, settlement: _DayUpToDaskArray3, rate: _NumberUpToDaskArray1, par: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, basis: _NumberUpToDaskArray4 = ..., calc_method: _NumberUpToDaskArray5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def accrint(issue: _DayUpToArrow1, first_interest: _DayUpToArrow2, settlement: _DayUpToArrow3, rate: _NumberUpToArrow1, par: _NumberUpToArrow2, frequency: _NumberUpToArrow3, basis: _NumberUpToArrow4 = ..., calc_method: _NumberUpToArrow5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def accrint(issue: _DayUpToPolars1, first_interest: _DayUpToPolars2, settlement: _DayUpToPolars3, rate: _NumberUpToPolars1, par: _NumberUpToPolars2, frequency: _NumberUpToPolars3, basis: _NumberUpToPolars4 = ..., calc_method: _NumberUpToPolars5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def accrint(issue: _DayUpToIndex1, first_interest: _DayUpToIndex2, settlement: _DayUpToIndex3, rate: _NumberUpToIndex1, par: _NumberUpToIndex2, frequency: _NumberUpToIndex3, basis: _NumberUpToIndex4 = ..., calc_method: _NumberUpToIndex5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def accrint(issue: _DayUpToSeries1, first_interest: _DayUpToSeries2, settlement: _DayUpToSeries3, rate: _NumberUpToSeries1, par: _NumberUpToSeries2, frequency: _NumberUpToSeries3, basis: _NumberUpToSeries4 = ..., calc_method: _NumberUpToSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def accrint(issue: _DaySpark1, first_interest: _DaySpark2, settlement: _DaySpark3, rate: _NumberSpark1, par: _NumberSpark2, frequency: _NumberSpark3, basis: _NumberSpark4 = ..., calc_method: _NumberSpark5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def accrint(issue: _DayExpr1, first_interest: _DayExpr2, settlement: _DayExpr3, rate: _NumberExpr1, par: _NumberExpr2, frequency: _NumberExpr3, basis: _NumberExpr4 = ..., calc_method: _NumberExpr5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def accrintm(issue: t.Untyped, settlement: object, rate: object, par: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the interest due on a security at maturity, as Excel's ACCRINTM does.

    The term is ``yearfrac(issue, settlement, basis)``, with its faults.

    Parameters
    ----------
    issue : date
        The day from which interest first accrues. A date, an Excel serial, or text that
        can mean one day only.
    settlement : date
        The day to which interest accrues, usually maturity. A date, an Excel serial, or
        text that can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    par : float
        The face value.
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> accrintm("2024-01-15", "2024-07-15", 0.05, 1000)
    25.0
    """
@overload
def accrintm(issue: object, settlement: t.Untyped, rate: object, par: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrintm(issue: object, settlement: object, rate: t.Untyped, par: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrintm(issue: object, settlement: object, rate: object, par: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrintm(issue: object, settlement: object, rate: object, par: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrintm(issue: _Day1, settlement: _Day2, rate: _Number1, par: _Number2, basis: _Number3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def accrintm(issue: _DayPlain1, settlement: _DayPlain2, rate: _NumberPlain1, par: _NumberPlain2, basis: _NumberPlain3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def accrintm(issue: _DayNamed1, settlement: _DayNamed2, rate: _NumberNamed1, par: _NumberNamed2, basis: _NumberNamed3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def accrintm(issue: _DayDaskSeries1, settlement: _DayDaskSeries2, rate: _NumberDaskSeries1, par: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def accrintm(issue: _DayUpToDaskArray1, settlement: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, par: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def accrintm(issue: _DayUpToArrow1, settlement: _DayUpToArrow2, rate: _NumberUpToArrow1, par: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def accrintm(issue: _DayUpToPolars1, settlement: _DayUpToPolars2, rate: _NumberUpToPolars1, par: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def accrintm(issue: _DayUpToIndex1, settlement: _DayUpToIndex2, rate: _NumberUpToIndex1, par: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def accrintm(issue: _DayUpToSeries1, settlement: _DayUpToSeries2, rate: _NumberUpToSeries1, par: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def accrintm(issue: _DaySpark1, settlement: _DaySpark2, rate: _NumberSpark1, par: _NumberSpark2, basis: _NumberSpark3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def accrintm(issue: _DayExpr1, settlement: _DayExpr2, rate: _NumberExpr1, par: _NumberExpr2, basis: _NumberExpr3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def accrued(settlement: t.Untyped, maturity: object, rate: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the accrued interest per 100 that Excel's PRICE subtracts.

    So ``price + accrued`` is the dirty price. Excel has no such function: ACCRINT
    accrues from issue, and COUPDAYS on basis 1 may measure another period.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(accrued("2024-08-13", "2027-08-31", 0.04125, 2, 1), 6)
    1.860734
    """
@overload
def accrued(settlement: object, maturity: t.Untyped, rate: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: object, maturity: object, rate: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def accrued(settlement: _Day1, maturity: _Day2, rate: _Number1, frequency: _Number2, basis: _Number3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def accrued(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, frequency: _NumberPlain2, basis: _NumberPlain3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def accrued(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, frequency: _NumberNamed2, basis: _NumberNamed3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def accrued(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, frequency: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def accrued(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, frequency: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def accrued(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, frequency: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def accrued(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, frequency: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def accrued(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, frequency: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def accrued(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, frequency: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def accrued(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, frequency: _NumberSpark2, basis: _NumberSpark3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def accrued(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, frequency: _NumberExpr2, basis: _NumberExpr3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def amordegrc(cost: t.Untyped, date_purchased: object, first_period: object, salvage: object, period: object, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return one period's declining-balance depreciation, as Excel's AMORDEGRC does.

    The result is rounded to a whole number. Period 0 runs from the purchase to
    ``first_period``. Basis 2, and a rate of 0.5 or more, are refused.

    Excel's faults are reproduced: a charge can carry the book value below
    ``salvage``, and a period between 0 and 1 gives 0.

    Parameters
    ----------
    cost : float
        What the asset cost.
    date_purchased : date
        The day on which the asset was bought. A date, an Excel serial, or text that can
        mean one day only.
    first_period : date
        The end of period 0. A date, an Excel serial, or text that can mean one day
        only.
    salvage : float
        What the asset is worth at the end of its life.
    period : float
        The period to charge, from 0.
    rate : float
        The rate of depreciation. An annual fraction, such as 0.05 or "5%".
    basis : int, default 0
        How days are counted; any but 2. 0 is US 30/360, 1 actual/actual, 2 actual/360,
        3 actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> amordegrc(2400, "2008-08-19", "2008-12-31", 300, 1, 0.15, 1)
    776.0
    """
@overload
def amordegrc(cost: object, date_purchased: t.Untyped, first_period: object, salvage: object, period: object, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amordegrc(cost: object, date_purchased: object, first_period: t.Untyped, salvage: object, period: object, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amordegrc(cost: object, date_purchased: object, first_period: object, salvage: t.Untyped, period: object, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amordegrc(cost: object, date_purchased: object, first_period: object, salvage: object, period: t.Untyped, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amordegrc(cost: object, date_purchased: object, first_period: object, salvage: object, period: object, rate: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amordegrc(cost: object, date_purchased: object, first_period: object, salvage: object, period: object, rate: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amordegrc(cost: _Number1, date_purchased: _Day1, first_period: _Day2, salvage: _Number2, period: _Number3, rate: _Number4, basis: _Number5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def amordegrc(cost: _NumberPlain1, date_purchased: _DayPlain1, first_period: _DayPlain2, salvage: _NumberPlain2, period: _NumberPlain3, rate: _NumberPlain4, basis: _NumberPlain5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def amordegrc(cost: _NumberNamed1, date_purchased: _DayNamed1, first_period: _DayNamed2, salvage: _NumberNamed2, period: _NumberNamed3, rate: _NumberNamed4, basis: _NumberNamed5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def amordegrc(cost: _NumberDaskSeries1, date_purchased: _DayDaskSeries1, first_period: _DayDaskSeries2, salvage: _NumberDaskSeries2, period: _NumberDaskSeries3, rate: _NumberDaskSeries4, basis: _NumberDaskSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def amordegrc(cost: _NumberUpToDaskArray1, date_purchased: _DayUpToDaskArray1, first_period: _DayUpToDaskArray2, salvage: _NumberUpToDaskArray2, period: _NumberUpToDaskArray3, rate: _NumberUpToDaskArray4, basis: _NumberUpToDaskArray5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def amordegrc(cost: _NumberUpToArrow1, date_purchased: _DayUpToArrow1, first_period: _DayUpToArrow2, salvage: _NumberUpToArrow2, period: _NumberUpToArrow3, rate: _NumberUpToArrow4, basis: _NumberUpToArrow5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def amordegrc(cost: _NumberUpToPolars1, date_purchased: _DayUpToPolars1, first_period: _DayUpToPolars2, salvage: _NumberUpToPolars2, period: _NumberUpToPolars3, rate: _NumberUpToPolars4, basis: _NumberUpToPolars5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def amordegrc(cost: _NumberUpToIndex1, date_purchased: _DayUpToIndex1, first_period: _DayUpToIndex2, salvage: _NumberUpToIndex2, period: _NumberUpToIndex3, rate: _NumberUpToIndex4, basis: _NumberUpToIndex5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def amordegrc(cost: _NumberUpToSeries1, date_purchased: _DayUpToSeries1, first_period: _DayUpToSeries2, salvage: _NumberUpToSeries2, period: _NumberUpToSeries3, rate: _NumberUpToSeries4, basis: _NumberUpToSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def amordegrc(cost: _NumberSpark1, date_purchased: _DaySpark1, first_period: _DaySpark2, salvage: _NumberSpark2, period: _NumberSpark3, rate: _NumberSpark4, basis: _NumberSpark5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def amordegrc(cost: _NumberExpr1, date_purchased: _DayExpr1, first_period: _DayExpr2, salvage: _NumberExpr2, period: _NumberExpr3, rate: _NumberExpr4, basis: _NumberExpr5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def amorlinc(cost: t.Untyped, date_purchased: object, first_period: object, salvage: object, period: object, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return one period's straight-line depreciation, as Excel's AMORLINC does.

    Period 0 runs from the purchase to ``first_period``. Basis 2 is refused.

    Excel's fault is reproduced: a period between 0 and 1 gives a full year's charge,
    even if that is more than is left.

    Parameters
    ----------
    cost : float
        What the asset cost.
    date_purchased : date
        The day on which the asset was bought. A date, an Excel serial, or text that can
        mean one day only.
    first_period : date
        The end of period 0. A date, an Excel serial, or text that can mean one day
        only.
    salvage : float
        What the asset is worth at the end of its life.
    period : float
        The period to charge, from 0.
    rate : float
        The rate of depreciation. An annual fraction, such as 0.05 or "5%".
    basis : int, default 0
        How days are counted; any but 2. 0 is US 30/360, 1 actual/actual, 2 actual/360,
        3 actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> amorlinc(2400, "2008-08-19", "2008-12-31", 300, 1, 0.15, 1)
    360.0
    """
@overload
def amorlinc(cost: object, date_purchased: t.Untyped, first_period: object, salvage: object, period: object, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amorlinc(cost: object, date_purchased: object, first_period: t.Untyped, salvage: object, period: object, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amorlinc(cost: object, date_purchased: object, first_period: object, salvage: t.Untyped, period: object, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amorlinc(cost: object, date_purchased: object, first_period: object, salvage: object, period: t.Untyped, rate: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amorlinc(cost: object, date_purchased: object, first_period: object, salvage: object, period: object, rate: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amorlinc(cost: object, date_purchased: object, first_period: object, salvage: object, period: object, rate: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def amorlinc(cost: _Number1, date_purchased: _Day1, first_period: _Day2, salvage: _Number2, period: _Number3, rate: _Number4, basis: _Number5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def amorlinc(cost: _NumberPlain1, date_purchased: _DayPlain1, first_period: _DayPlain2, salvage: _NumberPlain2, period: _NumberPlain3, rate: _NumberPlain4, basis: _NumberPlain5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def amorlinc(cost: _NumberNamed1, date_purchased: _DayNamed1, first_period: _DayNamed2, salvage: _NumberNamed2, period: _NumberNamed3, rate: _NumberNamed4, basis: _NumberNamed5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def amorlinc(cost: _NumberDaskSeries1, date_purchased: _DayDaskSeries1, first_period: _DayDaskSeries2, salvage: _NumberDaskSeries2, period: _NumberDaskSeries3, rate: _NumberDaskSeries4, basis: _NumberDaskSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def amorlinc(cost: _NumberUpToDaskArray1, date_purchased: _DayUpToDaskArray1, first_period: _DayUpToDaskArray2, salvage: _NumberUpToDaskArray2, period: _NumberUpToDaskArray3, rate: _NumberUpToDaskArray4, basis: _NumberUpToDaskArray5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def amorlinc(cost: _NumberUpToArrow1, date_purchased: _DayUpToArrow1, first_period: _DayUpToArrow2, salvage: _NumberUpToArrow2, period: _NumberUpToArrow3, rate: _NumberUpToArrow4, basis: _NumberUpToArrow5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def amorlinc(cost: _NumberUpToPolars1, date_purchased: _DayUpToPolars1, first_period: _DayUpToPolars2, salvage: _NumberUpToPolars2, period: _NumberUpToPolars3, rate: _NumberUpToPolars4, basis: _NumberUpToPolars5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def amorlinc(cost: _NumberUpToIndex1, date_purchased: _DayUpToIndex1, first_period: _DayUpToIndex2, salvage: _NumberUpToIndex2, period: _NumberUpToIndex3, rate: _NumberUpToIndex4, basis: _NumberUpToIndex5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def amorlinc(cost: _NumberUpToSeries1, date_purchased: _DayUpToSeries1, first_period: _DayUpToSeries2, salvage: _NumberUpToSeries2, period: _NumberUpToSeries3, rate: _NumberUpToSeries4, basis: _NumberUpToSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def amorlinc(cost: _NumberSpark1, date_purchased: _DaySpark1, first_period: _DaySpark2, salvage: _NumberSpark2, period: _NumberSpark3, rate: _NumberSpark4, basis: _NumberSpark5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def amorlinc(cost: _NumberExpr1, date_purchased: _DayExpr1, first_period: _DayExpr2, salvage: _NumberExpr2, period: _NumberExpr3, rate: _NumberExpr4, basis: _NumberExpr5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def basis0(date1: t.Untyped, date2: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return ``yearfrac(date1, date2, 0)``: US 30/360, with Excel's end of February.

    Parameters
    ----------
    date1 : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    date2 : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> basis0("2023-02-28", "2023-03-31") * 360
    31.0
    """
@overload
def basis0(date1: object, date2: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def basis0(date1: _Day1, date2: _Day2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def basis0(date1: _DayPlain1, date2: _DayPlain2, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def basis0(date1: _DayNamed1, date2: _DayNamed2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def basis0(date1: _DayDaskSeries1, date2: _DayDaskSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def basis0(date1: _DayUpToDaskArray1, date2: _DayUpToDaskArray2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def basis0(date1: _DayUpToArrow1, date2: _DayUpToArrow2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def basis0(date1: _DayUpToPolars1, date2: _DayUpToPolars2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def basis0(date1: _DayUpToIndex1, date2: _DayUpToIndex2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def basis0(date1: _DayUpToSeries1, date2: _DayUpToSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def basis0(date1: _DaySpark1, date2: _DaySpark2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def basis0(date1: _DayExpr1, date2: _DayExpr2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def basis1(date1: t.Untyped, date2: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return ``yearfrac(date1, date2, 1)``: Excel's own actual/actual.

    Parameters
    ----------
    date1 : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    date2 : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> basis1("2024-01-01", "2024-07-02")
    0.5
    """
@overload
def basis1(date1: object, date2: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def basis1(date1: _Day1, date2: _Day2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def basis1(date1: _DayPlain1, date2: _DayPlain2, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def basis1(date1: _DayNamed1, date2: _DayNamed2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def basis1(date1: _DayDaskSeries1, date2: _DayDaskSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def basis1(date1: _DayUpToDaskArray1, date2: _DayUpToDaskArray2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def basis1(date1: _DayUpToArrow1, date2: _DayUpToArrow2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def basis1(date1: _DayUpToPolars1, date2: _DayUpToPolars2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def basis1(date1: _DayUpToIndex1, date2: _DayUpToIndex2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def basis1(date1: _DayUpToSeries1, date2: _DayUpToSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def basis1(date1: _DaySpark1, date2: _DaySpark2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def basis1(date1: _DayExpr1, date2: _DayExpr2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def basis2(date1: t.Untyped, date2: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return ``yearfrac(date1, date2, 2)``: actual/360.

    Parameters
    ----------
    date1 : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    date2 : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> basis2("2023-01-01", "2023-04-01")
    0.25
    """
@overload
def basis2(date1: object, date2: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def basis2(date1: _Day1, date2: _Day2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def basis2(date1: _DayPlain1, date2: _DayPlain2, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def basis2(date1: _DayNamed1, date2: _DayNamed2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def basis2(date1: _DayDaskSeries1, date2: _DayDaskSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def basis2(date1: _DayUpToDaskArray1, date2: _DayUpToDaskArray2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def basis2(date1: _DayUpToArrow1, date2: _DayUpToArrow2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def basis2(date1: _DayUpToPolars1, date2: _DayUpToPolars2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def basis2(date1: _DayUpToIndex1, date2: _DayUpToIndex2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def basis2(date1: _DayUpToSeries1, date2: _DayUpToSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def basis2(date1: _DaySpark1, date2: _DaySpark2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def basis2(date1: _DayExpr1, date2: _DayExpr2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def basis3(date1: t.Untyped, date2: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return ``yearfrac(date1, date2, 3)``: actual/365.

    Parameters
    ----------
    date1 : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    date2 : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> basis3("2023-01-01", "2023-03-15")
    0.2
    """
@overload
def basis3(date1: object, date2: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def basis3(date1: _Day1, date2: _Day2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def basis3(date1: _DayPlain1, date2: _DayPlain2, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def basis3(date1: _DayNamed1, date2: _DayNamed2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def basis3(date1: _DayDaskSeries1, date2: _DayDaskSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def basis3(date1: _DayUpToDaskArray1, date2: _DayUpToDaskArray2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def basis3(date1: _DayUpToArrow1, date2: _DayUpToArrow2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def basis3(date1: _DayUpToPolars1, date2: _DayUpToPolars2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def basis3(date1: _DayUpToIndex1, date2: _DayUpToIndex2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def basis3(date1: _DayUpToSeries1, date2: _DayUpToSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def basis3(date1: _DaySpark1, date2: _DaySpark2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def basis3(date1: _DayExpr1, date2: _DayExpr2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def basis4(date1: t.Untyped, date2: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return ``yearfrac(date1, date2, 4)``: European 30/360.

    Parameters
    ----------
    date1 : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    date2 : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> basis4("2023-02-28", "2023-03-31") * 360
    32.0
    """
@overload
def basis4(date1: object, date2: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def basis4(date1: _Day1, date2: _Day2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def basis4(date1: _DayPlain1, date2: _DayPlain2, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def basis4(date1: _DayNamed1, date2: _DayNamed2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def basis4(date1: _DayDaskSeries1, date2: _DayDaskSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def basis4(date1: _DayUpToDaskArray1, date2: _DayUpToDaskArray2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def basis4(date1: _DayUpToArrow1, date2: _DayUpToArrow2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def basis4(date1: _DayUpToPolars1, date2: _DayUpToPolars2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def basis4(date1: _DayUpToIndex1, date2: _DayUpToIndex2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def basis4(date1: _DayUpToSeries1, date2: _DayUpToSeries2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def basis4(date1: _DaySpark1, date2: _DaySpark2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def basis4(date1: _DayExpr1, date2: _DayExpr2, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

def cash_flows(settlement: t.Day | t.UpToSeries, maturity: t.Day | t.UpToSeries, rate: t.Number | t.UpToSeries, redemption: t.Number | t.UpToSeries, frequency: t.Number | t.UpToSeries, basis: t.Number | t.UpToSeries = ..., *, errors: t.Errors = ..., workers: int = ...) -> dict[str, t.Vector]:
    """Return the remaining payments of bonds, per 100, as a dict of NumPy vectors.

    There is an entry for each coupon date, in order, with the redemption in the last.
    ``pd.DataFrame``, ``pl.DataFrame`` and ``pa.table`` take the dict as it is. With
    more than one coupon left, the sum of
    ``amount / (1 + yld / frequency) ** (years * frequency)`` is ``price + accrued``.
    With one, ``price`` uses simple interest.

    Any argument may be an eager column of one dimension. A row that is missing, or
    bad under ``errors="coerce"``, has no payments.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    redemption : float
        What is repaid at maturity. Per 100 of face value.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.

    Returns
    -------
    dict of numpy.ndarray
        An entry for each payment: "row" is the position of its bond, "date" is its day,
        "amount" is per 100, and "years" is the time that ``price`` discounts it over. A
        bond has no entry if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> flows = cash_flows("2024-04-15", "2025-01-15", 0.05, 100, 2)
    >>> flows["years"].tolist(), flows["amount"].tolist()
    ([0.25, 0.75], [2.5, 102.5])
    """

@overload
def coupdaybs(settlement: t.Untyped, maturity: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the days from the last coupon to settlement, as Excel's COUPDAYBS does.

    On basis 0 it shares YEARFRAC's fault at the end of February.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    int or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. A column
        holds floats. The result is NaN if an argument is NaN or NaT, or a cell of a
        column is blank.

    Examples
    --------
    >>> coupdaybs("2011-01-25", "2011-11-15", 2, 1)
    71
    """
@overload
def coupdaybs(settlement: object, maturity: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdaybs(settlement: object, maturity: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdaybs(settlement: object, maturity: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdaybs(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, basis: _SureNumber2 = ..., *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def coupdaybs(settlement: _Day1, maturity: _Day2, frequency: _Number1, basis: _Number2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def coupdaybs(settlement: _DayPlain1, maturity: _DayPlain2, frequency: _NumberPlain1, basis: _NumberPlain2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def coupdaybs(settlement: _DayNamed1, maturity: _DayNamed2, frequency: _NumberNamed1, basis: _NumberNamed2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def coupdaybs(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, frequency: _NumberDaskSeries1, basis: _NumberDaskSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def coupdaybs(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, frequency: _NumberUpToDaskArray1, basis: _NumberUpToDaskArray2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def coupdaybs(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, frequency: _NumberUpToArrow1, basis: _NumberUpToArrow2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def coupdaybs(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, frequency: _NumberUpToPolars1, basis: _NumberUpToPolars2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def coupdaybs(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, frequency: _NumberUpToIndex1, basis: _NumberUpToIndex2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def coupdaybs(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, frequency: _NumberUpToSeries1, basis: _NumberUpToSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def coupdaybs(settlement: _DaySpark1, maturity: _DaySpark2, frequency: _NumberSpark1, basis: _NumberSpark2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def coupdaybs(settlement: _DayExpr1, maturity: _DayExpr2, frequency: _NumberExpr1, basis: _NumberExpr2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def coupdays(settlement: t.Untyped, maturity: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the days in the coupon period of settlement, as Excel's COUPDAYS does.

    Excel's fault is reproduced: on basis 1, with a maturity late in its month, the
    period measured may not be the one from ``couppcd`` to ``coupncd``. So use
    ``accrued`` for accrued interest, not ``coupdaybs / coupdays``.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> coupdays("2011-01-25", "2011-11-15", 2, 1)
    181.0
    """
@overload
def coupdays(settlement: object, maturity: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdays(settlement: object, maturity: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdays(settlement: object, maturity: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdays(settlement: _Day1, maturity: _Day2, frequency: _Number1, basis: _Number2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def coupdays(settlement: _DayPlain1, maturity: _DayPlain2, frequency: _NumberPlain1, basis: _NumberPlain2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def coupdays(settlement: _DayNamed1, maturity: _DayNamed2, frequency: _NumberNamed1, basis: _NumberNamed2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def coupdays(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, frequency: _NumberDaskSeries1, basis: _NumberDaskSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def coupdays(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, frequency: _NumberUpToDaskArray1, basis: _NumberUpToDaskArray2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def coupdays(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, frequency: _NumberUpToArrow1, basis: _NumberUpToArrow2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def coupdays(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, frequency: _NumberUpToPolars1, basis: _NumberUpToPolars2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def coupdays(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, frequency: _NumberUpToIndex1, basis: _NumberUpToIndex2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def coupdays(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, frequency: _NumberUpToSeries1, basis: _NumberUpToSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def coupdays(settlement: _DaySpark1, maturity: _DaySpark2, frequency: _NumberSpark1, basis: _NumberSpark2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def coupdays(settlement: _DayExpr1, maturity: _DayExpr2, frequency: _NumberExpr1, basis: _NumberExpr2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def coupdaysnc(settlement: t.Untyped, maturity: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the days from settlement to the next coupon, as Excel's COUPDAYSNC does.

    Excel's fault is reproduced: this and ``coupdaybs`` need not add up to
    ``coupdays``.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    int or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. A column
        holds floats. The result is NaN if an argument is NaN or NaT, or a cell of a
        column is blank.

    Examples
    --------
    >>> coupdaysnc("2011-01-25", "2011-11-15", 2, 1)
    110
    """
@overload
def coupdaysnc(settlement: object, maturity: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdaysnc(settlement: object, maturity: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdaysnc(settlement: object, maturity: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupdaysnc(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, basis: _SureNumber2 = ..., *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def coupdaysnc(settlement: _Day1, maturity: _Day2, frequency: _Number1, basis: _Number2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def coupdaysnc(settlement: _DayPlain1, maturity: _DayPlain2, frequency: _NumberPlain1, basis: _NumberPlain2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def coupdaysnc(settlement: _DayNamed1, maturity: _DayNamed2, frequency: _NumberNamed1, basis: _NumberNamed2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def coupdaysnc(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, frequency: _NumberDaskSeries1, basis: _NumberDaskSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def coupdaysnc(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, frequency: _NumberUpToDaskArray1, basis: _NumberUpToDaskArray2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def coupdaysnc(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, frequency: _NumberUpToArrow1, basis: _NumberUpToArrow2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def coupdaysnc(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, frequency: _NumberUpToPolars1, basis: _NumberUpToPolars2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def coupdaysnc(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, frequency: _NumberUpToIndex1, basis: _NumberUpToIndex2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def coupdaysnc(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, frequency: _NumberUpToSeries1, basis: _NumberUpToSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def coupdaysnc(settlement: _DaySpark1, maturity: _DaySpark2, frequency: _NumberSpark1, basis: _NumberSpark2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def coupdaysnc(settlement: _DayExpr1, maturity: _DayExpr2, frequency: _NumberExpr1, basis: _NumberExpr2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def coupncd(settlement: t.Untyped, maturity: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the first coupon date after settlement, as Excel's COUPNCD does.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> coupncd("2011-01-25", "2011-11-15", 2, 1)
    datetime.date(2011, 5, 15)
    """
@overload
def coupncd(settlement: object, maturity: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupncd(settlement: object, maturity: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupncd(settlement: object, maturity: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupncd(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, basis: _SureNumber2 = ..., *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def coupncd(settlement: _Day1, maturity: _Day2, frequency: _Number1, basis: _Number2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def coupncd(settlement: _DayPlain1, maturity: _DayPlain2, frequency: _NumberPlain1, basis: _NumberPlain2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def coupncd(settlement: _DayNamed1, maturity: _DayNamed2, frequency: _NumberNamed1, basis: _NumberNamed2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def coupncd(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, frequency: _NumberDaskSeries1, basis: _NumberDaskSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def coupncd(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, frequency: _NumberUpToDaskArray1, basis: _NumberUpToDaskArray2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def coupncd(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, frequency: _NumberUpToArrow1, basis: _NumberUpToArrow2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def coupncd(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, frequency: _NumberUpToPolars1, basis: _NumberUpToPolars2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def coupncd(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, frequency: _NumberUpToIndex1, basis: _NumberUpToIndex2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def coupncd(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, frequency: _NumberUpToSeries1, basis: _NumberUpToSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def coupncd(settlement: _DaySpark1, maturity: _DaySpark2, frequency: _NumberSpark1, basis: _NumberSpark2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def coupncd(settlement: _DayExpr1, maturity: _DayExpr2, frequency: _NumberExpr1, basis: _NumberExpr2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def coupnum(settlement: t.Untyped, maturity: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the number of coupons after settlement, as Excel's COUPNUM does.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    int or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. A column
        holds floats. The result is NaN if an argument is NaN or NaT, or a cell of a
        column is blank.

    Examples
    --------
    >>> coupnum("2011-01-25", "2011-11-15", 2, 1)
    2
    """
@overload
def coupnum(settlement: object, maturity: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupnum(settlement: object, maturity: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupnum(settlement: object, maturity: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def coupnum(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, basis: _SureNumber2 = ..., *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def coupnum(settlement: _Day1, maturity: _Day2, frequency: _Number1, basis: _Number2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def coupnum(settlement: _DayPlain1, maturity: _DayPlain2, frequency: _NumberPlain1, basis: _NumberPlain2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def coupnum(settlement: _DayNamed1, maturity: _DayNamed2, frequency: _NumberNamed1, basis: _NumberNamed2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def coupnum(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, frequency: _NumberDaskSeries1, basis: _NumberDaskSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def coupnum(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, frequency: _NumberUpToDaskArray1, basis: _NumberUpToDaskArray2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def coupnum(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, frequency: _NumberUpToArrow1, basis: _NumberUpToArrow2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def coupnum(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, frequency: _NumberUpToPolars1, basis: _NumberUpToPolars2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def coupnum(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, frequency: _NumberUpToIndex1, basis: _NumberUpToIndex2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def coupnum(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, frequency: _NumberUpToSeries1, basis: _NumberUpToSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def coupnum(settlement: _DaySpark1, maturity: _DaySpark2, frequency: _NumberSpark1, basis: _NumberSpark2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def coupnum(settlement: _DayExpr1, maturity: _DayExpr2, frequency: _NumberExpr1, basis: _NumberExpr2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def couppcd(settlement: t.Untyped, maturity: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the last coupon date on or before settlement, as Excel's COUPPCD does.

    Coupons fall ``frequency`` (1, 2 or 4) times a year, counted back from maturity,
    and on month ends if maturity is one.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> couppcd("2011-01-25", "2011-11-15", 2, 1)
    datetime.date(2010, 11, 15)
    """
@overload
def couppcd(settlement: object, maturity: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def couppcd(settlement: object, maturity: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def couppcd(settlement: object, maturity: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def couppcd(settlement: _SureDay1, maturity: _SureDay2, frequency: _SureNumber1, basis: _SureNumber2 = ..., *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def couppcd(settlement: _Day1, maturity: _Day2, frequency: _Number1, basis: _Number2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def couppcd(settlement: _DayPlain1, maturity: _DayPlain2, frequency: _NumberPlain1, basis: _NumberPlain2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def couppcd(settlement: _DayNamed1, maturity: _DayNamed2, frequency: _NumberNamed1, basis: _NumberNamed2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def couppcd(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, frequency: _NumberDaskSeries1, basis: _NumberDaskSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def couppcd(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, frequency: _NumberUpToDaskArray1, basis: _NumberUpToDaskArray2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def couppcd(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, frequency: _NumberUpToArrow1, basis: _NumberUpToArrow2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def couppcd(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, frequency: _NumberUpToPolars1, basis: _NumberUpToPolars2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def couppcd(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, frequency: _NumberUpToIndex1, basis: _NumberUpToIndex2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def couppcd(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, frequency: _NumberUpToSeries1, basis: _NumberUpToSeries2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def couppcd(settlement: _DaySpark1, maturity: _DaySpark2, frequency: _NumberSpark1, basis: _NumberSpark2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def couppcd(settlement: _DayExpr1, maturity: _DayExpr2, frequency: _NumberExpr1, basis: _NumberExpr2 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def datedif(start_date: t.Untyped, end_date: object, unit: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the whole days, months or years between dates, as Excel's DATEDIF does.

    ``unit`` is "d", "m" or "y"; or "ym", "md" or "yd" for the months left over from
    years, and the days left over from months and from years.

    Excel's faults are reproduced. A month end gets no allowance, so 29 February to
    the next 28 February is 11 months. After a short month "md" can be negative, and
    "yd", which is built on it, can be out.

    Parameters
    ----------
    start_date : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    end_date : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    unit : str
        What to count. One of 'd', 'm', 'y', 'ym', 'md' or 'yd'.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    int or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. A column
        holds floats. The result is NaN if an argument is NaN or NaT, or a cell of a
        column is blank.

    Examples
    --------
    >>> datedif("2020-03-15", "2024-07-01", "m")
    51
    >>> datedif("2001-01-31", "2001-03-01", "md")
    -2
    """
@overload
def datedif(start_date: object, end_date: t.Untyped, unit: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def datedif(start_date: object, end_date: object, unit: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def datedif(start_date: _SureDay1, end_date: _SureDay2, unit: _SureName1, *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def datedif(start_date: _Day1, end_date: _Day2, unit: _Name1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def datedif(start_date: _DayPlain1, end_date: _DayPlain2, unit: _NamePlain1, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def datedif(start_date: _DayNamed1, end_date: _DayNamed2, unit: _NameNamed1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def datedif(start_date: _DayDaskSeries1, end_date: _DayDaskSeries2, unit: _NameDaskSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def datedif(start_date: _DayUpToDaskArray1, end_date: _DayUpToDaskArray2, unit: _NameUpToDaskArray1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def datedif(start_date: _DayUpToArrow1, end_date: _DayUpToArrow2, unit: _NameUpToArrow1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def datedif(start_date: _DayUpToPolars1, end_date: _DayUpToPolars2, unit: _NameUpToPolars1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def datedif(start_date: _DayUpToIndex1, end_date: _DayUpToIndex2, unit: _NameUpToIndex1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def datedif(start_date: _DayUpToSeries1, end_date: _DayUpToSeries2, unit: _NameUpToSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def datedif(start_date: _DaySpark1, end_date: _DaySpark2, unit: _NameSpark1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def datedif(start_date: _DayExpr1, end_date: _DayExpr2, unit: _NameExpr1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def days360(start_date: t.Untyped, end_date: object, method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the days between two dates in 30-day months, as Excel's DAYS360 does.

    The result is negative if the dates are reversed.

    Excel's fault is reproduced: the US rule moves the end of February to the 30th
    as a start but not as an end, so from 28 February 2006 to itself is -2 days.

    Parameters
    ----------
    start_date : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    end_date : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    method : bool, default False
        False is the US rule, and true the European.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    int or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. A column
        holds floats. The result is NaN if an argument is NaN or NaT, or a cell of a
        column is blank.

    Examples
    --------
    >>> days360("2024-02-29", "2025-02-28")
    358
    """
@overload
def days360(start_date: object, end_date: t.Untyped, method: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def days360(start_date: object, end_date: object, method: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def days360(start_date: _SureDay1, end_date: _SureDay2, method: _SureNumber1 = ..., *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def days360(start_date: _Day1, end_date: _Day2, method: _Number1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def days360(start_date: _DayPlain1, end_date: _DayPlain2, method: _NumberPlain1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def days360(start_date: _DayNamed1, end_date: _DayNamed2, method: _NumberNamed1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def days360(start_date: _DayDaskSeries1, end_date: _DayDaskSeries2, method: _NumberDaskSeries1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def days360(start_date: _DayUpToDaskArray1, end_date: _DayUpToDaskArray2, method: _NumberUpToDaskArray1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def days360(start_date: _DayUpToArrow1, end_date: _DayUpToArrow2, method: _NumberUpToArrow1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def days360(start_date: _DayUpToPolars1, end_date: _DayUpToPolars2, method: _NumberUpToPolars1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def days360(start_date: _DayUpToIndex1, end_date: _DayUpToIndex2, method: _NumberUpToIndex1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def days360(start_date: _DayUpToSeries1, end_date: _DayUpToSeries2, method: _NumberUpToSeries1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def days360(start_date: _DaySpark1, end_date: _DaySpark2, method: _NumberSpark1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def days360(start_date: _DayExpr1, end_date: _DayExpr2, method: _NumberExpr1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def disc(settlement: t.Untyped, maturity: object, pr: object, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the discount rate of a security priced at ``pr``, as Excel's DISC does.

    The term is ``yearfrac(settlement, maturity, basis)``, with its faults.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    pr : float
        The price, without accrued interest. Per 100 of face value, or on any other one
        scale.
    redemption : float
        What is repaid at maturity. Per 100 of face value, or on any other one scale.
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(disc("2024-01-15", "2024-07-15", 98, 100), 6)
    0.04
    """
@overload
def disc(settlement: object, maturity: t.Untyped, pr: object, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def disc(settlement: object, maturity: object, pr: t.Untyped, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def disc(settlement: object, maturity: object, pr: object, redemption: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def disc(settlement: object, maturity: object, pr: object, redemption: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def disc(settlement: _Day1, maturity: _Day2, pr: _Number1, redemption: _Number2, basis: _Number3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def disc(settlement: _DayPlain1, maturity: _DayPlain2, pr: _NumberPlain1, redemption: _NumberPlain2, basis: _NumberPlain3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def disc(settlement: _DayNamed1, maturity: _DayNamed2, pr: _NumberNamed1, redemption: _NumberNamed2, basis: _NumberNamed3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def disc(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, pr: _NumberDaskSeries1, redemption: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def disc(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, pr: _NumberUpToDaskArray1, redemption: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def disc(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, pr: _NumberUpToArrow1, redemption: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def disc(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, pr: _NumberUpToPolars1, redemption: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def disc(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, pr: _NumberUpToIndex1, redemption: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def disc(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, pr: _NumberUpToSeries1, redemption: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def disc(settlement: _DaySpark1, maturity: _DaySpark2, pr: _NumberSpark1, redemption: _NumberSpark2, basis: _NumberSpark3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def disc(settlement: _DayExpr1, maturity: _DayExpr2, pr: _NumberExpr1, redemption: _NumberExpr2, basis: _NumberExpr3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def duration(settlement: t.Untyped, maturity: object, coupon: object, yld: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's Macaulay duration in years, as Excel's DURATION does.

    The fault of ``price`` on bases 2 and 3 is reproduced here too.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    coupon : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    yld : float
        The yield. An annual fraction, such as 0.05 or "5%".
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    negative_yields : bool, default False
        True lifts Excel's refusal of a yield below 0.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(duration("2024-03-15", "2031-11-15", 0.06, 0.0675, 2), 6)
    6.092591
    """
@overload
def duration(settlement: object, maturity: t.Untyped, coupon: object, yld: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, coupon: t.Untyped, yld: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, coupon: object, yld: t.Untyped, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, coupon: object, yld: object, frequency: t.Untyped, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, coupon: object, yld: object, frequency: object, basis: t.Untyped, *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: object, maturity: object, coupon: object, yld: object, frequency: object, basis: object = ..., *, negative_yields: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def duration(settlement: _Day1, maturity: _Day2, coupon: _Number1, yld: _Number2, frequency: _Number3, basis: _Number4 = ..., *, negative_yields: _Number5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def duration(settlement: _DayPlain1, maturity: _DayPlain2, coupon: _NumberPlain1, yld: _NumberPlain2, frequency: _NumberPlain3, basis: _NumberPlain4 = ..., *, negative_yields: _NumberPlain5 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def duration(settlement: _DayNamed1, maturity: _DayNamed2, coupon: _NumberNamed1, yld: _NumberNamed2, frequency: _NumberNamed3, basis: _NumberNamed4 = ..., *, negative_yields: _NumberNamed5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def duration(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, coupon: _NumberDaskSeries1, yld: _NumberDaskSeries2, frequency: _NumberDaskSeries3, basis: _NumberDaskSeries4 = ..., *, negative_yields: _NumberDaskSeries5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def duration(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, coupon: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, basis: _NumberUpToDaskArray4 = ..., *, negative_yields: _NumberUpToDaskArray5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def duration(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, coupon: _NumberUpToArrow1, yld: _NumberUpToArrow2, frequency: _NumberUpToArrow3, basis: _NumberUpToArrow4 = ..., *, negative_yields: _NumberUpToArrow5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def duration(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, coupon: _NumberUpToPolars1, yld: _NumberUpToPolars2, frequency: _NumberUpToPolars3, basis: _NumberUpToPolars4 = ..., *, negative_yields: _NumberUpToPolars5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def duration(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, coupon: _NumberUpToIndex1, yld: _NumberUpToIndex2, frequency: _NumberUpToIndex3, basis: _NumberUpToIndex4 = ..., *, negative_yields: _NumberUpToIndex5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def duration(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, coupon: _NumberUpToSeries1, yld: _NumberUpToSeries2, frequency: _NumberUpToSeries3, basis: _NumberUpToSeries4 = ..., *, negative_yields: _NumberUpToSeries5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def duration(settlement: _DaySpark1, maturity: _DaySpark2, coupon: _NumberSpark1, yld: _NumberSpark2, frequency: _NumberSpark3, basis: _NumberSpark4 = ..., *, negative_yields: _NumberSpark5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def duration(settlement: _DayExpr1, maturity: _DayExpr2, coupon: _NumberExpr1, yld: _NumberExpr2, frequency: _NumberExpr3, basis: _NumberExpr4 = ..., *, negative_yields: _NumberExpr5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def edate(start_date: t.Untyped, months: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the date so many months later, as Excel's EDATE does.

    The day is cut down to the length of the month. ``months`` may be negative, and
    its fraction is dropped.

    Parameters
    ----------
    start_date : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    months : float
        The months to move by, without any fraction. It may be negative.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> edate("2023-03-31", -1)
    datetime.date(2023, 2, 28)
    """
@overload
def edate(start_date: object, months: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def edate(start_date: _SureDay1, months: _SureNumber1, *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def edate(start_date: _Day1, months: _Number1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def edate(start_date: _DayPlain1, months: _NumberPlain1, *, errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def edate(start_date: _DayNamed1, months: _NumberNamed1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def edate(start_date: _DayDaskSeries1, months: _NumberDaskSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def edate(start_date: _DayUpToDaskArray1, months: _NumberUpToDaskArray1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def edate(start_date: _DayUpToArrow1, months: _NumberUpToArrow1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def edate(start_date: _DayUpToPolars1, months: _NumberUpToPolars1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def edate(start_date: _DayUpToIndex1, months: _NumberUpToIndex1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def edate(start_date: _DayUpToSeries1, months: _NumberUpToSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def edate(start_date: _DaySpark1, months: _NumberSpark1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def edate(start_date: _DayExpr1, months: _NumberExpr1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def eomonth(start_date: t.Untyped, months: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the last day of the month so many months later, as Excel's EOMONTH does.

    Parameters
    ----------
    start_date : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    months : float
        The months to move by, without any fraction. It may be negative.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> eomonth("2024-01-15", 1)
    datetime.date(2024, 2, 29)
    """
@overload
def eomonth(start_date: object, months: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def eomonth(start_date: _SureDay1, months: _SureNumber1, *, errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def eomonth(start_date: _Day1, months: _Number1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def eomonth(start_date: _DayPlain1, months: _NumberPlain1, *, errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def eomonth(start_date: _DayNamed1, months: _NumberNamed1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def eomonth(start_date: _DayDaskSeries1, months: _NumberDaskSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def eomonth(start_date: _DayUpToDaskArray1, months: _NumberUpToDaskArray1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def eomonth(start_date: _DayUpToArrow1, months: _NumberUpToArrow1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def eomonth(start_date: _DayUpToPolars1, months: _NumberUpToPolars1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def eomonth(start_date: _DayUpToIndex1, months: _NumberUpToIndex1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def eomonth(start_date: _DayUpToSeries1, months: _NumberUpToSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def eomonth(start_date: _DaySpark1, months: _NumberSpark1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def eomonth(start_date: _DayExpr1, months: _NumberExpr1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def from_serial(serial: t.Untyped, *, epoch: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the date of an Excel serial; its fraction is dropped.

    ``epoch=1904`` is for old Mac workbooks. In the 1900 system, serials 0 and 60
    (Excel's 0 January and 29 February 1900) are no real days, and are refused.

    Parameters
    ----------
    serial : float
        Excel's number of a day.
    epoch : int, default 1900
        The workbook's date system. 1900, or 1904 for old Mac workbooks.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> from_serial(45366)
    datetime.date(2024, 3, 15)
    """
@overload
def from_serial(serial: object, *, epoch: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def from_serial(serial: _SureNumber1, *, epoch: _SureNumber2 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def from_serial(serial: _Number1, *, epoch: _Number2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def from_serial(serial: _NumberPlain1, *, epoch: _NumberPlain2 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def from_serial(serial: _NumberNamed1, *, epoch: _NumberNamed2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def from_serial(serial: _NumberDaskSeries1, *, epoch: _NumberDaskSeries2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def from_serial(serial: _NumberUpToDaskArray1, *, epoch: _NumberUpToDaskArray2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def from_serial(serial: _NumberUpToArrow1, *, epoch: _NumberUpToArrow2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def from_serial(serial: _NumberUpToPolars1, *, epoch: _NumberUpToPolars2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def from_serial(serial: _NumberUpToIndex1, *, epoch: _NumberUpToIndex2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def from_serial(serial: _NumberUpToSeries1, *, epoch: _NumberUpToSeries2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def from_serial(serial: _NumberSpark1, *, epoch: _NumberSpark2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def from_serial(serial: _NumberExpr1, *, epoch: _NumberExpr2 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def intrate(settlement: t.Untyped, maturity: object, investment: object, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the simple rate that an investment earns, as Excel's INTRATE does.

    The term is ``yearfrac(settlement, maturity, basis)``, with its faults.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    investment : float
        The amount that is invested.
    redemption : float
        The amount that is received at maturity.
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> intrate("2024-01-15", "2024-07-15", 1000, 1025)
    0.05
    """
@overload
def intrate(settlement: object, maturity: t.Untyped, investment: object, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def intrate(settlement: object, maturity: object, investment: t.Untyped, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def intrate(settlement: object, maturity: object, investment: object, redemption: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def intrate(settlement: object, maturity: object, investment: object, redemption: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def intrate(settlement: _Day1, maturity: _Day2, investment: _Number1, redemption: _Number2, basis: _Number3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def intrate(settlement: _DayPlain1, maturity: _DayPlain2, investment: _NumberPlain1, redemption: _NumberPlain2, basis: _NumberPlain3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def intrate(settlement: _DayNamed1, maturity: _DayNamed2, investment: _NumberNamed1, redemption: _NumberNamed2, basis: _NumberNamed3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def intrate(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, investment: _NumberDaskSeries1, redemption: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def intrate(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, investment: _NumberUpToDaskArray1, redemption: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def intrate(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, investment: _NumberUpToArrow1, redemption: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def intrate(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, investment: _NumberUpToPolars1, redemption: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def intrate(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, investment: _NumberUpToIndex1, redemption: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def intrate(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, investment: _NumberUpToSeries1, redemption: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def intrate(settlement: _DaySpark1, maturity: _DaySpark2, investment: _NumberSpark1, redemption: _NumberSpark2, basis: _NumberSpark3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def intrate(settlement: _DayExpr1, maturity: _DayExpr2, investment: _NumberExpr1, redemption: _NumberExpr2, basis: _NumberExpr3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def mduration(settlement: t.Untyped, maturity: object, coupon: object, yld: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's modified duration in years, as Excel's MDURATION does.

    The fault of ``price`` on bases 2 and 3 is reproduced here too.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    coupon : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    yld : float
        The yield. An annual fraction, such as 0.05 or "5%".
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    negative_yields : bool, default False
        True lifts Excel's refusal of a yield below 0.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(mduration("2024-03-15", "2031-11-15", 0.06, 0.0675, 2), 6)
    5.893679
    """
@overload
def mduration(settlement: object, maturity: t.Untyped, coupon: object, yld: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, coupon: t.Untyped, yld: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, coupon: object, yld: t.Untyped, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, coupon: object, yld: object, frequency: t.Untyped, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, coupon: object, yld: object, frequency: object, basis: t.Untyped, *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: object, maturity: object, coupon: object, yld: object, frequency: object, basis: object = ..., *, negative_yields: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def mduration(settlement: _Day1, maturity: _Day2, coupon: _Number1, yld: _Number2, frequency: _Number3, basis: _Number4 = ..., *, negative_yields: _Number5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def mduration(settlement: _DayPlain1, maturity: _DayPlain2, coupon: _NumberPlain1, yld: _NumberPlain2, frequency: _NumberPlain3, basis: _NumberPlain4 = ..., *, negative_yields: _NumberPlain5 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def mduration(settlement: _DayNamed1, maturity: _DayNamed2, coupon: _NumberNamed1, yld: _NumberNamed2, frequency: _NumberNamed3, basis: _NumberNamed4 = ..., *, negative_yields: _NumberNamed5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def mduration(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, coupon: _NumberDaskSeries1, yld: _NumberDaskSeries2, frequency: _NumberDaskSeries3, basis: _NumberDaskSeries4 = ..., *, negative_yields: _NumberDaskSeries5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def mduration(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, coupon: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, frequency: _NumberUpToDaskArray3, basis: _NumberUpToDaskArray4 = ..., *, negative_yields: _NumberUpToDaskArray5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def mduration(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, coupon: _NumberUpToArrow1, yld: _NumberUpToArrow2, frequency: _NumberUpToArrow3, basis: _NumberUpToArrow4 = ..., *, negative_yields: _NumberUpToArrow5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def mduration(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, coupon: _NumberUpToPolars1, yld: _NumberUpToPolars2, frequency: _NumberUpToPolars3, basis: _NumberUpToPolars4 = ..., *, negative_yields: _NumberUpToPolars5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def mduration(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, coupon: _NumberUpToIndex1, yld: _NumberUpToIndex2, frequency: _NumberUpToIndex3, basis: _NumberUpToIndex4 = ..., *, negative_yields: _NumberUpToIndex5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def mduration(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, coupon: _NumberUpToSeries1, yld: _NumberUpToSeries2, frequency: _NumberUpToSeries3, basis: _NumberUpToSeries4 = ..., *, negative_yields: _NumberUpToSeries5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def mduration(settlement: _DaySpark1, maturity: _DaySpark2, coupon: _NumberSpark1, yld: _NumberSpark2, frequency: _NumberSpark3, basis: _NumberSpark4 = ..., *, negative_yields: _NumberSpark5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def mduration(settlement: _DayExpr1, maturity: _DayExpr2, coupon: _NumberExpr1, yld: _NumberExpr2, frequency: _NumberExpr3, basis: _NumberExpr4 = ..., *, negative_yields: _NumberExpr5 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def networkdays(start_date: t.Untyped, end_date: object, holidays: t.Holidays | None = ..., *, weekend: object = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the working days between dates, as NETWORKDAYS and NETWORKDAYS.INTL do.

    Both dates count, and reversed dates give a negative. ``holidays``, ``weekend`` and
    ``calendar`` are those of ``workday``.

    Parameters
    ----------
    start_date : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    end_date : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    holidays : Calendar or dates, optional
        The days that are not worked. A ``Calendar``, any dates, or a calendar of NumPy,
        pandas, QuantLib or the ``holidays`` package. With ``calendar``, a mapping of
        those.
    weekend : int or str, optional
        The days of the week that are not worked. Excel's code: 1 is Saturday and
        Sunday, 2 Sunday and Monday, and so on to 7; 11 is Sunday alone, and so on to
        17. Or seven characters from Monday, with a 1 for each day off. Left out, it is
        the calendar's own, or else Saturday and Sunday.
    calendar : key, optional
        Which calendar a row has. A key of ``holidays``, which is then a mapping.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    int or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. A column
        holds floats. The result is NaN if an argument is NaN or NaT, or a cell of a
        column is blank.

    Examples
    --------
    >>> networkdays("2024-12-23", "2024-12-27", ["2024-12-25"])
    4
    """
@overload
def networkdays(start_date: object, end_date: t.Untyped, holidays: t.Holidays | None = ..., *, weekend: object = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def networkdays(start_date: object, end_date: object, holidays: t.Holidays | None = ..., *, weekend: t.Untyped, calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def networkdays(start_date: object, end_date: object, holidays: t.Holidays | None = ..., *, weekend: object = ..., calendar: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def networkdays(start_date: _SureDay1, end_date: _SureDay2, holidays: t.Holidays | None = ..., *, weekend: _SureNumberNone1 = ..., calendar: _SureNameNone1 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def networkdays(start_date: _Day1, end_date: _Day2, holidays: t.Holidays | None = ..., *, weekend: _NumberNone1 = ..., calendar: _NameNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def networkdays(start_date: _DayPlain1, end_date: _DayPlain2, holidays: t.Holidays | None = ..., *, weekend: _NumberPlainNone1 = ..., calendar: _NamePlainNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def networkdays(start_date: _DayNamed1, end_date: _DayNamed2, holidays: t.Holidays | None = ..., *, weekend: _NumberNamedNone1 = ..., calendar: _NameNamedNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def networkdays(start_date: _DayDaskSeries1, end_date: _DayDaskSeries2, holidays: t.Holidays | None = ..., *, weekend: _NumberDaskSeriesNone1 = ..., calendar: _NameDaskSeriesNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def networkdays(start_date: _DayUpToDaskArray1, end_date: _DayUpToDaskArray2, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToDaskArrayNone1 = ..., calendar: _NameUpToDaskArrayNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def networkdays(start_date: _DayUpToArrow1, end_date: _DayUpToArrow2, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToArrowNone1 = ..., calendar: _NameUpToArrowNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def networkdays(start_date: _DayUpToPolars1, end_date: _DayUpToPolars2, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToPolarsNone1 = ..., calendar: _NameUpToPolarsNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def networkdays(start_date: _DayUpToIndex1, end_date: _DayUpToIndex2, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToIndexNone1 = ..., calendar: _NameUpToIndexNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def networkdays(start_date: _DayUpToSeries1, end_date: _DayUpToSeries2, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToSeriesNone1 = ..., calendar: _NameUpToSeriesNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def networkdays(start_date: _DaySpark1, end_date: _DaySpark2, holidays: t.Holidays | None = ..., *, weekend: _NumberSparkNone1 = ..., calendar: _NameSparkNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def networkdays(start_date: _DayExpr1, end_date: _DayExpr2, holidays: t.Holidays | None = ..., *, weekend: _NumberExprNone1 = ..., calendar: _NameExprNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def oddfprice(settlement: t.Untyped, maturity: object, issue: object, first_coupon: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the price of a bond with an odd first period, as Excel's ODDFPRICE does.

    ``first_coupon`` must be on the schedule counted back from maturity, and the first
    period must not be exactly regular.

    Excel's fault is reproduced: with a long first period that ends on a month end,
    and a settlement that is not one, the whole bond is mostly discounted by one
    period too many.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    issue : date
        The day from which interest first accrues. A date, an Excel serial, or text that
        can mean one day only.
    first_coupon : date
        The end of the first coupon period, which must be a regular date. A date, an
        Excel serial, or text that can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    yld : float
        The yield. An annual fraction, such as 0.05 or "5%".
    redemption : float
        What is repaid at maturity. Per 100 of face value.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    negative_yields : bool, default False
        True lifts Excel's refusal of a yield below 0.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> dates = "2008-11-11", "2021-03-01", "2008-10-15", "2009-03-01"
    >>> round(oddfprice(*dates, 0.0785, 0.0625, 100, 2, 1), 4)
    113.5977
    """
@overload
def oddfprice(settlement: object, maturity: t.Untyped, issue: object, first_coupon: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: object, maturity: object, issue: t.Untyped, first_coupon: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: object, maturity: object, issue: object, first_coupon: t.Untyped, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: object, maturity: object, issue: object, first_coupon: object, rate: t.Untyped, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, yld: t.Untyped, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, yld: object, redemption: t.Untyped, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, yld: object, redemption: object, frequency: t.Untyped, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, yld: object, redemption: object, frequency: object, basis: t.Untyped, *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfprice(settlement: _Day1, maturity: _Day2, issue: _Day3, first_coupon: _Day4, rate: _Number1, yld: _Number2, redemption: _Number3, frequency: _Number4, basis: _Number5 = ..., *, negative_yields: _Number6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def oddfprice(settlement: _DayPlain1, maturity: _DayPlain2, issue: _DayPlain3, first_coupon: _DayPlain4, rate: _NumberPlain1, yld: _NumberPlain2, redemption: _NumberPlain3, frequency: _NumberPlain4, basis: _NumberPlain5 = ..., *, negative_yields: _NumberPlain6 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def oddfprice(settlement: _DayNamed1, maturity: _DayNamed2, issue: _DayNamed3, first_coupon: _DayNamed4, rate: _NumberNamed1, yld: _NumberNamed2, redemption: _NumberNamed3, frequency: _NumberNamed4, basis: _NumberNamed5 = ..., *, negative_yields: _NumberNamed6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def oddfprice(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, issue: _DayDaskSeries3, first_coupon: _DayDaskSeries4, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, redemption: _NumberDaskSeries3, frequency: _NumberDaskSeries4, basis: _NumberDaskSeries5 = ..., *, negative_yields: _NumberDaskSeries6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def oddfprice(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, issue: _DayUpToDaskArray3, first_coupon: _DayUpToDaskArray4, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, redemption: _NumberUpToDaskArray3, frequency: _NumberUpToDaskArray4, basis: _NumberUpToDaskArray5 = ..., *, negative_yields: _NumberUpToDaskArray6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def oddfprice(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, issue: _DayUpToArrow3, first_coupon: _DayUpToArrow4, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, redemption: _NumberUpToArrow3, frequency: _NumberUpToArrow4, basis: _NumberUpToArrow5 = ..., *, negative_yields: _NumberUpToArrow6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def oddfprice(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, issue: _DayUpToPolars3, first_coupon: _DayUpToPolars4, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, redemption: _NumberUpToPolars3, frequency: _NumberUpToPolars4, basis: _NumberUpToPolars5 = ..., *, negative_yields: _NumberUpToPolars6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def oddfprice(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, issue: _DayUpToIndex3, first_coupon: _DayUpToIndex4, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, redemption: _NumberUpToIndex3, frequency: _NumberUpToIndex4, basis: _NumberUpToIndex5 = ..., *, negative_yields: _NumberUpToIndex6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def oddfprice(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, issue: _DayUpToSeries3, first_coupon: _DayUpToSeries4, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, redemption: _NumberUpToSeries3, frequency: _NumberUpToSeries4, basis: _NumberUpToSeries5 = ..., *, negative_yields: _NumberUpToSeries6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def oddfprice(settlement: _DaySpark1, maturity: _DaySpark2, issue: _DaySpark3, first_coupon: _DaySpark4, rate: _NumberSpark1, yld: _NumberSpark2, redemption: _NumberSpark3, frequency: _NumberSpark4, basis: _NumberSpark5 = ..., *, negative_yields: _NumberSpark6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def oddfprice(settlement: _DayExpr1, maturity: _DayExpr2, issue: _DayExpr3, first_coupon: _DayExpr4, rate: _NumberExpr1, yld: _NumberExpr2, redemption: _NumberExpr3, frequency: _NumberExpr4, basis: _NumberExpr5 = ..., *, negative_yields: _NumberExpr6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def oddfyield(settlement: t.Untyped, maturity: object, issue: object, first_coupon: object, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the yield of a bond with an odd first period, as Excel's ODDFYIELD does.

    It inverts ``oddfprice``, and so reproduces that function's extra period. Where
    Excel's iteration runs out of steps and returns a non-solution, this raises.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    issue : date
        The day from which interest first accrues. A date, an Excel serial, or text that
        can mean one day only.
    first_coupon : date
        The end of the first coupon period, which must be a regular date. A date, an
        Excel serial, or text that can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    pr : float
        The price, without accrued interest. Per 100 of face value.
    redemption : float
        What is repaid at maturity. Per 100 of face value.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> dates = "2008-11-11", "2021-03-01", "2008-10-15", "2009-03-01"
    >>> round(oddfyield(*dates, 0.0785, 113.5977, 100, 2, 1), 6)
    0.0625
    """
@overload
def oddfyield(settlement: object, maturity: t.Untyped, issue: object, first_coupon: object, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfyield(settlement: object, maturity: object, issue: t.Untyped, first_coupon: object, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfyield(settlement: object, maturity: object, issue: object, first_coupon: t.Untyped, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfyield(settlement: object, maturity: object, issue: object, first_coupon: object, rate: t.Untyped, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfyield(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, pr: t.Untyped, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfyield(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, pr: object, redemption: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfyield(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, pr: object, redemption: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfyield(settlement: object, maturity: object, issue: object, first_coupon: object, rate: object, pr: object, redemption: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddfyield(settlement: _Day1, maturity: _Day2, issue: _Day3, first_coupon: _Day4, rate: _Number1, pr: _Number2, redemption: _Number3, frequency: _Number4, basis: _Number5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def oddfyield(settlement: _DayPlain1, maturity: _DayPlain2, issue: _DayPlain3, first_coupon: _DayPlain4, rate: _NumberPlain1, pr: _NumberPlain2, redemption: _NumberPlain3, frequency: _NumberPlain4, basis: _NumberPlain5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def oddfyield(settlement: _DayNamed1, maturity: _DayNamed2, issue: _DayNamed3, first_coupon: _DayNamed4, rate: _NumberNamed1, pr: _NumberNamed2, redemption: _NumberNamed3, frequency: _NumberNamed4, basis: _NumberNamed5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def oddfyield(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, issue: _DayDaskSeries3, first_coupon: _DayDaskSeries4, rate: _NumberDaskSeries1, pr: _NumberDaskSeries2, redemption: _NumberDaskSeries3, frequency: _NumberDaskSeries4, basis: _NumberDaskSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def oddfyield(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, issue: _DayUpToDaskArray3, first_coupon: _DayUpToDaskArray4, rate: _NumberUpToDaskArray1, pr: _NumberUpToDaskArray2, redemption: _NumberUpToDaskArray3, frequency: _NumberUpToDaskArray4, basis: _NumberUpToDaskArray5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def oddfyield(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, issue: _DayUpToArrow3, first_coupon: _DayUpToArrow4, rate: _NumberUpToArrow1, pr: _NumberUpToArrow2, redemption: _NumberUpToArrow3, frequency: _NumberUpToArrow4, basis: _NumberUpToArrow5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def oddfyield(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, issue: _DayUpToPolars3, first_coupon: _DayUpToPolars4, rate: _NumberUpToPolars1, pr: _NumberUpToPolars2, redemption: _NumberUpToPolars3, frequency: _NumberUpToPolars4, basis: _NumberUpToPolars5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def oddfyield(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, issue: _DayUpToIndex3, first_coupon: _DayUpToIndex4, rate: _NumberUpToIndex1, pr: _NumberUpToIndex2, redemption: _NumberUpToIndex3, frequency: _NumberUpToIndex4, basis: _NumberUpToIndex5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def oddfyield(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, issue: _DayUpToSeries3, first_coupon: _DayUpToSeries4, rate: _NumberUpToSeries1, pr: _NumberUpToSeries2, redemption: _NumberUpToSeries3, frequency: _NumberUpToSeries4, basis: _NumberUpToSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def oddfyield(settlement: _DaySpark1, maturity: _DaySpark2, issue: _DaySpark3, first_coupon: _DaySpark4, rate: _NumberSpark1, pr: _NumberSpark2, redemption: _NumberSpark3, frequency: _NumberSpark4, basis: _NumberSpark5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def oddfyield(settlement: _DayExpr1, maturity: _DayExpr2, issue: _DayExpr3, first_coupon: _DayExpr4, rate: _NumberExpr1, pr: _NumberExpr2, redemption: _NumberExpr3, frequency: _NumberExpr4, basis: _NumberExpr5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def oddlprice(settlement: t.Untyped, maturity: object, last_interest: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the price of a bond with an odd last period, as Excel's ODDLPRICE does.

    Excel's faults are reproduced: interest is simple however long the period, and
    notional coupon dates drift to the 28th once they have passed a February.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    last_interest : date
        The last coupon date before maturity. A date, an Excel serial, or text that can
        mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    yld : float
        The yield. An annual fraction, such as 0.05 or "5%".
    redemption : float
        What is repaid at maturity. Per 100 of face value.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    negative_yields : bool, default False
        True lifts Excel's refusal of a yield below 0.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> dates = "2008-02-07", "2008-06-15", "2007-10-15"
    >>> round(oddlprice(*dates, 0.0375, 0.0405, 100, 2), 6)
    99.878286
    """
@overload
def oddlprice(settlement: object, maturity: t.Untyped, last_interest: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlprice(settlement: object, maturity: object, last_interest: t.Untyped, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlprice(settlement: object, maturity: object, last_interest: object, rate: t.Untyped, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlprice(settlement: object, maturity: object, last_interest: object, rate: object, yld: t.Untyped, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlprice(settlement: object, maturity: object, last_interest: object, rate: object, yld: object, redemption: t.Untyped, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlprice(settlement: object, maturity: object, last_interest: object, rate: object, yld: object, redemption: object, frequency: t.Untyped, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlprice(settlement: object, maturity: object, last_interest: object, rate: object, yld: object, redemption: object, frequency: object, basis: t.Untyped, *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlprice(settlement: object, maturity: object, last_interest: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlprice(settlement: _Day1, maturity: _Day2, last_interest: _Day3, rate: _Number1, yld: _Number2, redemption: _Number3, frequency: _Number4, basis: _Number5 = ..., *, negative_yields: _Number6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def oddlprice(settlement: _DayPlain1, maturity: _DayPlain2, last_interest: _DayPlain3, rate: _NumberPlain1, yld: _NumberPlain2, redemption: _NumberPlain3, frequency: _NumberPlain4, basis: _NumberPlain5 = ..., *, negative_yields: _NumberPlain6 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def oddlprice(settlement: _DayNamed1, maturity: _DayNamed2, last_interest: _DayNamed3, rate: _NumberNamed1, yld: _NumberNamed2, redemption: _NumberNamed3, frequency: _NumberNamed4, basis: _NumberNamed5 = ..., *, negative_yields: _NumberNamed6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def oddlprice(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, last_interest: _DayDaskSeries3, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, redemption: _NumberDaskSeries3, frequency: _NumberDaskSeries4, basis: _NumberDaskSeries5 = ..., *, negative_yields: _NumberDaskSeries6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def oddlprice(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, last_interest: _DayUpToDaskArray3, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, redemption: _NumberUpToDaskArray3, frequency: _NumberUpToDaskArray4, basis: _NumberUpToDaskArray5 = ..., *, negative_yields: _NumberUpToDaskArray6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def oddlprice(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, last_interest: _DayUpToArrow3, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, redemption: _NumberUpToArrow3, frequency: _NumberUpToArrow4, basis: _NumberUpToArrow5 = ..., *, negative_yields: _NumberUpToArrow6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def oddlprice(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, last_interest: _DayUpToPolars3, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, redemption: _NumberUpToPolars3, frequency: _NumberUpToPolars4, basis: _NumberUpToPolars5 = ..., *, negative_yields: _NumberUpToPolars6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def oddlprice(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, last_interest: _DayUpToIndex3, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, redemption: _NumberUpToIndex3, frequency: _NumberUpToIndex4, basis: _NumberUpToIndex5 = ..., *, negative_yields: _NumberUpToIndex6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def oddlprice(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, last_interest: _DayUpToSeries3, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, redemption: _NumberUpToSeries3, frequency: _NumberUpToSeries4, basis: _NumberUpToSeries5 = ..., *, negative_yields: _NumberUpToSeries6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def oddlprice(settlement: _DaySpark1, maturity: _DaySpark2, last_interest: _DaySpark3, rate: _NumberSpark1, yld: _NumberSpark2, redemption: _NumberSpark3, frequency: _NumberSpark4, basis: _NumberSpark5 = ..., *, negative_yields: _NumberSpark6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def oddlprice(settlement: _DayExpr1, maturity: _DayExpr2, last_interest: _DayExpr3, rate: _NumberExpr1, yld: _NumberExpr2, redemption: _NumberExpr3, frequency: _NumberExpr4, basis: _NumberExpr5 = ..., *, negative_yields: _NumberExpr6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def oddlyield(settlement: t.Untyped, maturity: object, last_interest: object, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the yield of a bond with an odd last period, as Excel's ODDLYIELD does.

    It is the exact inverse of ``oddlprice``, and shares its faults.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    last_interest : date
        The last coupon date before maturity. A date, an Excel serial, or text that can
        mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    pr : float
        The price, without accrued interest. Per 100 of face value.
    redemption : float
        What is repaid at maturity. Per 100 of face value.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> dates = "2008-02-07", "2008-06-15", "2007-10-15"
    >>> round(oddlyield(*dates, 0.0375, 99.878286, 100, 2), 6)
    0.0405
    """
@overload
def oddlyield(settlement: object, maturity: t.Untyped, last_interest: object, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlyield(settlement: object, maturity: object, last_interest: t.Untyped, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlyield(settlement: object, maturity: object, last_interest: object, rate: t.Untyped, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlyield(settlement: object, maturity: object, last_interest: object, rate: object, pr: t.Untyped, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlyield(settlement: object, maturity: object, last_interest: object, rate: object, pr: object, redemption: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlyield(settlement: object, maturity: object, last_interest: object, rate: object, pr: object, redemption: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlyield(settlement: object, maturity: object, last_interest: object, rate: object, pr: object, redemption: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def oddlyield(settlement: _Day1, maturity: _Day2, last_interest: _Day3, rate: _Number1, pr: _Number2, redemption: _Number3, frequency: _Number4, basis: _Number5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def oddlyield(settlement: _DayPlain1, maturity: _DayPlain2, last_interest: _DayPlain3, rate: _NumberPlain1, pr: _NumberPlain2, redemption: _NumberPlain3, frequency: _NumberPlain4, basis: _NumberPlain5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def oddlyield(settlement: _DayNamed1, maturity: _DayNamed2, last_interest: _DayNamed3, rate: _NumberNamed1, pr: _NumberNamed2, redemption: _NumberNamed3, frequency: _NumberNamed4, basis: _NumberNamed5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def oddlyield(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, last_interest: _DayDaskSeries3, rate: _NumberDaskSeries1, pr: _NumberDaskSeries2, redemption: _NumberDaskSeries3, frequency: _NumberDaskSeries4, basis: _NumberDaskSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def oddlyield(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, last_interest: _DayUpToDaskArray3, rate: _NumberUpToDaskArray1, pr: _NumberUpToDaskArray2, redemption: _NumberUpToDaskArray3, frequency: _NumberUpToDaskArray4, basis: _NumberUpToDaskArray5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def oddlyield(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, last_interest: _DayUpToArrow3, rate: _NumberUpToArrow1, pr: _NumberUpToArrow2, redemption: _NumberUpToArrow3, frequency: _NumberUpToArrow4, basis: _NumberUpToArrow5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def oddlyield(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, last_interest: _DayUpToPolars3, rate: _NumberUpToPolars1, pr: _NumberUpToPolars2, redemption: _NumberUpToPolars3, frequency: _NumberUpToPolars4, basis: _NumberUpToPolars5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def oddlyield(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, last_interest: _DayUpToIndex3, rate: _NumberUpToIndex1, pr: _NumberUpToIndex2, redemption: _NumberUpToIndex3, frequency: _NumberUpToIndex4, basis: _NumberUpToIndex5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def oddlyield(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, last_interest: _DayUpToSeries3, rate: _NumberUpToSeries1, pr: _NumberUpToSeries2, redemption: _NumberUpToSeries3, frequency: _NumberUpToSeries4, basis: _NumberUpToSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def oddlyield(settlement: _DaySpark1, maturity: _DaySpark2, last_interest: _DaySpark3, rate: _NumberSpark1, pr: _NumberSpark2, redemption: _NumberSpark3, frequency: _NumberSpark4, basis: _NumberSpark5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def oddlyield(settlement: _DayExpr1, maturity: _DayExpr2, last_interest: _DayExpr3, rate: _NumberExpr1, pr: _NumberExpr2, redemption: _NumberExpr3, frequency: _NumberExpr4, basis: _NumberExpr5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def price(settlement: t.Untyped, maturity: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's clean price per 100 of face value, as Excel's PRICE does.

    Excel's faults are reproduced. Bases 2 and 3 take actual days from a nominal
    period, so the time to the next coupon can be negative; and a yield so high that
    a discount factor overflows is refused. Add ``accrued`` for the dirty price. For the
    price that a counterparty has, use ``market.price``.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    yld : float
        The yield. An annual fraction, such as 0.05 or "5%".
    redemption : float
        What is repaid at maturity. Per 100 of face value.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    negative_yields : bool, default False
        True lifts Excel's refusal of a yield below 0.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(price("2021-01-01", "2031-01-01", 0.05, 0.01, 100, 2), 4)
    137.9748
    """
@overload
def price(settlement: object, maturity: t.Untyped, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: t.Untyped, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: t.Untyped, redemption: object, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, redemption: t.Untyped, frequency: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, redemption: object, frequency: t.Untyped, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, redemption: object, frequency: object, basis: t.Untyped, *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: object, maturity: object, rate: object, yld: object, redemption: object, frequency: object, basis: object = ..., *, negative_yields: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def price(settlement: _Day1, maturity: _Day2, rate: _Number1, yld: _Number2, redemption: _Number3, frequency: _Number4, basis: _Number5 = ..., *, negative_yields: _Number6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def price(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, yld: _NumberPlain2, redemption: _NumberPlain3, frequency: _NumberPlain4, basis: _NumberPlain5 = ..., *, negative_yields: _NumberPlain6 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def price(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, yld: _NumberNamed2, redemption: _NumberNamed3, frequency: _NumberNamed4, basis: _NumberNamed5 = ..., *, negative_yields: _NumberNamed6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def price(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, redemption: _NumberDaskSeries3, frequency: _NumberDaskSeries4, basis: _NumberDaskSeries5 = ..., *, negative_yields: _NumberDaskSeries6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def price(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, redemption: _NumberUpToDaskArray3, frequency: _NumberUpToDaskArray4, basis: _NumberUpToDaskArray5 = ..., *, negative_yields: _NumberUpToDaskArray6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def price(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, redemption: _NumberUpToArrow3, frequency: _NumberUpToArrow4, basis: _NumberUpToArrow5 = ..., *, negative_yields: _NumberUpToArrow6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def price(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, redemption: _NumberUpToPolars3, frequency: _NumberUpToPolars4, basis: _NumberUpToPolars5 = ..., *, negative_yields: _NumberUpToPolars6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def price(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, redemption: _NumberUpToIndex3, frequency: _NumberUpToIndex4, basis: _NumberUpToIndex5 = ..., *, negative_yields: _NumberUpToIndex6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def price(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, redemption: _NumberUpToSeries3, frequency: _NumberUpToSeries4, basis: _NumberUpToSeries5 = ..., *, negative_yields: _NumberUpToSeries6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def price(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, yld: _NumberSpark2, redemption: _NumberSpark3, frequency: _NumberSpark4, basis: _NumberSpark5 = ..., *, negative_yields: _NumberSpark6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def price(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, yld: _NumberExpr2, redemption: _NumberExpr3, frequency: _NumberExpr4, basis: _NumberExpr5 = ..., *, negative_yields: _NumberExpr6 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def pricedisc(settlement: t.Untyped, maturity: object, discount: object, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the price of a discounted security, as Excel's PRICEDISC does.

    The term is ``yearfrac(settlement, maturity, basis)``, with its faults.
    As in Excel, a large discount gives a negative price.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    discount : float
        The rate of discount. An annual fraction, such as 0.05 or "5%".
    redemption : float
        What is repaid at maturity. Per 100 of face value, or on any other one scale.
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> pricedisc("2024-01-15", "2024-07-15", 0.04, 100)
    98.0
    """
@overload
def pricedisc(settlement: object, maturity: t.Untyped, discount: object, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricedisc(settlement: object, maturity: object, discount: t.Untyped, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricedisc(settlement: object, maturity: object, discount: object, redemption: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricedisc(settlement: object, maturity: object, discount: object, redemption: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricedisc(settlement: _Day1, maturity: _Day2, discount: _Number1, redemption: _Number2, basis: _Number3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def pricedisc(settlement: _DayPlain1, maturity: _DayPlain2, discount: _NumberPlain1, redemption: _NumberPlain2, basis: _NumberPlain3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def pricedisc(settlement: _DayNamed1, maturity: _DayNamed2, discount: _NumberNamed1, redemption: _NumberNamed2, basis: _NumberNamed3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def pricedisc(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, discount: _NumberDaskSeries1, redemption: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def pricedisc(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, discount: _NumberUpToDaskArray1, redemption: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def pricedisc(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, discount: _NumberUpToArrow1, redemption: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def pricedisc(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, discount: _NumberUpToPolars1, redemption: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def pricedisc(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, discount: _NumberUpToIndex1, redemption: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def pricedisc(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, discount: _NumberUpToSeries1, redemption: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def pricedisc(settlement: _DaySpark1, maturity: _DaySpark2, discount: _NumberSpark1, redemption: _NumberSpark2, basis: _NumberSpark3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def pricedisc(settlement: _DayExpr1, maturity: _DayExpr2, discount: _NumberExpr1, redemption: _NumberExpr2, basis: _NumberExpr3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def pricemat(settlement: t.Untyped, maturity: object, issue: object, rate: object, yld: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the price of an interest-at-maturity note, as Excel's PRICEMAT does.

    Excel's fault is reproduced: on basis 1 the year length from issue to settlement
    serves for the whole term.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    issue : date
        The day from which interest first accrues. A date, an Excel serial, or text that
        can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    yld : float
        The yield. An annual fraction, such as 0.05 or "5%".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    negative_yields : bool, default False
        True lifts Excel's refusal of a yield below 0.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(pricemat("2024-06-15", "2025-12-31", "2024-01-01", 0.0525, 0.061, 1), 6)
    98.598113
    """
@overload
def pricemat(settlement: object, maturity: t.Untyped, issue: object, rate: object, yld: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricemat(settlement: object, maturity: object, issue: t.Untyped, rate: object, yld: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricemat(settlement: object, maturity: object, issue: object, rate: t.Untyped, yld: object, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricemat(settlement: object, maturity: object, issue: object, rate: object, yld: t.Untyped, basis: object = ..., *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricemat(settlement: object, maturity: object, issue: object, rate: object, yld: object, basis: t.Untyped, *, negative_yields: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricemat(settlement: object, maturity: object, issue: object, rate: object, yld: object, basis: object = ..., *, negative_yields: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def pricemat(settlement: _Day1, maturity: _Day2, issue: _Day3, rate: _Number1, yld: _Number2, basis: _Number3 = ..., *, negative_yields: _Number4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def pricemat(settlement: _DayPlain1, maturity: _DayPlain2, issue: _DayPlain3, rate: _NumberPlain1, yld: _NumberPlain2, basis: _NumberPlain3 = ..., *, negative_yields: _NumberPlain4 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def pricemat(settlement: _DayNamed1, maturity: _DayNamed2, issue: _DayNamed3, rate: _NumberNamed1, yld: _NumberNamed2, basis: _NumberNamed3 = ..., *, negative_yields: _NumberNamed4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def pricemat(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, issue: _DayDaskSeries3, rate: _NumberDaskSeries1, yld: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, negative_yields: _NumberDaskSeries4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def pricemat(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, issue: _DayUpToDaskArray3, rate: _NumberUpToDaskArray1, yld: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, negative_yields: _NumberUpToDaskArray4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def pricemat(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, issue: _DayUpToArrow3, rate: _NumberUpToArrow1, yld: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, negative_yields: _NumberUpToArrow4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def pricemat(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, issue: _DayUpToPolars3, rate: _NumberUpToPolars1, yld: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, negative_yields: _NumberUpToPolars4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def pricemat(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, issue: _DayUpToIndex3, rate: _NumberUpToIndex1, yld: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, negative_yields: _NumberUpToIndex4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def pricemat(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, issue: _DayUpToSeries3, rate: _NumberUpToSeries1, yld: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, negative_yields: _NumberUpToSeries4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def pricemat(settlement: _DaySpark1, maturity: _DaySpark2, issue: _DaySpark3, rate: _NumberSpark1, yld: _NumberSpark2, basis: _NumberSpark3 = ..., *, negative_yields: _NumberSpark4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def pricemat(settlement: _DayExpr1, maturity: _DayExpr2, issue: _DayExpr3, rate: _NumberExpr1, yld: _NumberExpr2, basis: _NumberExpr3 = ..., *, negative_yields: _NumberExpr4 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def received(settlement: t.Untyped, maturity: object, investment: object, discount: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return what a discounted investment pays at maturity, as Excel's RECEIVED does.

    The term is ``yearfrac(settlement, maturity, basis)``, with its faults.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    investment : float
        The amount that is invested.
    discount : float
        The rate of discount. An annual fraction, such as 0.05 or "5%".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> received("2024-01-15", "2024-07-15", 980, 0.04)
    1000.0
    """
@overload
def received(settlement: object, maturity: t.Untyped, investment: object, discount: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def received(settlement: object, maturity: object, investment: t.Untyped, discount: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def received(settlement: object, maturity: object, investment: object, discount: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def received(settlement: object, maturity: object, investment: object, discount: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def received(settlement: _Day1, maturity: _Day2, investment: _Number1, discount: _Number2, basis: _Number3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def received(settlement: _DayPlain1, maturity: _DayPlain2, investment: _NumberPlain1, discount: _NumberPlain2, basis: _NumberPlain3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def received(settlement: _DayNamed1, maturity: _DayNamed2, investment: _NumberNamed1, discount: _NumberNamed2, basis: _NumberNamed3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def received(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, investment: _NumberDaskSeries1, discount: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def received(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, investment: _NumberUpToDaskArray1, discount: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def received(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, investment: _NumberUpToArrow1, discount: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def received(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, investment: _NumberUpToPolars1, discount: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def received(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, investment: _NumberUpToIndex1, discount: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def received(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, investment: _NumberUpToSeries1, discount: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def received(settlement: _DaySpark1, maturity: _DaySpark2, investment: _NumberSpark1, discount: _NumberSpark2, basis: _NumberSpark3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def received(settlement: _DayExpr1, maturity: _DayExpr2, investment: _NumberExpr1, discount: _NumberExpr2, basis: _NumberExpr3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def tbilleq(settlement: t.Untyped, maturity: object, discount: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a Treasury bill's bond-equivalent yield, as Excel's TBILLEQ does.

    From 183 days on it compounds half-yearly, which Excel's help does not say.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    discount : float
        The rate of discount. An annual fraction, such as 0.05 or "5%".
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(tbilleq("2024-01-15", "2024-04-14", 0.04), 6)
    0.040965
    """
@overload
def tbilleq(settlement: object, maturity: t.Untyped, discount: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def tbilleq(settlement: object, maturity: object, discount: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def tbilleq(settlement: _Day1, maturity: _Day2, discount: _Number1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def tbilleq(settlement: _DayPlain1, maturity: _DayPlain2, discount: _NumberPlain1, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def tbilleq(settlement: _DayNamed1, maturity: _DayNamed2, discount: _NumberNamed1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def tbilleq(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, discount: _NumberDaskSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def tbilleq(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, discount: _NumberUpToDaskArray1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def tbilleq(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, discount: _NumberUpToArrow1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def tbilleq(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, discount: _NumberUpToPolars1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def tbilleq(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, discount: _NumberUpToIndex1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def tbilleq(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, discount: _NumberUpToSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def tbilleq(settlement: _DaySpark1, maturity: _DaySpark2, discount: _NumberSpark1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def tbilleq(settlement: _DayExpr1, maturity: _DayExpr2, discount: _NumberExpr1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def tbillprice(settlement: t.Untyped, maturity: object, discount: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a Treasury bill's price per 100, as Excel's TBILLPRICE does.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    discount : float
        The rate of discount. An annual fraction, such as 0.05 or "5%".
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> tbillprice("2024-01-15", "2024-04-14", 0.04)
    99.0
    """
@overload
def tbillprice(settlement: object, maturity: t.Untyped, discount: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def tbillprice(settlement: object, maturity: object, discount: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def tbillprice(settlement: _Day1, maturity: _Day2, discount: _Number1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def tbillprice(settlement: _DayPlain1, maturity: _DayPlain2, discount: _NumberPlain1, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def tbillprice(settlement: _DayNamed1, maturity: _DayNamed2, discount: _NumberNamed1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def tbillprice(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, discount: _NumberDaskSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def tbillprice(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, discount: _NumberUpToDaskArray1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def tbillprice(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, discount: _NumberUpToArrow1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def tbillprice(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, discount: _NumberUpToPolars1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def tbillprice(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, discount: _NumberUpToIndex1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def tbillprice(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, discount: _NumberUpToSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def tbillprice(settlement: _DaySpark1, maturity: _DaySpark2, discount: _NumberSpark1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def tbillprice(settlement: _DayExpr1, maturity: _DayExpr2, discount: _NumberExpr1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def tbillyield(settlement: t.Untyped, maturity: object, pr: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a Treasury bill's yield on a year of 360 days, as Excel's TBILLYIELD does.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    pr : float
        The price, without accrued interest. Per 100 of face value.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(tbillyield("2024-01-15", "2024-04-14", 99), 6)
    0.040404
    """
@overload
def tbillyield(settlement: object, maturity: t.Untyped, pr: object, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def tbillyield(settlement: object, maturity: object, pr: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def tbillyield(settlement: _Day1, maturity: _Day2, pr: _Number1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def tbillyield(settlement: _DayPlain1, maturity: _DayPlain2, pr: _NumberPlain1, *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def tbillyield(settlement: _DayNamed1, maturity: _DayNamed2, pr: _NumberNamed1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def tbillyield(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, pr: _NumberDaskSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def tbillyield(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, pr: _NumberUpToDaskArray1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def tbillyield(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, pr: _NumberUpToArrow1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def tbillyield(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, pr: _NumberUpToPolars1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def tbillyield(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, pr: _NumberUpToIndex1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def tbillyield(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, pr: _NumberUpToSeries1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def tbillyield(settlement: _DaySpark1, maturity: _DaySpark2, pr: _NumberSpark1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def tbillyield(settlement: _DayExpr1, maturity: _DayExpr2, pr: _NumberExpr1, *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def to_number(value: t.Untyped, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the float of any number that dayfrac accepts, such as "5,25 %".

    ``decimal`` is "." or ",". It settles text such as 1.250, and text that has the
    other decimal mark is then refused. Without it, text is read as a price would be.

    ``in_32nds`` reads the quotes of US Treasuries too: 99-03 or 99'03, 103-12+,
    99-16 1/4, and 99-032. The 32nds are two digits, a + is half of one, and a third
    digit is eighths of one. Futures use that digit otherwise, so this misreads them.

    Parameters
    ----------
    value : float or str
        What to convert. A number, or text such as "5,25 %".
    decimal : str, optional
        The decimal mark. "." or ",".
    in_32nds : bool, default False
        True reads prices in 32nds too.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> to_number("103-12+", in_32nds=True)
    103.390625
    >>> to_number("1.250", decimal=","), to_number("1.250", decimal=".")
    (1250.0, 1.25)
    """
@overload
def to_number(value: _Number1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def to_number(value: _NumberPlain1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def to_number(value: _NumberNamed1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def to_number(value: _NumberDaskSeries1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def to_number(value: _NumberUpToDaskArray1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def to_number(value: _NumberUpToArrow1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def to_number(value: _NumberUpToPolars1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def to_number(value: _NumberUpToIndex1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def to_number(value: _NumberUpToSeries1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def to_number(value: _NumberSpark1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def to_number(value: _NumberExpr1, *, decimal: Literal[".", ","] | None = ..., in_32nds: bool = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def to_serial(value: t.Untyped, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the Excel serial of any date that dayfrac accepts.

    ``dayfirst`` settles text such as 03/04/2024, which is refused unless the rest of
    its column shows the order. ``first_year`` admits two-digit years, which come last
    and fall in the hundred years that start with it.

    Days before 1900 have no serial. Excel takes 1900 for a leap year, so
    28 February 1900 is 59 and 1 March is 61.

    Parameters
    ----------
    value : date
        What to convert. A date, an Excel serial, or text that can mean one day only.
    dayfirst : bool, optional
        True reads 03/04/2024 as 3 April, and false as 4 March.
    first_year : int, optional
        A two-digit year is one of the hundred from this year.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    int or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. A column
        holds floats. The result is NaN if an argument is NaN or NaT, or a cell of a
        column is blank.

    Examples
    --------
    >>> to_serial("15 Mar 2024"), to_serial("03/04/2024", dayfirst=True)
    (45366, 45385)
    >>> from_serial(to_serial("15-Mar-71", first_year=1990))
    datetime.date(2071, 3, 15)
    """
@overload
def to_serial(value: _SureDay1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> int: ...
@overload
def to_serial(value: _Day1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def to_serial(value: _DayPlain1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def to_serial(value: _DayNamed1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def to_serial(value: _DayDaskSeries1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def to_serial(value: _DayUpToDaskArray1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def to_serial(value: _DayUpToArrow1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def to_serial(value: _DayUpToPolars1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def to_serial(value: _DayUpToIndex1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def to_serial(value: _DayUpToSeries1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def to_serial(value: _DaySpark1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def to_serial(value: _DayExpr1, *, dayfirst: bool | None = ..., first_year: int | None = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def workday(start_date: t.Untyped, days: object, holidays: t.Holidays | None = ..., *, weekend: object = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the date so many working days on, as Excel's WORKDAY and WORKDAY.INTL do.

    A ``days`` of 0 gives ``start_date`` itself. In a mask a 1 is a day off, as in
    Excel, and not a working day, as in NumPy.

    Parameters
    ----------
    start_date : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    days : float
        The working days to move by, rounded down. It may be negative.
    holidays : Calendar or dates, optional
        The days that are not worked. A ``Calendar``, any dates, or a calendar of NumPy,
        pandas, QuantLib or the ``holidays`` package. With ``calendar``, a mapping of
        those.
    weekend : int or str, optional
        The days of the week that are not worked. Excel's code: 1 is Saturday and
        Sunday, 2 Sunday and Monday, and so on to 7; 11 is Sunday alone, and so on to
        17. Or seven characters from Monday, with a 1 for each day off. Left out, it is
        the calendar's own, or else Saturday and Sunday.
    calendar : key, optional
        Which calendar a row has. A key of ``holidays``, which is then a mapping.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    date or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaT if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> workday("2024-12-23", 2, ["2024-12-25"])
    datetime.date(2024, 12, 26)
    >>> workday("2024-03-14", 1, weekend="0000110")
    datetime.date(2024, 3, 17)
    """
@overload
def workday(start_date: object, days: t.Untyped, holidays: t.Holidays | None = ..., *, weekend: object = ..., calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workday(start_date: object, days: object, holidays: t.Holidays | None = ..., *, weekend: t.Untyped, calendar: object = ..., errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workday(start_date: object, days: object, holidays: t.Holidays | None = ..., *, weekend: object = ..., calendar: t.Untyped, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def workday(start_date: _SureDay1, days: _SureNumber1, holidays: t.Holidays | None = ..., *, weekend: _SureNumberNone2 = ..., calendar: _SureNameNone1 = ..., errors: Literal["raise"] = ..., workers: int = ..., out: None = ...) -> date: ...
@overload
def workday(start_date: _Day1, days: _Number1, holidays: t.Holidays | None = ..., *, weekend: _NumberNone2 = ..., calendar: _NameNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateOrNaT: ...
@overload
def workday(start_date: _DayPlain1, days: _NumberPlain1, holidays: t.Holidays | None = ..., *, weekend: _NumberPlainNone2 = ..., calendar: _NamePlainNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: t.Dates | None = ...) -> t.Dates: ...
@overload
def workday(start_date: _DayNamed1, days: _NumberNamed1, holidays: t.Holidays | None = ..., *, weekend: _NumberNamedNone2 = ..., calendar: _NameNamedNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def workday(start_date: _DayDaskSeries1, days: _NumberDaskSeries1, holidays: t.Holidays | None = ..., *, weekend: _NumberDaskSeriesNone2 = ..., calendar: _NameDaskSeriesNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def workday(start_date: _DayUpToDaskArray1, days: _NumberUpToDaskArray1, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToDaskArrayNone2 = ..., calendar: _NameUpToDaskArrayNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def workday(start_date: _DayUpToArrow1, days: _NumberUpToArrow1, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToArrowNone2 = ..., calendar: _NameUpToArrowNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def workday(start_date: _DayUpToPolars1, days: _NumberUpToPolars1, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToPolarsNone2 = ..., calendar: _NameUpToPolarsNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def workday(start_date: _DayUpToIndex1, days: _NumberUpToIndex1, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToIndexNone2 = ..., calendar: _NameUpToIndexNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def workday(start_date: _DayUpToSeries1, days: _NumberUpToSeries1, holidays: t.Holidays | None = ..., *, weekend: _NumberUpToSeriesNone2 = ..., calendar: _NameUpToSeriesNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DateSeries: ...
@overload
def workday(start_date: _DaySpark1, days: _NumberSpark1, holidays: t.Holidays | None = ..., *, weekend: _NumberSparkNone2 = ..., calendar: _NameSparkNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def workday(start_date: _DayExpr1, days: _NumberExpr1, holidays: t.Holidays | None = ..., *, weekend: _NumberExprNone2 = ..., calendar: _NameExprNone1 = ..., errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def yearfrac(start_date: t.Untyped, end_date: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the years between two dates, bit for bit as Excel's YEARFRAC does.

    The order of the dates does not matter.

    Excel's faults are reproduced. On basis 0 the end of February counts as the
    30th, yet a 31st after it stays a 31st. On basis 1 a span of over a year is
    divided by the mean length of every calendar year that it touches.

    Parameters
    ----------
    start_date : date
        The day to count from. A date, an Excel serial, or text that can mean one day
        only.
    end_date : date
        The day to count to. A date, an Excel serial, or text that can mean one day
        only.
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> yearfrac("2000-01-01", "2004-01-31", 1)
    4.080459770114943
    """
@overload
def yearfrac(start_date: object, end_date: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: object, end_date: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yearfrac(start_date: _Day1, end_date: _Day2, basis: _Number1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def yearfrac(start_date: _DayPlain1, end_date: _DayPlain2, basis: _NumberPlain1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def yearfrac(start_date: _DayNamed1, end_date: _DayNamed2, basis: _NumberNamed1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def yearfrac(start_date: _DayDaskSeries1, end_date: _DayDaskSeries2, basis: _NumberDaskSeries1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def yearfrac(start_date: _DayUpToDaskArray1, end_date: _DayUpToDaskArray2, basis: _NumberUpToDaskArray1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def yearfrac(start_date: _DayUpToArrow1, end_date: _DayUpToArrow2, basis: _NumberUpToArrow1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def yearfrac(start_date: _DayUpToPolars1, end_date: _DayUpToPolars2, basis: _NumberUpToPolars1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def yearfrac(start_date: _DayUpToIndex1, end_date: _DayUpToIndex2, basis: _NumberUpToIndex1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def yearfrac(start_date: _DayUpToSeries1, end_date: _DayUpToSeries2, basis: _NumberUpToSeries1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def yearfrac(start_date: _DaySpark1, end_date: _DaySpark2, basis: _NumberSpark1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def yearfrac(start_date: _DayExpr1, end_date: _DayExpr2, basis: _NumberExpr1 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def yield_(settlement: t.Untyped, maturity: object, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return a bond's annual yield at the clean price ``pr``, as Excel's YIELD does.

    The result may be negative. Where Excel's iteration finds no solution, this raises.

    Excel's faults are reproduced. The iteration stops up to 1e-10 short of the root,
    and in the last coupon period the formula is not always the inverse of ``price``.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    pr : float
        The price, without accrued interest. Per 100 of face value.
    redemption : float
        What is repaid at maturity. Per 100 of face value.
    frequency : int
        The coupons a year. 1, 2 or 4, or words such as "Semi-annual".
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(yield_("2014-09-19", "2014-10-20", 0.0525, 100.171, 100, 2, 2), 6)
    0.031569
    """
@overload
def yield_(settlement: object, maturity: t.Untyped, rate: object, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: t.Untyped, pr: object, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: t.Untyped, redemption: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, redemption: t.Untyped, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, redemption: object, frequency: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: object, maturity: object, rate: object, pr: object, redemption: object, frequency: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yield_(settlement: _Day1, maturity: _Day2, rate: _Number1, pr: _Number2, redemption: _Number3, frequency: _Number4, basis: _Number5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def yield_(settlement: _DayPlain1, maturity: _DayPlain2, rate: _NumberPlain1, pr: _NumberPlain2, redemption: _NumberPlain3, frequency: _NumberPlain4, basis: _NumberPlain5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def yield_(settlement: _DayNamed1, maturity: _DayNamed2, rate: _NumberNamed1, pr: _NumberNamed2, redemption: _NumberNamed3, frequency: _NumberNamed4, basis: _NumberNamed5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def yield_(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, rate: _NumberDaskSeries1, pr: _NumberDaskSeries2, redemption: _NumberDaskSeries3, frequency: _NumberDaskSeries4, basis: _NumberDaskSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def yield_(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, rate: _NumberUpToDaskArray1, pr: _NumberUpToDaskArray2, redemption: _NumberUpToDaskArray3, frequency: _NumberUpToDaskArray4, basis: _NumberUpToDaskArray5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def yield_(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, rate: _NumberUpToArrow1, pr: _NumberUpToArrow2, redemption: _NumberUpToArrow3, frequency: _NumberUpToArrow4, basis: _NumberUpToArrow5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def yield_(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, rate: _NumberUpToPolars1, pr: _NumberUpToPolars2, redemption: _NumberUpToPolars3, frequency: _NumberUpToPolars4, basis: _NumberUpToPolars5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def yield_(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, rate: _NumberUpToIndex1, pr: _NumberUpToIndex2, redemption: _NumberUpToIndex3, frequency: _NumberUpToIndex4, basis: _NumberUpToIndex5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def yield_(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, rate: _NumberUpToSeries1, pr: _NumberUpToSeries2, redemption: _NumberUpToSeries3, frequency: _NumberUpToSeries4, basis: _NumberUpToSeries5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def yield_(settlement: _DaySpark1, maturity: _DaySpark2, rate: _NumberSpark1, pr: _NumberSpark2, redemption: _NumberSpark3, frequency: _NumberSpark4, basis: _NumberSpark5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def yield_(settlement: _DayExpr1, maturity: _DayExpr2, rate: _NumberExpr1, pr: _NumberExpr2, redemption: _NumberExpr3, frequency: _NumberExpr4, basis: _NumberExpr5 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def yielddisc(settlement: t.Untyped, maturity: object, pr: object, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the annual yield of a discounted security, as Excel's YIELDDISC does.

    The term is ``yearfrac(settlement, maturity, basis)``, with its faults.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    pr : float
        The price, without accrued interest. Per 100 of face value, or on any other one
        scale.
    redemption : float
        What is repaid at maturity. Per 100 of face value, or on any other one scale.
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(yielddisc("2024-01-15", "2024-07-15", 98, 100), 6)
    0.040816
    """
@overload
def yielddisc(settlement: object, maturity: t.Untyped, pr: object, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yielddisc(settlement: object, maturity: object, pr: t.Untyped, redemption: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yielddisc(settlement: object, maturity: object, pr: object, redemption: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yielddisc(settlement: object, maturity: object, pr: object, redemption: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yielddisc(settlement: _Day1, maturity: _Day2, pr: _Number1, redemption: _Number2, basis: _Number3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def yielddisc(settlement: _DayPlain1, maturity: _DayPlain2, pr: _NumberPlain1, redemption: _NumberPlain2, basis: _NumberPlain3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def yielddisc(settlement: _DayNamed1, maturity: _DayNamed2, pr: _NumberNamed1, redemption: _NumberNamed2, basis: _NumberNamed3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def yielddisc(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, pr: _NumberDaskSeries1, redemption: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def yielddisc(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, pr: _NumberUpToDaskArray1, redemption: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def yielddisc(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, pr: _NumberUpToArrow1, redemption: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def yielddisc(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, pr: _NumberUpToPolars1, redemption: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def yielddisc(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, pr: _NumberUpToIndex1, redemption: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def yielddisc(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, pr: _NumberUpToSeries1, redemption: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def yielddisc(settlement: _DaySpark1, maturity: _DaySpark2, pr: _NumberSpark1, redemption: _NumberSpark2, basis: _NumberSpark3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def yielddisc(settlement: _DayExpr1, maturity: _DayExpr2, pr: _NumberExpr1, redemption: _NumberExpr2, basis: _NumberExpr3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...

@overload
def yieldmat(settlement: t.Untyped, maturity: object, issue: object, rate: object, pr: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the yield of an interest-at-maturity note, as Excel's YIELDMAT does.

    Excel's fault is reproduced: on basis 1 the year length from issue to settlement
    serves for the whole term.

    Parameters
    ----------
    settlement : date
        The day on which the buyer pays. A date, an Excel serial, or text that can mean
        one day only.
    maturity : date
        The day on which the bond or loan is repaid. A date, an Excel serial, or text
        that can mean one day only.
    issue : date
        The day from which interest first accrues. A date, an Excel serial, or text that
        can mean one day only.
    rate : float
        The rate of interest. An annual fraction, such as 0.05 or "5%".
    pr : float
        The price, without accrued interest. Per 100 of face value.
    basis : int, default 0
        How days are counted. 0 is US 30/360, 1 actual/actual, 2 actual/360, 3
        actual/365 and 4 European 30/360. ``dayfrac.Basis`` names them.
    errors : str, default "raise"
        "coerce" makes a bad row missing, instead of raising ``InputError``.
    workers : int, default 1
        The threads to use, or -1 for every core. It changes no result.
    out : numpy.ndarray, optional
        For NumPy columns and lists, an array to fill: float64 or, for dates,
        ``datetime64[D]``. It may overlap an input, at the cost of a copy. After an
        error it may be partly filled.

    Returns
    -------
    float or column
        If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or
        Spark, the result is one of the same kind. A list gives a NumPy array. The
        result is NaN if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> round(yieldmat("2024-06-15", "2025-12-31", "2024-01-01", 0.0525, 98.5981, 1), 6)
    0.061
    """
@overload
def yieldmat(settlement: object, maturity: t.Untyped, issue: object, rate: object, pr: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yieldmat(settlement: object, maturity: object, issue: t.Untyped, rate: object, pr: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yieldmat(settlement: object, maturity: object, issue: object, rate: t.Untyped, pr: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yieldmat(settlement: object, maturity: object, issue: object, rate: object, pr: t.Untyped, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yieldmat(settlement: object, maturity: object, issue: object, rate: object, pr: object, basis: t.Untyped, *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any: ...
@overload
def yieldmat(settlement: _Day1, maturity: _Day2, issue: _Day3, rate: _Number1, pr: _Number2, basis: _Number3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> float: ...
@overload
def yieldmat(settlement: _DayPlain1, maturity: _DayPlain2, issue: _DayPlain3, rate: _NumberPlain1, pr: _NumberPlain2, basis: _NumberPlain3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: t.Floats | None = ...) -> t.Floats: ...
@overload
def yieldmat(settlement: _DayNamed1, maturity: _DayNamed2, issue: _DayNamed3, rate: _NumberNamed1, pr: _NumberNamed2, basis: _NumberNamed3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.NamedResult: ...
@overload
def yieldmat(settlement: _DayDaskSeries1, maturity: _DayDaskSeries2, issue: _DayDaskSeries3, rate: _NumberDaskSeries1, pr: _NumberDaskSeries2, basis: _NumberDaskSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskSeriesResult: ...
@overload
def yieldmat(settlement: _DayUpToDaskArray1, maturity: _DayUpToDaskArray2, issue: _DayUpToDaskArray3, rate: _NumberUpToDaskArray1, pr: _NumberUpToDaskArray2, basis: _NumberUpToDaskArray3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.DaskArrayResult: ...
@overload
def yieldmat(settlement: _DayUpToArrow1, maturity: _DayUpToArrow2, issue: _DayUpToArrow3, rate: _NumberUpToArrow1, pr: _NumberUpToArrow2, basis: _NumberUpToArrow3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ArrowResult: ...
@overload
def yieldmat(settlement: _DayUpToPolars1, maturity: _DayUpToPolars2, issue: _DayUpToPolars3, rate: _NumberUpToPolars1, pr: _NumberUpToPolars2, basis: _NumberUpToPolars3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.PolarsResult: ...
@overload
def yieldmat(settlement: _DayUpToIndex1, maturity: _DayUpToIndex2, issue: _DayUpToIndex3, rate: _NumberUpToIndex1, pr: _NumberUpToIndex2, basis: _NumberUpToIndex3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.IndexResult: ...
@overload
def yieldmat(settlement: _DayUpToSeries1, maturity: _DayUpToSeries2, issue: _DayUpToSeries3, rate: _NumberUpToSeries1, pr: _NumberUpToSeries2, basis: _NumberUpToSeries3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.FloatSeries: ...
@overload
def yieldmat(settlement: _DaySpark1, maturity: _DaySpark2, issue: _DaySpark3, rate: _NumberSpark1, pr: _NumberSpark2, basis: _NumberSpark3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.SparkResult: ...
@overload
def yieldmat(settlement: _DayExpr1, maturity: _DayExpr2, issue: _DayExpr3, rate: _NumberExpr1, pr: _NumberExpr2, basis: _NumberExpr3 = ..., *, errors: t.Errors = ..., workers: int = ..., out: None = ...) -> t.ExprResult: ...
