"""ODDFPRICE and ODDFYIELD: a bond whose first coupon period is short or long."""

import math
from datetime import date
from itertools import islice

from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import as_day, chain, is_month_end, months_between
from dayfrac._reference.coupons import Bond, coupon_period, period_length
from dayfrac._reference.day_counts import ACT_360, ACT_365, count_days
from dayfrac._reference.discounting import Payments, value_at_yield
from dayfrac._reference.solver import solve_yield


def oddfprice(
    bond: Bond, issue: date, first_coupon: date, yld: float, negative_yields: bool
) -> float:
    payments, _, accrued = _measured(bond, issue, first_coupon)
    require.allowed_yield(yld, negative_yields)
    return value_at_yield(payments, yld, bond.frequency).present - accrued


def oddfyield(bond: Bond, issue: date, first_coupon: date, pr: float) -> float:
    measured = _measured(bond, issue, first_coupon)
    require.positive("pr", pr)
    return solve_yield(bond, *measured, pr)


def _measured(
    bond: Bond, issue: date, first_coupon: date
) -> tuple[Payments, Payments, float]:
    """Return the payments, their regular equivalents, and the accrued interest.

    The solver takes its slope from the regular equivalents.
    """
    coupon = bond.checked_coupon()
    settlement, maturity, _, redemption, frequency, basis = bond
    _check_dates(bond, issue, first_coupon)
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
        regular = Payments(time, coupon, coupon, count, redemption)
        payments = regular._replace(first_coupon=odd_days / length * coupon)
        return payments, regular, accrued * coupon

    size, accrued = _long_sizes(bond, issue, first_coupon)
    if basis in (ACT_360, ACT_365):
        rest_of_period = count_days(settlement, end, basis) / length
    else:
        rest_of_period = (length - count_days(start, settlement, basis)) / length
    whole_periods = coupons_left - 1
    extra_period = 1 if _counts_extra_period(settlement, first_coupon, frequency) else 0
    count = coupon_period(first_coupon, maturity, frequency).coupons_left
    first_time = rest_of_period + whole_periods + extra_period
    payments = Payments(first_time, size * coupon, coupon, count, redemption)
    regular = Payments(time, coupon, coupon, count + whole_periods, redemption)
    return payments, regular, accrued * coupon


def _check_dates(bond: Bond, issue: date, first_coupon: date) -> None:
    settlement, maturity, frequency = bond.settlement, bond.maturity, bond.frequency
    require.before("issue", issue, "settlement", settlement)
    require.before("settlement", settlement, "first_coupon", first_coupon)
    require.before("first_coupon", first_coupon, "maturity", maturity)
    period = coupon_period(first_coupon, maturity, frequency)
    if period.start != as_day(first_coupon):
        raise refusal(
            "first_coupon",
            first_coupon,
            f"must be a coupon date of maturity {maturity} at frequency {frequency}; "
            f"the next one is {period.end.to_date()}",
        )


def _long_sizes(bond: Bond, issue: date, first_coupon: date) -> tuple[float, float]:
    """Return a long first coupon and its accrued part, in units of a regular coupon."""
    issued, settled = as_day(issue), as_day(bond.settlement)
    frequency, basis = bond.frequency, bond.basis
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
    """Tell whether a bug in Excel makes it discount by one period too many."""
    if not is_month_end(first_coupon) or is_month_end(settlement):
        return False
    months = months_between(settlement, first_coupon)
    return not (months > 0 and months % (12 // frequency) == 0)
