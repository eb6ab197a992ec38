"""Text as spreadsheets export it: numbers, and formats inferred from a column."""

import math
import warnings
from decimal import Decimal

import numpy as np
import pytest
from support.columns import KINDS, cells_of

from dayfrac import InputError, InputWarning

TEXT = pytest.mark.parametrize(
    "kind", [kind for kind in KINDS if kind.holds == "text"], ids=lambda kind: kind.name
)
APRIL_10, OCTOBER_4 = 45392, 45569
NUMBERS = {
    "0.0525": 0.0525,
    "5.25%": 0.0525,
    "5,25 %": 0.0525,
    "5,25\u00a0%": 0.0525,
    "\uff15\uff0e\uff12\uff15\uff05": 0.0525,
    " +.5 ": 0.5,
    "5.25E-02": 0.0525,
    "1,250E+03": 1250,
    "0,125": 0.125,
    "4,125%": 0.04125,
    "4.125 %": 0.04125,
    "1234,567": 1234.567,
    "1,234.50": 1234.5,
    "1.234,50": 1234.5,
    "1 234,567": 1234.567,
    "1\u2019234.50": 1234.5,
    "1,234,567": 1234567,
    "1.234.567": 1234567,
    "100": 100,
}


def read(api, text, **options):
    """Return the number that `text` is read as, by using it as a year's rate on 1."""
    return api.accrintm(45000, 45360, text, 1, 2, **options)


def read_amount(api, text):
    return api.accrintm(45000, 45360, 1, text, 2)


@pytest.mark.parametrize("text", [*NUMBERS, "1.250"])
def test_a_number_as_text(api, text):
    assert read(api, text) == NUMBERS.get(text, 1.25)


@TEXT
def test_a_column_of_numbers_as_text(api, kind):
    column = kind.column([*NUMBERS, "", " ", None])
    assert cells_of(read(api, column)) == [*NUMBERS.values(), None, None, None]


def test_a_percentage_is_rounded_once(core):
    percents = [Decimal(n).scaleb(-2) for n in range(1, 3000)]
    expected = [float(percent / 100) for percent in percents]
    assert read(core, [f"{percent}%" for percent in percents]).tolist() == expected


def test_other_kinds_of_number(api):
    assert math.isnan(read(api, " "))
    assert api.coupnum(45000, 46000, "4", "1") == 11
    assert api.days360(44985, 45016, ["TRUE", "false", "1"]).tolist() == [32, 30, 32]
    assert api.from_serial("45366,5") == api.from_serial(45366)
    with pytest.raises(InputError, match=r"rate -0\.5 must be positive"):
        read(api, "\u22120,5")
    with pytest.raises(InputError, match=r"'30/360' is not .* be a number \(0, 1, 2"):
        api.yearfrac(100, 200, "30/360")
    with pytest.raises(InputError, match="rate '1e999' must be a finite number"):
        read(api, "1e999")


@pytest.mark.parametrize(
    "text",
    "#N/A|nan|inf|-|.|%|1,23,4|1.2.3|12 34|1,234.567,8|1_000|10\u00b2|0x10|5%%".split(
        "|"
    ),
)
def test_what_is_no_number(api, text):
    with pytest.raises(
        InputError, match=r"^row 1: rate '.*' is not a number"
    ) as caught:
        read(api, ["5%", text])
    assert (caught.value.code, caught.value.row) == ("#VALUE!", 1)
    np.testing.assert_array_equal(
        read(api, ["5%", text], errors="coerce"), [0.05, np.nan]
    )


@TEXT
@pytest.mark.parametrize(
    ("cells", "first"),
    [
        (["1,250", "2,5"], 1.25),
        (["1,250", "2.5"], 1250),
        (["1,250", "1,000,000"], 1250),
        (["1.250", "2,5"], 1250),
        (["1.250", "2.5"], 1.25),
        (["1.250", "100"], 1.25),
        (["4,125%", "2.5%"], 0.04125),
        (["4.125%", "2,5%"], 0.04125),
        (["1.250", "100,"], 1.25),
        (["1,250", "100"], None),
        (["1,250", "2,5", "2.5"], None),
        (["1.250", "2,5", "2.5"], None),
    ],
    ids=str,
)
@pytest.mark.slow_but(29)
def test_a_column_of_amounts_settles_its_decimal_mark(api, kind, cells, first):
    if first is None:
        with pytest.raises(InputError, match=r"^row 0: par .* is ambiguous"):
            read_amount(api, kind.column(cells))
    else:
        assert cells_of(read_amount(api, kind.column(cells)))[0] == first


