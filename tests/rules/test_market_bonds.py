"""A bond's period and accrued interest from its terms."""

import random
from datetime import date, timedelta

import numpy as np
import pytest
from support.bonds import as_lists, random_bonds
from support.columns import KINDS, cells_of
from support.samples import as_floats, month_edges

from dayfrac import InputError, reference
from dayfrac.market import Convention

ICMA, CANADIAN = "ACT/ACT ICMA", "ACT/365 CANADIAN"


def counters(ql, schedule, maturity):
    thirty, actual, fixed = ql.Thirty360, ql.ActualActual, ql.Actual365Fixed
    return {
        "ACT/360": ql.Actual360(),
        "ACT/365F": fixed(),
        "ACT/364": ql.Actual364(),
        "ACT/365.25": ql.Actual36525(),
        "ACT/366": ql.Actual366(),
        "ACT/360 INCLUSIVE": ql.Actual360(True),
        "ACT/365.25 INCLUSIVE": ql.Actual36525(True),
        "ACT/366 INCLUSIVE": ql.Actual366(True),
        "NL/365": fixed(fixed.NoLeap),
        CANADIAN: fixed(fixed.Canadian),
        "ACT/ACT ISDA": actual(actual.ISDA),
        "ACT/ACT AFB": actual(actual.AFB),
        ICMA: actual(actual.ISMA, schedule),
        "30/360 BOND BASIS": thirty(thirty.BondBasis),
        "30/360 US": thirty(thirty.USA),
        "30E/360": thirty(thirty.European),
        "30E/360 ISDA": thirty(thirty.ISDA, maturity),
        "30/360 ITALIAN": thirty(thirty.Italian),
        "30/365": ql.Thirty365(),
        "1/1": ql.OneDayCounter(),
        "SIMPLE": ql.SimpleDayCounter(),
    }


