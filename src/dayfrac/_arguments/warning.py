"""Issues each InputWarning at the user's line, and limits how often it is shown."""

import sys
import warnings
from contextvars import ContextVar

from dayfrac._arguments.errors import InputWarning
from dayfrac._hints import Any

# A warning never points at the code of these packages.
_LIBRARIES = ("dayfrac", "dask", "duckdb", "pandas", "polars", "xarray")
# Holds the original caller while a lazy engine runs a batch, because the stack of that
# thread does not include the caller's frames.
_EARLIER_CALLER: ContextVar[Any] = ContextVar("EARLIER_CALLER", default=None)
# The warning registry for a worker process, where the caller's own is not available.
_WORKERS_REGISTRY: dict[Any, Any] = {}


class Message(str):
    """A warning's text, which compares equal to any Message with the same `topic`.

    Python shows a warning once for each line and text, and remembers every text. These
    warnings quote a value, so if they were plain strings, a loop would show and
    remember a warning for each different value.
    """

    topic: object

    def __new__(cls, text: str, topic: object) -> "Message":
        message = super().__new__(cls, text)
        message.topic = topic
        return message

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self.topic == other.topic

    def __hash__(self) -> int:
        return hash(self.topic)


class Caller:
    """A line of the user's code, and its module's record of the warnings shown."""

    def __init__(
        self, file: str, line: int, module: str, names: dict[str, Any] | None = None
    ) -> None:
        self.file, self.line, self.module, self._names = file, line, module, names

    def __reduce__(self) -> tuple[Any, ...]:
        return Caller, (self.file, self.line, self.module)

    def is_a_library(self) -> bool:
        return self.module.partition(".")[0] in _LIBRARIES

    def registry(self) -> dict[Any, Any]:
        if self._names is None:
            return _WORKERS_REGISTRY
        registry: dict[Any, Any] = self._names.setdefault("__warningregistry__", {})
        return registry


def caller() -> Caller:
    """Return the user's calling line, or a library's if the stack has no user code."""
    frame = sys._getframe()
    while True:
        module = frame.f_globals.get("__name__", "<unknown>")
        if not (frame.f_back and module.partition(".")[0] in _LIBRARIES):
            file, line = frame.f_code.co_filename, frame.f_lineno
            return Caller(file, line, module, frame.f_globals)
        frame = frame.f_back


# This is a class because importing contextlib would slow down `import dayfrac`.
class called_from:
    """A context manager that makes warnings point at `origin`, unless it is None."""

    def __init__(self, origin: Caller | None) -> None:
        self._origin = origin

    def __enter__(self) -> None:
        self._token = _EARLIER_CALLER.set(self._origin)

    def __exit__(self, *_error: object) -> None:
        _EARLIER_CALLER.reset(self._token)


def warn(text: str, topic: object) -> None:
    """Warn at the caller's line. By default, a line shows each topic only once."""
    at = _EARLIER_CALLER.get() or caller()
    message = Message(text, (topic, at.file))
    warnings.warn_explicit(
        message, InputWarning, at.file, at.line, at.module, at.registry()
    )


def warn_of_ambiguity(rows: int, example: object) -> None:
    """Warn that `errors="coerce"` made rows missing because their text is ambiguous."""
    lost = "1 row is" if rows == 1 else f"{rows} rows are"
    warn(f"{lost} missing because of ambiguous text, such as this: {example}", "text")


def warn_of_suspicious_values(suspicious_values: list[Message]) -> None:
    if suspicious_values:
        warn(
            ". Also, ".join(suspicious_values),
            tuple(one.topic for one in suspicious_values),
        )


def warn_of_wrong_call(first_reason: object) -> None:
    warn(
        "every row is refused or missing, so the call itself may be wrong; the first "
        f"reason is this: {first_reason}",
        "every row",
    )
