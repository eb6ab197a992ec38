"""A picklable call that is deferred until a lazy engine supplies its columns."""

from collections.abc import Callable, Mapping
from typing import Any

from dayfrac._arguments.errors import InputError, in_row, row_of
from dayfrac._arguments.options import Options
from dayfrac._arguments.warning import called_from, caller
from dayfrac._calls.call import Call


class Deferred:
    def __init__(self, run: Callable[..., Any], call: Call, options: Options) -> None:
        self.run, self.options, self.origin = run, options, caller()
        self.name, self.columns = call.declaration.name, list(call.columns)
        self.returns = "text" if options.explains else call.declaration.returns
        self.scalars = {k: v for k, v in call.given.items() if k not in call.columns}

    def __call__(self, *columns: object, is_part: bool = True) -> Any:
        """Run the call on the given columns.

        Pass `is_part=False` if the columns are complete. Only then can the format of
        ambiguous text be inferred from their rows.
        """
        given = self.scalars | dict(zip(self.columns, columns, strict=True))
        with called_from(self.origin):
            return self.run(given, self.options, is_part)

    def on_part(self, part: str | None, *columns: object) -> Any:
        """Run the call on a part of the columns, whose offset in the whole is unknown.

        `part` is the engine's name for such a part, such as "partition". An error gives
        the row's position within the part, or no position if `part` is None.
        """
        try:
            return self(*columns)
        except (InputError, TypeError) as error:
            if (row := row_of(error)) is None:
                raise
            raise in_row(error, row if part else None, f" of its {part}") from None


def require_all(values: Mapping[str, object], cls: Any, what: str, remedy: str) -> None:
    """Reject columns that a lazy engine cannot reliably pair with its own."""
    for name, value in values.items():
        if not isinstance(value, cls):
            library = type(value).__module__.partition(".")[0]
            raise TypeError(
                f"{name} is a {library} {type(value).__name__}, whose rows cannot be "
                f"paired with those of {what}; {remedy}"
            )
