"""Dask stays lazy, and runs on a real cluster."""

import os

import numpy as np
import pytest

import dayfrac
from dayfrac import InputError, market

da = pytest.importorskip("dask.array")
dd = pytest.importorskip("dask.dataframe")
distributed = pytest.importorskip("distributed")
pd = pytest.importorskip("pandas")

A, B = np.random.default_rng(0).integers(0, 30_000, (2, 1000)).astype("M8[D]")


@pytest.fixture(scope="module")
def client():
    with (
        distributed.LocalCluster(
            host="127.0.0.1",
            n_workers=2,
            threads_per_worker=1,
            dashboard_address="127.0.0.1:0",
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        assert len(set(client.run(os.getpid).values()) - {os.getpid()}) == 2
        yield client


@pytest.mark.slow
def test_arrays_on_a_cluster(client):
    lazy = dayfrac.yearfrac(da.from_array(A, 300), da.from_array(B, 170), 1)
    np.testing.assert_array_equal(
        client.compute(lazy).result(), dayfrac.yearfrac(A, B, 1)
    )


@pytest.mark.slow
def test_series_on_a_cluster(client):
    frame = pd.DataFrame({"a": A, "b": B.astype(str)}, np.arange(1000) * 2)
    parts = dd.from_pandas(frame, npartitions=4)
    lazy = dayfrac.yearfrac(parts["a"], parts["b"])
    expected = dayfrac.yearfrac(frame["a"], frame["b"])
    pd.testing.assert_series_equal(client.compute(lazy).result(), expected)


def test_a_calendar_travels_to_the_workers(client):
    calendar = np.busdaycalendar(holidays=A[:50])
    lazy = market.day_count(
        "1970-01-01", da.from_array(B, 300), "BUS/252", holidays=calendar
    )
    expected = np.busday_count("1970-01-01", B, busdaycal=calendar)
    np.testing.assert_array_equal(client.compute(lazy).result(), expected)


def test_a_workers_error_arrives_whole(client):
    serials = np.full(1000, 45000)
    serials[777] = -1
    lazy = dayfrac.yearfrac(da.from_array(serials, 100), 45001)  # Nothing is read yet.
    with pytest.raises(InputError, match=r"^row 777: start_date -1") as caught:
        client.compute(lazy).result()
    assert (caught.value.code, caught.value.row) == ("#NUM!", 777)


def test_a_function_can_be_submitted(client):
    assert client.submit(dayfrac.yearfrac, 100, 173, 3).result() == 0.2


def test_arrays_broadcast_with_numpy_and_lists():
    lazy = dayfrac.yearfrac(A[:6, None], da.from_array(B[:5], 2), [0, 1, 2, 3, 4])
    expected = dayfrac.yearfrac(A[:6, None], B[:5], range(5))
    assert lazy.shape == (6, 5)
    np.testing.assert_array_equal(lazy.compute(), expected)


def test_a_mask_comes_through():
    masked = np.ma.array([173, -1, 246], mask=[0, 1, 0])
    lazy = dayfrac.yearfrac(da.full(3, 100, chunks=2), masked, 3)
    assert lazy.compute().tolist() == [0.2, None, 0.4]


def test_unknown_chunk_sizes():
    serials = da.from_array(np.array([173, 5, 246, 7]), 2)
    assert dayfrac.yearfrac(serials[serials > 99], 100, 3).compute().tolist() == [
        0.2,
        0.4,
    ]


def test_different_calls_do_not_share_results():
    one, two = da.from_array(np.array([460])), da.from_array(np.array([820]))
    results = da.compute(
        dayfrac.yearfrac(one, 100, 2),
        dayfrac.yearfrac(one, 100, 3),
        dayfrac.yearfrac(two, 100, 2),
        dayfrac.days360(one, 100),
        dayfrac.days360(100, one),
    )
    assert [result[0] for result in results] == [1, 360 / 365, 2, -355, 355]


@pytest.mark.filterwarnings("error")
def test_tasks_are_named_after_the_function_without_a_warning():
    assert dayfrac.yearfrac(da.from_array(A), B).name.startswith("yearfrac-")


@pytest.mark.parametrize("known_divisions", [True, False])
def test_series_of_different_frames_pair_by_label(known_divisions):
    a, b = (
        pd.Series([100, 200, 300, 400]),
        pd.Series([273, 446, 619, 700], [1, 2, 3, 4]),
    )
    parts = [dd.from_pandas(series, npartitions=2) for series in (a, b)]
    if not known_divisions:
        parts = [series.clear_divisions() for series in parts]
    result = dayfrac.yearfrac(*parts, 3).compute().sort_index()
    np.testing.assert_array_equal(result, [np.nan, 0.2, 0.4, 0.6, np.nan])


def test_repeated_labels_within_one_frame():
    frame = pd.DataFrame(
        {"a": [100, 200, 300, 400], "b": [173, 346, 519, 692]}, [0, 0, 1, 0]
    )
    parts = dd.from_pandas(frame, npartitions=2, sort=False)
    assert dayfrac.yearfrac(parts["a"], parts["b"], 3).compute().tolist() == [
        0.2,
        0.4,
        0.6,
        0.8,
    ]


def test_what_cannot_be_paired_is_refused():
    series = dd.from_pandas(pd.Series([100, 200]), npartitions=1)
    with pytest.raises(TypeError, match=r"end_date is a numpy ndarray.*Dask series"):
        dayfrac.yearfrac(series, np.array([100, 200]))
    with pytest.raises(InputError, match="differ in length"):
        dayfrac.yearfrac(da.ones(3), da.ones(4))


DATES = pd.DataFrame({"a": A[:9], "b": B[:9]})


def reduced(days, method):
    """Return a lazy maximum or minimum of the days.

    It reduces them as integers, because Dask 2025 can fail to reduce dates.
    """
    return getattr(da.from_array(days.astype("i8"), 4), method)().astype(days.dtype)


@pytest.mark.parametrize("partitions", [1, 3])
def test_scalars_beside_columns(partitions):
    parts = dd.from_pandas(DATES, npartitions=partitions)
    expected = dayfrac.yearfrac(A[:9].max(), DATES.b, 1)
    for latest in parts.a.max(), reduced(A[:9], "max"):
        lazy = dayfrac.yearfrac(latest, parts.b, 1)
        assert (lazy.name, lazy.divisions) == ("b", parts.divisions)
        pd.testing.assert_series_equal(lazy.compute(), expected)
        pd.testing.assert_series_equal(lazy.head(2), expected.head(2))
        for column in da.from_array(B[:9], 2), B[:9]:
            lazy = dayfrac.yearfrac(latest, column, 1)
            np.testing.assert_array_equal(lazy.compute(), expected)


def test_scalars_alone():
    parts = dd.from_pandas(DATES, npartitions=3)
    first, last = parts.a.min(), parts.b.max()
    expected = dayfrac.yearfrac(DATES.a.min(), DATES.b.max())
    for end in last, DATES.b.max(), reduced(B[:9], "max"):
        assert (dayfrac.yearfrac(first, end) * 2).compute() == expected * 2
    assert isinstance(dayfrac.yearfrac(first, last), type(first))
    due = np.datetime64(dayfrac.coupncd(DATES.a.min(), "2090-06-15", 2))
    for start in first, reduced(A[:9], "min"):
        lazy = dayfrac.coupncd(start, "2090-06-15", 2)
        assert (lazy.dtype.kind, lazy.compute()) == ("M", due)
    never = parts.a[parts.a > "2200-01-01"].max()
    assert np.isnan(dayfrac.yearfrac(never, last).compute())


def test_a_name_is_kept_as_in_arithmetic():
    parts = dd.from_pandas(DATES, npartitions=3)
    for other in parts.a, parts.b, parts.b.max():
        lazy = dayfrac.yearfrac(parts.a, other)
        assert lazy.name == lazy.compute().name == (parts.a - other).name
