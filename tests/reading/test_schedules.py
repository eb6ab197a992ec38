"""Making `Schedules` from columns, and looking up a bond in it by key."""

import copy
import pickle
import warnings
from datetime import date
from functools import partial

import numpy as np
import pytest
from support.columns import KINDS, cells_of

from dayfrac import InputError, InputWarning, market
from dayfrac.market import Schedules

DAYS = [date(2027, 6, 15), date(2030, 6, 15), date(2026, 6, 15)]
CELLS = {"repaid": [40, 60, None], "call_price": [None, None, 101]}
TABLE = Schedules(DAYS, **CELLS)
BOND = "2025-09-30", "2030-06-15", 0.06, 0.04, 2, "30/360 US", "street"
PLAIN, CALLED = market.price(*BOND), market.price(*BOND, schedules=TABLE)
KEYED = [kind for kind in KINDS if kind.holds != "dates"]


def keyed_by(key):
    return Schedules(DAYS, bond=key, **CELLS)


def cells_for(kind, numbers):
    as_text = [None if one is None else str(one) for one in numbers]
    return as_text if kind.holds == "text" else numbers


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_a_table_from_every_kind_of_column(kind):
    given = {"date": kind.of_dates(DAYS), "bond": 7} | CELLS
    if kind.holds != "dates":
        given |= {n: kind.column(cells_for(kind, cells)) for n, cells in CELLS.items()}
        given |= {"bond": kind.column(cells_for(kind, [7] * 3))}
    if kind.library.startswith("dask"):
        with pytest.raises(TypeError, match="date is lazy"):
            Schedules(**given)
    else:
        assert Schedules(**given) == keyed_by("7" if kind.holds == "text" else 7)


@pytest.mark.parametrize("kind", KEYED, ids=lambda kind: kind.name)
@pytest.mark.slow_in_python
def test_keys_from_every_kind_of_column(api, kind):
    table = keyed_by(cells_for(kind, [7])[0])
    keys = kind.column(cells_for(kind, [8, 7, None, 7]))
    found = cells_of(api.market.price(*BOND, schedules=table, bond=keys))
    assert found == pytest.approx([PLAIN, CALLED, PLAIN, CALLED])
    assert CALLED < PLAIN - 1


def test_lazy_polars_and_workers(core):
    pl = pytest.importorskip("polars")
    given = {"schedules": keyed_by("a"), "workers": 2}
    frame = pl.LazyFrame({"key": ["a", "b", None] * 30_000})
    price = core.market.price(*BOND, **given, bond=pl.col.key)
    end = core.market.workout_date(*BOND, **given, bond=pl.col.key)
    rows = frame.select(price=price, end=end).collect().rows()
    called = core.market.price(*BOND, schedules=TABLE), DAYS[2]
    plain = core.market.price(*BOND), DAYS[1]
    assert rows == [called, plain, plain] * 30_000


@pytest.mark.parametrize(
    ("listed", "asked"),
    [
        *[(" XS1\t", "XS1"), ("XS1", "\xa0XS1 "), ("é", np.str_("é")), (7.0, 7)],
        *[(7, 7.0), (7, np.int8(7)), (2**62 + 1, 2**62 + 1), (-3, -3)],
    ],
)
def test_spellings_of_one_key(api, listed, asked):
    table = keyed_by(listed)
    assert asked in table
    for bond in asked, [asked], np.array([asked]):
        price = api.market.price(*BOND, schedules=table, bond=bond)
        assert price == pytest.approx(CALLED)


def test_many_text_keys_in_arrows_memory(core):
    """The core indexes short ASCII keys, and leaves Python to look up the rest."""
    pa = pytest.importorskip("pyarrow")
    keys = [stem * size for stem in "aé" for size in range(1, 40)]
    keys += [f"XS {number}" for number in range(2000)]
    rates = np.linspace(0, 0.1, len(keys))
    table = Schedules("2000-01-01", bond=keys[::2], rate=rates[::2])
    rates[1::2] = BOND[2]
    expected = core.market.price(*BOND[:2], rates, *BOND[3:])
    for form in "{}", " {}", "{}\t":
        bond = pa.array([form.format(key) for key in keys])
        found = core.market.price(*BOND, schedules=table, bond=bond)
        np.testing.assert_allclose(found, expected, 1e-12)


