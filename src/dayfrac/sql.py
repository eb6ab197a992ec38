"""dayfrac's calculations as SQL functions in DuckDB and Spark."""

__all__ = ["register"]


def register(
    connection: object,
    *,
    prefix: str = "",
    errors: str = "raise",
    calendars: object = None,
    schedules: object = None,
) -> None:
    """Register dayfrac's calculations as SQL functions in DuckDB or Spark.

    Every function of ``dayfrac``, ``dayfrac.market`` and ``dayfrac.ooxml`` is
    registered, except ``cash_flows``, ``explain`` and ``reasons``. To get reasons in
    SQL, pass ``errors="reasons"``.

    In SQL, ``dayfrac.price`` is ``price``, ``dayfrac.yield_`` is ``yield``, and
    ``dayfrac.market.accrued`` is ``market_accrued``. Each name starts with ``prefix``.

    If one of the names is already in use, this function raises ``ValueError`` and
    registers nothing. A few newer functions, such as ``to_number``, are an exception:
    if the name is in use, they are registered with ``dayfrac_`` after the prefix
    instead.

    Parameters
    ----------
    connection : DuckDBPyConnection or SparkSession
        The connection or session in which to register the functions.
    prefix : str, default ""
        Text to put in front of every function's name.
    errors : str, default "raise"
        What to do with an invalid row. "raise" fails the query, and "coerce" gives
        NULL. With "reasons", the functions return text that says why a row has no
        result, as ``dayfrac.reasons`` does.
    calendars : mapping, optional
        A mapping from keys to calendars. A query chooses one with ``calendar => key``.
    schedules : market.Schedules, optional
        The schedules of bonds. A query chooses a bond with ``bond => key``.

    Returns
    -------
    None
        The connection is modified in place.
    """
    # Imported late, to keep `import dayfrac` fast.
    from dayfrac import _sql

    _sql.register(connection, prefix, errors, calendars, schedules)
