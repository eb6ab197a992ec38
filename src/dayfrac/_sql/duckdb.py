"""DuckDB: a temporary macro for each function, in front of an Arrow UDF.

A UDF of any types knows no names, defaults or count of arguments. The macro has them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any
from uuid import uuid4

from dayfrac._sql.function import SqlFunction

_HIDDEN = "__dayfrac_"
_TYPES = {"float": "DOUBLE", "count": "DOUBLE", "date": "DATE"}


def _names(connection: Any, condition: str) -> set[str]:
    query = f"SELECT lower(function_name) FROM duckdb_functions() WHERE {condition}"
    return {name for (name,) in connection.execute(query).fetchall()}


def foreign_names(connection: Any) -> set[str]:
    return _names(
        connection, f"NOT contains(coalesce(macro_definition, ''), '{_HIDDEN}')"
    )


@cache  # a UDF belongs to the database, and must outlive the connection that made it
def _udf(public: Any, errors: str) -> Callable[..., Any]:
    function = SqlFunction(public, "", errors)
    return lambda *columns: function(*(column.combine_chunks() for column in columns))


def _macro(function: SqlFunction, udf: str) -> str:
    defaults = function.declaration.defaults
    literals = {n: "NULL" if value is None else value for n, value in defaults.items()}
    parameters = ", ".join(
        f'"{name}" := {literals[name]}' if name in literals else f'"{name}"'
        for name in function.parameters
    )
    arguments = ", ".join(f'"{name}"' for name in function.parameters)
    return (
        f'CREATE OR REPLACE TEMPORARY MACRO "{function.name}"({parameters}) '
        f"AS {udf}({arguments})"
    )


def define(connection: Any, functions: Iterable[SqlFunction]) -> None:
    udfs = _names(connection, f"starts_with(function_name, '{_HIDDEN}')")
    present = {udf.rpartition("_")[0]: udf for udf in udfs}
    for function in functions:
        stem = f"{_HIDDEN}{function.errors}_{function.declaration.rule}"
        if stem not in present:
            # A connection cannot use a name again, even if a rollback has freed it.
            present[stem] = f"{stem}_{uuid4().hex[:8]}"
            connection.create_function(
                present[stem],
                _udf(function.public, function.errors),
                None,
                _TYPES[function.declaration.returns],
                type="arrow",
                null_handling="special",
            )
        connection.execute(_macro(function, present[stem]))
