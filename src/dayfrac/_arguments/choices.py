"""Arguments whose value is one of a few fixed choices."""

from collections.abc import Mapping, Sequence

from dayfrac._arguments.errors import wrong_type, wrong_value
from dayfrac._arguments.kind import MISSING, Kind
from dayfrac._arguments.scalars import is_number, simplify
from dayfrac._arguments.terms import OptionalTerms
from dayfrac._arguments.text import LONGEST_TEXT, PLAIN, Style
from dayfrac._hints import Any

_PUNCTUATION = str.maketrans("", "", "()-_./")


class ChoiceKind(Kind):
    """An argument that must be one of `choices`. Its code is the choice's index."""

    family = "CHOICE"
    is_name = True

    def __init__(
        self, choices: Sequence[object], expected: str = "", first_number: int = 0
    ) -> None:
        *others, last = self.choices = tuple(choices)
        self.expected = expected or f"{', '.join(map(repr, others))} or {last!r}"
        self.first_number = first_number

    def choose(self, name: str, value: Any, style: Style) -> object:
        if value not in self.choices:
            raise wrong_value(name, value, self.expected)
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
    def choose(self, name: str, value: Any, style: Style) -> object:
        if (unit := str(value).strip().lower()) not in self.choices:
            raise wrong_value(name, value, self.expected, "#NUM!")
        return unit


def _key(text: str) -> str:
    return "".join(text[:LONGEST_TEXT].upper().translate(_PUNCTUATION).split())


class PhraseKind(ChoiceKind):
    """A choice of phrases, matched without regard to case, spaces or punctuation.

    `short` maps each phrase to its abbreviations, which are separated by spaces.
    """

    def __init__(self, short: Mapping[str, str], first_number: int = 0) -> None:
        super().__init__(list(short), first_number=first_number)
        self.by_key = {
            key: phrase
            for phrase in short
            for key in (_key(phrase), *short[phrase].split())
        }

    def choose(self, name: str, value: Any, style: Style) -> object:
        if not isinstance(value, str):
            raise wrong_type(name, value, self.expected)
        return super().choose(name, self.by_key.get(_key(value), value), style)


ROLL = PhraseKind(
    {
        "Following": "F",
        "Modified Following": "MODFOLLOWING MF",
        "Preceding": "P",
        "Modified Preceding": "MODPRECEDING MP",
        "Unadjusted": "NONE",
    }
)
_METHODS = ("compound", "street", "treasury", "money market", "bill")
# Methods are numbered from 200, so that none has the same number as a convention.
METHOD = PhraseKind(dict.fromkeys(_METHODS, ""), first_number=200)
WORKOUT = PhraseKind(dict.fromkeys(("worst", "maturity", "next call"), ""))
READINGS = ("leap-day", "average", "combined")
READING = ChoiceKind(
    READINGS,
    "'leap-day' (366 days if a 29 February lies in the range, else 365), "
    "'average' (the mean length of the calendar years touched) or "
    "'combined' (that mean, where a year has 366 days only if its 29 February "
    "lies in the range)",
)
READING_TERMS = OptionalTerms(
    ("reading",),
    "basis",
    needs={1: ["reading"]},
    lacking="reading is required on basis 1, where the draft contradicts itself "
    f"about the length of the year: choose {READING.expected}",
)
