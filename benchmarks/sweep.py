"""Each form of argument, against converting it first: the worst ten, time per row"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from functools import partial
from operator import itemgetter
from typing import NamedTuple

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa

import dayfrac
from benchmarks.figure import Figure
from benchmarks.measure import Side, alternate, compare, repeated
from dayfrac import market

ROWS = 20_000
rng = np.random.default_rng(0)
TIMESTAMPS = pd.Series(rng.integers(0, 50 * 365 * 86_400, ROWS).view("M8[s]"))
SERIALS = TIMESTAMPS.to_numpy().astype("M8[D]").view(np.int64) + 25569
PRICES = rng.uniform(80, 120, ROWS).round(6)
A, B = date(2024, 1, 1), date(2030, 1, 1)

# A cheap function for each kind of argument, so that reading takes most of the time.
USES: dict[str, Callable] = {
    "date": lambda day: dayfrac.yearfrac(day, B),
    "price": lambda pr: dayfrac.disc(A, B, pr, 100),
    "basis": lambda basis: dayfrac.yearfrac(A, B, basis),
    "flag": lambda method: dayfrac.days360(A, B, method),
    "convention": lambda name: market.day_count(A, B, name),
    "unit": lambda unit: dayfrac.datedif(A, B, unit),
    "weekend": lambda weekend: dayfrac.networkdays(A, B, weekend=weekend),
}


class Form(NamedTuple):
    kind: str
    name: str
    cells: pd.Series
    # How a user might convert a Polars Series, a pandas Series and a scalar.
    polars: Callable | None
    pandas: Callable | None
    scalar: Callable | None


def _date_forms() -> Iterator[Form]:
    for form in (
        "%Y-%m-%d|%Y-%m-%d %H:%M:%S|%Y-%m-%dT%H:%M:%S+01:00|%Y/%m/%d|%Y%m%d|%d/%m/%Y|"
        "%m/%d/%Y %I:%M %p|%d.%m.%Y|%d-%b-%Y|%d %B %Y|%b %d, %Y|%A, %B %d, %Y|"
        "%d%b%Y:%H:%M:%S|%Y%m%d-%H:%M:%S|%a %b %d %H:%M:%S %Y|%G-W%V-%u|%Y年%m月%d日"
    ).split("|"):
        yield Form(
            "date",
            f"text `{form}`",
            TIMESTAMPS.dt.strftime(form),
            lambda s, form=form: s.str.to_datetime(form),
            partial(pd.to_datetime, format=form),
            lambda text, form=form: datetime.strptime(text, form),
        )
    zoned = TIMESTAMPS.dt.tz_localize("UTC").dt.tz_convert("America/New_York")
    naive = lambda s: pd.DatetimeIndex(s).tz_localize(None)  # noqa: E731
    yield Form("date", "zoned", zoned, lambda s: s.dt.date(), naive, pd.Timestamp.date)
    days = (
        lambda s: s.cast(pl.Date),
        pd.to_datetime,
        lambda day: date(*day.timetuple()[:3]),
    )
    yield Form("date", "timestamps", TIMESTAMPS, *days)
    yield Form("date", "`date`s", TIMESTAMPS.dt.date, *days)
    stamps = lambda s: s.astype("period[D]").dt.to_timestamp(), pd.Period.to_timestamp
    yield Form("date", "periods", TIMESTAMPS.dt.to_period("D"), None, *stamps)


def _number_forms(kind: str, numbers: np.ndarray) -> Iterator[Form]:
    floats = lambda s: s.cast(float), lambda s: s.astype(float), float
    whole = numbers.dtype.kind == "i"
    for dtype in ["int32", "int64", "uint32", "Int64"] * whole + ["float32", "Float64"]:
        yield Form(kind, dtype, pd.Series(numbers).astype(dtype), *floats)
    for cls in str, Decimal, Fraction:
        cells = pd.Series([cls(str(number)) for number in numbers.tolist()])
        yield Form(kind, f"`{cls.__name__}`", cells, *floats)


def _forms() -> Iterator[Form]:
    yield from _date_forms()
    for kind, numbers in ("date", SERIALS), ("price", PRICES), ("basis", SERIALS % 5):
        yield from _number_forms(kind, numbers)
    for name, spelt, old, new in [
        ("`99,123456`", lambda price: f"{price:.6f}".replace(".", ","), ",", "."),
        ("`1,234.50`", lambda price: f"{price * 50:,.2f}", ",", ""),
        ("`99.12 %`", lambda price: f"{price:.2f} %", " %", "e-2"),
    ]:
        yield Form(
            "price",
            name,
            pd.Series(map(spelt, PRICES)),
            lambda s, o=old, n=new: s.str.replace(o, n, literal=True).cast(float),
            lambda s, o=old, n=new: s.str.replace(o, n).astype(float),
            lambda text, o=old, n=new: float(text.replace(o, n)),
        )
    flags = pd.Series(SERIALS % 2 == 0)
    yield Form(
        "flag", "bools", flags, lambda s: s.cast(int), lambda s: s.astype(int), int
    )
    is_true = [lambda text: text == "TRUE"] * 3
    yield Form("flag", "text", flags.map({True: "TRUE", False: "FALSE"}), *is_true)
    categories = (
        lambda s: s.cast(str).cast(pl.Categorical),
        lambda s: s.astype("category"),
    )
    for kind, names, scalar in [
        ("convention", ["ACT/360", "30e/360", "Actual/365 (Fixed)"], market.Convention),
        ("unit", ["d", "M", "ym"], str.lower),
        ("weekend", ["0000011", "0000110"], {"0000011": 1, "0000110": 7}.get),
    ]:
        yield Form(
            kind, "text", pd.Series(rng.choice(names, ROWS)), *categories, scalar
        )
    yield Form("weekend", "codes", pd.Series(SERIALS % 7 + 1), None, categories[1], int)


# For each container: a function that builds it from a pandas Series, and whether its
# user would convert the values with Polars.
CONTAINERS: dict[str, tuple[Callable, bool]] = {
    "a list": (lambda s: s.tolist(), False),
    "NumPy": (
        lambda s: np.array(s.tolist()) if s.dtype == "str" else s.to_numpy(),
        False,
    ),
    "pandas": (lambda s: s, False),
    "pandas objects": (lambda s: s.astype(object), False),
    "pandas categories": (lambda s: s.astype("category"), False),
    "Polars": (pl.from_pandas, True),
    "Arrow": (pa.array, True),
}


def _pairs(form: Form) -> Iterator[tuple[Side, Side]]:
    use = USES[form.kind]
    for container, (make, by_polars) in CONTAINERS.items():
        try:
            column = make(form.cells)
        except (TypeError, pa.ArrowException, pl.exceptions.PolarsError):
            continue  # the library cannot hold it
        if isinstance(column, pl.Series) and not form.polars:
            continue
        conversions = [
            Side("by pandas", lambda c=column: use(form.pandas(_in_pandas(c))), ROWS)
        ]
        if by_polars and form.polars:
            conversions.insert(
                0,
                Side(
                    "by Polars", lambda c=column: use(form.polars(pl.Series(c))), ROWS
                ),
            )
        ours = Side(
            f"A {form.kind}: {form.name} in {container}", partial(use, column), ROWS
        )
        yield ours, next(filter(_works, conversions))
    cell = next(
        c
        for c in form.cells.tolist()
        if form.kind != "date" or not dayfrac.reasons(dayfrac.to_serial, c)
    )
    names = {"use": use, "convert": form.scalar, "cell": cell}
    yield (
        Side(
            f"A {form.kind}: {form.name} as a scalar",
            repeated("use(cell)", 500, **names),
            500,
        ),
        Side("in Python", repeated("use(convert(cell))", 500, **names), 500),
    )


def _in_pandas(column: object) -> pd.Series:
    return column.to_pandas() if hasattr(column, "to_pandas") else pd.Series(column)


def _works(side: Side) -> bool:
    with suppress(TypeError, ValueError, AttributeError, pl.exceptions.PolarsError):
        side.work()
        return True
    return False


def others() -> Iterator[Figure]:
    def rough_ratio(sides: tuple[Side, Side]) -> float:
        ours, theirs = map(min, alternate(list(sides), rounds=1))
        return ours / theirs

    # Keep only each form's worst container, so that one form cannot fill the list.
    worst = [
        max(((rough_ratio(sides), sides) for sides in _pairs(form)), key=itemgetter(0))
        for form in _forms()
    ]
    worst.sort(key=itemgetter(0), reverse=True)
    # The ranking is rough, so the worst 15 are timed again to find the worst ten.
    timed = [compare(*sides, rounds=3) for _, sides in worst[:15]]
    yield from sorted(timed, key=lambda figure: -figure.value)[:10]
