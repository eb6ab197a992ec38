"""YEARFRAC, one call at a time"""

import subprocess
import sys
from collections.abc import Iterator
from compileall import compile_dir
from datetime import date, datetime
from math import copysign
from statistics import median

import pandas as pd
import pyxirr
import QuantLib as ql
from pycel.lib.date_time import yearfrac as pycel_yearfrac

import dayfrac
from benchmarks.figure import Figure
from benchmarks.measure import END, START, Side, call, compare, random_days

# Each call on two dates, and its target as a multiple of `(b - a).days / 365`.
TARGETS = {
    "yearfrac(a, b, 0)": 0.7,
    "yearfrac(a, b, 1)": 0.85,
    "basis0(a, b)": 0.7,
    "days360(a, b)": 0.7,
    "yearfrac(a, b, basis=1)": 1.0,
    "yearfrac(a, b, US_30_360)": 0.7,
    "yearfrac(a, b, ACT_ACT)": 0.85,
}
# Other forms of a date, each with its converter and target. Those without a target go
# through the general argument binding.
FORMS = {
    "`datetime`s": (lambda day: datetime(day.year, day.month, day.day, 12), 0.7),
    "serials": (dayfrac.to_serial, None),
    "ISO text": (date.isoformat, None),
    "`pd.Timestamp`s": (pd.Timestamp, None),
}


def _import_seconds(module: str) -> float:
    code = (
        f"from time import perf_counter as t; s = t(); import {module}; print(t() - s)"
    )
    return float(subprocess.check_output([sys.executable, "-c", code]))


def _import_time() -> Figure:
    # Compile the bytecode as pip does, because a checkout may not have it.
    compile_dir(dayfrac.__path__[0], quiet=1)
    runs = [(_import_seconds("dayfrac"), _import_seconds("numpy")) for _ in range(15)]
    ratio = median(ours / theirs for ours, theirs in runs)
    best = tuple(map(min, zip(*runs, strict=True)))
    return Figure("`import dayfrac`", "`import numpy`", (ratio,), seconds=best)


def peers() -> list[Side]:
    return [
        call("`(b - a).days / 365`", "(b - a).days / 365"),
        call(
            "pyxirr",
            "f(a, b, c)",
            f=pyxirr.year_fraction,
            c=pyxirr.DayCount.THIRTY_U_360,
        ),
        call(
            "QuantLib",
            "f(a, b)",
            2000,
            f=ql.Thirty360(ql.Thirty360.USA).yearFraction,
            a=ql.Date.from_date(START),
            b=ql.Date.from_date(END),
        ),
        call("pycel", "f(43861, 45366, 0)", 2000, f=pycel_yearfrac),
    ]


def _side(statement: str, label: str = "", **dates: object) -> Side:
    names = vars(dayfrac) | dayfrac.Basis.__members__ | dates
    return call(f"`{statement}`{label}", statement, **names)


def published() -> Iterator[Figure]:
    obvious, *libraries = peers()
    # This built-in shows the cost of a compiled call that only returns a float.
    floor = call("The floor: `math.copysign`", "f(a, b)", f=copysign, a=1.0, b=2.0)
    yield compare(floor, obvious, tracked=False)
    for statement, target in TARGETS.items():
        yield compare(_side(statement), obvious, at_most=target)
    plain = "yearfrac(a, b, 0)"
    for name, (make, target) in FORMS.items():
        ours = _side(plain, f" on {name}", a=make(START), b=make(END))
        yield compare(ours, obvious, at_most=target)
    for peer, target in zip(libraries, (0.1, 1 / 15, 1 / 15), strict=True):
        yield compare(_side(plain), peer, rounds=7, at_most=target)
    python = call("The Python backend", "f(a, b, 0)", 500, f=dayfrac.reference.yearfrac)
    # This ratio is not tracked, because a faster compiled call would make it worse.
    yield compare(python, _side(plain), at_most=100, tracked=False)


def others() -> Iterator[Figure]:
    for basis in 2, 3, 4:
        yield compare(_side(f"yearfrac(a, b, {basis})"), peers()[0])
    for rows in 10, 1000:
        a, b = random_days(rows)
        names = {"f": dayfrac.yearfrac, "a": a, "b": b, "out": a.astype(float)}
        numpy = call(
            "`abs(b - a).astype(float) / 365`",
            "abs(b - a).astype(float) / 365",
            1000,
            **names,
        )
        for options in "", ", out=out":
            name = f"{rows:,} rows, basis 0{options and ', `out=`'}"
            yield compare(call(name, f"f(a, b, 0{options})", 1000, **names), numpy)
    yield _import_time()
