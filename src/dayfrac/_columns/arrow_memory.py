"""Arrow's memory as NumPy vectors, with no copy and without pyarrow."""

from __future__ import annotations

import ctypes
from ctypes import CFUNCTYPE, POINTER, PYFUNCTYPE, c_char_p, c_int, c_int64, c_void_p
from typing import Any

import numpy as np

from dayfrac._columns.model import Array


def nulls_in(validity: Any, first_bit: int, rows: int) -> Array:
    """Return bools, true where the buffer's bit is clear."""
    first, skipped = divmod(first_bit, 8)
    valid = np.frombuffer(validity, np.uint8, (skipped + rows + 7) // 8, first)
    return np.unpackbits(~valid, bitorder="little")[skipped:][:rows].view(np.bool_)


class Nullable:
    """Values of one width, whatever lies under their nulls, and where those are."""

    def __init__(self, values: Array, validity: Any = None, first_bit: int = 0) -> None:
        self.values, self.validity, self.first_bit = values, validity, first_bit

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, rows: slice) -> Nullable:
        return Nullable(self.values[rows], self.validity, self.first_bit + rows.start)

    def nulls(self) -> Array | None:
        if self.validity is None:
            return None
        return nulls_in(self.validity, self.first_bit, len(self))


# The two structures of Arrow's C interface.
class _ArrowArray(ctypes.Structure):
    _fields_ = (
        *((name, c_int64) for name in ("length", "nulls", "offset", "count", "kids")),
        ("buffers", POINTER(c_void_p)),
        ("children", c_void_p),
        ("dictionary", c_void_p),
        ("release", CFUNCTYPE(None, c_void_p)),
        ("private_data", c_void_p),
    )

    def __del__(self, address: Any = ctypes.addressof) -> None:
        # The default outlives the module, when the interpreter shuts down.
        if self.release:
            self.release(address(self))


class _ArrowArrayStream(ctypes.Structure):
    _fields_ = (
        ("get_schema", c_void_p),
        ("get_next", CFUNCTYPE(c_int, c_void_p, c_void_p)),
    )


class _Buffer:
    def __init__(self, owner: _ArrowArray, index: int, length: int, dtype: str) -> None:
        self.owner = owner
        self.__array_interface__ = {
            "version": 3,
            "data": (owner.buffers[index], True),
            "shape": (length,),
            "typestr": dtype,
        }


_pointer_in = PYFUNCTYPE(c_void_p, ctypes.py_object, c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)


def chunks_of(column: Any, dtype: np.dtype[Any]) -> list[Nullable]:
    """Return the chunks of a stream whose values are known to be stored as `dtype`."""
    capsule = column.__arrow_c_stream__()
    stream = _pointer_in(capsule, b"arrow_array_stream")
    get_next = _ArrowArrayStream.from_address(stream).get_next
    chunks: list[Nullable] = []
    while True:
        array = _ArrowArray()
        if error := get_next(stream, ctypes.addressof(array)):
            raise OSError(error, "a column could not export its memory")
        if not array.release:
            return chunks or [Nullable(np.empty(0, dtype))]
        first, end = array.offset, array.offset + array.length
        if first < end:
            values = np.asarray(_Buffer(array, 1, end, dtype.str))[first:]
            validity = None
            if array.nulls and array.buffers[0]:
                validity = np.asarray(_Buffer(array, 0, (end + 7) // 8, "|u1"))
            chunks.append(Nullable(values, validity, first))
