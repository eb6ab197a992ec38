"""`explain`, which shows how a YEARFRAC result was calculated."""

from __future__ import annotations

from types import SimpleNamespace

from dayfrac._arguments.errors import InputError, wrong_type
from dayfrac._arguments.kind import MISSING
from dayfrac._columns import adapter_name
from dayfrac._functions.day_counts import yearfrac
from dayfrac._mechanism.function import declaration_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fractions import Fraction


# This is not a dataclass, because that would double dayfrac's import time.
class Explanation(SimpleNamespace):
    """The result of ``explain``, which shows how a year fraction was calculated.

    ``value`` is the year fraction, and equals ``days / float(year_length)``. ``rule``
    is text that says how the days and the length of the year were found.
    """

    __module__ = "dayfrac"

    days: int
    if TYPE_CHECKING:
        year_length: Fraction
    else:
        # `fractions` is slow to import, so import it only when type hints are read.
        year_length: __import__("fractions").Fraction
    value: float
    rule: str


def explain(start_date: object, end_date: object, basis: object = 0) -> Explanation:
    """Return the days, year length and rule behind ``yearfrac`` for two dates.

    Parameters
    ----------
    start_date : date
        The start date, in any form that ``yearfrac`` accepts except a column.
    end_date : date
        The end date.
    basis : int, default 0
        The day count basis, from 0 to 4.

    Returns
    -------
    Explanation
        An object with the attributes ``days``, ``year_length``, ``value`` and ``rule``.

    Examples
    --------
    >>> working = explain("2000-01-01", "2004-01-31", 1)
    >>> working.days, working.year_length, working.value
    (1491, Fraction(1827, 5), 4.080459770114943)
    """
    from dayfrac._reference.day_counts import yearfrac_terms

    given = (start_date, end_date, basis)
    values = []
    for (name, kind), value in zip(
        declaration_of(yearfrac).kinds.items(), given, strict=True
    ):
        if adapter_name(type(value)):  # type: ignore[arg-type]
            raise wrong_type(name, value, "a scalar, since explain takes no columns")
        values.append(kind.read(name, value))
        if values[-1] is MISSING:
            raise InputError(f"{name} is missing: nothing to explain", "#VALUE!")
    days, year_length, rule = yearfrac_terms(*values)
    return Explanation(
        days=days, year_length=year_length, value=days / float(year_length), rule=rule
    )


explain.__module__ = "dayfrac"
