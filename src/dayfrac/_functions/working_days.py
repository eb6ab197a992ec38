"""Adding business days to a date, and counting the business days between dates."""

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
    """Add business days to a date, as Excel's WORKDAY and WORKDAY.INTL do.

    If ``days`` is 0, the result is ``start_date``, even if that is not a business day.

    In a ``weekend`` mask, a 1 is a day off, as in Excel. This is the opposite of
    NumPy's ``weekmask``, where a 1 is a business day.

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
    """Count business days, as Excel's NETWORKDAYS and NETWORKDAYS.INTL do.

    The count includes both ``start_date`` and ``end_date``, and is negative if they are
    reversed. ``holidays``, ``weekend`` and ``calendar`` are the same as for
    ``workday``.

    >>> networkdays("2024-12-23", "2024-12-27", ["2024-12-25"])
    4
    """
