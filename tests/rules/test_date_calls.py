"""A call on two `date` objects has its own fast path, which must change no result."""

from datetime import UTC, date, datetime
from itertools import product
from shutil import copy

import numpy as np
import pytest
from support import ROOT
from support.books import DECLARATIONS, function_on
from support.extensions import build_in_place
from support.processes import output_of
from support.samples import month_edges

from dayfrac import Basis, InputError, reference

OF_TWO_DATES = [n for n, one in DECLARATIONS.items() if (one.like or one).pairs]
YEARS = 1, 1899, 1900, 2000, 2023, 2024, 2100, 9999
DAYS = [day for year in YEARS for day in month_edges(year, year) if day.month < 4]
DAYS += [date(year, 12, 31) for year in YEARS]

EVERY_DAY = """
include "basics.pyx"
include "calendar.pyx"

from datetime import date

def days_that_agree():
    agreeing = 0
    for day in map(date.fromordinal, range(1, date.max.toordinal() + 1)):
        found = <object>date_of_fields(packed_fields(day.year, day.month, day.day))
        agreeing += found == <object>date_of((day - date(1899, 12, 30)).days)
    return agreeing
"""


@pytest.mark.slow
def test_the_fields_of_every_day_give_what_its_serial_gives(tmp_path):
    pytest.importorskip("Cython")
    for name in "basics.pyx", "calendar.pyx":
        copy(ROOT / "src/dayfrac/_core/rules" / name, tmp_path)
    (tmp_path / "days.pyx").write_text(EVERY_DAY)
    build_in_place(tmp_path / "days.pyx", {"cdivision": True, "language_level": 3})
    code = "import days; print(days.days_that_agree())"
    assert int(output_of(code, cwd=tmp_path)) == date.max.toordinal()


@pytest.mark.parametrize("rule", OF_TWO_DATES)
def test_every_choice_gives_the_bits_of_a_column(core, rule):
    declaration = DECLARATIONS[rule]
    function = function_on(core, declaration)
    pairs = list(product(DAYS, DAYS[::5]))
    columns = np.array(pairs, "M8[D]").T
    for choice in [()] if declaration.like else zip(declaration.pairs[1]):
        found = [function(a, b, *choice) for a, b in pairs]
        assert type(found[0]) is (int if declaration.returns == "count" else float)
        assert np.array(found, float).tobytes() == function(*columns, *choice).tobytes()


def outcome(function, *arguments, **keywords):
    try:
        return repr(function(*arguments, **keywords))
    except (InputError, TypeError) as error:
        return type(error), str(error)


@pytest.mark.parametrize("rule", OF_TWO_DATES)
def test_every_shape_of_call_does_what_the_reference_does(core, rule):
    declaration = DECLARATIONS[rule]
    functions = [function_on(api, declaration) for api in (core, reference)]
    start, end = date(2023, 2, 28), datetime(2024, 3, 31, 23, 59, 59, 999999, UTC)
    choices = [0, 1, 4, 5, 31, -1, 2**32, 2**64, True, False, None, 1.5, np.nan, "1"]
    choices += [*Basis, np.int8(1), [0], "30/360 US", "ACT/ACT ICMA", "ACT/ACT", start]
    calls = [((), {}), ((0, 0), {}), ((), {"errors": "coerce"}), ((), {"other": 0})]
    for choice, name in product(choices, [list(declaration.kinds)[2]]):
        calls += [((choice,), {}), ((), {name: choice}), ((choice,), {name: choice})]
    for rest, keywords in calls:
        found, expected = (outcome(f, start, end, *rest, **keywords) for f in functions)
        assert found == expected, (rest, keywords)
