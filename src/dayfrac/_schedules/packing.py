"""Packs validated rows into a `ScheduleTable`.

This is separate from table.py because it needs NumPy, and reading a table does not.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dayfrac._arguments.dates import UNIX_EPOCH_SERIAL
from dayfrac._arguments.errors import InputError, in_row, quote
from dayfrac._arguments.scalars import LAST_ORDINAL
from dayfrac._schedules.table import COLUMNS, NO_NOTICE, ScheduleTable

Array = NDArray[Any]

# The same layout as `_ENTRY` in table.py.
_ENTRY = np.dtype([("date", "<i4"), ("notice", "<i4"), ("value", "<f8")])
_DAY_BITS = 23  # Enough for the days of 9,999 years on either side of 1970.


def _repeated(
    names: tuple[Any, ...] | None, rows: Mapping[str, Array], column: str, pair: Array
) -> Exception:
    first, row = sorted(pair.tolist())
    whose = "" if names is None else f" of bond {quote(names[int(rows['bond'][row])])}"
    cause = f"{column}{whose} on {rows['date'][row]} is listed in row {first} too"
    return in_row(InputError(cause, "#VALUE!"), row)


def packed(names: tuple[Any, ...] | None, rows: Mapping[str, Array]) -> ScheduleTable:
    """Sort the values by bond, column and date, so that each list is contiguous."""
    having = [np.flatnonzero(~np.isnan(rows[name])) for name in COLUMNS]
    row = np.concatenate(having)
    column = np.repeat(range(len(COLUMNS)), list(map(len, having)))
    lists = len(COLUMNS) * rows["bond"][row].astype(np.int64) + column
    days = rows["date"].view(np.int64)[row]
    ranks = (lists << _DAY_BITS) + days
    order = ranks.argsort()
    if len(repeats := np.flatnonzero(np.diff(ranks[order]) == 0)):
        # Sort again, stably, so that the error names the first duplicate row.
        order = ranks.argsort(kind="stable")
        at = repeats[row[order[repeats + 1]].argmin()]
        pair = order[at : at + 2]
        raise _repeated(names, rows, COLUMNS[column[pair[0]]], row[pair])

    listed = np.empty(len(row), _ENTRY)
    listed["date"], listed["notice"] = days + UNIX_EPOCH_SERIAL, NO_NOTICE
    values = [rows[name][own] for name, own in zip(COLUMNS, having, strict=True)]
    listed["value"] = np.concatenate(values)
    # Cap the notice so that it fits in 32 bits. A longer one has the same effect.
    notices = np.minimum(rows["notice"][having[-1]], LAST_ORDINAL - 1)
    listed["notice"][len(row) - len(notices) :] = np.nan_to_num(notices, nan=NO_NOTICE)
    bonds = 1 if names is None else len(names)
    counts = np.bincount(lists, minlength=len(COLUMNS) * bonds).astype("<i4")
    return ScheduleTable(names, counts.tobytes(), listed.take(order).tobytes())
