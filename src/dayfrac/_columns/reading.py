"""A call on a slab of columns: reads the cells of each, and applies the rule."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from datetime import date

from dayfrac._arguments.errors import InputError, quote
from dayfrac._arguments.scalars import FarDate, simplify
from dayfrac._columns.model import Argument, Array, Column, Operand, Slab, Work


class Reading:
    def __init__(self, call: Work, columns: Mapping[str, Column]) -> None:
        self.call = call
        self.columns = columns
        self.arguments = {
            name: Argument(name, kind, call.kernel, position)
            for position, (name, kind) in enumerate(call.kinds.items())
            if name in columns
        }

    def operands(self, slab: Slab, shape: tuple[int, ...]) -> dict[str, Operand]:
        return {
            name: column.operand(slab, shape, self.arguments[name])
            for name, column in self.columns.items()
        }

    def apply(
        self, operands: Mapping[str, Operand], results: Array
    ) -> Generator[None, None, tuple[int, bool]]:
        """Fill `results`; return the row that stopped it or -1, and if any is NaN."""
        done, refused, has_gaps = 0, -1, False
        while done < len(results) and refused < 0:
            done, refused, met_gaps = self.call.fill(operands, results, done)
            has_gaps |= met_gaps
            yield
        return refused, has_gaps

    def ambiguity(self) -> InputError | None:
        errors = (argument.ambiguity for argument in self.arguments.values())
        return next(filter(None, errors), self.call.ambiguity)


def cells_in(operands: Mapping[str, Operand], row: int) -> dict[str, object]:
    return {name: operand.cell(row) for name, operand in operands.items()}


def quoted(cells: Mapping[str, object]) -> str:
    def shown(cell: object) -> object:
        simple = simplify(cell)
        if isinstance(simple, FarDate):
            return cell
        return simple if isinstance(simple, date) else quote(simple)

    return ", ".join(f"{name}={shown(cell)}" for name, cell in cells.items())
