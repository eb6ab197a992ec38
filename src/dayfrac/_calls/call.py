"""One call of a function: reads its scalar arguments, and applies the rule to them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from functools import partial
from math import inf, isfinite, nan

from dayfrac._arguments.dates import SERIAL_ZERO_ORDINAL
from dayfrac._arguments.errors import InputError, warn_of_ambiguity, warn_of_slips
from dayfrac._arguments.hints import Any
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.options import Options
from dayfrac._arguments.terms import OptionalTerms
from dayfrac._arguments.text import Style
from dayfrac._calendars.weekends import WEEKEND
from dayfrac._calendars.working_days import Unread
from dayfrac._calls.declaration import Declaration

_COLUMN = object()  # stands for a column among the values that have been read


class Call:
    """`given` holds every argument, and `columns` the adapter of each that is one.

    `kernel` is the compiled rule, or None for the reference. Unless the call `stops`, a
    bad scalar is missing. For one row of a column, `known` has the scalars as read.
    """

    def __init__(
        self,
        declaration: Declaration,
        kernel: Any,
        given: dict[str, Any],
        styles: dict[str, Style],
        columns: dict[str, str],
        *,
        stops: bool = True,
        known: Mapping[str, object] | None = None,
    ) -> None:
        self.declaration, self.kernel = declaration, kernel
        self.given, self.styles, self.columns = given, styles, columns
        self.stops, self.returns = stops, declaration.returns
        self.coerced: dict[str, InputError] = {}
        self.holidays: Any = given.get(declaration.holidays or "")
        ready = known or dict.fromkeys(columns, _COLUMN)
        self.values = {
            name: ready[name] if name in ready else self._read(name)
            for name in declaration.parameters
        }
        if declaration.terms:
            self._apply_terms(declaration.terms, is_row=known is not None)

    def _read(self, name: str) -> Any:
        value, kind = self.given[name], self.declaration.kinds.get(name)
        if kind is None or (value is None and self.declaration.is_optional(name)):
            return value
        try:
            return kind.read(name, value, self.styles[name])
        except InputError as error:
            if self.stops or kind.is_name:
                raise
            error.__context__ = None  # whose traceback would hold this call in a cycle
            self.coerced[name] = error.with_traceback(None)
            return MISSING

    def _apply_terms(self, terms: OptionalTerms, is_row: bool) -> None:
        values = self.values
        choice = values[terms.selector] if terms.selector else None
        if choice is _COLUMN or choice is MISSING:
            return
        for name in terms.names:
            if name not in self.columns and name not in self.coerced:
                is_gap = values[name] is MISSING and terms.ignores_gap(choice, name)
                if is_gap or not terms.uses(choice, name):
                    values[name] = None
        # In a column, a missing row is passed over before anything else is asked.
        if not (self.coerced or (is_row and MISSING in values.values())):
            terms.check(choice, values)

    def ambiguity(self) -> InputError | None:
        """Return the error of a scalar that was coerced because it is ambiguous."""
        return next((one for one in self.coerced.values() if one._ambiguous), None)

    def slips(self) -> list[str]:
        """Return a warning for each scalar that is legal, but almost surely wrong."""
        found = [
            kind.slip(name, self.given[name])
            for name, kind in self.declaration.kinds.items()
            if kind.unlikely and name not in self.columns
            if kind.unlikely.holds(kind.code_of(self.values[name]))
        ]
        return list(filter(None, found))

    def on_row(self, cells: Mapping[str, object]) -> Call:
        """Return the scalar call for one row of this call's columns."""
        known = {
            name: value
            for name, value in self.values.items()
            if name not in cells and name not in self.coerced
        }
        given = {**self.given, **cells}
        return Call(self.declaration, self.kernel, given, self.styles, {}, known=known)

    def reason(
        self, cells: Mapping[str, object], *, is_refused: bool = False
    ) -> Exception | str | None:
        """Return the error of one row, or what it lacks, or None if it has a result.

        If the core has said that the row `is_refused`, it is not asked again.
        """
        try:
            row = self.on_row(cells)
            if names := [n for n, value in row.values.items() if value is MISSING]:
                return f"{' and '.join(names)} {'are' if names[1:] else 'is'} missing"
            if is_refused:
                row._by_reference()
                return row._no_result()
            row.result()
        except (InputError, TypeError) as error:
            return error.with_traceback(None)
        return None

    def codes(self, columns: Mapping[str, object]) -> list[object]:
        """Return what the core takes for each argument."""
        known = {**dict.fromkeys(self.coerced, inf), **columns}
        return [
            known[name] if name in known else kind.code_of(self.values[name])
            for name, kind in self.declaration.kinds.items()
        ]

    def in_core(
        self, run: Callable[[Any], Any], weekends: Iterable[float] | None = None
    ) -> Any:
        """Call `run` with `holidays`, under a column's weekends or else the call's."""
        if self.holidays is None:
            return run(None)
        if weekends is None:
            weekends = [WEEKEND.code_of(self.values.get("weekend"))]
        return self.holidays.in_core(run, weekends)

    def answer(self, options: Options, out: object) -> Any:
        """Return what a caller with scalars alone gets, and give its warnings."""
        if options.explains:
            reason = self.reason({})
            return reason and str(reason)
        if out is not None:
            raise TypeError("out is for NumPy columns, but every argument is a scalar")
        result = self.result()
        if ambiguity := self.ambiguity():
            warn_of_ambiguity(1, ambiguity)
        warn_of_slips(self.slips())
        return result

    def result(self) -> Any:
        """Apply the rule to scalars."""
        found = None
        if MISSING not in self.values.values():
            try:
                found = self._by_core() if self.kernel else self._by_reference()
            except InputError:
                if self.stops:
                    raise
        if found is None and self.returns == "date":
            import numpy as np

            return np.datetime64("NaT", "D")
        return nan if found is None else found

    def _by_core(self) -> object:
        number = self.in_core(partial(self.kernel.one, self.codes({})))
        if not isfinite(number):
            if not self.stops:  # nobody would read the message
                return None
            self._by_reference()  # the core only refuses; the reference says why
            raise self._no_result()
        if self.returns == "date":
            return date.fromordinal(int(number) + SERIAL_ZERO_ORDINAL)
        return int(number) if self.returns == "count" else number

    def _by_reference(self) -> object:
        try:
            result = self.declaration.by_reference(self.values)
        except Unread as wanted:
            self.holidays.read(self.values["calendar"] or 0, *wanted.args)
            return self._by_reference()
        except (OverflowError, ZeroDivisionError):
            raise self._no_result() from None
        if self.returns != "float":
            return result
        if not isfinite(result):
            raise self._no_result()
        return float(result)

    def _no_result(self) -> InputError:
        arguments = ", ".join(f"{n} {self.values[n]}" for n in self.declaration.kinds)
        return InputError(
            f"{self.declaration.name} overflows or has no result for {arguments}"
        )
