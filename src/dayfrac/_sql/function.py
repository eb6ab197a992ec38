"""Wraps a calculation for SQL, where every argument arrives as an Arrow column."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from dayfrac._arguments.advice import AUDIENCE
from dayfrac._arguments.errors import InputError, in_row
from dayfrac._arguments.options import Options
from dayfrac._arguments.settings import Setting
from dayfrac._arguments.tables import Table
from dayfrac._arguments.warning import called_from, caller
from dayfrac._calls.declaration import Declaration

# Importing `dispatch` gives the core access to NumPy, which the fast path needs.
from dayfrac._columns import dispatch as _dispatch  # noqa: F401
from dayfrac._columns.model import Result
from dayfrac._mechanism.function import declaration_of, function_behind

try:
    import pyarrow as pa
except ImportError as error:
    raise ImportError("dayfrac.sql needs pyarrow, which is not installed") from error

from dayfrac._columns.adapters.arrow import as_array

_NULL = pa.null()


def _without_views(column: Any) -> Any:
    """Return the column without Arrow view types, which `take` does not support."""
    kind = column.type
    if pa.types.is_string_view(kind):
        return column.cast(pa.large_string())
    is_list_view = pa.types.is_list_view(kind) or pa.types.is_large_list_view(kind)
    if is_list_view or pa.types.is_string_view(getattr(kind, "value_type", pa.null())):
        return pa.array(column.to_pylist())
    return column


@lru_cache(maxsize=64)  # Every batch repeats the same holidays.
def _read(setting: Setting, name: str, cell: Any) -> object:
    if not cell.is_valid:
        return None
    is_list = isinstance(cell, pa.ListScalar)
    return setting.read(name, cell.values if is_list else cell.as_py())


class SqlFunction:
    """A calculation that an engine calls on batches. It is picklable, for Spark."""

    def __init__(
        self,
        public: Any,
        name: str,
        errors: str,
        engine: str,
        tables: Mapping[str | None, Table],
    ) -> None:
        self.public, self.name, self.errors = public, name, errors
        self.engine, self.origin = engine, caller()
        self.table = tables.get(self.declaration.table)
        self.options = Options(coerces=errors == "coerce", explains=errors == "reasons")
        self.returns = "text" if self.options.explains else self.declaration.returns
        self.parameters = list(self.declaration.annotations)
        self.settings = [self.parameters.index(n) for n in self.declaration.settings]
        keys = [self.parameters.index(n) for n in [self.declaration.table_key] if n]
        # The indices of the arguments that need Python, unless they are omitted.
        self.need_python = self.settings + keys
        self.has_fast_path = hasattr(public, "on_batch") and not self.options.explains

    @property
    def declaration(self) -> Declaration:
        return declaration_of(self.public)

    def by_fast_path(self, columns: tuple[Any, ...]) -> Any:
        """Return a batch's result from the fast path, or None if it cannot be used.

        The fast path needs every row to be valid and readable without Python. `columns`
        has one column for each parameter, and none has a time zone. An engine's batches
        are short, so on the general path most of the time would be Python overhead.
        """
        if not self.has_fast_path:
            return None
        if self.settings:
            if any(columns[place].type != _NULL for place in self.need_python):
                return None
            columns = tuple(
                c for at, c in enumerate(columns) if at not in self.settings
            )
        try:
            values, has_missing = self.public.on_batch(columns)
        except (InputError, BufferError):
            return None
        return None if values is None else as_array(Result(values, has_missing))

    def __call__(self, *columns: Any, **named: Any) -> Any:
        given = self._bind(columns, named)
        for name in given.keys() & self.declaration.settings:
            given[name] = _without_views(given[name])
        # A worker thread has none of the caller's stack frames, so its warnings point
        # at the line that called `register`.
        origin = self.origin if caller().is_a_library() else None
        audience = AUDIENCE.set(self.engine)
        try:
            with called_from(origin):
                return self._by_settings(given)
        except (InputError, TypeError) as error:
            # Omit the row number, which is relative to the batch and not the table.
            raise in_row(error, None) from None
        finally:
            AUDIENCE.reset(audience)

    def _bind(self, columns: tuple[Any, ...], named: dict[str, Any]) -> dict[str, Any]:
        declaration, most = self.declaration, len(self.parameters)
        defaults = declaration.defaults
        given = dict(zip(self.parameters, columns, strict=False))
        if len(columns) > most:
            raise self._misfit(f"takes at most {most} arguments, not {len(columns)}")
        for written, column in named.items():
            if (name := written.lower()) in given:
                raise self._misfit(f"is given {name} twice")
            if name not in self.parameters:
                raise self._misfit(f"has no argument {written}")
            given[name] = column
        if lacking := [n for n in self.parameters if not (n in given or n in defaults)]:
            raise self._misfit(f"lacks {', '.join(lacking)}")
        # An untyped NULL is SQL's None: a placeholder for an omitted argument.
        return {
            name: column
            for name, column in given.items()
            if not (declaration.is_optional(name) and pa.types.is_null(column.type))
        }

    def _misfit(self, cause: str) -> TypeError:
        defaults = self.declaration.defaults
        listed = ", ".join(f"[{n}]" if n in defaults else n for n in self.parameters)
        return TypeError(f"{self.name}({listed}) {cause}")

    def _by_settings(self, given: Mapping[str, Any]) -> Any:
        """Make one call for each distinct combination of settings in the batch.

        SQL lets a setting vary by row, but a call takes only one value for each.
        """
        settings = [given[name] for name in self.declaration.settings if name in given]
        if all(one[1:].equals(one[:-1]) for one in settings):
            return self._run(given)
        groups: dict[tuple[Any, ...], list[int]] = {}
        for row, cells in enumerate(zip(*settings, strict=True)):
            groups.setdefault(cells, []).append(row)
        parts = [
            self._run({n: _without_views(one).take(rows) for n, one in given.items()})
            for rows in groups.values()
        ]
        order = np.argsort(np.concatenate(list(groups.values())))
        return pa.concat_arrays(parts).take(order)

    def _run(self, columns: Mapping[str, Any]) -> Any:
        declaration = self.declaration
        given = declaration.defaults | dict(columns)
        for name, setting in declaration.settings.items():
            if name in columns:
                # `take` copies the row, so that the cache does not hold the batch.
                given[name] = _read(setting, name, columns[name].take([0])[0])
        table, key = declaration.table, declaration.table_key
        if table and key in columns:
            if given[table] is not None:
                raise TypeError(f"give either {table} or {key}, and not both")
            if self.table is None:
                registered = "calendars" if table == "holidays" else table
                raise TypeError(
                    f"{key} needs {registered}; pass them to dayfrac.sql.register"
                )
            given[table] = self.table
        return function_behind(self.public).run(given, self.options, is_part=True)
