"""DuckDB's timestamps, where Arrow alone would give them another day.

DuckDB has its own rules for time zones, which may be newer than Python's. They are
built into it, so what it says of them can be remembered.
"""

from functools import lru_cache, partial
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from dayfrac._arguments.zones import SECONDS_PER_DAY
from dayfrac._columns.model import Array

_INFINITY = np.iinfo(np.int64).max
_PAGE = 2**30  # seconds, or 34 years
_FIRST_PAGE, _LAST_PAGE = -58, 236  # which hold years 1 and 9999
# In seconds. No zone has changed its clocks and changed them back within the first.
_STEPS = 2**16, 2**8, 1


def _offsets_at(database: Any, seconds: Array) -> Array:
    timestamps = database.from_arrow(pa.table({"s": seconds.ravel()}))
    offsets = timestamps.project("epoch(to_timestamp(s)::TIMESTAMP)::BIGINT - s")
    found: Array = pa.table(offsets).column(0).to_numpy()
    return found.reshape(seconds.shape)


@lru_cache(maxsize=1024)
def _changes(zone: str, page: int) -> Array:
    """Return a row of Unix times, and one of the zone's offset from each of them on."""
    with duckdb.connect(config={"threads": 1}) as database:  # the caller's is busy
        database.execute("SET TimeZone = ?", [zone])
        offsets_at = partial(_offsets_at, database)
        times = np.arange(page * _PAGE, (page + 1) * _PAGE + 1, _STEPS[0], dtype="i8")
        offsets = offsets_at(times)
        changed = np.flatnonzero(np.diff(offsets))
        before = times[changed]
        for step in _STEPS[1:]:  # closes in on the last second before each change
            nearer = before[:, None] + step * np.arange(1, 257)
            before += step * (offsets_at(nearer) != offsets[changed, None]).argmax(1)
    return np.array([[times[0], *before + 1], [offsets[0], *offsets[changed + 1]]])


def _local_days(timestamps: Any) -> Any:
    ticks_per_second = {"s": 1, "ms": 10**3, "us": 10**6}[timestamps.type.unit]
    seconds = timestamps.view(pa.int64()).fill_null(0).to_numpy() // ticks_per_second
    pages = np.unique(np.clip(seconds // _PAGE, _FIRST_PAGE, _LAST_PAGE)).tolist()
    times, offsets = np.hstack(
        [_changes(timestamps.type.tz, one) for one in pages or [0]]
    )
    local = seconds + offsets[times.searchsorted(seconds, "right") - 1]
    nulls = timestamps.is_null().to_numpy(zero_copy_only=False)
    return pa.array((local // SECONDS_PER_DAY).astype(np.int32), pa.date32(), nulls)


def _in_microseconds(timestamps: Any) -> Any:
    """DuckDB's infinity is the last tick, which in nanoseconds is a day in 2262."""
    ticks = timestamps.view(pa.int64()).fill_null(0).to_numpy()
    coarser = np.where(np.abs(ticks) == _INFINITY, ticks, ticks // 1000)
    nulls = timestamps.is_null().to_numpy(zero_copy_only=False)
    return pa.array(coarser, pa.timestamp("us", timestamps.type.tz), nulls)


def _as_meant(timestamps: Any) -> Any:
    if timestamps.type.unit == "ns":
        timestamps = _in_microseconds(timestamps)
    return _local_days(timestamps) if timestamps.type.tz else timestamps


def as_duckdb_means(column: Any) -> Any:
    """Take and return a chunked array of any type."""
    dtype = column.type
    if isinstance(dtype, pa.TimestampType) and (dtype.tz or dtype.unit == "ns"):
        return pa.chunked_array([_as_meant(column.combine_chunks())])
    # A list of holidays, in any of Arrow's layouts.
    if dtype.num_fields and getattr(getattr(dtype, "value_type", None), "tz", None):
        lists = column.combine_chunks()
        ends = np.cumsum([0, *pc.list_value_length(lists).fill_null(0).to_numpy()])
        days = _as_meant(lists.flatten())
        return pa.chunked_array(
            [pa.LargeListArray.from_arrays(ends, days, mask=lists.is_null())]
        )
    return column
