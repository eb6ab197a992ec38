"""Bonds with regular coupons: PRICE, YIELD and the durations, and their payments."""

import math
from datetime import date

from dayfrac._arguments.conditions import (
    require_allowed_yield,
    require_not_negative,
    require_positive,
)
from dayfrac._reference.calendar import as_day, is_month_end, move
from dayfrac._reference.coupons import period_length, settlement_period
from dayfrac._reference.day_counts import (
    EU_30_360,
    US_30_360,
    actual_days,
    count_days,
)
from dayfrac._reference.discounting import Payments, discount_simply, value_at_yield
from dayfrac._reference.solver import first_guess, solve_yield


def _payments_and_accrued(
    settlement: date,
    maturity: date,
    rate: float,
    redemption: float,
    frequency: int,
    basis: int,
) -> tuple[Payments, float]:
    start, end, coupons_left = settlement_period(settlement, maturity, frequency)
    length = period_length(start, end, frequency, basis)
    elapsed = count_days(start, settlement, basis)
    coupon = 100 * rate / frequency
    # Bases 2 and 3 take actual days from a nominal length, so this can be negative.
    first_time = (length - elapsed) / length
    payments = Payments(first_time, coupon, coupon, coupons_left - 1, redemption)
    return payments, coupon * elapsed / length


def price(
    settlement: date,
    maturity: date,
    rate: float,
    yld: float,
    redemption: float,
    frequency: int,
    basis: int,
    negative_yields: bool,
) -> float:
    require_not_negative("rate", rate)
    require_allowed_yield(yld, negative_yields)
    require_positive("redemption", redemption)
    payments, accrued = _payments_and_accrued(
        settlement, maturity, rate, redemption, frequency, basis
    )
    if payments.later_count == 0:
        amount = redemption + payments.first_coupon
        return discount_simply(amount, yld, payments.first_time / frequency) - accrued
    return value_at_yield(payments, yld, frequency).present - accrued


def yield_(
    settlement: date,
    maturity: date,
    rate: float,
    pr: float,
    redemption: float,
    frequency: int,
    basis: int,
) -> float:
    require_not_negative("rate", rate)
    require_positive("pr", pr)
    require_positive("redemption", redemption)
    payments, accrued = _payments_and_accrued(
        settlement, maturity, rate, redemption, frequency, basis
    )
    if payments.later_count == 0:
        return _last_period_yield(
            settlement,
            maturity,
            payments.first_coupon,
            pr,
            redemption,
            frequency,
            basis,
        )
    guess = first_guess(settlement, maturity, rate, pr, basis)
    return solve_yield(payments, payments, accrued, pr, frequency, guess)


def _last_period_yield(
    settlement: date,
    maturity: date,
    coupon: float,
    pr: float,
    redemption: float,
    frequency: int,
    basis: int,
) -> float:
    """Return the simple yield, which counts days its own way: not PRICE's inverse."""
    days_left = count_days(settlement, maturity, basis)
    if days_left == 0:
        return 0.0
    start, end, _ = settlement_period(settlement, maturity, frequency)
    if basis in (US_30_360, EU_30_360):
        length = 360 / frequency
    else:
        length = actual_days(start, end)
    paid = pr + coupon * count_days(start, settlement, basis) / length
    return (redemption + coupon - paid) / paid * frequency * length / days_left


def duration(
    settlement: date,
    maturity: date,
    coupon: float,
    yld: float,
    frequency: int,
    basis: int,
    negative_yields: bool,
) -> float:
    require_not_negative("coupon", coupon)
    require_allowed_yield(yld, negative_yields)
    payments, _ = _payments_and_accrued(
        settlement, maturity, coupon, 100.0, frequency, basis
    )
    value = value_at_yield(payments, yld, frequency)
    return value.time_weighted / value.present / frequency


def mduration(
    settlement: date,
    maturity: date,
    coupon: float,
    yld: float,
    frequency: int,
    basis: int,
    negative_yields: bool,
) -> float:
    years = duration(
        settlement, maturity, coupon, yld, frequency, basis, negative_yields
    )
    return years / (1 + yld / frequency)


def accrued(
    settlement: date, maturity: date, rate: float, frequency: int, basis: int
) -> float:
    require_not_negative("rate", rate)
    return _payments_and_accrued(settlement, maturity, rate, 0, frequency, basis)[1]


def cash_flows(
    settlement: date,
    maturity: date,
    rate: float,
    redemption: float,
    frequency: int,
    basis: int,
) -> list[tuple[date, float, float]]:
    """Return the date, the years ahead and the amount of each payment."""
    require_not_negative("rate", rate)
    require_positive("redemption", redemption)
    (time, _, coupon, later, _), _ = _payments_and_accrued(
        settlement, maturity, rate, redemption, frequency, basis
    )
    if math.isinf(coupon + redemption):
        raise OverflowError
    last, months, snap = as_day(maturity), 12 // frequency, is_month_end(maturity)
    return [
        (
            move(last, (number - later) * months, snap=snap).to_date(),
            (time + number) / frequency,
            coupon + redemption if number == later else coupon,
        )
        for number in range(later + 1)
    ]
