"""The recipes of docs/schedules.md, against QuantLib, loops and published bonds."""

import random
from datetime import date, timedelta
from itertools import pairwise
from types import SimpleNamespace

import numpy as np
import pytest
from support.pages import recipes
from support.samples import in_month

from dayfrac import market

pd, pl = map(pytest.importorskip, ["pandas", "polars"])
pytest.importorskip("pyarrow")
PAGE = SimpleNamespace(**recipes("schedules.md"))
COUNT = 300


def random_book(seed):
    """Return holdings, and each one's coupon dates from two before settlement."""
    rng, rows, coupons = random.Random(seed), [], []
    for bond in range(COUNT):
        frequency, roll = rng.choice([1, 2, 4]), rng.choice([1, 15, 28, 29, 30, 31])
        last = 12 * rng.randint(2028, 2045) + rng.choice([1, 7, 7, rng.randrange(12)])
        maturity = in_month(last, roll)
        roll = 31 if roll == 31 else maturity.day
        months = range(
            last, last - 12 // frequency * rng.randint(8, 40), -12 // frequency
        )
        coupons.append([in_month(month, roll) for month in reversed(months)])
        start, end = coupons[-1][1:3]
        rows.append(
            {
                "bond": f"bond {bond}",
                "settlement": start + timedelta(rng.randrange((end - start).days)),
                "maturity": maturity,
                "rate": rng.uniform(0.01, 0.1),
                "price": rng.uniform(40, 115),
                "frequency": frequency,
                "convention": "ACT/ACT ICMA",
                "method": "street",
                "end_of_month": roll == 31,
            }
        )
    return rng, rows, coupons


def table(rows):
    frame = pd.DataFrame(rows)
    dated = {"settlement", "maturity", "date"}.intersection(frame)
    return frame.assign(**{name: pd.to_datetime(frame[name]) for name in dated})


def yields_to_worst(library, bonds, calls):
    if library == "pandas":
        return PAGE.yield_to_worst(bonds, calls)
    return PAGE.polars_yield_to_worst(*map(pl.from_pandas, (bonds, calls))).to_numpy()


def with_instalments(library, bonds, instalments):
    if library == "pandas":
        return PAGE.figures(PAGE.with_instalments(bonds, instalments))
    return PAGE.polars_instalments(*map(pl.from_pandas, (bonds, instalments)))


