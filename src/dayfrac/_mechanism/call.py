"""One call of a function: reads its scalar arguments, and applies the rule to them."""

from __future__ import annotations

from datetime import date
from math import isfinite, nan

from dayfrac._arguments.dates import SERIAL_ZERO_ORDINAL, DateKind
from dayfrac._arguments.errors import InputError, wrong_type
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.scalars import simplify

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection, Mapping
    from typing import Any

    from dayfrac._mechanism.declaration import Implementation

_COLUMN = object()  # stands for a column among the values that have been read


class Call:
    """`given` holds every argument, defaults included; `columns` names some."""

    def __init__(
        self,
        implementation: Implementation,
        given: dict[str, Any],
        columns: Collection[str] = (),
        *,
        coerce: bool = False,
        is_row: bool = False,
    ) -> None:
        self.implementation = implementation
        self.declaration = declaration = implementation.declaration
        self.given = given
        self.coerce = coerce
        self.kinds = declaration.kinds
        if given.get("dayfirst") is not None:
            self._settle_day_order(given["dayfirst"])
        if given.get("holidays") is not None:
            from dayfrac._arguments.holidays import read_holidays

            given["holidays"] = read_holidays(given["holidays"])
        self.holidays = given.get("holidays")
        self.values = {
            name: _COLUMN if name in columns else self._read(name)
            for name in self.kinds
        }
        if terms := declaration.terms:
            for name in terms.ignored(self.values):
                if self.values.get(name) is MISSING:
                    self.values[name] = None
            # In a column, a missing row is passed over before anything else is asked.
            if not (is_row and MISSING in self.values.values()):
                terms.check(self.values | {"holidays": self.holidays})

    def _settle_day_order(self, value: object) -> None:
        dayfirst = simplify(value)
        if not isinstance(dayfirst, bool):
            raise wrong_type("dayfirst", value, "True, False or None")
        self.kinds = {
            name: DateKind(kind.core_name, dayfirst) if kind.takes_dates else kind
            for name, kind in self.kinds.items()
        }

    def _read(self, name: str) -> Any:
        value, kind = self.given[name], self.kinds[name]
        if value is None and self.declaration.defaults.get(name, MISSING) is None:
            return None
        try:
            return kind.read(name, value)
        except InputError:
            if self.coerce and not kind.is_name:
                return MISSING
            raise

    def code(self, name: str) -> float:
        return self.kinds[name].code_of(self.values[name])

    def on_row(self, cells: Mapping[str, object]) -> Call:
        """Return the scalar call for one row of this call's columns."""
        return Call(self.implementation, {**self.given, **cells}, is_row=True)

    def result(self) -> Any:
        """Apply the rule to scalars."""
        if MISSING not in self.values.values():
            try:
                return (
                    self._by_core()
                    if self.implementation.core
                    else self._by_reference()
                )
            except InputError:
                if not self.coerce:
                    raise
        if self.declaration.returns == "date":
            import numpy as np

            return np.datetime64("NaT", "D")
        return nan

    def _by_core(self) -> object:
        codes = [self.code(name) for name in self.kinds]
        number = self.implementation.kernel.one(codes, self.holidays)
        if not isfinite(number):
            if not self.coerce:  # otherwise nobody reads the message
                self._by_reference()  # the core only refuses; the reference says why
            raise self._no_result()
        if self.declaration.returns == "date":
            return date.fromordinal(int(number) + SERIAL_ZERO_ORDINAL)
        return int(number) if self.declaration.returns == "count" else number

    def _by_reference(self) -> object:
        arguments = list(self.values.values())
        if "holidays" in self.given:
            arguments.append(self.holidays)
        try:
            result = self.declaration.reference(*arguments)
        except (OverflowError, ZeroDivisionError):
            raise self._no_result() from None
        if self.declaration.returns != "float":
            return result
        if not isfinite(result):
            raise self._no_result()
        return float(result)

    def _no_result(self) -> InputError:
        arguments = ", ".join(f"{name} {value}" for name, value in self.values.items())
        return InputError(
            f"{self.declaration.name} overflows or has no result for {arguments}"
        )
