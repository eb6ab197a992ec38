"""Text that would give a plausible but wrong number is refused, or gives a warning."""

import warnings
from datetime import datetime
from itertools import product

import numpy as np
import pytest
from support.books import DECLARATIONS
from support.columns import KINDS, cells_of

from dayfrac import InputError, InputWarning, reasons

TEXT = pytest.mark.parametrize(
    "kind", [kind for kind in KINDS if kind.holds == "text"], ids=lambda kind: kind.name
)


@TEXT
@pytest.mark.parametrize(
    ("cells", "first"),
    [
        (
            ["99.125", "98.500", "97.750", "99,5"],
            r"row 3 \('99,5'\) has a decimal comma",
        ),
        (["99,125", "98,500", "99.5"], r"row 2 \('99.5'\) has a decimal point"),
        (["99.125", "1 234,50"], "no row groups thousands with a point"),
        (["99.125", "1.234,50", "99.5"], "row 1 .* contradict each other"),
        (["99,125", "100"], "99.125 or 99125; convert it with dayfrac.to_number"),
        (["99,125.", "99.5"], "ambiguous"),
        (["97'160", "98'080", "99.5"], "32nds are not read"),
        (["97 160", "1'234.50"], "no row shows that its space groups"),
        (["1.250", "1.234,50"], 1250),
        (["1,250", "1,234.50"], 1250),
        (["1,250", "1,000,000"], 1250),
        (["1'250", "1'234.50"], 1250),
        (["1 250", "1 234,50"], 1250),
        (["99,125", "99,5"], 99.125),
        (["99.125", "99.5"], 99.125),
        (["99.125", "98.500"], 99.125),
    ],
    ids=str,
)
@pytest.mark.slow_but(31)
def test_a_price_has_thousands_only_if_a_row_shows_them(api, kind, cells, first):
    if isinstance(first, str):
        with pytest.raises(InputError, match=f"^row 0: value .*{first}"):
            api.to_number(kind.column(cells))
    else:
        assert cells_of(api.to_number(kind.column(cells)))[0] == first


def test_which_arguments_are_rates_yields_and_prices():
    amounts = "par cost salvage investment period months days serial".split()
    for rule, declaration in DECLARATIONS.items():
        for name, kind in declaration.kinds.items():
            if kind.family == "NUMBER":
                is_amount = name in amounts or (rule, name) == ("intrate", "redemption")
                assert kind.is_quote != is_amount, (rule, name)


def test_one_stray_cell_spoils_no_yield(api):
    prices = ["99.125", "98.500", "99,5"]
    with pytest.warns(InputWarning, match="^2 rows are missing"):
        found = api.yield_(45000, 50000, 0.05, prices, 100, 2, errors="coerce")
    alone = api.yield_(45000, 50000, 0.05, 99.5, 100, 2)
    np.testing.assert_array_equal(found, [np.nan, np.nan, alone])


@pytest.mark.parametrize(
    "text", ["97'160", "97\u2019160", "97'16", "99-16", "99-16+", "99-162", "99 16/32"]
)
def test_32nds_are_not_read(api, text):
    for price in text, [text]:
        with pytest.raises(InputError, match=r"pr .*32nds are not read.*in_32nds=True"):
            api.yield_(45000, 50000, 0.05, price, 100, 2)


@TEXT
@pytest.mark.slow_in_python
def test_every_quote_in_32nds(api, kind):
    endings = {"": 0, "+": 4, " +": 4, " 1/4": 2, " 1/2": 4, " 7/8": 7, "¾": 6, " ⅜": 3}
    endings |= {str(eighths): eighths for eighths in range(8)}
    quotes = {
        "99.125": 99.125,
        "100": 100,
        "1'234.50": 1234.5,
        " 99\u201903 ": 99.09375,
    }
    for points, mark in (0, "-"), (99, "'"), (103, "-"):
        for ticks, (ending, eighths) in product(range(32), endings.items()):
            quotes[f"{points}{mark}{ticks:02}{ending}"] = (
                points + ticks / 32 + eighths / 256
            )
    found = api.to_number(kind.column(list(quotes)), in_32nds=True)
    assert cells_of(found) == list(quotes.values())
    assert api.to_number("99-032", in_32nds=True) == 99.1015625


