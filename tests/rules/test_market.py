"""The market conventions: names, required terms, worked examples and invariants."""

import random
from datetime import date, timedelta

import numpy as np
import pytest
from support.samples import as_columns, in_month

from dayfrac import InputError, InputWarning, reference
from dayfrac.market import Convention

START, END = date(2024, 1, 31), date(2024, 5, 31)
PERIOD = {
    "reference_start": "2024-01-15",
    "reference_end": "2024-07-15",
    "frequency": 2,
}
TERMS = {
    "ACT/365L": PERIOD,
    "ACT/365L ISDA": {"reference_start": "2024-01-15", "reference_end": "2024-07-15"},
    "ACT/365 CANADIAN": PERIOD,
    "ACT/ACT ICMA": PERIOD,
    "30E/360 ISDA": {"maturity": "2030-02-28"},
    "BUS/252": {"holidays": ["2024-05-01"]},
}


def period(start, end, frequency):
    return {"reference_start": start, "reference_end": end, "frequency": frequency}


@pytest.mark.parametrize(
    ("start", "end", "convention", "terms", "expected"),
    [
        ("2008-02-29", "2008-08-31", "30/360 US", {}, 180 / 360),
        (
            "2018-07-23",
            "2018-08-15",
            "ACT/ACT ICMA",
            period("2018-02-15", "2018-08-15", 2),
            0.06353591160220995,
        ),
        # The periods of ISDA's 1998 memorandum on actual/actual.
        ("2003-11-01", "2004-05-01", "ACT/ACT ISDA", {}, 61 / 365 + 121 / 366),
        ("2003-11-01", "2004-05-01", "ACT/ACT AFB", {}, 182 / 366),
        (
            "1999-02-01",
            "1999-07-01",
            "ACT/ACT ICMA",
            period("1998-07-01", "1999-07-01", 1),
            150 / 365,
        ),
        (
            "2002-08-15",
            "2003-07-15",
            "ACT/ACT ICMA",
            period("2003-01-15", "2003-07-15", 2),
            0.5 + 153 / 368,
        ),
        (
            "2000-01-30",
            "2000-06-30",
            "ACT/ACT ICMA",
            period("2000-01-30", "2000-07-30", 2),
            152 / 364,
        ),
        (
            "1999-11-30",
            "2000-04-30",
            "ACT/ACT ICMA",
            period("1999-11-30", "2000-02-29", 4),
            0.25 + 61 / 368,
        ),
        (
            "1999-11-30",
            "2000-04-30",
            "ACT/ACT ICMA",
            period("1999-11-30", "2000-02-29", 4) | {"end_of_month": False},
            0.25 + 61 / 364,
        ),
        # South Africa's R2048 pays on 28 February, even in a leap year.
        (
            "2047-08-31",
            "2048-02-28",
            "ACT/ACT ICMA",
            period("2047-08-31", "2048-02-28", 2),
            0.5,
        ),
        (
            "2015-08-31",
            "2015-09-10",
            "ACT/ACT ICMA",
            period("2015-08-31", "2016-02-28", 2),
            10 / 362,
        ),
        # The Canadian formula changes after day 182, and a whole period is one coupon.
        *(
            (
                "2015-07-27",
                end,
                "ACT/365 CANADIAN",
                period("2015-07-27", "2016-01-27", 2),
                years,
            )
            for end, years in [
                ("2016-01-25", 182 / 365),
                ("2016-01-26", 0.5 - 1 / 365),
                ("2016-01-27", 0.5),
            ]
        ),
        (
            "2023-01-27",
            "2023-07-27",
            "ACT/365 CANADIAN",
            period("2023-01-27", "2023-07-27", 2),
            0.5,
        ),
        # In an annual period, the ISDA rule depends on the year in which the period
        # ends, and not on whether it contains a leap day.
        (
            "2023-02-01",
            "2023-03-01",
            "ACT/365L ISDA",
            period("2023-01-15", "2024-01-15", None),
            28 / 366,
        ),
        (
            "2024-02-01",
            "2024-03-01",
            "ACT/365L ISDA",
            period("2024-01-15", "2025-01-15", None),
            29 / 365,
        ),
        # The values for ACT/365L and 30/360 PSA are calculated from their definitions.
        (
            "2024-03-01",
            "2024-04-01",
            "ACT/365L",
            period("2023-06-01", "2024-06-01", 1),
            31 / 366,
        ),
        (
            "2024-03-01",
            "2024-04-01",
            "ACT/365L",
            period("2024-02-29", "2025-02-28", 1),
            31 / 365,
        ),
        (
            "2023-03-01",
            "2023-04-01",
            "ACT/365L",
            period("2023-02-28", "2024-02-29", 1),
            31 / 366,
        ),
        (
            "2023-11-01",
            "2023-12-01",
            "ACT/365L",
            period("2023-07-15", "2024-01-15", 2),
            30 / 366,
        ),
        (
            "2024-11-01",
            "2024-12-01",
            "ACT/365L",
            period("2024-07-15", "2025-01-15", 2),
            30 / 365,
        ),
        ("2023-02-28", "2023-03-31", "30/360 PSA", {}, 30 / 360),
        ("2023-02-28", "2024-02-29", "30/360 PSA", {}, 359 / 360),
        ("2024-02-28", "2024-03-31", "30/360 PSA", {}, 33 / 360),
    ],
)
def test_worked_examples(api, start, end, convention, terms, expected):
    result = api.market.year_fraction(start, end, convention, **terms)
    assert result == pytest.approx(expected, rel=3e-16, abs=0)


