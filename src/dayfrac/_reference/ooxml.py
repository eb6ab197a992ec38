"""YEARFRAC as defined in the 2008 draft of ISO/IEC 29500, which differs from Excel."""

from datetime import date

from dayfrac._reference.calendar import count_leap_days, days_in_years
from dayfrac._reference.day_counts import (
    ACT_360,
    ACT_365,
    ACT_ACT,
    US_30_360,
    actual_days,
    thirty_day_count,
)


def yearfrac(
    start_date: date, end_date: date, basis: int, reading: str | None
) -> float:
    # The draft does not specify reversed dates, so they are sorted, as in Excel.
    first, last = sorted((start_date, end_date))
    if basis == ACT_ACT:
        return actual_days(first, last) / _year_length(first, last, reading)
    if basis == ACT_360:
        return actual_days(first, last) / 360
    if basis == ACT_365:
        return actual_days(first, last) / 365
    first_day = 30 if _is_late_february(first) else min(first.day, 30)
    last_day = 30 if _is_late_february(last) else min(last.day, 30)
    if basis == US_30_360 and last.day == 31 and _is_late_february(first):
        last_day = 31
    return thirty_day_count(first, last, first_day, last_day) / 360


def _is_late_february(day: date) -> bool:
    """Whether it is 28 or 29 February. The draft adjusts both, even in leap years."""
    return day.month == 2 and day.day >= 28


def _year_length(first: date, last: date, reading: str | None) -> float:
    """Return the year length of basis 1.

    The draft contradicts itself here, and each reading follows one part of it.
    """
    years = last.year - first.year + 1
    if reading == "leap-day":
        return 366 if count_leap_days(first, last) else 365
    if reading == "average":
        return days_in_years(first.year, last.year) / years
    return (365 * years + count_leap_days(first, last)) / years  # "combined"
