"""Arrow arrays, and anything that implements the Arrow PyCapsule interface."""

from typing import Any

import numpy as np

from dayfrac._arguments.kind import Kind
from dayfrac._arguments.scalars import FarDate, simplify
from dayfrac._arguments.zones import zone_named
from dayfrac._columns.arrow_column import ArrowColumn
from dayfrac._columns.model import Argument, Column, Operand, PlainFrame, Result
from dayfrac._columns.operands import from_cells

try:
    import pyarrow as pa
except ImportError as error:
    raise ImportError(
        "the result for a column with the Arrow PyCapsule interface needs pyarrow, "
        "which is not installed"
    ) from error

_FLOATS, _DAYS = pa.float64(), pa.date32()


def _fits(dtype: Any, kind: Kind) -> bool:
    types, extension = pa.types, getattr(dtype, "extension_name", None)
    if types.is_dictionary(dtype) or types.is_run_end_encoded(dtype):
        return _fits(dtype.value_type, kind)
    if extension == "pandas.period":
        return kind.takes_dates and dtype.freq == "D"
    if types.is_boolean(dtype) or extension == "arrow.bool8":
        return kind.takes_bools
    if extension:
        is_hugeint = getattr(dtype, "type_name", "").endswith("hugeint")
        return is_hugeint or _fits(dtype.storage_type, kind)
    if types.is_date(dtype) or types.is_timestamp(dtype):
        return kind.takes_dates
    numbers = types.is_integer, types.is_floating, types.is_decimal, types.is_null
    return any(test(dtype) for test in numbers) or "string" in str(dtype).split("_")


def _read_scalars(array: Any, argument: Argument) -> Operand:
    """Read an array one scalar at a time. Only the Python backend uses this."""
    if not _fits(array.type, argument.kind):
        raise argument.wrong_dtype(array.type)
    if zone := getattr(array.type, "tz", None):
        # Look up the zone now, so that the error for an unknown zone names the
        # argument.
        zone_named(zone, argument.name)
    cells = [(scalar, simplify(scalar)) for scalar in array]
    return from_cells([a if isinstance(b, FarDate) else b for a, b in cells], argument)


def column(name: str, value: Any, is_compiled: bool) -> Column:
    if is_compiled:
        return ArrowColumn(name, value, getattr(value, "type", "another Arrow type"))
    if not isinstance(value, (pa.Array, pa.ChunkedArray)):
        is_stream = hasattr(value, "__arrow_c_stream__")
        value = pa.chunked_array(value) if is_stream else pa.array(value)
    return Column(value, _read_scalars)


def as_array(result: Result) -> Any:
    values, rows = result.values, len(result.values)
    if result.texts is not None:
        return pa.array(result.texts, pa.string()).take(
            pa.array(values, mask=values < 0)
        )
    # Build the array from buffers. `pa.array` would first check whether the values come
    # from pandas, which takes far longer.
    valid = None
    if result.has_missing:
        valid = pa.py_buffer(np.packbits(~result.missing_rows(), bitorder="little"))
    if values.dtype.kind == "M":
        days = pa.py_buffer(values.view(np.int64).astype(np.int32))
        return pa.Array.from_buffers(_DAYS, rows, [valid, days])
    return pa.Array.from_buffers(_FLOATS, rows, [valid, pa.py_buffer(values)])


class Frame(PlainFrame):
    def wrap(self, result: Result) -> Any:
        is_chunked = any(
            hasattr(value, "__arrow_c_stream__")
            and not hasattr(value, "__arrow_c_array__")
            for value in self.values.values()
        )
        array = as_array(result)
        return pa.chunked_array([array]) if is_chunked else array
