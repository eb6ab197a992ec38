"""ACCRINT: the interest accrued on a security with periodic coupons."""

from datetime import MAXYEAR, date

from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import Day, as_day, chain, is_month_end, move
from dayfrac._reference.coupons import period_length
from dayfrac._reference.day_counts import (
    ACT_360,
    EU_30_360,
    US_30_360,
    count_days,
    european_days,
    flat_days,
)


def accrint(
    issue: date,
    first_interest: date,
    settlement: date,
    rate: float,
    par: float,
    frequency: int,
    basis: int,
    calc_method: bool,
) -> float:
    require.before("issue", issue, "settlement", settlement)
    require.positive("rate", rate)
    require.positive("par", par)
    months = 12 // frequency
    snap = is_month_end(first_interest)
    issued, first_payment = as_day(issue), as_day(first_interest)

    # Excel counts from a pivot: forwards to settlement, and backwards to issue.
    pivot = move(first_payment, -months, snap=snap)
    # The first period's length is used even if the pivot then moves to a later period.
    length = period_length(pivot, first_payment, frequency, basis)
    if calc_method and settlement > first_interest:
        pivot = _last_coupon_before(as_day(settlement), first_payment, months, snap)

    # This is negative if settlement precedes the pivot. It then cancels the excess in
    # the count from issue to the pivot.
    periods = count_days(max(issued, pivot), settlement, basis) / length
    if issued < pivot:
        periods += _periods_before(pivot, issued, snap, frequency, basis, calc_method)
    return par * rate / frequency * periods


def _last_coupon_before(settlement: Day, first: Day, months: int, snap: bool) -> Day:
    periods = chain(first, months, snap=snap)
    start, end = next(period for period in periods if period[1] >= settlement)
    if end.year > MAXYEAR:
        cause = "is too late: its coupon period would end after year 9999"
        raise refusal("settlement", settlement.to_date(), cause)
    return start


def _periods_before(
    pivot: Day, issue: Day, snap: bool, frequency: int, basis: int, calc_method: bool
) -> float:
    """Count the periods from issue to a later pivot."""
    periods = chain(pivot, -(12 // frequency), snap=snap)
    whole_periods = 0
    start, end = next(periods)
    while start >= issue:
        whole_periods += 1
        start, end = next(periods)
    part = 0.0
    if end > issue:
        length = _issue_period_length(start, end, frequency, basis)
        part = count_days(issue, end, basis) / length
    # If calc_method is false, the whole periods are dropped but the partial one is
    # kept.
    return whole_periods + part if calc_method else part


def _issue_period_length(start: Day, end: Day, frequency: int, basis: int) -> float:
    if basis in (US_30_360, ACT_360):
        return flat_days(start, end)
    if basis == EU_30_360:
        return european_days(start, end)
    return period_length(start, end, frequency, basis)
