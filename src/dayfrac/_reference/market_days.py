"""How each market convention counts the days from a start to a later end."""

from datetime import date

from dayfrac._reference.calendar import (
    count_leap_days,
    is_february_end,
    is_leap_day,
    is_month_end,
)
from dayfrac._reference.day_counts import actual_days, thirty_day_count


def leap_days_after(start: date, end: date) -> int:
    """Count the 29 Februaries after start, up to and including end."""
    return count_leap_days(start, end) - is_leap_day(start)


def _capped(day: date) -> int:
    return min(day.day, 30)


def _flat(day: date) -> int:
    return 30 if is_month_end(day) else day.day


def _italian(day: date) -> int:
    return 30 if day.month == 2 and day.day >= 28 else _capped(day)


def count_forwards(
    start: date, end: date, convention: str, maturity: date | None
) -> int:
    match convention:
        case "30/360 BOND BASIS" | "SIMPLE":
            days = _capped(start), _capped(end) if start.day >= 30 else end.day
        case "30/360 US" if is_february_end(start) and is_february_end(end):
            days = 30, 30
        case "30/360 US" | "30/360 PSA":
            # Unlike Excel's basis 0, this makes a 31st the 30th after February too.
            days = _flat(start), _capped(end) if _flat(start) == 30 else end.day
        case "30/360 ITALIAN":
            days = _italian(start), _italian(end)
        case "30E/360" | "30/365":
            days = _capped(start), _capped(end)
        case "30E/360 ISDA" if end == maturity and end.month == 2:
            days = _flat(start), end.day
        case "30E/360 ISDA" | "30E/365":
            days = _flat(start), _flat(end)
        case "30E+/360":
            # An end on the 31st rolls to the next 1st, which is the same count.
            days = _capped(start), end.day
        case "NL/365" | "NL/360":
            return actual_days(start, end) - leap_days_after(start, end)
        case _:  # every convention whose name begins with ACT
            return actual_days(start, end)
    return thirty_day_count(start, end, *days)
