"""What the rows of a column show of how its text is written."""

from __future__ import annotations

from threading import Lock

import numpy as np

from dayfrac._arguments.errors import quote
from dayfrac._arguments.kind import Kind
from dayfrac._arguments.scalars import simplify
from dayfrac._columns import slabs
from dayfrac._columns.model import CONVERTED_ROWS, Argument, Column

_SIGNS = [1 << bit for bit in range(6)]


class _Witness(Kind):
    """Reads a cell as the signs that it shows, so that the adapters do the walking."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind

    def read(self, name: str, value: object) -> int:
        simple = simplify(value)
        return self.kind.signs_of(simple) if isinstance(simple, str) else 0


class Survey:
    """Walks the whole column once, when the first cell that reads two ways asks."""

    def __init__(self, name: str, kind: Kind, column: Column) -> None:
        self.argument = Argument(name, _Witness(kind))
        self.column = column
        self.lock = Lock()
        self.evidence: dict[int, str] | None = None

    def __call__(self) -> dict[int, str]:
        with self.lock:
            if self.evidence is None:
                self.evidence = self._walk()
            return self.evidence

    def _walk(self) -> dict[int, str]:
        column, evidence = self.column, dict[int, str]()
        size = min(column.rows_at_once, CONVERTED_ROWS)
        for slab in slabs.cut(column.shape, size, column.starts):
            operand = column.operand(slab, column.shape, self.argument)
            signs = np.nan_to_num(operand.values, posinf=0).astype(np.uint8)
            if operand.mask is not None:
                signs[operand.mask] = 0
            for sign in _SIGNS:
                if sign not in evidence and (signs & sign).any():
                    row = int((signs & sign).argmax())
                    place = np.unravel_index(slab.start + row, column.shape)
                    where = tuple(map(int, place)) if place[1:] else place[0]
                    evidence[sign] = (
                        f"row {where} ({quote(simplify(operand.cell(row)))})"
                    )
        return evidence
