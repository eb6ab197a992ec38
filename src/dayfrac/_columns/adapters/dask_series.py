"""Dask series, which stay lazy."""

import sys
from functools import partial
from typing import Any

import dask.array as da
import dask.dataframe as dd
import pandas as pd
from dask.dataframe.dask_expr import _expr
from dask.dataframe.dask_expr._collection import Scalar

from dayfrac._columns.adapters.dask_pairing import paired
from dayfrac._columns.deferred import Deferred, require_all

DTYPES = {"float": "f8", "count": "f8", "date": "M8[s]", "text": "string"}
_MUST_WRAP_DELAYED = sys.modules["dask"].__version__.startswith(
    ("2025.1.", "2025.2.", "2025.3.", "2025.4.")
)


def _as_scalar(value: Any) -> Any:
    """Return a lazy scalar in a form that `map_partitions` can broadcast.

    Return None if `value` is not a scalar.
    """
    if isinstance(value, da.Array) and value.ndim == 0:
        delayed = value.to_delayed().item()
        # Before 2025.5, `map_partitions` does not wrap a delayed value by itself.
        return _expr._DelayedExpr(delayed) if _MUST_WRAP_DELAYED else delayed
    return value if isinstance(value, Scalar) else None


def _on_partition(
    deferred: Deferred, name: Any, frame: pd.DataFrame, *scalars: object
) -> Any:
    rest = iter(scalars)
    columns = [frame[n] if n in frame else next(rest) for n in deferred.columns]
    result = deferred.on_part("partition", *columns)
    result.name = name
    return result


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    scalars = {n: s for n, v in values.items() if (s := _as_scalar(v)) is not None}
    columns = {n: v for n, v in values.items() if n not in scalars}
    require_all(columns, dd.Series, "a Dask series", "make it a column of the frame")
    named = [c for c in columns.values() if not isinstance(c, dd.Index)]
    name, *others = {column.name for column in named or columns.values()}
    name = None if others else name
    frame = paired(
        {n: c.to_series() if isinstance(c, dd.Index) else c for n, c in columns.items()}
    )
    meta = pd.Series(index=frame._meta.index, dtype=DTYPES[deferred.returns], name=name)
    return frame.map_partitions(
        partial(_on_partition, deferred, name), *scalars.values(), meta=meta
    )
