"""Columns of moments in UTC, read as the days on a zone's clock."""

from __future__ import annotations

from datetime import tzinfo
from functools import partial
from typing import Any

import numpy as np

from dayfrac import _core
from dayfrac._arguments.zones import SECONDS_A_DAY, changes_in, local_day
from dayfrac._columns.model import Argument, Array, Operand
from dayfrac._columns.operands import NAT, TICKS_PER_DAY, from_array

_UNCHANGING = (
    "zoneinfo",
    "datetime",
    "pytz",
    "dateutil",
)  # the libraries of such zones
_MOST_ZONES = 64
_known: dict[int, Any] = {}  # by id, which each holds on to; some zones have no hash


def compiled_zone(zone: tzinfo) -> Any:
    """Return the core's Zone, which remembers the changes that it has asked about."""
    compiled = _known.get(id(zone)) or _core.FRONT.Zone(partial(changes_in, zone))
    if type(zone).__module__.partition(".")[0] in _UNCHANGING:
        if len(_known) >= _MOST_ZONES:
            _known.clear()
        _known[id(zone)] = compiled
    return compiled


def from_zoned(utc: Array, zone: tzinfo, argument: Argument) -> Operand:
    ticks, a_day = utc.view(np.int64), TICKS_PER_DAY[utc.dtype]
    days = ticks.copy()
    if argument.compiled:
        compiled_zone(zone).read(days, a_day)
    else:
        a_second = a_day // SECONDS_A_DAY
        days[:] = [
            t if t == NAT else local_day(t // a_second, zone) for t in ticks.tolist()
        ]
    return from_array(days.view("M8[D]"), argument)
