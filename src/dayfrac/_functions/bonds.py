"""Bonds with regular coupons."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.bonds.price, group=lambda: plain.coupons.Bond)
def price(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    redemption: kind.Redemption,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
    *,
    negative_yields: kind.Flag = False,
) -> None:
    """Return a bond's clean price per 100 of face value, as Excel's PRICE does.

    Add ``accrued`` to get the dirty price. For the price under market conventions, as a
    counterparty would calculate it, use ``market.price``.

    Excel's faults are reproduced. Bases 2 and 3 subtract the actual days accrued from a
    period of fixed, nominal length, so the time to the next coupon can be negative. A
    yield that is so high that a discount factor overflows is refused.

    >>> round(price("2021-01-01", "2031-01-01", 0.05, 0.01, 100, 2), 4)
    137.9748
    """


@calculation(
    lambda: plain.bonds.yield_,
    group=lambda: plain.coupons.Bond,
    block="yields_of_block(job, block)",
)
def yield_(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    pr: kind.Price,
    redemption: kind.Redemption,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return a bond's annual yield at the clean price ``pr``, as Excel's YIELD does.

    The result may be negative. If Excel's iteration would find no solution, this
    function raises ``InputError``.

    Excel's faults are reproduced. The iteration stops up to 1e-10 short of the exact
    yield. In the last coupon period, the formula is not always the inverse of
    ``price``.

    >>> round(yield_("2014-09-19", "2014-10-20", 0.0525, 100.171, 100, 2, 2), 6)
    0.031569
    """


@calculation(lambda: plain.bonds.duration, group=lambda: plain.bonds.ParBond)
def duration(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    coupon: kind.Rate,
    yld: kind.Yield,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
    *,
    negative_yields: kind.Flag = False,
) -> None:
    """Return a bond's Macaulay duration in years, as Excel's DURATION does.

    Excel's fault is reproduced: on bases 2 and 3, the time to the next coupon can be
    negative, as it can in ``price``.

    >>> round(duration("2024-03-15", "2031-11-15", 0.06, 0.0675, 2), 6)
    6.092591
    """


@calculation(lambda: plain.bonds.mduration, group=lambda: plain.bonds.ParBond)
def mduration(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    coupon: kind.Rate,
    yld: kind.Yield,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
    *,
    negative_yields: kind.Flag = False,
) -> None:
    """Return a bond's modified duration in years, as Excel's MDURATION does.

    Excel's fault is reproduced: on bases 2 and 3, the time to the next coupon can be
    negative, as it can in ``price``.

    >>> round(mduration("2024-03-15", "2031-11-15", 0.06, 0.0675, 2), 6)
    5.893679
    """


@calculation(lambda: plain.bonds.accrued)
def accrued(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the accrued interest per 100 that Excel's PRICE subtracts.

    The dirty price is ``price + accrued``. Excel has no function for this amount.
    ACCRINT accrues from issue, and COUPDAYS on basis 1 may measure the wrong coupon
    period.

    >>> round(accrued("2024-08-13", "2027-08-31", 0.04125, 2, 1), 6)
    1.860734
    """


@calculation(
    lambda: plain.bonds.cash_flows,
    group=lambda: plain.coupons.Bond,
    returns="payments",
    compiled=False,
    lister="list_payments",
)
def cash_flows(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    redemption: kind.Redemption,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the remaining payments of bonds, per 100, as a dict of NumPy arrays.

    Each bond has an entry for each coupon date, in date order, and its last entry
    includes the redemption. You can pass the dict directly to ``pd.DataFrame``,
    ``pl.DataFrame`` or ``pa.table``.

    If more than one coupon is left, the sum of
    ``amount / (1 + yld / frequency) ** (years * frequency)`` equals
    ``price + accrued``. If only one is left, ``price`` uses simple interest instead.

    Any argument may be a one-dimensional column, but not a lazy one. A row that has a
    missing value has no payments. With ``errors="coerce"``, neither does an invalid
    row.

    >>> flows = cash_flows("2024-04-15", "2025-01-15", 0.05, 100, 2)
    >>> flows["years"].tolist(), flows["amount"].tolist()
    ([0.25, 0.75], [2.5, 102.5])
    """
