"""The figures of bonds that have changing rates, instalments and calls."""

import random
from datetime import date, timedelta

import numpy as np
import pytest
from support.bonds import as_lists, random_bonds
from support.schedules import coupon_dates, random_rows, schedules_of

from dayfrac import InputError, edate, reasons, reference
from dayfrac.market import Schedules

FIGURES = ["price", "duration", "mduration", "convexity"]
CONVENTIONS = ["ACT/ACT ICMA", "30/360 BOND BASIS", "30/360 US", "30E/360"]
TODAY = date(2025, 9, 30)
US = {"frequency": 2, "convention": "30/360 US"}
BOND = US | {"settlement": TODAY, "maturity": date(2030, 6, 15), "rate": 0.06}
AT_PAR = BOND | {"yld": 0.06, "method": "compound"}


def book(count):
    rng = random.Random(2)
    return [
        bond | {"rate": rng.uniform(0, 0.1), "convention": rng.choice(CONVENTIONS)}
        for bond in random_bonds(count, rolls=(1, 15, 27))
        if bond["issue"].day < 28 and bond["maturity"].day < 28
        # From a 30th or 31st, the time to a call may be zero under 30/360.
        if bond["settlement"].day < 30
    ]


def rows_by_bond(rows, column):
    found = {}
    for row in sorted(rows, key=lambda row: row["date"]):
        if column in row:
            found.setdefault(row["bond"], {})[row["date"]] = row[column]
    return found


def quantlib_price(ql, bond, ends, rates, instalments, end, end_price, yld):
    """Return the clean price of the bond that ends on `end`, coupon by coupon."""
    day, step = ql.Date.from_date, 12 // bond["frequency"]
    counter = {
        "ACT/ACT ICMA": ql.ActualActual(ql.ActualActual.ISMA),
        "30/360 BOND BASIS": ql.Thirty360(ql.Thirty360.BondBasis),
        "30/360 US": ql.Thirty360(ql.Thirty360.USA),
        "30E/360": ql.Thirty360(ql.Thirty360.European),
    }[bond["convention"]]
    start = max(edate(ends[0], -step), bond["issue"])
    if ends[0] == bond["first_coupon"]:
        start = bond["issue"]
    elif len(ends) == 1 and bond["last_coupon"]:
        start = bond["last_coupon"]
    leg, owed, rate = [], 100.0, bond["rate"]
    for stop in ends:
        rate, regular = rates.get(start, rate), (edate(stop, -step), stop)
        if start == bond["last_coupon"]:
            regular = start, edate(start, step)
        paid, repaid = min(stop, end), 0.0
        if paid == stop and instalments:
            repaid = 100 * instalments.get(stop, 0) / sum(instalments.values())
        days = map(day, (start, paid, *regular))
        leg.append(ql.FixedRateCoupon(day(paid), owed, rate, counter, *days))
        owed, start = owed - repaid, stop
        rest = owed * end_price / 100 * (paid == end)
        leg.append(ql.SimpleCashFlow(repaid + rest, day(paid)))
        if paid == end:
            break
    today = day(bond["settlement"])
    discount = ql.InterestRate(yld, counter, ql.Compounded, bond["frequency"])
    dirty = ql.CashFlows.npv(leg, discount, False, today, today)
    return dirty - ql.CashFlows.accruedAmount(leg, False, today)


@pytest.mark.parametrize("count", [120, pytest.param(3000, marks=pytest.mark.slow)])
def test_every_workout_against_a_loop_over_quantlibs_prices(api, count):
    ql, bonds = pytest.importorskip("QuantLib"), book(count)
    terms = as_lists(bonds)
    rows = random_rows(terms, is_untidy=False)
    rates, instalments, calls = (
        rows_by_bond(rows, name) for name in ("rate", "repaid", "call_price")
    )
    yields = np.random.default_rng(0).uniform(-0.01, 0.12, len(bonds))
    expected = {"worst": [], "maturity": [], "next call": []}
    for row, days in coupon_dates(terms).items():
        bond, own = bonds[row], (rates.get(row, {}), instalments.get(row, {}))
        ends = calls.get(row, {}) | {bond["maturity"]: 100}
        prices = [
            (quantlib_price(ql, bond, days, *own, end, price, yields[row]), end)
            for end, price in ends.items()
            if end > bond["settlement"]
        ]
        expected["worst"].append(min(prices))
        expected["maturity"].append(prices[-1])
        expected["next call"].append(prices[0])
    assert expected["maturity"] != expected["worst"] != expected["next call"]
    terms |= {"schedules": schedules_of(rows), "bond": list(range(len(bonds)))}
    for workout, pairs in expected.items():
        given = terms | {"yld": yields, "method": "compound", "workout": workout}
        prices, ends = zip(*pairs, strict=True)
        np.testing.assert_allclose(api.market.price(**given), prices, 0, 1e-9)
        assert api.market.workout_date(**given).tolist() == list(ends)


