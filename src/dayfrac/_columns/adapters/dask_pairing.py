"""Pairs the rows of Dask series.

Dask's own `align` is not suitable. Its shuffle reorders rows that share a label, and it
treats some series as identically partitioned when they are not.
"""

from functools import reduce
from itertools import pairwise
from typing import Any

import dask.dataframe as dd
import pandas as pd
from dask.dataframe.dask_expr._expr import Projection, are_co_aligned

from dayfrac._arguments.errors import InputError, quote


def _refusal(frames: Any, cause: str) -> InputError:
    names = " and ".join(name for frame in frames for name in frame.columns)
    return InputError(f"the rows of {names} cannot be paired{cause}", "#VALUE!")


def _by_label(left: pd.DataFrame, right: pd.DataFrame) -> pd.DataFrame:
    ours, theirs = (f.index[f.index.duplicated()] for f in (left, right))
    if len(both := ours.intersection(theirs)):
        raise _refusal(
            (left, right),
            f" unambiguously: label {quote(both.tolist()[0])} repeats on both "
            "sides, and their indexes or partitions differ; make them columns of one "
            "frame, or give them unique labels",
        )
    try:
        return pd.concat(left.align(right, join="outer", axis=0), axis=1)
    except (TypeError, ValueError, NotImplementedError) as error:
        raise _refusal((left, right), f" by label ({error})") from None


def _join(*args: Any) -> pd.DataFrame:
    """Join by label, or by position if allowed and the indexes are equal."""
    # The flag comes last, because Dask takes the divisions from the first argument.
    *parts, by_position = args
    sides: list[pd.DataFrame] = []
    for part in parts:
        for place, side in enumerate(sides):
            if by_position and side.index.equals(part.index):
                sides[place] = pd.concat([side, part.set_axis(side.index)], axis=1)
                break
        else:
            sides.append(part)
    return reduce(_by_label, sides)


def _joined(frames: list[Any], by_position: Any) -> Any:
    meta = _join(*(frame._meta for frame in frames), True)
    return dd.map_partitions(
        _join, *frames, by_position, meta=meta, enforce_metadata=False
    )


def _have_one_index(*parts: pd.DataFrame) -> Any:
    return pd.Series([all(part.index.equals(parts[0].index) for part in parts)])


def _share_an_index(frames: list[Any]) -> Any:
    """Return a lazy bool that is true if the indexes match in every partition.

    One partition cannot decide this alone, because a label may recur in another.
    """
    each = dd.map_partitions(_have_one_index, *frames, meta=pd.Series(dtype=bool))
    return each.all()


def _unless(part: pd.DataFrame, shared: bool) -> pd.DataFrame:
    return part.iloc[:0] if shared else part


def _either(kept: pd.DataFrame, moved: pd.DataFrame, shared: bool) -> pd.DataFrame:
    return kept if shared else moved


def _is_ranged(frame: Any) -> bool:
    """Return whether the frame's divisions are known and in order.

    The order is checked because `partitions[[2, 0]]` reports incorrect divisions.
    """
    edges = frame.divisions
    return bool(
        frame.known_divisions
        and all(low < high for low, high in pairwise(edges[:-1]))
        and edges[-2] <= edges[-1]
    )


def _label_type(frame: Any) -> str:
    """Return a name for the type of the index labels.

    If two indexes have the same name here, Dask gives their equal labels equal hashes.
    """
    index = frame._meta.index
    if pd.api.types.is_any_real_numeric_dtype(index):
        return "numbers"
    return ", ".join(map(str, index.to_frame().dtypes))


def _join_by_divisions(frames: list[Any]) -> Any:
    try:
        edges = sorted({edge for frame in frames for edge in frame.divisions})
    except TypeError as error:
        raise _refusal(frames, f" by label ({error})") from None
    edges = edges if len(edges) > 1 else edges * 2
    frames = [frame.repartition(divisions=edges, force=True) for frame in frames]
    return _joined(frames, _share_an_index(frames))


def _join_by_shuffle(frames: list[Any]) -> Any:
    if len(types := {_label_type(frame) for frame in frames}) > 1:
        listed = " and ".join(sorted(types))
        raise _refusal(frames, f": their labels are {listed}; give them one dtype")
    count = max(frame.npartitions for frame in frames)
    frames = [f.clear_divisions().repartition(npartitions=count) for f in frames]
    shared = _share_an_index(frames)

    def placed(frame: Any) -> Any:
        # Shuffle the rows only if the indexes differ. The "tasks" method is the only
        # one that keeps the rows in a deterministic order.
        moving = frame.map_partitions(_unless, shared, meta=frame._meta)
        moved = moving.shuffle(on_index=True, shuffle_method="tasks")
        return frame.map_partitions(_either, moved, shared, meta=frame._meta)

    return _joined([placed(frame) for frame in frames], shared)


def _are_cut_alike(a: Any, b: Any) -> bool:
    # Compare the sources first, because finding the divisions after `set_index` takes a
    # pass over the data.
    sources = {
        (s.expr.frame if isinstance(s.expr, Projection) else s.expr)._name
        for s in (a, b)
    }
    return len(sources) == 1 or (
        a.divisions == b.divisions and (_is_ranged(a) or are_co_aligned(a.expr, b.expr))
    )


def _pinned(frame: Any) -> Any:
    """Return the frame as a single source, fixed to its current partitions.

    Otherwise Dask's optimiser merges the partitions of each source differently, and
    `x[x > 0]` shuffles both sides if `x` has several sources.
    """
    if _is_ranged(frame):
        return frame.repartition(divisions=list(frame.divisions))
    return frame.repartition(npartitions=frame.npartitions)


def _join_alike(series: dict[str, Any]) -> Any:
    frames = [column.to_frame(name) for name, column in series.items()]
    if are_co_aligned(*(column.expr for column in series.values())):
        return _joined(frames, True)
    return _pinned(_joined([_pinned(frame) for frame in frames], True))


def paired(series: dict[str, Any]) -> Any:
    """Return a lazy frame that has each series as a column."""
    groups: dict[str, dict[str, Any]] = {}
    for name, column in series.items():
        first = next((n for n in groups if _are_cut_alike(series[n], column)), name)
        groups.setdefault(first, {})[name] = column
    frames = [_join_alike(group) for group in groups.values()]
    if len(frames) == 1:
        return frames[0]
    if all(map(_is_ranged, frames)):
        return _pinned(_join_by_divisions(frames))
    return _pinned(_join_by_shuffle(frames))
