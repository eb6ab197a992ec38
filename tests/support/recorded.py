"""Results recorded from Excel. They are other people's work, and lie outside."""

import csv
import os
from datetime import date
from functools import cache
from pathlib import Path

import pytest

FOLDER = Path(
    os.environ.get("DAYFRAC_EXCEL_VALUES")
    or Path(__file__).resolve().parents[3] / "shared" / "excel-values"
)
_WORDS = {"TRUE": True, "FALSE": False, "#NUM!": "#NUM!"}


def _cell(text):
    if text in _WORDS:
        return _WORDS[text]
    try:
        return float(text)
    except ValueError:
        return date.fromisoformat(text)


@cache
def recorded(function):
    """Return (arguments by name, Excel's result, that result's text) for each row."""
    path = FOLDER / f"{function.rstrip('_')}.csv"
    if not FOLDER.is_dir():
        pytest.skip(f"no recorded Excel results in {FOLDER}; set DAYFRAC_EXCEL_VALUES")
    rows = []
    with path.open(newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            del row["source"]
            expected = row.pop("expected")
            arguments = {name: _cell(text) for name, text in row.items() if text}
            rows.append((arguments, _cell(expected), expected))
    assert rows
    return rows
