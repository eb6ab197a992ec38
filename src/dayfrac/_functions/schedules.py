"""The public `Schedules` class."""

from __future__ import annotations

from operator import methodcaller

from dayfrac import _core
from dayfrac._arguments.errors import InputError
from dayfrac._hints import TYPE_CHECKING, Any, NoReturn
from dayfrac._schedules.annotations import BondKey

if TYPE_CHECKING:
    from dayfrac._schedules.table import ScheduleTable

_FORMAT = 1  # The version of the pickle format. Every later release must read it.


class Schedules:
    """A table of the rate changes, instalments and calls of bonds.

    Build it once, and pass it as ``schedules`` to ``price``, ``yield_`` and the related
    functions, with each row's key as ``bond``. If a bond's key is a missing value, or
    is not ``in`` the table, the bond is treated as a plain bond.

    The arguments are the columns of a table in long format: one row for each listed
    date of each bond, in any order. Any value except ``date`` and ``bond`` may be
    missing. A scalar applies to every row.

    The table is immutable and can be shared between threads. A pickled one can be
    loaded by later releases.

    Parameters
    ----------
    date : column
        The date to which the row applies. The date of a rate or an instalment is moved
        to the nearest coupon date, which must be at most 7 days away.
    bond : column, optional
        The bond's key, as text or a whole number. Omit it for a table of one bond.
    rate : column, optional
        The coupon rate for the periods that start on or after the date.
    repaid : column, optional
        The principal repaid on that date, in any unit, since only the proportions
        matter. If you list any instalments for a bond, you must also list the one at
        maturity. You may omit past instalments.
    call_price : column, optional
        The price per 100 at which the bond may be called on that date.
    notice : column, optional
        The notice period of a call, in calendar days. If it is given, the bond may be
        called on any day from that date until its next listed call. Only the first
        such day is priced, so list the call again on any later day that may be worse,
        such as one on which the coupon steps up.

    Examples
    --------
    >>> calls = Schedules(["2027-06-01", "2029-06-01"], call_price=[102, 100])
    >>> bond = "2025-09-30", "2035-06-01", 0.06
    >>> workout_date(*bond, 0.05, 2, "30/360 US", "street", schedules=calls)
    datetime.date(2029, 6, 1)
    """

    __module__ = "dayfrac.market"
    __slots__ = ("_table",)
    # Hidden at run time, since `get_type_hints` would look for the type in
    # `dayfrac.market` and fail.
    if TYPE_CHECKING:
        _table: ScheduleTable

    def __new__(
        cls,
        date: object,
        *,
        bond: object = None,
        rate: object = None,
        repaid: object = None,
        call_price: object = None,
        notice: object = None,
    ) -> Schedules:
        # Imported late, because it needs NumPy.
        from dayfrac._functions.schedule_rows import table_of

        optional = {"bond": bond, "rate": rate, "repaid": repaid}
        optional |= {"call_price": call_price, "notice": notice}
        given = {name: one for name, one in optional.items() if one is not None}
        return cls._of(table_of({"date": date} | given))

    @classmethod
    def _of(cls, table: ScheduleTable) -> Schedules:
        if _core.FRONT:
            _core.FRONT.use_schedules(Schedules)
        schedules = object.__new__(cls)
        object.__setattr__(schedules, "_table", table)
        return schedules

    @classmethod
    def _unpickle(cls, version: int, *parts: Any) -> Schedules:
        # Pickles refer to this method, so it must keep its name and must read every
        # earlier format. The import is late, to keep `import dayfrac` fast.
        from dayfrac._schedules.table import ScheduleTable

        if version != _FORMAT:
            raise ValueError(f"these Schedules have format {version}; upgrade dayfrac")
        return cls._of(ScheduleTable(*parts))

    def __reduce__(self) -> tuple[Any, ...]:
        parts = self._table.names, self._table.counts, self._table.listed
        # Call the method by name. Given the method itself, cloudpickle would store its
        # code, which refers to private names.
        return methodcaller("_unpickle", _FORMAT, *parts), (type(self),)

    def __setattr__(self, name: str, value: object = None) -> NoReturn:
        raise AttributeError("Schedules cannot be changed; make another")

    __delattr__ = __setattr__

    def __contains__(self, key: object) -> bool:
        try:
            return BondKey.key_of("key", key) in (self._table.keys or ())
        except (InputError, TypeError):
            return False

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Schedules):
            return NotImplemented
        return self._table.by_key() == other._table.by_key()

    def __hash__(self) -> int:
        return hash((len(self._table.counts), len(self._table.listed)))

    def __repr__(self) -> str:
        return f"<dayfrac.market.Schedules of {self._table.summary()}>"
