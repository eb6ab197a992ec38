"""The market's price, risk and yield, as sums over a bond's payments."""

import math
from datetime import date

from dayfrac._arguments.errors import refusal
from dayfrac._reference.market_payments import METHODS, Bond, Quoted, Terms

# Beyond these, 1 + yield is not a usable float.
_MOST_FORCE, _LEAST_FORCE = 700.0, -36.0


def _discounted(bond: Quoted, yld: float) -> list[tuple[float, float, float]]:
    """Return each payment's value, and its first two derivatives by the yield."""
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
        bend = value * (fall**2 + compound_time / base**2 + (simple_time / simple) ** 2)
        found.append((value, -value * fall / frequency, bend / frequency**2))
    return found


def _derivatives(bond: Quoted, yld: float) -> list[float]:
    """Return the dirty price, and its first two derivatives by the yield."""
    return [math.fsum(each) for each in zip(*_discounted(bond, yld), strict=True)]


def _root(bond: Quoted, dirty: float, simple_time: float) -> float | None:
    """Return the least yield a period that gives the price, by halving."""
    payments = [
        (time - simple_time, amount) for _, time, amount in bond.payments if amount
    ]

    def excess(force: float) -> tuple[float, bool]:
        """Return the log of the price over that wanted, and whether it is falling."""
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

    low, high = _LEAST_FORCE, _MOST_FORCE
    while high - low > 1e-17 and low < (middle := (low + high) / 2) < high:
        miss, is_falling = excess(middle)
        low, high = (middle, high) if miss > 0 and is_falling else (low, middle)
    return math.expm1(high) if abs(excess(high)[0]) < 1e-9 else None


def price(terms: Terms, yld: float, method: str) -> float:
    bond = METHODS[method](terms)
    return _derivatives(bond, yld)[0] - bond.accrued


def duration(terms: Terms, yld: float, method: str) -> float:
    bond = METHODS[method](terms)
    values = [value for value, _, _ in _discounted(bond, yld)]
    times = [v * one.time for v, one in zip(values, bond.payments, strict=True)]
    return math.fsum(times) / math.fsum(values) / bond.terms.frequency


def mduration(terms: Terms, yld: float, method: str) -> float:
    dirty, slope, _ = _derivatives(METHODS[method](terms), yld)
    return -slope / dirty


def convexity(terms: Terms, yld: float, method: str) -> float:
    dirty, _, bend = _derivatives(METHODS[method](terms), yld)
    return bend / dirty


def yield_(terms: Terms, pr: float, method: str) -> float:
    bond = METHODS[method](terms)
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
    if len(bond.payments) == 1 and last.time == simple_time:
        return bond.terms.frequency * (last.amount / dirty - 1) / last.time
    per_period = _root(bond, dirty, simple_time)
    if per_period is None:
        raise refusal("pr", pr, "has no yield: no rate gives that price")
    return bond.terms.frequency * per_period


def cash_flows(terms: Terms) -> list[tuple[date, float, float]]:
    bond = Bond(terms)
    if not all(math.isfinite(payment.amount) for payment in bond.payments):
        raise OverflowError
    return [(day, time / terms.frequency, paid) for day, time, paid in bond.payments]
