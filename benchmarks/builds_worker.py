"""Times one build's loops on request. builds.py starts it, in that build's Python."""

import sys
from functools import cache, partial
from importlib import import_module
from importlib.util import find_spec
from time import perf_counter

from every_function import ROWS, WORKS, valid_arguments

import dayfrac
from dayfrac._mechanism.function import build, declaration_of

SECONDS = 0.001  # the minimum duration of one timing


@cache
def _call(copy: str, work: str) -> partial:
    public = WORKS[work][0]
    loops, declaration = import_module(f"dayfrac._core.{copy}"), declaration_of(public)
    function = build(declaration, loops, public.__module__)
    call = partial(function, **valid_arguments(work))
    return call if declaration.lister else partial(call, out=call())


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
