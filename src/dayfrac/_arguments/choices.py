"""Arguments that name one of a few things."""

from __future__ import annotations

from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.kind import MISSING, Kind, OptionalTerms
from dayfrac._arguments.scalars import is_number, simplify

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping, Sequence
    from typing import Any

READINGS = ("leap-day", "average", "combined")
_READINGS_EXPLAINED = (
    "'leap-day' (366 days if a 29 February lies in the range, else 365), "
    "'average' (the mean length of the calendar years touched) or "
    "'combined' (that mean, where a year has 366 days only if its 29 February "
    "lies in the range)"
)


class ChoiceKind(Kind):
    """Its code is the choice's position in `choices`."""

    core_name = "choice"
    is_name = True

    def __init__(self, choices: Sequence[object], expected: str) -> None:
        self.choices = tuple(choices)
        self.expected = expected

    def spellings(self) -> dict[str, float]:
        """Return the codes of the commonest spellings, for the core to look up."""
        return {
            str(choice): self.encode(choice)
            for choice in self.choices
            if isinstance(choice, str)
        }

    def choose(self, name: str, value: Any) -> object:
        if value not in self.choices:
            raise InputError(
                f"{name} {quote(value)} must be {self.expected}", "#VALUE!"
            )
        return self.choices[self.choices.index(value)]

    def read(self, name: str, value: object) -> Any:
        simple = simplify(value)
        if not (isinstance(simple, str) or is_number(simple)):
            raise wrong_type(name, value, self.expected)
        return MISSING if simple != simple else self.choose(name, simple)

    def encode(self, value: object) -> float:
        return float(self.choices.index(value))

    def decode(self, code: float) -> object:
        return self.choices[int(code)]


READING = ChoiceKind(READINGS, _READINGS_EXPLAINED)
EPOCH = ChoiceKind((1900, 1904), "1900 or 1904")


def _check_reading(values: Mapping[str, object]) -> None:
    if values["basis"] == 1 and values["reading"] is None:
        raise InputError(
            "reading is required on basis 1, where the draft contradicts itself "
            f"about the length of the year: choose {_READINGS_EXPLAINED}",
            "#VALUE!",
        )


READING_TERMS = OptionalTerms(
    lambda values: ["reading"] if values["basis"] in (0, 2, 3, 4) else [],
    _check_reading,
)
