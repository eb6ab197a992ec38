"""Columns of moments in UTC, read as the days on a zone's clock."""

from __future__ import annotations

from datetime import tzinfo
from threading import get_ident

import numpy as np

from dayfrac._arguments.zones import SECONDS_A_DAY, offsets_on
from dayfrac._columns.model import Argument, Array, Operand
from dayfrac._columns.operands import FAR, NAT, TICKS_PER_DAY, from_array

_SLOTS = 1 << 16  # days of the cache, which is 179 years
_LIMIT = FAR * SECONDS_A_DAY


def _offsets(seconds: Array, zone: tzinfo, argument: Argument) -> Array:
    # Python is asked once for each day. A slot holds the day, made positive so that
    # an empty slot matches none, and then its `offsets_on`.
    if get_ident() not in argument.memo:
        argument.memo[get_ident()] = np.zeros((_SLOTS, 4), np.int64)
    cache = argument.memo[get_ident()]
    keys = seconds // SECONDS_A_DAY + 2 * FAR
    known = cache.take(keys & (_SLOTS - 1), axis=0)
    unknown = np.flatnonzero(known[:, 0] != keys)
    if len(unknown):
        new, rows = np.unique(keys[unknown], return_inverse=True)
        found = np.array(
            [(key, *offsets_on(key - 2 * FAR, zone)) for key in new.tolist()]
        )
        known[unknown] = found[rows]
        cache[new & (_SLOTS - 1)] = found
    _, before, change, after = known.T
    offsets: Array = np.where(seconds < change, before, after)
    return offsets


def from_zoned(utc: Array, zone: tzinfo, argument: Argument) -> Operand:
    ticks = utc.view(np.int64)
    seconds = ticks // (TICKS_PER_DAY[utc.dtype] // SECONDS_A_DAY)
    np.clip(seconds, -_LIMIT, _LIMIT, out=seconds)
    if (fixed := zone.utcoffset(None)) is not None:
        seconds += int(fixed.total_seconds() // 1)
    else:
        seconds += _offsets(seconds, zone, argument)
    days = np.where(ticks == NAT, NAT, seconds // SECONDS_A_DAY).view("M8[D]")
    return from_array(days, argument)