@pytest.mark.parametrize("convention", Convention)
@pytest.mark.parametrize("name", ["year_fraction", "day_count"])
def test_invariants(api, name, convention):
    function, terms = getattr(api.market, name), TERMS.get(convention, {})
    forward = function(START, END, convention, **terms)
    assert forward > 0
    assert type(forward) is (int if name == "day_count" else float)
    same = 1 if convention == "1/1" else 0
    if convention.endswith("INCLUSIVE"):
        same = 1 if name == "day_count" else 1 / float(convention[4:].split()[0])
    assert function(END, START, convention.lower(), **terms) == -forward
    assert function(START, START, convention.title(), **terms) == same
    column = function([START, END, START], [END, START, START], convention, **terms)
    assert column.tolist() == [forward, -forward, same]


@pytest.mark.parametrize(
    ("alias", "name"),
    [
        ("Actual/360", "ACT/360"),
        ("Actual/365 (Fixed)", "ACT/365F"),
        ("actual/actual (isda)", "ACT/ACT ISDA"),
        ("ACT/365.FIXED", "ACT/365F"),
        ("Eurobond basis", "30E/360"),
        (" Bond  Basis ", "30/360 BOND BASIS"),
        ("30/360 German", "30E/360 ISDA"),
        ("thirty_e_plus_360", "30E+/360"),
    ],
)
def test_aliases(api, alias, name):
    assert Convention(alias) is Convention(name)
    terms = TERMS.get(name, {})
    assert api.market.year_fraction(
        START, END, alias, **terms
    ) == api.market.year_fraction(START, END, name, **terms)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("30/360", "ambiguous.*30/360 BOND BASIS.*30/360 US.*30E/360"),
        ("Actual/Actual", "ambiguous.*ISDA.*ICMA.*AFB"),
        ("act/365", "ambiguous.*ACT/365F.*ACT/ACT ISDA"),
        ("30/360 (ISDA)", "ambiguous.*30/360 BOND BASIS, 30E/360 ISDA"),
        ("ACT/ACT IMCA", "unknown; the nearest are .*ACT/ACT ICMA"),
        ("30U/360", "ambiguous.*30/360 BOND BASIS, 30/360 US"),
        ("11", "unknown"),
        ("?", "unknown; the conventions are ACT/360"),
    ],
)
def test_a_name_is_never_guessed(api, name, message):
    with pytest.raises(InputError, match=f"^convention .*{message}"):
        api.market.year_fraction([START], END, name, errors="coerce")


def test_an_excel_basis_is_no_convention(api):
    with pytest.raises(TypeError, match="convention must be a Convention or its name"):
        api.market.year_fraction(START, END, 0)


EVERY_TERM = PERIOD | TERMS["30E/360 ISDA"] | TERMS["BUS/252"] | {"end_of_month": True}


@pytest.mark.parametrize("convention", Convention)
def test_what_is_needed_is_required_and_the_rest_ignored(api, convention):
    needed = TERMS.get(convention, {})
    for function in api.market.year_fraction, api.market.day_count:
        expected = function(START, END, convention, **needed)
        for given in convention, [convention]:
            assert function(START, END, given, **EVERY_TERM) == expected
            for term in EVERY_TERM:
                terms = EVERY_TERM | {term: None}
                if term not in needed:
                    assert function(START, END, given, **terms) == expected
                elif function is api.market.year_fraction:
                    with pytest.raises(InputError, match=f"needs {term}"):
                        function(START, END, given, **terms)


@pytest.mark.parametrize("errors", ["raise", "coerce"])
def test_one_call_serves_every_convention(api, errors):
    conventions, function = list(Convention) * 20, api.market.year_fraction
    columns = {
        name: value if name == "holidays" else [value] * len(conventions)
        for name, value in EVERY_TERM.items()
    }
    expected = [function(START, END, c, **TERMS.get(c, {})) for c in conventions]
    found = function(START, END, conventions, **columns, errors=errors)
    assert found.tolist() == expected


