"""Arrow arrays, and anything that offers the Arrow PyCapsule interface."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np

from dayfrac._arguments.zones import zone_named
from dayfrac._columns.arrow_memory import nulls_in
from dayfrac._columns.model import (
    CONVERTED_ROWS,
    IN_PLACE_ROWS,
    Argument,
    Array,
    Column,
    Operand,
    PlainFrame,
    Result,
)
from dayfrac._columns.operands import (
    FAR,
    cell_as_scalar,
    from_array,
    from_categories,
    from_cells,
    from_unix_days,
    from_utf8,
    masked,
)
from dayfrac._columns.zoned import from_zoned

try:
    import pyarrow as pa
except ImportError as error:
    raise ImportError(
        "dayfrac reads a column with the Arrow PyCapsule interface through pyarrow, "
        "which is not installed"
    ) from error


def _buffer(array: Any, dtype: Any, extra: int = 0) -> Array:
    """Return a view of the values, whatever lies under the nulls."""
    dtype = np.dtype(dtype)
    if len(array) == 0:  # its buffers may be absent
        return np.zeros(extra, dtype)
    data = array.buffers()[1]
    return np.frombuffer(data, dtype, len(array) + extra, array.offset * dtype.itemsize)


def _nulls(array: Any) -> Array | None:
    if not array.null_count:
        return None
    return nulls_in(array.buffers()[0], array.offset, len(array))


def _is_view(kind: Any) -> bool:
    return str(kind) == "string_view"  # older pyarrow has no test for it


def _read_text(array: Any, argument: Argument) -> Operand:
    if _is_view(array.type):
        array = array.cast(pa.large_string())
    width = np.int64 if pa.types.is_large_string(array.type) else np.int32
    data = np.frombuffer(array.buffers()[2] or b"", np.uint8)
    offsets = _buffer(array, width, extra=1)
    return from_utf8(data, offsets, _nulls(array), argument)


def _read_fixed_width(array: Any, argument: Argument) -> Operand:
    kind, types = array.type, pa.types
    if types.is_date32(kind):
        return from_unix_days(_buffer(array, np.int32), argument)
    if types.is_date64(kind):
        return from_array(_buffer(array, "M8[ms]"), argument)
    if types.is_timestamp(kind):
        ticks = _buffer(array, f"M8[{kind.unit}]")
        if kind.tz is None:
            return from_array(ticks, argument)
        return from_zoned(ticks, zone_named(kind.tz, argument.name), argument)
    if types.is_floating(kind):
        return from_array(_buffer(array, f"f{kind.bit_width // 8}"), argument)
    if types.is_integer(kind):
        letter = "i" if types.is_signed_integer(kind) else "u"
        return from_array(_buffer(array, f"{letter}{kind.bit_width // 8}"), argument)
    if types.is_boolean(kind):
        return from_array(np.asarray(array.fill_null(False)), argument)
    raise argument.wrong_dtype(kind)


def _short_decimals(array: Any) -> Array | None:
    """Return the floats of decimals of up to 15 digits, else None.

    The digits and the power of ten are exact floats, so the division rounds once, and
    never as far as a whole number. Arrow's own cast does not give the nearest float.
    """
    kind = array.type
    if not 0 <= kind.scale <= 22 or sys.byteorder != "little" or not len(array):
        return None
    width = min(kind.byte_width, 8)
    words = _buffer(array, (f"i{width}", (kind.byte_width // width,)))
    digits = words[:, 0].astype(np.float64)
    if kind.precision > 15 and (
        np.abs(digits).max() >= 1e15 or (words[:, 1:] != words[:, :1] >> 63).any()
    ):
        return None
    return digits / float(10**kind.scale)


def _long_decimals(array: Any) -> Array | None:
    """Return the nearest floats, or None if a fraction is lost, as a day might be."""
    from pyarrow import compute

    texts = array.cast(pa.string())
    floats: Array = texts.cast(pa.float64()).to_numpy(zero_copy_only=False)
    whole = texts.filter((floats == np.floor(floats)) & (floats != 0))
    has_fraction = compute.match_substring_regex(whole, r"\.0*[1-9]")
    return None if has_fraction.true_count else floats


def _read_decimals(array: Any, argument: Argument) -> Operand:
    floats = _short_decimals(array)
    if floats is None and (floats := _long_decimals(array)) is None:
        return from_cells(array.to_pylist(), argument)
    return Operand(
        floats,
        mask=_nulls(array),
        original=lambda row: cell_as_scalar(array[row].as_py()),
    )


def _pick(entries: Any, indices: Array, argument: Argument) -> Operand:
    if _is_view(entries.type):  # which `take` does not support
        entries = entries.cast(pa.large_string())
    return from_categories(entries, indices, read, argument)


def _storage(array: Any, argument: Argument) -> Any:
    # These store integers that are not serials.
    name = array.type.extension_name
    if name == "pandas.period":
        if array.type.freq != "D":
            raise argument.wrong_dtype(f"period[{array.type.freq}]")
        days = np.clip(_buffer(array.storage, np.int64), -FAR, FAR).astype(np.int32)
        return pa.array(days, pa.date32(), _nulls(array.storage))
    if name == "arrow.opaque" and array.type.type_name in ("hugeint", "uhugeint"):
        signed = array.type.type_name == "hugeint"  # DuckDB's, of 128 bits
        cells = array.storage.to_pylist()
        numbers = [
            c and float(int.from_bytes(c, "little", signed=signed)) for c in cells
        ]
        return pa.array(numbers, pa.float64())
    return array.storage.cast(pa.bool_()) if name == "arrow.bool8" else array.storage


def read(array: Any, argument: Argument) -> Operand:
    kind, types = array.type, pa.types
    if types.is_dictionary(kind):
        indices = array.indices.fill_null(0) if array.null_count else array.indices
        picked = _pick(array.dictionary, indices.to_numpy(), argument)
        return masked(picked, _nulls(array))
    if types.is_run_end_encoded(kind):
        rows = np.arange(array.offset, array.offset + len(array))
        runs = np.searchsorted(array.run_ends.to_numpy(), rows, "right")
        return _pick(array.values, runs, argument)
    if isinstance(kind, pa.BaseExtensionType):
        return read(_storage(array, argument), argument)
    if types.is_decimal(kind) and not argument.kind.is_name:
        return _read_decimals(array, argument)
    if types.is_null(kind) or types.is_decimal(kind):
        return from_cells(array.to_pylist(), argument)
    if types.is_string(kind) or types.is_large_string(kind) or _is_view(kind):
        return _read_text(array, argument)
    return masked(_read_fixed_width(array, argument), _nulls(array))


def _is_chunked(value: object) -> bool:
    return not hasattr(value, "__arrow_c_array__")


def column(name: str, value: Any) -> Column:
    if not isinstance(value, (pa.Array, pa.ChunkedArray)):
        value = pa.chunked_array(value) if _is_chunked(value) else pa.array(value)
    kind = value.type
    chunks = value.chunks if _is_chunked(value) else [value]
    in_place = pa.types.is_date(kind) or (pa.types.is_timestamp(kind) and not kind.tz)
    return Column(
        chunks or [pa.nulls(0, kind)],
        read,
        IN_PLACE_ROWS if in_place else CONVERTED_ROWS,
    )


class Frame(PlainFrame):
    def wrap(self, result: Result) -> Any:
        if result.texts is None:
            array = pa.array(
                result.values, mask=result.gaps() if result.has_gaps else None
            )
        else:
            numbers = pa.array(result.values, mask=result.gaps())
            array = pa.array(result.texts, pa.string()).take(numbers)
        is_chunked = any(
            isinstance(value, pa.ChunkedArray)
            or (hasattr(value, "__arrow_c_stream__") and _is_chunked(value))
            for value in self.values.values()
        )
        return pa.chunked_array([array]) if is_chunked else array
