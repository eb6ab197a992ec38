"""The coupon period that contains a settlement date."""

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

    Coupons are paid ``frequency`` (1, 2 or 4) times a year, on dates that are counted
    back from maturity. If maturity is a month end, so is every coupon date.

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

    On basis 0, it has the same fault as ``yearfrac`` at the end of February.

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

    Excel's fault is reproduced: ``coupdaybs + coupdaysnc`` does not always equal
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
    """Return the days in the current coupon period, as Excel's COUPDAYS does.

    Excel's fault is reproduced: on basis 1, if maturity is late in its month, the
    period that is measured may not be the one from ``couppcd`` to ``coupncd``. So for
    accrued interest, use ``accrued`` instead of ``coupdaybs / coupdays``.

    >>> coupdays("2011-01-25", "2011-11-15", 2, 1)
    181.0
    """