@TEXT
@pytest.mark.parametrize(
    ("others", "first"),
    [
        (["15/03/2024"], OCTOBER_4),
        (["03/15/2024", None], APRIL_10),
        (["2024-03-15", "15 Mar 2024", "03/03/2024"], "October or 10 April; write"),
        (["15/03/24"], "October or 10 April; write"),
        (["31/02/2024"], "October or 10 April; write"),
        (["15/03/2024", "03/15/2024"], "contradict each other"),
        (["15/03/2024", "03/15/24"], "contradict each other"),
    ],
    ids=str,
)
@pytest.mark.slow_but(29)
def test_a_column_settles_its_order(api, kind, others, first):
    column = kind.column(["04/10/2024", *others])
    if isinstance(first, str):
        with pytest.raises(InputError, match=f"^row 0: value .*ambiguous.*{first}"):
            api.to_serial(column)
    else:
        assert cells_of(api.to_serial(column))[0] == first


@pytest.mark.parametrize("workers", [1, 3])
@pytest.mark.parametrize("row", [0, 32767, 32768, 99_999])
@pytest.mark.slow_but(4)
def test_the_evidence_may_lie_in_any_slab(core, workers, row):
    column = np.full(100_000, "04/10/2024")
    column[row] = "15/03/2024"
    for shaped in column, column.reshape(250, 400):
        serials = core.to_serial(shaped, workers=workers).reshape(-1)
        assert set(np.delete(serials, row)) == {OCTOBER_4}
    column[row - 1] = "03/15/2024"
    with pytest.raises(InputError, match="contradict"):
        core.to_serial(column, workers=workers)


def test_only_a_columns_own_rows_are_evidence(api):
    pd = pytest.importorskip("pandas")
    cells = ["15/03/2024", "04/10/2024"]
    for column in (
        np.ma.array(cells, mask=[1, 0]),
        pd.Categorical([None, cells[1]], cells),
    ):
        with pytest.raises(InputError, match=r"row 1: .*ambiguous"):
            api.to_serial(column)
    with pytest.raises(InputError, match=r"end_date .*ambiguous"):
        api.yearfrac(cells, cells[1:])


def test_an_error_speaks_of_the_date_as_settled(api):
    with pytest.raises(InputError, match="row 1: settlement 2024-10-04 must be before"):
        api.coupnum(["15/03/2024", "04/10/2024"], "2024-06-01", 2)


def test_a_lazy_column_never_infers(api):
    da = pytest.importorskip("dask.array")
    lazy = da.from_array(np.array(["04/10/2024", "15/03/2024"]))
    with pytest.raises(InputError, match=r"lazy column.*dayfirst="):
        cells_of(api.to_serial(lazy))
    assert cells_of(api.to_serial(lazy, dayfirst=True))[0] == OCTOBER_4
    assert cells_of(read(api, da.from_array(np.array(["1.250", "2.5"])))) == [1.25, 2.5]
    for cells in ["1,250", "2,5"], ["1.250", "2,5"]:
        with pytest.raises(InputError, match=r"ambiguous.*lazy column"):
            cells_of(read(api, da.from_array(np.array(cells))))


@pytest.mark.parametrize("workers", [1, 2])
def test_coerce_says_once_how_many_rows_ambiguity_cost(api, workers):
    rows = [
        ("04/10/2024", 0.05),
        ("15-Mar-24", 0.05),
        ("2024-03-15", "1,250"),
        ("04/10/2024", -1),
        ("04/10/2024", None),
        ("04/10/2054", 0.05),
        ("junk", 0.05),
        ("2024-03-15", 0.05),
    ]
    days, rates = zip(*rows * 100, strict=True)
    with pytest.warns(
        InputWarning, match=r"^600 rows are missing.*dayfirst="
    ) as caught:
        api.price(days, 50000, rates, 0.04, 100, 2, errors="coerce", workers=workers)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("name", ["edate", "accrued", "cash_flows"])
