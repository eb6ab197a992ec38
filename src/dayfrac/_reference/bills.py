"""Treasury bills: TBILLPRICE, TBILLYIELD and TBILLEQ."""

import math
from datetime import MAXYEAR, date

from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import anniversary


def _days(settlement: date, maturity: date) -> int:
    require.before("settlement", settlement, "maturity", maturity)
    if settlement.year == MAXYEAR:
        raise refusal("settlement", settlement, "must be before the year 9999")
    if maturity > anniversary(settlement, settlement.year + 1):
        raise refusal(
            "maturity", maturity, f"must be within a year of settlement {settlement}"
        )
    return (maturity - settlement).days


def tbillprice(settlement: date, maturity: date, discount: float) -> float:
    days = _days(settlement, maturity)
    require.positive("discount", discount)
    price = 100 * (1 - discount * days / 360)
    if price < 0:
        raise refusal(
            "discount", discount, f"makes the price negative over {days} days"
        )
    return price


def tbillyield(settlement: date, maturity: date, pr: float) -> float:
    days = _days(settlement, maturity)
    require.positive("pr", pr)
    return (100 - pr) / pr * (360 / days)


def tbilleq(settlement: date, maturity: date, discount: float) -> float:
    tbillprice(settlement, maturity, discount)  # This validates the arguments.
    days = (maturity - settlement).days
    if days <= 182:
        divisor = 360 - discount * days
        return 365 * discount / divisor if divisor else 0.0
    price = 100 - discount * days * 100 / 360
    if price <= 0:
        raise refusal("discount", discount, f"makes the price 0 over {days} days")
    years = min(days / 365, 1)
    root = math.sqrt(years * years - (2 * years - 1) * (1 - 100 / price))
    return (root - years) / (years - 0.5)
