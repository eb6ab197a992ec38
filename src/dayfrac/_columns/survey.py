"""What the rows of a column show of how its text is written."""

from __future__ import annotations

from threading import Lock

import numpy as np

from dayfrac._arguments.kind import Kind
from dayfrac._arguments.scalars import simplify
from dayfrac._arguments.text import WEAK
from dayfrac._columns import slabs
from dayfrac._columns.model import CONVERTED_ROWS, Argument, Column

_NOTHING = -1


class _Witness(Kind):
    """Reads a cell as the way that it shows, so that the adapters do the walking."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind

    def read(self, name: str, value: object) -> int:
        simple = simplify(value)
        way = self.kind.shown_by(simple) if isinstance(simple, str) else None
        return _NOTHING if way is None else way


class Survey:
    """Walks the whole column once, when the first cell that reads two ways asks."""

    def __init__(self, name: str, kind: Kind, column: Column) -> None:
        self.argument = Argument(name, _Witness(kind))
        self.column = column
        self.lock = Lock()
        self.shown: set[int] | None = None

    def __call__(self) -> set[int]:
        with self.lock:
            if self.shown is None:
                self.shown = self._walk()
            return self.shown

    def _walk(self) -> set[int]:
        column, shown = self.column, set[int]()
        size = min(column.rows_at_once, CONVERTED_ROWS)
        for slab in slabs.cut(column.shape, size, column.starts):
            operand = column.operand(slab, column.shape, self.argument)
            ways = operand.values
            if operand.mask is not None:
                ways = ways[~operand.mask]
            shown.update(way for way in range(2 * WEAK) if np.any(ways == way))
        return shown
