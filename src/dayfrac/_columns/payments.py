"""A result with any number of entries for each row, as a dict of vectors."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from dayfrac._columns.model import Array

# In the order of Listing, in _core/rules/bonds.pyx.
_DTYPES = {"row": "i8", "date": "M8[D]", "years": "f8", "amount": "f8"}


def empty(entries: int) -> dict[str, Array]:
    return {name: np.empty(entries, dtype) for name, dtype in _DTYPES.items()}


def joined(by_first_row: Mapping[int, dict[str, Array]]) -> dict[str, Array]:
    parts = [by_first_row[first] for first in sorted(by_first_row)]
    if len(parts) == 1:
        return parts[0]
    return {
        name: np.concatenate([part.pop(name) for part in parts]) for name in _DTYPES
    }