def test_an_unused_term_has_no_effect(api):
    # The two rules differ on annual periods, and only ACT/365L uses the frequency.
    annual = period("2023-02-01", "2024-02-01", 1)
    for given, year in ("ACT/365L", 365), ("ACT/365L ISDA", 366):
        for convention in given, [given]:
            found = api.market.year_fraction(45000, 45100, convention, **annual)
            assert found == 100 / year
    backwards = period("2030-01-01", "2020-01-01", 12)
    assert api.market.year_fraction(45000, 45090, ["ACT/360"], **backwards) == 0.25


@pytest.mark.parametrize("term", sorted(set(EVERY_TERM) - {"holidays"}))
def test_an_unused_term_must_still_be_readable(api, term):
    for value in "x", ["x"]:
        with pytest.raises(InputError, match=f"{term} 'x'"):
            api.market.year_fraction(START, END, "ACT/360", **{term: value})


def test_a_book_of_mixed_conventions(api):
    conventions = ["ACT/360", "ACT/ACT ICMA", "30E/360 ISDA", "ACT/ACT ICMA"]
    terms = {term: [None, value, None, None] for term, value in PERIOD.items()}
    terms["maturity"] = np.array(["NaT", "NaT", "2030-02-28", "NaT"], "M8[D]")
    result = api.market.year_fraction(START, END, conventions, **terms)
    np.testing.assert_array_equal(result, [121 / 360, 121 / 364, 120 / 360, np.nan])
    counts = api.market.day_count(START, END, conventions, **terms)
    assert counts.tolist() == [121, 121, 120, 121]


def test_a_missing_term_counts_only_where_it_is_used(api):
    function = api.market.year_fraction
    assert function(START, END, "ACT/360", maturity=np.nan) == 121 / 360
    assert np.isnan(function(START, END, "30E/360 ISDA", maturity=np.nan))
    column = function(START, END, ["ACT/360", "30E/360 ISDA"], maturity=np.nan)
    np.testing.assert_array_equal(column, [121 / 360, np.nan])
    # An invalid term is never ignored, even where it is unused.
    for convention in "ACT/360", ["ACT/360"]:
        assert np.isnan(function(START, END, convention, maturity="x", errors="coerce"))
    assert np.isnan(function([None], END, ["ACT/360"], maturity=END)).all()


def test_a_short_column_does_not_hide_terms_that_do_not_fit(api):
    function = api.market.year_fraction
    # The fast path accepts columns only after NumPy has been loaded.
    function([START], END, "ACT/360")
    for starts in [None], []:
        with pytest.raises(InputError, match="needs reference_start"):
            function(starts, END, "ACT/ACT ICMA")


def test_a_count_needs_no_reference_period(api):
    assert api.market.day_count(START, END, "ACT/ACT ICMA") == 121


@pytest.mark.parametrize(
    ("convention", "change", "message"),
    [
        ("ACT/ACT ICMA", {"frequency": 4}, "regular 3-month"),
        ("ACT/ACT ICMA", {"reference_start": "2024-01-26"}, "regular 6-month"),
        (
            "ACT/ACT ICMA",
            period("2024-02-01", "2024-08-02", 2),
            "must lie in .* not regular",
        ),
        ("ACT/365L ISDA", period("2024-02-01", "2024-08-01", None), "must lie in"),
        ("ACT/365 CANADIAN", {"reference_start": "2024-01-01"}, "regular 6-month"),
        (
            "ACT/ACT ICMA",
            {"frequency": 2.5},
            "frequency 2.5 must be 1, 2, 3, 4, 6 or 12",
        ),
        (
            "ACT/ACT ICMA",
            {"reference_end": "2024-01-15"},
            "must be before reference_end",
        ),
        ("ACT/365L", {"reference_start": "2024-02-01"}, "2024-01-31"),
    ],
)
def test_a_reference_period_that_does_not_fit(api, convention, change, message):
    with pytest.raises(InputError, match=message):
        api.market.year_fraction(START, END, convention, **PERIOD | change)


