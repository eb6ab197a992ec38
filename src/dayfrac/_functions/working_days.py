"""Moving by working days, and counting them."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._calendars.annotations import CalendarKey, HolidayList, Weekend
from dayfrac._mechanism.function import calculation


@calculation(
    lambda: plain.working_days.workday,
    group=lambda: plain.working_days.Centre,
    block="workdays_of_block(job, block)",
    returns="date",
    compiled=False,
)
def workday(
    start_date: kind.Date,
    days: kind.Number,
    holidays: HolidayList = None,
    *,
    weekend: Weekend = None,
    calendar: CalendarKey = None,
) -> None:
    """Return the date so many working days on, as Excel's WORKDAY and WORKDAY.INTL do.

    A ``days`` of 0 gives ``start_date`` itself. In a mask a 1 is a day off, as in
    Excel, and not a working day, as in NumPy.

    >>> workday("2024-12-23", 2, ["2024-12-25"])
    datetime.date(2024, 12, 26)
    >>> workday("2024-03-14", 1, weekend="0000110")
    datetime.date(2024, 3, 17)
    """


@calculation(
    lambda: plain.working_days.networkdays,
    group=lambda: plain.working_days.Centre,
    returns="count",
    compiled=False,
)
def networkdays(
    start_date: kind.Date,
    end_date: kind.Date,
    holidays: HolidayList = None,
    *,
    weekend: Weekend = None,
    calendar: CalendarKey = None,
) -> None:
    """Return the working days between dates, as NETWORKDAYS and NETWORKDAYS.INTL do.

    Both dates count, and reversed dates give a negative. ``holidays``, ``weekend`` and
    ``calendar`` are those of ``workday``.

    >>> networkdays("2024-12-23", "2024-12-27", ["2024-12-25"])
    4
    """
