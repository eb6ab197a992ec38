"""Dask series, which stay lazy."""

from __future__ import annotations

from functools import partial
from typing import Any

import dask.dataframe as dd
import pandas as pd

from dayfrac._columns.deferred import Deferred, require_all


def _on_partition(deferred: Deferred, columns: pd.DataFrame) -> Any:
    result = deferred.on_part("partition", *(columns[n] for n in deferred.columns))
    return result.rename(None)


def _with_column(frame: pd.DataFrame, series: Any, name: str) -> pd.DataFrame:
    return frame.assign(**{name: series.array})


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    require_all(values, dd.Series, "a Dask series", "make it a column of the frame")
    series = [v.to_series() if isinstance(v, dd.Index) else v for v in values.values()]
    frame = series[0].to_frame(deferred.columns[0])
    for name, other in zip(deferred.columns[1:], series[1:], strict=True):
        # This pairs rows by label, and moves partitions only if it has to.
        frame, aligned = frame.align(other, join="outer", axis=0)
        frame = frame.map_partitions(_with_column, aligned, name)
    dtype = "M8[s]" if deferred.returns == "date" else "f8"
    return frame.map_partitions(partial(_on_partition, deferred), meta=(None, dtype))
