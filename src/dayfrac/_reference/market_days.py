"""How each market convention counts the days from a start to a later end."""

from datetime import date

from dayfrac._calendars.working_days import WorkingDays
from dayfrac._reference.calendar import (
    count_leap_days,
    is_february_end,
    is_leap_day,
    is_month_end,
)
from dayfrac._reference.day_counts import (
    actual_days,
    european_days,
    flat_days,
    thirty_day_count,
)
from dayfrac._reference.working_days import count


def count_forwards(
    start: date,
    end: date,
    convention: str,
    maturity: date | None,
    days: WorkingDays | None,
) -> int:
    match convention:
        case "30/360 BOND BASIS" | "SIMPLE":
            return _bond_basis(start, end)
        case "30/360 US":
            return _us(start, end)
        case "30/360 PSA":
            return _psa(start, end)
        case "30/360 ITALIAN":
            return _italian(start, end)
        case "30E/360" | "30/365":
            return european_days(start, end)
        case "30E/360 ISDA":
            return _european_isda(start, end, maturity)
        case "30E/365":
            return flat_days(start, end)
        case "30E+/360":
            # An end on the 31st rolls to the next 1st, which is the same count.
            return thirty_day_count(start, end, min(start.day, 30), end.day)
        case "NL/365" | "NL/360":
            return actual_days(start, end) - leap_days_after(start, end)
        case "BUS/252":
            assert days is not None
            return count(days, start.toordinal(), end.toordinal())
        case _:  # every convention whose name begins with ACT
            return actual_days(start, end)


def leap_days_after(start: date, end: date) -> int:
    """Count the 29 Februaries after start, up to and including end."""
    return count_leap_days(start, end) - is_leap_day(start)


def _bond_basis(start: date, end: date) -> int:
    start_day = min(start.day, 30)
    end_day = min(end.day, 30) if start_day == 30 else end.day
    return thirty_day_count(start, end, start_day, end_day)


def _psa(start: date, end: date) -> int:
    start_day = 30 if is_month_end(start) else start.day
    end_day = min(end.day, 30) if start_day == 30 else end.day
    return thirty_day_count(start, end, start_day, end_day)


def _us(start: date, end: date) -> int:
    # Unlike Excel's basis 0, this makes a 31st the 30th after February's end too.
    if is_february_end(start) and is_february_end(end):
        return thirty_day_count(start, end, 30, 30)
    return _psa(start, end)


def _italian(start: date, end: date) -> int:
    def adjusted(day: date) -> int:
        return 30 if day.month == 2 and day.day >= 28 else min(day.day, 30)

    return thirty_day_count(start, end, adjusted(start), adjusted(end))


def _european_isda(start: date, end: date, maturity: date | None) -> int:
    matures_in_february = end == maturity and end.month == 2
    start_day = 30 if is_month_end(start) else start.day
    end_day = 30 if is_month_end(end) and not matures_in_february else end.day
    return thirty_day_count(start, end, start_day, end_day)
