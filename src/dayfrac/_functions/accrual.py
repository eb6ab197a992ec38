"""Interest accrued on a coupon bond."""

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._mechanism.function import calculation


@calculation(lambda: plain.accrual.accrint)
def accrint(
    issue: kind.BondDate,
    first_interest: kind.BondDate,
    settlement: kind.Settlement,
    rate: kind.Rate,
    par: kind.Par,
    frequency: kind.Frequency,
    basis: kind.BasisNumber = 0,
    calc_method: kind.Flag = True,
) -> None:
    """Return the interest accrued from issue to settlement, as Excel's ACCRINT does.

    For the interest since the last coupon, which ``price`` subtracts, use ``accrued``.

    Excel's faults are reproduced. Excel's help says that interest accrues from
    ``first_interest`` if ``calc_method`` is false, but it does not. Instead, the whole
    periods that end at least one period before ``first_interest`` are left out, and the
    result can be negative. Also, the days of the final partial period are always
    divided by the length of the period that ends on ``first_interest``.

    >>> accrint("2018-08-15", "2019-02-15", "2019-02-15", 0.02125, 100, 2, 1)
    1.0625
    """
