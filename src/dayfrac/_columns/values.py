"""A call's ordinary result: a number or a date for each row."""

from collections.abc import Generator, Mapping
from datetime import date
from math import inf
from typing import NoReturn

import numpy as np

from dayfrac._arguments.errors import InputError, in_row, quote
from dayfrac._arguments.options import Options
from dayfrac._arguments.scalars import FarDate, simplify
from dayfrac._arguments.warning import Message, warn_of_suspicious_values
from dayfrac._columns.dropped_rows import DroppedRows
from dayfrac._columns.model import Array, Operands, Result
from dayfrac._columns.slab_loop import SlabLoop, cells_in
from dayfrac._columns.slabs import Slab, position_of


def _shown(cell: object) -> object:
    simple = simplify(cell)
    if isinstance(simple, FarDate):
        return cell
    return simple if isinstance(simple, date) else quote(simple)


class Values:
    def __init__(self, loop: SlabLoop, options: Options, out: Array) -> None:
        self.loop, self.options, self.out = loop, options, out
        self.in_place = out.ndim == 1 or out.flags.c_contiguous
        self.has_missing = False
        self.dropped_rows = DroppedRows(loop) if options.coerces else None
        self.suspicious_values: dict[str, dict[int, Message]] = {
            name: {} for name in loop.columns
        }

    def run(self) -> Result:
        self.loop.for_each_slab(self.fill, self.options.workers, self.in_place)
        return Result(self.out, self.has_missing)

    def warn(self) -> None:
        if self.dropped_rows:
            self.dropped_rows.warn()
        firsts = [
            by_row[min(by_row)] for by_row in self.suspicious_values.values() if by_row
        ]
        call = self.loop.call
        warn_of_suspicious_values(call.suspicious_values({}, call.values) + firsts)

    def fill(self, slab: Slab) -> Generator[None, None, Operands]:
        """Fill a slab of `out`, and return the operands that it came from."""
        target, operands = self.out[slab.selection], self.loop.operands(slab)
        results = (
            target.reshape(-1) if self.in_place else np.empty(target.size, target.dtype)
        )
        progress = yield from self.loop.apply(operands, results, self.options.raises)
        if (row := progress.refused) is not None:
            self._refuse(cells_in(operands, row), slab.start + row)
        if progress.has_missing:
            self.has_missing = True
        if progress.may_be_suspicious:
            self._note_suspicious_values(slab, operands)
        if self.dropped_rows:
            yield from self.dropped_rows.note(
                slab, operands, results, progress.has_missing
            )
        if not self.in_place:
            target[...] = results.reshape(target.shape)
        return operands

    def _note_suspicious_values(self, slab: Slab, operands: Operands) -> None:
        """Record each argument's first suspicious value in this slab.

        An argument is skipped if an earlier slab already had one.
        """
        for name, operand in operands.items():
            kind, by_row = self.loop.arguments[name].kind, self.suspicious_values[name]
            if not kind.suspicious or min(list(by_row), default=inf) < slab.start:
                continue
            numbers = self.loop.numbers(name, slab, operands)
            held = [one.holds(numbers) for one in kind.suspicious]
            rows = np.flatnonzero(np.logical_or.reduce(held))
            if kind.takes_dates:
                # Check each distinct value only once. A real date in 1901 is in the
                # range but is not suspicious, and it may fill the whole column.
                rows = rows[np.sort(np.unique(numbers[rows], return_index=True)[1])]
            for row in rows.tolist():
                if suspicious_value := kind.suspicious_value(
                    name, operand.cell(row), numbers[row]
                ):
                    note = " of its batch" * self.loop.call.style.is_part
                    position = position_of(slab.start + row, self.out.shape)
                    text = f"row {position}{note}: {suspicious_value}"
                    by_row[slab.start + row] = Message(text, suspicious_value.topic)
                    break

    def _refuse(self, cells: Mapping[str, object], row: int) -> NoReturn:
        call = self.loop.call
        error = call.reason(cells)
        if not isinstance(error, InputError | TypeError):
            # Later rows have changed the inferred format of the text, so this row is
            # valid after all. survey.py catches this error and runs the call again.
            error = InputError("a row is refused in a column but not alone")
        if call.style.is_part:
            # Show the row's values, since its position in a batch may not identify it.
            row_has = ", ".join(f"{n}={_shown(cell)}" for n, cell in cells.items())
            error.args = (f"{error} (in the row with {row_has})",)
        raise in_row(error, position_of(row, self.out.shape))
