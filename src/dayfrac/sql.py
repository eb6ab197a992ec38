"""dayfrac's calculations as the SQL functions of DuckDB and Spark."""

__all__ = ["register"]


def register(
    connection: object,
    *,
    prefix: str = "",
    errors: str = "raise",
    calendars: object = None,
    schedules: object = None,
) -> None:
    """Give a DuckDB connection or a SparkSession every calculation but ``cash_flows``.

    Each has its Excel name, such as ``yield``, or its module's and its own, such as
    ``market_accrued``, after ``prefix``. If one of those names is taken, this raises
    ValueError and registers nothing.

    Parameters
    ----------
    connection : DuckDBPyConnection or SparkSession
        Where to register them.
    prefix : str, default ""
        What goes in front of every name.
    errors : str, default "raise"
        "coerce" makes a bad row NULL, and "reasons" gives functions that return the
        text of ``dayfrac.reasons``.
    calendars : mapping, optional
        Calendars by their keys, which ``calendar => key`` then picks from.
    schedules : market.Schedules, optional
        The schedules of bonds, which ``bond => key`` then picks from.

    Returns
    -------
    None
        The connection itself is changed.
    """
    from dayfrac import _sql  # which needs pyarrow

    _sql.register(connection, prefix, errors, calendars, schedules)
