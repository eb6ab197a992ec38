"""Gives each calculation its SQL name, and registers it with an engine.

Each engine's module defines `foreign_names(connection)`,
`define(connection, functions)` and `NAME`. `NAME` selects the engine's version of the
advice in error messages.
"""

import re
from importlib import import_module
from types import ModuleType

import dayfrac
from dayfrac._arguments.errors import wrong_type, wrong_value
from dayfrac._arguments.tables import Table
from dayfrac._calendars.argument import Holidays
from dayfrac._mechanism.function import calculations_in

_ENGINES = {"DuckDBPyConnection": "duckdb", "SparkSession": "spark"}
# These functions were added later, and must not make `register` fail in existing
# programs. So if one of these names is taken, as to_number is in Spark, the function is
# registered with "dayfrac_" in front of its name.
_ADDED_LATER = (
    "to_number market_adjust market_advance market_convexity market_duration "
    "market_mduration market_price market_workout_date market_yield"
).split()


def _engine(connection: object) -> ModuleType:
    for base in type(connection).__mro__:
        # DuckDB has an imitation of SparkSession, which cannot register functions.
        is_imitation = base.__module__.startswith("duckdb.experimental")
        if base.__name__ in _ENGINES and not is_imitation:
            return import_module(f"{__name__}.{_ENGINES[base.__name__]}")
    raise wrong_type("connection", connection, "a DuckDB connection or a SparkSession")


def _name(rule: str, prefix: str, taken: set[str]) -> str:
    name = rule.removesuffix("_")
    gives_way = name in _ADDED_LATER and prefix + name in taken
    return f"{prefix}dayfrac_{name}" if gives_way else prefix + name


def register(
    connection: object, prefix: str, errors: str, calendars: object, schedules: object
) -> None:
    if not isinstance(errors, str) or errors not in ("raise", "coerce", "reasons"):
        raise wrong_value("errors", errors, "'raise', 'coerce' or 'reasons'")
    if not isinstance(prefix, str):
        raise wrong_type("prefix", prefix, "text")
    if not re.fullmatch(r"([A-Za-z_][A-Za-z0-9_]*)?", prefix):
        expected = "ASCII letters, digits and underscores, and not start with a digit"
        raise wrong_value("prefix", prefix, expected)
    engine = _engine(connection)
    # Each table is keyed by the name of the argument that it supplies.
    tables: dict[str | None, Table] = {}
    if calendars is not None:
        tables["holidays"] = Holidays("calendars", calendars, has_keys=True)
        tables["holidays"].read_all()
    if schedules is not None:
        if not isinstance(schedules, dayfrac.market.Schedules):
            raise wrong_type("schedules", schedules, "a market.Schedules")
        if schedules._table.keys is None:
            raise TypeError("schedules must have keys, for bond => key to pick from")
        tables["schedules"] = schedules._table
    # Imported late, because it needs pyarrow.
    from dayfrac._sql.function import SqlFunction

    taken = engine.foreign_names(connection)
    declared = {
        _name(declaration.rule, prefix.lower(), taken): getattr(module, name)
        for module in (dayfrac, dayfrac.market, dayfrac.ooxml)
        for name, declaration in calculations_in(module).items()
        if not declaration.lister
    }
    functions = [
        SqlFunction(public, name, errors, engine.NAME, tables)
        for name, public in declared.items()
    ]
    if clashes := [name for name in declared if name in taken]:
        raise ValueError(
            f"the connection already has {', '.join(clashes)}, which dayfrac will not "
            "shadow; choose another prefix, such as prefix='xl_'"
        )
    engine.define(connection, functions)
