"""Realistic input: other scalars, short columns, missing values, mixed conventions"""

from collections.abc import Iterator
from datetime import date
from functools import partial

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa

import dayfrac
from benchmarks.columns import with_missing_dates
from benchmarks.figure import Figure
from benchmarks.measure import END, START, Side, call, compare, random_days, subtraction
from dayfrac import market, yearfrac

ROWS = 10_000_000
CONVENTIONS = ["ACT/360", "ACT/365F", "30/360 US", "30E/360", "ACT/ACT ISDA"]


class OwnDate(date):
    pass


def _scalars() -> Iterator[Figure]:
    plain = call("two `date`s", "f(a, b, 0)", f=yearfrac)
    makers = {
        "`pd.Timestamp`s": pd.Timestamp,
        "zoned `pd.Timestamp`s": partial(pd.Timestamp, tz="Europe/London"),
        "of a subclass of `date`": lambda day: OwnDate.fromordinal(day.toordinal()),
    } | {
        f"`np.datetime64`s in [{unit}]": lambda day, unit=unit: np.datetime64(day, unit)
        for unit in ("D", "s", "us", "ns")
    }
    for name, make in makers.items():
        ours = call(f"Two {name}", "f(a, b, 0)", f=yearfrac, a=make(START), b=make(END))
        yield compare(ours, plain)
    for cls in np.int64, np.int8, np.float32:
        name = f"`basis` as `np.{cls.__name__}`"
        yield compare(call(name, "f(a, b, n)", f=yearfrac, n=cls(0)), plain)


def _short_columns() -> Iterator[Figure]:
    days = np.sort(random_days(40), axis=0)

    def side(name: str, statement: str, convert: object) -> Side:
        a, b = map(convert, days)
        return call(name, statement, 500, a=a, b=b, d=dayfrac, f=yearfrac)

    lists = np.ndarray.tolist
    yield compare(
        side("Two lists of 40 dates", "f(a, b, 0)", lists),
        side("a comprehension", "[f(x, y, 0) for x, y in zip(a, b)]", lists),
    )
    yield compare(
        side("`coupncd`, 40 rows", "d.coupncd(a, b, 2)", np.array),
        side("`coupnum`", "d.coupnum(a, b, 2)", np.array),
    )
    for convert, native in (
        (pl.Series, "(b - a).dt.total_days() / 365"),
        (pd.Series, "(b - a).dt.days / 365"),
    ):
        library = convert.__module__.partition(".")[0]
        ours = side(f"Two {library} Series of 40 rows", "f(a, b, 0)", convert)
        yield compare(ours, side(f"`{native}`", native, convert))


def _objects() -> Figure:
    stamps = pd.Series(random_days(200_000)[0]).astype(object).to_numpy()
    dates = np.array([stamp.date() for stamp in stamps])
    return compare(
        Side(
            "An object column of `Timestamp`s", lambda: yearfrac(stamps, END), 200_000
        ),
        Side("one of `date`s", lambda: yearfrac(dates, END), 200_000),
    )


def _long_columns() -> Iterator[Figure]:
    rng = np.random.default_rng(1)
    (start, end), out = random_days(ROWS), np.empty(ROWS)
    subtract = subtraction(start, end, out)

    def side(
        name: str, function: object, *arguments: object, **options: object
    ) -> Side:
        return Side(name, partial(function, *arguments, **options), ROWS)

    open_ended = np.where(rng.random(ROWS) < 0.01, np.datetime64("9999-12-31"), end)
    for basis in 0, 1:
        name = f"Basis {basis}, a hundredth 9999-12-31"
        yield compare(side(name, yearfrac, start, open_ended, basis, out=out), subtract)

    with_missing = with_missing_dates(start, end)
    micro = [days.astype("M8[us]") for days in with_missing]
    name = "`datetime64[us]`, a twentieth `NaT`"
    bases = rng.integers(0, 5, ROWS)
    for work, arguments in (
        (f"{name}, basis 2", (*micro, 2)),  # shows the cost of loading alone
        ("`datetime64[D]`, a basis a row", (start, end, bases)),
        (f"{name}, a basis a row", (*micro, bases)),
    ):
        ours = side(work, yearfrac, *arguments, out=out)
        yield compare(ours, subtract)

    a, b = map(pl.Series, with_missing)
    native = side(
        "`(b - a).dt.total_days() / 365`", lambda: (b - a).dt.total_days() / 365
    )
    ours = side("Polars Date, a twentieth null", yearfrac, a, b, 0)
    yield compare(ours, native)

    categories = pd.Series(pd.Categorical.from_codes(bases, CONVENTIONS))
    text = categories.astype(str)
    isda = side("ACT/ACT ISDA", market.year_fraction, start, end, "ACT/ACT ISDA")
    for name, column in {
        "pandas categories": categories,
        "an Arrow dictionary": pa.array(categories),
        "a Polars `Enum`": pl.Series(text, dtype=pl.Enum(CONVENTIONS)),
        "a Polars `Categorical`": pl.Series(text, dtype=pl.Categorical),
    }.items():
        ours = side(
            f"Five conventions, {name}", market.year_fraction, start, end, column
        )
        yield compare(ours, subtract, rounds=7)
        if column is categories:
            yield compare(ours, isda, rounds=7)
    for column in text, text.astype(object):
        name = f"Five conventions, text as `{column.dtype}`"
        ours = side(name, market.year_fraction, start, end, column)
        theirs = side('`astype("category")`', column.astype, "category")
        yield compare(ours, theirs, rounds=7)


def others() -> Iterator[Figure]:
    yield from _scalars()
    yield from _short_columns()
    yield _objects()
    yield from _long_columns()
