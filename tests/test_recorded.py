"""Every result recorded from Excel, on every backend."""

from datetime import date
from inspect import signature

import numpy as np
import pytest
from support.recorded import recorded
from support.samples import EXCEL_FUNCTIONS

from dayfrac import InputError


def agrees(result, expected):
    if isinstance(expected, float):
        return result != "#NUM!" and abs(result - expected) <= 1e-11 * max(
            1, abs(expected)
        )
    return result == expected


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
def test_scalars(api, name):
    wrong = []
    for arguments, expected, _ in recorded(name):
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
    return (
        cells
        if any(isinstance(cell, date) for cell in cells)
        else np.array(cells, float)
    )


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
def test_columns(api, name):
    function, rows = getattr(api, name), recorded(name)
    parameters = signature(function).parameters
    columns = {
        key: column_of([row.get(key, parameters[key].default) for row, _, _ in rows])
        for key in {key for row, _, _ in rows for key in row}
    }
    results = function(**columns, errors="coerce").tolist()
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
        # Sixteen digits or more pin a double; fewer were rounded when recorded.
        rounded = result if digits > 15 else float(f"{result:.{max(digits, 13)}g}")
        assert rounded == expected, arguments