def by_quantlib(row, dates, notionals, rates):
    """Return the yield, modified duration and accrued interest at the row's price."""
    ql = pytest.importorskip("QuantLib")
    schedule = ql.Schedule(
        list(map(ql.Date.from_date, dates)),
        *(ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted),
        *(ql.Period(12 // row["frequency"], ql.Months), ql.DateGeneration.Backward),
        *(row["end_of_month"], [True] * (len(dates) - 1)),
    )
    counter = ql.ActualActual(ql.ActualActual.ISMA)
    bond = ql.AmortizingFixedRateBond(
        0, notionals, schedule, rates, counter, ql.Unadjusted
    )
    terms, settlement = (counter, ql.Compounded, row["frequency"]), row["settlement"]
    settlement = ql.Date.from_date(settlement)
    price = ql.BondPrice(row["price"], ql.BondPrice.Clean)
    yld = ql.BondFunctions.bondYield(bond, price, *terms, settlement, 1e-13)
    rate = ql.InterestRate(yld, *terms)
    duration = ql.BondFunctions.duration(bond, rate, ql.Duration.Modified, settlement)
    return yld, duration, bond.accruedAmount(settlement)


def assert_agrees(at, bonds, expected):
    yields = PAGE.solve(at, bonds.price)
    price, *others = at(yields)
    np.testing.assert_allclose(price, bonds.price, 1e-11)
    np.testing.assert_allclose(np.transpose([yields, *others]), expected, 1e-9, 1e-11)


@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_instalments_against_quantlib(library):
    rng, rows, coupons = random_book(1)
    listed, expected = [], []
    for row, dates in zip(rows, coupons, strict=True):
        # Some have passed, and some tables list the last one too.
        repaid = {day: rng.uniform(1, 19) for day in rng.sample(dates[1:-1], 5)}
        owed = [100 - sum(repaid[d] for d in repaid if d <= day) for day in dates[:-1]]
        repaid |= {dates[-1]: owed[-1]} if rng.random() < 0.5 else {}
        listed += [
            {"bond": row["bond"], "date": d, "repaid": repaid[d]} for d in repaid
        ]
        expected.append(by_quantlib(row, dates, owed, [row["rate"]]))
    assert sum(one["date"].strftime("%m%d") == "0228" for one in listed) > 100
    bonds = table(rows)
    assert_agrees(with_instalments(library, bonds, table(listed)), bonds, expected)


def test_steps_against_quantlib():
    rng, rows, coupons = random_book(2)
    listed, expected = [], []
    for row, dates in zip(rows, coupons, strict=True):
        rises = {day: rng.uniform(-0.003, 0.02) for day in rng.sample(dates[2:-1], 3)}
        rates = [
            row["rate"] + sum(rises[d] for d in rises if d <= day) for day in dates
        ]
        rises[dates[1]] = 0.01  # which has passed, and so is in the rate already
        listed += [{"bond": row["bond"], "date": d, "rise": rises[d]} for d in rises]
        expected.append(by_quantlib(row, dates, [100], rates[:-1]))
    bonds = table(rows)
    assert_agrees(PAGE.figures(PAGE.with_steps(bonds, table(listed))), bonds, expected)


def yield_by_halving(row, dates, end, redemption):
    """Discount each payment up to `end`, in coupon periods of actual days."""

    def position(day):
        for index, (start, stop) in enumerate(pairwise(dates)):
            if start <= day <= stop:
                return index + (day - start) / (stop - start)
        raise AssertionError(day)

    now, last = position(row["settlement"]), position(end)
    coupon = 100 * row["rate"] / row["frequency"]
    times = [*range(int(now) + 1, int(np.ceil(last))), last]
    amounts = coupon * np.diff([int(now), *times])
    amounts[-1] += redemption
    waits, low, high = np.array(times) - now, -0.99, 100.0
    for _ in range(60):
        rate = (low + high) / 2
        divisors = 1 + rate * waits if len(times) == 1 else (1 + rate) ** waits
        is_dear = (amounts / divisors).sum() > row["price"] + coupon * (now % 1)
        low, high = (rate, high) if is_dear else (low, rate)
    return rate * row["frequency"]


@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_calls_against_a_plain_loop(library):
    rng, rows, coupons = random_book(3)
    listed, expected = [], []
    for row, dates in zip(rows, coupons, strict=True):
        row["price"] = rng.uniform(97, 106)
        days = [*rng.sample(dates[3:], 2), dates[2] + timedelta(rng.randint(20, 400))]
        calls = {
            day: rng.uniform(100, 103) for day in [*days, dates[0], row["settlement"]]
        }
        listed += [
            {"bond": row["bond"], "date": d, "call_price": calls[d]} for d in calls
        ]
        ends = [(day, calls[day]) for day in days] + [(row["maturity"], 100)]
        expected.append(min(yield_by_halving(row, dates, *end) for end in ends))
    found = yields_to_worst(library, table(rows), table(listed))
    np.testing.assert_allclose(found, expected, 1e-9, 1e-11)


@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_end_of_month_may_be_true_for_a_whole_book(library):
    bonds = table(random_book(4)[1]).assign(end_of_month=True)
    expected = market.yield_(**bonds.drop(columns=["bond", "price"]), pr=bonds.price)
    found = yields_to_worst(library, bonds, PAGE.calls)
    np.testing.assert_allclose(found, expected, 1e-9)


@pytest.mark.parametrize("library", ["pandas", "polars"])
def test_three_bonds_that_a_fund_published(library):
    bonds = PAGE.bonds[:3].assign(
        maturity=pd.to_datetime(["2050-06-18", "2031-01-23", "2034-04-03"]),
        rate=[0.051, 0.04375, 0.0655],
        price=[94.75, 101.25, 107.6],
    )
    instalments = pd.concat(
        bonds[["bond"]].assign(
            date=bonds.maturity - pd.DateOffset(years=n), repaid=100 / 3
        )
        for n in range(3)
    )
    at = with_instalments(library, bonds, instalments)
    yields = PAGE.solve(at, bonds.price)
    assert yields.round(4).tolist() == [0.055, 0.0405, 0.0531]
    assert at(yields)[1].round(2).tolist() == [13.17, 3.86, 5.77]


def every_recipe(bonds, schedule):
    """Return each recipe's yields or interest. The schedule has a column for each."""

    def having(name):
        return schedule[["bond", "date", name]]

    found = [
        PAGE.solve(PAGE.figures(PAGE.with_steps(bonds, having("rise"))), bonds.price)
    ]
    for library in "pandas", "polars":
        at = with_instalments(library, bonds, having("repaid"))
        found += [PAGE.solve(at, bonds.price)]
        found += [yields_to_worst(library, bonds, having("call_price"))]
    return found


SCHEDULE = PAGE.schedule(
    "other", ["2027-01-23"], call_price=100.0, repaid=50.0, rise=0.01
)


def test_a_bond_with_no_schedule_passes_through():
    rng, rows, coupons = random_book(4)
    for row, dates in zip(rows, coupons, strict=True):
        row["convention"] = rng.choice(
            ["30/360 US", "30E/360 ISDA", "ACT/365 CANADIAN"]
        )
        row["method"] = rng.choice(["street", "compound", "treasury", "money market"])
        if rng.random() < 0.4:  # in its last period
            row |= {"settlement": dates[-1] - timedelta(40), "price": 99.5}
            if rng.random() < 0.5:
                row |= {"method": "bill", "rate": 0, "convention": "ACT/360"}
    bonds = table(rows).set_axis(range(COUNT, 0, -1))
    given = {n: bonds[n] for n in bonds if n not in ("bond", "price", "method")}
    expected = market.yield_(**given, pr=bonds.price, method=bonds.method)
    for found in every_recipe(bonds, SCHEDULE):
        np.testing.assert_allclose(found, expected, 1e-10)
    real_yield, invoice = PAGE.real_yield_and_invoice(bonds, SCHEDULE.assign(ratio=2))
    assert real_yield.equals(expected)
    assert invoice.equals(bonds.price + market.accrued(**given))
    accrued = PAGE.floating_accrued(bonds, SCHEDULE.assign(rate=0.5))
    assert accrued.equals(market.accrued(**given))


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("maturity", pd.Timestamp("2020-01-23")),
        ("maturity", pd.NaT),
        ("price", np.nan),
        ("price", -50.0),
        ("rate", -0.01),
        ("frequency", 5),
        ("convention", "ACT/360"),
        ("convention", "unheard of"),
        ("date", pd.NaT),
        ("date", pd.Timestamp("2040-01-23")),
    ],
)
@pytest.mark.slow_but(5)
def test_a_bad_bond_is_missing_and_spoils_no_other(name, value):
    bonds, schedule = PAGE.bonds.copy(), SCHEDULE.assign(bond="sinking")
    expected = every_recipe(bonds, schedule)
    if name == "date":
        schedule.loc[0, name] = value
    else:
        bonds.loc[1, name] = value
    for found, good in zip(every_recipe(bonds, schedule), expected, strict=True):
        assert np.isfinite(good).all()
        np.testing.assert_allclose(found, good * [1, np.nan, 1, 1], 1e-12)


@pytest.mark.parametrize("library", ["pandas", "polars"])
@pytest.mark.parametrize("repaid", [120.0, -5.0, np.nan])
def test_instalments_that_cannot_be(library, repaid):
    instalments = PAGE.schedule("sinking", ["2027-01-23"], repaid=repaid)
    yields = PAGE.solve(
        with_instalments(library, PAGE.bonds, instalments), PAGE.bonds.price
    )
    assert np.isnan(yields).tolist() == [False, True, False, False]


def test_a_schedule_that_lacks_the_day():
    stale = PAGE.schedule("plain", [date(2025, 1, 1)], ratio=1.25, rate=0.04)
    _, invoice = PAGE.real_yield_and_invoice(PAGE.bonds, stale)
    for found in invoice, PAGE.floating_accrued(PAGE.bonds, stale):
        assert found.isna().tolist() == [False, False, False, True]
