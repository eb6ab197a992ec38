"""YEARFRAC and DAYS360."""

from functools import partial

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation, declaration_of


@calculation(lambda: plain.day_counts.yearfrac, pairs=("yearfrac", range(5)))
def yearfrac(
    start_date: kind.ExcelDate, end_date: kind.ExcelDate, basis: kind.BasisNumber = 0
) -> None:
    """Return the years between two dates, bit for bit as Excel's YEARFRAC does.

    The order of the dates does not matter.

    Excel's faults are reproduced. On basis 0, a start date on the last day of February
    counts as the 30th, yet an end date on the 31st then stays the 31st. On basis 1, a
    span of more than a year is divided by the mean length of all the calendar years
    that it touches.

    >>> yearfrac("2000-01-01", "2004-01-31", 1)
    4.080459770114943
    """


@calculation(
    lambda: plain.day_counts.days360, returns="count", pairs=("days360", (False, True))
)
def days360(
    start_date: kind.Days360Date, end_date: kind.Days360Date, method: kind.Flag = False
) -> None:
    """Return the days between two dates in 30-day months, as Excel's DAYS360 does.

    The result is negative if the dates are reversed.

    Excel's fault is reproduced: the US rule treats the last day of February as the 30th
    when it is the start date, but not when it is the end date. So from 28 February 2006
    to the same day is -2 days.

    >>> days360("2024-02-29", "2025-02-28")
    358
    """


_on_basis = partial(
    calculation, lambda: plain.day_counts.yearfrac, like=declaration_of(yearfrac)
)


@_on_basis(fixed={"basis": 0})
def basis0(date1: kind.ExcelDate, date2: kind.ExcelDate) -> None:
    """Return ``yearfrac(date1, date2, 0)``: US 30/360, with Excel's February rule.

    >>> basis0("2023-02-28", "2023-03-31") * 360
    31.0
    """


@_on_basis(fixed={"basis": 1})
def basis1(date1: kind.ExcelDate, date2: kind.ExcelDate) -> None:
    """Return ``yearfrac(date1, date2, 1)``: Excel's own actual/actual.

    >>> basis1("2024-01-01", "2024-07-02")
    0.5
    """


@_on_basis(fixed={"basis": 2})
def basis2(date1: kind.ExcelDate, date2: kind.ExcelDate) -> None:
    """Return ``yearfrac(date1, date2, 2)``: actual/360.

    >>> basis2("2023-01-01", "2023-04-01")
    0.25
    """


@_on_basis(fixed={"basis": 3})
def basis3(date1: kind.ExcelDate, date2: kind.ExcelDate) -> None:
    """Return ``yearfrac(date1, date2, 3)``: actual/365.

    >>> basis3("2023-01-01", "2023-03-15")
    0.2
    """


@_on_basis(fixed={"basis": 4})
def basis4(date1: kind.ExcelDate, date2: kind.ExcelDate) -> None:
    """Return ``yearfrac(date1, date2, 4)``: European 30/360.

    >>> basis4("2023-02-28", "2023-03-31") * 360
    32.0
    """
