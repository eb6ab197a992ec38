"""The annotations of the three arguments that a function of calendars has."""

from dayfrac._arguments.advice import advice
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.kind import MISSING, Kind
from dayfrac._arguments.scalars import simplify
from dayfrac._arguments.settings import Setting
from dayfrac._arguments.text import PLAIN, Style
from dayfrac._calendars.weekends import WEEKEND
from dayfrac._hints import Any

_MOST_LISTED = 12


class _Place(int):
    """A key that has been read, and so is not to be looked up again."""


class CalendarKeyKind(Kind):
    """Picks one of the calendars in `holidays`, and reads to its place there."""

    family = "CHOICE"
    expected = "a key of holidays"
    is_name = takes_bools = True

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        if isinstance(value, _Place):
            return value
        key, places = simplify(value), style.calendar_keys
        try:
            place = None if places is None else places.get(key)
        except TypeError:
            raise wrong_type(name, value, self.expected) from None
        if place is not None:
            return _Place(place)
        if isinstance(key, float) and key != key:
            return MISSING
        if places is None:
            raise TypeError(
                f"{name} needs holidays to be a mapping of calendars, of which "
                f"{quote(value)} would be a key; pass a single calendar as holidays"
            )
        mapping = advice("holidays", sql="the registered calendars")
        listed = ", ".join(map(quote, list(places)[:_MOST_LISTED])) or "none"
        raise InputError(
            f"{name} {quote(key)} is not a key of {mapping}, which has {listed}"
            f"{', ...' * (len(places) > _MOST_LISTED)}",
            "#VALUE!",
        )

    def decode(self, code: float) -> int:
        return _Place(code)


def _read(name: str, value: object, has_keys: bool = False) -> Any:
    from dayfrac._calendars.argument import Holidays  # too slow for every import

    return value if isinstance(value, Holidays) else Holidays(name, value, has_keys)


class _HolidaysSetting(Setting):
    styles = False

    def settle(self, name: str, given: dict[str, Any]) -> dict[str, Any]:
        given[name] = _read(name, given[name], given["calendar"] is not None)
        return {"calendar_keys": given[name].keys}


HolidayList: Any = _HolidaysSetting(_read)
CalendarKey: Any = CalendarKeyKind()
Weekend: Any = WEEKEND
