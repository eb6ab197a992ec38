"""Bonds whose first or last coupon period is short or long."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.odd_first.oddfprice, group=lambda: plain.coupons.Bond)
def oddfprice(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    issue: kind.BondDate,
    first_coupon: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    redemption: kind.Redemption,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
    *,
    negative_yields: kind.Flag = False,
) -> None:
    """Return the price of a bond with an odd first period, as Excel's ODDFPRICE does.

    ``first_coupon`` must be one of the coupon dates that are counted back from
    maturity. The first period must not be exactly one regular period long.

    Excel's fault is reproduced: if a long first period ends on a month end and
    settlement is not on a month end, the whole bond is discounted by one period too
    many. This does not happen if settlement is in the month of an earlier notional
    coupon date.

    >>> dates = "2008-11-11", "2021-03-01", "2008-10-15", "2009-03-01"
    >>> round(oddfprice(*dates, 0.0785, 0.0625, 100, 2, 1), 4)
    113.5977
    """


@calculation(lambda: plain.odd_first.oddfyield, group=lambda: plain.coupons.Bond)
def oddfyield(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    issue: kind.BondDate,
    first_coupon: kind.BondDate,
    rate: kind.Rate,
    pr: kind.Price,
    redemption: kind.Redemption,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the yield of a bond with an odd first period, as Excel's ODDFYIELD does.

    It is the inverse of ``oddfprice``, so it too can discount by one period too many.
    If Excel's iteration runs out of steps, Excel returns its last guess. This function
    raises ``InputError`` if that guess is not a solution.

    >>> dates = "2008-11-11", "2021-03-01", "2008-10-15", "2009-03-01"
    >>> round(oddfyield(*dates, 0.0785, 113.5977, 100, 2, 1), 6)
    0.0625
    """


@calculation(lambda: plain.odd_last.oddlprice, group=lambda: plain.coupons.Bond)
def oddlprice(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    last_interest: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    redemption: kind.Redemption,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
    *,
    negative_yields: kind.Flag = False,
) -> None:
    """Return the price of a bond with an odd last period, as Excel's ODDLPRICE does.

    Excel's faults are reproduced. Simple interest is used however long the last period
    is, and notional coupon dates drift to the 28th once they have passed a February.

    >>> dates = "2008-02-07", "2008-06-15", "2007-10-15"
    >>> round(oddlprice(*dates, 0.0375, 0.0405, 100, 2), 6)
    99.878286
    """


@calculation(lambda: plain.odd_last.oddlyield, group=lambda: plain.coupons.Bond)
def oddlyield(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    last_interest: kind.BondDate,
    rate: kind.Rate,
    pr: kind.Price,
    redemption: kind.Redemption,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the yield of a bond with an odd last period, as Excel's ODDLYIELD does.

    It is the exact inverse of ``oddlprice``, and shares its faults.

    >>> dates = "2008-02-07", "2008-06-15", "2007-10-15"
    >>> round(oddlyield(*dates, 0.0375, 99.878286, 100, 2), 6)
    0.0405
    """
