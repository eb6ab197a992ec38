"""The base class for every kind of argument."""

from collections.abc import Mapping, Sequence
from math import nan

from dayfrac._arguments.errors import quote
from dayfrac._arguments.scalars import simplify
from dayfrac._arguments.text import PLAIN, Style, Unreadable
from dayfrac._arguments.warning import Message
from dayfrac._hints import Any, Self

MISSING = object()
ABSENT = -1_000_000_000  # the code of an optional argument that is left out


class SuspiciousRange:
    """A range of codes that are valid, but that give a warning.

    It includes `least` and excludes `limit`. `cause` is the warning's explanation.
    """

    def __init__(self, least: float, limit: float, cause: str) -> None:
        self.least, self.limit, self.cause = least, limit, cause

    def holds(self, codes: Any) -> Any:
        """Whether a code, or each code in a NumPy vector, is in the range."""
        return (self.least <= codes) & (codes < self.limit)


class Kind:
    """Defines how an argument is read, and how it is encoded as a float for the core.

    That float is called the argument's code.
    """

    family = "NUMBER"  # Selects how the core reads it: see _core/engine/kinds.pyx.
    choices: Sequence[object] = ()  # All the valid values, if there are only a few.
    first_number = 0  # If the choices are names, capi and jit number them from this.
    expected = "a number"
    takes_dates = False
    takes_bools = False
    is_serial = False  # A number is a day, so it must never round up to the next day.
    is_amount = False  # It is a sum of money, which is often in the thousands.
    is_name = False  # An invalid scalar is a mistake in the call, so is never coerced.
    coerces_types = True  # A cell of the wrong type is a bad row, not a bad call.
    is_key = False  # It selects an entry in the call's table.
    suspicious: tuple[SuspiciousRange, ...] = ()  # There may be at most two.
    unusable: Sequence[object] = ()  # Valid choices that `check_use` may refuse.

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        """Validate a value, and return it in the reference's form, or as MISSING."""
        raise NotImplementedError

    def check_use(self, value: Any, others: Mapping[str, object]) -> None:
        """Raise if the value is an `unusable` choice, given the other arguments.

        `others` holds those arguments, with MISSING for any that is a column.
        """

    def warning_within(self, *suspicious: SuspiciousRange) -> Self:
        self.suspicious = suspicious
        return self

    def suspicious_value(self, name: str, value: object, code: float) -> Message | None:
        """Return a warning if the value's code is in a suspicious range, else None."""
        for one in self.suspicious:
            if one.holds(code):
                text = f"{name} {quote(simplify(value))} {one.cause}"
                return Message(text, (name, one.cause))
        return None

    def parse_text(self, text: str, style: Style) -> Any:
        """Return the value that the text represents, or raise Unreadable."""
        raise NotImplementedError

    def clues_in(self, text: str, style: Style) -> int:
        """Return a bit mask of the clues that the text gives to its column's format."""
        return 0

    def verdict(self, ambiguity: int, style: Style) -> bool | None:
        """Answer a yes-or-no question about ambiguous text, or return None if unknown.

        `ambiguity` is the question's index, as listed in _core/reading/cursor.pyx.
        """
        return None

    def is_surely_invalid(self, text: str) -> bool:
        """Check cheaply, building no message, whether text is invalid in every style.

        This saves time when the wrong column is passed with ``errors="coerce"``. It
        returns False unless it is certain.
        """
        return False

    def parse(self, name: str, text: str, style: Style) -> Any:
        try:
            return self.parse_text(text, style)
        except Unreadable as cause:
            if self.choices:
                cause.args = (f"{cause}; it must be {self.expected}",)
            raise cause.as_error(name, text) from None

    def encode(self, value: Any) -> float:
        return float(value)

    def decode(self, code: float) -> Any:
        return code

    def code_of(self, value: Any) -> float:
        """Return the code for a result of `read`, or for None (an omitted argument)."""
        if value is MISSING:
            return nan
        return float(ABSENT) if value is None else self.encode(value)
