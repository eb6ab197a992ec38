"""The day count conventions of the bond and swap markets.

Each rule is written for dates in order. Reversed dates give its negative.
"""

from datetime import date
from typing import NamedTuple

from dayfrac._calendars.argument import Holidays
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
from dayfrac._reference.market_periods import ReferencePeriod, fraction
from dayfrac._reference.working_days import Centre, count

_WITH_A_PERIOD = ("ACT/ACT ICMA", "ACT/365 CANADIAN", "ACT/365L", "ACT/365L ISDA")


class Extras(NamedTuple):
    """What only some conventions use."""

    reference_start: date | None = None
    reference_end: date | None = None
    frequency: int | None = None
    maturity: date | None = None
    holidays: Holidays | None = None
    end_of_month: bool | None = None
    calendar: int | None = None


def day_count(extras: Extras, start: date, end: date, convention: str) -> int:
    if convention == "1/1":
        return 1 if start <= end else -1
    if convention.endswith("INCLUSIVE"):
        return actual_days(start, end) + (1 if start <= end else -1)
    if start == end:  # some 30/360 rules would adjust only one of the two
        return 0
    first, last = sorted((start, end))
    if convention == "BUS/252":
        worked = Centre(extras.holidays, extras.calendar).days()
        days = count(worked, first.toordinal(), last.toordinal())
    else:
        days = count_forwards(first, last, convention, extras.maturity)
    return days if start < end else -days


def year_fraction(extras: Extras, start: date, end: date, convention: str) -> float:
    first, last = sorted((start, end))
    if convention == "ACT/ACT ISDA":
        years = _actual_isda(first, last)
    elif convention == "ACT/ACT AFB":
        years = _actual_afb(as_day(first), as_day(last))
    elif convention == "ACT/ACT YEAR":
        years = _actual_year(as_day(first), as_day(last))
    elif convention == "ACT/365 ACTUAL":
        year = 366 if leap_days_after(first, last) else 365
        years = actual_days(first, last) / year
    elif convention == "SIMPLE":
        years = _simple(first, last)
    elif convention in _WITH_A_PERIOD:
        begins, ends = extras.reference_start, extras.reference_end
        assert begins
        assert ends
        period = ReferencePeriod(begins, ends, extras.frequency or 0)
        years = fraction(start, end, convention, period, extras.end_of_month)
    else:
        return day_count(extras, start, end, convention) / _named_year(convention)
    return years if start <= end else -years


def _named_year(convention: str) -> float:
    """Return the number after the slash, as in NL/360, ACT/365F and 30/360 US."""
    return float(convention.partition("/")[2].split()[0].removesuffix("F"))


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
    following = move(latest, 12, snap=False)
    return years + actual_days(latest, end) / actual_days(latest, following)


def _simple(start: date, end: date) -> float:
    if start.day == end.day or is_month_end(min(start, end, key=lambda one: one.day)):
        return months_between(start, end) / 12
    return count_forwards(start, end, "SIMPLE", None) / 360
