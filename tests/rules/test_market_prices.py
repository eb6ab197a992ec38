"""The market's price, yield, risk and payments."""

import random
from datetime import date, timedelta
from itertools import product

import numpy as np
import pytest
from support.bonds import as_lists, random_bonds
from support.columns import KINDS, cells_of
from support.recorded import market_rows

from dayfrac import InputError, reasons, reference
from dayfrac.market import Convention

ICMA, CANADIAN = "ACT/ACT ICMA", "ACT/365 CANADIAN"
THIRTIES = ["30/360 BOND BASIS", "30/360 US", "30E/360", "30E/360 ISDA"]
PRICEABLE = [ICMA, CANADIAN, *THIRTIES]
METHODS = ["compound", "street", "treasury", "money market"]
FIGURES = ["price", "duration", "mduration", "convexity"]
YIELDS = [0, 1e-9, -1e-9, 1e-5, -0.02, 0.04, 0.11, 0.9]
GILT = "2013-05-30", "2021-06-07", 0.08


def book(count):
    """Return bonds of every kind, some ex-coupon, with methods and yields."""
    rng, bonds = random.Random(1), []
    for bond in random_bonds(count, rolls=(1, 15, 28, 29, 30, 31), longest=4):
        schedule = {name: bond[name] for name in bond if name != "settlement"}
        if rng.random() < 0.3 and not bond["last_coupon"]:  # a long bond
            later = bond["maturity"].year + 4 * rng.randint(1, 12)
            if later < 2100:
                schedule["maturity"] = bond["maturity"].replace(year=later)
        start = reference.market.previous_coupon(bond["settlement"], **schedule)
        end = reference.market.next_coupon(bond["settlement"], **schedule)
        record = start + timedelta(rng.randint(1, (end - start).days))
        bonds.append(
            bond
            | schedule
            | {
                "rate": rng.choice([0, 0.05, rng.uniform(0, 0.15)]),
                "convention": rng.choice(PRICEABLE),
                "record_date": rng.choice([None, record]),
            }
        )
    return (
        as_lists(bonds),
        rng.choices(METHODS, k=count),
        np.array(rng.choices(YIELDS, k=count)),
    )


TERMS, METHOD, YIELD = book(400)


AS_QUOTED = TERMS | {
    "convention": [ICMA if one == CANADIAN else one for one in TERMS["convention"]]
}


def dirty_at(api, yld):
    clean = api.market.price(**AS_QUOTED, yld=yld, method=METHOD)
    return clean + api.market.accrued(**AS_QUOTED)


@pytest.mark.parametrize("name", FIGURES)
def test_the_closed_forms_are_the_sums(core, name):
    arguments = TERMS | {"yld": YIELD, "method": METHOD, "redemption": 104}
    expected = getattr(reference.market, name)(**arguments)
    np.testing.assert_allclose(
        getattr(core.market, name)(**arguments), expected, 1e-11, 1e-11
    )


@pytest.mark.slow_in_python
def test_yield_inverts_price(api):
    prices = api.market.price(**TERMS, yld=YIELD, method=METHOD)
    found = api.market.yield_(**TERMS, pr=prices, method=METHOD, errors="coerce")
    years = api.market.mduration(**TERMS, yld=YIELD, method=METHOD)
    # Under 30/360 the time to maturity may be zero, and then there is no yield.
    assert (np.isnan(found) == (years <= 0)).all()
    np.testing.assert_allclose(found[years > 0], YIELD[years > 0], 0, 1e-12)


@pytest.mark.parametrize("pr", [1e-6, 0.5, 20, 180, 5000])
@pytest.mark.slow_but(1)
def test_prices_far_from_par(core, pr):
    found, expected = (
        one.market.yield_(**TERMS, pr=pr, method=METHOD, errors="coerce")
        for one in (core, reference)
    )
    assert np.isfinite(expected).mean() > 0.5
    np.testing.assert_allclose(found, expected, 1e-9, 1e-12)


@pytest.mark.slow_in_python
def test_the_payments_add_up_to_the_dirty_price(api):
    flows, frequency = api.market.cash_flows(**AS_QUOTED), np.array(TERMS["frequency"])
    rows = flows["row"]
    base, periods = 1 + YIELD[rows] / frequency[rows], flows["years"] * frequency[rows]
    clean = api.market.price(**TERMS, yld=YIELD, method="compound")
    dirty = np.bincount(rows, flows["amount"] / base**periods)
    accrued = api.market.accrued(**AS_QUOTED)
    np.testing.assert_allclose(dirty, clean + accrued, 1e-12, 1e-12)
    flows = api.market.cash_flows(**TERMS)
    for name, expected in reference.market.cash_flows(**TERMS).items():
        np.testing.assert_allclose(
            flows[name].astype(float), expected.astype(float), 1e-14, 1e-14
        )


