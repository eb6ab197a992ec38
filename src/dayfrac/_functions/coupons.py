"""The coupon period round a settlement date."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.coupons.couppcd, returns="date")
def couppcd(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the last coupon date on or before settlement, as Excel's COUPPCD does.

    Coupons fall ``frequency`` (1, 2 or 4) times a year, counted back from maturity,
    and on month ends if maturity is one.

    >>> couppcd("2011-01-25", "2011-11-15", 2, 1)
    datetime.date(2010, 11, 15)
    """


@calculation(lambda: plain.coupons.coupncd, returns="date")
def coupncd(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the first coupon date after settlement, as Excel's COUPNCD does.

    >>> coupncd("2011-01-25", "2011-11-15", 2, 1)
    datetime.date(2011, 5, 15)
    """


@calculation(lambda: plain.coupons.coupnum, returns="count")
def coupnum(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the number of coupons after settlement, as Excel's COUPNUM does.

    >>> coupnum("2011-01-25", "2011-11-15", 2, 1)
    2
    """


@calculation(lambda: plain.coupons.coupdaybs, returns="count")
def coupdaybs(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the days from the last coupon to settlement, as Excel's COUPDAYBS does.

    On basis 0 it shares YEARFRAC's fault at the end of February.

    >>> coupdaybs("2011-01-25", "2011-11-15", 2, 1)
    71
    """


@calculation(lambda: plain.coupons.coupdaysnc, returns="count")
def coupdaysnc(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the days from settlement to the next coupon, as Excel's COUPDAYSNC does.

    Excel's fault is reproduced: this and ``coupdaybs`` need not add up to
    ``coupdays``.

    >>> coupdaysnc("2011-01-25", "2011-11-15", 2, 1)
    110
    """


@calculation(lambda: plain.coupons.coupdays)
def coupdays(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the days in the coupon period of settlement, as Excel's COUPDAYS does.

    Excel's fault is reproduced: on basis 1, with a maturity late in its month, the
    period measured may not be the one from ``couppcd`` to ``coupncd``. So use
    ``accrued`` for accrued interest, not ``coupdaybs / coupdays``.

    >>> coupdays("2011-01-25", "2011-11-15", 2, 1)
    181.0
    """