@pytest.mark.parametrize("convention", ["ACT/ACT ICMA", "ACT/365 CANADIAN"])
@pytest.mark.parametrize("frequency", [1, 2, 3, 4, 6, 12])
def test_a_period_may_be_moved_by_ten_days(api, convention, frequency):
    ends = np.datetime64(api.edate(START, 12 // frequency)) + np.arange(-11, 12)
    terms = period(START, ends, frequency)
    years = api.market.year_fraction(START, ends, convention, **terms, errors="coerce")
    np.testing.assert_array_equal(years, [np.nan, *[1 / frequency] * 21, np.nan])


@pytest.mark.parametrize("weekmask", ["1111100", "1111001", "0000010"])
def test_business_days_are_numpys(api, weekmask):
    rng = np.random.default_rng(0)
    starts, ends = np.sort(rng.integers(-400, 400, (2, 300)), axis=0).astype("M8[D]")
    calendar = np.busdaycalendar(weekmask, rng.integers(-400, 400, 99).astype("M8[D]"))
    counts = api.market.day_count(starts, ends, "BUS/252", holidays=calendar)
    np.testing.assert_array_equal(
        counts, np.busday_count(starts, ends, busdaycal=calendar)
    )


@pytest.mark.parametrize("convention", ["ACT/ACT ICMA", "ACT/365L", "ACT/365 CANADIAN"])
def test_core_equals_reference_on_reference_periods(core, convention):
    rng, rows = random.Random(0), []
    for _ in range(2000):
        frequency = rng.choice([1, 2, 3, 4, 6, 12])
        months = 12 * rng.choice([1, 2023, 2099, 9998]) + rng.randrange(12)
        roll = rng.choice([1, 15, 28, 29, 30, 31])
        first, last = in_month(months, roll), in_month(months + 12 // frequency, roll)
        last -= timedelta(rng.choice([0, 0, 0, 2, 20]))
        spread = rng.choice([0, 0, 30])
        start, end = (
            in_month(
                months + rng.randint(-spread, 12 // frequency + spread),
                rng.randint(1, 31),
            )
            for _ in range(2)
        )
        rows.append({"start": start, "end": end, **period(first, last, frequency)})
    arguments = as_columns(rows) | {"convention": convention, "errors": "coerce"}
    if convention == "ACT/ACT ICMA":
        arguments["end_of_month"] = rng.choices([None, True, False], k=len(rows))
    expected = reference.market.year_fraction(**arguments)
    assert np.isfinite(expected).sum() > 300
    np.testing.assert_allclose(
        core.market.year_fraction(**arguments), expected, rtol=1e-14
    )


def test_a_name_is_resolved_once():
    assert Convention.named("bond basis") is Convention.THIRTY_360_BOND_BASIS
    assert Convention.named(6, vocabulary="FIX") is Convention.ACT_360
    swift = Convention.named("30E/360", vocabulary="swift")
    assert swift is Convention.THIRTY_E_360_ISDA
    for member in Convention:
        assert Convention.named(member, vocabulary="swift") is member
    for name, vocabulary, message in [
        ("30/360", None, "^name '30/360' is ambiguous"),
        ("RBA", "fpml", "does not offer"),
        ("ACT/360", "fmpl", "^vocabulary 'fmpl' must be"),
        (np.nan, None, "^name is missing"),
    ]:
        with pytest.raises(InputError, match=message):
            Convention.named(name, vocabulary=vocabulary)


def test_every_code_of_iso_20022():
    meanings = (
        "30/360 BOND BASIS,30/365,,ACT/360,ACT/365F,ACT/ACT ICMA,30E/360 ISDA,"
        "ACT/ACT ISDA,ACT/365L ISDA,ACT/ACT AFB,30E/360,,,NL/365,ACT/ACT ICMA,30E+/360,"
        "ACT/364,BUS/252,NL/360,1/1"
    ).split(",")
    for number, meaning in zip(range(1, 21), meanings, strict=True):
        if meaning:
            assert Convention.named(f"A{number:03}", vocabulary="iso20022") == meaning
            assert Convention.named(f"A{number:03}") == meaning
        else:
            with pytest.raises(InputError, match="does not offer"):
                Convention.named(f"A{number:03}", vocabulary="iso20022")
    assert Convention.named("IC30EPlus360", vocabulary="iso20022") == "30E+/360"


@pytest.mark.parametrize(
    ("name", "vocabulary"),
    [
        *[(name, None) for name in ("30/360", "ACT/ACT", "ACT/365", "30U/360")],
        *[
            ("30/360 ISDA", None),
            ("30/360 NASD", None),
            ("30E/360", "fpml"),
            (1, "fix"),
        ],
    ],
)
def test_coerce_warns_of_an_ambiguous_name(api, name, vocabulary):
    names = [name, name, 6 if vocabulary == "fix" else "ACT/360", "junk"]
    with pytest.warns(InputWarning, match="^2 rows are missing.*is ambiguous"):
        years = api.market.year_fraction(
            45000, 45090, names, vocabulary=vocabulary, errors="coerce"
        )
    np.testing.assert_array_equal(years, [np.nan, np.nan, 0.25, np.nan])


def test_a_first_coupon_off_the_schedule_gets_advice(api):
    terms = {"issue": "2020-01-15", "first_coupon": "2020-07-15"}
    with pytest.raises(InputError, match="give last_coupon"):
        api.market.next_coupon("2021-03-01", "2030-03-01", 2, **terms)
