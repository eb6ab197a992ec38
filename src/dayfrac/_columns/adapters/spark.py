"""Spark columns, classic or Connect, which stay lazy."""

from collections.abc import Callable
from functools import partial
from typing import Any

from pyspark.sql import Column, functions, types

from dayfrac._columns.deferred import Deferred, require_all

_TYPES = {
    "float": types.DoubleType(),
    "count": types.DoubleType(),
    "date": types.DateType(),
    "text": types.StringType(),
}
# These are Java's java.time.ZoneId.SHORT_IDS, any of which may be a session's time
# zone. They apply only to Spark, because the same names mean other zones elsewhere.
# tzdata also has EST, HST and MST, but defines them as locations whose UTC offsets have
# changed.
JAVA_ZONES = {
    "ACT": "Australia/Darwin",
    "AET": "Australia/Sydney",
    "AGT": "America/Argentina/Buenos_Aires",
    "ART": "Africa/Cairo",
    "AST": "America/Anchorage",
    "BET": "America/Sao_Paulo",
    "BST": "Asia/Dhaka",
    "CAT": "Africa/Harare",
    "CNT": "America/St_Johns",
    "CST": "America/Chicago",
    "CTT": "Asia/Shanghai",
    "EAT": "Africa/Addis_Ababa",
    "ECT": "Europe/Paris",
    "EST": "-05:00",
    "HST": "-10:00",
    "IET": "America/Indiana/Indianapolis",
    "IST": "Asia/Kolkata",
    "JST": "Asia/Tokyo",
    "MIT": "Pacific/Apia",
    "MST": "-07:00",
    "NET": "Asia/Yerevan",
    "NST": "Pacific/Auckland",
    "PLT": "Asia/Karachi",
    "PNT": "America/Phoenix",
    "PRT": "America/Puerto_Rico",
    "PST": "America/Los_Angeles",
    "SST": "Pacific/Guadalcanal",
    "VST": "Asia/Ho_Chi_Minh",
}


def _in_full_zone(column: Any) -> Any:
    """Return an Arrow array with any short Java zone name replaced by its zone."""
    # Imported late, so that Spark itself reports a missing pyarrow.
    import pyarrow as pa

    is_list = pa.types.is_list(column.type) or pa.types.is_large_list(column.type)
    cell = column.type.value_type if is_list else column.type
    if not pa.types.is_timestamp(cell) or cell.tz not in JAVA_ZONES:
        return column
    cell = pa.timestamp(cell.unit, JAVA_ZONES[cell.tz])
    return column.cast(pa.list_(cell) if is_list else cell)


def udf(on_batch: Callable[..., Any], name: str, returns: str) -> Any:
    """Return a Spark UDF that calls `on_batch` with Arrow arrays."""
    arrow_udf = getattr(functions, "arrow_udf", None)
    if arrow_udf is None:
        raise ImportError("dayfrac needs PySpark 4.1 or later, for its Arrow UDFs")

    # Use a lambda, which has no annotations, because Spark would interpret them.
    plain = lambda *columns, **named: on_batch(  # noqa: E731
        *map(_in_full_zone, columns),
        **{key: _in_full_zone(column) for key, column in named.items()},
    )
    plain.__name__ = name
    return arrow_udf(plain, _TYPES[returns])


def defer(deferred: Deferred, values: dict[str, Any]) -> Any:
    require_all(values, Column, "a Spark Column", "make it a column of the DataFrame")
    on_batch = partial(deferred.on_part, None)
    return udf(on_batch, deferred.name, deferred.returns)(*values.values())
