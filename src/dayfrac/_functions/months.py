"""Adding months to a date, and counting the days, months or years between dates."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.months.edate, returns="date")
def edate(start_date: kind.Date, months: kind.Number) -> None:
    """Return the date that is ``months`` months later, as Excel's EDATE does.

    If the target month is too short to have the same day, the result is its last day.
    ``months`` may be negative, and its fraction is dropped.

    >>> edate("2023-03-31", -1)
    datetime.date(2023, 2, 28)
    """


@calculation(lambda: plain.months.eomonth, returns="date")
def eomonth(start_date: kind.Date, months: kind.Number) -> None:
    """Return the month end that is ``months`` months later, as Excel's EOMONTH does.

    >>> eomonth("2024-01-15", 1)
    datetime.date(2024, 2, 29)
    """


@calculation(lambda: plain.months.datedif, returns="count", compiled=False)
def datedif(
    start_date: kind.DatedifDate, end_date: kind.DatedifDate, unit: kind.Unit
) -> None:
    """Return the whole days, months or years between dates, as Excel's DATEDIF does.

    ``unit`` says what to count:

    - "d", "m" or "y" counts whole days, months or years.
    - "ym" counts the months that are left after the whole years.
    - "md" counts the days that are left after the whole months.
    - "yd" counts the days that are left after the whole years.

    Excel's faults are reproduced. Month ends get no special treatment, so from 29
    February to the next 28 February is 11 months. After a short month, "md" can be
    negative. "yd" is computed from "md", so it can be wrong too.

    >>> datedif("2020-03-15", "2024-07-01", "m")
    51
    >>> datedif("2001-01-31", "2001-03-01", "md")
    -2
    """
