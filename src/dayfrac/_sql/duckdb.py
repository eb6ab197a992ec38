"""Defines each function in DuckDB as a temporary macro that calls an Arrow UDF.

A UDF that accepts any types has no parameter names, defaults or fixed number of
arguments, so the macro provides them.
"""

from collections.abc import Callable, Iterable
from functools import cache
from hashlib import sha256
from typing import Any
from uuid import uuid4

import duckdb

from dayfrac._arguments.errors import require_version
from dayfrac._arguments.tables import Table
from dayfrac._sql.duckdb_timestamps import as_duckdb_means
from dayfrac._sql.function import SqlFunction

NAME = "duckdb"
_HIDDEN = "__dayfrac_"
_TYPES = {"float": "DOUBLE", "count": "DOUBLE", "date": "DATE", "text": "VARCHAR"}
# A UDF belongs to the database, and must outlive the connection that made it.
_udfs: dict[str, Callable[..., Any]] = {}
# The most recently registered function for each UDF. It records the line that called
# `register`, for use in warnings.
_latest: dict[str, SqlFunction] = {}


def _names(connection: Any, condition: str) -> set[str]:
    query = f"SELECT lower(function_name) FROM duckdb_functions() WHERE {condition}"
    return {name for (name,) in connection.execute(query).fetchall()}


def foreign_names(connection: Any) -> set[str]:
    require_version("DuckDB", duckdb.__version__, "1.4")
    return _names(
        connection, f"NOT contains(coalesce(macro_definition, ''), '{_HIDDEN}')"
    )


def _fingerprint(table: Table) -> str:
    return sha256(table.contents()).hexdigest()[:32]


def _udf(stem: str) -> Callable[..., Any]:
    # This has no annotations, because DuckDB would interpret them.
    def on_batch(*columns):  # type: ignore[no-untyped-def]
        function, columns = _latest[stem], tuple(map(as_duckdb_means, columns))
        if (result := function.by_fast_path(columns)) is not None:
            return result
        return function(*(column.combine_chunks() for column in columns))

    return on_batch


def _macro(function: SqlFunction, udf: str) -> str:
    defaults = function.declaration.defaults
    # Settings default to NULL, which selects their usual default and lets a batch take
    # the fast path.
    defaults = defaults | dict.fromkeys(function.declaration.settings)
    literals = {n: "NULL" if one is None else repr(one) for n, one in defaults.items()}
    parameters = ", ".join(
        f'"{name}" := {literals[name]}' if name in literals else f'"{name}"'
        for name in function.parameters
    )
    # The macro uses each argument only once. Using one twice would double the work at
    # each level of nested calls.
    arguments = ", ".join(f'"{name}"' for name in function.parameters)
    return (
        f'CREATE OR REPLACE TEMPORARY MACRO "{function.name}"({parameters}) '
        f"AS {udf}({arguments})"
    )


def define(connection: Any, functions: Iterable[SqlFunction]) -> None:
    udfs = _names(connection, f"starts_with(function_name, '{_HIDDEN}')")
    present = {udf.rpartition("_")[0]: udf for udf in udfs}
    fingerprint_of = cache(_fingerprint)  # several functions share each table
    for function in functions:
        stem = f"{_HIDDEN}{function.errors}_{function.declaration.rule}"
        stem += fingerprint_of(function.table) if function.table else ""
        _latest[stem] = function
        if stem not in present:
            # Add a random suffix, because a connection cannot reuse a name, even after
            # a rollback has freed it.
            present[stem] = f"{stem}_{uuid4().hex[:8]}"
            connection.create_function(
                present[stem],
                _udfs.setdefault(stem, _udf(stem)),
                None,
                _TYPES[function.returns],
                type="arrow",
                null_handling="special",
            )
        connection.execute(_macro(function, present[stem]))
