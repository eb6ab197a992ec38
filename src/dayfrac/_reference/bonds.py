"""Bonds with regular coupons: PRICE, YIELD and the durations, and their payments."""

import math
from datetime import date
from typing import NamedTuple

from dayfrac._reference import require
from dayfrac._reference.calendar import as_day, is_month_end, move
from dayfrac._reference.coupons import Bond, period_length, settlement_period
from dayfrac._reference.day_counts import EU_30_360, US_30_360, actual_days, count_days
from dayfrac._reference.discounting import Payments, discount_simply, value_at_yield
from dayfrac._reference.solver import solve_yield


class ParBond(NamedTuple):
    """A bond that repays 100. Excel's duration functions call its rate `coupon`."""

    settlement: date
    maturity: date
    coupon: float
    frequency: int
    basis: int


def _payments_and_accrued(bond: Bond) -> tuple[Payments, float]:
    coupon = bond.checked_coupon()
    settlement, maturity, _, redemption, frequency, basis = bond
    start, end, coupons_left = settlement_period(settlement, maturity, frequency)
    length = period_length(start, end, frequency, basis)
    elapsed = count_days(start, settlement, basis)
    # This can be negative, since bases 2 and 3 subtract actual days from a nominal
    # length.
    first_time = (length - elapsed) / length
    payments = Payments(first_time, coupon, coupon, coupons_left - 1, redemption)
    return payments, coupon * elapsed / length


def price(bond: Bond, yld: float, negative_yields: bool) -> float:
    payments, accrued = _payments_and_accrued(bond)
    require.allowed_yield(yld, negative_yields)
    if payments.later_count == 0:
        years = payments.first_time / bond.frequency
        amount = bond.redemption + payments.first_coupon
        return discount_simply(amount, yld, years) - accrued
    return value_at_yield(payments, yld, bond.frequency).present - accrued


def yield_(bond: Bond, pr: float) -> float:
    payments, accrued = _payments_and_accrued(bond)
    require.positive("pr", pr)
    if payments.later_count == 0:
        return _last_period_yield(bond, payments.first_coupon, pr)
    return solve_yield(bond, payments, payments, accrued, pr)


def _last_period_yield(bond: Bond, coupon: float, pr: float) -> float:
    """Return the yield at simple interest, for a bond in its last period.

    Excel counts the days differently here, so this is not the inverse of PRICE.
    """
    settlement, maturity, _, redemption, frequency, basis = bond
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


def duration(par_bond: ParBond, yld: float, negative_yields: bool) -> float:
    settlement, maturity, coupon, frequency, basis = par_bond
    require.not_negative("coupon", coupon)
    require.allowed_yield(yld, negative_yields)
    bond = Bond(settlement, maturity, coupon, 100.0, frequency, basis)
    value = value_at_yield(_payments_and_accrued(bond)[0], yld, frequency)
    return value.time_weighted / value.present / frequency


def mduration(bond: ParBond, yld: float, negative_yields: bool) -> float:
    return duration(bond, yld, negative_yields) / (1 + yld / bond.frequency)


def accrued(
    settlement: date, maturity: date, rate: float, frequency: int, basis: int
) -> float:
    bond = Bond(settlement, maturity, rate, 100.0, frequency, basis)
    return _payments_and_accrued(bond)[1]


def cash_flows(bond: Bond) -> list[tuple[date, float, float]]:
    """Return each payment's date, its time from settlement in years, and its amount."""
    (time, _, coupon, later, redemption), _ = _payments_and_accrued(bond)
    if math.isinf(coupon + redemption):
        raise OverflowError
    last, months = as_day(bond.maturity), 12 // bond.frequency
    return [
        (
            move(last, (number - later) * months, snap=is_month_end(last)).to_date(),
            (time + number) / bond.frequency,
            coupon + redemption if number == later else coupon,
        )
        for number in range(later + 1)
    ]
