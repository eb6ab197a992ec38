"""What dates and numbers written as text share: tidying, and the two kinds of doubt."""

from __future__ import annotations

from dayfrac._arguments.errors import InputError, quote

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Set

LONGEST_TEXT = 100
# Added to the way of a row that is itself refused: it can contradict, but not settle.
WEAK = 2

# Dropped: the byte-order mark, the zero-width space and the marks of direction.
_PLAIN: dict[int, int | None] = dict.fromkeys([0xFEFF, 0x200B, 0x200E, 0x200F])
# Full-width forms only. Unicode's own folding would make 102 of a ten squared.
_PLAIN |= {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_PLAIN |= {0x2212: ord("-"), 0x2019: ord("'")}


class Style:
    """What is known of how an argument's text is written.

    Some text reads two ways, called True and False: day first or month first, and
    a decimal point or a decimal comma.
    """

    dayfirst: bool | None = None
    first_year: int | None = None
    vocabulary: str | None = None  # the system whose names for conventions these are
    # Returns the ways that the rows of the argument's column can only be read.
    survey: Callable[[], Set[int]] | None = None
    is_part = False  # those rows are one batch of a lazy column
    guess: tuple[bool, int] | None = None  # a way and a first year, to count losses
    order_names = ("dayfirst=False", "dayfirst=True")
    order_remedy = (
        "convert it with dayfrac.to_serial(..., dayfirst=True) or dayfirst=False"
    )
    century_remedy = (
        "convert it with dayfrac.to_serial(..., first_year=1990), for 1990 to 2089"
    )

    def but(self, **changes: object) -> Style:
        changed = Style()
        vars(changed).update(vars(self), **changes)
        return changed

    def way(self, usual: bool | None = None) -> bool | None:
        """Return how to read text that reads both ways, if anything settles it."""
        shown = self.survey() if self.survey else frozenset()
        if usual is not None and shown <= {usual}:
            return usual
        for way in (True, False) if not self.is_part else ():
            if way in shown and shown <= {way, way + WEAK}:
                return way
        return self.guess[0] if self.guess else None

    def why_unsettled(self) -> str:
        if self.is_part:
            return ", and a batch of a lazy column settles nothing"
        if self.survey and len({way % WEAK for way in self.survey()}) > 1:
            return ", and the other rows contradict each other"
        return ""


class Unreadable(Exception):
    """Carries the cause, to be put after the argument's name and value."""

    def as_error(self, name: str, text: str) -> InputError:
        return InputError(f"{name} {quote(text)} {self}", "#VALUE!")


class Ambiguous(Unreadable):
    def as_error(self, name: str, text: str) -> InputError:
        error = InputError(f"{name} {quote(text)} is ambiguous: {self}", "#VALUE!")
        vars(error)["_ambiguous"] = True
        return error


def is_ambiguity(error: Exception) -> bool:
    return "_ambiguous" in vars(error)


def tidy(text: str) -> str:
    if len(text) > LONGEST_TEXT:
        raise Unreadable(f"is too long: over {LONGEST_TEXT} characters")
    return " ".join(str.translate(text, _PLAIN).split()).lower()


def is_blank(text: str) -> bool:
    return len(text) <= LONGEST_TEXT and not tidy(text)
