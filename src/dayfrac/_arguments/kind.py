"""What every kind of argument can do."""

from __future__ import annotations

from math import nan

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

MISSING = object()
ABSENT = -1e9  # the code of an optional argument left out; the core has it too


class Kind:
    """How an argument is read, and how it travels to the core as one float."""

    core_name = "number"  # its entry in KINDS, in _core/engine/objects.pyx
    expected = "a number"
    takes_dates = False
    takes_text = False
    takes_bools = False
    is_name = False  # a wrong one is a mistake in the call, and is never coerced

    def read(self, name: str, value: object) -> Any:
        """Return the value as the reference takes it, or MISSING; or raise."""
        raise NotImplementedError

    def encode(self, value: Any) -> float:
        return float(value)

    def decode(self, code: float) -> Any:
        return code

    def code_of(self, value: Any) -> float:
        """Encode what `read` returned, or None for an argument left out."""
        if value is MISSING:
            return nan
        return ABSENT if value is None else self.encode(value)
