"""Reads NumPy's busdaycalendar, which is immutable and so can be cached."""

from typing import Any

from dayfrac._arguments.scalars import UNIX_EPOCH_ORDINAL
from dayfrac._calendars.spans import EVERY_DAY
from dayfrac._calendars.working_days import WorkingDays

_MAX_CACHED = 64
# The cache is keyed by id, so each entry keeps its calendar alive to stop the id from
# being reused. The core's fast path reads this cache too.
CACHE: dict[int, tuple[object, WorkingDays]] = {}


def from_numpy(calendar: Any) -> WorkingDays:
    if known := CACHE.get(id(calendar)):
        return known[1]
    weekend = "".join("0" if works else "1" for works in calendar.weekmask)
    dates = (day + UNIX_EPOCH_ORDINAL for day in calendar.holidays.view("i8").tolist())
    days = WorkingDays(weekend, weekend, 1, {d: False for d in dates if d in EVERY_DAY})
    if len(CACHE) >= _MAX_CACHED:
        CACHE.clear()
    CACHE[id(calendar)] = calendar, days
    return days
