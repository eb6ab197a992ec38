"""The day counts of contracts and markets, each under its own name."""

from dayfrac._arguments.conventions import Convention
from dayfrac._functions.market import day_count, year_fraction

__all__ = ["Convention", "day_count", "year_fraction"]
