"""Polars expressions, which stay lazy."""

from __future__ import annotations

from functools import partial

import polars as pl

from dayfrac._columns.deferred import Deferred, require_all


def _on_batch(deferred: Deferred, batch: pl.Series) -> pl.Series:
    result: pl.Series = deferred.on_part("batch", *batch.struct.unnest())
    return result


def defer(deferred: Deferred, values: dict[str, pl.Expr]) -> pl.Expr:
    require_all(values, pl.Expr, "a Polars expression", "make it a column of the frame")
    columns = pl.struct(value.alias(name) for name, value in values.items())
    result = columns.map_batches(
        partial(_on_batch, deferred),
        return_dtype=pl.Date if deferred.returns_dates else pl.Float64,
        is_elementwise=True,
    )
    first = next(iter(values.values()))
    name = first.meta.output_name(raise_if_undetermined=False)
    return result if name is None else result.alias(name)