@pytest.mark.slow_in_python
def test_duration_and_convexity_are_the_derivatives(api):
    step = 2e-5
    low, middle, high = (dirty_at(api, YIELD + shift) for shift in (-step, 0, step))
    arguments = TERMS | {"yld": YIELD, "method": METHOD}
    slope, bend = (low - high) / (2 * step), (low + high - 2 * middle) / step**2
    # At a dirty price of 1 or less, adding the accrued interest loses too many digits.
    sound = middle > 1
    for function, expected in (
        (api.market.mduration, slope),
        (api.market.convexity, bend),
    ):
        found = function(**arguments)
        np.testing.assert_allclose(found[sound], (expected / middle)[sound], 1e-5, 1e-4)


@pytest.mark.parametrize(("basis", "convention"), [(1, ICMA), (4, "30E/360")])
def test_street_is_excels_price_on_a_regular_bond(api, basis, convention):
    rng = np.random.default_rng(0)
    settlement = np.datetime64("2020-01-01") + rng.integers(0, 2000, 300)
    maturity = settlement + rng.choice([1, 10, 30], 300) * rng.integers(1, 400, 300)
    bond, frequency = (settlement, maturity, 0.05, 0.07), rng.choice([1, 2, 4], 300)
    ours = api.market.price(*bond, frequency, convention, "street")
    np.testing.assert_allclose(ours, api.price(*bond, 100, frequency, basis), 1e-13)


def columns_of(name):
    rows = market_rows(name)
    return {key: [row[key] for row in rows] for key in rows[0]}


def test_us_treasury_auctions(api):
    rows = columns_of("us-auctions")
    terms = {
        n: rows[n] for n in ("settlement", "maturity", "rate", "issue", "first_coupon")
    }
    terms |= {"frequency": 2, "convention": ICMA}
    prices = api.market.price(**terms, yld=rows["yld"], method="treasury")
    np.testing.assert_allclose(prices, np.array(rows["price"], float), 0, 1e-6)
    accrued = np.array(rows["accrued"], float)
    np.testing.assert_allclose(api.market.accrued(**terms), accrued, 0, 1e-6)
    yields = api.market.yield_(**terms, pr=rows["price"], method="treasury")
    np.testing.assert_allclose(yields, np.array(rows["yld"], float), 0, 1e-8)


def test_australian_tenders(api):
    rows = columns_of("au-tenders")
    bond = rows["settlement"], rows["maturity"], rows["rate"]
    record = api.market.next_coupon(*bond[:2], 2) - np.timedelta64(8, "D")
    accrued = api.market.accrued(*bond, 2, ICMA, record_date=record)
    clean = api.market.price(
        *bond, rows["yld"], 2, ICMA, "compound", record_date=record
    )
    assert (accrued < 0).sum() == 25
    np.testing.assert_allclose(
        clean + accrued, np.array(rows["dirty"], float), 0, 0.0005
    )


def test_canadian_auctions(api):
    rows = columns_of("ca-auctions")
    terms = {name: rows[name] for name in ("settlement", "maturity", "rate", "issue")}
    terms |= {"frequency": 2, "convention": CANADIAN, "method": "money market"}
    prices = api.market.price(**terms, yld=rows["yld"])
    assert len(prices) == 96
    np.testing.assert_allclose(prices, np.array(rows["price"], float), 0, 0.0005)


def test_published_last_payments(api):
    australian = "2019-04-26", "2019-10-21", 0.0275
    clean = api.market.price(*australian, 0.045, 2, ICMA, "money market")
    assert clean == pytest.approx(99.160509, abs=5e-7)
    canadian = "2024-02-16", "2024-03-06", 0.06215, 0.05437768, 2, CANADIAN
    for method in "money market", "Money-Market", "MONEY_MARKET", "MoneyMarket":
        assert api.market.price(*canadian, method) == pytest.approx(100.041, abs=5e-7)


def test_a_published_duration(api):
    bond = "2013-10-25", "2015-09-30", 0.0025, 0.00302775, 2, ICMA, "street"
    assert round(api.market.duration(*bond), 3) == 1.928


