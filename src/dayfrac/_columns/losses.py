"""The rows that `errors="coerce"` dropped, where the caller should hear of them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from threading import Lock

import numpy as np

from dayfrac._arguments.errors import warn_of_ambiguity, warn_of_wrong_call
from dayfrac._columns.model import Array, Operand, Slab
from dayfrac._columns.reading import Reading, cells_in


class Losses:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.lock = Lock()
        self.guesses: list[Reading] = []
        self.ambiguous_rows = 0
        self.has_results = False
        self.refusals: dict[int, object] = {}  # by row, from slabs without a result

    def note(
        self,
        slab: Slab,
        operands: Mapping[str, Operand],
        results: Array,
        has_gaps: bool,
    ) -> Iterator[None]:
        if has_gaps and self.reading.ambiguity():
            yield from self._count_ambiguous(slab, results)
        if has_gaps and np.isnan(results[0]) and np.isnan(results).all():
            yield from self._keep_refusals(slab, operands, np.empty_like(results))
        else:
            self.has_results = True

    def warn(self) -> None:
        if self.ambiguous_rows and (example := self.reading.ambiguity()):
            warn_of_ambiguity(self.ambiguous_rows, example)
        elif not self.has_results and len(self.refusals) > 1:
            warn_of_wrong_call(self.refusals[min(self.refusals)])

    def _keep_refusals(
        self, slab: Slab, operands: Mapping[str, Operand], scratch: Array
    ) -> Iterator[None]:
        """Keep the reasons of the slab's first two rows that are bad, not missing."""
        start = 0
        for _ in range(0 if self.has_results else 2):
            row = (
                yield from self.reading.apply(operands, scratch, True, start)
            ).refused
            if row is None:
                return
            reason = self.reading.call.reason(cells_in(operands, row))
            self.refusals[slab.start + row], start = str(reason), row + 1

    def _count_ambiguous(self, slab: Slab, results: Array) -> Iterator[None]:
        """Count the gaps that some reading of their ambiguous text would fill."""
        with self.lock:
            self.guesses = self.guesses or [
                Reading(guess, self.reading.columns, self.reading.shape)
                for guess in self.reading.call.guesses()
            ]
        left, guessed = np.isnan(results), np.empty_like(results)
        gaps = int(left.sum())
        for guess in self.guesses:
            if left.any():
                yield from guess.apply(guess.operands(slab), guessed, stops=False)
                left &= np.isnan(guessed)
        with self.lock:
            self.ambiguous_rows += gaps - int(left.sum())
