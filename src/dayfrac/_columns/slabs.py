"""Cutting a result of any shape into slabs that every column can supply."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import prod
from typing import NamedTuple

import numpy as np

# The rows in a slab. Short slabs bound the memory that is allocated for each row, and
# long ones spread the cost of the Python around them.
CONVERTED_ROWS = 1 << 15  # where values are converted
IN_PLACE_ROWS = 1 << 19  # where the core reads them in place, but may need a mask
ZERO_COPY_ROWS = 1 << 26  # where nothing at all is allocated for a row


class Slab(NamedTuple):
    """Rows `start` to `stop` in C order, which `selection` takes from an array."""

    start: int
    stop: int
    selection: tuple[int | slice, ...]


def cut(shape: tuple[int, ...], size: int, edges: Iterable[int]) -> Iterator[Slab]:
    """Yield slabs of at most `size` rows, in order. None spans one of `edges`."""
    rows = prod(shape)
    if rows == 0:
        yield Slab(0, 0, ())  # so that a wrong dtype is still noticed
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
    """Return a row's position as a message gives it: a tuple in several dimensions."""
    position = tuple(map(int, np.unravel_index(row, shape)))
    return position if position[1:] else position[0]
