"""The calendars of the `holidays` package, which fill a year only when asked."""

from __future__ import annotations

import io
import pickle
import sys
import warnings
from copy import deepcopy
from datetime import MAXYEAR, MINYEAR, date
from functools import lru_cache
from inspect import isfunction
from typing import Any, NamedTuple

from dayfrac._arguments.errors import require_version
from dayfrac._arguments.scalars import is_instance

_TRUSTED = {"holidays", "builtins", "collections", "copyreg", "datetime", "enum"}


class Filled(NamedTuple):
    days: frozenset[date]
    failures: tuple[tuple[int, str], ...]  # each year that it cannot fill, and why


def is_lazy(value: Any) -> bool:
    if not is_instance(value, "holidays", "HolidayBase"):
        return False
    require_version("holidays", sys.modules["holidays"].__version__, "0.60")
    return bool(value.expand)


def _fill(calendar: Any) -> Filled:
    if is_instance(calendar, "holidays", "HolidaySum"):
        # Asked for a year, a sum merges all the earlier ones again.
        parts = [_fill(part) for part in calendar.holidays]
        later = {d for part in parts for d in part.days if d.year not in calendar.years}
        failures = {year: why for part in parts for year, why in part.failures}
        return Filled(frozenset(calendar) | later, tuple(sorted(failures.items())))
    calendar.expand, failures = True, {}
    # Nobody has asked about most years, so they must neither warn nor raise yet.
    with warnings.catch_warnings(action="ignore"):
        for year in range(MINYEAR, MAXYEAR + 1):
            try:
                calendar.get(date(year, 1, 1))
            except Exception as error:
                failures[year] = f"{type(error).__name__}: {error}"
    return Filled(frozenset(calendar), tuple(failures.items()))


def _is_trusted(code: Any) -> bool:
    return str(code.__module__).partition(".")[0] in _TRUSTED


class _Snapshot(pickle.Pickler):
    """Pickles a calendar of the package's own, and notes the code that it will run."""

    def __init__(self, calendar: Any) -> None:
        self.code: list[object] = []
        file = io.BytesIO()
        super().__init__(file)
        self.dump(calendar)
        # The code is held, so that no id is used again while this is a key.
        self.key = file.getvalue(), tuple(map(id, self.code))

    def reducer_override(self, value: object) -> Any:
        # A pickle has only the name of a class or function, and anyone else's may read
        # a file or a global, which can change unseen.
        if isinstance(value, type) or callable(value):
            for one in getattr(value, "__mro__", [value]):
                if not _is_trusted(one):
                    raise pickle.PicklingError
                members = list(vars(one).values()) if isinstance(one, type) else []
                if not all(map(_is_trusted, filter(isfunction, members))):
                    raise pickle.PicklingError  # it has been patched
                self.code += [one, *members]
        return NotImplemented

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Snapshot) and self.key == other.key


@lru_cache(maxsize=16)
def _fill_snapshot(snapshot: _Snapshot) -> Filled:
    return _fill(pickle.loads(snapshot.key[0]))


def filled(calendar: Any) -> Filled:
    """Return the holidays of every year, from a copy of the calendar."""
    try:
        snapshot = _Snapshot(calendar)
    except (pickle.PicklingError, AttributeError, TypeError):
        return _fill(deepcopy(calendar))
    return _fill_snapshot(snapshot)
