"""Dask arrays, which stay lazy."""

from functools import partial
from itertools import accumulate, pairwise
from math import isnan, nan
from typing import Any

import dask.array as da
import numpy as np
from dask.base import tokenize

from dayfrac._arguments.errors import InputError, in_row, row_of
from dayfrac._columns import adapter_name
from dayfrac._columns.adapters.lists import as_array
from dayfrac._columns.deferred import Deferred, require_all

_DTYPES = {"float": "f8", "count": "f8", "date": "M8[D]", "text": "O"}
_LISTS = (list, tuple, range)


def _unknown_sizes(names: list[str]) -> InputError:
    return InputError(
        f"the rows of {' and '.join(names)} cannot be paired: their chunks differ, "
        "and some are of unknown size; call compute_chunk_sizes() first",
        "#VALUE!",
    )


def _on_block(
    deferred: Deferred,
    unchecked: dict[int, list[str]],
    *blocks: Any,
    block_info: Any = None,
) -> Any:
    named = dict(zip(deferred.columns, blocks, strict=True))
    for axis, names in unchecked.items():
        # Without this check, a block that happens to have one row would be broadcast.
        if len({named[name].shape[axis] for name in names}) > 1:
            raise _unknown_sizes(names)
    corner = [start for start, _stop in block_info[None]["array-location"]]
    if not corner:
        return np.asarray(deferred(*blocks), _DTYPES[deferred.returns])
    if any(map(isnan, corner)):
        return deferred.on_part("block", *blocks)
    try:
        return deferred(*blocks)
    except (InputError, TypeError) as error:
        if (row := row_of(error)) is None:
            raise
        raise in_row(error, tuple(map(int, np.add(row, corner)))) from None


def _as_dask(name: str, value: Any) -> Any:
    if adapter_name(type(value)) == "dask_scalar":  # type: ignore[arg-type]
        return da.from_delayed(value.to_delayed(), (), object)
    require_all(
        {name: value},
        (da.Array, np.ndarray, *_LISTS),
        "a Dask array or scalar",
        "convert it to an array",
    )
    if not isinstance(value, da.Array):
        array = as_array(name, value) if isinstance(value, _LISTS) else value
        return da.from_array(array, chunks=-1, asarray=False)
    # Dask does not rechunk an empty array.
    return da.empty(value.shape, dtype=value.dtype) if value.size == 0 else value


def _common_chunks(cuts: dict[str, tuple[float, ...]]) -> tuple[float, ...]:
    """Return the result's chunks on one axis, given the arguments' chunks on it."""
    if any(isnan(sum(cut)) for cut in cuts.values()):
        count, *others = {len(cut) for cut in cuts.values()}
        if others:
            raise _unknown_sizes(list(cuts))
        return (nan,) * count
    edges = {edge for cut in cuts.values() for edge in accumulate(cut, initial=0)}
    return tuple(b - a for a, b in pairwise(sorted(edges or {0, 1}))) or (0,)


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    arrays = {name: _as_dask(name, value) for name, value in values.items()}
    chunks, unchecked = {}, {}
    # Axes are numbered from the last, because that is how broadcasting aligns them.
    for axis in range(-max(a.ndim for a in arrays.values()), 0):
        cuts = {
            name: a.chunks[axis]
            for name, a in arrays.items()
            if a.ndim >= -axis and a.shape[axis] != 1
        }
        if len({sum(cut) for cut in cuts.values() if not isnan(sum(cut))}) > 1:
            shapes = ", ".join(f"{n} has shape {a.shape}" for n, a in arrays.items())
            raise InputError(
                f"the columns differ in length or shape: {shapes}", "#VALUE!"
            )
        chunks[axis] = _common_chunks(cuts)
        if isnan(chunks[axis][0]) and len(chunks[axis]) > 1:
            unchecked[axis] = list(cuts)

    def rechunked(array: Any) -> Any:
        return array.rechunk(
            {
                axis: (1,) if size == 1 else chunks[axis]
                for axis, size in enumerate(array.shape, -array.ndim)
                if size == 1 or not isnan(chunks[axis][0])
            }
        )

    task = partial(_on_block, deferred, unchecked), *map(rechunked, arrays.values())
    return da.map_blocks(
        *task,
        # Give the full name, because the keyword for a prefix varies between Dask
        # versions.
        name=f"{deferred.name}-{tokenize(*task)}",
        chunks=tuple(chunks.values()),
        meta=np.empty((0,) * len(chunks), _DTYPES[deferred.returns]),
    )
