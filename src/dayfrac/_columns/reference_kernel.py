"""The core's column loop for the Python backend: the scalar call, row by row."""

from __future__ import annotations

from datetime import date
from math import inf, isnan, nan
from typing import TYPE_CHECKING

from dayfrac._arguments.dates import SERIAL_ZERO_ORDINAL
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import Kind
from dayfrac._columns.model import Array, Operand

if TYPE_CHECKING:
    from dayfrac._mechanism.call import Call

_ROWS_AT_A_TIME = 16  # between chances to abandon the call


def _cell(operand: Operand, row: int, kind: Kind) -> object:
    is_masked = operand.mask is not None and operand.mask[row]
    if operand.coded and not is_masked and operand.values[row] != inf:
        code = float(operand.values[row])  # spares reading the cell a second time
        return nan if isnan(code) else kind.decode(code)
    return operand.cell(row)


class ReferenceKernel:
    def __init__(self, call: Call) -> None:
        self.call = call

    def _row(self, operands: list[Operand | float], row: int) -> float:
        cells = {}
        for (name, kind), operand in zip(
            self.call.kinds.items(), operands, strict=True
        ):
            if isinstance(operand, Operand):
                cells[name] = _cell(operand, row, kind)
            elif isnan(operand):  # a scalar that is missing, or was coerced
                cells[name] = nan
        result = self.call.on_row(cells).result()
        if isinstance(result, date):
            return result.toordinal() - SERIAL_ZERO_ORDINAL
        return float(result) if result == result else nan

    def many(
        self,
        operands: list[Operand | float],
        _holidays: object,
        out: Array,
        start: int,
        stop_at_refusal: bool,
    ) -> tuple[int, int, bool]:
        """Do what Kernel.many does, in _core/engine/kernel.pyx."""
        done = min(start + _ROWS_AT_A_TIME, len(out))
        has_gaps = False
        for row in range(start, done):
            try:
                value = self._row(operands, row)
            except (InputError, TypeError):
                if stop_at_refusal:
                    return row, row, has_gaps
                value = nan
            out[row] = value
            has_gaps |= isnan(value)
        return done, -1, has_gaps
