"""What a bond's payments are worth at a given yield."""

import math
from contextlib import suppress
from typing import NamedTuple

from dayfrac._arguments.errors import refusal


class Payments(NamedTuple):
    """Coupons one period apart, with the redemption paid along with the last."""

    first_time: float  # in periods from settlement
    first_coupon: float
    later_coupon: float
    later_count: int
    redemption: float


class Value(NamedTuple):
    present: float  # the sum of amount / growth**time
    time_weighted: float  # the sum of time * amount / growth**time


def can_discount(payments: Payments, growth: float) -> bool:
    """Tell whether growth**time is a real, finite, nonzero double for each payment."""
    if growth == 0 or not math.isfinite(growth):
        return False
    # The size of the power is monotonic in time, so checking the first and last is
    # enough.
    times = (payments.first_time, payments.first_time + payments.later_count)
    try:
        return all(math.pow(growth, time) != 0 for time in times)
    # The power is too large, or is a fractional power of a negative number.
    except (OverflowError, ValueError):
        return False


def discount(payments: Payments, growth: float) -> Value:
    """Value the payments, given the growth factor for one period."""
    first_time, first_coupon, later_coupon, count, redemption = payments
    # Value everything at the date of the first payment, then discount to settlement.
    annuity = _annuity(growth, count)
    repaid = redemption * math.pow(growth, -count)
    total = first_coupon + later_coupon * annuity.present + repaid
    weighted = later_coupon * annuity.time_weighted + count * repaid
    first_growth = math.pow(growth, first_time)
    return Value(total / first_growth, (first_time * total + weighted) / first_growth)


def _annuity(growth: float, count: int) -> Value:
    """Value payments of 1 at the times 1, 2, ..., count.

    The second half of the payments is a delayed copy of the first half. Halving the
    count recursively takes only a few steps and, unlike the textbook formula, loses no
    precision near a yield of 0.
    """
    if count == 0:
        return Value(0.0, 0.0)
    half = count // 2
    present, weighted = _annuity(growth, half)
    delay = math.pow(growth, -half)
    left_over = math.pow(growth, -count) if count % 2 else 0.0
    return Value(
        present + delay * present + left_over,
        weighted + delay * (weighted + half * present) + count * left_over,
    )


def value_at_yield(payments: Payments, yld: float, frequency: int) -> Value:
    """Value the payments at compound interest. Raise if the yield is out of range."""
    growth = 1 + yld / frequency
    if growth <= 0:
        cause = f"must be above {-frequency}, to keep 1 + yld/frequency positive"
        raise refusal("yld", yld, cause)
    if can_discount(payments, growth):
        # A power can be so small that its reciprocal overflows.
        with suppress(OverflowError):
            return discount(payments, growth)
    outcome = "overflows" if growth > 1 else "underflows"
    raise refusal(
        "yld", yld, f"is too far from 0: compounding it up to maturity {outcome}"
    )


def discount_simply(amount: float, yld: float, years: float) -> float:
    """Value one payment at simple interest. Raise if the yield is out of range."""
    divisor = 1 + yld * years
    # Excel can count a negative time to maturity, and then accepts a negative divisor.
    if divisor == 0 or (divisor < 0 and yld < 0):
        raise refusal(
            "yld",
            yld,
            f"must keep 1 + yld * (years to maturity) positive, but makes it {divisor}",
        )
    return amount / divisor
