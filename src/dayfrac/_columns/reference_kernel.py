"""The Python backend's loop over columns, which makes a scalar call for each row."""

from math import nan
from typing import Any

import numpy as np

from dayfrac._arguments.dates import UNIX_EPOCH_SERIAL
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import Kind
from dayfrac._arguments.scalars import LAST_ORDINAL, UNIX_EPOCH_ORDINAL
from dayfrac._calls.call import Call
from dayfrac._columns.model import Array, Operand, Operands, Progress

_ROWS_AT_A_TIME = 64  # The call can be cancelled after each batch of this size.
_FIRST_DAY, _LAST_DAY = 1 - UNIX_EPOCH_ORDINAL, LAST_ORDINAL - UNIX_EPOCH_ORDINAL


def _values(operand: Operand, rows: range, kind: Kind) -> list[object]:
    """Return each row's value for the reference, or None if its cell must be read."""
    values = operand.values[rows.start : rows.stop]
    if operand.ticks_per_day:
        days = values.view("i8") // operand.ticks_per_day
        is_known = (days >= _FIRST_DAY) & (days <= _LAST_DAY) & ~np.isnat(values)
        values = days + float(UNIX_EPOCH_SERIAL)
    else:
        is_known = np.isfinite(values) & operand.coded
    if operand.mask is not None:
        is_known &= ~operand.mask[rows.start : rows.stop]
    codes = zip(values.tolist(), is_known.tolist(), strict=True)
    return [kind.decode(code) if known else None for code, known in codes]


def many(
    call: Call, operands: Operands, out: Array, start: int, raises: bool, payments: Any
) -> Progress:
    """Fill `out` from row `start`, like `Kernel.many` in _core/front/kernel.pyx."""
    done, has_missing, used = min(start + _ROWS_AT_A_TIME, len(out)), False, 0
    rows, kinds = range(start, done), call.declaration.kinds
    columns = [(n, _values(one, rows, kinds[n])) for n, one in operands.items()]
    for row in rows:
        values, unread = call.values.copy(), {}
        for name, column in columns:
            values[name] = column[row - start]
            if values[name] is None:
                unread[name] = operands[name].cell(row)
        try:
            value = call.result(call.row(unread, values), True)
        except (InputError, TypeError):
            if raises:
                return Progress(row, row, has_missing)
            value = nan
        if isinstance(value, list):
            out[row] = len(value)
            for index, vector in enumerate(payments or ()):
                vector[used : used + len(value)] = [(row, *one)[index] for one in value]
            used += len(value)
        elif value == value:
            out[row] = value
        else:
            out[row], has_missing = "NaT" if out.dtype.kind == "M" else nan, True
    return Progress(done, None, has_missing)
