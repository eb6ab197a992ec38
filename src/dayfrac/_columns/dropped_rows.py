"""Warnings about the rows that `errors="coerce"` turned into missing values.

The caller is warned if rows were lost to ambiguous text, or if no row has a result and
several are invalid.
"""

from collections.abc import Iterator
from math import prod
from threading import Lock

import numpy as np

from dayfrac._arguments.warning import warn_of_ambiguity, warn_of_wrong_call
from dayfrac._columns.model import Array, Operands
from dayfrac._columns.slab_loop import SlabLoop, cells_in
from dayfrac._columns.slabs import Slab


class DroppedRows:
    def __init__(self, loop: SlabLoop) -> None:
        self.loop = loop
        self.lock = Lock()
        self.ambiguous_rows = 0
        # The first ambiguity error in each slab, keyed by row.
        self.examples: dict[int, object] = {}
        self.has_results = False
        # Error messages from slabs that have no result at all, keyed by row.
        self.refusals: dict[int, object] = {}

    def note(
        self, slab: Slab, operands: Operands, results: Array, has_missing: bool
    ) -> Iterator[None]:
        if has_missing:
            self._count_ambiguous(slab, operands)
        # `fmax` gives NaN only if every result is NaN, and needs no temporary array.
        if has_missing and np.isnan(results[0]) and np.isnan(np.fmax.reduce(results)):
            yield from self._keep_refusals(slab, operands, results)
        else:
            self.has_results = True

    def warn(self) -> None:
        rows = prod(self.loop.shape)
        if rows and (scalar := self.loop.call.ambiguity()):
            warn_of_ambiguity(rows, scalar)
        elif self.examples:
            warn_of_ambiguity(self.ambiguous_rows, self.examples[min(self.examples)])
        elif not self.has_results and len(self.refusals) > 1:
            warn_of_wrong_call(self.refusals[min(self.refusals)])

    def _keep_refusals(
        self, slab: Slab, operands: Operands, results: Array
    ) -> Iterator[None]:
        """Record the errors of the slab's first two invalid (not missing) rows.

        No row has a result, so running the rule again does not change `results`.
        """
        start = 0
        for _ in range(0 if self.has_results else 2):
            progress = yield from self.loop.apply(operands, results, True, start)
            if (row := progress.refused) is None:
                return
            reason = self.loop.call.reason(cells_in(operands, row))
            self.refusals[slab.start + row], start = str(reason), row + 1

    def _count_ambiguous(self, slab: Slab, operands: Operands) -> None:
        loop, found = self.loop, []
        for name, operand in operands.items():
            cells = loop.arguments[name].plain
            if cells.has_met_ambiguity:
                rows = np.flatnonzero(loop.numbers(name, slab, operands) == -np.inf)
                found.append(rows)
                for row in rows[:1]:
                    self.examples[slab.start + row] = cells.refusal(operand.cell(row))
        if found:
            with self.lock:
                self.ambiguous_rows += len(np.unique(np.concatenate(found)))
