"""Dask scalars, such as a series' maximum, in a call that has no Dask column."""

from functools import partial
from typing import Any

import dask.dataframe as dd
import pandas as pd
from dask.dataframe.dask_expr._collection import Scalar

from dayfrac._columns.adapters import dask_array
from dayfrac._columns.adapters.dask_series import DTYPES
from dayfrac._columns.deferred import Deferred


def _as_row(deferred: Deferred, *scalars: object) -> Any:
    return pd.Series([deferred(*scalars)], dtype=DTYPES[deferred.returns])


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    if not all(isinstance(value, Scalar) for value in values.values()):
        return dask_array.defer(deferred, values)
    meta = pd.Series(dtype=DTYPES[deferred.returns])
    row = dd.map_partitions(partial(_as_row, deferred), *values.values(), meta=meta)
    return row.max()  # A reduction is the only way to create a Dask scalar.
