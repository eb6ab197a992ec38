"""A table that a call prepares once, and the key by which each row picks its part.

There are two uses: calendars, picked by `calendar`, and schedules, picked by `bond`.
"""

from collections.abc import Callable, Mapping

from dayfrac._arguments.kind import Kind
from dayfrac._arguments.settings import Setting
from dayfrac._arguments.text import PLAIN, Style
from dayfrac._hints import Any


class Table:
    """`keys` gives the place of each part, or is None if there is only one part."""

    keys: dict[Any, int] | None = None
    # A key of one of these types counts as missing if the table lacks it.
    key_types: tuple[type, ...] = ()
    adds_keys = False  # while the table is being made, such a key is added instead
    text_keys: Any = None  # the core's index of them, if the table may have very many

    def in_core(
        self,
        run: Callable[[Any], Any],
        values: Mapping[str, Any],
        operands: Mapping[str, Any],
    ) -> Any:
        """Call `run` with the core's form of the table, for these scalars and rows."""
        raise NotImplementedError

    def read_all(self) -> None:
        """Let go of the caller's objects, for work that is done later or elsewhere."""

    def contents(self) -> bytes:
        """Return bytes that differ wherever two tables would give different results."""
        raise NotImplementedError

    def key_at(self, index: int) -> object:
        return next(key for key, at in (self.keys or {}).items() if at == index)


class KeyIndex(int):
    """A key that has been read, and so is not to be looked up again."""


class KeyKind(Kind):
    """Reads a key to the place of its part in the call's table."""

    family = "CHOICE"
    is_name = is_key = True

    def index_of(self, name: str, value: object, table: Table | None) -> Any:
        """Return the place or MISSING, or raise."""
        raise NotImplementedError

    def read(self, name: str, value: object, style: Style = PLAIN) -> Any:
        if isinstance(value, KeyIndex):
            return value
        index = self.index_of(name, value, style.table)
        return KeyIndex(index) if isinstance(index, int) else index

    def decode(self, code: float) -> int:
        return KeyIndex(code)


class TableSetting(Setting):
    """`read` takes a name, a value, and whether the call has a key."""

    styles = False

    def __init__(self, read: Callable[..., Table | None], key: str) -> None:
        super().__init__(read)
        self.key = key

    def read_in_place(self, name: str, given: dict[str, Any]) -> dict[str, Any]:
        given[name] = self.read(name, given.get(name), given.get(self.key) is not None)
        return {"table": given[name]}
