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
    """Return the reason for each row of a call that has no result.

    The call is ``function(*args, **kwargs)``.

    Parameters
    ----------
    function : callable
        One of dayfrac's calculations, such as ``dayfrac.price``.
    *args
        The function's positional arguments, which may be columns.
    **kwargs
        The function's keyword arguments.

    Returns
    -------
    str, None or column
        The reasons as text, in the kind of column that the function would return. Each
        is the row's error message, or says which argument is missing. A row that does
        have a result gets a missing value.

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

    Excel's faults are reproduced. Excel's help says that interest accrues from
    ``first_interest`` if ``calc_method`` is false, but it does not. Instead, the whole
    periods that end at least one period before ``first_interest`` are left out, and the
    result can be negative. Also, the days of the final partial period are always
    divided by the length of the period that ends on ``first_interest``.

    Parameters
    ----------
    issue : date
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_interest : date
        The first coupon date. A date, an Excel serial, or unambiguous text.
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    par : float
        The face value.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
    calc_method : bool, default True
        If true, interest accrues from issue. If false, some whole periods are left out,
        as the description of ``dayfrac.accrint`` explains.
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

    Interest accrues for ``yearfrac(issue, settlement, basis)`` years, so the faults of
    ``yearfrac`` apply here too.

    Parameters
    ----------
    issue : date
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    settlement : date
        The date to which interest accrues, usually maturity. A date, an Excel serial,
        or unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    par : float
        The face value.
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    The dirty price is ``price + accrued``. Excel has no function for this amount.
    ACCRINT accrues from issue, and COUPDAYS on basis 1 may measure the wrong coupon
    period.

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
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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
    ``first_period``. Basis 2 is refused, and so is a rate of 0.5 or more.

    Excel's faults are reproduced. A period's depreciation can take the book value below
    ``salvage``, and a ``period`` between 0 and 1 gives 0.

    Parameters
    ----------
    cost : float
        The cost of the asset.
    date_purchased : date
        The date on which the asset was bought. A date, an Excel serial, or unambiguous
        text.
    first_period : date
        The end of period 0. A date, an Excel serial, or unambiguous text.
    salvage : float
        The value of the asset at the end of its life.
    period : float
        The period whose depreciation is returned, counting from 0.
    rate : float
        The depreciation rate. An annual rate, as a fraction such as 0.05 or text such
        as "5%".
    basis : int, default 0
        The day count basis; 2 is refused. 0 is US 30/360, 1 is actual/actual, 2 is
        actual/360, 3 is actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has
        names for them.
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

    Excel's fault is reproduced: a ``period`` between 0 and 1 gives a full year's
    depreciation, even if that is more than remains to be depreciated.

    Parameters
    ----------
    cost : float
        The cost of the asset.
    date_purchased : date
        The date on which the asset was bought. A date, an Excel serial, or unambiguous
        text.
    first_period : date
        The end of period 0. A date, an Excel serial, or unambiguous text.
    salvage : float
        The value of the asset at the end of its life.
    period : float
        The period whose depreciation is returned, counting from 0.
    rate : float
        The depreciation rate. An annual rate, as a fraction such as 0.05 or text such
        as "5%".
    basis : int, default 0
        The day count basis; 2 is refused. 0 is US 30/360, 1 is actual/actual, 2 is
        actual/360, 3 is actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has
        names for them.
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
    """Return ``yearfrac(date1, date2, 0)``: US 30/360, with Excel's February rule.

    Parameters
    ----------
    date1 : date
        The start date. A date, an Excel serial, or unambiguous text.
    date2 : date
        The end date. A date, an Excel serial, or unambiguous text.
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
        The start date. A date, an Excel serial, or unambiguous text.
    date2 : date
        The end date. A date, an Excel serial, or unambiguous text.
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
        The start date. A date, an Excel serial, or unambiguous text.
    date2 : date
        The end date. A date, an Excel serial, or unambiguous text.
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
        The start date. A date, an Excel serial, or unambiguous text.
    date2 : date
        The end date. A date, an Excel serial, or unambiguous text.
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
        The start date. A date, an Excel serial, or unambiguous text.
    date2 : date
        The end date. A date, an Excel serial, or unambiguous text.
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
    """Return the remaining payments of bonds, per 100, as a dict of NumPy arrays.

    Each bond has an entry for each coupon date, in date order, and its last entry
    includes the redemption. You can pass the dict directly to ``pd.DataFrame``,
    ``pl.DataFrame`` or ``pa.table``.

    If more than one coupon is left, the sum of
    ``amount / (1 + yld / frequency) ** (years * frequency)`` equals
    ``price + accrued``. If only one is left, ``price`` uses simple interest instead.

    Any argument may be a one-dimensional column, but not a lazy one. A row that has a
    missing value has no payments. With ``errors="coerce"``, neither does an invalid
    row.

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
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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
        if an argument is NaN or NaT, or a cell of a column is blank.

    Examples
    --------
    >>> flows = cash_flows("2024-04-15", "2025-01-15", 0.05, 100, 2)
    >>> flows["years"].tolist(), flows["amount"].tolist()
    ([0.25, 0.75], [2.5, 102.5])
    """

