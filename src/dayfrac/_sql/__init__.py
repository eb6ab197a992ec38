"""Names the calculations for SQL, and hands them to an engine.

An engine's module has `foreign_names(connection)` and `define(connection, functions)`.
"""

from __future__ import annotations

import re
from importlib import import_module
from types import ModuleType

import dayfrac
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._mechanism.function import calculations_in, read_options

_ENGINES = {"DuckDBPyConnection": "duckdb", "SparkSession": "spark"}


def _engine(connection: object) -> ModuleType:
    for base in type(connection).__mro__:
        # DuckDB has an imitation of SparkSession, which takes no functions.
        is_imitation = base.__module__.startswith("duckdb.experimental")
        if base.__name__ in _ENGINES and not is_imitation:
            return import_module(f"{__name__}.{_ENGINES[base.__name__]}")
    raise wrong_type("connection", connection, "a DuckDB connection or a SparkSession")


def register(connection: object, prefix: str, errors: str) -> None:
    errors, _ = read_options(errors, 1)
    if not isinstance(prefix, str):
        raise wrong_type("prefix", prefix, "text")
    if not re.fullmatch(r"([A-Za-z_][A-Za-z0-9_]*)?", prefix):
        raise InputError(
            f"prefix {quote(prefix)} must be ASCII letters, digits and underscores, "
            "and not start with a digit",
            "#VALUE!",
        )
    engine = _engine(connection)
    from dayfrac._sql.function import SqlFunction  # which needs pyarrow

    functions = [
        SqlFunction(getattr(module, name), prefix.lower(), errors)
        for module in (dayfrac, dayfrac.market, dayfrac.ooxml)
        for name, declaration in calculations_in(module).items()
        if not declaration.lister
    ]
    taken = engine.foreign_names(connection)
    if clashes := [one.name for one in functions if one.name in taken]:
        raise ValueError(
            f"the connection already has {', '.join(clashes)}, which dayfrac will not "
            "shadow; choose another prefix, such as prefix='xl_'"
        )
    engine.define(connection, functions)
