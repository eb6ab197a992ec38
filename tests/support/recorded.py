"""Results recorded from Excel and Strata.

They are other people's work, so they are never committed.
"""

import csv
import os
from datetime import date
from functools import cache
from pathlib import Path

import pytest

from support import ROOT

SHARED = ROOT.parent / "shared"
_WORDS = {"TRUE": True, "FALSE": False, "#NUM!": "#NUM!"}
# These arguments give a date before 1900, which Excel refuses. dayfrac differs on
# purpose: see docs/excel.md.
_BEFORE_1900 = {"start_date": date(1900, 3, 1), "months": -7}


def _cell(text, name="expected"):
    if name == "holidays":
        return tuple(map(_cell, text.split()))
    if name == "unit" or text.startswith("m"):  # an `m` marks a weekend's mask
        return text if name == "unit" else text[1:]
    if text in _WORDS:
        return _WORDS[text]
    try:
        return float(text)
    except ValueError:
        return date.fromisoformat(text)


def excel_folder():
    if named := os.environ.get("DAYFRAC_EXCEL_VALUES"):
        # Fail, so that a mistyped folder name does not just skip the tests.
        if not any(Path(named).glob("*.csv")):
            pytest.fail(f"DAYFRAC_EXCEL_VALUES names {named}, which has no CSV file")
        return Path(named)
    for folder in SHARED / "excel-values", ROOT / "excel-values":
        if folder.is_dir():
            return folder
    pytest.skip("no recorded Excel results; run scripts/get_excel_values.py")


@cache
def recorded(function):
    """Return (arguments by name, Excel's result, that result's text) for each row."""
    path = excel_folder() / f"{function.rstrip('_')}.csv"
    if not path.is_file():
        pytest.skip(f"no recorded Excel results for {path.stem} in {path.parent}")
    rows = []
    with path.open(newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            del row["source"]
            expected = row.pop("expected")
            arguments = {name: _cell(text, name) for name, text in row.items() if text}
            if function == "edate" and arguments == _BEFORE_1900:
                expected = "1899-08-01"
            rows.append((arguments, _cell(expected), expected))
    assert rows
    return rows


def market_rows(name):
    path = SHARED / "market-values" / f"{name}.csv"
    if not path.is_file():
        pytest.skip(f"no {path}: these cases are other people's work, kept apart")
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))
