"""The core's fast paths read each value as the Python layer does."""

from datetime import date, datetime

import numpy as np
import pytest
from support.columns import cells_of

from dayfrac import InputError, reasons, reference

UNITS = "Y M W D h m s ms us ns ps 2D 10s".split()
NUMBERS = sorted({*np.sctypeDict.values()} - {np.object_, np.void}, key=str)


def outcome(function, *arguments):
    try:
        return repr(function(*arguments))
    except (InputError, TypeError) as error:
        return type(error), str(error)


def check(core, name, *arguments):
    for given in arguments, [[one] for one in arguments]:
        expected = outcome(getattr(reference, name), *given)
        assert outcome(getattr(core, name), *given) == expected


@pytest.mark.parametrize("unit", UNITS)
@pytest.mark.slow_but(4)
def test_datetime64_of_every_unit(core, unit):
    ticks = [
        0,
        1,
        -1,
        2**63 - 1,
        1 - 2**63,
        -(2**63),
        2932896,
        2932897,
        -719162,
        -719163,
    ]
    for power in range(19):
        ticks += [864 * 10**power // 100 + step for step in (-1, 0)]
    for tick in *ticks, *(-tick for tick in ticks[10:]):
        check(core, "yearfrac", np.array(tick, "i8").view(f"M8[{unit}]")[()], 45000, 3)


@pytest.mark.parametrize("cls", NUMBERS, ids=lambda cls: cls.__name__)
@pytest.mark.parametrize("position", range(3))
@pytest.mark.slow_but(22)
def test_numpy_scalars_anywhere(core, cls, position):
    for number in 0, 1, 3, 100:
        value = (
            cls(number, "D") if cls in (np.datetime64, np.timedelta64) else cls(number)
        )
        for name, arguments in ("yearfrac", [70, 400, 1]), ("days360", [70, 400, 1]):
            arguments[position] = value
            check(core, name, *arguments)
        check(core, "accrintm", 70, 400, value, 1)


@pytest.mark.parametrize(
    "day",
    "1970-03-01 1972-02-29 0001-01-01 9999-12-31 10000-01-01 12024-02-29 0000-12-31 "
    "-0004-02-29 NaT".split(),
)
def test_timestamps(core, day):
    pd = pytest.importorskip("pandas")
    check(core, "yearfrac", pd.Timestamp(np.datetime64(day, "s")), 45000, 3)


def test_other_subclasses_of_date(core):
    pd = pytest.importorskip("pandas")

    class Stamp(pd.Timestamp):
        pass

    class Plain(datetime):
        pass

    class FiscalYear(date):
        year = 2030

    for value in (
        pd.Timestamp("2024-03-15 23:30", tz="America/New_York"),
        pd.NA,
        Stamp("2024-03-15"),
        Plain(2024, 3, 15, 23),
        FiscalYear(2024, 3, 15),
    ):
        check(core, "to_serial", value)
        check(core, "yearfrac", 100, 200, value)


def test_more_types_than_the_core_remembers(core):
    days = [type("Day", (date,), {})(2024, 3, 15) for _ in range(600)]
    assert set(core.to_serial(days)) == {45366}


@pytest.mark.parametrize("rows", [0, 1, 31, 32, 33, 256, 257, 16384, 16385])
@pytest.mark.parametrize("convert", [list, tuple, np.array])
def test_short_columns_of_dates(core, rows, convert):
    # The fast path accepts columns only after NumPy has been loaded.
    core.yearfrac([100], 100)
    serials = [45000 + row % 700 for row in range(rows)]
    expected = [core.coupncd(serial, 46000, 4) for serial in serials]
    assert core.coupncd(convert(serials), 46000, 4).tolist() == expected
    out = np.zeros(rows, "M8[D]")
    assert core.coupncd(convert(serials), 46000, 4, out=out) is out
    assert out.tolist() == expected
    with pytest.raises(TypeError, match="out must have dtype datetime64"):
        core.coupncd(convert(serials), 46000, 4, out=np.zeros(rows, "M8[s]"))


def _categoricals(cells):
    pd, pl, pa = map(pytest.importorskip, ("pandas", "polars", "pyarrow"))
    names = ["junk", *sorted(set(cells) - {None})]
    categories = pd.Series(pd.Categorical(cells, names))
    enum = pl.Series(cells, dtype=pl.Enum(names))
    return (
        categories,
        pa.array(categories),
        enum,
        pl.Series(cells, dtype=pl.Categorical),
    )


@pytest.mark.parametrize("repeats", [1, 50])
def test_categories_of_every_library(api, repeats):
    cells = ["ACT/360", None, "30E/360", "ACT/ACT"] * repeats
    for column in _categoricals(cells):
        counts = api.market.day_count(45000, 45365, column[1:], errors="coerce")
        assert cells_of(counts) == ([365, None, 359, None] * repeats)[1:]
        found = cells_of(reasons(api.market.day_count, 45000, 45365, column))
        assert found[1] == "convention is missing"
        assert found[3].startswith("convention 'ACT/ACT' is ambiguous")


@pytest.mark.parametrize("offset", range(10))
def test_a_slice_of_a_polars_column_with_nulls(api, offset):
    pl = pytest.importorskip("polars")
    days = [None if row % 3 == 0 else date(2024, 3, 1 + row) for row in range(20)]
    column = pl.concat([pl.Series(days)] * 2, rechunk=False)[offset:]
    serials = [day and 45351 + day.day for day in days * 2][offset:]
    assert api.to_serial(column).to_list() == serials


def test_texts_that_share_a_hash_slot(core):
    pa = pytest.importorskip("pyarrow")
    serials = np.random.default_rng(0).integers(40_000, 45_000, 50_000)
    assert core.to_serial(pa.array(serials.astype(str))).to_pylist() == serials.tolist()
