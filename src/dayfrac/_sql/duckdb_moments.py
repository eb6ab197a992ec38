"""DuckDB's timestamps, where Arrow alone would give them another day."""

import os
from functools import cache
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

_INFINITY = np.iinfo(np.int64).max


@cache
def _empty_database(_process: int) -> Any:
    """The caller's own is busy with the query. A forked child gets a new one."""
    return duckdb.connect(config={"threads": 1})


def _in_microseconds(moments: Any) -> Any:
    """DuckDB's infinity is the last tick, which in nanoseconds is a day in 2262."""
    ticks = moments.view(pa.int64()).fill_null(0).to_numpy()
    coarser = np.where(np.abs(ticks) == _INFINITY, ticks, ticks // 1000)
    nulls = moments.is_null().to_numpy(zero_copy_only=False)
    return pa.array(coarser, pa.timestamp("us", moments.type.tz), nulls)


def _local_days(moments: Any, zone: str, days_type: str) -> Any:
    """DuckDB has its own rules for zones, which may be newer than Python's."""
    with _empty_database(os.getpid()).cursor() as cursor:
        cursor.execute("SET TimeZone = ?", [zone])
        table = cursor.from_arrow(pa.table({"moments": moments}))
        return pa.table(table.project(f"CAST(moments AS {days_type})")).column(0)


def as_duckdb_means(column: Any) -> Any:
    """Take and return a chunked array of any type."""
    dtype = column.type
    if isinstance(dtype, pa.TimestampType):
        if dtype.unit == "ns":
            column = pa.chunked_array([_in_microseconds(column.combine_chunks())])
        return _local_days(column, dtype.tz, "DATE") if dtype.tz else column
    # A list of holidays, in any of Arrow's layouts.
    if dtype.num_fields == 1 and (zone := getattr(dtype.field(0).type, "tz", None)):
        return _local_days(column, zone, "DATE[]")
    return column
