"""Reading the cells of one argument's column, in plain Python."""

from datetime import date
from math import inf, nan

from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import Kind
from dayfrac._arguments.scalars import SIMPLE_TYPES, simplify
from dayfrac._arguments.text import Style, Unreadable, is_blank
from dayfrac._hints import Any


def cell_as_scalar(cell: object) -> object:
    """In a column, None and empty text are missing too."""
    simple = cell if type(cell) in SIMPLE_TYPES else simplify(cell)
    if simple is None or (isinstance(simple, str) and is_blank(simple)):
        return nan
    return cell


class CellReader:
    """The reference for the core's Reader, which asks it about any rare cell.

    While it `is_surveying`, the code of a cell is the signs that its text shows.
    """

    def __init__(
        self, name: str, kind: Kind, style: Style, *, is_surveying: bool = False
    ) -> None:
        self.name, self.kind, self.style = name, kind, style
        self.is_surveying = is_surveying
        self.has_met_ambiguity = False
        self.was_called = False  # about a cell, whose signs the core has then not seen

    def code_of(self, cell: object) -> float:
        """Return NaN if it is missing, inf if it is refused, and -inf if ambiguous."""
        if type(cell) is str and self.kind.is_surely_invalid(cell):
            return 0 if self.is_surveying else inf
        if self.is_surveying:
            return self.clues_in(cell)
        self.was_called = True
        try:
            # A date is never blank, and is the commonest cell.
            scalar = cell if type(cell) is date else cell_as_scalar(cell)
            value = self.kind.read(self.name, scalar, self.style)
        except TypeError:
            if not self.kind.coerces_types:
                raise
            return inf  # the scalar call on the first such row will say why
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
        """Return what its text shows of how the column is written, as bits."""
        if not isinstance(text := simplify(cell), str):
            return 0
        try:
            return self.kind.clues_in(text, self.style)
        except Unreadable:
            return 0

    def verdict(self, ambiguity: int) -> bool | None:
        """Settle text that reads two ways, for the core."""
        verdict = self.kind.verdict(ambiguity, self.style)
        if verdict is None and self.style.survey:
            self.style.survey(of_every_row=True)  # a later row may settle it
            verdict = self.kind.verdict(ambiguity, self.style)
        return verdict

    def read_cells(self, cells: list[object], codes: Any) -> None:
        """Give each cell its code."""
        codes[:] = [self.code_of(cell) for cell in cells]
