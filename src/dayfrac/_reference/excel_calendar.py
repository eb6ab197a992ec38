"""Excel's own calendar, with its 0 January and 29 February 1900."""

from datetime import date

from dayfrac._arguments.errors import refusal
from dayfrac._reference.calendar import AnyDay, Day

FICTITIOUS_LEAP_DAY = 60


def on_one_calendar(
    start_date: date | int, end_date: date | int
) -> tuple[AnyDay, AnyDay]:
    """Return the two dates on a common calendar.

    If either is a serial up to 60, both become `Day` objects whose ordinals are Excel
    serials.
    """
    if isinstance(start_date, date) and isinstance(end_date, date):
        return start_date, end_date
    return _excel_day("start_date", start_date), _excel_day("end_date", end_date)


def _excel_day(name: str, value: date | int) -> Day:
    if isinstance(value, int):
        if value <= 31:
            return Day(value, 1900, 1, value)
        return Day(value, 1900, 2, value - 31)
    if value.year < 1900:
        raise refusal(
            name,
            value,
            "must not be before 1900-01-01 when the other date is a serial below 61, "
            "which exists only on Excel's calendar",
        )
    serial = (value - date(1899, 12, 31)).days
    if serial >= FICTITIOUS_LEAP_DAY:
        serial += 1
    return Day(serial, value.year, value.month, value.day)