@pytest.mark.parametrize(
    "text", ["99-32", "99-168", "99'168", "99-5", "99-16 3/2", "99-16 2/4", "99-162+"]
)
@pytest.mark.parametrize("decimal", [None, "."])
def test_what_is_no_price_in_32nds(api, text, decimal):
    for given in text, [text]:
        with pytest.raises(InputError, match="is not a price in 32nds"):
            api.to_number(given, decimal=decimal, in_32nds=True)


def test_a_thousand_is_not_read_as_32nds(api):
    for given in "1'000", ["1'000", "1'234.5"]:
        with pytest.raises(InputError, match="apostrophe may group thousands"):
            api.to_number(given, in_32nds=True)


def test_text_that_no_setting_would_save_is_not_called_ambiguous(api):
    with warnings.catch_warnings(action="error"):
        assert api.to_serial(["31/02/20", "45000"], errors="coerce")[1] == 45000
        assert api.to_number(["12:30", "99-32", "1"], errors="coerce")[2] == 1


def test_coerce_does_not_drop_treasuries_in_silence(api):
    with pytest.warns(InputWarning, match=r"^2 rows are missing.*in_32nds=True"):
        found = api.to_number(["99.5", "99-16+", "99-03", "x"], errors="coerce")
    assert cells_of(found) == [99.5, None, None, None]


def test_amounts_keep_their_thousands(api):
    for text in "97'160", "97 160":
        assert api.accrintm(45000, 45360, 1, text, 2) == 97160


@pytest.mark.parametrize(
    ("text", "with_point", "with_comma"),
    [
        ("1.250", 1.25, 1250),
        ("1,250", 1250, 1.25),
        ("1'250", 1250, 1250),
        ("2,5", None, 2.5),
        ("1,234.50", 1234.5, None),
        ("4,125%", None, 0.04125),
        ("4.125%", 0.04125, None),
        ("12", 12, 12),
        (0.1, 0.1, 0.1),
    ],
)
def test_a_named_decimal_mark(api, text, with_point, with_comma):
    for decimal, expected in (".", with_point), (",", with_comma):
        for given in text, [text, None]:
            if expected is None:
                with pytest.raises(InputError, match=f"with decimal='{decimal}'"):
                    api.to_number(given, decimal=decimal)
            else:
                assert np.ravel(api.to_number(given, decimal=decimal))[0] == expected


@pytest.mark.parametrize(("mark", "error"), [(";", InputError), (True, TypeError)])
def test_a_bad_decimal_mark(api, mark, error):
    with pytest.raises(error, match=r"^decimal"):
        api.to_number("1", decimal=mark, errors="coerce")


def test_the_mark_is_named_lazily(api):
    pl = pytest.importorskip("polars")
    frame = pl.LazyFrame({"pr": ["1.250", "2,5", None]})
    numbers = frame.select(api.to_number(pl.col("pr"), decimal=","))
    assert numbers.collect()["pr"].to_list() == [1250, 2.5, None]


@TEXT
@pytest.mark.parametrize("dotted", ["03.04.2024", "3. 4. 2024"])
def test_what_settles_a_dotted_date(api, kind, dotted):
    for american in "3/15/2024", "3-15-2024", "3 15 2024":
        with pytest.raises(InputError, match=r"^row 1: .*ambiguous.*row 0 .* no dots"):
            api.to_serial(kind.column([american, dotted]))
    for other, serial in ("15/3/2024", 45385), ("03.15.2024", 45355):
        assert cells_of(api.to_serial(kind.column([other, dotted])))[1] == serial


