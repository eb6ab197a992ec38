"""Spark: a temporary Arrow UDF for each function."""

from collections.abc import Sequence
from typing import Any

from dayfrac._columns.adapters.spark import udf
from dayfrac._sql.function import SqlFunction

NAME = "spark"
# Spark does not say who registered a function, so the session keeps a list.
_RECORD = "dayfrac.sql.functions"


def _ours(session: Any) -> set[str]:
    return set(session.conf.get(_RECORD, "").split())


def foreign_names(session: Any) -> set[str]:
    rows = session.sql("SHOW FUNCTIONS").collect()
    return {name.rpartition(".")[2].lower() for (name,) in rows} - _ours(session)


def define(session: Any, functions: Sequence[SqlFunction]) -> None:
    names = _ours(session) | {function.name for function in functions}
    session.conf.set(_RECORD, " ".join(sorted(names)))
    for function in functions:
        defined = udf(function, function.name, function.returns)
        session.udf.register(function.name, defined)