@pytest.mark.parametrize(
    ("maturity", "rate", "instalments", "steps", "price", "published"),
    [
        ("2050-06-18", 0.051, (3, 12), [], 94.75, (5.50, 13.17)),
        ("2031-01-23", 0.04375, (3, 12), [], 101.25, (4.05, 3.86)),
        ("2034-04-03", 0.0655, (3, 12), [], 107.60, (5.31, 5.77)),
        ("2029-07-09", 0.01, (10, 6), [], 72.40, (18.90, 1.62)),
        ("2035-07-09", 0.04125, (10, 6), [0.0475, 0.05], 52.40, (15.81, 5.29)),
        ("2046-07-09", 0.04125, (44, 6), [0.04375, 0.05], 52.35, (15.05, 4.95)),
    ],
)
def test_a_funds_published_figures(
    api, maturity, rate, instalments, steps, price, published
):
    """docs/sources.md says where the figures and the schedules come from."""
    count, months = instalments
    rows = [{"date": edate(maturity, -months * n), "repaid": 1} for n in range(count)]
    rows += [{"date": date(2027 + n, 7, 9), "rate": r} for n, r in enumerate(steps)]
    terms = US | {"settlement": TODAY, "maturity": maturity, "rate": rate, "bond": 1}
    terms |= {"method": "street"}
    terms |= {"schedules": schedules_of([row | {"bond": 1} for row in rows])}
    yld = api.market.yield_(**terms, pr=price)
    risk = api.market.mduration(**terms, yld=yld)
    assert (round(100 * yld, 2), round(risk, 2)) == published


def test_a_bond_that_is_already_callable_keeps_its_call(api):
    terms = BOND | {"maturity": "2035-06-01", "rate": 0.05, "method": "street"}
    terms |= {"schedules": Schedules("2025-06-01", call_price=100, notice=30)}
    worst = api.market.yield_(**terms, pr=101)
    assert round(worst, 5) == -0.06819
    assert api.market.workout_date(**terms, yld=worst) == date(2025, 10, 30)
    assert round(api.market.yield_(**terms, pr=101, workout="maturity"), 5) == 0.04868


@pytest.mark.parametrize(
    ("calls", "first_end"),
    [
        # A call on the settlement date has already passed.
        ({"2025-09-30": None}, "2030-06-15"),
        ({"2025-10-01": None}, "2025-10-01"),
        ({"2020-01-01": 0}, "2025-10-01"),
        ({"2020-01-01": 30, "2025-10-31": None}, "2025-10-30"),
        ({"2020-01-01": 31, "2025-10-31": 45}, "2025-11-14"),
        ({"2020-01-01": 30, "2021-01-01": None}, "2030-06-15"),
        ({"2026-01-01": 30}, "2026-01-01"),
        ({"2020-01-01": 10**12}, "2030-06-15"),
    ],
)
def test_the_first_day_that_notice_allows(api, calls, first_end):
    table = Schedules(list(calls), call_price=100, notice=list(calls.values()))
    end = api.market.workout_date(**AT_PAR, schedules=table, workout="next call")
    assert str(end) == first_end


@pytest.mark.parametrize("day", ["2025-10-31", "2030-06-15"])
def test_a_call_with_no_time_left_or_on_maturity_is_passed_over(api, day):
    terms = AT_PAR | {"settlement": "2025-10-30", "convention": "30E/360"}
    table = Schedules(day, call_price=50)
    assert api.market.price(**terms, schedules=table) == pytest.approx(
        api.market.price(**terms), abs=1e-12
    )


def test_of_equal_prices_the_latest_date_wins(api):
    table = Schedules(["2026-06-15", "2028-12-15"], call_price=100)
    at_par = api.market.workout_date(**AT_PAR, schedules=table)
    above = api.market.workout_date(**AT_PAR | {"yld": 0.059999}, schedules=table)
    assert (at_par, above) == (BOND["maturity"], date(2026, 6, 15))


