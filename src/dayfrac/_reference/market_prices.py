"""The market's price, risk and yield, as sums over a bond's payments."""

import math
from collections.abc import Callable
from datetime import date

from dayfrac._arguments.errors import InputError, refusal
from dayfrac._reference.market_methods import METHODS, Holding, Quoted
from dayfrac._reference.market_payments import Bond, Terms
from dayfrac._schedules.table import ScheduleEntry, ScheduleTable

# Bounds on the force of interest, log(1 + yield per period). Beyond them, 1 + yield is
# not a usable float.
_MAX_FORCE, _MIN_FORCE = 700.0, -36.0


def _discounted(bond: Quoted, yld: float) -> list[tuple[float, float, float]]:
    """Return each payment's present value and its first two derivatives in yield."""
    frequency, simple_time = bond.terms.frequency, bond.simple_time
    rate = yld / frequency
    is_compounded = any(payment.time != simple_time for payment in bond.payments)
    simple, base = 1 + simple_time * rate, 1 + rate if is_compounded else 1
    if simple <= 0 or base <= 0:
        raise refusal("yld", yld, "leaves no positive divisor to discount by")
    found = []
    for _, time, amount in bond.payments:
        compound_time = time - simple_time
        value = amount * base**-compound_time / simple
        fall = compound_time / base + simple_time / simple
        curvature = value * (
            fall**2 + compound_time / base**2 + (simple_time / simple) ** 2
        )
        found.append((value, -value * fall / frequency, curvature / frequency**2))
    return found


def _derivatives(bond: Quoted, yld: float) -> list[float]:
    """Return the dirty price and its first two derivatives with respect to yield."""
    return [math.fsum(each) for each in zip(*_discounted(bond, yld), strict=True)]


def _root(bond: Quoted, dirty: float, simple_time: float) -> float | None:
    """Find the lowest yield per period that gives the dirty price, by bisection."""
    payments = [
        (time - simple_time, amount) for _, time, amount in bond.payments if amount
    ]

    def excess(force: float) -> tuple[float, bool]:
        """Return log(price / target price), and whether the price is falling here."""
        simple = 1 + simple_time * math.expm1(force)
        if simple <= 0:
            return math.inf, force < 0
        largest = max(-time * force for time, _ in (payments[0], payments[-1]))
        values = [
            amount * math.exp(-time * force - largest) for time, amount in payments
        ]
        total = math.fsum(values)
        mean_time = (
            math.fsum(v * t for v, (t, _) in zip(values, payments, strict=True)) / total
        )
        fall = mean_time + simple_time * math.exp(force) / simple
        return largest + math.log(total / simple) - math.log(dirty), fall > 0

    low, high = _MIN_FORCE, _MAX_FORCE
    while high - low > 1e-17 and low < (middle := (low + high) / 2) < high:
        miss, is_falling = excess(middle)
        low, high = (middle, high) if miss > 0 and is_falling else (low, middle)
    return math.expm1(high) if abs(excess(high)[0]) < 1e-9 else None


def _price_or_infinity(bond: Quoted, yld: float) -> float:
    """Return the clean price, or infinity if the yield gives no price.

    The worst date is the one with the lowest price, so infinity is never chosen.
    """
    try:
        dirty = math.fsum(value for value, _, _ in _discounted(bond, yld))
    except (InputError, ArithmeticError):
        return math.inf
    return dirty - bond.accrued


def _yield_of(bond: Quoted, pr: float) -> float:
    terms = bond.terms
    dirty, simple_time, last = pr + bond.accrued, bond.simple_time, bond.payments[-1]
    if dirty <= 0:
        raise refusal(
            "pr", pr, f"has no yield, since its dirty price {dirty} is not positive"
        )
    if last.time <= 0:
        raise refusal(
            "settlement",
            terms.settlement,
            f"leaves no time to maturity {terms.maturity} as {terms.convention} counts "
            "days, so there is no yield",
        )
    if all(payment.time == simple_time for payment in bond.payments):
        paid = math.fsum(payment.amount for payment in bond.payments)
        return bond.terms.frequency * (paid / dirty - 1) / last.time
    per_period = _root(bond, dirty, simple_time)
    if per_period is None:
        raise refusal("pr", pr, "has no yield: no rate gives that price")
    return bond.terms.frequency * per_period


