"""What every kind of argument can do."""

from __future__ import annotations

from math import nan

from dayfrac._arguments.text import Style, Unreadable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Mapping
    from typing import Any

MISSING = object()
ABSENT = -1e9  # the code of an optional argument left out; the core has it too


class Kind:
    """How an argument is read, and how it travels to the core as one float."""

    core_name = "number"  # its entry in KINDS, in _core/engine/objects.pyx
    expected = "a number"
    takes_dates = False
    takes_bools = False
    is_name = False  # a wrong scalar is a mistake in the call, and is not coerced
    style = Style()

    def read(self, name: str, value: object) -> Any:
        """Return the value as the reference takes it, or MISSING; or raise."""
        raise NotImplementedError

    def reader(self) -> Any:
        """Return the module that parses this kind's text; importing it takes time."""
        raise NotImplementedError

    def styled(self, **changes: object) -> Kind:
        changed = object.__new__(type(self))
        vars(changed).update(vars(self), style=self.style.but(**changes))
        return changed

    def parse(self, name: str, text: str) -> Any:
        try:
            return self.reader().parse(text, self.style)
        except Unreadable as cause:
            raise cause.as_error(name, text) from None

    def shown_by(self, text: str) -> bool | None:
        """Return the one way that this text can be read, where other text has two."""
        try:
            way: bool | None = self.reader().shown_by(text, self.style)
        except Unreadable:
            return None
        return way

    def encode(self, value: Any) -> float:
        return float(value)

    def decode(self, code: float) -> Any:
        return code

    def code_of(self, value: Any) -> float:
        """Encode what `read` returned, or None for an argument left out."""
        if value is MISSING:
            return nan
        return ABSENT if value is None else self.encode(value)


class OptionalTerms:
    """How the optional arguments depend on a basis or convention.

    Given the values read, `ignored` names those that have no part in the result, and
    `check` raises if one is lacking or out of place.
    """

    def __init__(
        self,
        ignored: Callable[[Mapping[str, Any]], Iterable[str]],
        check: Callable[[Mapping[str, Any]], None],
    ) -> None:
        self.ignored = ignored
        self.check = check
