"""One call of a function: reads its scalar arguments, and applies the rule to them."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping
from functools import partial
from math import inf, isfinite, nan

from dayfrac._arguments.cells import CellReader
from dayfrac._arguments.dates import day_of_serial
from dayfrac._arguments.errors import InputError, quote
from dayfrac._arguments.kind import MISSING, Kind
from dayfrac._arguments.options import Options
from dayfrac._arguments.scalars import simplify
from dayfrac._arguments.terms import OptionalTerms
from dayfrac._arguments.text import COMMA, PLAIN, Evidence, Style
from dayfrac._arguments.warning import (
    Message,
    warn_of_ambiguity,
    warn_of_suspicious_values,
)
from dayfrac._calendars.working_days import Unread
from dayfrac._calls.declaration import Declaration
from dayfrac._hints import Any

_COLUMN = object()  # the placeholder for a column in `Call.values`

Values = dict[str, Any]
# For each column that may hold text, a function that returns the clues to its format.
Surveys = Mapping[str, Callable[..., Evidence]]


def _leave_out_unused(
    terms: OptionalTerms, values: Values, left_alone: Container[str]
) -> None:
    choice = values[terms.selector] if terms.selector else None
    if choice is _COLUMN:
        return
    for name in terms.names:
        if values[name] is not None and name not in left_alone:
            is_missing = values[name] is MISSING and terms.ignores_missing(choice, name)
            if is_missing or not terms.uses(choice, name):
                values[name] = None


def comma_among(
    kinds: Mapping[str, Kind], texts: Mapping[str, str], surveys: Surveys
) -> str | None:
    """Describe the first argument or row whose text has a decimal comma, if any."""
    for name, kind in kinds.items():
        if (
            name in texts
            and CellReader(name, kind, PLAIN).clues_in(texts[name]) & COMMA
        ):
            return f"{name} {quote(texts[name])}"
        if name in surveys and (row := surveys[name](of_every_row=True).get(COMMA)):
            return f"{row} of {name}"
    return None


class Call:
    """One call of a function, with its scalar arguments read and checked.

    `given` holds every argument as it was passed, and `columns` names the adapter of
    each argument that is a column. `kernel` is the compiled rule, or None to use the
    reference. If `raises` is false, an invalid scalar is treated as missing, unless it
    is a name, such as a convention. `values` holds the arguments in the form that the
    reference takes.

    The Python backend runs this code for every call and every row, so the common case
    creates as few objects and makes as few calls as it can.
    """

    __slots__ = (
        "coerced",
        "columns",
        "declaration",
        "given",
        "kernel",
        "raises",
        "style",
        "styles",
        "table",
        "values",
    )  # fmt: skip

    def __init__(
        self,
        declaration: Declaration,
        kernel: Any,
        given: dict[str, Any],
        style: Style,
        columns: dict[str, str],
        raises: bool,
    ) -> None:
        self.declaration, self.kernel, self.given = declaration, kernel, given
        self.style, self.columns, self.raises = style, columns, raises
        self.styles: dict[str, Style] = {}  # per-argument overrides of `style`
        self.coerced: dict[str, InputError] = {}
        self.table: Any = declaration.table and given[declaration.table]
        self.values: Values = {}
        if declaration.amounts:
            self._link_amounts_to_other_text({})
        self._read(declaration.readers)
        if declaration.terms:
            unread = columns.keys() | self.coerced
            _leave_out_unused(declaration.terms, self.values, unread)
            if not self.coerced:
                declaration.terms.check(self.values)

    def refuse_what_no_row_can_use(self) -> None:
        scalars = self.values | dict.fromkeys(self.columns, MISSING)
        for name, kind in self.declaration.restricted.items():
            kind.check_use(scalars[name], scalars)

    def _read(self, names: Iterable[str]) -> None:
        readers, given, values = self.declaration.readers, self.given, self.values
        columns, styles = self.columns, self.styles
        for name in names:
            if name in columns:
                values[name] = _COLUMN
                continue
            try:
                style = self.style_of(name) if styles else self.style
                values[name] = readers[name](name, given[name], style)
            except InputError as error:
                if self.raises or self.declaration.kinds[name].is_name:
                    self._mention_suspicious_values(error, {}, values)
                    raise
                # Drop the context, whose traceback would create a reference cycle.
                error.__context__ = None
                self.coerced[name], values[name] = error.with_traceback(None), MISSING

    def style_of(self, name: str) -> Style:
        return self.styles.get(name, self.style)

    def reread_amounts(self, surveys: Surveys) -> None:
        """Read the scalar amounts again, now that clues from columns are available."""
        self._read(self._link_amounts_to_other_text(surveys))

    def _link_amounts_to_other_text(self, surveys: Surveys) -> list[str]:
        """Make an amount such as 100.000 ambiguous if other text has a decimal comma.

        Return the names of the scalar amounts that are text.
        """
        declaration = self.declaration
        texts = {
            n: t
            for n in declaration.numbers
            if isinstance(t := simplify(self.given[n]), str)
        }
        for name in declaration.amounts:
            if name in texts or name in surveys:
                others = {n: k for n, k in declaration.numbers.items() if n != name}
                ask = partial(comma_among, others, texts, surveys)
                self.styles[name] = self.style_of(name).replace(comma_elsewhere=ask)
        return [name for name in declaration.amounts if name in texts]

    def ambiguity(self) -> InputError | None:
        """Return the error of a scalar that was coerced because it is ambiguous."""
        return next((one for one in self.coerced.values() if one._ambiguous), None)

    def suspicious_values(
        self, cells: Mapping[str, object], values: Values
    ) -> list[Message]:
        """Return a warning for each scalar or cell that is valid but suspicious.

        `values` holds the arguments that have been read so far.
        """
        found = []
        for name, kind in self.declaration.warning_kinds.items():
            if name in self.columns and name not in cells:
                continue
            given, value = cells.get(name, self.given[name]), values.get(name, _COLUMN)
            # The value is still unread if an earlier argument was invalid.
            if value is _COLUMN:
                try:
                    read = self.declaration.readers[name]
                    value = read(name, given, self.style_of(name))
                except (InputError, TypeError):
                    continue
            if suspicious_value := kind.suspicious_value(
                name, given, kind.code_of(value)
            ):
                found.append(suspicious_value)
        return found

    def _mention_suspicious_values(
        self, error: InputError, cells: Mapping[str, object], values: Values
    ) -> None:
        """Add any suspicious values to the error's message.

        An invalid row gives no warnings, yet such a value is often the real cause.
        """
        error.args = (
            ". Also, ".join([str(error), *self.suspicious_values(cells, values)]),
        )

    def row(self, cells: Mapping[str, object], values: Values) -> Values:
        """Read a row's cells into `values`, which is a copy of `self.values`.

        Raise an error if a cell or a coerced scalar is invalid.
        """
        readers = self.declaration.readers
        # Read the coerced scalars again too, so that errors come in argument order.
        if self.coerced:
            cells = {
                name: cells.get(name, self.given[name])
                for name in readers
                if name in cells or name in self.coerced
            }
        for name, cell in cells.items():
            values[name] = readers[name](name, cell, self.style_of(name))
        if terms := self.declaration.terms:
            _leave_out_unused(terms, values, ())
            # In a column, a row with a missing value is skipped without more checks.
            if MISSING not in values.values():
                terms.check(values)
        return values

    def reason(
        self, cells: Mapping[str, object], *, is_refused: bool = False
    ) -> Exception | str | None:
        """Return why a row has no result, or None if it has one.

        The reason is an error, or text that names the missing arguments. `is_refused`
        means that the core has already refused the row, so the core is not run again.
        """
        row = self.values.copy()
        try:
            self.row(cells, row)
            if names := [n for n, value in row.items() if value is MISSING]:
                return f"{' and '.join(names)} {'are' if names[1:] else 'is'} missing"
            if is_refused:
                self._by_reference(row)
                # The reference has raised, unless it and the core disagree.
                raise self._no_result(row)  # pragma: no cover
            self.result(row, raises=True)
        except InputError as error:
            self._mention_suspicious_values(error, cells, row)
            return error.with_traceback(None)
        except TypeError as error:
            return error.with_traceback(None)
        return None

    def codes(self, values: Values, columns: Mapping[str, object]) -> list[object]:
        """Return each argument in the form that the core takes."""
        known = {**dict.fromkeys(self.coerced, inf), **columns}
        return [
            known[name] if name in known else kind.code_of(values[name])
            for name, kind in self.declaration.kinds.items()
        ]

    def in_core(
        self, run: Callable[[Any], Any], values: Values, operands: Mapping[str, object]
    ) -> Any:
        """Call `run` with the core's form of the call's table, or with None."""
        if self.table is None:
            return run(None)
        return self.table.in_core(run, values, operands)

    def answer(self, options: Options, out: object) -> Any:
        """Return the result of a call that has only scalars, and issue its warnings."""
        if options.explains:
            reason = self.reason({})
            return reason and str(reason)
        if out is not None:
            raise TypeError("out is for NumPy columns, but every argument is a scalar")
        result = self.result_of_scalars()
        if self.coerced and (ambiguity := self.ambiguity()):
            warn_of_ambiguity(1, ambiguity)
        if self.declaration.warning_kinds:
            warn_of_suspicious_values(self.suspicious_values({}, self.values))
        return result

    def result_of_scalars(self) -> Any:
        try:
            return self.result(self.values, self.raises)
        except InputError as error:
            self._mention_suspicious_values(error, {}, self.values)
            raise

    def result(self, values: Values, raises: bool) -> Any:
        """Apply the rule to scalars.

        Invalid input raises an error if `raises` is true, and otherwise gives NaN or
        NaT.
        """
        if MISSING not in values.values():
            try:
                if not self.kernel:
                    return self._by_reference(values)
                if (found := self._by_core(values)) is not None:
                    return found
                if raises:
                    # The core gives no reason, so run the reference to raise the error.
                    self._by_reference(values)
                    # The reference has raised, unless it and the core disagree.
                    raise self._no_result(values)  # pragma: no cover
            except InputError:
                if raises:
                    raise
        if self.declaration.returns == "date":
            import numpy as np

            return np.datetime64("NaT", "D")
        return nan

    def _by_core(self, values: Values) -> object:
        run = partial(self.kernel.one, self.codes(values, {}))
        number = self.in_core(run, values, {})
        if not isfinite(number):
            return None
        if self.declaration.returns == "date":
            return day_of_serial(number)
        return int(number) if self.declaration.returns == "count" else number

    def _by_reference(self, values: Values) -> object:
        declaration = self.declaration
        try:
            if declaration.is_grouped:
                result = declaration.by_grouped_reference(values)
            else:
                result = declaration.reference(*values.values())
        except Unread as wanted:
            self.table.read(values["calendar"] or 0, *wanted.args)
            return self._by_reference(values)
        except (OverflowError, ZeroDivisionError):
            raise self._no_result(values) from None
        if declaration.returns != "float":
            return result
        if not isfinite(result):
            raise self._no_result(values)
        return float(result)

    def _no_result(self, values: Values) -> InputError:
        shown = {name: values[name] for name in self.declaration.kinds}
        if (key := self.declaration.table_key) and shown[key] is not None:
            shown[key] = quote(self.table.key_at(shown[key]))
        arguments = ", ".join(f"{name} {value}" for name, value in shown.items())
        return InputError(
            f"{self.declaration.name} overflows or has no result for {arguments}"
        )
