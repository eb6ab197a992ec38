"""`accrued` and `cash_flows`, which give the components of PRICE."""

from datetime import date

import numpy as np
import pytest
from support.columns import KINDS
from support.samples import as_columns, random_rows

from dayfrac import InputError, reasons, reference

BOND = "2025-01-15", 0.05, 100, 2


def book(count):
    columns = as_columns(random_rows("price", count))
    del columns["negative_yields"]
    return columns, np.abs(columns.pop("yld"))


def test_accrued_is_not_the_textbooks_share_of_coupdays(api):
    assert api.accrued("2024-08-13", "2027-08-31", 0.04125, 2, 1) == 2.0625 * 166 / 184


@pytest.mark.parametrize("basis", range(5))
def test_nothing_accrues_on_a_coupon_date_or_without_a_coupon(api, basis):
    coupons = api.eomonth("2023-11-30", np.arange(0, 24, 3))
    assert not api.accrued(coupons, "2030-02-28", 0.05, 4, basis).any()
    assert not api.accrued(
        coupons + np.timedelta64(40, "D"), "2030-02-28", 0, 4, basis
    ).any()


def test_discounted_payments_less_accrued_are_the_price(api):
    columns, yields = book(1500)
    flows = api.cash_flows(**columns, errors="coerce")
    prices = api.price(**columns, yld=yields, errors="coerce")
    row, frequency = flows["row"], columns["frequency"]
    growth = (1 + yields / frequency)[row] ** (flows["years"] * frequency[row])
    dirty = np.bincount(row, flows["amount"] / growth, len(prices))
    counts = np.bincount(row, minlength=len(prices))
    np.testing.assert_array_equal(counts == 0, np.isnan(prices))
    del columns["redemption"]
    clean, compounded = dirty - api.accrued(**columns, errors="coerce"), counts > 1
    assert compounded.sum() > 500
    np.testing.assert_allclose(clean[compounded], prices[compounded], rtol=1e-11)


def test_the_dates_are_the_coupon_dates(core):
    columns, _ = book(500)
    flows = core.cash_flows(**columns, errors="coerce")
    row, days = flows["row"], flows["date"]
    is_first = np.diff(row, prepend=-1) > 0
    before = np.where(is_first, columns["settlement"][row], np.roll(days, 1))
    expected = core.coupncd(before, columns["maturity"][row], columns["frequency"][row])
    np.testing.assert_array_equal(days, expected)
    np.testing.assert_array_equal(
        days[np.roll(is_first, -1)], columns["maturity"][row[is_first]]
    )


@pytest.mark.parametrize("workers", [1, 3])
def test_the_core_gives_the_references_bits(core, workers):
    columns, _ = book(1200)
    expected = reference.cash_flows(**columns, errors="coerce")
    flows = core.cash_flows(**columns, errors="coerce", workers=workers)
    assert list(flows) == ["row", "date", "years", "amount"]
    for name, vector in flows.items():
        np.testing.assert_array_equal(vector, expected[name], strict=True)


@pytest.mark.slow
def test_a_listing_that_needs_several_calls_to_the_core(core):
    flows = core.cash_flows(np.full(600, 100), date.max, 0.04, 100, 4)
    each = core.coupnum(100, date.max, 4)
    assert (flows["row"].reshape(600, each) == np.arange(600)[:, None]).all()
    assert flows["amount"].sum() == 600 * (each + 100)


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_eager_columns_are_taken_and_lazy_ones_refused(api, kind):
    column = kind.of_dates(
        [date(2024, 4, 15), None, date(2026, 1, 1), date(2024, 9, 1)]
    )
    if kind.library.startswith("dask"):
        with pytest.raises(TypeError, match=r"settlement is lazy.*compute it"):
            api.cash_flows(column, *BOND)
        return
    flows = api.cash_flows(column, *BOND, errors="coerce")
    assert flows["row"].tolist() == [0, 0, 3]
    assert flows["amount"].tolist() == [2.5, 102.5, 102.5]
    with pytest.raises(InputError, match=r"^row 2: settlement 2026-01-01"):
        api.cash_flows(column, *BOND)


@pytest.mark.parametrize("settlement", ["2024-04-15", np.nan, []], ids=str)
def test_frames_take_the_result_as_it_is(api, settlement):
    pd, pl, pa = map(pytest.importorskip, ("pandas", "polars", "pyarrow"))
    flows = api.cash_flows(settlement, *BOND)
    days = [date(2024, 7, 15), date(2025, 1, 15)] if settlement == "2024-04-15" else []
    assert list(pd.DataFrame(flows)["date"].dt.date) == days
    assert pl.DataFrame(flows)["date"].to_list() == days
    assert pa.table(flows)["date"].to_pylist() == days


def test_what_is_refused(api):
    with pytest.raises(InputError, match=r"^settlement 2026-01-01 must be before"):
        api.cash_flows("2026-01-01", *BOND)
    with pytest.raises(InputError, match="cash_flows must have one dimension"):
        api.cash_flows([[45000]], *BOND)
    with pytest.raises(InputError, match="overflows"):
        api.cash_flows(45000, 46000, 1e308, 100, 2)
    with pytest.raises(TypeError, match="takes no out"):
        api.cash_flows([45000], *BOND, out=np.empty(1))
    found = reasons(api.cash_flows, 45000, 46000, [0.05, -1], 100, 2)
    assert found.tolist() == [None, "rate -1.0 must not be negative"]
