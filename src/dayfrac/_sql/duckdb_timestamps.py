"""Converts DuckDB timestamps that would give the wrong date if read as plain Arrow.

DuckDB has its own time zone rules, which may be newer than Python's. The rules are
built into DuckDB, so the offsets that it reports can be cached.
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
# A zone's transitions are found and cached one page of time at a time.
_PAGE = 2**30  # seconds, or 34 years
_FIRST_PAGE, _LAST_PAGE = -58, 236  # These pages contain the years 1 and 9999.
# The step sizes, in seconds, of the search for transitions. No zone has changed its
# offset and changed it back within the largest step.
_STEPS = 2**16, 2**8, 1


def _offsets_at(database: Any, seconds: Array) -> Array:
    timestamps = database.from_arrow(pa.table({"s": seconds.ravel()}))
    offsets = timestamps.project("epoch(to_timestamp(s)::TIMESTAMP)::BIGINT - s")
    found: Array = pa.table(offsets).column(0).to_numpy()
    return found.reshape(seconds.shape)


@lru_cache(maxsize=1024)
def _changes(zone: str, page: int) -> Array:
    """Return two rows: Unix times, and the UTC offset from each time onwards."""
    # Open a new connection, because the caller's is busy running the query.
    with duckdb.connect(config={"threads": 1}) as database:
        database.execute("SET TimeZone = ?", [zone])
        offsets_at = partial(_offsets_at, database)
        times = np.arange(page * _PAGE, (page + 1) * _PAGE + 1, _STEPS[0], dtype="i8")
        offsets = offsets_at(times)
        changed = np.flatnonzero(np.diff(offsets))
        before = times[changed]
        # Narrow the search to the last second before each transition.
        for step in _STEPS[1:]:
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
    """Convert nanosecond timestamps to microseconds, keeping infinities infinite.

    DuckDB represents infinity by the largest tick, which in nanoseconds would be read
    as a valid date in 2262.
    """
    ticks = timestamps.view(pa.int64()).fill_null(0).to_numpy()
    coarser = np.where(np.abs(ticks) == _INFINITY, ticks, ticks // 1000)
    nulls = timestamps.is_null().to_numpy(zero_copy_only=False)
    return pa.array(coarser, pa.timestamp("us", timestamps.type.tz), nulls)


def _as_meant(timestamps: Any) -> Any:
    if timestamps.type.unit == "ns":
        timestamps = _in_microseconds(timestamps)
    return _local_days(timestamps) if timestamps.type.tz else timestamps


def as_duckdb_means(column: Any) -> Any:
    """Convert a chunked array's timestamps so that their dates match DuckDB's.

    A chunked array of any other type is returned unchanged.
    """
    dtype = column.type
    if isinstance(dtype, pa.TimestampType) and (dtype.tz or dtype.unit == "ns"):
        return pa.chunked_array([_as_meant(column.combine_chunks())])
    # This handles lists of holidays, in any of Arrow's list layouts.
    if dtype.num_fields and getattr(getattr(dtype, "value_type", None), "tz", None):
        lists = column.combine_chunks()
        ends = np.cumsum([0, *pc.list_value_length(lists).fill_null(0).to_numpy()])
        days = _as_meant(lists.flatten())
        return pa.chunked_array(
            [pa.LargeListArray.from_arrays(ends, days, mask=lists.is_null())]
        )
    return column
