"""Lists, tuples and ranges, nested to any regular shape."""

from itertools import chain
from typing import Any

import numpy as np

from dayfrac._arguments.errors import InputError
from dayfrac._columns.adapters.numpy import ArrayColumn
from dayfrac._columns.model import Array, Column, PlainFrame

Frame = PlainFrame

_MAX_DIMENSIONS = 32
_NESTING = (list, tuple, range, np.ndarray)


def _is_nested(cell: object) -> bool:
    return isinstance(cell, _NESTING) and getattr(cell, "ndim", 1) > 0


def _ragged(name: str) -> InputError:
    return InputError(
        f"{name} is ragged: its nested lists differ in length or depth", "#VALUE!"
    )


def as_array(name: str, value: Any) -> Array:
    """Return an object array that holds the original cells.

    `np.array` is not used, because it would convert some of them.
    """
    shape, first = [], value
    while _is_nested(first):
        shape.append(len(first))
        if len(shape) > _MAX_DIMENSIONS:
            raise InputError(
                f"{name} is nested more than {_MAX_DIMENSIONS} deep", "#VALUE!"
            )
        first = first[0] if len(first) else None
    cells = value
    for length in shape[1:]:
        if not all(_is_nested(row) and len(row) == length for row in cells):
            raise _ragged(name)
        cells = list(chain.from_iterable(cells))
    array = np.fromiter(cells, object, len(cells))
    if any(issubclass(cls, _NESTING) for cls in set(map(type, cells))):
        if any(map(_is_nested, cells)):
            raise _ragged(name)
        for row, cell in enumerate(cells):
            if isinstance(cell, np.ndarray):
                array[row] = np.nan if np.ma.is_masked(cell) else cell[()]
    return array.reshape(shape)


def column(name: str, value: Any, is_compiled: bool) -> Column:
    return ArrayColumn(as_array(name, value))
