"""The day counts of the market conventions. The start must not be after the end."""

from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from dayfrac._calendars.argument import Holidays
from dayfrac._reference import working_days
from dayfrac._reference.calendar import (
    count_leap_days,
    is_february_end,
    is_leap_day,
    is_month_end,
)
from dayfrac._reference.day_counts import actual_days, thirty_day_count


class Extras(NamedTuple):
    """The arguments that only some conventions use."""

    reference_start: date | None = None
    reference_end: date | None = None
    frequency: int | None = None
    maturity: date | None = None
    holidays: Holidays | None = None
    end_of_month: bool | None = None
    calendar: int | None = None


Count = Callable[[date, date, Extras], int]


def leap_days_after(start: date, end: date) -> int:
    """Count the 29 Februaries after start, up to and including end."""
    return count_leap_days(start, end) - is_leap_day(start)


def actual(start: date, end: date, _extras: Extras) -> int:
    return actual_days(start, end)


def inclusive(start: date, end: date, _extras: Extras) -> int:
    return actual_days(start, end) + 1


def no_leap(start: date, end: date, _extras: Extras) -> int:
    return actual_days(start, end) - leap_days_after(start, end)


def one(_start: date, _end: date, _extras: Extras) -> int:
    return 1


def business(start: date, end: date, extras: Extras) -> int:
    if start == end:
        return 0
    business_days = working_days.Centre(extras.holidays, extras.calendar).days()
    return working_days.count(business_days, start.toordinal(), end.toordinal())


def _thirties(start: date, end: date, start_day: int, end_day: int) -> int:
    if start == end:  # Some rules would adjust only one of two equal dates.
        return 0
    return thirty_day_count(start, end, start_day, end_day)


def _capped(day: date) -> int:
    return min(day.day, 30)


def _flat(day: date) -> int:
    return 30 if is_month_end(day) else day.day


def bond_basis(start: date, end: date, _extras: Extras) -> int:
    end_day = _capped(end) if start.day >= 30 else end.day
    return _thirties(start, end, _capped(start), end_day)


def psa(start: date, end: date, _extras: Extras) -> int:
    # Unlike Excel's basis 0, this also changes an end on the 31st to the 30th when the
    # start is the last day of February.
    end_day = _capped(end) if _flat(start) == 30 else end.day
    return _thirties(start, end, _flat(start), end_day)


def us(start: date, end: date, extras: Extras) -> int:
    if is_february_end(start) and is_february_end(end):
        return _thirties(start, end, 30, 30)
    return psa(start, end, extras)


def italian(start: date, end: date, _extras: Extras) -> int:
    days = (30 if d.month == 2 and d.day >= 28 else _capped(d) for d in (start, end))
    return _thirties(start, end, *days)


def european(start: date, end: date, _extras: Extras) -> int:
    return _thirties(start, end, _capped(start), _capped(end))


def european_plus(start: date, end: date, _extras: Extras) -> int:
    # An end on the 31st rolls to the 1st of the next month. That gives the same count
    # as leaving it unadjusted.
    return _thirties(start, end, _capped(start), end.day)


def flat(start: date, end: date, _extras: Extras) -> int:
    return _thirties(start, end, _flat(start), _flat(end))


def european_isda(start: date, end: date, extras: Extras) -> int:
    if end == extras.maturity and end.month == 2:
        return _thirties(start, end, _flat(start), end.day)
    return flat(start, end, extras)
