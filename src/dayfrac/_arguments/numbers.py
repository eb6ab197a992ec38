"""The kinds of argument that are numbers, such as amounts, bases and frequencies."""

from enum import IntEnum
from math import inf, isfinite, nan

from dayfrac._arguments import grammars
from dayfrac._arguments.advice import function
from dayfrac._arguments.errors import InputError, wrong_type, wrong_value
from dayfrac._arguments.kind import MISSING, Kind
from dayfrac._arguments.scalars import is_number, simplify
from dayfrac._arguments.text import (
    PLAIN,
    Ambiguous,
    Style,
    is_blank,
    normalise,
    refuse_early_fraction,
)
from dayfrac._hints import Any

_TWO_MEANINGS = {
    **dict.fromkeys(
        ["biannual", "biannually", "biyearly"], "twice a year, or every two years"
    ),
    "bimonthly": "every two months, or twice a month",
}
_FREQUENCIES = {
    word: frequency
    for frequency, words in {
        1: "annual annually yearly 1y 12m",
        2: "semiannual semiannually sa halfyearly 6m",
        3: "4m",
        4: "quarterly 3m",
        6: "2m",
        12: "monthly 1m",
    }.items()
    for word in words.split()
}
_NEAREST_BASES = {"30360": "0 or 4", "30360US": "0", "ACTACT": "1", "ACT360": "2"}
_NEAREST_BASES |= {"ACT365": "3", "ACT365F": "3", "30E360": "4"}
_SPACING = str.maketrans("", "", " -_/")


class Basis(IntEnum):
    """Excel's day-count bases, numbered as in Excel."""

    __module__ = "dayfrac"

    US_30_360 = 0
    ACT_ACT = 1
    ACT_360 = 2
    ACT_365 = 3
    EU_30_360 = 4


class NumberKind(Kind):
    permitted = "a finite number"
    is_quote = False  # True for a rate, yield or price, which is seldom over 1,000.

    def parse_text(self, text: str, style: Style) -> Any:
        return grammars.number_text.parse(text, style, self.is_quote)

    def clues_in(self, text: str, style: Style) -> int:
        return grammars.number_text.clues_in(text)

    def verdict(self, ambiguity: int, style: Style) -> bool | None:
        mark = list(grammars.number_text.GROUPS)[ambiguity]
        return grammars.number_text.verdict(mark, style, self.is_quote)

    def accepts(self, number: float) -> bool:
        return isfinite(number)

    def is_surely_invalid(self, text: str) -> bool:
        return not self.choices and text[:1].isalpha()

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        simple: Any = simplify(value)
        if isinstance(simple, str):
            simple = nan if is_blank(simple) else self.parse(name, simple, style)
        if not (is_number(simple) or (self.takes_bools and isinstance(simple, bool))):
            raise wrong_type(name, value, self.expected)
        try:
            number = float(simple)
        except OverflowError:
            number = inf
        if number != number:
            return MISSING
        if not self.accepts(number):
            raise wrong_value(name, value, self.permitted + self.hint(number), "#NUM!")
        return self.decode(number)

    def hint(self, number: float) -> str:
        return ""


class QuoteKind(NumberKind):
    is_quote = True


class AmountKind(NumberKind):
    is_amount = True


class QuoteOrAmountKind(QuoteKind):
    is_amount = True


class SerialKind(NumberKind):
    is_serial = True

    def parse_text(self, text: str, style: Style) -> Any:
        serial = super().parse_text(text, style)
        refuse_early_fraction(normalise(text), serial)
        return serial

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        number = super().read(name, value, style)
        simple: Any = simplify(value)
        # A Decimal just short of the next day must not be rounded up to it.
        if is_number(simple) and number is not MISSING and 1 <= simple < int(number):
            return number - 1
        return number


class FlagKind(NumberKind):
    family = "FLAG"
    choices = (False, True)
    expected = permitted = "True, False or a finite number"
    takes_bools = True

    def parse(self, name: str, text: str, style: Style) -> Any:
        truth = {"true": True, "false": False}.get(text.strip().lower())
        return super().parse(name, text, style) if truth is None else truth

    def decode(self, code: float) -> bool:
        return code != 0


class WholeKind(NumberKind):
    """An argument that is one of a few whole numbers.

    In the family "WHOLE", any fraction is dropped first, as it is in Excel.
    """

    def __init__(self, family: str, *values: int) -> None:
        self.family = family
        self.choices = values
        self.permitted = f"{', '.join(map(str, values[:-1]))} or {values[-1]}"
        self.expected = f"a number ({self.permitted})"

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        if type(value) is int and value in self.choices:
            return value
        return super().read(name, value, style)

    def accepts(self, number: float) -> bool:
        return (number // 1 if self.family == "WHOLE" else number) in self.choices

    def decode(self, code: float) -> int:
        return int(code)


class BasisKind(WholeKind):
    def parse(self, name: str, text: str, style: Style) -> Any:
        try:
            return super().parse(name, text, style)
        except InputError as error:
            key = text[:20].upper().replace("ACTUAL", "ACT").translate(_SPACING)
            nearest = _NEAREST_BASES.get(key)
            hint = f"; Excel's nearest is basis {nearest}" if nearest else ""
            if key.startswith(("ACT", "30E", "30U", "30360")):
                hint += (
                    f"; {function('market.year_fraction')} takes a day count by name"
                )
            error.args = (f"{error}{hint}",)
            raise


class FrequencyKind(WholeKind):
    def parse_text(self, text: str, style: Style) -> Any:
        word = normalise(text)
        if word[:1].isalpha():
            word = word.translate(_SPACING)
        else:
            # In a tenor such as "6 M", remove only the space before the unit, so that
            # "-6M" and "1 2M" stay invalid.
            word = word[:-1].rstrip() + word[-1:]
        if word in _TWO_MEANINGS:
            raise Ambiguous(f"it may mean {_TWO_MEANINGS[word]}")
        return _FREQUENCIES.get(word) or super().parse_text(text, style)

    def hint(self, number: float) -> str:
        if number == 100:
            return "; if it is a redemption, check the order of the arguments"
        if number not in (3, 6, 12):
            return ""
        listed = f"{function('dayfrac.market.accrued')} or {function('market.price')}"
        return f"; for other frequencies, use the market's functions, such as {listed}"
