"""ODDLPRICE and ODDLYIELD: a bond whose last coupon period is short or long."""

import math
from datetime import MAXYEAR, date
from itertools import islice

from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import Day, as_day, chain
from dayfrac._reference.coupons import Bond, coupon_period
from dayfrac._reference.day_counts import US_30_360, count_days, flat_days
from dayfrac._reference.discounting import discount_simply


def oddlprice(
    bond: Bond, last_interest: date, yld: float, negative_yields: bool
) -> float:
    repaid, accrued, periods = _measured(bond, last_interest)
    require.allowed_yield(yld, negative_yields)
    return discount_simply(repaid, yld, periods / bond.frequency) - accrued


def oddlyield(bond: Bond, last_interest: date, pr: float) -> float:
    repaid, accrued, periods = _measured(bond, last_interest)
    require.positive("pr", pr)
    if periods == 0:  # From a 30th to a 31st is 0 days in 30-day months.
        return 0.0
    return (repaid / (pr + accrued) - 1) * bond.frequency / periods


def _measured(bond: Bond, last_interest: date) -> tuple[float, float, float]:
    """Return the payment at maturity, the accrued interest and the periods left."""
    coupon = bond.checked_coupon()
    settlement, maturity, _, redemption, frequency, basis = bond
    require.before("last_interest", last_interest, "settlement", settlement)
    require.before("settlement", settlement, "maturity", maturity)
    settled, matures = as_day(settlement), as_day(maturity)
    # The periods are counted back from maturity, but laid out from last_interest.
    count = coupon_period(last_interest, maturity, frequency).coupons_left
    forwards = chain(as_day(last_interest), 12 // frequency, snap=False)

    size = accrued = 0.0
    times = []
    for number, (start, end) in enumerate(islice(forwards, count), 1):
        if end.year > MAXYEAR:
            raise refusal(
                "maturity",
                maturity,
                f"is too late: counted from last_interest {last_interest}, its "
                "coupon period would end after year 9999",
            )
        length = _span(start, end, basis)
        weight = max(_span(start, matures, basis), 0) / length if number == count else 1
        size += weight
        if end < settled:
            accrued += weight
        elif start < settled:
            accrued += count_days(start, settled, basis) / length
        if end > settled:
            days_left = count_days(max(settled, start), min(matures, end), basis)
            times.append(max(days_left, 0) / length)
    return redemption + size * coupon, accrued * coupon, math.fsum(times)


def _span(start: Day, end: Day, basis: int) -> int:
    """Count a period's days. Bases 2 and 3 give actual days, not a nominal length."""
    if basis == US_30_360:
        return flat_days(start, end)
    return count_days(start, end, basis)