def by_quantlib(bond, only=None):
    """Return QuantLib's accrued interest at 5% by convention, and the coupon period."""
    ql = pytest.importorskip("QuantLib")
    day = {k: ql.Date.from_date(v) for k, v in bond.items() if isinstance(v, date)}
    schedule = ql.Schedule(
        day["issue"],
        day["maturity"],
        ql.Period(12 // bond["frequency"], ql.Months),
        ql.NullCalendar(),
        ql.Unadjusted,
        ql.Unadjusted,
        ql.DateGeneration.Backward,
        bool(bond.get("end_of_month")),
        day.get("first_coupon", ql.Date()),
        day.get("last_coupon", ql.Date()),
    )
    amounts = {}
    for name, counter in counters(ql, schedule, day["maturity"]).items():
        if only in (None, name):
            built = ql.FixedRateBond(0, 100, schedule, [0.05], counter, ql.Unadjusted)
            amounts[name] = built.accruedAmount(day["settlement"])
    dates = [one.to_date() for one in schedule]
    index = sum(one <= bond["settlement"] for one in dates)
    return amounts, dates[index - 1], dates[index]


def known_differences(api, bond, start, end):
    """Return the conventions for which docs/conventions.md lists a difference here."""
    regular = {"maturity": bond["last_coupon"] or bond["maturity"]}
    step, days = 12 // bond["frequency"], (bond["settlement"] - start).days
    move = api.eomonth if bond["end_of_month"] else api.edate
    is_odd = move(start, step) != end or move(end, -step) != start
    names = set()
    if is_odd or days >= min(365 // bond["frequency"], (end - start).days):
        names.add(CANADIAN)
    if bond["last_coupon"]:
        seems_whole = api.edate(bond["maturity"], -step) == regular["maturity"]
        seems_whole |= move(bond["maturity"], -step) == regular["maturity"]
        first = bond["first_coupon"]
        if seems_whole or (first and bond["issue"] < move(first, -step)):
            names.add(ICMA)
    return names


@pytest.fixture(scope="module")
def oracle():
    return [(bond, *by_quantlib(bond)) for bond in random_bonds(1200)]


@pytest.mark.slow_in_python
def test_against_quantlib(api, oracle):
    compared = dict.fromkeys(oracle[0][1], 0)
    for bond, amounts, start, end in oracle:
        assert api.market.previous_coupon(**bond) == start, bond
        assert api.market.next_coupon(**bond) == end, bond
        for name in amounts.keys() - known_differences(api, bond, start, end):
            ours = api.market.accrued(**bond, rate=0.05, convention=name)
            assert ours == pytest.approx(amounts[name], abs=1e-11), (name, bond)
            compared[name] += 1
    assert min(compared.values()) > 400


def terms(settlement, maturity, frequency, **others):
    days = {"settlement": settlement, "maturity": maturity} | others
    return {k: date.fromisoformat(v) for k, v in days.items()} | {
        "frequency": frequency
    }


@pytest.mark.parametrize(
    ("bond", "convention", "years"),
    [
        pytest.param(
            terms(
                "2023-09-30",
                "2025-02-28",
                2,
                issue="2022-05-02",
                first_coupon="2022-08-30",
            ),
            "ACT/365F",
            31 / 365,
            id="February's end hides the roll day",
        ),
        pytest.param(
            terms(
                "2022-12-30",
                "2026-08-30",
                2,
                issue="2022-10-01",
                first_coupon="2023-08-30",
            ),
            ICMA,
            90 / (2 * 182),
            id="notional dates do not drift",
        ),
        pytest.param(
            terms(
                "2025-05-28",
                "2025-08-30",
                2,
                issue="2024-02-28",
                last_coupon="2025-02-28",
            )
            | {"end_of_month": True},
            ICMA,
            89 / (2 * 184),
            id="an odd last period that seems whole",
        ),
        pytest.param(
            terms(
                "2023-06-15",
                "2026-01-15",
                2,
                issue="2022-03-01",
                first_coupon="2024-01-15",
            ),
            ICMA,
            (136 / 181 + 1 + 151 / 181) / 2,
            id="an odd period of over two regular ones",
        ),
        pytest.param(
            terms(
                "2024-05-01",
                "2024-09-15",
                2,
                issue="2024-01-10",
                first_coupon="2024-09-15",
            ),
            ICMA,
            (65 / 182 + 47 / 184) / 2,
            id="a bond of one odd period",
        ),
        pytest.param(
            terms(
                "2025-06-10",
                "2025-06-20",
                2,
                issue="2023-05-01",
                first_coupon="2024-01-15",
                last_coupon="2025-01-15",
            ),
            ICMA,
            146 / (2 * 181),
            id="a long first period and an odd last one",
        ),
        pytest.param(
            terms("2016-01-25", "2020-01-27", 2, issue="2015-01-27"),
            CANADIAN,
            182 / 365,
            id="the Canadian threshold",
        ),
        pytest.param(
            terms(
                "2024-01-10",
                "2026-01-15",
                2,
                issue="2023-05-01",
                first_coupon="2024-01-15",
            ),
            CANADIAN,
            (75 + 179) / 365,
            id="the Canadian pieces",
        ),
    ],
)
def test_where_quantlib_differs(api, bond, convention, years):
    ours = api.market.accrued(**bond, rate=0.05, convention=convention)
    assert ours == pytest.approx(5 * years, rel=1e-14)
    try:
        theirs = by_quantlib(bond, convention)[0][convention]
    except RuntimeError:
        theirs = None
    assert theirs != pytest.approx(ours, abs=1e-6)


def untidy_bonds(count):
    """Generate awkward bonds, many of them invalid.

    They have any roll day, long odd periods, and dates at the ends of the calendar.
    """
    rng = random.Random(1)
    edges = month_edges(1, 2), month_edges(2023, 2025), month_edges(9998, 9999)
    for bond in random_bonds(count, (1, 28, 29, 30, 31), (12, 2023, 2097, 9980), 9):
        bond["end_of_month"] = rng.choice([None, None, True, False])
        days = [name for name, value in bond.items() if isinstance(value, date)]
        if rng.random() < 0.15:
            bond[rng.choice(days)] += timedelta(rng.choice([-31, -1, 1, 31]))
        elif rng.random() < 0.3:
            window = rng.choice(edges)
            bond |= {name: rng.choice(window) for name in days}
        if rng.random() < 0.3:
            bond["issue"] = None
        yield bond


@pytest.mark.parametrize("name", ["accrued", "previous_coupon", "next_coupon"])
def test_core_against_reference(core, name):
    bonds, rng = list(untidy_bonds(5000)), random.Random(2)
    if name == "accrued":
        names = [*Convention, *[ICMA, CANADIAN] * 8]
        bonds = [b | {"rate": 0.05, "convention": rng.choice(names)} for b in bonds]
    function, columns = getattr(core.market, name), as_lists(bonds)
    expected = as_floats(getattr(reference.market, name)(**columns, errors="coerce"))
    assert 0.5 < np.isfinite(expected).mean() < 0.9
    column = function(**columns, errors="coerce")
    np.testing.assert_allclose(as_floats(column), expected, rtol=1e-14)
    # As a scalar, BUS/252 raises even with `errors="coerce"`.
    rows = [at for at, bond in enumerate(bonds) if bond.get("convention") != "BUS/252"]
    scalars = [function(**bonds[at], errors="coerce") for at in rows]
    assert np.array(scalars, column.dtype).tobytes() == column[rows].tobytes()


def test_a_long_first_period(api):
    bond = {"issue": "2002-08-15", "first_coupon": "2003-07-15"}
    accrued = api.market.accrued("2003-03-01", "2010-01-15", 0.05, 2, ICMA, **bond)
    assert accrued == pytest.approx(5 * (153 / 368 + 45 / 362), rel=1e-15)


@pytest.mark.parametrize("convention", sorted(set(Convention) - {"BUS/252"}))
def test_nothing_has_accrued_on_the_periods_start(api, convention):
    assert api.market.accrued("2024-02-29", "2030-08-31", 0.05, 2, convention) == 0


@pytest.mark.parametrize(
    ("maturity", "first_coupon", "end_of_month", "day"),
    [
        ("2030-04-30", None, None, 31),
        ("2030-04-30", None, True, 31),
        ("2030-04-30", None, False, 30),
        ("2030-04-30", "2020-01-30", None, 30),
        ("2030-02-28", "2020-01-29", None, 29),
        ("2030-04-30", "2020-01-31", False, 31),
        ("2030-03-30", None, True, 30),
    ],
)
def test_the_roll_day(api, maturity, first_coupon, end_of_month, day):
    bond = {"first_coupon": first_coupon, "end_of_month": end_of_month}
    assert api.market.next_coupon("2024-07-10", maturity, 12, **bond).day == day


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"issue": "2024-03-02"}, "issue 2024-03-02 must not be after settlement"),
        ({"maturity": "2024-03-01"}, "must be before maturity"),
        ({"first_coupon": "2024-07-15"}, "needs issue"),
        ({"issue": "2024-01-15", "first_coupon": "2024-01-15"}, "before first_coupon"),
        ({"issue": "2024-01-15", "last_coupon": "2024-01-15"}, "before last_coupon"),
        (
            {"first_coupon": "2024-01-15", "last_coupon": "2023-07-15"},
            "after last_coupon",
        ),
        ({"last_coupon": "2030-01-15"}, "last_coupon 2030-01-15 must be before"),
        ({"first_coupon": "2024-01-16"}, "one schedule with maturity"),
        ({"first_coupon": "2024-02-15"}, "one schedule with maturity"),
        ({"frequency": 5}, "must be 1, 2, 3, 4, 6 or 12"),
        ({"convention": "BUS/252"}, "needs holidays"),
    ],
    ids=str,
)
def test_what_is_refused(api, change, message):
    bond = terms("2024-03-01", "2030-01-15", 2) | {"rate": 0.05, "convention": ICMA}
    with pytest.raises(InputError, match=message):
        api.market.accrued(**bond | change)


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_a_missing_term_is_one_that_the_bond_lacks(api, kind):
    issue = kind.of_dates([date(2024, 2, 1), None])
    starts = api.market.previous_coupon("2024-03-01", "2030-01-15", 2, issue=issue)
    assert cells_of(starts) == [date(2024, 2, 1), date(2024, 1, 15)]
    accrued = api.market.accrued(
        "2024-03-01", "2030-01-15", 3.6, 2, "A004", issue=issue
    )
    assert cells_of(accrued) == pytest.approx([29, 46])


