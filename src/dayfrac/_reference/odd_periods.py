"""The price and yield of a bond whose first or last coupon period is odd."""

from datetime import date

from dayfrac._arguments.conditions import (
    require_allowed_yield,
    require_not_negative,
    require_positive,
)
from dayfrac._reference.discounting import Payments, discount_simply, value_at_yield
from dayfrac._reference.odd_first import OddFirstPeriod, odd_first_period
from dayfrac._reference.odd_last import odd_last_period
from dayfrac._reference.solver import first_guess, solve_yield


def _payments(odd: OddFirstPeriod, coupon: float, redemption: float) -> Payments:
    return Payments(
        odd.coupon_time, odd.coupon_size * coupon, coupon, odd.later_count, redemption
    )


def oddfprice(
    settlement: date,
    maturity: date,
    issue: date,
    first_coupon: date,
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
    odd = odd_first_period(settlement, maturity, issue, first_coupon, frequency, basis)
    coupon = 100 * rate / frequency
    value = value_at_yield(_payments(odd, coupon, redemption), yld, frequency)
    return value.present - odd.accrued_size * coupon


def oddfyield(
    settlement: date,
    maturity: date,
    issue: date,
    first_coupon: date,
    rate: float,
    pr: float,
    redemption: float,
    frequency: int,
    basis: int,
) -> float:
    require_not_negative("rate", rate)
    require_positive("pr", pr)
    require_positive("redemption", redemption)
    odd = odd_first_period(settlement, maturity, issue, first_coupon, frequency, basis)
    coupon = 100 * rate / frequency
    payments = _payments(odd, coupon, redemption)
    slope_payments = Payments(
        odd.slope_time, coupon, coupon, odd.slope_later_count, redemption
    )
    accrued = odd.accrued_size * coupon
    guess = first_guess(settlement, maturity, rate, pr, basis)
    return solve_yield(payments, slope_payments, accrued, pr, frequency, guess)


def oddlprice(
    settlement: date,
    maturity: date,
    last_interest: date,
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
    odd = odd_last_period(settlement, maturity, last_interest, frequency, basis)
    coupon = 100 * rate / frequency
    repaid = redemption + odd.coupon_size * coupon
    value = discount_simply(repaid, yld, odd.coupon_time / frequency)
    return value - odd.accrued_size * coupon


def oddlyield(
    settlement: date,
    maturity: date,
    last_interest: date,
    rate: float,
    pr: float,
    redemption: float,
    frequency: int,
    basis: int,
) -> float:
    require_not_negative("rate", rate)
    require_positive("pr", pr)
    require_positive("redemption", redemption)
    odd = odd_last_period(settlement, maturity, last_interest, frequency, basis)
    if odd.coupon_time == 0:  # a 30th to a 31st, in 30-day months
        return 0.0
    coupon = 100 * rate / frequency
    repaid = redemption + odd.coupon_size * coupon
    paid = pr + odd.accrued_size * coupon
    return (repaid / paid - 1) * frequency / odd.coupon_time