def test_the_count_with_each_kind_of_result(api, name):
    others = {"edate": [1], "accrued": [50000, 0.05, 2], "cash_flows": [50000, 0, 1, 2]}
    with pytest.warns(InputWarning, match="^1 row is missing"):
        getattr(api, name)(["04/10/2024", 45000], *others[name], errors="coerce")


def test_an_ambiguous_scalar_warns_too(api):
    with pytest.warns(InputWarning, match="^1 row is missing.*first_year="):
        assert math.isnan(api.to_serial("15-Mar-24", errors="coerce"))
    with pytest.warns(InputWarning, match="^3 rows are missing"):
        api.yearfrac("04/10/2024", [100, None, 200], errors="coerce")


def test_the_warning_quotes_a_row_and_not_an_unused_category(api):
    pd, pa = map(pytest.importorskip, ("pandas", "pyarrow"))
    names = pd.Categorical(
        ["ACT/360", "30/360", None], ["ACT/ACT", "30/360", "ACT/360"]
    )
    for column in names, pa.array(names):
        with pytest.warns(InputWarning, match="^1 row is missing.*'30/360' is ambig"):
            api.market.day_count(45000, 45090, column, errors="coerce")
        with warnings.catch_warnings(action="error"):
            api.market.day_count(45000, 45090, column[::2], errors="coerce")


def test_coerce_is_silent_about_other_losses(api):
    with warnings.catch_warnings(action="error"):
        result = api.yearfrac(
            ["junk", "24/10/2024", 99], [100, -1, 99], errors="coerce"
        )
    assert np.isnan(result).tolist() == [True, True, False]


def test_a_raw_export_in_one_call(api):
    prices = api.price(
        ["01.02.2021", "15.03.2021"],
        ["1. Februar 2031", "15. Mär 2031"],
        ["5,00 %", "5,000 %"],
        ["1,00 %", "0,01"],
        ["100,00", "100"],
        ["2", "2"],
        "0",
    )
    assert prices.round(4).tolist() == [137.9748, 137.9748]


@pytest.mark.parametrize(
    ("frequency", "words"),
    [
        (1, ["Annual", "ANNUALLY", "yearly", "1Y", "12 M"]),
        (
            2,
            [
                "Semi-annual",
                "semi annually",
                "SemiAnnual",
                "S/A",
                " 6m ",
                "Half-Yearly",
            ],
        ),
        (3, ["4M"]),
        (4, ["Quarterly", "3M"]),
        (6, ["2M"]),
        (12, ["Monthly", "1M"]),
    ],
)
def test_frequencies_in_words(api, frequency, words):
    dates = "2024-01-20", "2030-01-15"
    expected = api.market.next_coupon(*dates, frequency)
    assert [api.market.next_coupon(*dates, word) for word in words] == [expected] * len(
        words
    )
    for make in list, np.array, pytest.importorskip("pyarrow").array:
        found = api.market.next_coupon(*dates, make([*words, str(frequency)]))
        assert set(cells_of(found)) == {expected}
    if frequency in (1, 2, 4):
        assert api.coupncd(*dates, words[0]) == expected
    else:
        with pytest.raises(InputError, match=r"must be 1, 2 or 4.*market\.price"):
            api.yield_(*dates, 0.05, 99, 100, words[0])


def test_a_redemption_in_place_of_a_frequency_gets_a_hint(api):
    in_excels_order = "2025-01-15", "2030-01-15", 0.05, 0.04, 100, 2, "30/360 US"
    with pytest.raises(InputError, match=r"frequency 100 .* if it is a redemption"):
        api.market.price(*in_excels_order)


@pytest.mark.parametrize(
    "word", ["Biannual", "bi-monthly", "-6M", "1 2M", "5M", "2Y", "S"]
)
def test_words_that_are_no_one_frequency(api, word):
    with pytest.raises(InputError, match=r"^frequency .* it must be a number"):
        api.market.next_coupon("2024-01-20", "2030-01-15", word)
