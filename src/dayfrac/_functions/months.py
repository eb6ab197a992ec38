"""Moving by months, and counting them."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.months.edate, returns="date")
def edate(start_date: kind.Date, months: kind.Number) -> None:
    """Return the date so many months later, as Excel's EDATE does.

    The day is cut down to the length of the month. ``months`` may be negative, and
    its fraction is dropped.

    >>> edate("2023-03-31", -1)
    datetime.date(2023, 2, 28)
    """


@calculation(lambda: plain.months.eomonth, returns="date")
def eomonth(start_date: kind.Date, months: kind.Number) -> None:
    """Return the last day of the month so many months later, as Excel's EOMONTH does.

    >>> eomonth("2024-01-15", 1)
    datetime.date(2024, 2, 29)
    """


@calculation(lambda: plain.months.datedif, returns="count", compiled=False)
def datedif(
    start_date: kind.DatedifDate, end_date: kind.DatedifDate, unit: kind.Unit
) -> None:
    """Return the whole days, months or years between dates, as Excel's DATEDIF does.

    ``unit`` is "d", "m" or "y"; or "ym", "md" or "yd" for the months left over from
    years, and the days left over from months and from years.

    Excel's faults are reproduced. A month end gets no allowance, so 29 February to
    the next 28 February is 11 months. After a short month "md" can be negative, and
    "yd", which is built on it, can be out.

    >>> datedif("2020-03-15", "2024-07-01", "m")
    51
    >>> datedif("2001-01-31", "2001-03-01", "md")
    -2
    """
