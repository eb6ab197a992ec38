"""The measurements of an odd first coupon period, short or long."""

import math
from datetime import date
from itertools import islice
from typing import NamedTuple

from dayfrac._arguments.conditions import refusal, require_before
from dayfrac._reference.calendar import as_day, chain, is_month_end, months_between
from dayfrac._reference.coupons import coupon_period, period_length
from dayfrac._reference.day_counts import ACT_360, ACT_365, count_days


class OddFirstPeriod(NamedTuple):
    """Sizes are in regular coupons, and times in periods from settlement."""

    coupon_size: float
    accrued_size: float
    coupon_time: float
    later_count: int  # regular coupons after the odd one
    # The yield solver takes its slope from a regular bond with these instead.
    slope_time: float
    slope_later_count: int


def odd_first_period(
    settlement: date,
    maturity: date,
    issue: date,
    first_coupon: date,
    frequency: int,
    basis: int,
) -> OddFirstPeriod:
    _check_dates(settlement, maturity, issue, first_coupon, frequency)
    start, end, coupons_left = coupon_period(settlement, first_coupon, frequency)
    length = period_length(start, end, frequency, basis)
    odd_days = count_days(issue, first_coupon, basis)
    if odd_days == length:
        raise refusal(
            "issue",
            issue,
            f"must not be exactly one regular period ({odd_days} days) before "
            f"first_coupon {first_coupon}: the first period would not be odd",
        )

    time = count_days(settlement, first_coupon, basis) / length
    if odd_days < length:
        accrued = count_days(issue, settlement, basis) / length
        count = coupon_period(settlement, maturity, frequency).coupons_left - 1
        return OddFirstPeriod(odd_days / length, accrued, time, count, time, count)

    size, accrued = _long_sizes(settlement, issue, first_coupon, frequency, basis)
    if basis in (ACT_360, ACT_365):
        rest_of_period = count_days(settlement, end, basis) / length
    else:
        rest_of_period = (length - count_days(start, settlement, basis)) / length
    whole_periods = coupons_left - 1
    extra_period = 1 if _counts_extra_period(settlement, first_coupon, frequency) else 0
    count = coupon_period(first_coupon, maturity, frequency).coupons_left
    return OddFirstPeriod(
        coupon_size=size,
        accrued_size=accrued,
        coupon_time=rest_of_period + whole_periods + extra_period,
        later_count=count,
        slope_time=time,
        slope_later_count=count + whole_periods,
    )


def _check_dates(
    settlement: date, maturity: date, issue: date, first_coupon: date, frequency: int
) -> None:
    require_before("issue", issue, "settlement", settlement)
    require_before("settlement", settlement, "first_coupon", first_coupon)
    require_before("first_coupon", first_coupon, "maturity", maturity)
    period = coupon_period(first_coupon, maturity, frequency)
    if period.start != as_day(first_coupon):
        raise refusal(
            "first_coupon",
            first_coupon,
            f"must be a coupon date of maturity {maturity} at frequency {frequency}; "
            f"the next one is {period.end.to_date()}",
        )


def _long_sizes(
    settlement: date, issue: date, first_coupon: date, frequency: int, basis: int
) -> tuple[float, float]:
    """Return the size of a long first coupon, and of the part already accrued."""
    issued, settled = as_day(issue), as_day(settlement)
    # The periods are counted on the schedule, but measured on a chain that drifts.
    count = coupon_period(issue, first_coupon, frequency).coupons_left
    backwards = chain(as_day(first_coupon), -(12 // frequency), snap=False)
    accrued = []
    for start, end in islice(backwards, count):
        length = period_length(start, end, frequency, basis)
        days = count_days(max(issued, start), min(settled, end), basis)
        accrued.append(max(days, 0) / length)
    # The loop stopped at the earliest period, the only one not paid in full.
    size = count - 1 + max(count_days(issued, end, basis), 0) / length
    return size, math.fsum(accrued)


def _counts_extra_period(settlement: date, first_coupon: date, frequency: int) -> bool:
    """Tell whether Excel, by a fault of its own, discounts one period too many."""
    if not is_month_end(first_coupon) or is_month_end(settlement):
        return False
    months = months_between(settlement, first_coupon)
    return not (months > 0 and months % (12 // frequency) == 0)
