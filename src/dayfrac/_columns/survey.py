"""Infers the format of a column's text from the clues in its rows."""

from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from math import prod
from threading import Lock

import numpy as np

from dayfrac._arguments.errors import InputError, quote
from dayfrac._arguments.scalars import simplify
from dayfrac._calls.call import Call
from dayfrac._columns.model import Argument, Column, Result
from dayfrac._columns.reasons import Reasons
from dayfrac._columns.slab_loop import SlabLoop, argument_of
from dayfrac._columns.slabs import CONVERTED_ROWS, IN_PLACE_ROWS, Slab, cut, position_of
from dayfrac._columns.values import Values

_FIRST_ROWS = 2048
_CLUES = [1 << bit for bit in range(6)]


class Survey:
    """The clues to one column's format, gathered when an ambiguous cell needs them.

    To save a pass over the column, the first rows are used as a sample. The core
    records the clues in the other rows as it reads them, and `has_misled` then reports
    whether the call must be run again.

    The reader of `argument` has `is_surveying` set, so the code that it returns for a
    cell is the bit mask of that cell's clues.
    """

    def __init__(self, argument: Argument, column: Column) -> None:
        self.argument, self.column = argument, column
        self.lock = Lock()
        self.first: dict[int, str] | None = None
        self.whole: dict[int, str] | None = None

    def __call__(self, *, of_every_row: bool = False) -> dict[int, str]:
        with self.lock:
            if self.whole is not None:
                return self.whole
            is_short = prod(self.column.shape) <= _FIRST_ROWS
            if of_every_row or is_short or not self.argument.compiled:
                self.whole = self._walk(self._slabs(CONVERTED_ROWS))
                return self.whole
            if self.first is None:
                self.first = self._walk(islice(self._slabs(_FIRST_ROWS), 1))
            return self.first

    def has_misled(self, read: Argument, is_finished: bool) -> bool:
        """Return whether the whole column has clues that the sample lacked.

        `read` is the argument that the call used to read the column. `is_finished`
        means that the call read every row.
        """
        first, self.first = self.first, None
        if first is None:
            return False
        is_all_seen = is_finished and not read.plain.was_called
        if is_all_seen and not read.compiled.clues & ~sum(first):
            return False
        return self(of_every_row=True).keys() != first.keys()

    def _slabs(self, rows: int) -> Iterator[Slab]:
        column = self.column
        return cut(column.shape, min(column.rows_at_once, rows), column.edges)

    def _walk(self, parts: Iterator[Slab]) -> dict[int, str]:
        column, evidence = self.column, dict[int, str]()
        for slab in parts:
            operand = column.operand(slab, column.shape, self.argument)
            clues = np.fmax(operand.values, 0).astype(np.uint8)  # NaN has no clues.
            if operand.mask is not None:
                clues[operand.mask] = 0
            shown = np.bitwise_or.reduce(clues)
            for clue in _CLUES:
                if shown & clue and clue not in evidence:
                    row = int((clues & clue).argmax())
                    where = position_of(slab.start + row, column.shape)
                    text = quote(simplify(operand.cell(row)))
                    evidence[clue] = f"row {where} ({text})"
        return evidence


def run_with_inferred_formats(
    call: Call,
    columns: Mapping[str, Column],
    shape: tuple[int, ...],
    task_for: Callable[[SlabLoop], Values | Reasons],
) -> tuple[Values | Reasons, Result]:
    """Run a task, and return it with its result.

    The task is run again if a format was inferred from a misleading sample.
    """
    surveys = {}
    for name, column in columns.items():
        # Skip the columns that are read in place, because they cannot hold text.
        if column.rows_at_once < IN_PLACE_ROWS:
            surveys[name] = Survey(argument_of(call, name, is_surveying=True), column)
            call.styles[name] = call.style.replace(survey=surveys[name])
    if call.declaration.amounts:
        call.reread_amounts(surveys)

    def misled(is_finished: bool) -> list[str]:
        read = loop.arguments
        return [n for n in surveys if surveys[n].has_misled(read[n], is_finished)]

    while True:  # This ends, because each survey can mislead only once.
        task = task_for(loop := SlabLoop(call, columns, shape))
        try:
            result = task.run()
        except (InputError, TypeError):
            if not misled(is_finished=False):
                raise
        else:
            if not misled(is_finished=True):
                task.warn()
                return task, result
