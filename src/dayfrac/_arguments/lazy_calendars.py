"""The calendars of the `holidays` package, which fill a year only when asked."""

from __future__ import annotations

import pickle
from copy import deepcopy
from datetime import MAXYEAR, MINYEAR, date
from functools import lru_cache
from typing import Any

from dayfrac._arguments.scalars import is_instance


def is_lazy(value: Any) -> bool:
    return is_instance(value, "holidays", "HolidayBase") and value.expand


def _fill(calendar: Any) -> frozenset[date]:
    if is_instance(calendar, "holidays", "HolidaySum"):
        # Asked for a year, a sum merges all the earlier ones again.
        later = (day for part in calendar.holidays for day in _fill(part))
        return frozenset(calendar).union(
            day for day in later if day.year not in calendar.years
        )
    calendar.expand = True
    for year in range(MINYEAR, MAXYEAR + 1):
        try:
            calendar.get(date(year, 1, 1))
        except Exception:
            # A subclass may answer outside its stated years, or may fail there.
            if calendar.start_year <= year <= calendar.end_year:
                raise
    return frozenset(calendar)


@lru_cache(maxsize=16)
def _fill_pickled(state: bytes) -> frozenset[date]:
    return _fill(pickle.loads(state))


def every_day(calendar: Any) -> frozenset[date]:
    """Return the holidays of every year, from a copy of the calendar."""
    try:
        state = pickle.dumps(calendar)  # a key that changes if the calendar does
    except (pickle.PicklingError, AttributeError, TypeError):
        return _fill(deepcopy(calendar))
    return _fill_pickled(state)
