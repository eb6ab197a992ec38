"""The 2008 OOXML draft's YEARFRAC."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._arguments.choices import READING_TERMS
from dayfrac._mechanism.function import calculation


@calculation(
    lambda: plain.ooxml.yearfrac,
    compiled=False,
    terms=READING_TERMS,
    module="dayfrac.ooxml",
)
def yearfrac(
    start_date: kind.Date,
    end_date: kind.Date,
    basis: kind.BasisNumber = 0,
    *,
    reading: kind.Reading = None,
) -> None:
    """Return YEARFRAC as the 2008 OOXML draft defines it, which differs from Excel.

    The draft contradicts itself about the length of a year on basis 1, so on that basis
    you must choose an interpretation with ``reading``. The other bases ignore
    ``reading``.

    >>> yearfrac("2000-01-01", "2000-01-31") == 29 / 360
    True
    >>> yearfrac("2000-01-01", "2001-01-01", 1, reading="average") == 366 / 365.5
    True
    """
