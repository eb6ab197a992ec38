"""Reads columns of UTC timestamps as local dates in a time zone."""

from datetime import tzinfo
from functools import lru_cache, partial
from typing import Any

import numpy as np

from dayfrac import _core
from dayfrac._arguments.zones import SECONDS_PER_DAY, changes_in, local_day
from dayfrac._columns.model import Argument, Array, Operand
from dayfrac._columns.operands import NAT, TICKS_PER_DAY, from_array

# The libraries whose time zones are immutable, and so are safe to cache.
_UNCHANGING = ("zoneinfo", "datetime", "pytz")


def _new_zone(zone: tzinfo) -> Any:
    return _core.FRONT.Zone(partial(changes_in, zone))


_shared_zone = lru_cache(maxsize=64)(_new_zone)


def compiled_zone(zone: tzinfo) -> Any:
    """Return the core's `Zone`, which caches the transitions that it has looked up."""
    cannot_change = type(zone).__module__.partition(".")[0] in _UNCHANGING
    return _shared_zone(zone) if cannot_change else _new_zone(zone)


def from_zoned(
    utc: Array, zone: tzinfo, argument: Argument, compiled: Any = None
) -> Operand:
    """Read UTC timestamps as local dates in `zone`.

    `compiled` is the core's `Zone`, if the column shares one between its slabs.
    """
    ticks, ticks_per_day = utc.view(np.int64), TICKS_PER_DAY[utc.dtype]
    days = ticks.copy()
    if argument.compiled:
        (compiled or compiled_zone(zone)).read(days, ticks_per_day)
    else:
        ticks_per_second = ticks_per_day // SECONDS_PER_DAY
        days[:] = [
            t if t == NAT else local_day(t // ticks_per_second, zone)
            for t in ticks.tolist()
        ]
    return from_array(days.view("M8[D]"), argument)
