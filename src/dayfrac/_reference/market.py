"""The day count conventions of the bond and swap markets.

Each rule is written for dates in order. Reversed dates give its negative.
"""

from datetime import date

from dayfrac._calendars.argument import Holidays
from dayfrac._reference import market_periods
from dayfrac._reference.calendar import (
    Day,
    as_day,
    count_leap_days,
    days_in_year,
    is_leap_day,
    is_month_end,
    months_between,
    move,
)
from dayfrac._reference.day_counts import actual_days
from dayfrac._reference.market_days import count_forwards, leap_days_after

_FIXED_YEARS: dict[str, float] = {
    "ACT/360": 360,
    "ACT/365F": 365,
    "ACT/364": 364,
    "ACT/365.25": 365.25,
    "ACT/366": 366,
    "NL/365": 365,
    "NL/360": 360,
    "30/360 BOND BASIS": 360,
    "30/360 US": 360,
    "30E/360": 360,
    "30E/360 ISDA": 360,
    "30E+/360": 360,
    "30/360 PSA": 360,
    "30/360 ITALIAN": 360,
    "30/365": 365,
    "1/1": 1,
    "BUS/252": 252,
    "30E/365": 365,
    "ACT/360 INCLUSIVE": 360,
    "ACT/365.25 INCLUSIVE": 365.25,
    "ACT/366 INCLUSIVE": 366,
}


def day_count(
    start: date,
    end: date,
    convention: str,
    reference_start: date | None,
    reference_end: date | None,
    frequency: int | None,
    maturity: date | None,
    holidays: Holidays | None,
    end_of_month: bool | None,
    calendar: int | None = None,
) -> int:
    if convention == "1/1":
        return 1 if start <= end else -1
    if convention.endswith("INCLUSIVE"):
        return actual_days(start, end) + (1 if start <= end else -1)
    if start == end:  # some 30/360 rules would adjust only one of the two
        return 0
    days = holidays.working_days(calendar, None) if holidays else None
    if start > end:
        return -count_forwards(end, start, convention, maturity, days)
    return count_forwards(start, end, convention, maturity, days)


def year_fraction(
    start: date,
    end: date,
    convention: str,
    reference_start: date | None,
    reference_end: date | None,
    frequency: int | None,
    maturity: date | None,
    holidays: Holidays | None,
    end_of_month: bool | None,
    calendar: int | None = None,
) -> float:
    if convention in _FIXED_YEARS:
        terms = None, None, None, maturity, holidays, None, calendar
        return day_count(start, end, convention, *terms) / _FIXED_YEARS[convention]
    first, last = sorted((start, end))
    if convention == "ACT/ACT ISDA":
        years = _actual_isda(first, last)
    elif convention == "ACT/ACT AFB":
        years = _actual_afb(as_day(first), as_day(last))
    elif convention == "ACT/ACT YEAR":
        years = _actual_year(as_day(first), as_day(last))
    elif convention == "ACT/365 ACTUAL":
        years = actual_days(first, last) / (
            366 if leap_days_after(first, last) else 365
        )
    elif convention == "SIMPLE":
        years = _simple(first, last)
    else:
        assert reference_start is not None
        assert reference_end is not None
        period = market_periods.ReferencePeriod(
            reference_start, reference_end, frequency or 0
        )
        years = market_periods.fraction(start, end, convention, period, end_of_month)
    return years if start <= end else -years


def _actual_isda(start: date, end: date) -> float:
    """Count each day as a share of its own calendar year."""
    if start.year == end.year:
        return actual_days(start, end) / days_in_year(start.year)
    head = actual_days(start, date(start.year + 1, 1, 1)) / days_in_year(start.year)
    tail = actual_days(date(end.year, 1, 1), end) / days_in_year(end.year)
    return end.year - start.year - 1 + head + tail


def _actual_afb(start: Day, end: Day) -> float:
    """Count whole years back from the end, then the stub that is left."""
    years = end.year - start.year
    if _years_before(end, years) < start:
        years -= 1
    stub_end = _years_before(end, years)
    # Interest runs for a period's first day and not for its last.
    has_leap_day = count_leap_days(start, stub_end) - is_leap_day(stub_end) > 0
    return years + actual_days(start, stub_end) / (366 if has_leap_day else 365)


def _years_before(end: Day, years: int) -> Day:
    # Counting back from 28 February lands on the 29th wherever there is one.
    snap = years > 0 and end.month == 2 and end.day >= 28
    return move(end, -12 * years, snap=snap)


def _actual_year(start: Day, end: Day) -> float:
    """Count whole years on from the start, then the share of the next."""
    years = end.year - start.year
    if move(start, 12 * years, snap=False) > end:
        years -= 1
    latest = move(start, 12 * years, snap=False)
    return years + actual_days(latest, end) / actual_days(
        latest, move(latest, 12, snap=False)
    )


def _simple(start: date, end: date) -> float:
    if start.day == end.day or is_month_end(min(start, end, key=lambda one: one.day)):
        return months_between(start, end) / 12
    return count_forwards(start, end, "SIMPLE", None, None) / 360
