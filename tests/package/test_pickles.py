"""Pickles of earlier releases load, and new ones name only what is public."""

import pickle
import pickletools
import sys
from pathlib import Path

import pytest

import dayfrac
from dayfrac import Basis, InputError, market, ooxml, reference

IMPORTED = (
    b"cdayfrac._mechanism.function\n_imported\np0\n(V%b\np1\nV%b\np2\ntp3\nRp4\n."
)
# These are the pickles that version 0.1.0 wrote, on either backend.
RELEASED = {
    b"cdayfrac\nyearfrac\np0\n.": dayfrac.yearfrac,
    b"cdayfrac\nexplain\np0\n.": dayfrac.explain,
    b"cdayfrac.market\nday_count\np0\n.": market.day_count,
    IMPORTED % (b"dayfrac", b"yearfrac"): dayfrac.yearfrac,
    IMPORTED % (b"dayfrac.reference", b"price"): reference.price,
    IMPORTED % (b"dayfrac.reference.market", b"day_count"): reference.market.day_count,
    IMPORTED % (b"dayfrac.reference.ooxml", b"yearfrac"): reference.ooxml.yearfrac,
    b"cdayfrac\nBasis\np0\n(I1\ntp1\nRp2\n.": Basis.ACT_ACT,
    b"cdayfrac.market\nConvention\np0\n(V30E/360\np1\ntp2\nRp3\n.": (
        market.Convention.THIRTY_E_360
    ),
}


@pytest.mark.parametrize("data", RELEASED)
def test_a_released_pickle(data):
    assert pickle.loads(data) is RELEASED[data]


def test_a_released_error():
    error = pickle.loads(
        b"cdayfrac\nInputError\np0\n(Vwhy\np1\ntp2\nRp3\n"
        b"(dp4\nVcode\np5\nV#VALUE!\np6\nsVrow\np7\nI3\nsb."
    )
    assert type(error) is InputError
    assert (str(error), error.code, error.row) == ("why", "#VALUE!", 3)


@pytest.mark.parametrize(
    "module", [dayfrac, market, ooxml, reference, reference.market, reference.ooxml]
)
def test_new_pickles_name_only_public_paths(module):
    values = [getattr(module, name) for name in module.__all__]
    for value in filter(callable, values):
        steps = pickletools.genops(pickle.dumps(value, 0))
        (path,) = [text for step, text, _ in steps if step.name == "GLOBAL"]
        assert "._" not in path.replace(" ", ".")


def test_a_calendar_of_the_first_format():
    data = (
        b"c__builtin__\ngetattr\n(cdayfrac\nCalendar\nV_unpickle\ntR"
        b"(I1\nV0000011\nV0000011\nI739071\nV011\n(ttR."
    )
    assert pickle.loads(data) == dayfrac.Calendar("2024-07-04", workdays="2024-07-06")
    with pytest.raises(ValueError, match="format 2; upgrade"):
        pickle.loads(data.replace(b"I1\n", b"I2\n"))


def some_schedules():
    return market.Schedules(
        ["2027-06-15", "2030-06-15", "2026-06-15"],
        bond="XS1",
        rate=[0.05, None, None],
        repaid=[None, 1, None],
        call_price=[None, None, 101],
        notice=[None, None, 30],
    )


def test_schedules_of_the_first_format():
    data = (
        b"\x80\x03coperator\nmethodcaller\n(V_unpickle\nI1\nVXS1\n\x85C\x0c"
        + bytes.fromhex("01000000 01000000 01000000")
        + b"C0"
        + bytes.fromhex("d9b50000 ffffffff 9a9999999999a93f")
        + bytes.fromhex("21ba0000 ffffffff 000000000000f03f")
        + bytes.fromhex("6cb40000 1e000000 0000000000405940")
        + b"tRcdayfrac.market\nSchedules\n\x85R."
    )
    assert pickle.loads(data) == some_schedules()
    with pytest.raises(ValueError, match="format 2; upgrade"):
        pickle.loads(data.replace(b"I1\n", b"I2\n"))


@pytest.mark.parametrize("library", ["pickle", "cloudpickle"])
def test_a_tables_pickle_names_no_private_module(library):
    for table in dayfrac.Calendar(45477, workdays=45479), some_schedules():
        data = pytest.importorskip(library).dumps(table)
        assert b"dayfrac._" not in data
        assert pickle.loads(data) == table


# cloudpickle can load code only in the Python version that saved it. This is an `if`
# and not a skip, because .ci/run forbids skips on every version.
if sys.version_info[:2] == (3, 11):

    def test_calendars_that_the_first_format_saved_with_cloudpickle():
        """The bytes hold that release's own code, as Python 3.11 compiled it."""
        pytest.importorskip("cloudpickle")
        path = Path(__file__).with_name("calendars.cloudpickle")
        saved = pickle.loads(path.read_bytes())
        assert saved == [
            dayfrac.Calendar("2024-07-04", workdays="2024-07-06"),
            dayfrac.Calendar(weekend=7),
            dayfrac.Calendar(["2024-09-23", "2024-10-03"], weekend="0000110"),
        ]
        assert str(dayfrac.workday("2024-07-03", 2, saved[0])) == "2024-07-06"