@overload
def coupdaybs(settlement: t.Untyped, maturity: object, frequency: object, basis: object = ..., *, errors: t.Errors = ..., workers: int = ..., out: Any = ...) -> Any:
    """Return the days from the last coupon to settlement, as Excel's COUPDAYBS does.

    On basis 0, it has the same fault as ``yearfrac`` at the end of February.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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
        or a cell of a column is blank.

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
    """Return the days in the current coupon period, as Excel's COUPDAYS does.

    Excel's fault is reproduced: on basis 1, if maturity is late in its month, the
    period that is measured may not be the one from ``couppcd`` to ``coupncd``. So for
    accrued interest, use ``accrued`` instead of ``coupdaybs / coupdays``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    Excel's fault is reproduced: ``coupdaybs + coupdaysnc`` does not always equal
    ``coupdays``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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
        or a cell of a column is blank.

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
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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
        or a cell of a column is blank.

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

    Coupons are paid ``frequency`` (1, 2 or 4) times a year, on dates that are counted
    back from maturity. If maturity is a month end, so is every coupon date.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    ``unit`` says what to count:

    - "d", "m" or "y" counts whole days, months or years.
    - "ym" counts the months that are left after the whole years.
    - "md" counts the days that are left after the whole months.
    - "yd" counts the days that are left after the whole years.

    Excel's faults are reproduced. Month ends get no special treatment, so from 29
    February to the next 28 February is 11 months. After a short month, "md" can be
    negative. "yd" is computed from "md", so it can be wrong too.

    Parameters
    ----------
    start_date : date
        The start date. A date, an Excel serial, or unambiguous text.
    end_date : date
        The end date. A date, an Excel serial, or unambiguous text.
    unit : str
        What to count. One of 'd', 'm', 'y', 'ym', 'md' or 'yd'.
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
        or a cell of a column is blank.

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

    Excel's fault is reproduced: the US rule treats the last day of February as the 30th
    when it is the start date, but not when it is the end date. So from 28 February 2006
    to the same day is -2 days.

    Parameters
    ----------
    start_date : date
        The start date. A date, an Excel serial, or unambiguous text.
    end_date : date
        The end date. A date, an Excel serial, or unambiguous text.
    method : bool, default False
        If false, use the US rule. If true, use the European rule.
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
        or a cell of a column is blank.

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

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value, or on
        any consistent scale.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value, or on any
        consistent scale.
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    Excel's fault is reproduced: on bases 2 and 3, the time to the next coupon can be
    negative, as it can in ``price``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    coupon : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
    negative_yields : bool, default False
        If true, accept a yield below 0, which Excel refuses.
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
    """Return the date that is ``months`` months later, as Excel's EDATE does.

    If the target month is too short to have the same day, the result is its last day.
    ``months`` may be negative, and its fraction is dropped.

    Parameters
    ----------
    start_date : date
        The start date. A date, an Excel serial, or unambiguous text.
    months : float
        The number of months to add. It may be negative, and its fraction is dropped.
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
    """Return the month end that is ``months`` months later, as Excel's EOMONTH does.

    Parameters
    ----------
    start_date : date
        The start date. A date, an Excel serial, or unambiguous text.
    months : float
        The number of months to add. It may be negative, and its fraction is dropped.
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
    """Return the date that an Excel serial represents, ignoring any fraction.

    Pass ``epoch=1904`` for old Mac workbooks. In the 1900 date system, serials 0 and 60
    are refused, because they represent days that do not exist (Excel's 0 January and 29
    February 1900).

    Parameters
    ----------
    serial : float
        The Excel serial, which is Excel's number for a date.
    epoch : int, default 1900
        The workbook's date system. 1900, or 1904 for old Mac workbooks.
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

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    investment : float
        The amount that is invested.
    redemption : float
        The amount that is received at maturity.
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    Excel's fault is reproduced: on bases 2 and 3, the time to the next coupon can be
    negative, as it can in ``price``.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    coupon : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
    negative_yields : bool, default False
        If true, accept a yield below 0, which Excel refuses.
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
    """Count business days, as Excel's NETWORKDAYS and NETWORKDAYS.INTL do.

    The count includes both ``start_date`` and ``end_date``, and is negative if they are
    reversed. ``holidays``, ``weekend`` and ``calendar`` are the same as for
    ``workday``.

    Parameters
    ----------
    start_date : date
        The start date. A date, an Excel serial, or unambiguous text.
    end_date : date
        The end date. A date, an Excel serial, or unambiguous text.
    holidays : Calendar or dates, optional
        The holidays, which are not business days. A ``Calendar``, any collection of
        dates, or a calendar from NumPy, pandas, QuantLib or the ``holidays`` package.
        If you pass ``calendar``, this must be a mapping from keys to any of those.
    weekend : int or str, optional
        The days of the week that are days off. Either Excel's code or a mask. Code 1 is
        Saturday and Sunday, 2 is Sunday and Monday, and so on up to 7. Code 11 is
        Sunday only, 12 is Monday only, and so on up to 17. A mask has seven characters,
        from Monday to Sunday, with a 1 for each day off. The default is the calendar's
        own weekend if it has one, and otherwise Saturday and Sunday.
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
        or a cell of a column is blank.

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

    ``first_coupon`` must be one of the coupon dates that are counted back from
    maturity. The first period must not be exactly one regular period long.

    Excel's fault is reproduced: if a long first period ends on a month end and
    settlement is not on a month end, the whole bond is discounted by one period too
    many. This does not happen if settlement is in the month of an earlier notional
    coupon date.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    issue : date
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
    negative_yields : bool, default False
        If true, accept a yield below 0, which Excel refuses.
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

    It is the inverse of ``oddfprice``, so it too can discount by one period too many.
    If Excel's iteration runs out of steps, Excel returns its last guess. This function
    raises ``InputError`` if that guess is not a solution.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    issue : date
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    first_coupon : date
        The end of the first coupon period. It must be a regular coupon date. A date, an
        Excel serial, or unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    Excel's faults are reproduced. Simple interest is used however long the last period
    is, and notional coupon dates drift to the 28th once they have passed a February.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    last_interest : date
        The last coupon date before maturity. A date, an Excel serial, or unambiguous
        text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
    negative_yields : bool, default False
        If true, accept a yield below 0, which Excel refuses.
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
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    last_interest : date
        The last coupon date before maturity. A date, an Excel serial, or unambiguous
        text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    Add ``accrued`` to get the dirty price. For the price under market conventions, as a
    counterparty would calculate it, use ``market.price``.

    Excel's faults are reproduced. Bases 2 and 3 subtract the actual days accrued from a
    period of fixed, nominal length, so the time to the next coupon can be negative. A
    yield that is so high that a discount factor overflows is refused.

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
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
    negative_yields : bool, default False
        If true, accept a yield below 0, which Excel refuses.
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

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too. As in Excel, a large discount gives a negative price.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    discount : float
        The discount rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value, or on any
        consistent scale.
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    Excel's fault is reproduced: on basis 1, the length of the year is worked out from
    issue to settlement, and then used for the whole term.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    issue : date
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    yld : float
        The yield. An annual rate, as a fraction such as 0.05 or text such as "5%".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
    negative_yields : bool, default False
        If true, accept a yield below 0, which Excel refuses.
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

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    investment : float
        The amount that is invested.
    discount : float
        The discount rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    For a bill with 183 days or more to run, the yield compounds semi-annually. Excel
    does the same, although its help does not say so.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    discount : float
        The discount rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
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
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    discount : float
        The discount rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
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
    """Return a Treasury bill's yield on a 360-day year, as Excel's TBILLYIELD does.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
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
    """Convert any number that dayfrac accepts, such as "5,25 %", to a float.

    Pass ``decimal`` to say how to read ambiguous text such as 1.250. Text that uses the
    other decimal mark is then refused. Without ``decimal``, the decimal mark is
    inferred in the same way as for a price.

    With ``in_32nds=True``, US Treasury quotes such as ``99-03``, ``99'03``,
    ``103-12+``, ``99-16 1/4`` and ``99-032`` are accepted too. The number of 32nds has
    two digits. A + adds half of a 32nd, and a third digit adds eighths of a 32nd. In
    futures quotes the third digit means something else, so this function misreads them.

    Parameters
    ----------
    value : float or str
        The value to convert. A number, or text such as "5,25 %".
    decimal : str, optional
        The decimal mark. "." or ",".
    in_32nds : bool, default False
        If true, prices in 32nds are accepted too.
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

    Text such as 03/04/2024 is ambiguous, so it is refused unless you pass ``dayfirst``
    or the rest of its column shows the order of day and month. Two-digit years are
    refused unless you pass ``first_year``. A two-digit year must be the last part of
    the date.

    Dates before 1900 have no serial. Excel treats 1900 as a leap year, so 28 February
    1900 is 59 and 1 March 1900 is 61.

    Parameters
    ----------
    value : date
        The value to convert. A date, an Excel serial, or unambiguous text.
    dayfirst : bool, optional
        If true, 03/04/2024 is 3 April. If false, it is 4 March.
    first_year : int, optional
        Two-digit years are placed in the hundred years that start with this one.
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
        or a cell of a column is blank.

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
    """Add business days to a date, as Excel's WORKDAY and WORKDAY.INTL do.

    If ``days`` is 0, the result is ``start_date``, even if that is not a business day.

    In a ``weekend`` mask, a 1 is a day off, as in Excel. This is the opposite of
    NumPy's ``weekmask``, where a 1 is a business day.

    Parameters
    ----------
    start_date : date
        The start date. A date, an Excel serial, or unambiguous text.
    days : float
        The number of business days to add. It is rounded down, and may be negative.
    holidays : Calendar or dates, optional
        The holidays, which are not business days. A ``Calendar``, any collection of
        dates, or a calendar from NumPy, pandas, QuantLib or the ``holidays`` package.
        If you pass ``calendar``, this must be a mapping from keys to any of those.
    weekend : int or str, optional
        The days of the week that are days off. Either Excel's code or a mask. Code 1 is
        Saturday and Sunday, 2 is Sunday and Monday, and so on up to 7. Code 11 is
        Sunday only, 12 is Monday only, and so on up to 17. A mask has seven characters,
        from Monday to Sunday, with a 1 for each day off. The default is the calendar's
        own weekend if it has one, and otherwise Saturday and Sunday.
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

    Excel's faults are reproduced. On basis 0, a start date on the last day of February
    counts as the 30th, yet an end date on the 31st then stays the 31st. On basis 1, a
    span of more than a year is divided by the mean length of all the calendar years
    that it touches.

    Parameters
    ----------
    start_date : date
        The start date. A date, an Excel serial, or unambiguous text.
    end_date : date
        The end date. A date, an Excel serial, or unambiguous text.
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    The result may be negative. If Excel's iteration would find no solution, this
    function raises ``InputError``.

    Excel's faults are reproduced. The iteration stops up to 1e-10 short of the exact
    yield. In the last coupon period, the formula is not always the inverse of
    ``price``.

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
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : int
        The number of coupons a year. 1, 2 or 4, or text such as "Semi-annual".
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value, or on
        any consistent scale.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value, or on any
        consistent scale.
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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

    Excel's fault is reproduced: on basis 1, the length of the year is worked out from
    issue to settlement, and then used for the whole term.

    Parameters
    ----------
    settlement : date
        The date on which the buyer pays. A date, an Excel serial, or unambiguous text.
    maturity : date
        The date on which the bond or loan is repaid. A date, an Excel serial, or
        unambiguous text.
    issue : date
        The issue date, from which interest first accrues. A date, an Excel serial, or
        unambiguous text.
    rate : float
        The interest rate. An annual rate, as a fraction such as 0.05 or text such as
        "5%".
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    basis : int, default 0
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360. ``dayfrac.Basis`` has names for them.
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
