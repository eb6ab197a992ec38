"""What adapters and the loop hand to each other."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from math import nan
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import Kind

Array = NDArray[Any]

# Rows at a time: few where they are converted, to bound memory, and many where
# the core reads them in place, to spread the cost of the Python around it.
CONVERTED_ROWS = 1 << 15
IN_PLACE_ROWS = 1 << 19


@dataclass
class Argument:
    """The parameter that a column was passed for, during one call."""

    name: str
    kind: Kind
    kernel: Any = None  # the compiled rule, which can read plain cells
    position: int = 0
    memo: dict[Any, Any] = field(default_factory=dict)
    ambiguity: InputError | None = None  # the first cell refused as ambiguous

    def wrong_dtype(self, dtype: object) -> TypeError:
        return TypeError(
            f"each row of {self.name} must be {self.kind.expected}, "
            f"but it is a column of {dtype}"
        )


class Operand(NamedTuple):
    """Some rows of a column, as a vector that both backends can read.

    `values` is float64, int64 serials, datetime64, or int32 days since 1970.
    """

    values: Array
    ticks_per_day: int = 0
    coded: bool = False  # the floats are codes, read already
    mask: Array | None = None  # contiguous bools, true where missing
    original: Callable[[int], object] | None = None

    def cell(self, row: int) -> object:
        """Return a row as the scalar call would take it."""
        if self.mask is not None and self.mask[row]:
            return nan
        if self.original:
            return self.original(row)
        value = self.values[row]
        if self.values.dtype.kind == "M":
            return value
        return np.datetime64(int(value), "D") if self.ticks_per_day else value.item()


Read = Callable[[Any, Argument], Operand]


class Work(Protocol):
    """What the columns need of a call, whose scalars have been read."""

    given: dict[str, Any]
    kinds: dict[str, Kind]
    kernel: Any
    errors: str  # "raise", "coerce" or "reasons"
    returns: str  # "float", "count", "date", "payments" or "text"
    ambiguity: InputError | None

    def fill(
        self,
        operands: Mapping[str, Operand],
        out: Array,
        start: int,
        entries: list[Array] | None = None,
        stop: bool = False,
    ) -> tuple[int, int, bool]:
        """Work briefly; return rows done, a refused row or -1, and if any is a gap."""

    def reason(self, cells: Mapping[str, object]) -> Exception | str | None: ...

    def guesses(self) -> Iterator[Work]: ...


class Slab(NamedTuple):
    """Rows `start` to `stop` in C order, which `selection` takes from an array."""

    start: int
    stop: int
    selection: tuple[int | slice, ...]


class Column:
    """Chunks that can be sliced, and the function that reads such a slice."""

    def __init__(
        self,
        chunks: Sequence[Any],
        read: Read,
        rows_at_once: int = CONVERTED_ROWS,
    ) -> None:
        self.chunks = [chunk for chunk in chunks if len(chunk)] or chunks[:1]
        self.read = read
        self.rows_at_once = rows_at_once
        self.starts = [0, *accumulate(map(len, self.chunks))]
        self.shape: tuple[int, ...] = (self.starts.pop(),)

    def is_flat(self, shape: tuple[int, ...]) -> bool:
        """Whether a slab of the column, broadcast to `shape`, needs no copy."""
        return True

    def operand(
        self, slab: Slab, shape: tuple[int, ...], argument: Argument
    ) -> Operand:
        """Read a slab of this column, broadcast to `shape`."""
        if self.shape != shape:
            return _repeated(
                self.read(self.chunks[0], argument), slab.stop - slab.start
            )
        chunk = bisect_right(self.starts, slab.start) - 1
        first = self.starts[chunk]
        rows = self.chunks[chunk][slab.start - first : slab.stop - first]
        return self.read(rows, argument)


def _repeated(one: Operand, rows: int) -> Operand:
    return one._replace(
        values=np.broadcast_to(one.values, rows),
        mask=None if one.mask is None else one.mask.repeat(rows),
        original=lambda _row: one.cell(0),
    )


class Result(NamedTuple):
    values: Array  # float64 with NaN, or datetime64[D] with NaT
    has_gaps: bool
    texts: Sequence[str] | None = None  # if so, `values` picks from them, or is -1

    def gaps(self) -> Array:
        gaps: Array = np.isnan(self.values) if self.texts is None else self.values < 0
        return gaps

    def as_objects(self) -> Array:
        if self.texts is None:
            return self.values
        objects, rows = np.empty(self.values.shape, object), self.values >= 0
        objects[rows] = np.array(self.texts, object)[self.values[rows]]
        return objects


class PlainFrame:
    """The columns of one call, as seen by the library that gives the result its type.

    An adapter's `Frame` may line `values` up, and says how a result is wrapped.
    """

    def __init__(self, values: dict[str, Any], adapters: Mapping[str, str]) -> None:
        self.values = values

    def locate(self, error: InputError | TypeError) -> InputError | TypeError:
        """Add whatever helps to find the error's row."""
        return error

    def wrap(self, result: Result) -> Any:
        return result.as_objects()
