"""Builds the table of a `Schedules` from the columns that are passed to it."""

from collections.abc import Mapping
from functools import partial
from itertools import compress
from typing import Any

import numpy as np

from dayfrac import _core
from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._arguments.cells import CellReader
from dayfrac._arguments.errors import InputError, in_row, quote
from dayfrac._arguments.tables import Table
from dayfrac._arguments.text import PLAIN, Style
from dayfrac._arguments.warning import warn
from dayfrac._calls.call import comma_among
from dayfrac._columns import LAZY, take_columns
from dayfrac._columns.dispatch import common_shape, frame_and_columns
from dayfrac._columns.model import Argument, Array, Column
from dayfrac._columns.slabs import CONVERTED_ROWS, IN_PLACE_ROWS, cut
from dayfrac._columns.survey import Survey
from dayfrac._functions.conversions import to_number
from dayfrac._functions.months import edate
from dayfrac._mechanism.function import calculation, declaration_of, kernel_of
from dayfrac._schedules.annotations import BondKey
from dayfrac._schedules.packing import packed
from dayfrac._schedules.table import COLUMNS, ScheduleTable

# Each column is parsed by a calculation that just returns its argument, so that its
# cells are read as in any other call, with the same errors and warnings.
_as_numbers = partial(
    calculation, lambda: plain.serials.to_number, like=declaration_of(to_number)
)


@calculation(
    lambda: plain.months.edate,
    returns="date",
    like=declaration_of(edate),
    fixed={"months": 0.0},
)
def _dates(date: kind.BondDate) -> None: ...
@_as_numbers()
def _rates(rate: kind.Rate) -> None: ...
@_as_numbers()
def _instalments(repaid: kind.Amount) -> None: ...
@_as_numbers()
def _call_prices(call_price: kind.Price) -> None: ...
@_as_numbers()
def _notices(notice: kind.Number) -> None: ...


_READERS = {"date": _dates, "rate": _rates, "repaid": _instalments}
_READERS |= {"call_price": _call_prices, "notice": _notices}


def _eager_columns(given: dict[str, Any]) -> dict[str, str]:
    """Turn every argument into a column, and return the name of each one's adapter."""
    adapters = take_columns(given, list(given))
    for name, value in given.items():
        if name not in adapters:
            given[name] = [value]
        elif adapters[name] == "xarray":
            given[name] = value.to_numpy()
        elif adapters[name] in LAZY:
            raise TypeError(
                f"{name} is lazy, but Schedules takes only eager columns; collect or "
                "compute it first"
            )
    return take_columns(given, list(given))


def _codes_in(column: Column, argument: Argument) -> Array:
    """Return each cell encoded as a float, or raise for the first invalid cell."""
    codes = np.empty(column.shape)
    for slab in cut(column.shape, CONVERTED_ROWS, column.edges):
        operand = column.operand(slab, column.shape, argument)
        codes[slab.selection] = numbers = operand.numbers()
        for row in np.flatnonzero(np.isinf(numbers))[:1].tolist():
            cause = str(argument.plain.refusal(operand.cell(row)))
            raise in_row(InputError(cause, "#VALUE!"), slab.start + row)
    return codes


def _number_argument(name: str, style: Style, is_surveying: bool = False) -> Argument:
    own, kernel = declaration_of(_READERS[name]).kinds[name], kernel_of(_READERS[name])
    cells = CellReader(name, own, style, is_surveying=is_surveying)
    return Argument(name, own, cells, kernel and kernel.reader(0, cells))


def _refuse_ambiguous_instalments(columns: Mapping[str, Column]) -> None:
    """Refuse an instalment such as 1.250 if another column has a decimal comma."""
    # Skip the columns that are read in place, because they cannot hold text.
    surveys = {
        name: Survey(_number_argument(name, PLAIN, is_surveying=True), columns[name])
        for name in COLUMNS
        if name in columns and columns[name].rows_at_once < IN_PLACE_ROWS
    }
    if own := surveys.pop("repaid", None):
        kinds = {name: survey.argument.kind for name, survey in surveys.items()}
        if comma := comma_among(kinds, {}, surveys):
            evidence = partial(own, of_every_row=True)
            style = Style(survey=evidence, comma_elsewhere=lambda: comma)
            _codes_in(columns["repaid"], _number_argument("repaid", style))


def _read_keys(column: Column) -> tuple[tuple[Any, ...], Array]:
    """Return the distinct keys, and each row's index into them (NaN if missing)."""
    found = Table()
    found.keys, found.key_types, found.adds_keys = {}, (str, int), True
    cells = CellReader("bond", BondKey, Style(table=found))
    compiled = _core.CORE and _core.FRONT.key_reader(cells)
    indices = _codes_in(column, Argument("bond", BondKey, cells, compiled))
    if np.isnan(indices).any():
        return tuple(found.keys), indices
    # A categorical column may have categories that no row uses, so drop those.
    is_used = np.bincount(indices.astype(np.intp), minlength=len(found.keys)) > 0
    names = tuple(compress(found.keys, is_used.tolist()))
    if len(names) < len(found.keys):
        indices = (is_used.cumsum() - 1.0)[indices.astype(np.intp)]
    if len(set(map(type, names))) > 1:
        is_text = np.array([isinstance(name, str) for name in names])
        is_text = is_text[indices.astype(np.intp)]
        row = int((is_text != is_text[0]).argmax())
        first, other = (quote(names[int(indices[one])]) for one in (0, row))
        cause = f"bond {other} and row 0's {first} must both be text, or both numbers"
        raise in_row(TypeError(cause), row)
    return names, indices


def _refuse_bad_rows(rows: Mapping[str, Array]) -> None:
    notice, price = rows["notice"], rows["call_price"]
    has_notice = ~np.isnan(notice)
    faults = [
        ("date", np.isnat(rows["date"]), "is missing"),
        ("bond", np.isnan(rows["bond"]), "is missing"),
        ("repaid", rows["repaid"] < 0, "{} must not be negative"),
        ("call_price", price <= 0, "{} must be positive"),
        ("notice", notice < 0, "{} must not be negative"),
        ("notice", np.floor(notice) < notice, "{} must be a whole number of days"),
        ("notice", has_notice & np.isnan(price), "{} needs a call_price in its row"),
    ]
    found = [(int(bad.argmax()), name, why) for name, bad, why in faults if bad.any()]
    if found:
        row, name, why = min(found, key=lambda fault: fault[0])
        code = "#NUM!" if "must" in why else "#VALUE!"
        raise in_row(InputError(f"{name} {why.format(rows[name][row])}", code), row)


def table_of(given: dict[str, Any]) -> ScheduleTable:
    frame, columns = frame_and_columns(given, _eager_columns(given), bool(_core.CORE))
    shape = common_shape(columns, "Schedules")
    rows = dict.fromkeys(_READERS, np.array(np.nan)) | {"bond": np.array(0.0)}
    names = None
    for name in given:
        if name != "bond":
            rows[name] = np.asarray(_READERS[name](frame.values[name]))
    try:
        _refuse_ambiguous_instalments(columns)
        if "bond" in given:
            names, rows["bond"] = _read_keys(columns["bond"])
        rows["date"] = rows["date"].astype("M8[D]", copy=False)
        rows = {name: np.broadcast_to(one, shape) for name, one in rows.items()}
        _refuse_bad_rows(rows)
        table = packed(names, rows)
    except (InputError, TypeError) as error:
        raise frame.locate(error) from None
    if shape[0] and not table.listed:
        text = "Schedules has no rate, repaid or call_price, so every bond is plain"
        warn(text, "schedules")
    return table
