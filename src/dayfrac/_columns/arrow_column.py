"""The single entry point for Arrow data from any library. The core reads the data."""

from typing import Any

import numpy as np

from dayfrac import _core
from dayfrac._arguments.cells import cell_as_scalar
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.zones import zone_named
from dayfrac._columns.model import Argument, Column, Operand
from dayfrac._columns.slabs import IN_PLACE_ROWS, ZERO_COPY_ROWS, Slab
from dayfrac._columns.zoned import compiled_zone

# It is faster to join shorter chunks than to process them one at a time.
_LONG_CHUNK = 8192


def _malformed(name: str, error: BufferError) -> InputError:
    return InputError(f"{name} cannot be read as Arrow data: {error}", "#VALUE!")


class ArrowColumn(Column):
    """A column that is read through the Arrow PyCapsule interface of `value`.

    `dtype` is used only to name the column's type in error messages.
    """

    def __init__(self, name: str, value: Any, dtype: object) -> None:
        def find_zone(zone: str) -> Any:
            return compiled_zone(zone_named(zone, name))

        try:
            self.memory = _core.FRONT.ArrowColumn(value, find_zone)
        except BufferError as error:
            raise _malformed(name, error) from None
        self.dtype = dtype
        self.shape = (self.memory.length,)
        self.edges, has_no_short_chunks = self.memory.long_chunks(_LONG_CHUNK)
        if has_no_short_chunks and self.memory.is_read_in_place():
            has_nulls = self.memory.has_nulls()
            self.rows_at_once = IN_PLACE_ROWS if has_nulls else ZERO_COPY_ROWS

    def _read(
        self, start: int, stop: int, argument: Argument, as_codes: bool
    ) -> Operand:
        memory, reader = self.memory, argument.compiled
        if not memory.fits(reader):
            raise argument.wrong_dtype(self.dtype)
        try:
            if as_codes:
                memory.read_codes(reader, start, values := np.empty(stop - start))
            else:
                values = memory.rows(reader, start, stop)
        except BufferError as error:
            raise _malformed(argument.name, error) from None
        return Operand(
            values,
            coded=True,
            original=lambda row: cell_as_scalar(memory.cell(start + row)),
        )

    def converted(self, start: int, stop: int, argument: Argument) -> Operand:
        return self._read(start, stop, argument, as_codes=True)

    def operand(
        self, slab: Slab, shape: tuple[int, ...], argument: Argument
    ) -> Operand:
        if self.shape != shape or argument.plain.is_surveying or argument.kind.is_name:
            return super().operand(slab, shape, argument)
        return self._read(slab.start, slab.stop, argument, as_codes=False)
