"""Extra memory on 10M rows with `out=`"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.bonds import portfolio
from benchmarks.columns import ROWS, converted
from benchmarks.figure import Figure
from benchmarks.measure import extra_memory, random_days
from dayfrac import market, price, yearfrac


def published() -> Iterator[Figure]:
    (start, end), out = random_days(ROWS), np.empty(ROWS)

    def figure(name: str, function: object, *columns: object, **more: object) -> Figure:
        work = partial(function, *columns, **{"out": out} | more)
        return extra_memory(name, work, at_most=5, worst_of="Extra memory, at worst")

    for dtype in "datetime64[D]", "datetime64[ns]", ">M8[h]", "int32", "object":
        # Converting to objects is slow, so a short column is repeated.
        column = np.tile(converted(start[: ROWS // 100], dtype), 100)
        yield figure(f"`yearfrac`, `{dtype}`", yearfrac, column, column)
    # Tracing allocations is slow for NumPy strings, so this column is shorter. It still
    # spans several slabs.
    text = np.tile(converted(start[: ROWS // 100], "U10"), 20)
    yield figure(
        "`yearfrac`, 2M rows of `U10`", yearfrac, text, text, out=out[: len(text)]
    )
    names = ["ACT/360", "ACT/365F", "30/360 US", "30E/360", "ACT/ACT ISDA"]
    column = np.random.default_rng(1).choice(np.array(names, object), ROWS)
    yield figure(
        "five conventions as objects", market.year_fraction, start, end, column
    )
    yield figure("`price`", price, **portfolio(ROWS))
