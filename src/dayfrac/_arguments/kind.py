"""What every kind of argument can do."""

from __future__ import annotations

from math import nan

from dayfrac._arguments.text import Style, Unreadable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

MISSING = object()
ABSENT = -1_000_000_000  # the code of an optional argument that is left out


class Kind:
    """How an argument is read, and how it travels to the core as one float."""

    family = "NUMBER"  # how the core reads it: see _core/engine/kinds.pyx
    choices: Sequence[object] = ()  # all its values, if they are few
    spellings: dict[object, float] | None = None  # codes for the core to look up
    expected = "a number"
    takes_dates = False
    takes_bools = False
    is_name = False  # a wrong scalar is a mistake in the call, and is not coerced
    style = Style()

    def read(self, name: str, value: object) -> Any:
        """Return the value as the reference takes it, or MISSING; or raise."""
        raise NotImplementedError

    def parse_text(self, text: str) -> Any:
        """Return what the text spells, or raise Unreadable."""
        raise NotImplementedError

    def signs_in(self, text: str) -> int:
        """Return what the text shows of how its column is written, as bits."""
        return 0

    def styled(self, **changes: object) -> Kind:
        changed = object.__new__(type(self))
        vars(changed).update(vars(self), style=self.style.but(**changes))
        return changed

    def parse(self, name: str, text: str) -> Any:
        try:
            return self.parse_text(text)
        except Unreadable as cause:
            if self.choices:
                cause.args = (f"{cause}; it must be {self.expected}",)
            raise cause.as_error(name, text) from None

    def signs_of(self, text: str) -> int:
        try:
            return self.signs_in(text)
        except Unreadable:
            return 0

    def encode(self, value: Any) -> float:
        return float(value)

    def decode(self, code: float) -> Any:
        return code

    def code_of(self, value: Any) -> float:
        """Encode what `read` returned, or None for an argument left out."""
        if value is MISSING:
            return nan
        return float(ABSENT) if value is None else self.encode(value)