@pytest.mark.slow_in_python
def test_money_market_compounds_until_one_payment_is_left(api):
    flows = api.market.cash_flows(**TERMS)
    counts, lasts = np.bincount(flows["row"]), np.diff(flows["row"], append=400) > 0
    settlement, maturity, record = (
        np.array(TERMS[name], "M8[D]")
        for name in ("settlement", "maturity", "record_date")
    )
    is_last = counts - (settlement > record) <= 1
    assert is_last.sum() > (counts == 1).sum() > 10
    years = (maturity - settlement).astype(int) / 365
    simple = 1 + YIELD * years
    for name, expected in {
        "price": flows["amount"][lasts] / simple - api.market.accrued(**TERMS),
        "duration": years,
        "mduration": years / simple,
        "convexity": 2 * (years / simple) ** 2,
    }.items():
        function = getattr(api.market, name)
        compound = function(**AS_QUOTED, yld=YIELD, method="compound")
        found = function(**TERMS, yld=YIELD, method="money market")
        np.testing.assert_allclose(found, np.where(is_last, expected, compound), 1e-11)


def by_quantlib(bond, convention, yld, compounding="Compounded"):
    """Return QuantLib's clean price, both durations, convexity and accrued interest."""
    ql = pytest.importorskip("QuantLib")
    day = {k: ql.Date.from_date(v) for k, v in bond.items() if isinstance(v, date)}
    schedule = ql.Schedule(
        day["issue"], day["maturity"], ql.Period(12 // bond["frequency"], ql.Months),
        ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward,
        False, day.get("first_coupon", ql.Date()), day.get("last_coupon", ql.Date()),
    )  # fmt: skip
    counter = {
        ICMA: ql.ActualActual(ql.ActualActual.ISMA),
        "30E/360": ql.Thirty360(ql.Thirty360.European),
        "30/360 BOND BASIS": ql.Thirty360(ql.Thirty360.BondBasis),
        "30/360 US": ql.Thirty360(ql.Thirty360.USA),
        "30E/360 ISDA": ql.Thirty360(ql.Thirty360.ISDA, day["maturity"]),
    }[convention]
    built = ql.FixedRateBond(
        0, 100, schedule, [0.05], counter, ql.Unadjusted, 100, ql.Date(),
        ql.NullCalendar(),
        ql.Period(bond.get("ex_days", 0), ql.Days), ql.NullCalendar(),
    )  # fmt: skip
    rate = ql.InterestRate(yld, counter, getattr(ql, compounding), bond["frequency"])
    functions, settlement = ql.BondFunctions, day["settlement"]
    return [
        functions.cleanPrice(built, rate, settlement),
        functions.duration(built, rate, ql.Duration.Simple, settlement),
        functions.duration(built, rate, ql.Duration.Modified, settlement),
        functions.convexity(built, rate, settlement),
        built.accruedAmount(settlement),
    ]


def by_dayfrac(api, bond, convention, yld, method="compound"):
    terms = {name: value for name, value in bond.items() if name != "ex_days"}
    if "ex_days" in bond:
        coupon = api.market.next_coupon(**terms)
        terms["record_date"] = coupon - timedelta(bond["ex_days"] + 1)
    terms |= {"rate": 0.05, "convention": convention}
    figures = [getattr(api.market, n)(**terms, yld=yld, method=method) for n in FIGURES]
    return [*figures, api.market.accrued(**terms)]


def quantlib_fails_on(bond, convention):
    """Return whether QuantLib miscounts this bond's days.

    It counts -1 or -2 days from a maturity at the end of February to that same day.
    """
    next_day = bond["maturity"] + timedelta(1)
    return convention == "30E/360 ISDA" and (next_day.month, next_day.day) == (3, 1)


@pytest.mark.parametrize("convention", [ICMA, *THIRTIES])
@pytest.mark.slow_in_python
def test_against_quantlib(api, convention):
    rng, compared, ex_coupon = random.Random(2), 0, 0
    for bond in random_bonds(200, rolls=(1, 15, 27)):
        bond["end_of_month"] = False
        start, end = api.market.previous_coupon(**bond), api.market.next_coupon(**bond)
        # QuantLib applies the ex-coupon days to every coupon, so it would drop a short
        # last coupon too. It also fails on a long last period that is ex-coupon.
        is_early = not bond["last_coupon"] or (bond["maturity"] - end).days > 21
        if rng.random() < 0.5 and (end - start).days > 21 and is_early:
            bond["ex_days"] = 20
        if convention == ICMA and any(bond[n].day > 27 for n in ("issue", "maturity")):
            continue  # test_market_bonds.py covers the differences at a month end.
        if quantlib_fails_on(bond, convention):
            continue
        yld = rng.choice([-0.01, 0.001, 0.04, 0.12])
        ours = by_dayfrac(api, bond, convention, yld)
        assert ours == pytest.approx(by_quantlib(bond, convention, yld), abs=1e-10), (
            bond
        )
        compared, ex_coupon = compared + 1, ex_coupon + (ours[-1] < 0)
    assert compared > 150
    assert ex_coupon > 5


def last_days(first, last):
    """Return the days from the 30th on, and February's last, between two dates."""
    days = (first + timedelta(step) for step in range((last - first).days))
    return [day for day in days if day.day >= 30 or (day + timedelta(1)).day == 1]


@pytest.mark.parametrize("convention", THIRTIES)
@pytest.mark.parametrize("odd", ["first", "last"])
@pytest.mark.slow_in_python
def test_odd_periods_at_month_ends_against_quantlib(api, convention, odd):
    ends = last_days(date(2023, 7, 1), date(2024, 6, 20))
    if odd == "first":
        terms = {"first_coupon": date(2024, 6, 20), "maturity": date(2026, 6, 20)}
        bonds = [terms | {"issue": day} for day in ends]
    else:
        terms = {"issue": date(2022, 12, 20), "last_coupon": date(2023, 6, 20)}
        bonds = [terms | {"maturity": day} for day in ends]
    compared = 0
    for bond, settlement in product(bonds, [date(2023, 5, 31), *ends]):
        is_alive = bond["issue"] <= settlement < bond["maturity"]
        if is_alive and not quantlib_fails_on(bond, convention):
            bond = bond | {"settlement": settlement, "frequency": 2}
            theirs = by_quantlib(bond, convention, 0.04)
            ours = by_dayfrac(api, bond, convention, 0.04)
            assert ours == pytest.approx(theirs, abs=1e-10), bond
            compared += 1
    assert compared > 150


def test_an_odd_period_loses_no_day_at_a_month_end(api):
    terms = "2030-06-20", 0.05, 0.04, 2, "30/360 US", "street"
    for settlement in "2025-01-31", ["2025-01-31"]:
        price = api.market.price(settlement, *terms, issue="2024-12-30")
        assert price == pytest.approx(104.802601, abs=5e-7)


@pytest.mark.parametrize(
    ("convention", "odd", "days"),
    [
        # From 31 August to February's end is 178 days, but it is one whole period.
        ("30E/360", {"last_coupon": "2024-08-31", "maturity": "2025-02-28"}, 180 - 30),
        ("30E/360", {"last_coupon": "2024-08-31", "maturity": "2025-03-15"}, 195 - 30),
        (
            "30/360 US",
            {"last_coupon": "2024-08-30", "maturity": "2025-03-31"},
            210 - 30,
        ),
        ("30/360 US", {"issue": "2024-03-15", "first_coupon": "2025-02-28"}, 343 - 195),
    ],
)
def test_the_time_in_a_period_that_touches_februarys_end(api, convention, odd, days):
    terms = {"maturity": "2026-02-28", "end_of_month": True} | odd
    flows = api.market.cash_flows(
        "2024-09-30", rate=0.05, frequency=2, convention=convention, **terms
    )
    assert flows["years"][0] == pytest.approx(days / 360, abs=1e-14)


REGULAR = {"issue": date(2020, 1, 15), "maturity": date(2026, 1, 15), "frequency": 2}


def test_treasury_is_quantlibs_simple_then_compounded(api):
    for days in range(1, 2190, 61):
        bond = REGULAR | {"settlement": REGULAR["issue"] + timedelta(days)}
        theirs = by_quantlib(bond, ICMA, 0.04, "SimpleThenCompounded")[0]
        assert by_dayfrac(api, bond, ICMA, 0.04, "treasury")[0] == pytest.approx(
            theirs, abs=1e-10
        )


def test_a_long_first_period_is_simple_only_to_the_next_regular_date(api):
    bond = {
        "issue": date(2023, 11, 15),
        "first_coupon": date(2024, 7, 15),
        "frequency": 2,
    }
    bond |= {"settlement": date(2023, 11, 15), "maturity": date(2025, 1, 15)}
    share = 61 / 184
    worked = (2.5 * (1 + share) / 1.02 + 102.5 / 1.02**2) / (1 + 0.02 * share)
    assert by_dayfrac(api, bond, ICMA, 0.04, "treasury")[0] == pytest.approx(
        worked, abs=1e-12
    )
    assert abs(by_quantlib(bond, ICMA, 0.04, "SimpleThenCompounded")[0] - worked) > 1e-4


def test_a_long_last_period_is_compounded_beyond_the_next_regular_date(api):
    bond = REGULAR | {"last_coupon": date(2025, 7, 15), "maturity": date(2026, 3, 15)}
    bond |= {"settlement": date(2025, 8, 15)}
    simple, beyond = 153 / 184, 59 / 181
    dirty = (100 + 2.5 * (1 + beyond)) / (1 + 0.02 * simple) / 1.02**beyond
    worked = dirty - 2.5 * (1 - simple)
    assert by_dayfrac(api, bond, ICMA, 0.04, "treasury")[0] == pytest.approx(
        worked, abs=1e-12
    )
    assert abs(by_quantlib(bond, ICMA, 0.04, "SimpleThenCompounded")[0] - worked) > 1e-4


def test_a_regular_period_at_a_month_end_is_one_coupon(api):
    # QuantLib pays 178/360 of the rate to 28 February, and 182/360 after it.
    bond = {"issue": date(2024, 8, 31), "maturity": date(2025, 8, 31), "frequency": 2}
    bond |= {"settlement": date(2024, 8, 31)}
    worked = 2.5 / 1.1 + 102.5 / 1.1**2
    assert by_dayfrac(api, bond, "30E/360", 0.2)[0] == pytest.approx(worked, abs=1e-12)
    assert abs(by_quantlib(bond, "30E/360", 0.2)[0] - worked) > 1e-5


def test_reported_interest_ex_coupon(api):
    gilt = api.market.accrued(*GILT, 2, ICMA, record_date="2013-05-29")
    assert gilt == pytest.approx(-0.1758242, abs=5e-8)
    other = "2021-06-29", "2024-06-30", 0.09375, 2, "30E/360"
    assert api.market.accrued(*other, record_date="2021-06-20") == pytest.approx(
        -0.0260417, abs=5e-8
    )
    records = ["2013-05-30", "2013-06-07", None]
    assert (
        api.market.accrued(*GILT, 2, ICMA, record_date=records).round(4).tolist()
        == [3.8242] * 3
    )


@pytest.mark.parametrize("convention", [one for one in Convention if one != "BUS/252"])
def test_ex_coupon_under_every_convention(api, convention):
    period = {
        "reference_start": "2023-09-30",
        "reference_end": "2024-03-31",
        "frequency": 2,
    }
    for settlement in "2023-12-31", "2024-02-29", "2024-03-30":
        years = api.market.year_fraction(
            settlement, "2024-03-31", convention, **period, maturity="2030-03-31"
        )
        for given in settlement, [settlement]:
            found = api.market.accrued(
                given, "2030-03-31", 0.05, 2, convention, record_date="2023-10-01"
            )
            assert found == pytest.approx(-5 * years, abs=1e-14)


def test_a_coupon_that_is_not_received_is_listed(api):
    flows = api.market.cash_flows(
        "2021-06-01", *GILT[1:], 2, ICMA, record_date="2021-05-26"
    )
    assert (flows["date"].tolist(), flows["amount"].tolist()) == (
        [date(2021, 6, 7)],
        [100],
    )
    flows = api.market.cash_flows(*GILT, 2, ICMA, record_date="2013-05-29")
    assert flows["amount"].tolist() == [0, *[4] * 15, 104]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"record_date": "2012-12-07"}, "record_date 2012-12-07 belongs to another"),
        ({"record_date": "2013-06-08"}, "record_date 2013-06-08 belongs to another"),
        *[
            ({"convention": one}, "cannot be priced, since")
            for one in Convention
            if one not in PRICEABLE
        ],
        ({"method": "annual"}, "method 'annual' must be 'compound'"),
        ({"rate": -0.01}, "rate -0.01 must not be negative"),
        ({"redemption": 0}, "redemption 0.0 must be positive"),
        ({"yld": -2}, "yld -2.0 leaves no positive divisor"),
        ({"pr": -3.9}, "pr -3.9 has no yield, since its dirty price"),
        ({"pr": 0.1, "record_date": "2013-05-29"}, "pr 0.1 has no yield"),
        (
            {
                "pr": 99,
                "settlement": "2013-05-30",
                "maturity": "2013-05-31",
                "convention": "30E/360",
            },
            "leaves no time to maturity",
        ),
    ],
)
def test_refusals(api, change, message):
    terms = dict(zip(("settlement", "maturity", "rate"), GILT, strict=True))
    terms |= {"frequency": 2, "convention": ICMA, "method": "compound"}
    if "pr" in change:
        functions = [api.market.yield_]
    else:
        functions = [getattr(api.market, name) for name in FIGURES]
        terms["yld"] = 0.04
    for function in functions:
        for given in change, {name: [value] for name, value in change.items()}:
            with pytest.raises(InputError, match=message):
                function(**terms | given)


