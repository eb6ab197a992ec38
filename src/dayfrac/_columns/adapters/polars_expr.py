"""Polars expressions, which stay lazy."""

from __future__ import annotations

from functools import partial

import polars as pl

from dayfrac._arguments.errors import InputError
from dayfrac._columns.deferred import Deferred, require_all


def _rebuildable(error: InputError) -> InputError:
    # Polars raises `type(error)(longer message)`, so the type must carry the rest.
    code, row = error.code, error.row

    class Rebuildable(InputError):
        def __init__(self, message: str) -> None:
            super().__init__(message, code, row)

        def __reduce__(self) -> tuple[object, ...]:
            return InputError, (str(self), code, row)

    Rebuildable.__module__ = InputError.__module__
    Rebuildable.__name__ = Rebuildable.__qualname__ = InputError.__name__
    return Rebuildable(str(error))


def _on_batch(deferred: Deferred, batch: pl.Series) -> pl.Series:
    try:
        result: pl.Series = deferred.on_part("batch", *batch.struct.unnest())
    except InputError as error:
        raise _rebuildable(error) from None
    return result


def defer(deferred: Deferred, values: dict[str, pl.Expr]) -> pl.Expr:
    require_all(values, pl.Expr, "a Polars expression", "make it a column of the frame")
    columns = pl.struct(value.alias(name) for name, value in values.items())
    result = columns.map_batches(
        partial(_on_batch, deferred),
        return_dtype=pl.Date if deferred.returns == "date" else pl.Float64,
        is_elementwise=True,
    )
    first = next(iter(values.values()))
    name = first.meta.output_name(raise_if_undetermined=False)
    return result if name is None else result.alias(name)
