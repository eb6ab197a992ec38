"""Excel's search for the yield of a bond.

It is Newton's method, stopped just short of the root. Following it step by step
gives Excel's digits, and fails where Excel fails.
"""

from datetime import date

from dayfrac._arguments.errors import InputError, refusal
from dayfrac._reference.calendar import anniversary, days_in_year
from dayfrac._reference.coupons import Bond
from dayfrac._reference.day_counts import ACT_365, ACT_ACT, count_days
from dayfrac._reference.discounting import Payments, can_discount, discount

_MAX_CORRECTIONS = 100
_SMALLEST_CORRECTION = 1e-10

# Excel returns its last iterate, even if it is wrong. Here the iterate must also
# reproduce the price, to within these relative tolerances.
_TOLERANCE_WHEN_SETTLED = 1e-5
_TOLERANCE_WHEN_OUT_OF_STEPS = 1e-9


def _first_guess(bond: Bond, pr: float) -> float:
    years = _years_to_maturity(bond.settlement, bond.maturity, bond.basis)
    gain = 100 - pr
    divisor = 100 * years - gain * years / 2 - gain / 4
    if divisor == 0:
        raise _no_yield(pr, "its first guess divides by 0")
    return (100 * bond.rate * years + gain) / divisor


def _years_to_maturity(settlement: date, maturity: date, basis: int) -> float:
    latest = anniversary(settlement, maturity.year)
    if latest > maturity:
        latest = anniversary(settlement, maturity.year - 1)
    if basis == ACT_ACT:
        year = days_in_year(maturity.year)
    else:
        year = 365 if basis == ACT_365 else 360
    whole_years = latest.year - settlement.year
    return whole_years + count_days(latest, maturity, basis) / year


def solve_yield(
    bond: Bond, payments: Payments, slope_payments: Payments, accrued: float, pr: float
) -> float:
    """Find the yield at which the payments, less accrued interest, are worth `pr`.

    The slope is computed from `slope_payments`. In ODDFYIELD they differ from the
    actual payments.
    """
    scale = pr + abs(accrued)
    yld, frequency = _first_guess(bond, pr), bond.frequency
    try:
        for _ in range(_MAX_CORRECTIONS):
            excess = _present_value(payments, yld, frequency) - accrued - pr
            correction = excess / _slope(slope_payments, yld, frequency)
            if abs(correction) < _SMALLEST_CORRECTION:
                if abs(excess) <= _TOLERANCE_WHEN_SETTLED * scale:
                    # As in Excel, the last correction is not applied.
                    return _usable(yld, pr, frequency)
                raise _no_yield(pr, f"it stalled at {yld}, which gives another price")
            yld += correction
        excess = _present_value(payments, yld, frequency) - accrued - pr
    except ArithmeticError:
        raise _no_yield(
            pr, f"it reached {yld}, where discounting overflows or is undefined"
        ) from None
    if abs(excess) <= _TOLERANCE_WHEN_OUT_OF_STEPS * scale:
        return _usable(yld, pr, frequency)
    raise _no_yield(pr, f"it did not converge in {_MAX_CORRECTIONS} steps")


def _usable(yld: float, pr: float, frequency: int) -> float:
    # Whole powers of a negative growth factor can match the price, but the result is
    # not a meaningful yield.
    if 1 + yld / frequency < 0:
        raise _no_yield(pr, f"it ended at {yld}, which is below -100% a period")
    return yld


def _present_value(payments: Payments, yld: float, frequency: int) -> float:
    growth = 1 + yld / frequency
    if not can_discount(payments, growth):
        raise ArithmeticError
    return discount(payments, growth).present


def _slope(payments: Payments, yld: float, frequency: int) -> float:
    """Return how fast the present value falls as the yield rises."""
    growth = 1 + yld / frequency
    # The derivative raises growth to the power of time + 1 for each payment.
    if not can_discount(payments._replace(first_time=payments.first_time + 1), growth):
        raise ArithmeticError
    return discount(payments, growth).time_weighted / (frequency * growth)


def _no_yield(pr: float, reason: str) -> InputError:
    return refusal(
        "pr", pr, f"is a price for which the solver found no yield: {reason}"
    )
