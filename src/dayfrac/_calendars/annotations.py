"""The annotations of the `holidays`, `calendar` and `weekend` arguments."""

from dayfrac._arguments.advice import advice
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import simplify
from dayfrac._arguments.tables import KeyKind, Table, TableSetting
from dayfrac._calendars.weekends import WEEKEND
from dayfrac._hints import Any

_MAX_LISTED = 12


class CalendarKeyKind(KeyKind):
    """Picks one of the calendars in `holidays`."""

    expected = "a key of holidays"
    takes_bools = True

    def index_of(self, name: str, value: object, table: Table | None) -> Any:
        key, indices = simplify(value), table.keys if table else None
        try:
            index = None if indices is None else indices.get(key)
        except TypeError:
            raise wrong_type(name, value, self.expected) from None
        if index is not None:
            return index
        if isinstance(key, float) and key != key:
            return MISSING
        if indices is None:
            raise TypeError(
                f"{name} needs holidays to be a mapping of calendars, because {name} "
                "is a key into it; pass a single calendar as holidays instead"
            )
        mapping = advice("holidays", sql="the registered calendars")
        listed = ", ".join(map(quote, list(indices)[:_MAX_LISTED])) or "none"
        raise InputError(
            f"{name} {quote(key)} is not a key of {mapping}, which has {listed}"
            f"{', ...' * (len(indices) > _MAX_LISTED)}",
            "#VALUE!",
        )


def _read(name: str, value: object, has_keys: bool = False) -> Table | None:
    if value is None:
        return None
    # Imported late, to keep `import dayfrac` quick.
    from dayfrac._calendars.argument import Holidays

    return value if isinstance(value, Holidays) else Holidays(name, value, has_keys)


HolidayList: Any = TableSetting(_read, key="calendar")
CalendarKey: Any = CalendarKeyKind()
Weekend: Any = WEEKEND
