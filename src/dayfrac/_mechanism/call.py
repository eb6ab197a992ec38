"""One call of a function: reads its scalar arguments, and applies the rule to them."""

from __future__ import annotations

from datetime import date
from math import inf, isfinite, nan

from dayfrac._arguments.dates import SERIAL_ZERO_ORDINAL
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.text import is_ambiguity

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Collection, Iterator, Mapping
    from typing import Any

    from dayfrac._arguments.kind import Kind
    from dayfrac._columns.model import Array, Operand
    from dayfrac._mechanism.declaration import Declaration

_COLUMN = object()  # stands for a column among the values that have been read
# Each reader of ambiguous text takes these for other things that it may have meant.
_GUESSES = range(4)


class Call:
    """`given` holds every argument, defaults included; `columns` names some.

    `kernel` is the compiled rule, or None for the reference. `errors` is "raise",
    "coerce", or "reasons" to give words in place of results.
    """

    def __init__(
        self,
        declaration: Declaration,
        kernel: Any,
        given: dict[str, Any],
        kinds: dict[str, Kind],
        columns: Collection[str] = (),
        errors: str = "raise",
        *,
        is_row: bool = False,
    ) -> None:
        self.declaration, self.kernel = declaration, kernel
        self.given, self.kinds, self.columns = given, kinds, columns
        self.errors = errors
        self.returns = "text" if errors == "reasons" else declaration.returns
        self.ambiguity: InputError | None = None  # the first that was coerced
        self.coerced: set[str] = set()
        self.calendar = declaration.calendar and given[declaration.calendar]
        self.values = values = {
            name: _COLUMN if name in columns else self._read(name)
            for name in declaration.parameters
        }
        terms = declaration.terms
        choice = values[terms.selector] if terms and terms.selector else None
        if terms and choice is not _COLUMN and choice is not MISSING:
            for name in set(terms.names) - set(columns):
                is_blank = values[name] is MISSING and name not in self.coerced
                is_unused = not terms.uses(choice, name) and name not in self.coerced
                if is_unused or (is_blank and not terms.needs(choice, name)):
                    values[name] = None
            # In a column, a missing row is passed over before anything else is asked.
            if not (self.coerced or (is_row and MISSING in values.values())):
                terms.check(choice, values)

    def _read(self, name: str) -> Any:
        value, kind = self.given[name], self.kinds.get(name)
        if kind is None or (value is None and self.declaration.is_optional(name)):
            return value
        try:
            return kind.read(name, value)
        except InputError as error:
            if self.errors == "raise" or kind.is_name:
                raise
            if is_ambiguity(error):
                self.ambiguity = self.ambiguity or error.with_traceback(None)
            self.coerced.add(name)
            return MISSING

    def guesses(self) -> Iterator[Call]:
        """Yield this call again, once for each thing that ambiguous text may mean."""
        for guess in _GUESSES:
            kinds = {n: kind.styled(guess=guess) for n, kind in self.kinds.items()}
            yield Call(
                self.declaration, self.kernel, self.given, kinds, self.columns, "coerce"
            )

    def on_row(self, cells: Mapping[str, object]) -> Call:
        """Return the scalar call for one row of this call's columns."""
        given = {**self.given, **cells}
        return Call(self.declaration, self.kernel, given, self.kinds, is_row=True)

    def reason(self, cells: Mapping[str, object]) -> Exception | str | None:
        """Return the error of one row, or what it lacks, or None if it has a result."""
        try:
            row = self.on_row(cells)
            if names := [n for n, value in row.values.items() if value is MISSING]:
                return f"{' and '.join(names)} {'are' if names[1:] else 'is'} missing"
            row.result()
        except (InputError, TypeError) as error:
            return error.with_traceback(None)
        return None

    def fill(
        self,
        operands: Mapping[str, Operand],
        out: Array,
        start: int,
        entries: list[Array] | None = None,
        stop: bool = False,
    ) -> tuple[int, int, bool]:
        stop = stop or self.errors == "raise"
        if not self.kernel:
            from dayfrac._mechanism.reference_kernel import many  # which needs NumPy

            return many(self, operands, out, start, stop, entries)
        progress: tuple[int, int, bool] = self.kernel.many(
            self._codes(operands), self.calendar, out, start, stop, entries
        )
        return progress

    def _codes(self, operands: Mapping[str, Operand]) -> list[object]:
        known = {**dict.fromkeys(self.coerced, inf), **operands}
        return [
            known[name] if name in known else kind.code_of(self.values[name])
            for name, kind in self.kinds.items()
        ]

    def result(self) -> Any:
        """Apply the rule to scalars."""
        if MISSING not in self.values.values():
            try:
                return self._by_core() if self.kernel else self._by_reference()
            except InputError:
                if self.errors == "raise":
                    raise
        if self.returns == "date":
            import numpy as np

            return np.datetime64("NaT", "D")
        return nan

    def _by_core(self) -> object:
        number = self.kernel.one(self._codes({}), self.calendar)
        if not isfinite(number):
            if self.errors == "raise":  # otherwise nobody reads the message
                self._by_reference()  # the core only refuses; the reference says why
            raise self._no_result()
        if self.returns == "date":
            return date.fromordinal(int(number) + SERIAL_ZERO_ORDINAL)
        return int(number) if self.returns == "count" else number

    def _by_reference(self) -> object:
        try:
            result = self.declaration.reference(*self.values.values())
        except (OverflowError, ZeroDivisionError):
            raise self._no_result() from None
        if self.returns != "float":
            return result
        if not isfinite(result):
            raise self._no_result()
        return float(result)

    def _no_result(self) -> InputError:
        arguments = ", ".join(f"{name} {self.values[name]}" for name in self.kinds)
        return InputError(
            f"{self.declaration.name} overflows or has no result for {arguments}"
        )
