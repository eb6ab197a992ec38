"""Tables that a call prepares once, and the keys that select an entry for each row.

There are two such tables: calendars, keyed by `calendar`, and schedules, keyed by
`bond`.
"""

from collections.abc import Callable, Mapping

from dayfrac._arguments.kind import Kind
from dayfrac._arguments.settings import Setting
from dayfrac._arguments.text import PLAIN, Style
from dayfrac._hints import Any


class Table:
    """The base class for a call's calendars or schedules.

    `keys` maps each key to the index of its entry. It is None if the table has a single
    entry and no keys.
    """

    keys: dict[Any, int] | None = None
    # A key of one of these types counts as missing if the table lacks it.
    key_types: tuple[type, ...] = ()
    adds_keys = False  # True while the table is built, so that unknown keys are added.
    text_keys: Any = None  # The core's index of text keys, for tables that may be huge.

    def in_core(
        self,
        run: Callable[[Any], Any],
        values: Mapping[str, Any],
        operands: Mapping[str, Any],
    ) -> Any:
        """Call `run` with the core's form of the table, for these scalars and rows."""
        raise NotImplementedError

    def read_all(self) -> None:
        """Read the caller's objects in full now, so that a lazy call need not later."""

    def contents(self) -> bytes:
        """Return bytes that differ for any two tables that give different results."""
        raise NotImplementedError

    def key_at(self, index: int) -> object:
        return next(key for key, at in (self.keys or {}).items() if at == index)


class KeyIndex(int):
    """A key's index. Its own type lets `read` tell it from an integer key."""


class KeyKind(Kind):
    """A key argument. It is read as the index of its entry in the call's table."""

    family = "CHOICE"
    is_name = is_key = True

    def index_of(self, name: str, value: object, table: Table | None) -> Any:
        """Return the key's index or MISSING, or raise if the key is invalid."""
        raise NotImplementedError

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        if isinstance(value, KeyIndex):
            return value
        index = self.index_of(name, value, style.table)
        return KeyIndex(index) if isinstance(index, int) else index

    def decode(self, code: float) -> int:
        return KeyIndex(code)


class TableSetting(Setting):
    """An argument that supplies the call's table.

    `read` takes the argument's name, its value, and whether the call passes the key
    argument, which is named by `key`.
    """

    styles = False

    def __init__(self, read: Callable[..., Table | None], key: str) -> None:
        super().__init__(read)
        self.key = key

    def read_in_place(self, name: str, given: dict[str, Any]) -> dict[str, Any]:
        given[name] = self.read(name, given.get(name), given.get(self.key) is not None)
        return {"table": given[name]}
