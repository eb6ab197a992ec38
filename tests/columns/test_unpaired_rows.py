"""Columns whose rows cannot be paired."""

import numpy as np
import pytest

import dayfrac
from dayfrac import InputError


def test_indexes_that_pandas_cannot_join():
    pd = pytest.importorskip("pandas")
    days = pd.date_range("2024-01-01", periods=2)
    starts, ends = pd.Series(100, days), pd.Series(200, days.tz_localize("UTC"))
    with pytest.raises(InputError, match="index of end_date cannot be aligned"):
        dayfrac.yearfrac(starts, ends)


@pytest.mark.parametrize(("chunks", "least"), [(4, 0), (2, 100)])
def test_dask_chunks_of_unknown_size(chunks, least):
    da = pytest.importorskip("dask.array")
    starts, ends = (da.from_array(np.arange(100, 104), size) for size in (2, chunks))
    with pytest.raises(InputError, match=r"call compute_chunk_sizes\(\) first"):
        dayfrac.yearfrac(starts[starts > 0], ends[ends > least]).compute()


def test_dask_divisions_that_cannot_be_ordered():
    pd, dd = pytest.importorskip("pandas"), pytest.importorskip("dask.dataframe")
    days = pd.date_range("2024-01-01", periods=2)
    starts, ends = (
        dd.from_pandas(pd.Series(100, index), 1)
        for index in (days, days.tz_localize("UTC"))
    )
    with pytest.raises(InputError, match="by label"):
        dayfrac.yearfrac(starts, ends).compute()


def test_dask_partitions_whose_labels_cannot_be_joined():
    pd = pytest.importorskip("pandas")
    pytest.importorskip("dask.dataframe")
    from dayfrac._columns.adapters.dask_pairing import _by_label

    days = pd.date_range("2024-01-01", periods=2)
    left = pd.DataFrame({"start_date": 100}, days)
    right = pd.DataFrame({"end_date": 200}, days.tz_localize("UTC"))
    with pytest.raises(InputError, match="start_date and end_date cannot be paired by"):
        _by_label(left, right)
