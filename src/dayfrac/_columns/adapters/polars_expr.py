"""Polars expressions, which stay lazy."""

from collections.abc import Sequence
from functools import partial

import polars as pl

from dayfrac._arguments.errors import InputError
from dayfrac._columns.adapters.polars_groups import in_one_batch
from dayfrac._columns.deferred import Deferred, require_all

_DTYPES = {"float": pl.Float64, "count": pl.Float64, "date": pl.Date, "text": pl.String}


def _rebuildable(error: InputError) -> InputError:
    # Polars re-raises an error as `type(error)(longer_message)`, so the code and the
    # row must be stored in the type.
    code, row = error.code, error.row

    class Rebuildable(InputError):
        def __init__(self, message: str) -> None:
            super().__init__(message, code, row)

        def __reduce__(self) -> tuple[object, ...]:
            return InputError, (str(self), code, row)

    Rebuildable.__module__ = InputError.__module__
    Rebuildable.__name__ = Rebuildable.__qualname__ = InputError.__name__
    return Rebuildable(str(error))


def _on_batch(
    deferred: Deferred, names: list[str], batch: Sequence[pl.Series]
) -> pl.Series:
    columns = dict(zip(names, batch, strict=True))
    try:
        result: pl.Series = deferred.on_part(
            "batch", *(columns[name] for name in deferred.columns)
        )
    except InputError as error:
        raise _rebuildable(error) from None
    return result.rename(batch[0].name)


def defer(deferred: Deferred, values: dict[str, pl.Expr]) -> pl.Expr:
    require_all(values, pl.Expr, "a Polars expression", "make it a column of the frame")
    # Polars names each result after its first input, so a selector must come first.
    names = sorted(values, key=lambda n: not values[n].meta.has_multiple_outputs())
    return in_one_batch(
        [values[name] for name in names],
        partial(_on_batch, deferred, names),
        _DTYPES[deferred.returns](),
    )
