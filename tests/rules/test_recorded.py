"""Every result recorded from Excel, on every backend."""

from datetime import date
from decimal import ROUND_HALF_UP, Context
from inspect import signature

import numpy as np
import pytest
from support.recorded import recorded
from support.samples import EXCEL_FUNCTIONS

from dayfrac import InputError

NAMES = sorted({*EXCEL_FUNCTIONS, "datedif", "networkdays", "workday"} - {"accrued"})


def agrees(result, expected):
    if isinstance(expected, float):
        return result != "#NUM!" and abs(result - expected) <= 1e-11 * max(
            1, abs(expected)
        )
    return result == expected


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("step", [23, pytest.param(1, marks=pytest.mark.slow)])
def test_scalars(api, name, step):
    wrong = []
    for arguments, expected, _ in recorded(name)[::step]:
        try:
            result = getattr(api, name)(**arguments)
        except InputError as error:
            result = error.code
        if not agrees(result, expected):
            wrong.append((arguments, expected, result))
    assert wrong == []


def column_of(cells):
    if all(isinstance(cell, date) for cell in cells):
        return np.array(cells, "M8[D]")
    is_mixed = any(isinstance(cell, (date, str)) for cell in cells)
    return cells if is_mixed else np.array(cells, float)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.slow_in_python
def test_columns(api, name):
    by_holidays = {}
    # Group the rows by their holidays, which apply to a whole call.
    for row in recorded(name):
        by_holidays.setdefault(row[0].get("holidays"), []).append(row)
    for holidays, rows in by_holidays.items():
        check_columns(
            getattr(api, name), rows, {"holidays": holidays} if holidays else {}
        )


def check_columns(function, rows, settings):
    defaults = {k: p.default for k, p in signature(function).parameters.items()}
    defaults["weekend"] = 1
    columns = {
        key: column_of([row.get(key, defaults[key]) for row, _, _ in rows])
        for key in {key for row, _, _ in rows for key in row} - {"holidays"}
    }
    results = function(**columns, **settings, errors="coerce").tolist()
    wrong = [
        (arguments, expected, result)
        for (arguments, expected, _), result in zip(rows, results, strict=True)
        if not agrees(
            "#NUM!" if result is None or result != result else result, expected
        )
    ]
    assert wrong == []


def test_yearfrac_matches_every_recorded_digit(api):
    for arguments, expected, text in recorded("yearfrac"):
        result = api.yearfrac(**arguments)
        digits = len(text.lstrip("-0.").replace(".", ""))
        # Sixteen digits or more identify a double, and shorter results were rounded
        # when recorded. The 13-digit results were rounded twice: to 15 digits, and then
        # half up.
        recorder = Context(max(digits, 13), ROUND_HALF_UP)
        shown = float(recorder.create_decimal(f"{result:.15g}"))
        rounded = result if digits > 15 else shown
        assert rounded == expected, arguments
