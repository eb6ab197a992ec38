"""The one loop over columns: read a slab of each, apply the rule, store the result."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Mapping
from math import prod
from threading import Lock

import numpy as np

from dayfrac._arguments.errors import (
    InputError,
    in_row,
    warn_of_ambiguity,
    warn_of_wrong_call,
)
from dayfrac._columns import payments, slabs, workers
from dayfrac._columns.model import (
    CONVERTED_ROWS,
    IN_PLACE_ROWS,
    Array,
    Column,
    Operand,
    Result,
    Slab,
    Work,
)
from dayfrac._columns.reading import Reading, cells_in, quoted
from dayfrac._columns.survey import Survey

_FEWEST_ROWS_A_WORKER = 256
_SLABS_A_WORKER = 4  # so that one slow slab does not leave the others idle
_ONLY_IN_A_COLUMN = "a row is refused in a column but not alone"


class Loop:
    def __init__(self, call: Work, columns: Mapping[str, Column], out: Array) -> None:
        call.kinds = call.kinds | {
            name: call.kinds[name].styled(survey=Survey(name, call.kinds[name], column))
            for name, column in columns.items()
            if column.rows_at_once < IN_PLACE_ROWS  # else it holds no text
        }
        self.call = call
        self.columns = columns
        self.out = out
        self.reading = Reading(call, columns)
        self.in_place = call.returns != "text" and (
            out.ndim == 1 or out.flags.c_contiguous
        )
        self.dtype = np.dtype(np.float64) if call.returns == "text" else out.dtype
        self.has_gaps = False
        self.has_results = False
        self.refusals: dict[int, object] = {}  # a few, from slabs without a result
        self.lock = Lock()
        self.guesses: list[Reading] = []
        self.ambiguous_rows = 0
        self.reasons: dict[str, int] = {}
        self.payments: dict[int, dict[str, Array]] = {}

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
        if self.ambiguous_rows and (example := self.reading.ambiguity()):
            warn_of_ambiguity(self.ambiguous_rows, example)
        elif not self.has_results and len(self.refusals) > 1:
            warn_of_wrong_call(self.refusals[min(self.refusals)])
        texts = list(self.reasons) if self.call.returns == "text" else None
        return Result(self.out, self.has_gaps, texts)

    def _fill(self, slab: Slab) -> Iterator[None]:
        target = self.out[slab.selection]
        operands = self.reading.operands(slab, self.out.shape)
        results = (
            target.reshape(-1) if self.in_place else np.empty(target.size, self.dtype)
        )
        refused, has_gaps = yield from self.reading.apply(operands, results)
        if refused >= 0:
            self._refuse(cells_in(operands, refused), slab.start + refused)
        if has_gaps:
            self.has_gaps = True
            if self.call.errors == "coerce" and self.reading.ambiguity():
                yield from self._count_ambiguous(slab, np.isnan(results))
        if self.call.errors == "coerce" and len(results):
            if has_gaps and np.isnan(results[0]) and np.isnan(results).all():
                self._note_refusals(operands, slab)
            else:
                self.has_results = True
        if self.call.returns == "text":
            results = yield from self._explain(operands, np.isnan(results))
        elif self.call.returns == "payments":
            yield from self._list(operands, results, slab.start)
        if not self.in_place:
            target[...] = results.reshape(target.shape)

    def _refuse(self, cells: Mapping[str, object], row: int) -> None:
        position = tuple(map(int, np.unravel_index(row, self.out.shape)))
        error = self.call.reason(cells)
        assert isinstance(error, InputError | TypeError), _ONLY_IN_A_COLUMN
        if any(kind.style.is_part for kind in self.call.kinds.values()):
            # Its position may not help to find it
            error.args = (f"{error} (in the row with {quoted(cells)})",)
        raise in_row(error, position)

    def _note_refusals(self, operands: Mapping[str, Operand], slab: Slab) -> None:
        """Keep the reasons of the slab's first two rows that are bad, not missing."""
        row, found, results = 0, 0, np.empty(slab.stop - slab.start, self.dtype)
        while row < len(results) and found < 2 and not self.has_results:
            row, refused, _ = self.call.fill(operands, results, row, stop=True)
            if refused >= 0:
                reason = self.call.reason(cells_in(operands, refused))
                self.refusals[slab.start + refused] = reason
                row, found = refused + 1, found + 1

    def _count_ambiguous(self, slab: Slab, gaps: Array) -> Iterator[None]:
        """Count the gaps that some reading of their ambiguous text would fill."""
        with self.lock:
            self.guesses = self.guesses or [
                Reading(guess, self.columns) for guess in self.call.guesses()
            ]
        left, results = gaps.copy(), np.empty(len(gaps), self.dtype)
        for guess in self.guesses:
            if left.any():
                yield from guess.apply(guess.operands(slab, self.out.shape), results)
                left &= np.isnan(results)
        with self.lock:
            self.ambiguous_rows += int(gaps.sum() - left.sum())

    def _explain(
        self, operands: Mapping[str, Operand], gaps: Array
    ) -> Generator[None, None, Array]:
        numbers = np.full(len(gaps), -1, np.int32)
        for row in np.flatnonzero(gaps).tolist():
            reason = self.call.reason(cells_in(operands, row))
            assert reason, _ONLY_IN_A_COLUMN
            with self.lock:
                numbers[row] = self.reasons.setdefault(str(reason), len(self.reasons))
            yield
        return numbers

    def _list(
        self, operands: Mapping[str, Operand], counts: Array, first_row: int
    ) -> Iterator[None]:
        """Go over the rows again, now that the room for their entries is known."""
        table = payments.empty(int(np.nansum(counts)))
        done = used = 0
        while done < len(counts):
            start, rest = done, [vector[used:] for vector in table.values()]
            done, refused, _ = self.call.fill(operands, counts, start, rest)
            used += int(np.nansum(counts[start:done]))
            if refused >= 0:
                break
            yield
        if used != len(table["row"]):
            raise RuntimeError("a column was changed while it was being read")
        if first_row:
            table["row"] += first_row
        self.payments[first_row] = table
