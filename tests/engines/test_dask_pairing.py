"""However Dask's columns are partitioned, rows are paired correctly or refused."""

import numpy as np
import pytest

import dayfrac
from dayfrac import InputError

dask = pytest.importorskip("dask")
da = pytest.importorskip("dask.array")
dd = pytest.importorskip("dask.dataframe")
pd = pytest.importorskip("pandas")
assert_series_equal = pd.testing.assert_series_equal


def book(labels, seed=0):
    rng, rows = np.random.default_rng(seed), len(labels)
    columns = {
        "a": rng.integers(100, 20_000, rows),
        "b": rng.integers(20_000, 40_000, rows),
        "c": rng.integers(0, 5, rows),
    }
    return pd.DataFrame(columns, labels)


def sizes(rng, total):
    """Return chunks that add up to `total`, some of them empty."""
    edges = np.sort(rng.integers(0, total + 1, rng.integers(4)))
    return tuple(np.diff([0, *edges, total]).tolist())


def cut(rng, frame):
    if frame.index.is_monotonic_increasing and rng.random() < 0.7:
        return dd.from_pandas(frame, npartitions=int(rng.integers(1, 5)))
    edges = np.cumsum([0, *sizes(rng, len(frame))])
    spans = [slice(*edges[i : i + 2]) for i in range(len(edges) - 1)]
    return dd.from_map(frame.iloc.__getitem__, spans, meta=frame.iloc[:0])


def changed(rng, lazy, eager):
    match rng.integers(7):
        case 0 if lazy.known_divisions:
            rows = slice(*np.sort(rng.choice(eager.index, 2)).tolist())
            return lazy.loc[rows], eager.loc[rows]
        case 1:
            return lazy[lazy % 3 > 0], eager[eager % 3 > 0]
        case 2:
            return lazy.clear_divisions(), eager
        case 3:
            return lazy.repartition(npartitions=1), eager
        case 4:
            return lazy.persist(), eager
    return lazy, eager


def in_order(series):
    return series.sort_values().sort_index(kind="stable")


def survives_the_optimiser(lazy, whole):
    assert len(lazy) == len(whole)
    assert_series_equal(lazy[lazy > 50].compute(), whole[whole > 50])
    parts = [lazy.partitions[i].compute() for i in range(lazy.npartitions)]
    assert_series_equal(pd.concat(parts), whole, check_index_type=False)
    if len(parts[0]):
        assert_series_equal(lazy.head(1), whole.head(1), check_index_type=False)


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("repeats", [False, True])
@pytest.mark.slow_but(3)
def test_series_give_the_eager_result_or_are_refused(seed, repeats):
    rng = np.random.default_rng(seed)
    lazy, eager = [], []
    for name in "abc"[: rng.integers(2, 4)]:
        if not lazy or rng.random() < 0.3:
            labels = rng.choice(16, 12, replace=repeats)
            frame = book(np.sort(labels) if rng.random() < 0.7 else labels, seed)
        # Each column gets a separate source, so that only their divisions can show that
        # two are partitioned alike.
        column = changed(rng, cut(rng, frame[[name]])[name], frame[name])
        lazy.append(column[0])
        eager.append(column[1])
    result = dayfrac.yearfrac(*lazy)
    try:
        whole = result.compute()
    except InputError as error:
        repeated = [set(s.index[s.index.duplicated()]) for s in eager]
        assert sum(map(len, repeated)) > len(set().union(*repeated))
        assert "paired unambiguously" in str(error)  # noqa: PT017
        return
    divisions = [s.divisions for s in lazy if s.known_divisions]
    # Series that are partitioned alike pair repeated labels as Dask does. That case is
    # tested below.
    if not repeats or len(set(divisions)) == len(divisions):
        expected = in_order(dayfrac.yearfrac(*eager))
        assert_series_equal(in_order(whole), expected, check_index_type=False)
    if seed % 3 == 0:
        survives_the_optimiser(result, whole)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.slow_but(1)
def test_series_of_one_frame_pair_as_dasks_arithmetic_does(seed):
    rng = np.random.default_rng(seed)
    count = int(rng.integers(1, 5))
    parts = [book(rng.permutation(6), seed + i) for i in range(count)]
    frame = dd.from_map(lambda i: parts[i], range(count), meta=parts[0].iloc[:0])
    a, b = (s[s % 3 > 0] if rng.random() < 0.5 else s + 1 for s in (frame.a, frame.b))
    lazy = dayfrac.yearfrac(a, b, 2)
    assert "shuffle" not in str(list(lazy.optimize(fuse=False).dask)).lower()
    whole = lazy.compute()
    assert_series_equal(whole, ((b - a) / 360).compute())
    survives_the_optimiser(lazy, whole)


@pytest.mark.slow
def test_persisted_columns_of_several_files(tmp_path):
    for number in range(4):
        book(range(1000), number).to_csv(tmp_path / f"{number}.csv", index=False)
    frame = dd.read_csv(tmp_path / "*.csv")
    a, b = dask.persist(frame.a, frame.b)
    lazy, expected = dayfrac.yearfrac(a, b, 2), ((b - a) / 360).compute()
    assert_series_equal(lazy.compute(), expected)
    survives_the_optimiser(lazy, expected)


def test_a_slice_beside_the_whole():
    frame = book(range(9))
    parts = dd.from_pandas(frame, npartitions=3)
    lazy = dayfrac.yearfrac(parts.a.loc[4:], parts.b, 2)
    expected = dayfrac.yearfrac(frame.a.loc[4:], frame.b, 2)
    assert_series_equal(lazy.compute(), expected)
    survives_the_optimiser(lazy, expected)


