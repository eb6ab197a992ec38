"""YEARFRAC, one call at a time"""

import subprocess
import sys
from collections.abc import Iterator
from compileall import compile_dir
from datetime import date
from statistics import median

import pyxirr
import QuantLib as ql
from pycel.lib.date_time import yearfrac as pycel_yearfrac

import dayfrac
from benchmarks.measure import Figure, Side, compare, duration, random_days, repeated

START, END = date(2020, 1, 31), date(2024, 3, 15)


def call(name: str, statement: str, times: int = 20_000, **names: object) -> Side:
    return Side(
        name, repeated(statement, times, **{"a": START, "b": END} | names), times
    )


def _import_seconds(module: str) -> float:
    code = (
        f"from time import perf_counter as t; s = t(); import {module}; print(t() - s)"
    )
    return float(subprocess.check_output([sys.executable, "-c", code]))


def _import_time() -> Figure:
    compile_dir(dayfrac.__path__[0], quiet=1)  # as pip does; a checkout may lack it
    runs = [(_import_seconds("dayfrac"), _import_seconds("numpy")) for _ in range(15)]
    ours, theirs = map(median, zip(*runs, strict=True))
    return Figure(
        "`import dayfrac`",
        duration(ours),
        "`import numpy`",
        duration(theirs),
        f"{ours / theirs:.2f} times the time",
        "at most 0.25",
        ours <= theirs / 4,
    )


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


def figures() -> Iterator[Figure]:
    obvious, *others = peers()
    ours = [
        call(f"Two `date`s, basis {basis}", f"f(a, b, {basis})", f=dayfrac.yearfrac)
        for basis in range(5)
    ]
    for side in ours:
        yield compare(side, obvious, at_most=1, rounds=45)
    plain = call(
        "`dayfrac.reference`", "f(a, b, 0)", 2000, f=dayfrac.reference.yearfrac
    )
    for peer in *others, plain:
        yield compare(ours[0], peer)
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
