"""The market conventions against QuantLib and pyxirr, on every pair of month edges."""

from datetime import date
from itertools import combinations

import numpy as np
import pytest
from support.backends import COMPILED, functions_of
from support.samples import in_month, month_edges

from dayfrac._calendars.argument import Holidays
from dayfrac._reference import day_counts, market

ql = pytest.importorskip("QuantLib")
pyxirr = pytest.importorskip("pyxirr")

DAYS = month_edges(2095, 2104)
PAIRS = list(combinations(DAYS, 2))
COLUMNS = np.array(DAYS, "M8[D]")[np.array(np.triu_indices(len(DAYS), 1))]
MATURITY = date(2100, 2, 28)


def to_ql(day):
    return ql.Date(day.day, day.month, day.year)


QL_DAYS = {day: to_ql(day) for day in DAYS}
QUANTLIB = {
    "ACT/360": ql.Actual360(),
    "ACT/365F": ql.Actual365Fixed(),
    "ACT/364": ql.Actual364(),
    "ACT/365.25": ql.Actual36525(),
    "ACT/366": ql.Actual366(),
    "NL/365": ql.Actual365Fixed(ql.Actual365Fixed.NoLeap),
    "ACT/ACT ISDA": ql.ActualActual(ql.ActualActual.ISDA),
    "ACT/ACT AFB": ql.ActualActual(ql.ActualActual.AFB),
    "30/360 BOND BASIS": ql.Thirty360(ql.Thirty360.BondBasis),
    "30/360 US": ql.Thirty360(ql.Thirty360.USA),
    "30E/360": ql.Thirty360(ql.Thirty360.European),
    "30E/360 ISDA": ql.Thirty360(ql.Thirty360.ISDA, to_ql(MATURITY)),
    "30/360 ITALIAN": ql.Thirty360(ql.Thirty360.Italian),
    "30/365": ql.Thirty365(),
    "1/1": ql.OneDayCounter(),
    "SIMPLE": ql.SimpleDayCounter(),
    "ACT/360 INCLUSIVE": ql.Actual360(True),
    "ACT/365.25 INCLUSIVE": ql.Actual36525(True),
    "ACT/366 INCLUSIVE": ql.Actual366(True),
}


def check(convention, expected, name="year_fraction", step=1, **terms):
    """Compare the reference and each compiled copy with `expected`.

    Only one pair of dates in every `step` is used. The compiled copies are also run
    with the dates reversed.
    """
    columns = COLUMNS[:, ::step]
    rule, extras = getattr(market, name), market.Extras(**terms)
    results = [[rule(extras, a, b, convention) for a, b in PAIRS[::step]]]
    for backend in COMPILED:
        function = getattr(functions_of(backend).market, name)
        results.append(function(*columns, convention, **terms))
        results.append(-function(*columns[::-1], convention, **terms))
    for result in results:
        np.testing.assert_allclose(result, expected, rtol=0, atol=1e-13)


@pytest.mark.parametrize("step", [29, pytest.param(1, marks=pytest.mark.slow)])
@pytest.mark.parametrize("convention", QUANTLIB)
def test_against_quantlib(convention, step):
    counter, pairs = QUANTLIB[convention], PAIRS[::step]
    terms = {"maturity": MATURITY} if convention == "30E/360 ISDA" else {}
    years = [counter.yearFraction(QL_DAYS[a], QL_DAYS[b]) for a, b in pairs]
    check(convention, years, step=step, **terms)
    counts = [counter.dayCount(QL_DAYS[a], QL_DAYS[b]) for a, b in pairs]
    check(convention, counts, "day_count", step, **terms)


def test_30e_plus_against_pyxirr():
    check("30E+/360", [pyxirr.year_fraction(a, b, "30E+/360") for a, b in PAIRS])


@pytest.mark.slow
def test_nl_360_against_pyxirr():
    # pyxirr also drops a 29 February that is the start, which QuantLib's NL/365 keeps.
    expected = [
        pyxirr.year_fraction(a, b, "NL/360") + ((a.month, a.day) == (2, 29)) / 360
        for a, b in PAIRS
    ]
    check("NL/360", expected)


@pytest.mark.parametrize("convention", ["ACT/ACT YEAR", "ACT/365 ACTUAL", "30E/365"])
@pytest.mark.slow
def test_stratas_conventions_are_the_same_in_core_and_reference(convention):
    check(
        convention,
        [market.year_fraction(market.Extras(), *pair, convention) for pair in PAIRS],
    )


@pytest.mark.slow
def test_psa_is_days360():
    check("30/360 PSA", [day_counts.days360(a, b, False) / 360 for a, b in PAIRS])


@pytest.mark.parametrize("frequency", [1, 2, 4])
@pytest.mark.slow
def test_canadian_against_quantlib(frequency):
    start = date(2099, 12, 15)
    end = in_month(12 * 2099 + 11 + 12 // frequency, 15)
    counter, period = (
        ql.Actual365Fixed(ql.Actual365Fixed.Canadian),
        (to_ql(start), to_ql(end)),
    )
    # QuantLib changes formula a day early, and not at all for a short whole period.
    ours = {365 // frequency: 365 // frequency / 365} if frequency > 1 else {}
    length = (end - start).days
    ours |= {
        d: 1 / frequency + (d - length) / 365
        for d in range(length, 365 // frequency + 1)
    }
    expected = [
        ours.get((b - a).days) or counter.yearFraction(QL_DAYS[a], QL_DAYS[b], *period)
        for a, b in PAIRS
    ]
    check(
        "ACT/365 CANADIAN",
        expected,
        reference_start=start,
        reference_end=end,
        frequency=frequency,
    )


@pytest.mark.parametrize(
    ("roll", "frequency"),
    [
        pytest.param(15, 1, marks=pytest.mark.exhaustive),
        pytest.param(30, 2, marks=pytest.mark.exhaustive),
        (31, 4),
    ],
)
@pytest.mark.slow
def test_icma_against_quantlib_with_a_whole_schedule(roll, frequency):
    step = 12 // frequency
    coupons = [
        in_month(months, roll) for months in range(12 * 2094 + 1, 12 * 2107, step)
    ]
    schedule = ql.Schedule(
        [to_ql(day) for day in coupons],
        ql.NullCalendar(),
        ql.Unadjusted,
        ql.Unadjusted,
        ql.Period(step, ql.Months),
        ql.DateGeneration.Backward,
        roll == 31,
        [True] * (len(coupons) - 1),
    )
    counter = ql.ActualActual(ql.ActualActual.ISMA, schedule)
    expected = [counter.yearFraction(QL_DAYS[a], QL_DAYS[b]) for a, b in PAIRS]
    start, end = coupons[6 * frequency : 6 * frequency + 2]
    check(
        "ACT/ACT ICMA",
        expected,
        reference_start=start,
        reference_end=end,
        frequency=frequency,
    )


@pytest.mark.slow
def test_bus_252_against_quantlib():
    calendar = ql.Brazil(ql.Brazil.Settlement)
    holidays = [
        day.to_date() for day in calendar.holidayList(to_ql(DAYS[0]), to_ql(DAYS[-1]))
    ]
    counter = ql.Business252(calendar)
    expected = [counter.yearFraction(QL_DAYS[a], QL_DAYS[b]) for a, b in PAIRS]
    check("BUS/252", expected, holidays=Holidays("holidays", holidays))
