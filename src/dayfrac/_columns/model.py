"""What adapters and the loop hand to each other."""

from collections.abc import Callable, Sequence
from math import nan
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from dayfrac._arguments.cells import CellReader
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import Kind
from dayfrac._columns.slabs import CONVERTED_ROWS, Slab

Array = NDArray[Any]


class Argument(NamedTuple):
    """The parameter that a column was passed for, during one call."""

    name: str
    kind: Kind
    plain: CellReader
    compiled: Any  # the core's Reader, or None on the Python backend

    def wrong_dtype(self, dtype: object) -> TypeError:
        return TypeError(
            f"each row of {self.name} must be {self.kind.expected}, "
            f"but it is a column of {dtype}"
        )


class Operand(NamedTuple):
    """Some rows of a column, as a vector that both backends can read.

    `values` is float64, int64 serials or datetime64; or, for the core alone, its Rows.
    """

    values: Any
    ticks_per_day: int = 0
    coded: bool = False  # the floats are codes, read already
    mask: Array | None = None  # contiguous bools, true where missing
    original: Callable[[int], object] | None = None
    entries: Array | None = None  # 256 codes, if `values` are int8 that pick from them

    def cell(self, row: int) -> object:
        """Return a row as the scalar call would take it."""
        if self.mask is not None and self.mask[row]:
            return nan
        if self.original:
            return self.original(row)
        value = self.values[row]
        return value if self.ticks_per_day else value.item()

    def numbers(self) -> Array:
        """Return the numbers or codes of a NumPy vector, with NaN for any others."""
        values: Array = self.values
        if self.ticks_per_day:
            return np.full(len(values), np.nan)
        values = values if self.entries is None else self.entries[values]
        return values if self.mask is None else np.where(self.mask, np.nan, values)

    def distinct_codes(self) -> Array:
        return np.unique(self.values if self.entries is None else self.entries)


Operands = dict[str, Operand]
Read = Callable[[Any, Argument], Operand]


class Progress(NamedTuple):
    done: int  # the row to go on from
    refused: int | None  # the bad row at which it stopped
    has_missing: bool  # some row has no result
    may_be_suspicious: bool = True  # unless the core has seen no unlikely number


class Column:
    """A vector that can be sliced, and the function that reads such a slice."""

    rows_at_once = CONVERTED_ROWS
    edges: Sequence[int] = ()  # rows at which a slab had better end

    def __init__(self, vector: Any, read: Read) -> None:
        self.vector, self.read = vector, read
        self.shape: tuple[int, ...] = (len(vector),)

    def is_flat(self, shape: tuple[int, ...]) -> bool:
        """Whether a slab of the column, broadcast to `shape`, needs no copy."""
        return True

    def converted(self, start: int, stop: int, argument: Argument) -> Operand:
        """Read some rows, into an operand whose values are a NumPy vector."""
        return self.read(self.vector[start:stop], argument)

    def operand(
        self, slab: Slab, shape: tuple[int, ...], argument: Argument
    ) -> Operand:
        """Read a slab of this column, broadcast to `shape`."""
        if self.shape == shape:
            return self.converted(slab.start, slab.stop, argument)
        one, rows = self.converted(0, 1, argument), slab.stop - slab.start
        return one._replace(
            values=np.broadcast_to(one.values, rows),
            mask=None if one.mask is None else one.mask.repeat(rows),
            original=lambda _row: one.cell(0),
        )


class Result(NamedTuple):
    values: Array  # float64 with NaN, or datetime64[D] with NaT
    has_missing: bool
    texts: Sequence[str] | None = None  # if so, `values` picks from them, or is -1

    def missing_rows(self) -> Array:
        missing_rows: Array = (
            np.isnan(self.values) if self.texts is None else self.values < 0
        )
        return missing_rows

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

    def __init__(self, values: dict[str, Any]) -> None:
        self.values = values

    def locate(self, error: InputError | TypeError) -> InputError | TypeError:
        """Add whatever helps to find the error's row."""
        return error

    def wrap(self, result: Result) -> Any:
        return result.as_objects()
