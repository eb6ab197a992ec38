"""Excel's two notations for a weekend: a number, or a mask of seven 0s and 1s."""

from dayfrac._arguments.errors import wrong_type, wrong_value
from dayfrac._arguments.kind import MISSING, Kind
from dayfrac._arguments.scalars import is_number, simplify
from dayfrac._arguments.text import PLAIN, Style
from dayfrac._hints import Any

SATURDAY_AND_SUNDAY = "0000011"
_BY_NUMBER = dict(
    zip(
        (*range(1, 8), *range(11, 18)),
        "0000011 1000001 1100000 0110000 0011000 0001100 0000110 "
        "0000001 1000000 0100000 0010000 0001000 0000100 0000010".split(),
        strict=True,
    )
)


def is_off(weekend: str, ordinal: int) -> bool:
    return weekend[(ordinal - 1) % 7] == "1"


class WeekendKind(Kind):
    """Reads a weekend as a mask of seven characters, in which "1" is a day off.

    Its code for the core has a bit set for each business day of the week.
    """

    family = "CHOICE"
    expected = "a number (1 to 7, or 11 to 17), or text of seven 0s and 1s from Monday"
    is_name = True

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        simple: Any = simplify(value)
        if isinstance(simple, str):
            if len(simple) == 7 and not simple.strip("01"):
                return str(simple)
        elif not is_number(simple):
            raise wrong_type(name, value, self.expected)
        elif simple != simple:
            return MISSING
        elif 1 <= simple < 18 and int(simple) in _BY_NUMBER:
            return _BY_NUMBER[int(simple)]
        code = "#VALUE!" if isinstance(simple, str) else "#NUM!"
        raise wrong_value(name, value, self.expected, code)

    def encode(self, value: str) -> float:
        return float(127 - int(value[::-1], 2))

    def decode(self, code: float) -> str:
        return f"{127 - int(code):07b}"[::-1]


WEEKEND = WeekendKind()
