"""Reads pandas' holiday calendars, which cover only `start_date` to `end_date`."""

import sys
from copy import copy
from datetime import date
from inspect import signature
from typing import Any

from dayfrac._calendars.from_dates import read_dates
from dayfrac._calendars.spans import EVERY_DAY, overlap, unknown_outside
from dayfrac._calendars.weekends import SATURDAY_AND_SUNDAY
from dayfrac._calendars.working_days import WorkingDays, from_holiday_list


def from_pandas(calendar: Any, span: range) -> WorkingDays:
    stamp, fresh = sys.modules["pandas"].Timestamp, copy(calendar)
    fresh._cache = None  # pandas keeps this cache even when the rules have changed.
    first, last = (stamp(day).date() for day in (fresh.start_date, fresh.end_date))
    known, dates = range(first.toordinal(), last.toordinal() + 1), []
    # If a subclass overrides `holidays`, read every day at once. Its method may derive
    # one holiday from others, and may not accept bounds.
    if not fresh.holidays.__module__.startswith("pandas."):
        span = EVERY_DAY
    if asked := overlap(span, known):
        start, end = (stamp(date.fromordinal(day)) for day in (asked[0], asked[-1]))
        bounds = {"start": start, "end": end}
        try:
            signature(fresh.holidays).bind(**bounds)
        except TypeError:
            bounds = {}
        listed = read_dates("holidays", fresh.holidays(**bounds))
        dates = [day for day in listed if day in asked]
    why = f"pandas lists its holidays from {first} to {last}"
    return from_holiday_list(
        dates, SATURDAY_AND_SUNDAY, unknown_outside(known, why), span
    )
