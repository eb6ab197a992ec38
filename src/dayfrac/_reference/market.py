"""The day count conventions of the bond and swap markets.

Each rule assumes that the start is not after the end. If the dates are reversed, the
result is negated.
"""

from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from dayfrac._reference import market_days as days
from dayfrac._reference import market_periods as periods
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
from dayfrac._reference.market_days import Extras

# A `Years` function gets the dates in the order in which they were passed, so that an
# error can name the right one.
Years = Callable[[date, date, Extras], float]


class Rule(NamedTuple):
    day_count: days.Count
    years: Years


def _actual_isda(start: date, end: date) -> float:
    """Count each day as a share of its own calendar year."""
    if start.year == end.year:
        return actual_days(start, end) / days_in_year(start.year)
    head = actual_days(start, date(start.year + 1, 1, 1)) / days_in_year(start.year)
    tail = actual_days(date(end.year, 1, 1), end) / days_in_year(end.year)
    return end.year - start.year - 1 + head + tail


def _actual_afb(first: date, last: date) -> float:
    """Count whole years back from the end, then the stub that is left."""
    start, end = as_day(first), as_day(last)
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


def _actual_year(first: date, last: date) -> float:
    """Count whole years forwards from the start, then the fraction of the next year."""
    start, end = as_day(first), as_day(last)
    years = end.year - start.year
    if move(start, 12 * years, snap=False) > end:
        years -= 1
    latest = move(start, 12 * years, snap=False)
    following = move(latest, 12, snap=False)
    return years + actual_days(latest, end) / actual_days(latest, following)


def _simple(start: date, end: date) -> float:
    if start.day == end.day or is_month_end(min(start, end, key=lambda one: one.day)):
        return months_between(start, end) / 12
    return days.bond_basis(start, end, Extras()) / 360


def _actual_365_actual(start: date, end: date) -> float:
    return actual_days(start, end) / (366 if days.leap_days_after(start, end) else 365)


def _over(count: days.Count, year: float) -> Rule:
    """Return the rule that divides a count by a year of a fixed length."""
    return Rule(count, lambda a, b, extras: count(min(a, b), max(a, b), extras) / year)


def _by_dates(count: days.Count, years: Callable[[date, date], float]) -> Rule:
    return Rule(count, lambda a, b, _extras: years(min(a, b), max(a, b)))


# There is no default: the build fails if a convention is not here.
RULES = {
    "ACT/360": _over(days.actual, 360),
    "ACT/365F": _over(days.actual, 365),
    "ACT/364": _over(days.actual, 364),
    "ACT/365.25": _over(days.actual, 365.25),
    "ACT/366": _over(days.actual, 366),
    "ACT/360 INCLUSIVE": _over(days.inclusive, 360),
    "ACT/365.25 INCLUSIVE": _over(days.inclusive, 365.25),
    "ACT/366 INCLUSIVE": _over(days.inclusive, 366),
    "NL/365": _over(days.no_leap, 365),
    "NL/360": _over(days.no_leap, 360),
    "30/360 BOND BASIS": _over(days.bond_basis, 360),
    "30/360 US": _over(days.us, 360),
    "30/360 PSA": _over(days.psa, 360),
    "30/360 ITALIAN": _over(days.italian, 360),
    "30E/360": _over(days.european, 360),
    "30E/360 ISDA": _over(days.european_isda, 360),
    "30E+/360": _over(days.european_plus, 360),
    "30/365": _over(days.european, 365),
    "30E/365": _over(days.flat, 365),
    "BUS/252": _over(days.business, 252),
    "1/1": _over(days.one, 1),
    "ACT/ACT ISDA": _by_dates(days.actual, _actual_isda),
    "ACT/ACT AFB": _by_dates(days.actual, _actual_afb),
    "ACT/ACT YEAR": _by_dates(days.actual, _actual_year),
    "ACT/365 ACTUAL": _by_dates(days.actual, _actual_365_actual),
    "SIMPLE": _by_dates(days.bond_basis, _simple),
    "ACT/ACT ICMA": Rule(days.actual, periods.icma),
    "ACT/365 CANADIAN": Rule(days.actual, periods.canadian),
    "ACT/365L": Rule(days.actual, periods.actual_365l),
    "ACT/365L ISDA": Rule(days.actual, periods.actual_365l_isda),
}


def day_count(extras: Extras, start: date, end: date, convention: str) -> int:
    counted = RULES[convention].day_count(min(start, end), max(start, end), extras)
    return counted if start <= end else -counted


def year_fraction(extras: Extras, start: date, end: date, convention: str) -> float:
    years = RULES[convention].years(start, end, extras)
    return years if start <= end else 0 - years  # Unlike -years, this is never -0.0.