# Each workout selects its candidate redemptions from the possible calls. None means
# maturity.
WORKOUTS: dict[str, Callable[[list[ScheduleEntry]], list[ScheduleEntry | None]]] = {
    "worst": lambda calls: [*calls, None],
    "maturity": lambda _calls: [None],
    "next call": lambda calls: [calls[0] if calls else None],
}


def _ends(
    terms: Terms,
    method: str,
    schedules: ScheduleTable | None,
    bond: int | None,
    workout: str,
) -> list[Quoted]:
    holding = Holding(terms, schedules.schedule_of(bond) if schedules else None)
    calls = holding.as_priced.calls if holding.schedule and method != "bill" else []
    return [METHODS[method](holding, call) for call in WORKOUTS[workout](calls)]


def _worst(ends: list[Quoted], yld: float) -> Quoted:
    """Return the redemption with the lowest price. In a tie, return the latest."""
    if len(ends) == 1:
        return ends[0]
    prices = [_price_or_infinity(end, yld) for end in ends]
    limit = min(prices) + 1e-9
    return [end for end, one in zip(ends, prices, strict=True) if one <= limit][-1]


def price(
    terms: Terms,
    yld: float,
    method: str,
    schedules: ScheduleTable | None,
    bond: int | None,
    workout: str,
) -> float:
    end = _worst(_ends(terms, method, schedules, bond, workout), yld)
    return _derivatives(end, yld)[0] - end.accrued


def duration(
    terms: Terms,
    yld: float,
    method: str,
    schedules: ScheduleTable | None,
    bond: int | None,
    workout: str,
) -> float:
    end = _worst(_ends(terms, method, schedules, bond, workout), yld)
    values = [value for value, _, _ in _discounted(end, yld)]
    times = [v * one.time for v, one in zip(values, end.payments, strict=True)]
    return math.fsum(times) / math.fsum(values) / end.terms.frequency


def mduration(
    terms: Terms,
    yld: float,
    method: str,
    schedules: ScheduleTable | None,
    bond: int | None,
    workout: str,
) -> float:
    end = _worst(_ends(terms, method, schedules, bond, workout), yld)
    dirty, slope, _ = _derivatives(end, yld)
    return -slope / dirty


def convexity(
    terms: Terms,
    yld: float,
    method: str,
    schedules: ScheduleTable | None,
    bond: int | None,
    workout: str,
) -> float:
    end = _worst(_ends(terms, method, schedules, bond, workout), yld)
    dirty, _, curvature = _derivatives(end, yld)
    return curvature / dirty


def workout_date(
    terms: Terms,
    yld: float,
    method: str,
    schedules: ScheduleTable | None,
    bond: int | None,
    workout: str,
) -> date:
    end = _worst(_ends(terms, method, schedules, bond, workout), yld)
    if not math.isfinite(_derivatives(end, yld)[0]):
        raise OverflowError
    return end.payments[-1].day


def yield_(
    terms: Terms,
    pr: float,
    method: str,
    schedules: ScheduleTable | None,
    bond: int | None,
    workout: str,
) -> float:
    *earlier, last = _ends(terms, method, schedules, bond, workout)
    least = _yield_of(last, pr)
    for end in earlier:
        # A price below `pr` means that the yield to this call is lower.
        if _price_or_infinity(end, least) < pr:
            least = min(least, _yield_of(end, pr))
    return least


def cash_flows(
    terms: Terms, schedules: ScheduleTable | None, bond: int | None
) -> list[tuple[date, float, float]]:
    payments = Bond(terms, schedules.schedule_of(bond) if schedules else None).payments
    if not all(math.isfinite(payment.amount) for payment in payments):
        raise OverflowError
    return [(day, time / terms.frequency, paid) for day, time, paid in payments]