@pytest.mark.parametrize("text", ["45.366", "15.03", "0.5", "60.99", "45.000", "1.5e0"])
def test_an_early_serial_with_a_fraction_is_no_date(api, text):
    for function in api.to_serial, api.from_serial, lambda day: api.yearfrac(day, 100):
        for given in text, [text]:
            with pytest.raises(InputError, match="early in 1900"):
                function(given)
    assert api.to_serial(float(text)) == int(float(text))


def test_other_serials_as_text(api):
    texts = ["15", "15.0", "60", "61.5", "45366.75"]
    assert api.to_serial(texts).tolist() == [15, 15, 60, 61, 45366]


def test_six_digits_that_spell_a_day(api):
    def spells_a_day(text):
        for form in "%y%m%d", "%d%m%y", "%m%d%y":
            try:
                return f"{datetime.strptime(text, form):{form}}" == text
            except ValueError:
                pass
        return 1 <= int(text[:2]) <= 12 and 1900 <= int(text[2:]) <= 2199

    ends = [0, 1, 15, 23, 24, 28, 29, 30, 31, 32, 99]
    texts = [f"{a:02}{m:02}{b:02}" for a in ends for m in range(14) for b in ends]
    refusals = reasons(api.to_serial, texts)
    assert [bool(one) for one in refusals] == list(map(spells_a_day, texts))
    assert "may be YYMMDD, DDMMYY or a serial" in reasons(api.to_serial, "240115.0")
    assert api.to_serial(240115) == 240115


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_coerce_warns_when_it_refuses_every_row(api, kind):
    days = kind.of_dates([datetime(2024, 1, 15).date()] * 6)
    first = "every row.*first reason is this: end_date 'maturity' is not a date"
    with pytest.warns(InputWarning, match=first):
        assert cells_of(api.yearfrac(days, "maturity", errors="coerce")) == [None] * 6


@pytest.mark.parametrize("workers", [1, 2])
def test_the_warning_comes_once_and_quotes_the_first_row(core, workers):
    late = np.append(np.nan, 50000.0 + np.arange(600_000) % 40_000)
    with pytest.warns(InputWarning, match="settlement 2036-11-21 must") as caught:
        core.coupnum(late, 45000, 2, errors="coerce", workers=workers)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("days", [["x"], [None, None], ["x", "x", 100], []])
def test_coerce_is_otherwise_silent(api, days):
    with warnings.catch_warnings(action="error"):
        assert len(api.yearfrac(days, 200, errors="coerce")) == len(days)


def test_a_deeply_nested_value_is_quoted(api):
    nested = []
    for _ in range(100_000):
        nested = [nested]
    with pytest.raises(TypeError, match="<a deeply nested list>"):
        api.to_serial(100, dayfirst=nested)
    with pytest.raises(TypeError, match=r"holidays\[0\] must be"):
        api.workday(100, 1, nested)


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize("row", [0, 2047, 2048, 40_000, 69_999])
@pytest.mark.parametrize("stray", ["99,5", "\uff19\uff19,5"], ids=["common", "rare"])
@pytest.mark.slow_but(3, each="stray")
def test_a_stray_row_counts_wherever_it_lies(core, stray, row, workers):
    for make in list, np.array, pytest.importorskip("pyarrow").array:
        cells = ["99.125"] * 70_000
        cells[row] = stray
        with pytest.raises(InputError, match=f"row {row} .* has a decimal comma"):
            core.to_number(make(cells), workers=workers)
        with pytest.warns(InputWarning, match="^69999 rows are missing") as caught:
            core.to_number(make(cells), workers=workers, errors="coerce")
        assert len(caught) == 1
        # If the cost were read as 99.125, as the first rows suggest, it would be below
        # the salvage value.
        asset = 45000, 45100, 99.2, 1, 0.1
        charges = core.amorlinc(make(cells), *asset, workers=workers)
        assert cells_of(charges)[row - 1] == 9912.5
