"""A call on a slab of columns: reads the cells of each, and applies the rule."""

from collections.abc import Generator, Mapping
from datetime import date

import numpy as np

from dayfrac._arguments.errors import quote
from dayfrac._arguments.scalars import FarDate, simplify
from dayfrac._columns.model import Array, Column, Operand, Progress, Slab, Work


class Reading:
    def __init__(
        self, call: Work, columns: Mapping[str, Column], shape: tuple[int, ...]
    ) -> None:
        self.call, self.columns, self.shape = call, columns, shape
        self.arguments = {name: call.argument(name) for name in columns}

    def operands(self, slab: Slab) -> dict[str, Operand]:
        return {
            name: column.operand(slab, self.shape, self.arguments[name])
            for name, column in self.columns.items()
        }

    def apply(
        self,
        operands: Mapping[str, Operand],
        results: Array,
        stops: bool,
        start: int = 0,
    ) -> Generator[None, None, Progress]:
        """Fill `results`. It yields now and then, so that it can be abandoned."""
        done, refused, has_gaps, has_slips = start, None, False, False
        while done < len(results) and refused is None:
            done, refused, gaps, slips = self.call.fill(operands, results, done, stops)
            has_gaps, has_slips = has_gaps or gaps, has_slips or slips
            yield
        return Progress(done, refused, has_gaps, has_slips)

    def numbers(self, name: str, slab: Slab, operand: Operand) -> Array:
        """Return an argument's numbers or codes in a slab, with NaN for any others."""
        if not isinstance(operand.values, np.ndarray):
            column = self.columns[name]
            operand = column.converted(slab.start, slab.stop, self.arguments[name])
        values: Array = operand.values
        if operand.ticks_per_day:
            return np.full(len(values), np.nan)
        values = values if operand.entries is None else operand.entries[values]
        return (
            values if operand.mask is None else np.where(operand.mask, np.nan, values)
        )


def cells_in(operands: Mapping[str, Operand], row: int) -> dict[str, object]:
    return {name: operand.cell(row) for name, operand in operands.items()}


def quoted(cells: Mapping[str, object]) -> str:
    def shown(cell: object) -> object:
        simple = simplify(cell)
        if isinstance(simple, FarDate):
            return cell
        return simple if isinstance(simple, date) else quote(simple)

    return ", ".join(f"{name}={shown(cell)}" for name, cell in cells.items())
