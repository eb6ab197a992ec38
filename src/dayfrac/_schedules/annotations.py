"""The annotations of `schedules` and `bond`."""

from dayfrac._arguments.advice import advice
from dayfrac._arguments.errors import InputError, quote, wrong_type, wrong_value
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import is_instance, is_number, simplify
from dayfrac._arguments.tables import KeyKind, Table, TableSetting
from dayfrac._arguments.text import is_blank
from dayfrac._hints import Any


class BondKeyKind(KeyKind):
    expected = "text or a whole number"
    # A key of the wrong type raises an error, even with errors="coerce". Otherwise it
    # would match nothing, and every bond would be priced without its schedule.
    coerces_types = False

    def key_of(self, name: str, value: object) -> Any:
        """Return the key in the form in which a table stores it, or MISSING."""
        simple: Any = simplify(value)
        if isinstance(simple, str):
            return MISSING if is_blank(simple) else str.strip(simple[:]) or MISSING
        if not is_number(simple):
            raise wrong_type(name, value, self.expected)
        if simple != simple:
            return MISSING
        if not abs(simple) < 10**300 or int(simple) != simple:
            raise wrong_value(name, value, self.expected)
        if isinstance(simple, float) and abs(simple) >= 2**53:
            raise InputError(
                f"{name} {quote(value)} is too large for a float to hold exactly, so "
                "it may have been rounded; store the keys as integers or text",
                "#VALUE!",
            )
        return int(simple)

    def index_of(self, name: str, value: object, table: Any) -> Any:
        if (key := self.key_of(name, value)) is MISSING:
            return MISSING
        if type(key) not in table.key_types:
            own, theirs = "text", "numbers"
            if isinstance(key, int):
                own, theirs = "a number", "text"
            raise TypeError(
                f"{name} {quote(key)} is {own}, but the keys of schedules are "
                f"{theirs}; convert one or the other"
            )
        if table.adds_keys:
            return table.keys.setdefault(key, len(table.keys))
        return table.keys.get(key, MISSING)


def _read(name: str, value: Any, has_key: bool = False) -> Table | None:
    table = value._table if is_instance(value, "dayfrac.market", "Schedules") else value
    if not (table is None or isinstance(table, Table)):
        expected = advice("a market.Schedules", sql="NULL")
        remedy = advice(
            "; make one with Schedules(date=..., bond=..., ...)",
            sql="; pass the schedules to dayfrac.sql.register",
        )
        raise TypeError(
            f"{name} must be {expected}, not {type(value).__name__}{remedy}"
        )
    has_keys = table is not None and table.keys is not None
    if has_key and not has_keys:
        raise TypeError(
            "bond needs schedules that have keys; pass Schedules(..., bond=...)"
        )
    if has_keys and not has_key:
        raise TypeError(f"{name} has keys, so pass bond= to say which bond each row is")
    return table


ScheduleList: Any = TableSetting(_read, key="bond")
BondKey: Any = BondKeyKind()
