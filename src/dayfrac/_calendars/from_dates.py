"""Lists of dates that apply to a whole call, such as holidays."""

from collections.abc import Iterable
from datetime import date
from functools import cache
from itertools import islice
from math import inf
from typing import Any

from dayfrac import _core
from dayfrac._arguments.advice import advice
from dayfrac._arguments.annotations import Date
from dayfrac._arguments.cells import CellReader, cell_as_scalar
from dayfrac._arguments.dates import SERIAL_ZERO_ORDINAL
from dayfrac._arguments.errors import TABLES, InputError, wrong_type
from dayfrac._arguments.scalars import LAST_ORDINAL, is_instance, is_number, simplify
from dayfrac._arguments.text import PLAIN, Style


def _cells_of(name: str, value: Any) -> list[object]:
    """Return the cells of a one-dimensional iterable. A single date is one cell."""
    # Convert to NumPy first, because iterating over xarray yields more arrays, and
    # iterating over pandas is slow.
    is_index = is_instance(value, "pandas", "DatetimeIndex") and value.tz is None
    if is_index or is_instance(value, "xarray", "DataArray"):
        value = value.to_numpy()
    if is_instance(value, "numpy", "ndarray") and value.ndim == 0:
        value = value[()]
    simple = simplify(value)
    if isinstance(simple, (str, date)) or is_number(simple):
        return [value]
    if (
        not (isinstance(value, Iterable) or hasattr(value, "__len__"))
        or isinstance(value, (bytes, bytearray))
        # A Spark Column has every attribute, and no truth value.
        or not isinstance(dimensions := getattr(value, "ndim", 1), int)
        or dimensions != 1
        or type(value).__name__ in TABLES
    ):
        calendars = "" if name == "workdays" else advice(" or a calendar", sql="")
        raise wrong_type(name, value, f"a list of dates{calendars}")
    cells = list(islice(value, LAST_ORDINAL + 1))
    if len(cells) > LAST_ORDINAL:  # This stops an endless iterator, for example.
        raise InputError(f"{name} has more dates than there are days", "#VALUE!")
    return cells


def read_dates(name: str, value: object) -> list[int]:
    """Return the dates as ordinals. Blank cells are skipped, as in Excel."""
    cells, reader = _cells_of(name, value), CellReader(name, Date, PLAIN)

    @cache
    def survey() -> dict[int, str]:
        return {reader.clues_in(c): f"{name}[{row}]" for row, c in enumerate(cells)}

    style = Style(survey=survey)
    codes = _core.FRONT.date_codes(cells, reader) if _core.FRONT else [inf] * len(cells)
    for row, cell in enumerate(cells):
        if codes[row] == inf:  # The core did not read this cell.
            day = Date.read(f"{name}[{row}]", cell_as_scalar(cell), style)
            codes[row] = Date.code_of(day)
    return [int(code) + SERIAL_ZERO_ORDINAL for code in codes if code == code]
