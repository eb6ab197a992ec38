"""Day counts of two dates, whose loop picks one of several paths for each batch.

Every path must give the same result as the scalar call, whatever the column's encoding.
"""

from datetime import date
from itertools import product

import numpy as np
import pytest
from support.columns import KINDS, cells_of

from dayfrac import InputError
from dayfrac._arguments.conventions import TWO_DATE_CONVENTIONS

ROWS = 700  # This makes several full batches and a partial one.
NEAR = np.arange("1920-03-01", "2099-08-05", dtype="M8[D]").tolist()
FAR = [date(1920, 2, 29), date(2099, 8, 5), date(2200, 2, 28)]
CHOICES = {
    "yearfrac": range(5),
    "days360": [0, 1],
    "year_fraction": [one.value for one in TWO_DATE_CONVENTIONS],
}


def function_of(api, name):
    return getattr(api.market, name, None) or getattr(api, name)


def sprinkled(seed, usual, *rare):
    """Return cells with no rare values in the first batches, and more in later ones."""
    rng = np.random.default_rng(seed)
    return [
        rare[rng.integers(len(rare))]
        if rng.random() < (row - 150) / 8000
        else usual[rng.integers(len(usual))]
        for row in range(ROWS)
    ]


def by_scalars(function, *columns, **options):
    results = [
        function(*(np.nan if cell is None else cell for cell in row), **options)
        for row in zip(*columns, strict=True)
    ]
    return [None if one != one else one for one in results]


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
@pytest.mark.parametrize("name", CHOICES)
@pytest.mark.slow_but(53)
def test_missing_values_and_far_dates_in_every_kind_of_column(core, kind, name):
    function = function_of(core, name)
    # New York's time zone rules are simple after 1970.
    near = [day for day in NEAR if day.year > 1970]
    starts, ends = (sprinkled(seed, near, None, None, *FAR[1:]) for seed in (0, 1))
    choice = CHOICES[name][1]
    found = function(kind.of_dates(starts), kind.of_dates(ends), choice)
    assert cells_of(found) == by_scalars(function, starts, ends, [choice] * ROWS)


@pytest.mark.parametrize("name", CHOICES)
@pytest.mark.parametrize("dtype", ["M8[D]", "M8[s]", "M8[ms]", "M8[us]", "M8[ns]"])
@pytest.mark.parametrize("step", [1, 3, -1])
def test_a_choice_for_each_row_and_any_stride(core, name, dtype, step):
    function = function_of(core, name)
    starts, ends = (sprinkled(seed, NEAR, None, *FAR) for seed in (0, 1))
    choices = sprinkled(2, CHOICES[name], None)

    def spread(cells, dtype):
        vector = np.zeros(ROWS * abs(step), dtype)[::step]
        vector[:] = np.array(cells, dtype)
        return vector

    column = choices if name == "year_fraction" else spread(choices, float)
    out = spread([0] * ROWS, float)
    function(spread(starts, dtype), spread(ends, dtype), column, out=out)
    assert cells_of(out) == by_scalars(function, starts, ends, choices)


@pytest.mark.parametrize("unit", ["s", "ms", "us", "ns"])
def test_the_first_and_last_tick_of_every_near_day(core, unit):
    days = np.array(NEAR, "M8[D]")
    expected = core.yearfrac(days, 45000, 3)
    last_ticks = days + np.timedelta64(1, "D") - np.timedelta64(1, unit)
    for ticks in days.astype(f"M8[{unit}]"), last_ticks:
        np.testing.assert_array_equal(core.yearfrac(ticks, 45000, 3), expected)


@pytest.mark.parametrize("dtype", ["int64", "float64"])
@pytest.mark.parametrize("name", ["yearfrac", "days360"])
@pytest.mark.parametrize(
    "bad", [-1, 2958466, 45000 + 2**32, 45000 - 2**31, -(2**63), 7366 - 2**31]
)
def test_refused_and_early_serials(core, dtype, name, bad):
    function = getattr(core, name)
    starts = sprinkled(0, range(7366, 72902), bad, 0, 60, 61, 2958465)
    ends, choices = sprinkled(1, range(7366, 72902), bad), sprinkled(2, [0, 1], bad)
    columns = [np.array(cells, dtype) for cells in (starts, ends, choices)]
    expected = by_scalars(function, starts, ends, choices, errors="coerce")
    assert cells_of(function(*columns, errors="coerce")) == expected
    with pytest.raises(InputError, match=f"^row {expected.index(None)}: "):
        function(*columns)