def test_the_method_has_no_default(api):
    with pytest.raises(TypeError, match="method"):
        api.market.price(*GILT, 0.04, 2, ICMA)


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_every_kind_of_column(api, kind):
    records = kind.of_dates([date(2013, 5, 29), None])
    expected = [
        api.market.price(*GILT, 0.04, 2, ICMA, "compound", record_date=record)
        for record in ("2013-05-29", None)
    ]
    found = api.market.price(*GILT, 0.04, 2, ICMA, "compound", record_date=records)
    assert cells_of(found) == expected
    if kind.holds == "text":
        methods = kind.column(["Compound", None])
        assert cells_of(api.market.price(*GILT, 0.04, 2, ICMA, methods)) == [
            expected[1],
            None,
        ]


@pytest.mark.parametrize("record_date", [None, "2025-01-20"])
@pytest.mark.parametrize("maturity", ["2025-06-01", "2025-10-15"])
def test_canadas_odd_last_payment_is_the_one_that_is_paid(api, maturity, record_date):
    settlement = "2025-01-25" if record_date else "2025-05-01"
    bond, terms = (settlement, maturity, 0.05), (2, "ACT/365 CANADIAN")
    odd = {"last_coupon": "2025-02-01", "record_date": record_date}
    paid = api.market.cash_flows(*bond, *terms, **odd)["amount"][-1]
    days = api.market.day_count(settlement, maturity, "ACT/365F")
    expected = paid / (1 + 0.04 * days / 365) - api.market.accrued(*bond, *terms, **odd)
    for yld in 0.04, [0.04]:
        price = api.market.price(*bond, yld, *terms, "money market", **odd)
        assert price == pytest.approx(expected, rel=1e-14)
        found = api.market.yield_(*bond, price, *terms, "money market", **odd)
        assert found == pytest.approx(0.04, rel=1e-11)
    if (maturity, record_date) == ("2025-06-01", None):
        assert round(expected, 5) == 100.08052


