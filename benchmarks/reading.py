"""Reading text, decimals and Arrow: 200,000 distinct rows, time per row"""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import partial

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa

import dayfrac
from benchmarks.figure import Figure
from benchmarks.measure import Side, alone, call, compare, extra_memory

ROWS = 200_000
DATE_FORMS = (
    "%d/%m/%Y",
    "%d.%m.%Y",
    "%d-%b-%Y",
    "%Y%m%d",
    "%m/%d/%Y %I:%M %p",
    "%Y%m%d-%H:%M:%S%.3f",
    "%Y-%m-%dT%H:%M:%S",
    "%Y%m%d;%H%M%S",
    "%Y-%m-%d %H:%M:%S US/Eastern",
)
rng = np.random.default_rng(0)
TIMESTAMPS = rng.integers(0, 60 * 365 * 86_400_000, ROWS).view("M8[ms]")
PRICES = rng.uniform(80, 120, ROWS)


def _side(name: str, work: object, *arguments: object) -> Side:
    return Side(name, partial(work, *arguments), ROWS)


def _years(days: object) -> object:
    return dayfrac.yearfrac(days, date(2040, 1, 1))


def _discount(prices: object) -> object:
    """Call a cheap function, so that the time is mostly spent reading the prices."""
    return dayfrac.disc(date(2024, 1, 1), date(2025, 1, 1), prices, 100)


def _dates() -> Iterator[Figure]:
    title = "The slowest common form of date as text"
    for form in DATE_FORMS:
        texts = pl.Series(TIMESTAMPS).dt.to_string(form)
        theirs = _side("Polars' `to_datetime`", texts.str.to_datetime, form)
        for library, column in ("Polars", texts), ("pandas", texts.to_pandas()):
            ours = _side(f"`{texts[0]}` in {library}", _years, column)
            yield compare(ours, theirs, rounds=3, at_most=1, worst_of=title)


def _plain() -> pl.Series:
    return pl.Series([f"{price:.6f}" for price in PRICES.tolist()])


def _numbers() -> Iterator[Figure]:
    plain, title = _plain(), "The slowest common form of number"

    def against_the_cast(name: str, column: pl.Series, castable: pl.Series) -> Figure:
        cast = _side("`cast`, then the call", lambda: _discount(castable.cast(float)))
        ours = _side(name, _discount, column)
        return compare(ours, cast, rounds=5, at_most=1.5, worst_of=title)

    yield against_the_cast("`99.123456`", plain, plain)
    yield against_the_cast(
        "`99,123456`", plain.str.replace(".", ",", literal=True), plain
    )
    for name, texts, suffix in [
        ("`5.25%`", [f"{price / 20:.2f}" for price in PRICES], "%"),
        ("`99.125`, which its column must settle", [f"{p:.3f}" for p in PRICES], ""),
        ("Seventeen digits", list(map(repr, PRICES.tolist())), ""),
    ]:
        yield against_the_cast(name, pl.Series(texts) + suffix, pl.Series(texts))
    for places in 6, 18:
        decimals = plain.cast(pl.Decimal(38, places))
        yield against_the_cast(f"Polars `Decimal(38, {places})`", decimals, decimals)


def _rare_numbers() -> Iterator[Figure]:
    plain = _plain()
    ticks = rng.integers(0, 32, ROWS)
    endings = rng.choice(["", "+", "2", " 1/4", "¾"], ROWS)
    quotes = pl.Series(map("{:.0f}-{:02}{}".format, PRICES, ticks, endings))
    yield compare(
        _side("Prices in 32nds", partial(dayfrac.to_number, in_32nds=True), quotes),
        _side("`99.123456`", dayfrac.to_number, plain),
    )
    objects = pd.Series(list(map(Decimal, plain)))
    yield compare(
        _side("`Decimal` objects", _discount, objects),
        _side(
            "`astype(float)`, then the call", lambda: _discount(objects.astype(float))
        ),
        rounds=5,
    )


def _zones_and_chunks() -> Iterator[Figure]:
    zoned = pd.Series(TIMESTAMPS).dt.tz_localize("UTC").dt.tz_convert("Europe/London")
    naive = _side("`tz_localize(None)`", lambda: _years(zoned.dt.tz_localize(None)))
    yield compare(_side("London time over 60 years", _years, zoned), naive)

    def first_use() -> None:
        dayfrac._columns.zoned._shared_zone.cache_clear()
        _years(zoned)

    yield compare(_side("The same, on a zone's first use", first_use), naive, rounds=5)
    days = pa.array(TIMESTAMPS.astype("M8[D]"))
    chunked = pa.chunked_array(days[row : row + 100] for row in range(0, ROWS, 100))
    yield compare(
        _side("2,000 chunks of 100 rows", _years, chunked),
        _side("`combine_chunks()`", lambda: _years(chunked.combine_chunks())),
    )


def _scalars() -> Iterator[Figure]:
    names = {"dayfrac": dayfrac, "nat": pd.NaT, "rate": Decimal("0.05")}
    names |= {"f": dayfrac.yearfrac, "count": dayfrac.market.year_fraction}
    names |= {"workday": dayfrac.workday, "price": dayfrac.price}
    dates = call("`yearfrac` on two `date`s", "f(a, b)", **names)
    for statement in (
        'f("15/03/2024", b)',
        "f(nat, b)",
        'count(a, b, "ACT/365.FIXED", vocabulary="fpml")',
        'workday(a, 2, weekend="0000110")',
    ):
        yield compare(call(f"One call, `{statement}`", statement, **names), dates)
    yield compare(
        call("One `price`, `Decimal` rate", "price(a, b, rate, 0.04, 100, 2)", **names),
        call("with `float(rate)`", "price(a, b, float(rate), 0.04, 100, 2)", **names),
    )


def _export() -> Iterator[Figure]:
    settlement = pl.Series(TIMESTAMPS).dt.to_string("%d/%m/%Y")
    maturity = pl.Series(TIMESTAMPS + np.timedelta64(3000, "D")).dt.to_string(
        "%d/%m/%Y"
    )
    rates = pl.Series([f"{price / 20:.2f}%" for price in PRICES])
    prices = pl.Series([f"{price:.4f}" for price in PRICES])

    def converted() -> object:
        days = (texts.str.to_date("%d/%m/%Y") for texts in (settlement, maturity))
        rate = rates.str.strip_suffix("%").cast(float) / 100
        return dayfrac.yield_(*days, rate, prices.cast(float), 100, 2)

    export = settlement, maturity, rates, prices, 100, 2
    ours = _side("An export as text, `yield_`", dayfrac.yield_, *export)
    yield compare(ours, _side("converted by Polars first", converted), rounds=5)
    late = np.where(np.arange(ROWS) % 10, TIMESTAMPS, np.datetime64("2100-01-01", "ms"))
    why = partial(
        dayfrac.reasons, dayfrac.price, late, "2050-01-01", 0.05, PRICES / 2000
    )
    yield alone("`reasons`, a bad row", partial(why, 100, 2), ROWS // 10, rounds=3)
    long = pa.chunked_array([settlement.to_arrow()] * 50)
    work = partial(dayfrac.yearfrac, long, long)
    yield extra_memory("Memory, 10M rows of text, with 80 MB of result", work)


def published() -> Iterator[Figure]:
    yield from _dates()
    yield from _numbers()


def others() -> Iterator[Figure]:
    for part in _rare_numbers, _zones_and_chunks, _scalars, _export:
        yield from part()
