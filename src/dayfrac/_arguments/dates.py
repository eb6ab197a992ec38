"""The kinds of argument that are dates."""

from datetime import date

from dayfrac._arguments import grammars
from dayfrac._arguments.advice import advice
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.kind import MISSING, Kind
from dayfrac._arguments.scalars import FarDate, is_number, simplify
from dayfrac._arguments.text import PLAIN, Style, is_dash, normalise
from dayfrac._arguments.warning import Message
from dayfrac._hints import Any

SERIAL_ZERO_ORDINAL = date(1899, 12, 30).toordinal()
UNIX_EPOCH_SERIAL = 25569
FIRST_SHARED_SERIAL = 61  # Excel's calendar matches the real one from 1900-03-01.
SERIAL_LIMIT = 2958466
# These offsets are added to a code to mark a special serial.
EARLY = 3_000_000  # The serial is below 61.
ALMOST_NEXT_DAY = 1 << 30  # The serial is in the last half second of its day.
_HALF_SECOND = 0.5 / 86400


def day_of_serial(serial: float) -> date:
    """Return the day of a serial on the real calendar, which has no 1900-02-29."""
    return date.fromordinal(int(serial) + SERIAL_ZERO_ORDINAL)


def _hint(number: Any) -> str:
    if 1_000_01_01 <= number <= 9999_12_31:
        digits = int(number)
        try:
            day = date(digits // 10000, digits // 100 % 100, digits % 100)
        except ValueError:
            return ""
        return f"; if it is YYYYMMDD for {day}, pass exactly the text '{digits}'"
    for unit, scale in (("s", 1), ("ms", 10**3), ("us", 10**6), ("ns", 10**9)):
        if 10**8 * scale <= number < 10**11 * scale:
            remedy = advice(
                f"pass it as datetime64[{unit}]",
                sql="convert it to a TIMESTAMP",
                command="write its date",
            )
            return f"; if it is a Unix time, {remedy}"
    return ""


def not_a_serial(name: str, value: object, number: Any) -> InputError:
    return InputError(
        f"{name} {quote(value)} is out of range: an Excel serial runs from 0 up to "
        f"but not including {SERIAL_LIMIT}{_hint(number)}"
    )


class DateKind(Kind):
    """A date argument. It is read as a `date`, or as an int for a serial below 61."""

    expected = "a date, an Excel serial or a date as text"
    takes_dates = is_serial = True

    def __init__(self, family: str) -> None:
        self.family = family

    def is_surely_invalid(self, text: str) -> bool:
        return grammars.date_spellings.is_surely_invalid(text)

    def parse_text(self, text: str, style: Style) -> date | float:
        return grammars.date_text.parse(text, style)

    def clues_in(self, text: str, style: Style) -> int:
        return grammars.date_text.clues_in(text, style)

    def verdict(self, ambiguity: int, style: Style) -> bool | None:
        return grammars.date_text.verdict(is_dotted=bool(ambiguity), style=style)

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        if type(value) is date:
            return value
        simple = simplify(value)
        if isinstance(simple, str):
            if is_dash(simple):
                return MISSING
            simple = self.parse(name, simple, style)
        if isinstance(simple, date):
            return simple
        if isinstance(simple, FarDate):
            raise InputError(f"{name} {quote(value)} is outside years 1 to 9999")
        if not is_number(simple):
            raise wrong_type(name, value, self.expected)
        return MISSING if simple != simple else self._read_serial(name, value, simple)

    def _read_serial(self, name: str, value: object, number: Any) -> date | int:
        if self.family == "DAYS360_DATE" and 0 <= number < SERIAL_LIMIT:
            number = float(number) + _HALF_SECOND
        if not 0 <= number < SERIAL_LIMIT:
            raise not_a_serial(name, value, number)
        serial = int(number)
        if serial >= FIRST_SHARED_SERIAL:
            return day_of_serial(serial)
        if self.family in ("DATE", "DATEDIF_DATE"):
            raise InputError(
                f"{name} {quote(value)} is a serial below 61, where Excel's calendar "
                "is not the real one; pass a date if you mean a day before 1900-03-01"
            )
        return serial

    def suspicious_value(self, name: str, value: object, code: float) -> Message | None:
        if (warning := super().suspicious_value(name, value, code)) is None:
            return None
        # Warn only about a serial. A date written out in those years is intentional.
        simple = simplify(value)
        if isinstance(simple, str):
            return (
                warning
                if grammars.date_spellings.is_serial(normalise(simple))
                else None
            )
        return warning if is_number(simple) else None

    def encode(self, value: date | int) -> float:
        if isinstance(value, date):
            return float(value.toordinal() - SERIAL_ZERO_ORDINAL)
        return float(EARLY + value)

    def decode(self, code: float) -> date | int:
        if code >= EARLY:
            return int(code) - EARLY
        return day_of_serial(code)


class AlmostNextDay(date):
    """A date that was given as a serial in the last half second of the day."""


class DatedifDateKind(DateKind):
    """A date argument of DATEDIF.

    DATEDIF treats a serial in the last half second of a day as that day when it counts
    days, but as the next day when it counts months or years.
    """

    def __init__(self) -> None:
        super().__init__("DATEDIF_DATE")

    def _read_serial(self, name: str, value: object, number: Any) -> date | int:
        day = super()._read_serial(name, value, number)
        if int(float(number) + _HALF_SECOND) == int(number):
            return day
        return self.decode(self.encode(day) + ALMOST_NEXT_DAY)

    def encode(self, value: date | int) -> float:
        return super().encode(value) + ALMOST_NEXT_DAY * isinstance(
            value, AlmostNextDay
        )

    def decode(self, code: float) -> date | int:
        if code < ALMOST_NEXT_DAY:
            return super().decode(code)
        return AlmostNextDay.fromordinal(
            int(code) - ALMOST_NEXT_DAY + SERIAL_ZERO_ORDINAL
        )
