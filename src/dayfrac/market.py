"""Day counts, bond prices and date adjustments under market conventions."""

from dayfrac._arguments.conventions import Convention
from dayfrac._functions.market import (
    accrued,
    adjust,
    advance,
    day_count,
    next_coupon,
    previous_coupon,
    year_fraction,
)
from dayfrac._functions.market_prices import (
    cash_flows,
    convexity,
    duration,
    mduration,
    price,
    workout_date,
    yield_,
)
from dayfrac._functions.schedules import Schedules

__all__ = [
    "Convention",
    "Schedules",
    "accrued",
    "adjust",
    "advance",
    "cash_flows",
    "convexity",
    "day_count",
    "duration",
    "mduration",
    "next_coupon",
    "previous_coupon",
    "price",
    "workout_date",
    "year_fraction",
    "yield_",
]
