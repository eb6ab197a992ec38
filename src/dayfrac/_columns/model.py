"""The types that the adapters and the slab loop pass to each other."""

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
    """A parameter that was given a column, and its cell readers for this call."""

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
    """A range of a column's rows, as a vector that the backend can read.

    `values` is an array of float64, int64 serials or datetime64, which both backends
    can read. On the compiled backend it may also be the core's `Rows` object.
    """

    values: Any
    ticks_per_day: int = 0
    coded: bool = False  # True if the floats have already been converted to codes.
    mask: Array | None = None  # contiguous bools, true where missing
    original: Callable[[int], object] | None = None
    # If `values` holds int8 indices, these are the 256 codes that they select from.
    entries: Array | None = None

    def cell(self, row: int) -> object:
        """Return one row's value, in the form that a scalar call accepts."""
        if self.mask is not None and self.mask[row]:
            return nan
        if self.original:
            return self.original(row)
        value = self.values[row]
        return value if self.ticks_per_day else value.item()

    def numbers(self) -> Array:
        """Return the numbers or codes, with NaN for datetime64 values and masked rows.

        `values` must be a NumPy vector.
        """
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
    done: int  # The row at which to resume.
    refused: int | None  # The invalid row that stopped the loop, if any.
    has_missing: bool  # True if any row has no result.
    may_be_suspicious: bool = True  # False if the core saw no suspicious value.


class Column:
    """A vector that can be sliced, and the function that reads a slice of it."""

    rows_at_once = CONVERTED_ROWS
    edges: Sequence[int] = ()  # The preferred boundaries between slabs.

    def __init__(self, vector: Any, read: Read) -> None:
        self.vector, self.read = vector, read
        self.shape: tuple[int, ...] = (len(vector),)

    def is_flat(self, shape: tuple[int, ...]) -> bool:
        """Return whether a slab, broadcast to `shape`, can be read without a copy."""
        return True

    def converted(self, start: int, stop: int, argument: Argument) -> Operand:
        """Read a range of rows into an operand whose values are a NumPy vector."""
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
    # For a result of text, `values` holds indices into this, or -1 for a missing value.
    texts: Sequence[str] | None = None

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
    """The columns of one call, as handled by the library of the result's type.

    An adapter's `Frame` may align `values`, and it defines how the result is wrapped.
    """

    def __init__(self, values: dict[str, Any]) -> None:
        self.values = values

    def locate(self, error: InputError | TypeError) -> InputError | TypeError:
        """Return the error, with any detail added that helps to find its row."""
        return error

    def wrap(self, result: Result) -> Any:
        return result.as_objects()
