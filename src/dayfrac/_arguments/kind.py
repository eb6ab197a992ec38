"""What every kind of argument can do."""

from __future__ import annotations

from math import nan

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
    takes_text = False
    takes_bools = False
    is_name = False  # a wrong scalar is a mistake in the call, and is not coerced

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
