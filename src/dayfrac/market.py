"""The day counts of contracts and markets, each under its own name."""

from dayfrac._arguments.conventions import Convention
from dayfrac._functions.market import (
    accrued,
    adjust,
    day_count,
    next_coupon,
    previous_coupon,
    year_fraction,
)

__all__ = [
    "Convention",
    "accrued",
    "adjust",
    "day_count",
    "next_coupon",
    "previous_coupon",
    "year_fraction",
]
