"""The ways out that an error names, in the words of whoever made the call.

Advice is worded here, apart from the user's own value, before the two are joined into a
message. So nothing ever rewrites a finished message.
"""

from contextvars import ContextVar

# "python", "command", or the name of an SQL engine.
AUDIENCE = ContextVar("AUDIENCE", default="python")
_SQL_ENGINES = ("duckdb", "spark")


def advice(python: str, *, sql: str | None = None, command: str | None = None) -> str:
    """Return the words for this call's audience, or else those for Python."""
    audience = AUDIENCE.get()
    own = (
        sql if audience in _SQL_ENGINES else command if audience == "command" else None
    )
    return python if own is None else own


def keyword(name: str, value: object) -> str:
    """Return how to pass an argument by its name."""
    literal = str(value).lower() if isinstance(value, bool) else repr(value)
    return advice(f"{name}={value!r}", sql=f"{name} => {literal}")


def function(name: str) -> str:
    """Return the name of a function such as "dayfrac.to_serial" or "market.price"."""
    in_sql = name.removeprefix("dayfrac.").replace(".", "_").removesuffix("_")
    if in_sql == "to_number" and AUDIENCE.get() == "spark":  # which has one of its own
        in_sql = "dayfrac_to_number"
    return advice(name, sql=in_sql)


def conversion(name: str, setting: str, value: object) -> str:
    """Return a call of `to_serial` or `to_number` with one setting."""
    return f"{function(f'dayfrac.{name}')}(..., {keyword(setting, value)})"
