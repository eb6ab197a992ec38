"""For each row, `reasons` gives the error that a call on that row alone would raise."""

from datetime import date

import numpy as np
import pytest
from support.columns import KINDS, cells_of
from support.samples import EXCEL_FUNCTIONS, as_columns, random_rows

from dayfrac import InputError, explain, reasons

LATE = "settlement 2030-01-01 must be before maturity 2024-03-01"


def texts_of(result):
    return [cell if isinstance(cell, str) else None for cell in cells_of(result)]


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_the_same_kind_of_column(api, kind):
    column = kind.of_dates([date(2020, 1, 1), date(2030, 1, 1), None])
    result = reasons(api.coupncd, column, "2024-03-01", frequency=1)
    assert kind.result_type in [cls.__name__ for cls in type(result).__mro__]
    assert texts_of(result) == [None, LATE, "settlement is missing"]
    for good in [], [date(2020, 1, 1)]:
        assert texts_of(reasons(api.to_serial, kind.of_dates(good))) == [None] * len(
            good
        )


@pytest.mark.parametrize("name", EXCEL_FUNCTIONS)
@pytest.mark.slow_in_python
def test_each_row_has_its_own_error(api, name):
    function, rows, expected = getattr(api, name), random_rows(name, 600), []
    for row in rows:
        try:
            function(**row)
            expected.append(None)
        except InputError as error:
            expected.append(str(error))
    assert reasons(function, **as_columns(rows), workers=2).tolist() == expected


def test_scalars(api):
    assert reasons(api.yearfrac, 100, 200) is None
    assert reasons(api.coupnum, "2030-01-01", "2024-03-01", 1) == LATE
    assert (
        reasons(api.yearfrac, np.nan, np.nan) == "start_date and end_date are missing"
    )


def test_cells_that_cannot_be_read(api):
    found = reasons(
        api.yearfrac, [[100, "#N/A"], [True, "03/04/2024"]], 200, errors="coerce"
    )
    assert found[0, 0] is None
    assert found[0, 1].startswith("start_date '#N/A' is not a date")
    assert found[1, 0].startswith("start_date must be a date")
    assert "ambiguous" in found[1, 1]


def test_a_bad_scalar_is_every_rows_reason(api):
    found = reasons(api.yearfrac, [100, 200], 300, 7).tolist()
    assert found == ["basis 7 must be 0, 1, 2, 3 or 4"] * 2


def test_a_term_is_missing_only_where_it_is_used(api):
    conventions = ["ACT/360", "30E/360 ISDA"]
    found = reasons(api.market.day_count, 100, 200, conventions, maturity=[None, None])
    assert found.tolist() == [None, "maturity is missing"]


def test_a_polars_expression(api):
    pl = pytest.importorskip("polars")
    frame = pl.LazyFrame({"day": ["2020-01-01", "2030-01-01"]})
    query = frame.select(reasons(api.coupnum, pl.col("day"), "2024-03-01", 1))
    assert query.collect_schema() == {"day": pl.String}
    assert query.collect()["day"].to_list() == [None, LATE]


def test_mistakes_in_the_call_still_raise(api):
    for function in explain, len, "price":
        with pytest.raises(TypeError, match="function must be one of dayfrac's"):
            reasons(function, 100, 200)
    with pytest.raises(TypeError, match="reasons are text"):
        reasons(api.yearfrac, [100], 200, out=np.empty(1))
    with pytest.raises(InputError, match="differ in length"):
        reasons(api.yearfrac, [100, 200], [100, 200, 300])
