"""pandas expressions, such as `pd.col("a")`, which are evaluated later on a frame."""

from typing import Any

import pandas as pd

from dayfrac._columns.deferred import Deferred


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    def apply(*columns: object) -> Any:
        return deferred(*columns, is_part=False)

    # NumPy's ufunc protocol is the only public way to combine several expressions.
    apply.__name__ = deferred.name
    first: Any = next(v for v in values.values() if isinstance(v, type(pd.col(""))))
    return first.__array_ufunc__(apply, "__call__", *values.values())
