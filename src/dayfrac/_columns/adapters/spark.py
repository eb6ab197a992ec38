"""Spark columns, classic or Connect, which stay lazy."""

from collections.abc import Callable
from functools import partial
from typing import Any

from pyspark.sql import Column, functions, types

from dayfrac._columns.deferred import Deferred, require_all

_TYPES = {
    "float": types.DoubleType(),
    "count": types.DoubleType(),
    "date": types.DateType(),
    "text": types.StringType(),
}


def udf(on_batch: Callable[..., Any], name: str, returns: str) -> Any:
    """Return Spark's function for one of Arrow arrays."""
    arrow_udf = getattr(functions, "arrow_udf", None)
    if arrow_udf is None:
        raise ImportError("dayfrac needs PySpark 4.1 or later, for its Arrow UDFs")

    # Spark reads a meaning into annotations, and a lambda has none.
    plain = lambda *columns, **named: on_batch(*columns, **named)  # noqa: E731
    plain.__name__ = name
    return arrow_udf(plain, _TYPES[returns])


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    require_all(values, Column, "a Spark Column", "make it a column of the DataFrame")
    on_batch = partial(deferred.on_part, None)
    return udf(on_batch, deferred.name, deferred.returns)(*values.values())
