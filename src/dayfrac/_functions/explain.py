"""The working behind a YEARFRAC result."""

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


class Explanation(SimpleNamespace):  # a dataclass would double the time to import
    """``value`` is ``days / float(year_length)``; ``rule`` says why, in words."""

    __module__ = "dayfrac"

    days: int
    if TYPE_CHECKING:
        year_length: Fraction
    else:  # so that the slow import happens only for those who ask for type hints
        year_length: __import__("fractions").Fraction
    value: float
    rule: str


def explain(start_date: object, end_date: object, basis: object = 0) -> Explanation:
    """Return the days, year length and rule behind ``yearfrac`` for two dates.

    Parameters
    ----------
    start_date : date
        The day to count from, as ``yearfrac`` takes it, but not a column.
    end_date : date
        The day to count to.
    basis : int, default 0
        How days are counted, from 0 to 4.

    Returns
    -------
    Explanation
        It has ``days``, ``year_length``, ``value`` and ``rule``.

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
