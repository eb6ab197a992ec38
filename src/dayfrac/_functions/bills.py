"""Treasury bills, which run for a year at most."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.bills.tbillprice)
def tbillprice(
    settlement: kind.Settlement, maturity: kind.BondDate, discount: kind.Rate
) -> None:
    """Return a Treasury bill's price per 100, as Excel's TBILLPRICE does.

    >>> tbillprice("2024-01-15", "2024-04-14", 0.04)
    99.0
    """


@calculation(lambda: plain.bills.tbillyield)
def tbillyield(
    settlement: kind.Settlement, maturity: kind.BondDate, pr: kind.Price
) -> None:
    """Return a Treasury bill's yield on a 360-day year, as Excel's TBILLYIELD does.

    >>> round(tbillyield("2024-01-15", "2024-04-14", 99), 6)
    0.040404
    """


@calculation(lambda: plain.bills.tbilleq)
def tbilleq(
    settlement: kind.Settlement, maturity: kind.BondDate, discount: kind.Rate
) -> None:
    """Return a Treasury bill's bond-equivalent yield, as Excel's TBILLEQ does.

    For a bill with 183 days or more to run, the yield compounds semi-annually. Excel
    does the same, although its help does not say so.

    >>> round(tbilleq("2024-01-15", "2024-04-14", 0.04), 6)
    0.040965
    """