@pytest.mark.parametrize("errors", ["raise", "coerce"])
@pytest.mark.parametrize(
    "name", "price yield_ duration mduration convexity cash_flows".split()
)
def test_a_scalar_convention_of_no_use_is_a_mistake_in_the_call(api, name, errors):
    function = getattr(api.market, name)
    convention = "ACT/360"
    quote, method = ([], []) if name == "cash_flows" else ([0.5], ["street"])
    for settlement in 45366, np.nan, [45366], [None], [], np.full(20_000, 45366):
        with pytest.raises(InputError, match=f"^convention {convention} ") as caught:
            function(
                settlement, 47922, 0.04, *quote, 2, convention, *method, errors=errors
            )
        assert caught.value.row is None
    with pytest.raises(InputError, match=f"^row 1: convention {convention} "):
        function(45366, 47922, 0.04, *quote, 2, ["30E/360", convention], *method)
    terms = 47922, 0.04, *quote, 2, convention, *method
    assert "cannot be priced" in reasons(function, [45366], *terms)[0]


def test_accrued_still_coerces_a_scalar_bus_252(api):
    for settlement in 45366, [45366]:
        terms = settlement, 47922, 0.04, 2, "BUS/252"
        assert np.isnan(api.market.accrued(*terms, errors="coerce"))


@pytest.mark.parametrize("days_short", [1, 2])
def test_treasury_is_simple_to_a_maturity_just_before_a_regular_date(api, days_short):
    maturity = date(2025, 7, 15) - timedelta(days_short)
    bond, odd = ("2025-03-15", maturity, 0.05), {"last_coupon": "2025-01-15"}
    for yld in 0.04, [0.04]:
        street = api.market.price(*bond, yld, 2, ICMA, "street", **odd)
        assert api.market.price(*bond, yld, 2, ICMA, "treasury", **odd) == street
