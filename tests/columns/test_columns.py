"""In every kind of column, each row gives the same result as the scalar call."""

import re
from datetime import date

import pytest
from support.columns import KINDS, cells_of
from support.samples import EXCEL_FUNCTIONS, random_rows
from support.spellings import REFUSED, THE_15TH_OF_MARCH

from dayfrac import InputError, InputWarning

STARTS = [
    date(1969, 12, 31),
    date(2024, 2, 29),
    None,
    date(2023, 2, 28),
    date(2050, 7, 31),
]
ENDS = [date(1970, 3, 31), date(2025, 2, 28), date(2024, 1, 1), None, date(2090, 8, 31)]
DAY = date(2024, 3, 15)


def over(holds=None):
    kinds = [kind for kind in KINDS if holds in (None, kind.holds)]
    return pytest.mark.parametrize("kind", kinds, ids=lambda kind: kind.name)


def one_by_one(function, *columns):
    return [
        None if None in row else function(*row) for row in zip(*columns, strict=True)
    ]


@over()
@pytest.mark.parametrize("basis", [0, 1])
def test_two_columns(api, kind, basis):
    result = api.yearfrac(kind.of_dates(STARTS), kind.of_dates(ENDS), basis)
    assert kind.result_type in [cls.__name__ for cls in type(result).__mro__]
    assert type(result).__module__.startswith(kind.library.partition(".")[0])
    assert cells_of(result) == one_by_one(api.yearfrac, STARTS, ENDS, [basis] * 5)


@over()
def test_a_scalar_on_either_side(api, kind):
    column = kind.of_dates(STARTS)
    assert cells_of(api.days360(DAY, column)) == one_by_one(
        api.days360, [DAY] * 5, STARTS
    )
    assert cells_of(api.days360(column, DAY)) == one_by_one(
        api.days360, STARTS, [DAY] * 5
    )


@over()
def test_dates_come_back_as_dates(api, kind):
    result = api.coupncd(kind.of_dates(STARTS), kind.of_dates(ENDS), 2)
    assert cells_of(result) == one_by_one(api.coupncd, STARTS, ENDS, [2] * 5)


@over()
@pytest.mark.parametrize("rows", [0, 3])
def test_empty_or_all_missing(api, kind, rows):
    assert cells_of(api.yearfrac(kind.of_dates([None] * rows), DAY)) == [None] * rows


@over()
def test_a_bad_row_raises_or_is_coerced(api, kind):
    column = kind.of_dates(
        [date(2020, 1, 1), DAY, date(2030, 1, 1), None, date(2023, 1, 1)]
    )
    cause = "settlement 2024-03-15 must be before maturity 2024-03-01"
    with pytest.raises(InputError, match=f"^row 1.*: {cause}") as caught:
        cells_of(api.coupnum(column, "2024-03-01", 1))
    assert (caught.value.code, caught.value.row) == ("#NUM!", 1)
    coerced = api.coupnum(column, "2024-03-01", 1, errors="coerce")
    assert cells_of(coerced) == [5, None, None, None, 2]


@over()
def test_workers(core, kind):
    a, b = kind.of_dates(STARTS * 250), kind.of_dates(ENDS * 250)
    if kind.library == "dask.array":
        a, b = a.rechunk(625), b.rechunk(625)
    expected = one_by_one(core.yearfrac, STARTS, ENDS) * 250
    assert cells_of(core.yearfrac(a, b, workers=3)) == expected


@over("numbers")
@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
@pytest.mark.slow_in_python
@pytest.mark.slow_but(2, each="name")
def test_any_argument_of_any_function(api, kind, name):
    function, rows = getattr(api, name), random_rows(name, 200)
    rows = [
        row
        for row in rows
        if all(getattr(v, "year", 2000) > 1900 for v in row.values())
    ][:6]
    columns = {
        key: kind.of_dates(cells)
        if isinstance(first, date)
        else kind.column(list(map(float, cells)))
        for key, first in rows[0].items()
        for cells in [[row[key] for row in rows]]
    }
    expected = [function(**row, errors="coerce") for row in rows]
    expected = [value if value == value else None for value in expected]
    assert cells_of(function(**columns, errors="coerce")) == expected


@over("text")
def test_every_spelling(api, kind):
    column = kind.column([*THE_15TH_OF_MARCH, "", " \u00a0", None])
    assert (
        cells_of(api.to_serial(column)) == [45366] * len(THE_15TH_OF_MARCH) + [None] * 3
    )


@over("text")
@pytest.mark.slow_in_python
def test_refused_text(api, kind):
    for text, cause in REFUSED:
        with pytest.raises(InputError, match=f"^row 1: value '.*{cause}") as caught:
            api.to_serial(kind.column(["2024-03-15", text]))
        assert (caught.value.code, caught.value.row) == ("#VALUE!", 1)
    column = kind.column([text for text, _ in REFUSED])
    with pytest.warns(InputWarning, match="^3 rows are missing"):
        serials = api.to_serial(column, errors="coerce")
    assert cells_of(serials) == [None] * len(REFUSED)


@over("text")
def test_dayfirst(api, kind):
    assert cells_of(api.to_serial(kind.column(["03/04/2024"]), dayfirst=True)) == [
        45385
    ]


@over("text")
def test_a_column_of_names(api, kind):
    column = kind.column(["act/360", None, "Eurobond basis"])
    assert cells_of(api.market.day_count("2023-01-31", DAY, column)) == [409, None, 405]


@over()
def test_dates_are_not_numbers(api, kind):
    if kind.holds == "numbers":
        with pytest.raises(InputError, match=re.escape("basis 45366")):
            cells_of(api.yearfrac(DAY, DAY, kind.of_dates([DAY])))
    elif kind.holds == "text":
        with pytest.raises(InputError, match="row 0: basis '2024-03-15' is not a num"):
            api.yearfrac(DAY, DAY, kind.of_dates([DAY]))
    else:
        with pytest.raises(TypeError, match="basis must be a number"):
            cells_of(api.yearfrac(DAY, DAY, kind.of_dates([DAY])))