def test_an_end_at_which_the_yield_gives_no_price_is_passed_over(api):
    terms = BOND | {"method": "street"}
    terms |= {"schedules": Schedules("2025-10-02", call_price=100)}
    worst = api.market.yield_(**terms, pr=110)
    assert worst < -2  # Such a yield cannot be compounded to maturity.
    assert api.market.price(**terms, yld=worst) == pytest.approx(110)
    with pytest.raises(InputError, match="yld"):
        api.market.price(**terms, yld=-500)


def test_ex_coupon_the_instalment_stays_and_a_calls_interest_is_negative(api):
    terms = BOND | {"settlement": "2025-12-10", "record_date": "2025-12-08"}
    halves = Schedules(["2025-12-15", "2030-06-15"], repaid=7)
    amounts = api.market.cash_flows(**terms, schedules=halves, redemption=104)["amount"]
    assert amounts.tolist() == [50] + [1.5] * 8 + [53.5]
    terms |= {"schedules": Schedules("2025-12-12", call_price=101), "yld": 0}
    price = api.market.price(**terms, method="street")
    assert price == pytest.approx(101 - 6 * 3 / 360 + 6 * 5 / 360)


@pytest.mark.parametrize("convention", [*CONVENTIONS, "ACT/365 CANADIAN"])
@pytest.mark.slow_in_python
def test_instalments_are_a_weighted_sum_of_plain_bonds(api, convention):
    """The bond has 360 monthly instalments, and those already paid do not count."""
    days = edate("2023-01-15", np.arange(360))
    amounts = np.random.default_rng(0).uniform(0, 5, 360)
    terms = AT_PAR | {"frequency": 12, "convention": convention, "yld": 0.08}
    whole = terms | {"maturity": days[-1], "schedules": Schedules(days, repaid=amounts)}
    to_come = days > np.datetime64(TODAY)
    parts = api.market.price(**terms | {"maturity": days[to_come]})
    expected = np.average(parts, weights=amounts[to_come])
    assert api.market.price(**whole) == pytest.approx(expected, abs=1e-10)


def test_a_call_on_each_of_a_thousand_days(core):
    days = np.datetime64(TODAY) + np.arange(1, 1001)
    prices = np.linspace(104, 100, 1000)
    terms = BOND | {"pr": 103, "method": "street"}
    each = Schedules(days, bond=np.arange(1000), call_price=prices)
    yields = core.market.yield_(
        **terms, schedules=each, bond=np.arange(1000), workout="next call"
    )
    worst = core.market.yield_(**terms, schedules=Schedules(days, call_price=prices))
    assert worst == pytest.approx(yields.min(), abs=1e-12)


@pytest.mark.parametrize("method", ["compound", "street", "treasury", "money market"])
@pytest.mark.parametrize("workout", ["worst", "maturity", "next call"])
@pytest.mark.slow_in_python
def test_yield_inverts_price(api, method, workout):
    terms = as_lists(book(150))
    rows = np.arange(len(terms["rate"]))
    terms |= {"schedules": schedules_of(random_rows(terms)), "bond": rows}
    terms |= {"method": method, "workout": workout}
    yields = np.random.default_rng(0).uniform(-0.02, 0.3, len(rows))
    prices = api.market.price(**terms, yld=yields)
    has_time = api.market.duration(**terms, yld=yields) > 0
    found = api.market.yield_(**terms, pr=prices, errors="coerce")
    np.testing.assert_allclose(found[has_time], yields[has_time], 0, 1e-10)


@pytest.mark.parametrize("pr", [1e-3, 0.5, 20, 99, 180, 5000])
@pytest.mark.parametrize("workout", ["worst", "maturity"])
@pytest.mark.slow_but(2)
def test_yields_far_from_par_are_the_references(core, pr, workout):
    terms = as_lists(book(150))
    rows = np.arange(len(terms["rate"]))
    terms |= {"schedules": schedules_of(random_rows(terms)), "bond": rows}
    terms |= {"method": "compound", "workout": workout, "pr": pr, "errors": "coerce"}
    expected = reference.market.yield_(**terms)
    assert np.isfinite(expected).mean() > 0.5
    np.testing.assert_allclose(core.market.yield_(**terms), expected, 1e-10, 1e-12)


