"""Splits a result of any shape into slabs: row ranges that any column can supply."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import prod
from typing import NamedTuple

import numpy as np

# The maximum number of rows in a slab. Short slabs limit the memory used by temporary
# arrays, and long slabs amortise the Python overhead.
CONVERTED_ROWS = 1 << 15  # The values must be converted.
IN_PLACE_ROWS = 1 << 19  # The core reads the values in place, but may need a mask.
ZERO_COPY_ROWS = 1 << 26  # No memory is allocated per row.


class Slab(NamedTuple):
    """Rows `start` to `stop` in C order. `selection` is their index in an array."""

    start: int
    stop: int
    selection: tuple[int | slice, ...]


def cut(shape: tuple[int, ...], size: int, edges: Iterable[int]) -> Iterator[Slab]:
    """Yield slabs of at most `size` rows, in order. No slab crosses any of `edges`."""
    rows = prod(shape)
    if rows == 0:
        # Yield one empty slab, because a column's dtype is checked when a slab is read.
        yield Slab(0, 0, ())
    elif len(shape) == 1:
        for first, last in pairwise(sorted({0, *edges, rows})):
            for start in range(first, last, size):
                stop = min(start + size, last)
                yield Slab(start, stop, (slice(start, stop),))
    else:
        yield from _cut_dimensions(shape, size)


def _cut_dimensions(shape: tuple[int, ...], size: int) -> Iterator[Slab]:
    axis = next(a for a in range(len(shape)) if prod(shape[a + 1 :]) <= size)
    inner, start = prod(shape[axis + 1 :]), 0
    for outer in np.ndindex(shape[:axis]):
        for first in range(0, shape[axis], size // inner):
            last = min(first + size // inner, shape[axis])
            stop = start + (last - first) * inner
            yield Slab(start, stop, (*outer, slice(first, last)))
            start = stop


def position_of(row: int, shape: tuple[int, ...]) -> int | tuple[int, ...]:
    """Return a row's position for a message: a tuple if there are several axes."""
    position = tuple(map(int, np.unravel_index(row, shape)))
    return position if position[1:] else position[0]
