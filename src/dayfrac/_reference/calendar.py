"""Gregorian date arithmetic: leap days, adding months, and sequences of dates."""

from calendar import isleap, leapdays
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

_DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_DAYS_IN_400_YEARS = 146_097


class Day(NamedTuple):
    """A date without the limits of ``datetime.date``.

    The coupon period around a valid date can begin in year 0 or end in year 10000. The
    ordinal comes first so that days compare chronologically.
    """

    ordinal: int
    year: int
    month: int
    day: int

    def toordinal(self) -> int:
        return self.ordinal

    def to_date(self) -> date:
        return date(self.year, self.month, self.day)


AnyDay = date | Day


def as_day(value: date) -> Day:
    return Day(value.toordinal(), value.year, value.month, value.day)


def days_in_year(year: int) -> int:
    return 366 if isleap(year) else 365


def days_in_years(first_year: int, last_year: int) -> int:
    """Return the total length of a run of calendar years, both ends included."""
    # Count the leap days inline, because `leapdays` is slower.
    a, b = first_year - 1, last_year
    return 365 * (b - a) + b // 4 - a // 4 - b // 100 + a // 100 + b // 400 - a // 400


def days_in_month(year: int, month: int) -> int:
    return 29 if month == 2 and isleap(year) else _DAYS_IN_MONTH[month - 1]


def is_month_end(day: AnyDay) -> bool:
    return day.day == days_in_month(day.year, day.month)


def is_february_end(day: AnyDay) -> bool:
    return day.month == 2 and is_month_end(day)


def is_leap_day(day: AnyDay) -> bool:
    return day.month == 2 and day.day == 29 and isleap(day.year)


def count_leap_days(first: AnyDay, last: AnyDay) -> int:
    """Count the 29 Februaries from first to last, both included."""
    first_year = first.year if first.month <= 2 else first.year + 1
    last_year = last.year if (last.month, last.day) >= (2, 29) else last.year - 1
    return leapdays(first_year, last_year + 1)


def anniversary(day: date, year: int) -> date:
    """Return a date's anniversary in the given year.

    As in Excel, the anniversary of 29 February is 1 March in a non-leap year.
    """
    if (day.month, day.day) == (2, 29) and not isleap(year):
        return date(year, 3, 1)
    return day.replace(year=year)


def months_between(start: AnyDay, end: AnyDay) -> int:
    """Count the months from start's month to end's, ignoring the day of the month."""
    return 12 * (end.year - start.year) + end.month - start.month


def move_to_roll_day(start: Day, months: int, roll_day: int) -> Day:
    """Move by whole months to roll_day, or to the end of a month too short for it."""
    months_from_january = start.month - 1 + months
    year = start.year + months_from_january // 12
    month = months_from_january % 12 + 1
    day = roll_day if roll_day <= 28 else min(roll_day, days_in_month(year, month))
    # The calendar repeats every 400 years, so use an equivalent year that datetime
    # supports.
    cycles = (year - 1) // 400
    ordinal = date(year - 400 * cycles, month, day).toordinal()
    return Day(ordinal + cycles * _DAYS_IN_400_YEARS, year, month, day)


def move(start: Day, months: int, *, snap: bool) -> Day:
    """Move by whole months, keeping the day or snapping to the month's end."""
    return move_to_roll_day(start, months, 31 if snap else start.day)


class Schedule(NamedTuple):
    """Dates a fixed number of months apart, each computed from the anchor itself.

    The dates therefore do not drift. A quarterly schedule on the 30th falls on 28
    February, and returns to the 30th in May.
    """

    anchor: Day
    months: int
    roll_day: int

    def date_at(self, index: int) -> Day:
        """Return the date `index` periods after the anchor (before it, if negative)."""
        return move_to_roll_day(self.anchor, index * self.months, self.roll_day)

    def index_of(self, day: Day) -> int:
        """Return the index of the last date of the schedule on or before a day."""
        index = months_between(self.anchor, day) // self.months
        return index if self.date_at(index) <= day else index - 1


def chain(start: Day, months: int, *, snap: bool) -> Iterator[tuple[Day, Day]]:
    """Yield periods endlessly, forwards or backwards, each as (earlier, later).

    Each date is computed from the previous one, so without `snap` the day of the month
    drifts: 30 November, 28 February, 28 May.
    """
    while True:
        following = move_to_roll_day(start, months, 31 if snap else start.day)
        yield (start, following) if months > 0 else (following, start)
        start = following