@pytest.mark.parametrize("name", ["year_fraction", "day_count"])
# Batches that use only the first 12 conventions have a separate loop.
@pytest.mark.parametrize("count", [2, 12, 24])
def test_conventions_as_categories(core, name, count):
    pd, function = pytest.importorskip("pandas"), function_of(core, name)
    starts, ends = (sprinkled(seed, NEAR, None, *FAR) for seed in (0, 1))
    names = sprinkled(2, CHOICES["year_fraction"][:count], None)
    expected = by_scalars(function, starts, ends, names)
    names[600], expected[600] = "junk", None
    column = pd.Categorical(names)
    assert cells_of(function(starts, ends, column, errors="coerce")) == expected
    with pytest.raises(InputError, match=r"^row 600: convention 'junk' is unknown"):
        function(starts, ends, column)


def test_a_bad_cell_of_a_term_that_is_not_used_refuses_its_row(core):
    frequencies = sprinkled(0, [2], 5, None)
    found = core.market.year_fraction(
        45000, 45090, "ACT/360", frequency=np.array(frequencies, float), errors="coerce"
    )
    assert cells_of(found) == [None if one == 5 else 0.25 for one in frequencies]


@pytest.mark.parametrize("basis", range(5))
def test_whole_batches_of_the_days_at_the_near_calendars_edges(core, basis):
    """An out-of-range batch must be detected even when all its rows are the same."""
    first = np.datetime64("1920-03-01")
    edges = first + np.array([-1, 0, 65535, 65536, 65537])
    for start, end in product(edges, repeat=2):
        found = core.yearfrac(np.full(128, start), np.full(128, end), basis)
        assert set(found) == {core.yearfrac(start, end, basis)}


NEIGHBOURS = {
    "a scalar": lambda cells: date(2024, 2, 29),
    "a far scalar": lambda cells: FAR[2],
    "timestamps": lambda cells: np.array(cells, "M8[ms]"),
    "days": lambda cells: np.array(cells, "M8[D]"),
    "a list": list,
    "masked timestamps": lambda cells: np.ma.array(
        np.array([cell or NEAR[0] for cell in cells], "M8[s]"),
        mask=[cell is None for cell in cells],
    ),
}


@pytest.mark.parametrize("neighbour", NEIGHBOURS)
@pytest.mark.parametrize("unit", ["s", "ms", "us", "ns"])
def test_timestamps_with_nat_beside_any_other_column(core, unit, neighbour):
    own, cells = (sprinkled(seed, NEAR, *[None] * 8, FAR[1]) for seed in (0, 1))
    stamps = np.array(own, f"M8[{unit}]") + np.timedelta64(86399, "s")
    other = NEIGHBOURS[neighbour](cells)
    cells = [other] * ROWS if isinstance(other, date) else cells
    bases = sprinkled(2, range(5), None)
    for basis, each in (0, [0] * ROWS), (np.array(bases, float), bases):
        expected = by_scalars(core.yearfrac, own, cells, each)
        assert cells_of(core.yearfrac(stamps, other, basis)) == expected
        assert cells_of(core.yearfrac(other, stamps, basis)) == expected


@pytest.mark.parametrize("unit", ["s", "ms", "us", "ns"])
def test_whole_batches_of_ticks_that_only_seem_near(core, unit):
    ticks_per_day = np.timedelta64(1, "D") // np.timedelta64(1, unit)
    first = int(np.datetime64("1920-03-01", unit).view("i8"))
    ticks = [
        first - 1,
        first,
        first + 65536 * int(ticks_per_day) - 1,
        first + 65536 * int(ticks_per_day),
    ]
    ticks += [first + 2**power for power in range(30, 63)] + [2**63 - 1, 1 - 2**63]
    for moment in np.array(ticks).view(f"M8[{unit}]"):
        found = core.yearfrac(np.full(128, moment), 45000, 3, errors="coerce")
        expected = core.yearfrac(moment, 45000, 3, errors="coerce")
        np.testing.assert_array_equal(found, expected)


def test_the_least_tick_is_missing_in_numpy_but_not_in_arrow(core):
    pa = pytest.importorskip("pyarrow")
    ticks = np.where(np.arange(20_000) == 70, -(2**63), 0)
    stamps = ticks.view("M8[ns]")
    assert core.yearfrac(stamps, pa.array([45000]), 3).null_count == 1
    in_arrow = pa.array(ticks).view(pa.timestamp("ns"))
    expected = core.yearfrac(date(1677, 9, 21), 45000, 3)
    assert core.yearfrac(in_arrow, 45000, 3)[70].as_py() == expected