def test_a_bad_term_is_not_taken_for_an_absent_one(api):
    for issue in "junk", ["junk"]:
        found = api.market.previous_coupon(
            45000, 46000, 2, issue=issue, errors="coerce"
        )
        assert np.isnat(found).all()


def test_excels_functions_point_here(api):
    with pytest.raises(InputError, match=r"frequency 12 .*dayfrac\.market\.accrued"):
        api.couppcd(45000, 46000, 12)


def test_a_vendors_penultimate_coupon_date(api):
    bond = "2027-08-30", "2028-02-28", 0.02, 1, "ACT/ACT ICMA"
    for last in "2027-02-28", ["2027-02-28"]:
        found = api.market.accrued(*bond, last_coupon=last)
        assert found == pytest.approx(2 * 183 / 365, abs=1e-14)
        forced = api.market.accrued(*bond, last_coupon=last, end_of_month=True)
        assert forced == pytest.approx(2 * 183 / 366, abs=1e-14)


@pytest.mark.parametrize("end_of_month", [None, False])
@pytest.mark.parametrize("frequency", [1, 2, 3, 4, 6, 12])
@pytest.mark.slow_in_python
def test_the_regular_date_before_maturity_changes_nothing(api, frequency, end_of_month):
    months = np.arange("2027-01", "2029-01", dtype="M8[M]").astype("M8[D]")
    maturity = (months[:, None] - np.arange(1, 5).astype("m8[D]")).ravel()
    terms = {"maturity": maturity, "frequency": frequency, "end_of_month": end_of_month}
    last = api.market.previous_coupon(maturity - np.timedelta64(1, "D"), **terms)
    priced = {"rate": 0.05, "convention": "ACT/ACT ICMA"}
    figures = {"previous_coupon": {}, "next_coupon": {}, "accrued": priced}
    figures |= {"cash_flows": priced}
    for method in "street", "treasury", "money market":
        figures[f"price {method}"] = priced | {"yld": 0.04, "method": method}
    for days in 10, 400:
        for name, others in figures.items():
            function = getattr(api.market, name.split()[0])
            given = (
                terms | others | {"settlement": maturity - np.timedelta64(days, "D")}
            )
            np.testing.assert_equal(
                function(**given, last_coupon=last), function(**given)
            )


def test_a_last_coupon_that_the_other_terms_do_not_give_still_counts(api):
    bond = "2026-12-15", "2028-05-30", 2
    # With a first coupon on a 31st, 30 May is not a regular coupon date.
    first = {"first_coupon": "2026-05-31", "last_coupon": "2027-11-30"}
    assert api.market.next_coupon(*bond, **first) == date(2027, 5, 31)
    assert api.market.next_coupon(*bond, last_coupon="2027-11-30") == date(2027, 5, 30)
    assert api.market.next_coupon(*bond, last_coupon="2027-11-29") == date(2027, 5, 29)
    assert api.market.next_coupon(*bond, last_coupon="2027-05-31") == date(2027, 5, 31)
