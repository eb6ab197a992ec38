"""The annotations of the three arguments that a function of calendars has."""

from dayfrac._arguments.hints import Any
from dayfrac._arguments.settings import Setting
from dayfrac._calendars.keys import CalendarKeyKind
from dayfrac._calendars.weekends import WEEKEND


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
