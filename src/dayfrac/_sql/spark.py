"""Defines each function in Spark as a temporary Arrow UDF."""

from collections.abc import Sequence
from typing import Any

from dayfrac._columns.adapters.spark import udf
from dayfrac._sql.function import SqlFunction

NAME = "spark"
# Spark does not record who registered a function, so dayfrac lists its own functions
# under this key in the session's configuration.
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
