"""Arguments that name one of a few things."""

from collections.abc import Sequence

from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.hints import Any
from dayfrac._arguments.kind import MISSING, Kind
from dayfrac._arguments.scalars import is_number, simplify
from dayfrac._arguments.terms import OptionalTerms
from dayfrac._arguments.text import LONGEST_TEXT, PLAIN, Style

READINGS = ("leap-day", "average", "combined")
_READINGS_EXPLAINED = (
    "'leap-day' (366 days if a 29 February lies in the range, else 365), "
    "'average' (the mean length of the calendar years touched) or "
    "'combined' (that mean, where a year has 366 days only if its 29 February "
    "lies in the range)"
)


_PUNCTUATION = str.maketrans("()-_./", "      ")
_ROLLS = {
    spelling: place
    for place, spellings in enumerate(
        [
            "FOLLOWING F",
            "MODIFIEDFOLLOWING MODFOLLOWING MF",
            "PRECEDING P",
            "MODIFIEDPRECEDING MODPRECEDING MP",
            "UNADJUSTED NONE",
        ]
    )
    for spelling in spellings.split()
}


class ChoiceKind(Kind):
    """Its code is the choice's position in `choices`."""

    family = "CHOICE"
    is_name = True
    first_number = 100  # so that none is a basis too

    def __init__(self, choices: Sequence[object], expected: str) -> None:
        self.choices = tuple(choices)
        self.expected = expected

    def choose(self, name: str, value: Any, style: Style) -> object:
        if value not in self.choices:
            raise InputError(
                f"{name} {quote(value)} must be {self.expected}", "#VALUE!"
            )
        return self.choices[self.choices.index(value)]

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        simple = simplify(value)
        if not (isinstance(simple, str) or is_number(simple)):
            raise wrong_type(name, value, self.expected)
        return MISSING if simple != simple else self.choose(name, simple, style)

    def encode(self, value: object) -> float:
        return float(self.choices.index(value))

    def decode(self, code: float) -> object:
        return self.choices[int(code)]


class UnitKind(ChoiceKind):
    def __init__(self) -> None:
        units = ("d", "m", "y", "ym", "md", "yd")
        super().__init__(units, "'d', 'm', 'y', 'ym', 'md' or 'yd'")

    def choose(self, name: str, value: Any, style: Style) -> object:
        if (unit := str(value).strip().lower()) not in self.choices:
            raise InputError(f"{name} {quote(value)} must be {self.expected}")
        return unit


READING = ChoiceKind(READINGS, _READINGS_EXPLAINED)
READING_TERMS = OptionalTerms(
    ("reading",),
    "basis",
    needs={1: ["reading"]},
    lacking="reading is required on basis 1, where the draft contradicts itself "
    f"about the length of the year: choose {_READINGS_EXPLAINED}",
)


class RollKind(ChoiceKind):
    """How a date is moved to a working day."""

    def __init__(self) -> None:
        rules = ("Following", "Modified Following", "Preceding", "Modified Preceding")
        listed = ", ".join(map(repr, rules))
        super().__init__((*rules, "Unadjusted"), f"{listed} or 'Unadjusted'")

    def choose(self, name: str, value: Any, style: Style) -> object:
        if not isinstance(value, str):
            raise wrong_type(name, value, self.expected)
        key = "".join(value[:LONGEST_TEXT].upper().translate(_PUNCTUATION).split())
        if key not in _ROLLS:
            raise InputError(
                f"{name} {quote(value)} must be {self.expected}", "#VALUE!"
            )
        return self.choices[_ROLLS[key]]


class MethodKind(ChoiceKind):
    """Which part of the time to a payment earns simple interest."""

    first_number = 200  # so that none is a convention too

    def __init__(self) -> None:
        methods = ("compound", "street", "treasury", "money market")
        listed = ", ".join(map(repr, methods[:-1]))
        super().__init__(methods, f"{listed} or {methods[-1]!r}")

    def choose(self, name: str, value: Any, style: Style) -> object:
        if not isinstance(value, str):
            raise wrong_type(name, value, self.expected)
        method = " ".join(value[:LONGEST_TEXT].lower().translate(_PUNCTUATION).split())
        return super().choose(name, method if method in self.choices else value, style)


METHOD = MethodKind()
