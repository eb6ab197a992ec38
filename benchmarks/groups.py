"""Polars groups: 20,000 groups of five rows, time per group"""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
import polars as pl

import dayfrac
from benchmarks.every_function import WORKS, valid_arguments
from benchmarks.figure import Figure
from benchmarks.measure import Side, alternate, compare
from dayfrac._mechanism.function import declaration_of

GROUPS, SIZE = 20_000, 5
KEPT = pl.col("kept")
ENGINES = {
    "eager": lambda frame, query: query(frame),
    "lazy": lambda frame, query: query(frame.lazy()).collect(engine="in-memory"),
    "streaming": lambda frame, query: query(frame.lazy()).collect(engine="streaming"),
}
# Each query takes a frame, a function of expressions, and that function's columns.
SHAPES = {
    "`.min()` in `over`": lambda frame, f, a, *rest: frame.select(
        f(a.min(), *rest).over("loan")
    ),
    "`.first()` in `agg`": lambda frame, f, a, *rest: frame.group_by("loan").agg(
        f(a.first(), *rest)
    ),
    "filtered": lambda frame, f, *columns: frame.group_by("loan").agg(
        f(*(one.filter(KEPT) for one in columns))
    ),
}
OTHER_SHAPES = {
    "`rolling`": lambda frame, f, a, b: (
        frame.head(GROUPS).rolling("row", period="5i").agg(f(a.min(), b).sum())
    ),
    "`group_by_dynamic`": lambda frame, f, a, b: frame.group_by_dynamic(
        "row", every=f"{SIZE}i"
    ).agg(f(a.first(), b).sum()),
    "`list.eval`": lambda frame, f, _a, b: (
        frame.group_by("loan")
        .agg(b)
        .select(b.list.eval(f(pl.element().first(), pl.element())))
    ),
    "`when`": lambda frame, f, a, b: frame.select(
        pl.when(KEPT).then(f(a.min(), b)).otherwise(0).over("loan")
    ),
}


def _ungrouped(frame: pl.DataFrame, f: Callable, *columns: pl.Expr) -> pl.DataFrame:
    return frame.select(f(*columns))


def _subtraction(start: pl.Expr, end: pl.Expr) -> pl.Expr:
    return (end - start).dt.total_days() / 365


def _frame(columns: dict[str, np.ndarray]) -> pl.DataFrame:
    """Return a frame in which each group is one row repeated.

    A call is then valid even if it takes its arguments from different rows of a group.
    """
    rows = {name: np.resize(one, GROUPS).repeat(SIZE) for name, one in columns.items()}
    row = pl.int_range(pl.len())
    return pl.DataFrame(rows).with_columns(row=row, loan=row // SIZE, kept=row % 2 == 0)


def _side(name: str, engine: str, shape: Callable, work: str, f: object = None) -> Side:
    public, given = WORKS[work][0], valid_arguments(work)
    columns = {n: one for n, one in given.items() if isinstance(one, np.ndarray)}

    def called(*expressions: pl.Expr) -> pl.Expr:
        return public(**given | dict(zip(columns, expressions, strict=True)))

    def query(frame: pl.DataFrame) -> pl.DataFrame:
        return shape(frame, f or called, *map(pl.col, columns))

    return Side(name, partial(ENGINES[engine], _frame(columns), query), GROUPS)


def _native(engine: str, shape: Callable) -> Side:
    return _side(
        "its own subtraction", engine, shape, "yearfrac, basis 0", _subtraction
    )


def _at_its_worst(work: str) -> Figure:
    def ratio(sides: tuple[Side, Side]) -> float:
        ours, theirs = alternate(list(sides), rounds=2)
        return min(ours) / min(theirs)

    pairs = [
        (
            _side(f"`{work}`, {name}, {engine}", engine, shape, work),
            _side("the same rows, in no groups", engine, _ungrouped, work),
        )
        for name, shape in SHAPES.items()
        for engine in ENGINES
    ]
    return compare(*max(pairs, key=ratio), rounds=5)


def _uncovered_windows() -> Iterator[Figure]:
    """Time windows that leave rows out, where Polars calls Python once per window."""

    def shape(frame: pl.DataFrame, f: Callable, a: pl.Expr, b: pl.Expr) -> pl.DataFrame:
        windows = frame.head(500).rolling("row", period="5i", closed="left")
        return windows.agg(f(a, b).sum())

    def nothing(*columns: pl.Expr) -> pl.Expr:
        return pl.map_batches(
            columns, lambda batch: batch[0].to_physical(), pl.Int32, is_elementwise=True
        )

    for name, f in {
        "`yearfrac`": dayfrac.yearfrac,
        "Python that does nothing": nothing,
    }.items():
        ours = _side(
            f"500 windows that leave a row out, {name}",
            "lazy",
            shape,
            "yearfrac, basis 0",
            f,
        )
        yield compare(
            ours._replace(count=500),
            _native("lazy", shape)._replace(count=500),
            rounds=3,
        )


def published() -> Iterator[Figure]:
    title = "20,000 groups of Polars, at worst"
    for name, shape in (SHAPES | OTHER_SHAPES).items():
        for engine in ENGINES:
            ours = _side(
                f"`yearfrac`, {name}, {engine}", engine, shape, "yearfrac, basis 0"
            )
            theirs = _native(engine, shape)
            yield compare(ours, theirs, rounds=3, at_most=5, worst_of=title)


def others() -> Iterator[Figure]:
    yield from _uncovered_windows()
    for work, (public, _) in WORKS.items():
        if "," not in work and not declaration_of(public).lister:
            yield _at_its_worst(work)
