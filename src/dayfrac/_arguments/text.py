"""Shared code for parsing dates and numbers: normalisation, styles and exceptions."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from dayfrac._arguments.advice import advice
from dayfrac._arguments.errors import InputError, quote
from dayfrac._hints import Any

# Maps each clue found in a column to a description of the first row that gives it.
Evidence = Mapping[int, str]
POINT, COMMA = 1, 2  # The clues to a number's decimal mark.

LONGEST_TEXT = 100
_DASHES = ("-", "--", "\N{EN DASH}", "\N{EM DASH}")

# Remove the byte-order mark, the zero-width space and the text direction marks.
_FOLDED: dict[int, int | None] = dict.fromkeys([0xFEFF, 0x200B, 0x200E, 0x200F])
# Convert full-width forms to ASCII. Unicode's NFKC normalisation is not used, because
# it would also turn ten with a superscript two into 102.
_FOLDED |= {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_FOLDED |= {0x2212: ord("-"), 0x2019: ord("'")}


class Style:
    """What is known of how an argument's text is written.

    `vocabulary` is the system that convention names come from. `table` holds the
    call's calendars or schedules, in which keys are looked up. `survey` returns the
    clues found in the argument's column, and `is_part` is true if that column is only
    one batch of a lazy column. For an amount, `comma_elsewhere` returns the name of
    another argument of the call whose text has a decimal comma, if there is one.
    """

    def __init__(
        self,
        *,
        dayfirst: bool | None = None,
        first_year: int | None = None,
        decimal: str | None = None,
        in_32nds: bool = False,
        vocabulary: str | None = None,
        table: Any = None,
        survey: Callable[..., Evidence] | None = None,
        is_part: bool = False,
        comma_elsewhere: Callable[[], str | None] | None = None,
    ) -> None:
        self.dayfirst, self.first_year = dayfirst, first_year
        self.decimal, self.in_32nds, self.vocabulary = decimal, in_32nds, vocabulary
        self.survey, self.is_part = survey, is_part
        self.table, self.comma_elsewhere = table, comma_elsewhere

    def replace(self, **changes: Any) -> Style:
        return Style(**vars(self) | changes)

    def row_showing(self, clues: int) -> str | None:
        """Describe a row that gives one of the clues, or return None if none does."""
        evidence = self.survey() if self.survey else {}
        return next((row for clue, row in evidence.items() if clue & clues), None)

    def why_unsettled(self, one: int, other: int) -> str:
        """Return a clause for an error, saying why other rows leave text ambiguous.

        `one` and `other` are clues that contradict each other.
        """
        if self.is_part:
            return advice(
                ", and the format is never inferred from a lazy column",
                sql=", and SQL never infers the format from other rows",
            )
        if (first := self.row_showing(one)) and (second := self.row_showing(other)):
            return f", and {first} and {second} contradict each other"
        return ""


PLAIN = Style()


class Unreadable(Exception):
    """Raised for invalid text. Its message follows the argument's name and value."""

    def as_error(self, name: str, text: str) -> InputError:
        return InputError(f"{name} {quote(text)} {self}", "#VALUE!")


class Ambiguous(Unreadable):
    def __init__(self, cause: str, where: str = "") -> None:
        super().__init__(f"is ambiguous{where}: {cause}")

    def as_error(self, name: str, text: str) -> InputError:
        error = super().as_error(name, text)
        error._ambiguous = True
        return error


def normalise(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise Unreadable(f"is too long: over {LONGEST_TEXT} characters")
    return " ".join(str.translate(text, _FOLDED).split()).lower()


def is_blank(text: str) -> bool:
    return len(text) <= LONGEST_TEXT and not normalise(text)


def is_dash(text: str) -> bool:
    """Whether the text is only a dash, which funds write for a missing date."""
    return len(text) <= LONGEST_TEXT and normalise(text) in _DASHES


def refuse_early_fraction(text: str, serial: float) -> None:
    """Refuse text such as 15.03 or 45.000, which nobody means as a time in 1900."""
    if 0 <= serial < 61 and (serial % 1 or text[-4:] in (".000", ",000")):
        raise Unreadable(
            "is not a date: as a serial it would be a time early in 1900; write a "
            "date in full, or a serial without a thousands separator"
        )
