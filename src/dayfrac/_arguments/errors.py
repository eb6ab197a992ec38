"""The package's exception and warning classes, and helpers that build errors."""

_LONGEST_QUOTE = 60
TABLES = "DataFrame LazyFrame Table RecordBatch Dataset DuckDBPyRelation".split()


class InputError(ValueError):
    """Raised for an argument that Excel or dayfrac refuses.

    ``code`` is the error that Excel would show: ``"#NUM!"`` for a value that is out
    of range, or ``"#VALUE!"`` for one that cannot be read. For a column, ``row`` is
    the position of the first bad row, as a tuple if there are several dimensions.
    Otherwise it is ``None``.
    """

    __module__ = "dayfrac"

    _ambiguous = False  # True if the text was refused only because it is ambiguous.

    def __init__(
        self,
        message: str,
        code: str = "#NUM!",
        row: int | tuple[int, ...] | None = None,
    ) -> None:
        super().__init__(message)
        self.code = code
        self.row = row


class InputWarning(UserWarning):
    """Warns of input that is valid and was used, but is almost certainly a mistake."""

    __module__ = "dayfrac"

    def __init__(self, *args: object) -> None:
        # Keep plain text, and not the subclass of `str` that `warning.py` passes.
        super().__init__(*(str(one) if isinstance(one, str) else one for one in args))


def quote(value: object) -> str:
    """Return a short, one-line ``repr`` of any value."""
    if isinstance(value, str):
        text = repr(str.__getitem__(value, slice(_LONGEST_QUOTE)))
    else:
        try:
            text = " ".join(repr(value).split())
        except RecursionError:
            text = f"<a deeply nested {type(value).__name__}>"
        except (ValueError, OverflowError):  # such as an int of 5,000 digits
            text = f"<a huge {type(value).__name__}>"
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + "..."


def wrong_type(name: str, value: object, expected: str) -> TypeError:
    cls = type(value)
    if cls.__name__ == "DuckDBPyRelation":
        shown = "; call dayfrac.sql.register and use SQL, or pass a column of its df()"
    elif cls.__name__ in TABLES:
        shown = "; pass one of its columns"
    else:
        is_quantlibs = cls.__name__ == "Date" and cls.__module__.startswith("QuantLib")
        shown = f" {quote(value)}{'; convert it with its to_date()' * is_quantlibs}"
    return TypeError(f"{name} must be {expected}, not {type(value).__name__}{shown}")


def wrong_value(
    name: str, value: object, expected: str, code: str = "#VALUE!"
) -> InputError:
    return InputError(f"{name} {quote(value)} must be {expected}", code)


def refusal(name: str, value: object, condition: str) -> InputError:
    """Return the error for an argument whose value breaks a rule's condition."""
    return InputError(f"{name} {value} {condition}")


def in_row(
    error: InputError | TypeError, row: int | tuple[int, ...] | None, note: str = ""
) -> InputError | TypeError:
    """Return a copy of the error that names `row`, replacing any row that it named."""
    if isinstance(row, tuple) and len(row) == 1:
        row = row[0]
    cause = str(error) if row_of(error) is None else str(error).partition(": ")[2]
    message = cause if row is None else f"row {row}{note}: {cause}"
    if isinstance(error, InputError):
        return InputError(message, error.code, row)
    moved = TypeError(message)
    # Give it the same `row` attribute as an InputError.
    moved.row = row  # type: ignore[attr-defined]
    return moved


def row_of(error: Exception) -> int | tuple[int, ...] | None:
    return getattr(error, "row", None)


def require_version(library: str, found: str, oldest: str) -> None:
    def numbers(version: str) -> list[int]:
        return [int(part) for part in version.split(".")[:2] if part.isdigit()]

    # A library built from source may have no version number, so that is accepted.
    if [0] < numbers(found) < numbers(oldest):
        raise ImportError(f"dayfrac needs {library} {oldest} or later, not {found}")
