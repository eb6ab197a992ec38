"""The US Treasury's investment rate, which is the method "bill"."""

from datetime import date, timedelta

import numpy as np
import pytest
from support.columns import KINDS, cells_of
from support.recorded import market_rows

from dayfrac import InputError, reasons
from dayfrac.market import Convention

BILL = {"rate": 0, "frequency": 2, "convention": "ACT/360", "method": "bill"}
FIGURES = ["price", "duration", "mduration", "convexity", "yield_"]


def test_every_published_rate(api):
    rows = market_rows("us-bills")
    settlement, maturity, price, yld = (
        [row[name] for row in rows]
        for name in ("settlement", "maturity", "price", "yld")
    )
    found = api.market.yield_(settlement, maturity, pr=price, **BILL)
    assert [f"{one:.5f}" for one in found] == [f"{float(one):.5f}" for one in yld]


def test_a_year_of_366_days_where_excel_misses(api):
    dates = "2023-03-21", "2023-04-18"
    price = round(api.tbillprice(*dates, 0.0422), 6)
    assert round(api.market.yield_(*dates, pr=price, **BILL), 5) == 0.04304
    assert round(api.tbilleq(*dates, 0.0422), 5) == 0.04293


@pytest.mark.parametrize("yld", [-0.01, 0, 0.05])
@pytest.mark.parametrize(
    ("settlement", "year"),
    [
        ("2023-02-28", 365),
        ("2023-03-01", 366),
        ("2024-02-28", 366),
        ("2024-02-29", 365),
    ],
)
def test_every_term(api, settlement, year, yld):
    days = np.arange(1, year + 1)
    years, dates = days / year, (settlement, np.datetime64(settlement) + days)
    # The divisor is a product of two factors, each of which is 1 + yld * wait.
    waits = [np.where(days <= 183, 0, 0.5), np.where(days <= 183, years, years - 0.5)]
    first, second = (wait / (1 + yld * wait) for wait in waits)
    price = 100 / (1 + yld * waits[0]) / (1 + yld * waits[1])
    for name, expected in {
        "price": price,
        "duration": years,
        "mduration": first + second,
        "convexity": 2 * (first**2 + first * second + second**2),
    }.items():
        found = getattr(api.market, name)(*dates, yld=yld, **BILL)
        np.testing.assert_allclose(found, expected, 1e-13, err_msg=name)
    found = api.market.yield_(*dates, pr=price, **BILL)
    np.testing.assert_allclose(found, yld, rtol=0, atol=1e-12)
    too_long = date.fromisoformat(settlement) + timedelta(year + 1)
    with pytest.raises(InputError, match=f"maturity {too_long} is over a year after"):
        api.market.price(settlement, too_long, yld=yld, **BILL)


@pytest.mark.parametrize("name", FIGURES)
def test_the_coupons_terms_play_no_part(api, name):
    function, quote = getattr(api.market, name), 97 if name == "yield_" else 0.04
    expected = function(45000, 45300, 0, quote, 2, "ACT/360", "bill")
    for convention in Convention:
        for frequency in 1, 12:
            terms = 45300, 0, quote, frequency, convention, "bill"
            assert function(45000, *terms, issue=44990, record_date=45001) == expected
            assert function([45000], *terms)[0] == expected


@pytest.mark.parametrize("name", FIGURES)
def test_a_book_of_bills_notes_and_bonds(api, name):
    function, quote = getattr(api.market, name), 97 if name == "yield_" else 0.04
    rows = [
        (45000, 45100, 0, quote, 1, "ACT/360", "bill"),
        (45000, 45100, 0.05, quote, 2, "ACT/ACT ICMA", "money market"),
        (45000, 45350, 0, quote, 4, "ACT/365F", "bill"),
        (45000, 49000, 0.05, quote, 1, "ACT/ACT ICMA", "street"),
    ]
    found = function(*map(list, zip(*rows, strict=True)))
    assert found.tolist() == [function(*row) for row in rows]


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ({"rate": 0.05}, "rate 0.05 must be 0 for method 'bill', since a bill pays no"),
        ({"maturity": 45000}, "settlement 2023-03-15 must be before maturity"),
        ({"redemption": 0}, "redemption 0.0 must be positive"),
        ({"yld": -5}, "yld -5.0 leaves no positive divisor"),
    ],
)
def test_what_is_refused(api, wrong, message):
    given = BILL | {"maturity": 45100, "yld": 0.04} | wrong
    for settlement in 45000, [45000]:
        with pytest.raises(InputError, match=message):
            api.market.price(settlement, **given)


@pytest.mark.parametrize("convention", ["ACT/360", "ACT/365F"])
def test_paper_without_a_coupon_is_pointed_elsewhere(api, convention):
    advice = r"pass method='bill', .* use dayfrac\.pricedisc or dayfrac\.yielddisc"
    for rate, name in (0, convention), ([0], convention), (0, [convention]):
        with pytest.raises(InputError, match=advice) as caught:
            api.market.price(45000, 45100, rate, 0.04, 2, name, "street")
        assert ("not one coupon" in str(caught.value)) == (rate == [0])
    with pytest.raises(InputError, match=r"not one coupon; .* 30E/360 ISDA$"):
        api.market.price(45000, 45100, 0.05, 0.04, 2, convention, "street")


@pytest.mark.parametrize("name", FIGURES)
@pytest.mark.parametrize("blank", ["frequency", "convention", "frequency convention"])
@pytest.mark.slow_in_python
def test_a_bill_needs_no_frequency_or_convention(api, name, blank):
    function, quote = getattr(api.market, name), 97 if name == "yield_" else 0.04
    bond = 45000, 45300, 0, quote
    whole = {"frequency": 2, "convention": "30E/360"}
    bill, note = (function(*bond, **whole, method=one) for one in ("bill", "street"))
    missing = dict.fromkeys(blank.split(), np.nan)
    assert function(*bond, **whole | missing, method="bill") == bill
    assert np.isnan(function(*bond, **whole | missing, method="street"))
    for repeats in 1, 70:
        methods = ["bill", "street", "street", None] * repeats
        cells = {n: [None, None, whole[n], None] * repeats for n in blank.split()}
        found = function(*bond, **whole | cells, method=methods)
        np.testing.assert_array_equal(found, [bill, np.nan, note, np.nan] * repeats)
        found = function(*bond, **whole | missing, method=methods)
        np.testing.assert_array_equal(found, [bill, np.nan, np.nan, np.nan] * repeats)
    why = reasons(function, *bond, **whole | cells, method=methods, issue=[None] * 280)
    verb = "are" if " " in blank else "is"
    lacking = f"{blank.replace(' ', ' and ')} {verb} missing"
    assert why[:4].tolist() == [None, lacking, None, "method is missing"]


@pytest.mark.parametrize(
    "kind", [one for one in KINDS if one.holds != "dates"], ids=lambda kind: kind.name
)
def test_a_bills_blank_cell_in_every_kind_of_column(api, kind):
    bond = {"settlement": 45000, "maturity": 45300, "yld": 0.04} | BILL
    cells = {"frequency": kind.column([None, "2" if kind.holds == "text" else 2.0])}
    if kind.holds == "text":
        cells["convention"] = kind.column([None, "ACT/360"])
    assert cells_of(api.market.price(**bond | cells)) == [api.market.price(**bond)] * 2