@pytest.mark.parametrize("key", [2.0**53, -(2.0**53), 2.0**62])
@pytest.mark.parametrize("library", ["numpy", "pandas", "polars", "pyarrow"])
def test_a_float_key_that_may_have_been_rounded_is_refused(api, library, key):
    module = pytest.importorskip(library)
    make = getattr(module, "Series", None) or module.array
    price = partial(api.market.price, *BOND, schedules=keyed_by(int(key)))
    for bond in key, [key], make([key]):
        with pytest.raises(InputError, match=r"bond .* too large for a float"):
            price(bond=bond)
        with pytest.raises(InputError, match=r"bond .* too large for a float"):
            keyed_by(bond)
    exact = make([2.0**53 - 1])
    found = api.market.price(*BOND, schedules=keyed_by(2**53 - 1), bond=exact)
    assert cells_of(found) == pytest.approx([CALLED])


def test_keys_that_a_float_cannot_tell_apart(api):
    table, keys = keyed_by(np.array([2**62] * 3)), np.array([2**62 + 1, 2**62])
    found = api.market.price(*BOND, schedules=table, bond=keys)
    assert found == pytest.approx([PLAIN, CALLED])


@pytest.fixture
def pd():
    return pytest.importorskip("pandas")


@pytest.mark.parametrize("missing", [np.nan, "", " "])
def test_a_missing_key_means_a_plain_bond(api, missing):
    price = api.market.price(*BOND, schedules=keyed_by("a"), bond=missing)
    assert price == pytest.approx(PLAIN)


@pytest.mark.parametrize("errors", ["raise", "coerce"])
@pytest.mark.parametrize(
    ("table", "bond", "words"),
    [
        (keyed_by("7"), 7, "bond 7 is a number, but the keys of schedules are text"),
        (keyed_by("7"), np.array([7]), "7 is a number"),
        (keyed_by(7), "7", "'7' is text, but the keys of schedules are numbers"),
        (keyed_by(7), np.array(["7"]), "'7' is text"),
        (keyed_by(7), [DAYS[0]], "bond must be text or a whole number"),
        (keyed_by(7), None, "schedules has keys, so pass bond="),
        (TABLE, 7, "bond needs schedules that have keys"),
        (None, ["a"], "bond needs schedules that have keys"),
        (CELLS, None, "schedules must be a market.Schedules"),
    ],
)
def test_a_key_and_a_table_that_do_not_fit(api, table, bond, words, errors):
    with pytest.raises(TypeError, match=words):
        api.market.price(*BOND, schedules=table, bond=bond, errors=errors)


@pytest.mark.parametrize("library", ["polars", "pandas"])
def test_a_column_name_in_place_of_an_expression_warns(api, library):
    module = pytest.importorskip(library)
    if not hasattr(module, "col"):
        pytest.skip("this pandas has no expressions")
    frame = module.DataFrame({"id": ["a"], "maturity": [BOND[1]]})

    def price(bond):
        terms = BOND[0], module.col("maturity"), *BOND[2:]
        column = api.market.price(*terms, schedules=keyed_by("a"), bond=bond)
        add = frame.with_columns if library == "polars" else frame.assign
        return add(price=column)["price"][0]

    with pytest.warns(InputWarning, match="bond 'id' is not a key of schedules"):
        assert price("id") == pytest.approx(PLAIN)
    with warnings.catch_warnings(action="error", category=InputWarning):
        assert price(module.col("id")) == price(" a ") == pytest.approx(CALLED)
        assert price("") == pytest.approx(PLAIN)


@pytest.mark.parametrize("errors", ["raise", "coerce"])
def test_keys_and_tables_from_pandas(api, pd, errors):
    price = partial(api.market.price, *BOND, errors=errors)
    assert price(schedules=keyed_by("a"), bond=pd.NA) == pytest.approx(PLAIN)
    with pytest.raises(TypeError, match="'7' is text"):
        price(schedules=keyed_by(7), bond=pd.Series(["7"]))
    with pytest.raises(TypeError, match="not DataFrame; make one with Schedules"):
        price(schedules=pd.DataFrame(CELLS))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"date": [DAYS[0], None]}, "date is missing"),
        ({"date": [DAYS[0], "soon"]}, "date 'soon'"),
        ({"bond": ["a", " "]}, "bond is missing"),
        ({"bond": [1, 1.5]}, "bond .*whole number"),
        ({"repaid": [1, -1]}, "repaid -1.0 must not be negative"),
        ({"rate": [0.05, "high"]}, "rate 'high'"),
        ({"call_price": [100, 0]}, "call_price 0.0 must be positive"),
        ({"call_price": 100, "notice": [0, -1]}, "notice -1.0 must not be negative"),
        ({"call_price": 100, "notice": [0, 1.5]}, "whole number of days"),
        ({"call_price": [100, None], "notice": 30}, "needs a call_price"),
        *[
            ({"date": DAYS[:1] * 2, "bond": "a", name: 0.5}, f"{name} of bond 'a' on")
            for name in ("rate", "repaid", "call_price")
        ],
    ],
)
def test_a_bad_row_is_named(changes, words):
    with pytest.raises(InputError, match=words) as caught:
        Schedules(**{"date": DAYS[:2]} | changes)
    assert caught.value.row == 1


