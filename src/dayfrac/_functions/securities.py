"""Securities that pay once, at maturity."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.securities.disc)
def disc(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    pr: kind.PriceOrAmount,
    redemption: kind.PriceOrAmount,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the discount rate of a security priced at ``pr``, as Excel's DISC does.

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too.

    >>> round(disc("2024-01-15", "2024-07-15", 98, 100), 6)
    0.04
    """


@calculation(lambda: plain.securities.pricedisc)
def pricedisc(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    discount: kind.Rate,
    redemption: kind.PriceOrAmount,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the price of a discounted security, as Excel's PRICEDISC does.

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too. As in Excel, a large discount gives a negative price.

    >>> pricedisc("2024-01-15", "2024-07-15", 0.04, 100)
    98.0
    """


@calculation(lambda: plain.securities.yielddisc)
def yielddisc(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    pr: kind.PriceOrAmount,
    redemption: kind.PriceOrAmount,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the annual yield of a discounted security, as Excel's YIELDDISC does.

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too.

    >>> round(yielddisc("2024-01-15", "2024-07-15", 98, 100), 6)
    0.040816
    """


@calculation(lambda: plain.securities.intrate)
def intrate(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    investment: kind.Amount,
    redemption: kind.Amount,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the simple rate that an investment earns, as Excel's INTRATE does.

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too.

    >>> intrate("2024-01-15", "2024-07-15", 1000, 1025)
    0.05
    """


@calculation(lambda: plain.securities.received)
def received(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    investment: kind.Amount,
    discount: kind.Rate,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return what a discounted investment pays at maturity, as Excel's RECEIVED does.

    The time to maturity is ``yearfrac(settlement, maturity, basis)``, so the faults of
    ``yearfrac`` apply here too.

    >>> received("2024-01-15", "2024-07-15", 980, 0.04)
    1000.0
    """


@calculation(lambda: plain.securities.accrintm)
def accrintm(
    issue: kind.BondDate,
    settlement: kind.Settlement,
    rate: kind.Rate,
    par: kind.Par,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the interest due on a security at maturity, as Excel's ACCRINTM does.

    Interest accrues for ``yearfrac(issue, settlement, basis)`` years, so the faults of
    ``yearfrac`` apply here too.

    >>> accrintm("2024-01-15", "2024-07-15", 0.05, 1000)
    25.0
    """


@calculation(lambda: plain.securities.pricemat)
def pricemat(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    issue: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    basis: kind.BasisNumber = 0,
    *,
    negative_yields: kind.Flag = False,
) -> None:
    """Return the price of an interest-at-maturity note, as Excel's PRICEMAT does.

    Excel's fault is reproduced: on basis 1, the length of the year is worked out from
    issue to settlement, and then used for the whole term.

    >>> round(pricemat("2024-06-15", "2025-12-31", "2024-01-01", 0.0525, 0.061, 1), 6)
    98.598113
    """


@calculation(lambda: plain.securities.yieldmat)
def yieldmat(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    issue: kind.BondDate,
    rate: kind.Rate,
    pr: kind.Price,
    basis: kind.BasisNumber = 0,
) -> None:
    """Return the yield of an interest-at-maturity note, as Excel's YIELDMAT does.

    Excel's fault is reproduced: on basis 1, the length of the year is worked out from
    issue to settlement, and then used for the whole term.

    >>> round(yieldmat("2024-06-15", "2025-12-31", "2024-01-01", 0.0525, 98.5981, 1), 6)
    0.061
    """
