"""DuckDB: a temporary macro for each function, in front of an Arrow UDF.

A UDF of any types knows no names, defaults or count of arguments. The macro has them.
"""

from collections.abc import Callable, Iterable
from hashlib import sha256
from typing import Any
from uuid import uuid4

import duckdb
import numpy as np
import pyarrow as pa

from dayfrac._arguments.errors import require_version
from dayfrac._sql.function import SqlFunction

TO_NUMBER = "to_number"
_HIDDEN = "__dayfrac_"
_TYPES = {"float": "DOUBLE", "count": "DOUBLE", "date": "DATE", "text": "VARCHAR"}
# DuckDB has its own rules for zones, which may be newer than Python's. So a zoned
# moment is moved to noon of DuckDB's day, on which they agree. Nothing else is changed,
# and the list lets `cast_to_type` pass a bare NULL.
_NOON = (
    "CASE WHEN typeof({0}) IN ('TIMESTAMP WITH TIME ZONE', 'TIMESTAMPTZ_NS') THEN "
    "cast_to_type([TRY_CAST({0} AS DATE) + INTERVAL 12 HOUR], [{0}])[1] ELSE {0} END"
)
_NOONS = (
    "CASE WHEN typeof({0}) LIKE 'TIMESTAMP WITH TIME ZONE[%' THEN cast_to_type("
    "[list_transform(TRY_CAST({0} AS DATE[]), lambda day: day + INTERVAL 12 HOUR)], "
    "[{0}])[1] ELSE {0} END"
)
# A UDF belongs to the database, and must outlive the connection that made it.
_udfs: dict[str, Callable[..., Any]] = {}
_INFINITY = np.iinfo(np.int64).max


def _names(connection: Any, condition: str) -> set[str]:
    query = f"SELECT lower(function_name) FROM duckdb_functions() WHERE {condition}"
    return {name for (name,) in connection.execute(query).fetchall()}


def foreign_names(connection: Any) -> set[str]:
    require_version("DuckDB", duckdb.__version__, "1.4")
    return _names(
        connection, f"NOT contains(coalesce(macro_definition, ''), '{_HIDDEN}')"
    )


def _as_meant(column: Any) -> Any:
    """DuckDB's infinity is the last tick, which in nanoseconds is a day in 2262."""
    if not (pa.types.is_timestamp(column.type) and column.type.unit == "ns"):
        return column
    ticks = column.view(pa.int64()).fill_null(0).to_numpy()
    moments = np.where(np.abs(ticks) == _INFINITY, ticks, ticks // 1000)
    nulls = column.is_null().to_numpy(zero_copy_only=False)
    return pa.array(moments, pa.timestamp("us", column.type.tz), nulls)


def _fingerprint(function: SqlFunction) -> str:
    """Return text that differs where the calendars do."""
    if function.calendars is None:
        return ""
    return sha256(repr(function.calendars.parts()).encode()).hexdigest()[:32]


def _udf(function: SqlFunction) -> Callable[..., Any]:
    def on_batch(*columns):  # type: ignore[no-untyped-def]  # DuckDB would read them
        if (result := function.quickly(columns)) is not None:
            return result
        return function(*(_as_meant(column.combine_chunks()) for column in columns))

    return on_batch


def _argument(function: SqlFunction, name: str) -> str:
    declaration, quoted = function.declaration, f'"{name}"'
    if name == declaration.holidays:
        return _NOONS.format(quoted)
    takes_dates = name in declaration.kinds and declaration.kinds[name].takes_dates
    return _NOON.format(quoted) if takes_dates else quoted


def _macro(function: SqlFunction, udf: str) -> str:
    defaults = function.declaration.defaults
    # A setting that is NULL keeps its default, and lets a batch take the quick way.
    defaults = defaults | dict.fromkeys(function.declaration.settings)
    literals = {n: "NULL" if value is None else value for n, value in defaults.items()}
    parameters = ", ".join(
        f'"{name}" := {literals[name]}' if name in literals else f'"{name}"'
        for name in function.parameters
    )
    arguments = ", ".join(_argument(function, name) for name in function.parameters)
    return (
        f'CREATE OR REPLACE TEMPORARY MACRO "{function.name}"({parameters}) '
        f"AS {udf}({arguments})"
    )


def define(connection: Any, functions: Iterable[SqlFunction]) -> None:
    udfs = _names(connection, f"starts_with(function_name, '{_HIDDEN}')")
    present = {udf.rpartition("_")[0]: udf for udf in udfs}
    for function in functions:
        stem = f"{_HIDDEN}{function.errors}_{function.declaration.rule}"
        stem += _fingerprint(function)
        if stem not in present:
            # A connection cannot use a name again, even if a rollback has freed it.
            present[stem] = f"{stem}_{uuid4().hex[:8]}"
            connection.create_function(
                present[stem],
                _udfs.setdefault(stem, _udf(function)),
                None,
                _TYPES[function.returns],
                type="arrow",
                null_handling="special",
            )
        connection.execute(_macro(function, present[stem]))