def test_columns_that_do_not_fit():
    with pytest.raises(TypeError, match="must both be text, or both numbers"):
        Schedules(DAYS, bond=["a", "b", 3])
    with pytest.raises(ValueError, match=r"date.*rate|rate.*date"):
        Schedules(DAYS, rate=[0.05, 0.06])


def test_text_is_read_as_elsewhere_with_the_same_warnings():
    days = ["15/06/2027", "15 Jun 2030", "01/06/2026"]
    read = Schedules(days, rate=["4.5%", "", "0.05"], call_price=["", "", "101.5"])
    dates = [*DAYS[:2], date(2026, 6, 1)]
    assert read == Schedules(
        dates, rate=[0.045, None, 0.05], call_price=[None, None, 101.5]
    )
    with pytest.warns(UserWarning, match="rate"):
        Schedules(DAYS, rate=[4.5, 5, 5.5])


@pytest.mark.parametrize(
    "other", [{"rate": ["", "0,05"]}, {"call_price": ["101,5", None]}]
)
def test_an_instalment_is_ambiguous_beside_a_decimal_comma(other):
    with pytest.raises(InputError, match=r"row 1: .* 1\.25 or 1250, since row \d"):
        Schedules(DAYS[:2], repaid=["750", "1.250"], **other)
    settled = Schedules(DAYS[:2], repaid=["7.5", "1.250"], **other)
    assert settled == Schedules(DAYS[:2], repaid=[7.5, 1.25], **other)


def test_a_table_that_lists_only_dates_warns():
    with pytest.warns(UserWarning, match="no rate, repaid or call_price"):
        Schedules(DAYS, bond="a")


def test_series_are_paired_by_their_labels(pd):
    dates = pd.Series(DAYS[:2], index=["x", "y"])
    rates = pd.Series([0.06, 0.05], index=["y", "x"])
    assert Schedules(dates, rate=rates) == Schedules(DAYS[:2], rate=[0.05, 0.06])


def test_tables_may_be_joined_end_to_end_in_any_order(pd):
    calls = pd.DataFrame({"date": DAYS[:2], "bond": ["b", "a"], "call_price": 101})
    rates = pd.DataFrame({"date": DAYS[:2], "bond": ["b", "a"], "rate": 0.05})
    rows = pd.concat([calls, rates])
    unused = pd.Categorical(rows.bond[::-1], ["z", "b", "a"])
    table, turned = Schedules(**rows), Schedules(**{**rows[::-1], "bond": unused})
    assert table == turned != Schedules(**calls) != "other"
    assert hash(table) == hash(turned)
    assert [key in turned for key in ("a", "z", 1, None, 1.5)] == [True] + [False] * 4
    assert repr(table) == (
        "<dayfrac.market.Schedules of 2 bonds, with 2 rates, 0 instalments and 2 calls "
        "from 2027-06-15 to 2030-06-15>"
    )


@pytest.mark.parametrize("bond", ["a", 7])
def test_an_empty_table_leaves_every_bond_plain(api, bond):
    table = Schedules([], bond=[])
    assert api.market.price(*BOND, schedules=table, bond=bond) == pytest.approx(PLAIN)
    assert repr(table).endswith("of 0 bonds, with 0 rates, 0 instalments and 0 calls>")


def test_a_table_from_xarray():
    xr = pytest.importorskip("xarray")
    columns = {name: xr.DataArray(np.array(c, float)) for name, c in CELLS.items()}
    assert Schedules(xr.DataArray(np.array(DAYS, "M8[s]")), **columns) == TABLE


def test_a_table_cannot_be_changed():
    prices = np.array([np.nan, np.nan, 101])
    table = Schedules(DAYS, repaid=CELLS["repaid"], call_price=prices)
    prices[2] = 90
    assert table == TABLE == copy.deepcopy(table)
    with pytest.raises(AttributeError, match="cannot be changed"):
        table._table = None


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        (b"\x02\0\0\0\x01\0\0\0", b"\x02\0\0\0\x02\0\0\0"),  # the lengths of two lists
        (b"\xd9\xb5\0\0", b"\xd9\xb5\0\x7f"),  # the first date
        (b"\xff\xff\xff\xff", b"\0\0\0\x80"),  # no notice
    ],
)
def test_the_core_does_not_trust_a_damaged_pickle(core, good, bad):
    damaged = pickle.loads(pickle.dumps(TABLE).replace(good, bad))
    with pytest.raises(ValueError, match="damaged"):
        core.market.price(*BOND, schedules=damaged)