@pytest.mark.parametrize("name", FIGURES)
def test_a_bond_that_is_not_in_the_table_keeps_its_bits(api, name):
    function, terms = getattr(api.market, name), as_lists(book(40))
    keys = [[0, None, -5][row % 3] for row in range(len(terms["rate"]))]
    terms |= {"yld": 0.04, "method": "street"}
    table = Schedules("1990-01-01", bond=0, rate=0.2)
    is_same = function(**terms, schedules=table, bond=keys) == function(**terms)
    assert is_same[1::3].all()
    assert is_same[2::3].all()
    assert not is_same[::3].all()


@pytest.mark.parametrize("days", range(-9, 10))
@pytest.mark.parametrize("column", ["rate", "repaid"])
def test_a_listed_date_stands_for_a_coupon_date_within_a_week(api, column, days):
    def price(moved):
        listed = [date(2027, 6, 15) + moved, BOND["maturity"] + moved]
        table = Schedules(listed, bond="XS1", **{column: 0.09})
        return api.market.price(**AT_PAR, schedules=table, bond="XS1")

    if abs(days) <= 7:
        assert price(timedelta(days)) == price(timedelta())
    else:
        with pytest.raises(InputError, match=f"'XS1' .* on 2027-06-{15 + days:02},"):
            price(timedelta(days))


@pytest.mark.parametrize("convention", ["ACT/360", "ACT/365F", "30E/360"])
def test_a_floating_rate_note_accrues_at_its_periods_rate(api, convention):
    """A rate may be negative, and one that is listed after the period is not read."""
    resets = ["2025-03-17", "2025-06-16", "2025-09-15", "2026-02-01"]
    table = Schedules(resets, rate=[0.031, -0.002, 0.027, 0.5])
    terms = {"maturity": "2030-06-15", "frequency": 4, "convention": convention}
    terms |= {"settlement": ["2025-03-01", "2025-03-16", "2025-09-14", "2025-09-30"]}
    found = api.market.accrued(**terms, rate=0.04, schedules=table)
    expected = api.market.accrued(**terms, rate=[0.04, 0.031, -0.002, 0.027])
    assert found.tolist() == expected.tolist()
    with pytest.raises(InputError, match="the bond lists a rate on 2026-02-01"):
        api.market.accrued(
            **terms | {"settlement": "2026-01-05"}, rate=0.04, schedules=table
        )


@pytest.mark.parametrize("name", [*FIGURES, "yield_", "workout_date", "cash_flows"])
@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"date": "2027-06-15", "repaid": 5}, "up to 2027-06-15, but no positive one"),
        ({"date": "2030-06-15", "repaid": 0}, "no positive one at maturity 2030-06-15"),
        ({"date": "2030-06-23", "rate": 0.1}, "2030-06-23, .* 7 days after maturity"),
        ({"date": "2030-06-16", "call_price": 99}, "2030-06-16, which is after"),
        ({"date": "2027-06-15", "rate": -0.01}, "2027-06-15, .* not be negative"),
    ],
)
def test_a_refusal_names_the_bond_and_the_listed_date(api, name, row, words):
    function = getattr(api.market, name)
    terms = BOND | {"schedules": schedules_of([row | {"bond": "XS1"}])}
    if name != "cash_flows":
        terms |= {"method": "street"} | ({"pr": 99} if name == "yield_" else {"yld": 0})
    for bond, place in ("XS1", None), (["plain", "XS1"], 1):
        with pytest.raises(InputError, match=f"bond 'XS1' lists .*{words}") as caught:
            function(**terms, bond=bond)
        assert caught.value.row == place
    good, bad = reasons(function, **terms, bond=["plain", "XS1"])
    assert good is None
    assert "'XS1'" in bad


def test_a_bill_has_no_schedule(api):
    terms = AT_PAR | {"maturity": "2026-03-01", "rate": 0, "method": "bill"}
    terms |= {"schedules": Schedules("2026-01-01", bond=7, call_price=100)}
    assert api.market.workout_date(**terms, bond=8) == date(2026, 3, 1)
    with pytest.raises(InputError, match="bond 7 has a schedule from 2026-01-01"):
        api.market.price(**terms, bond=7)


def test_amounts_that_overflow_are_refused(api):
    for first in "2027-06-15", "2030-06-14":
        table = Schedules([first, "2030-06-15"], bond="XS1", repaid=1e308)
        with pytest.raises(InputError, match=r"overflows .* bond 'XS1'"):
            api.market.price(**AT_PAR, schedules=table, bond="XS1")
    with pytest.raises(InputError, match="overflows"):
        api.market.workout_date(**AT_PAR | {"redemption": 1e308, "yld": -1})
