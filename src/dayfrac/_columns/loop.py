"""The one loop over columns: read a slab of each, apply the rule, store the result."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import prod
from typing import TYPE_CHECKING

import numpy as np

from dayfrac._arguments.dates import UNIX_EPOCH_SERIAL
from dayfrac._arguments.errors import InputError, in_row
from dayfrac._columns import slabs, workers
from dayfrac._columns.model import (
    CONVERTED_ROWS,
    Argument,
    Array,
    Column,
    Operand,
    Result,
    Slab,
)
from dayfrac._columns.reference_kernel import ReferenceKernel

if TYPE_CHECKING:
    from dayfrac._mechanism.call import Call

_FEWEST_ROWS_A_WORKER = 256
_SLABS_A_WORKER = 4  # so that one slow slab does not leave the others idle


class Loop:
    def __init__(self, call: Call, columns: Mapping[str, Column], out: Array) -> None:
        self.call = call
        self.columns = columns
        self.out = out
        core = call.implementation.core
        self.kernel = call.implementation.kernel if core else ReferenceKernel(call)
        self.arguments = {
            name: Argument(name, call.kinds[name], core) for name in columns
        }
        self.in_place = out.dtype == np.float64 and (
            out.ndim == 1 or out.flags.c_contiguous
        )
        self.has_gaps = False

    def run(self, requested_workers: int) -> Result:
        shape, columns = self.out.shape, self.columns.values()
        size = min(column.rows_at_once for column in columns)
        if not self.in_place or any(not c.is_flat(shape) for c in columns):
            size = min(size, CONVERTED_ROWS)
        count = workers.worker_count(requested_workers)
        count = min(count, prod(shape) // _FEWEST_ROWS_A_WORKER)
        if count > 1:
            size = min(size, prod(shape) // (count * _SLABS_A_WORKER) + 1)
        starts = [start for column in columns for start in column.starts]
        workers.run(self._fill, slabs.cut(shape, size, starts), count)
        return Result(self.out, self.has_gaps)

    def _fill(self, slab: Slab) -> Iterator[None]:
        call, target = self.call, self.out[slab.selection]
        operands = {
            name: column.operand(slab, self.out.shape, self.arguments[name])
            for name, column in self.columns.items()
        }
        in_order = [
            operands[name] if name in operands else call.code(name)
            for name in call.kinds
        ]
        results = target.reshape(-1) if self.in_place else np.empty(target.size)
        done = 0
        while done < len(results):
            done, refused, has_gaps = self.kernel.many(
                in_order, call.holidays, results, done, not call.coerce
            )
            if refused >= 0:
                self._refuse(operands, slab, refused)
            if has_gaps:
                self.has_gaps = True
            yield
        if target.dtype.kind == "M":
            gaps = np.isnan(results)
            days = np.where(gaps, 0, results - UNIX_EPOCH_SERIAL).astype(np.int64)
            results = np.where(gaps, np.datetime64("NaT", "D"), days.view("M8[D]"))
        if not self.in_place:
            target[...] = results.reshape(target.shape)

    def _refuse(self, operands: Mapping[str, Operand], slab: Slab, row: int) -> None:
        position = tuple(map(int, np.unravel_index(slab.start + row, self.out.shape)))
        cells = {name: operand.cell(row) for name, operand in operands.items()}
        try:
            self.call.on_row(cells).result()
        except (InputError, TypeError) as error:
            raise in_row(error, position) from None
        raise AssertionError(f"row {position} is refused in a column but not alone")
