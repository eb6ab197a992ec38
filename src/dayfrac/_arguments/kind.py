"""What every kind of argument can do."""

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
    """Codes from `least` up to `limit` are legal, but warn. `cause` says why."""

    def __init__(self, least: float, limit: float, cause: str) -> None:
        self.least, self.limit, self.cause = least, limit, cause

    def holds(self, codes: Any) -> Any:
        """`codes` is one, or a NumPy vector."""
        return (self.least <= codes) & (codes < self.limit)


class Kind:
    """How an argument is read, and how it travels to the core as one float."""

    family = "NUMBER"  # how the core reads it: see _core/engine/kinds.pyx
    choices: Sequence[object] = ()  # all its values, if they are few
    first_number = 0  # that capi and jit give its choices, if they are names
    expected = "a number"
    takes_dates = False
    takes_bools = False
    is_serial = False  # a number is a day, so must never be rounded up to the next
    is_amount = False  # a sum of money, which is often in the thousands
    is_name = False  # a wrong scalar is a mistake in the call, and is not coerced
    coerces_types = True  # a cell of the wrong type is a bad row, and not a bad call
    is_key = False  # it picks from the call's table
    suspicious: tuple[SuspiciousRange, ...] = ()  # two at most
    unusable: Sequence[object] = ()  # choices that the function may have no use for

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        """Return the value as the reference takes it, or MISSING; or raise."""
        raise NotImplementedError

    def check_use(self, value: Any, others: Mapping[str, object]) -> None:
        """Refuse an `unusable` choice. Among `others`, a column is MISSING."""

    def warning_within(self, *suspicious: SuspiciousRange) -> Self:
        self.suspicious = suspicious
        return self

    def suspicious_value(self, name: str, value: object, code: float) -> Message | None:
        """Return the warning for a value, which has that code, if it deserves one."""
        for one in self.suspicious:
            if one.holds(code):
                text = f"{name} {quote(simplify(value))} {one.cause}"
                return Message(text, (name, one.cause))
        return None

    def parse_text(self, text: str, style: Style) -> Any:
        """Return what the text spells, or raise Unreadable."""
        raise NotImplementedError

    def clues_in(self, text: str, style: Style) -> int:
        """Return what the text shows of how its column is written, as bits."""
        return 0

    def verdict(self, ambiguity: int, style: Style) -> bool | None:
        """Settle text that reads two ways. _core/reading/cursor.pyx has the doubts."""
        return None

    def is_surely_invalid(self, text: str) -> bool:
        """Tell at a glance, and in no words, that text would be refused in any style.

        It serves a wrong column under ``errors="coerce"``. If in doubt, it is false.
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
        """Encode what `read` returned, or None for an argument left out."""
        if value is MISSING:
            return nan
        return float(ABSENT) if value is None else self.encode(value)
