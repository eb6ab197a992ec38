"""Scalar calls on two threads of a Python without the GIL, time per call"""

import sys
from collections.abc import Iterator
from datetime import date
from threading import Thread

import dayfrac
from benchmarks.figure import Figure
from benchmarks.measure import Side, compare

CALLS = 100_000
CALENDAR = dayfrac.Calendar(["2020-02-03"])
# Each statement, and its target. The first shows how well the hardware can scale.
STATEMENTS = {
    "(b - a).days / 365": None,
    "dayfrac.yearfrac(a, b, 0)": 1 / 1.5,
    "dayfrac.price(a, b, 0.05, 0.04, 100, 2)": 1 / 1.5,
    "dayfrac.yearfrac('2020-01-31', '15 Mar 2024', basis=1)": None,
    "dayfrac.market.price(a, b, 0.05, 0.04, 2, 'ACT/ACT ICMA', 'street')": None,
    "dayfrac.workday(a, 5, CALENDAR)": None,
}


def _on_threads(name: str, statement: str, count: int) -> Side:
    names = {"dayfrac": dayfrac, "date": date, "CALENDAR": CALENDAR}
    exec(
        "def loop():\n"
        "    a, b = date(2020, 1, 31), date(2024, 3, 15)\n"
        f"    for _ in range({CALLS}): {statement}",
        names,
    )

    def work() -> None:
        threads = [Thread(target=names["loop"]) for _ in range(count)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()

    return Side(name, work, count * CALLS)


def published() -> Iterator[Figure]:
    if getattr(sys, "_is_gil_enabled", lambda: True)():
        yield Figure("Two threads are not measured: give --free-threaded a Python")
        return
    for statement, target in STATEMENTS.items():
        two = _on_threads(f"`{statement}`, two threads", statement, 2)
        one = _on_threads("one thread", statement, 1)
        yield compare(two, one, rounds=9, at_most=target)
