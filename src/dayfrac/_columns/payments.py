"""A result with any number of payments for each row, as a dict of vectors."""

from collections.abc import Generator

import numpy as np

from dayfrac._arguments.options import Options
from dayfrac._columns.model import Array, Operands
from dayfrac._columns.slab_loop import SlabLoop
from dayfrac._columns.slabs import Slab
from dayfrac._columns.values import Values

# These are in the same order as the fields of `Listing` in _core/rules/bonds.pyx.
_DTYPES = {"row": "i8", "date": "M8[D]", "years": "f8", "amount": "f8"}


def empty_payments(count: int) -> dict[str, Array]:
    return {name: np.empty(count, dtype) for name, dtype in _DTYPES.items()}


class Payments(Values):
    """The task that lists each row's payments.

    It makes two passes over a slab: the first counts each row's payments, and the
    second writes them.
    """

    def __init__(self, loop: SlabLoop, options: Options) -> None:
        super().__init__(loop, options, np.empty(loop.shape))
        self.by_first_row: dict[int, dict[str, Array]] = {}

    def fill(self, slab: Slab) -> Generator[None, None, Operands]:
        operands = yield from super().fill(slab)
        counts = self.out[slab.selection]
        total = int(np.nansum(counts))
        table = empty_payments(total)
        done = used = 0
        while done < len(counts):
            start, rest = done, [vector[used:] for vector in table.values()]
            done = self.loop.fill(operands, counts, start, False, rest).done
            used += int(np.nansum(counts[start:done]))
            yield
        # This happens only if another thread writes to a column between the passes.
        if used != total:  # pragma: no cover
            raise RuntimeError("a column was changed while it was being read")
        if slab.start:
            table["row"] += slab.start
        self.by_first_row[slab.start] = table
        return operands

    def table(self) -> dict[str, Array]:
        parts = [self.by_first_row[first] for first in sorted(self.by_first_row)]
        if len(parts) == 1:
            return parts[0]
        return {
            name: np.concatenate([part.pop(name) for part in parts]) for name in _DTYPES
        }
