"""NumPy arrays of any shape, masked or not."""

from typing import Any

import numpy as np

from dayfrac._columns.model import Argument, Array, Column, Operand, PlainFrame, Result
from dayfrac._columns.operands import TICKS_PER_DAY, from_array, masked
from dayfrac._columns.slabs import CONVERTED_ROWS, IN_PLACE_ROWS, ZERO_COPY_ROWS, Slab

_MAX_BYTES = 1 << 21  # This limits the size of a slab of wide strings.


class ArrayColumn(Column):
    def __init__(self, values: Array, mask: Array | None = None) -> None:
        self.values = values
        self.mask = mask
        self.shape = values.shape
        if values.dtype in TICKS_PER_DAY:
            self.rows_at_once = ZERO_COPY_ROWS if mask is None else IN_PLACE_ROWS
        else:
            fitting = _MAX_BYTES // max(values.itemsize, 1) + 1
            self.rows_at_once = min(CONVERTED_ROWS, fitting)

    def is_flat(self, shape: tuple[int, ...]) -> bool:
        return len(shape) == 1 or (
            self.shape == shape and self.values.flags.c_contiguous
        )

    def operand(
        self, slab: Slab, shape: tuple[int, ...], argument: Argument
    ) -> Operand:
        def rows(array: Array) -> Array:
            whole = array if array.shape == shape else np.broadcast_to(array, shape)
            return whole[slab.selection].reshape(-1)

        operand = from_array(rows(self.values), argument)
        return operand if self.mask is None else masked(operand, rows(self.mask))


def _is_masked(value: object) -> bool:
    # The first test avoids importing numpy.ma for plain arrays.
    return type(value) is not np.ndarray and isinstance(value, np.ma.MaskedArray)


def column(name: str, value: Array, is_compiled: bool) -> Column:
    has_mask = _is_masked(value) and np.ma.getmask(value) is not np.ma.nomask
    return ArrayColumn(
        np.asarray(value), np.ma.getmaskarray(value) if has_mask else None
    )


class Frame(PlainFrame):
    def wrap(self, result: Result) -> Any:
        values = result.as_objects()
        if not any(map(_is_masked, self.values.values())):
            return values
        return np.ma.MaskedArray(values, mask=result.missing_rows())
