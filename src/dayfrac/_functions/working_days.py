"""Moving by working days, and counting them."""

from dayfrac import _reference as plain
from dayfrac._arguments.annotations import Date, HolidayList, Number, Weekend
from dayfrac._mechanism.function import calculation


@calculation(
    lambda: plain.working_days.workday,
    returns="date",
    compiled=False,
    block="workdays_together",
)
def workday(
    start_date: Date,
    days: Number,
    holidays: HolidayList = None,
    *,
    weekend: Weekend = None,
) -> None:
    """Return the date so many working days on, as Excel's WORKDAY and WORKDAY.INTL do.

    ``days`` may be negative, and is rounded down; 0 gives ``start_date`` itself.
    ``holidays`` is any iterable of dates, or a ``numpy.busdaycalendar``, for all rows.
    ``weekend`` is Excel's code (1 to 7, or 11 to 17), or seven characters from Monday
    with a 1 for each day off. Left out, it is Saturday and Sunday, unless a
    ``numpy.busdaycalendar`` has its own.

    >>> workday("2024-12-23", 2, ["2024-12-25"])
    datetime.date(2024, 12, 26)
    >>> workday("2024-03-14", 1, weekend="0000110")
    datetime.date(2024, 3, 17)
    """


@calculation(
    lambda: plain.working_days.networkdays,
    returns="count",
    compiled=False,
    block="networkdays_together",
)
def networkdays(
    start_date: Date,
    end_date: Date,
    holidays: HolidayList = None,
    *,
    weekend: Weekend = None,
) -> None:
    """Return the working days between dates, as NETWORKDAYS and NETWORKDAYS.INTL do.

    Both dates count, and reversed dates give a negative. ``holidays`` and ``weekend``
    are those of ``workday``.

    >>> networkdays("2024-12-23", "2024-12-27", ["2024-12-25"])
    4
    """
