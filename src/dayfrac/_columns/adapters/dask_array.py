"""Dask arrays, which stay lazy."""

from __future__ import annotations

from functools import partial
from math import isnan
from typing import Any

import dask.array as da
import numpy as np

from dayfrac._arguments.errors import InputError, in_row, row_of
from dayfrac._columns.adapters.lists import as_array
from dayfrac._columns.deferred import Deferred, require_all

_LISTS = (list, tuple, range)


def _on_block(deferred: Deferred, *blocks: object, block_info: Any = None) -> Any:
    corner = [start for start, _stop in block_info[None]["array-location"]]
    if any(map(isnan, corner)):
        return deferred.on_part("block", *blocks)
    try:
        return deferred(*blocks)
    except (InputError, TypeError) as error:
        if (row := row_of(error)) is None:
            raise
        raise in_row(error, tuple(map(int, np.add(row, corner)))) from None


def _as_dask(name: str, value: Any) -> Any:
    if isinstance(value, da.Array):
        return value
    array = as_array(name, value) if isinstance(value, _LISTS) else value
    return da.from_array(array, chunks=-1, asarray=False)


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    allowed = (da.Array, np.ndarray, *_LISTS)
    require_all(values, allowed, "a Dask array", "convert it to an array")
    arrays = [_as_dask(name, value) for name, value in values.items()]
    # Axes are numbered from the last, as broadcasting lines them up.
    axes = range(max(array.ndim for array in arrays))[::-1]
    pairs = [part for a in arrays for part in (a, tuple(range(a.ndim))[::-1])]
    try:
        da.core.broadcast_shapes(*(array.shape for array in arrays))
        chunks, arrays = da.unify_chunks(*pairs)
    except ValueError:
        shapes = ", ".join(
            f"{name} has shape {a.shape}"
            for name, a in zip(values, arrays, strict=True)
        )
        raise InputError(
            f"the columns differ in length or shape: {shapes}", "#VALUE!"
        ) from None
    dtype = np.dtype("M8[D]" if deferred.returns == "date" else np.float64)
    return da.map_blocks(
        partial(_on_block, deferred),
        *arrays,
        token=deferred.name,
        chunks=tuple(chunks[axis] for axis in axes),
        dtype=dtype,
        meta=np.empty((0,) * len(axes), dtype),
    )
