"""Converting a column once: between dates and Excel's serials, and to numbers."""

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

    ``dayfirst`` settles text such as 03/04/2024, which is refused unless the rest of
    its column shows the order. ``first_year`` admits two-digit years, which come last
    and fall in the hundred years that start with it.

    Days before 1900 have no serial. Excel takes 1900 for a leap year, so
    28 February 1900 is 59 and 1 March is 61.

    >>> to_serial("15 Mar 2024"), to_serial("03/04/2024", dayfirst=True)
    (45366, 45385)
    >>> from_serial(to_serial("15-Mar-71", first_year=1990))
    datetime.date(2071, 3, 15)
    """


@calculation(lambda: plain.serials.from_serial, returns="date", compiled=False)
def from_serial(serial: kind.Serial, *, epoch: kind.Epoch = 1900) -> None:
    """Return the date of an Excel serial; its fraction is dropped.

    ``epoch=1904`` is for old Mac workbooks. In the 1900 system, serials 0 and 60
    (Excel's 0 January and 29 February 1900) are no real days, and are refused.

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
    """Return the float of any number that dayfrac accepts, such as "5,25 %".

    ``decimal`` is "." or ",". It settles text such as 1.250, and text that has the
    other decimal mark is then refused. Without it, text is read as a price would be.

    ``in_32nds`` reads the quotes of US Treasuries too: 99-03 or 99'03, 103-12+,
    99-16 1/4, and 99-032. The 32nds are two digits, a + is half of one, and a third
    digit is eighths of one. Futures use that digit otherwise, so this misreads them.

    >>> to_number("103-12+", in_32nds=True)
    103.390625
    >>> to_number("1.250", decimal=","), to_number("1.250", decimal=".")
    (1250.0, 1.25)
    """
