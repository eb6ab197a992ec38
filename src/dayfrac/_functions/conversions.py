"""Conversions between dates and Excel's serials, and from text to numbers."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.serials.to_serial, returns="count", compiled=False)
def to_serial(
    value: kind.ExcelDate,
    *,
    dayfirst: kind.DayFirst = None,
    first_year: kind.FirstYear = None,
) -> None:
    """Return the Excel serial of any date that dayfrac accepts.

    Text such as 03/04/2024 is ambiguous, so it is refused unless you pass ``dayfirst``
    or the rest of its column shows the order of day and month. Two-digit years are
    refused unless you pass ``first_year``. A two-digit year must be the last part of
    the date.

    Dates before 1900 have no serial. Excel treats 1900 as a leap year, so 28 February
    1900 is 59 and 1 March 1900 is 61.

    >>> to_serial("15 Mar 2024"), to_serial("03/04/2024", dayfirst=True)
    (45366, 45385)
    >>> from_serial(to_serial("15-Mar-71", first_year=1990))
    datetime.date(2071, 3, 15)
    """


@calculation(lambda: plain.serials.from_serial, returns="date", compiled=False)
def from_serial(serial: kind.Serial, *, epoch: kind.Epoch = 1900) -> None:
    """Return the date that an Excel serial represents, ignoring any fraction.

    Pass ``epoch=1904`` for old Mac workbooks. In the 1900 date system, serials 0 and 60
    are refused, because they represent days that do not exist (Excel's 0 January and 29
    February 1900).

    >>> from_serial(45366)
    datetime.date(2024, 3, 15)
    """


@calculation(lambda: plain.serials.to_number, compiled=False)
def to_number(
    value: kind.Quote,
    *,
    decimal: kind.DecimalMark = None,
    in_32nds: kind.In32nds = False,
) -> None:
    """Convert any number that dayfrac accepts, such as "5,25 %", to a float.

    Pass ``decimal`` to say how to read ambiguous text such as 1.250. Text that uses the
    other decimal mark is then refused. Without ``decimal``, the decimal mark is
    inferred in the same way as for a price.

    With ``in_32nds=True``, US Treasury quotes such as ``99-03``, ``99'03``,
    ``103-12+``, ``99-16 1/4`` and ``99-032`` are accepted too. The number of 32nds has
    two digits. A + adds half of a 32nd, and a third digit adds eighths of a 32nd. In
    futures quotes the third digit means something else, so this function misreads them.

    >>> to_number("103-12+", in_32nds=True)
    103.390625
    >>> to_number("1.250", decimal=","), to_number("1.250", decimal=".")
    (1250.0, 1.25)
    """
