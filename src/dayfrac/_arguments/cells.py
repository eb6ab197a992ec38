"""Reading the cells of one argument's column, in plain Python."""

from datetime import date
from math import inf, nan

from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import Kind
from dayfrac._arguments.scalars import SIMPLE_TYPES, simplify
from dayfrac._arguments.text import Style, Unreadable, is_blank
from dayfrac._hints import Any


def cell_as_scalar(cell: object) -> object:
    """Return the cell, or NaN for None or blank text, which are missing in a column."""
    simple = cell if type(cell) in SIMPLE_TYPES else simplify(cell)
    if simple is None or (isinstance(simple, str) and is_blank(simple)):
        return nan
    return cell


class CellReader:
    """Converts the cells of a column to codes.

    This is the Python version of the core's Reader, which falls back on it for unusual
    cells. If `is_surveying` is true, a cell's code is not its value but the clues that
    its text gives to the column's format.
    """

    def __init__(
        self, name: str, kind: Kind, style: Style, *, is_surveying: bool = False
    ) -> None:
        self.name, self.kind, self.style = name, kind, style
        self.is_surveying = is_surveying
        self.has_met_ambiguity = False
        # True once a cell has been read here, in which case the core missed its clues.
        self.was_called = False

    def code_of(self, cell: object) -> float:
        """Return a cell's code: NaN if missing, inf if invalid, -inf if ambiguous."""
        if type(cell) is str and self.kind.is_surely_invalid(cell):
            return 0 if self.is_surveying else inf
        if self.is_surveying:
            return self.clues_in(cell)
        self.was_called = True
        try:
            # Skip the check for a date, which is the commonest cell and is never blank.
            scalar = cell if type(cell) is date else cell_as_scalar(cell)
            value = self.kind.read(self.name, scalar, self.style)
        except TypeError:
            if not self.kind.coerces_types:
                raise
            return inf  # A scalar call on the first such row reports the cause.
        except InputError as error:
            if not error._ambiguous:
                return inf
            self.has_met_ambiguity = True
            return -inf
        return self.kind.code_of(value)

    def refusal(self, cell: object) -> str | None:
        try:
            self.kind.read(self.name, cell, self.style)
        except InputError as error:
            return str(error)
        return None

    def clues_in(self, cell: object) -> int:
        """Return a bit mask of the clues that the cell gives to its column's format."""
        if not isinstance(text := simplify(cell), str):
            return 0
        try:
            return self.kind.clues_in(text, self.style)
        except Unreadable:
            return 0

    def verdict(self, ambiguity: int) -> bool | None:
        """Resolve an ambiguity for the core, surveying every row if necessary."""
        verdict = self.kind.verdict(ambiguity, self.style)
        if verdict is None and self.style.survey:
            self.style.survey(of_every_row=True)  # A later row may resolve it.
            verdict = self.kind.verdict(ambiguity, self.style)
        return verdict

    def read_cells(self, cells: list[object], codes: Any) -> None:
        """Fill `codes` with the code of each cell."""
        codes[:] = [self.code_of(cell) for cell in cells]
