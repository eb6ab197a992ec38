"""pandas expressions, such as `pd.col("a")`, which wait for their frame."""

from typing import Any

import pandas as pd

from dayfrac._columns.deferred import Deferred


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    def apply(*columns: object) -> Any:
        return deferred(*columns, is_part=False)

    # NumPy's protocol is the one public way to build an expression from several.
    apply.__name__ = deferred.name
    first: Any = next(v for v in values.values() if isinstance(v, type(pd.col(""))))
    return first.__array_ufunc__(apply, "__call__", *values.values())
