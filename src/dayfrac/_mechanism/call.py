"""One call of a function: reads its scalar arguments, and applies the rule to them."""

from __future__ import annotations

from datetime import date
from math import isfinite, nan

from dayfrac._arguments.dates import SERIAL_ZERO_ORDINAL
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.text import is_ambiguity

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection, Iterator, Mapping
    from typing import Any

    from dayfrac._arguments.kind import Kind
    from dayfrac._mechanism.declaration import Implementation

_COLUMN = object()  # stands for a column among the values that have been read
# Ways and first years that ambiguous text may have meant.
_GUESSES = ((True, 1990), (False, 1990), (True, 1950), (False, 1950))


class Call:
    """`given` holds every argument, defaults included; `columns` names some.

    `errors` is "raise", "coerce", or "reasons" to give words in place of results.
    """

    def __init__(
        self,
        implementation: Implementation,
        given: dict[str, Any],
        kinds: dict[str, Kind],
        columns: Collection[str] = (),
        errors: str = "raise",
        *,
        is_row: bool = False,
    ) -> None:
        self.implementation = implementation
        self.declaration = declaration = implementation.declaration
        self.given = given
        self.kinds = kinds
        self.columns = columns
        self.errors = errors
        self.returns = "text" if errors == "reasons" else declaration.returns
        self.ambiguity: InputError | None = None  # the first that was coerced
        self.holidays = given.get("holidays")
        self.values = {
            name: _COLUMN if name in columns else self._read(name) for name in kinds
        }
        if terms := declaration.terms:
            for name in terms.ignored(self.values):
                if self.values.get(name) is MISSING:
                    self.values[name] = None
            # In a column, a missing row is passed over before anything else is asked.
            if not (is_row and MISSING in self.values.values()):
                terms.check(self.values | {"holidays": self.holidays})

    def _read(self, name: str) -> Any:
        value, kind = self.given[name], self.kinds[name]
        if value is None and self.declaration.defaults.get(name, MISSING) is None:
            return None
        try:
            return kind.read(name, value)
        except InputError as error:
            if self.errors == "raise" or kind.is_name:
                raise
            if is_ambiguity(error):
                self.ambiguity = self.ambiguity or error.with_traceback(None)
            return MISSING

    def guesses(self) -> Iterator[Call]:
        """Yield this call again, once for each thing that ambiguous text may mean."""
        for guess in _GUESSES:
            kinds = {
                name: kind.styled(guess=guess) for name, kind in self.kinds.items()
            }
            yield Call(self.implementation, self.given, kinds, self.columns, "coerce")

    def code(self, name: str) -> float:
        return self.kinds[name].code_of(self.values[name])

    def on_row(self, cells: Mapping[str, object]) -> Call:
        """Return the scalar call for one row of this call's columns."""
        given = {**self.given, **cells}
        return Call(self.implementation, given, self.kinds, is_row=True)

    def reason(self, cells: Mapping[str, object]) -> str | None:
        """Return why one row has no result, if it has none."""
        try:
            row = self.on_row(cells)
            if names := [n for n, value in row.values.items() if value is MISSING]:
                verb = "is" if len(names) == 1 else "are"
                return f"{' and '.join(names)} {verb} missing"
            row.result()
        except (InputError, TypeError) as error:
            return str(error)
        return None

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
                if self.errors == "raise":
                    raise
        if self.declaration.returns == "date":
            import numpy as np

            return np.datetime64("NaT", "D")
        return nan

    def _by_core(self) -> object:
        codes = [self.code(name) for name in self.kinds]
        number = self.implementation.kernel.one(codes, self.holidays)
        if not isfinite(number):
            if self.errors == "raise":  # otherwise nobody reads the message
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
