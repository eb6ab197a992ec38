"""The loop that splits a call's rows into slabs, reads them and applies the rule."""

from collections.abc import Generator, Mapping
from math import prod
from typing import Any

import numpy as np

from dayfrac._arguments.cells import CellReader
from dayfrac._calls.call import Call
from dayfrac._columns import reference_kernel, workers
from dayfrac._columns.model import Argument, Array, Column, Operands, Progress
from dayfrac._columns.slabs import CONVERTED_ROWS, IN_PLACE_ROWS, Slab, cut

_MIN_ROWS_PER_WORKER = 256
# Give each thread several slabs, so that one slow slab does not leave the others idle.
_SLABS_PER_WORKER = 4


def argument_of(call: Call, name: str, *, is_surveying: bool = False) -> Argument:
    kinds = call.declaration.kinds
    plain = CellReader(
        name, kinds[name], call.style_of(name), is_surveying=is_surveying
    )
    compiled = call.kernel and call.kernel.reader(list(kinds).index(name), plain)
    return Argument(name, kinds[name], plain, compiled)


class SlabLoop:
    def __init__(
        self, call: Call, columns: Mapping[str, Column], shape: tuple[int, ...]
    ) -> None:
        self.call, self.columns, self.shape = call, columns, shape
        self.arguments = {name: argument_of(call, name) for name in columns}

    def for_each_slab(self, task: workers.Task, threads: int, in_place: bool) -> None:
        """Run `task` on every slab.

        `in_place` means that the task allocates no memory for a slab's results.
        """
        shape, columns = self.shape, self.columns.values()
        size = min(column.rows_at_once for column in columns)
        if not in_place or any(not column.is_flat(shape) for column in columns):
            size = min(size, CONVERTED_ROWS)
        # Two cases allocate memory per row even for numeric columns: converting numbers
        # that represent names, and searching for a suspicious value.
        if any(
            one.kind.is_name or one.kind.suspicious for one in self.arguments.values()
        ):
            size = min(size, IN_PLACE_ROWS)
        count = min(workers.worker_count(threads), prod(shape) // _MIN_ROWS_PER_WORKER)
        if count > 1:
            size = min(size, prod(shape) // (count * _SLABS_PER_WORKER) + 1)
        edges = [edge for column in columns for edge in column.edges]
        workers.run(task, cut(shape, size, edges), count)

    def operands(self, slab: Slab) -> Operands:
        return {
            name: column.operand(slab, self.shape, self.arguments[name])
            for name, column in self.columns.items()
        }

    def fill(
        self,
        operands: Operands,
        out: Array,
        start: int,
        raises: bool,
        payments: Any = None,
    ) -> Progress:
        """Fill part of `out` from row `start`, returning soon so that Ctrl-C works."""
        call, rest = self.call, (out, start, raises, payments)
        if not call.kernel:
            return reference_kernel.many(call, operands, *rest)
        codes, run = call.codes(call.values, operands), call.kernel.many
        found = call.in_core(
            lambda table: run(codes, table, *rest), call.values, operands
        )
        return Progress(*found)

    def apply(
        self, operands: Operands, results: Array, raises: bool, start: int = 0
    ) -> Generator[None, None, Progress]:
        """Fill `results`, yielding periodically so that the call can be cancelled."""
        done, refused, has_missing, has_suspicious = start, None, False, False
        while done < len(results) and refused is None:
            done, refused, missing_rows, suspicious_values = self.fill(
                operands, results, done, raises
            )
            has_missing, has_suspicious = (
                has_missing or missing_rows,
                has_suspicious or suspicious_values,
            )
            yield
        return Progress(done, refused, has_missing, has_suspicious)

    def numbers(self, name: str, slab: Slab, operands: Operands) -> Array:
        """Return an argument's numbers or codes in a slab, with NaN for other rows."""
        operand = operands[name]
        if not isinstance(operand.values, np.ndarray):
            column = self.columns[name]
            operand = column.converted(slab.start, slab.stop, self.arguments[name])
        return operand.numbers()


def cells_in(operands: Operands, row: int) -> dict[str, object]:
    return {name: operand.cell(row) for name, operand in operands.items()}
