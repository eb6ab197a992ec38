"""What dates and numbers written as text share: tidying, and the two kinds of doubt."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from dayfrac._arguments.advice import advice
from dayfrac._arguments.errors import InputError, quote
from dayfrac._hints import Any

# For each sign that a column's rows show, words that name the first such row.
Evidence = Mapping[int, str]
POINT, COMMA = 1, 2  # the signs of a number's decimal mark

LONGEST_TEXT = 100
_DASHES = ("-", "--", "\N{EN DASH}", "\N{EM DASH}")

# Dropped: the byte-order mark, the zero-width space and the marks of direction.
_FOLDED: dict[int, int | None] = dict.fromkeys([0xFEFF, 0x200B, 0x200E, 0x200F])
# Full-width forms only. Unicode's own folding would make 102 of a ten squared.
_FOLDED |= {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_FOLDED |= {0x2212: ord("-"), 0x2019: ord("'")}


class Style:
    """What is known of how an argument's text is written.

    `vocabulary` is the system whose names for conventions these are, and
    `table` is the call's calendars or schedules, which keys pick from. `survey` returns
    the evidence of the argument's column, and `is_part` says that the column is one
    batch of a lazy one. For an amount, `comma_elsewhere` names another argument of the
    call whose text has a decimal comma, if there is one.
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
        """Name a row of the column that shows one of the signs, if there is one."""
        evidence = self.survey() if self.survey else {}
        return next((row for clue, row in evidence.items() if clue & clues), None)

    def why_unsettled(self, one: int, other: int) -> str:
        """`one` and `other` are signs that contradict each other."""
        if self.is_part:
            return advice(
                ", and a batch of a lazy column settles nothing",
                sql=", and other rows settle nothing in SQL",
            )
        if (first := self.row_showing(one)) and (second := self.row_showing(other)):
            return f", and {first} and {second} contradict each other"
        return ""


PLAIN = Style()


class Unreadable(Exception):
    """Carries the cause, to be put after the argument's name and value."""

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
    """Whether it is how a fund writes a date that is blank."""
    return len(text) <= LONGEST_TEXT and normalise(text) in _DASHES


def refuse_early_fraction(text: str, serial: float) -> None:
    """Refuse 15.03 and 45.000, which nobody writes for a time of day in 1900."""
    if 0 <= serial < 61 and (serial % 1 or text[-4:] in (".000", ",000")):
        raise Unreadable(
            "is not a date: as a serial it would be a moment early in 1900; write a "
            "date in full, and a serial without a thousands mark"
        )
