"""The measurements of an odd last coupon period, short or long."""

import math
from datetime import MAXYEAR, date
from itertools import islice
from typing import NamedTuple

from dayfrac._arguments.conditions import refusal, require_before
from dayfrac._reference.calendar import Day, as_day, chain
from dayfrac._reference.coupons import coupon_period
from dayfrac._reference.day_counts import US_30_360, count_days, flat_days


class OddLastPeriod(NamedTuple):
    """Sizes are in regular coupons, and the time in periods from settlement."""

    coupon_size: float
    accrued_size: float
    coupon_time: float


def odd_last_period(
    settlement: date, maturity: date, last_interest: date, frequency: int, basis: int
) -> OddLastPeriod:
    require_before("last_interest", last_interest, "settlement", settlement)
    require_before("settlement", settlement, "maturity", maturity)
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
    return OddLastPeriod(size, accrued, math.fsum(times))


def _span(start: Day, end: Day, basis: int) -> int:
    """Measure a period: never nominally, so bases 2 and 3 give actual days."""
    if basis == US_30_360:
        return flat_days(start, end)
    return count_days(start, end, basis)
