"""The core's column loop for the Python backend: the scalar call, row by row."""

from math import isinf, isnan, nan
from typing import Any

from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import Kind
from dayfrac._calls.call import Call
from dayfrac._columns.model import Array, Operand, Operands, Progress

_ROWS_AT_A_TIME = 16  # between chances to abandon the call


def _cell(operand: Operand, row: int, kind: Kind) -> object:
    is_masked = operand.mask is not None and operand.mask[row]
    if operand.coded and not is_masked and not isinf(operand.values[row]):
        code = float(operand.values[row])  # spares reading the cell a second time
        return nan if isnan(code) else kind.decode(code)
    return operand.cell(row)


def many(
    call: Call, operands: Operands, out: Array, start: int, stops: bool, payments: Any
) -> Progress:
    """Do what Kernel.many does, in _core/front/kernel.pyx."""
    done, has_gaps, used = min(start + _ROWS_AT_A_TIME, len(out)), False, 0
    kinds = call.declaration.kinds
    for row in range(start, done):
        cells = {n: _cell(one, row, kinds[n]) for n, one in operands.items()}
        try:
            value = call.on_row(cells).result()
        except (InputError, TypeError):
            if stops:
                return Progress(row, row, has_gaps)
            value = nan
        if isinstance(value, list):
            out[row] = len(value)
            for index, vector in enumerate(payments or ()):
                vector[used : used + len(value)] = [(row, *one)[index] for one in value]
            used += len(value)
        elif value == value:
            out[row] = value
        else:
            out[row], has_gaps = "NaT" if out.dtype.kind == "M" else nan, True
    return Progress(done, None, has_gaps)
