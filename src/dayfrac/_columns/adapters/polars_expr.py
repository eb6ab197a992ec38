"""Polars expressions, which stay lazy."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import polars as pl

from dayfrac._columns.deferred import Deferred, require_all


def _on_batch(deferred: Deferred, batch: Sequence[pl.Series]) -> pl.Series:
    result: pl.Series = deferred.on_part("batch", *batch)
    return result


def defer(deferred: Deferred, values: dict[str, pl.Expr]) -> pl.Expr:
    require_all(values, pl.Expr, "a Polars expression", "make it a column of the frame")
    return pl.map_batches(
        list(values.values()),
        partial(_on_batch, deferred),
        return_dtype=pl.Date if deferred.returns_dates else pl.Float64,
        is_elementwise=True,
    )