@pytest.mark.parametrize("order", [[2, 0], [0, 2, 1, 3], [1, 1], [3, 2]])
@pytest.mark.slow_but(1)
def test_partitions_out_of_order(order):
    frame = book(range(12))
    parts = dd.from_pandas(frame, npartitions=4)
    a, b = parts.a.partitions[order], parts.b.partitions[order]
    for ends in parts.b, b:
        expected = dayfrac.yearfrac(a.compute(), ends.compute())
        result = dayfrac.yearfrac(a, ends).compute()
        assert_series_equal(in_order(result), in_order(expected))


def test_repeated_labels_in_one_index_partitioned_differently():
    frame = book([0, 0, 1, 1, 2, 2, 3, 3])
    a, b = dd.from_pandas(frame.a, npartitions=2), dd.from_pandas(frame.b, 4)
    expected = (frame.b - frame.a) / 360
    assert_series_equal(dayfrac.yearfrac(a, b, 2).compute(), expected)
    with pytest.raises(InputError, match=r"paired unambiguously: label \d repeats"):
        dayfrac.yearfrac(a.loc[1:], b, 2).compute()


@pytest.mark.parametrize("known", [True, False])
def test_series_of_one_frame_stay_together_beside_another(known):
    frame, ends = book(["a", "x", "x"]), pd.Series([30_000, 31_000], ["a", "x"])
    parts = dd.from_pandas(frame, npartitions=2, sort=known)
    parts = parts if known else parts.clear_divisions()
    lazy = dayfrac.yearfrac(parts.a, dd.from_pandas(ends, 1), parts.c)
    expected = dayfrac.yearfrac(frame.a, [30_000, 31_000, 31_000], frame.c)
    assert in_order(lazy.compute()).tolist() == in_order(expected).tolist()


@pytest.mark.parametrize("known", [True, False])
@pytest.mark.slow_but(1)
def test_files_whose_partitions_the_optimiser_merges(tmp_path, known):
    frame = book(pd.Index(np.arange(40), name="id"))
    wide = frame.assign(**{f"x{i}": frame.a for i in range(9)})
    dd.from_pandas(wide, npartitions=8).to_parquet(tmp_path / "wide")
    dd.from_pandas(frame[["b"]], npartitions=8).to_parquet(tmp_path / "narrow")
    wide, narrow = (
        dd.read_parquet(tmp_path / name, calculate_divisions=known)
        for name in ("wide", "narrow")
    )
    for ends in narrow.b, wide.b:
        result = dayfrac.yearfrac(wide.a, ends, 2).compute().sort_index()
        assert_series_equal(result, (frame.b - frame.a) / 360)


def test_a_shuffled_frame_stays_lazy_and_whole():
    def forbidden(*_args, **_kwargs):
        raise AssertionError("computed")

    frame = book(range(200))
    parts = dd.from_pandas(frame, npartitions=5).set_index("c")
    with dask.config.set(scheduler=forbidden):
        lazy = dayfrac.yearfrac(parts.a, parts.b, 2)
    assert sorted(lazy.compute()) == sorted((frame.b - frame.a) / 360)


def test_labels_of_different_types():
    frame = book(range(8))

    def lazy(labels):
        series = frame.a, frame.b.set_axis(labels)[::-1]
        return dayfrac.yearfrac(*(dd.from_pandas(s, 3, sort=False) for s in series), 2)

    result = lazy(np.arange(8.0)).compute().sort_index()
    assert result.tolist() == ((frame.b - frame.a) / 360).tolist()
    with pytest.raises(InputError, match="give them one dtype"):
        lazy(pd.date_range("2024", periods=8))


@pytest.mark.parametrize("seed", range(100))
@pytest.mark.slow_but(10)
def test_arrays_of_any_chunks(seed):
    rng = np.random.default_rng(seed)
    shape = rng.choice([0, 1, 2, 5, 5], 2)
    shapes = [np.where(rng.random(2) < 0.3, 1, shape)[rng.integers(3) :] for _ in "ab"]
    eager = [np.asarray(rng.integers(100, 40_000, shape)) for shape in shapes]
    arrays = [da.from_array(a, tuple(sizes(rng, n) for n in a.shape)) for a in eager]
    lazy, expected = dayfrac.yearfrac(*arrays), dayfrac.yearfrac(*eager)
    assert lazy.shape == np.shape(expected)
    np.testing.assert_array_equal(lazy.compute(), expected, strict=True)


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("is_shuffled", [False, True])
@pytest.mark.slow_but(10)
def test_arrays_of_unknown_chunks(seed, is_shuffled):
    rng = np.random.default_rng(seed)
    serials, keep = rng.integers(100, 40_000, (2, 6)), rng.random(6) < 0.6
    masks = keep, (rng.permutation(keep) if is_shuffled else keep)
    a, b = (
        da.from_array(row, size)[da.from_array(mask, size)]
        for row, mask, size in zip(
            serials, masks, (3, [3, 3, 6][seed % 3]), strict=True
        )
    )
    chunks = [x.copy().compute_chunk_sizes().chunks for x in (a, b)]
    expected = dayfrac.yearfrac(serials[0][masks[0]], serials[1][masks[1]])
    if chunks[0] != chunks[1]:
        with pytest.raises(InputError, match="compute_chunk_sizes"):
            dayfrac.yearfrac(a, b).compute()
        a, b = a.compute_chunk_sizes(), b.compute_chunk_sizes()
    np.testing.assert_array_equal(dayfrac.yearfrac(a, b).compute(), expected)
