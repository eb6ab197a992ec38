"""Times one build's loops on request. builds.py starts it, in that build's Python."""

import sys
from functools import cache, partial
from importlib import import_module
from importlib.util import find_spec
from time import perf_counter

import numpy as np

import dayfrac
from dayfrac import market
from dayfrac._mechanism.function import build, declaration_of

ROWS = 8192  # few enough to stay in the cache, so that memory hides no slow loop
SECONDS = 0.002  # of calls in one timing

rng = np.random.default_rng(0)
start, end = rng.integers(0, 30_000, (2, ROWS), np.int64).view("M8[D]")
settlement = np.datetime64("2020-01-01") + rng.integers(0, 2000, ROWS)
maturity = settlement + rng.integers(400, 10957, ROWS)
rate, yld = rng.uniform(0.01, 0.1, (2, ROWS))
frequency = rng.choice([1.0, 2.0, 4.0], ROWS)
basis = rng.choice([0.0, 1.0, 3.0, 4.0], ROWS)
bond, terms = (settlement, maturity, rate), (100, frequency, basis)
WORKS = {
    "yearfrac 0": (dayfrac.yearfrac, start, end, 0),
    "yearfrac 1": (dayfrac.yearfrac, start, end, 1),
    "price": (dayfrac.price, *bond, yld, *terms),
    "yield_": (dayfrac.yield_, *bond, dayfrac.price(*bond, yld, *terms), *terms),
    "yearfrac, a basis a row": (dayfrac.yearfrac, start, end, basis),
    "yearfrac on timestamps": (dayfrac.yearfrac, start.astype("M8[us]"), end, 0),
    "mduration": (dayfrac.mduration, *bond, yld, frequency, basis),
    "coupncd": (dayfrac.coupncd, settlement, maturity, frequency, basis),
    "edate": (dayfrac.edate, start, frequency),
    "workday": (dayfrac.workday, start, frequency),
    "networkdays": (dayfrac.networkdays, start, end, dayfrac.Calendar(start[:500])),
    "ACT/ACT ISDA": (market.year_fraction, start, end, "ACT/ACT ISDA"),
    "market.price": (market.price, *bond, yld, frequency, "ACT/ACT ICMA", "street"),
    "market.accrued": (market.accrued, *bond, frequency, "ACT/ACT ICMA"),
}


@cache
def _call(copy: str, work: str) -> partial:
    public, *arguments = WORKS[work]
    loops = import_module(f"dayfrac._core.{copy}")
    function = build(declaration_of(public), loops, public.__module__)
    return partial(function, *arguments, out=function(*arguments))


def _nanoseconds_a_row(call: partial) -> float:
    call()
    calls, began = 0, perf_counter()
    while (seconds := perf_counter() - began) < SECONDS:
        call()
        calls += 1
    return 1e9 * seconds / (calls * ROWS)


def _answer(request: str) -> object:
    if request == "works":
        return ";".join(WORKS)
    if request == "copies":
        names = dayfrac._core.FRONT.copies()
        return " ".join(name for name in names if find_spec(f"dayfrac._core.{name}"))
    return _nanoseconds_a_row(_call(*request.split(" ", 1)))


if __name__ == "__main__":
    for line in sys.stdin:
        print("=", _answer(line.strip()), flush=True)
