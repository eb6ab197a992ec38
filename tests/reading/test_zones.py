"""A timestamp with a time zone is read as its local date, in every library."""

import sys
from datetime import UTC, date, datetime, timedelta, tzinfo
from importlib.resources import files
from itertools import product
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np
import pytest
from support.columns import cells_of

from dayfrac import InputError
from dayfrac._arguments import zones


def zoned(library, utc, zone):
    module = pytest.importorskip(library)
    if library == "pandas":
        return module.Series(utc).dt.tz_localize("UTC").dt.tz_convert(ZoneInfo(zone))
    if library == "polars":
        return module.Series(utc).dt.replace_time_zone("UTC").dt.convert_time_zone(zone)
    return module.array(utc).cast(module.timestamp("us", zone))


def serials_in(zone, utc):
    moments = [
        one.replace(tzinfo=UTC).astimezone(ZoneInfo(zone)) for one in utc.tolist()
    ]
    return [(moment.date() - date(1899, 12, 30)).days for moment in moments]


@pytest.mark.parametrize("library", ["pandas", "polars", "pyarrow"])
@pytest.mark.parametrize(
    ("zone", "start"),
    [
        ("America/Sao_Paulo", "2018-02-17"),  # the clocks go back across midnight
        ("America/Sao_Paulo", "2018-11-03"),
        ("Pacific/Apia", "2011-12-29"),  # a whole day is skipped
        ("America/New_York", "2150-07-01"),  # beyond some libraries' tables
        ("America/New_York", "1960-04-23"),
        ("Asia/Kathmandu", "2024-03-15"),
    ],
)
def test_the_day_on_the_zones_clock(api, library, zone, start):
    quarters = np.datetime64(start, "us") + np.arange(200) * np.timedelta64(15, "m")
    utc = np.concatenate([quarters, quarters - np.timedelta64(1, "us")])
    expected = serials_in(zone, utc)
    column = zoned(library, utc, zone)
    assert cells_of(api.to_serial(column)) == expected
    if library == "pyarrow":
        assert [api.to_serial(scalar) for scalar in column] == expected


@pytest.mark.parametrize("library", ["pandas", "polars", "pyarrow"])
@pytest.mark.parametrize(
    ("zone", "start", "days"),
    [
        # Summer time stops for the month of Ramadan.
        ("Africa/Casablanca", "2012-01-01T23:30", 2500),
        # Summer time resumes for three weeks after Ramadan.
        ("Africa/Cairo", "2010-01-01T21:30", 365),
        ("America/Boa_Vista", "2000-01-01T03:30", 365),  # Summer time lasts one week.
    ],
)
def test_clocks_that_soon_change_back(api, library, zone, start, days):
    """At these times of day, the date depends on whether it is summer time."""
    utc = np.datetime64(start, "us") + np.arange(days) * np.timedelta64(1, "D")
    expected = serials_in(zone, utc)
    assert set(np.diff(expected)) == {0, 1, 2}
    assert cells_of(api.to_serial(zoned(library, utc, zone))) == expected


def test_the_ends_of_the_calendar(api):
    utc = np.array([datetime(9999, 12, 31, 14), datetime(9999, 12, 31, 15)], "M8[us]")
    column = zoned("pyarrow", utc, "Asia/Tokyo")
    assert cells_of(api.to_serial(column, errors="coerce")) == [2958465, None]


def test_an_unknown_zone(api):
    column = zoned("pyarrow", np.zeros(1, "M8[us]"), "Mars/Olympus")
    with pytest.raises(
        InputError, match="value has the unknown time zone 'Mars/Olympus'"
    ):
        api.to_serial(column)


class Southern(tzinfo):
    """An hour ahead from April to September, and two ahead in the rest of the year."""

    def utcoffset(self, moment):
        return timedelta(hours=1) + self.dst(moment)

    def dst(self, moment):
        return timedelta(hours=bool(moment and not 4 <= moment.month <= 9))

    def tzname(self, _moment):
        return "Southern"


def test_a_zone_of_the_callers_own_that_has_a_standard_offset(api):
    pd = pytest.importorskip("pandas")
    zone = Southern()
    moments = [
        datetime(year, month, 15, hour, 30, tzinfo=zone)
        for year, month, hour in product((2023, 2024), range(1, 13), (0, 23))
    ]
    column = pd.Series(moments)
    assert isinstance(column.dtype, pd.DatetimeTZDtype)
    assert cells_of(api.to_serial(column)) == list(map(api.to_serial, moments))


@pytest.mark.parametrize(
    ("zone", "ahead"),
    [
        *[(one, 9 * 3600) for one in ("+9", "+09", "+900", "+09:00", "+090000")],
        *[(one, 9 * 3600 + 30) for one in ("+09:00:30", "+090030", "GMT+09:00:30")],
        ("UT", 0),
        ("UTC-9:5", -9 * 3600 - 300),
    ],
)
def test_every_offset_that_spark_takes(api, zone, ahead):
    pa = pytest.importorskip("pyarrow")
    moments = pa.array([86400 - ahead - 1, 86400 - ahead], pa.timestamp("s", zone))
    assert api.to_serial(moments).to_pylist() == [25569, 25570]


def test_a_bad_offset_is_not_blamed_on_tzdata(api):
    pa = pytest.importorskip("pyarrow")
    with pytest.raises(InputError, match=r"an offset is written as \+09:00"):
        api.to_serial(pa.array([0], pa.timestamp("s", "+25:00")))


def refusal_of(zone):
    with pytest.raises(InputError, match="value has the unknown time zone") as caught:
        zones.zone_named(zone, "value")
    return str(caught.value)


def test_tzdata_is_advised_for_each_of_its_zones_where_there_are_none(monkeypatch):
    def find_nothing(name):
        raise ZoneInfoNotFoundError(name)

    names = files(pytest.importorskip("tzdata")).joinpath("zones").read_text().split()
    monkeypatch.setattr(zones, "ZoneInfo", find_nothing)
    monkeypatch.setitem(sys.modules, "tzdata", None)
    for name in set(names) - {"UTC", "GMT+0", "GMT-0"}:  # These need no database.
        assert "install the tzdata package" in refusal_of(name)


@pytest.mark.parametrize(
    "zone", ["PST", "IST", "CEST", "Mars/Olympus", "Tokyo", "SystemV/EST5", "../x"]
)
def test_tzdata_is_not_advised_for_a_name_that_it_lacks(monkeypatch, zone):
    monkeypatch.setitem(sys.modules, "tzdata", None)
    assert "tzdata" not in refusal_of(zone)
    assert "such as 'Asia/Tokyo'" in refusal_of(zone)


def test_tzdata_is_not_advised_where_it_is_installed():
    pytest.importorskip("tzdata")
    assert "install" not in refusal_of("Asia/Tokio")


def test_outside_spark_a_short_name_is_not_taken_as_javas(api):
    """In Java, BST is Bangladesh's time zone, which few users would mean."""
    pa = pytest.importorskip("pyarrow")
    with pytest.raises(InputError, match="'BST'; an abbreviation can stand for"):
        api.to_serial(pa.array([0], pa.timestamp("s", "BST")))
