"""The advice in error messages, written to suit Python, SQL or the command line.

The advice is chosen here, before it is joined with the user's value into a message, so
a finished message never has to be rewritten.
"""

from contextvars import ContextVar

# "python", "command", or the name of an SQL engine.
AUDIENCE = ContextVar("AUDIENCE", default="python")
_SQL_ENGINES = ("duckdb", "spark")


def advice(python: str, *, sql: str | None = None, command: str | None = None) -> str:
    """Return the advice for the current audience, or the Python advice by default."""
    audience = AUDIENCE.get()
    own = (
        sql if audience in _SQL_ENGINES else command if audience == "command" else None
    )
    return python if own is None else own


def keyword(name: str, value: object) -> str:
    """Return a keyword argument in the syntax of the current audience."""
    literal = str(value).lower() if isinstance(value, bool) else repr(value)
    return advice(f"{name}={value!r}", sql=f"{name} => {literal}")


def function(name: str) -> str:
    """Return the current audience's name for a function such as "market.price"."""
    in_sql = name.removeprefix("dayfrac.").replace(".", "_").removesuffix("_")
    # Spark has a built-in function called to_number.
    if in_sql == "to_number" and AUDIENCE.get() == "spark":
        in_sql = "dayfrac_to_number"
    return advice(name, sql=in_sql)


def conversion(name: str, setting: str, value: object) -> str:
    """Return the text of a call to `to_serial` or `to_number` with one setting."""
    return f"{function(f'dayfrac.{name}')}(..., {keyword(setting, value)})"
