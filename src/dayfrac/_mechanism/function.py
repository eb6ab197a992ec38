"""Builds the public callable for a declaration, on either backend."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from importlib import import_module
from itertools import takewhile
from math import inf
from types import ModuleType

from dayfrac import _core
from dayfrac._arguments.cells import CellReader
from dayfrac._arguments.errors import InputError
from dayfrac._arguments.options import Options, read_options
from dayfrac._arguments.text import PLAIN, Style
from dayfrac._caching import cached_property
from dayfrac._calls.call import Call
from dayfrac._calls.declaration import Declaration
from dayfrac._columns import take_columns
from dayfrac._hints import Any

_RAISE, _ONE, _DEFAULTS = "raise", 1, Options()


def _imported(module: str, name: str) -> object:
    # Pickles made by earlier releases refer to this function by name.
    return getattr(import_module(module), name)


def function_behind(public: Any) -> Any:
    """Return the function that a `FastPath` wraps, or any other object unchanged."""
    return public.__wrapped__ if type(public).__name__ == "FastPath" else public


@cache
def _for_columns() -> Callable[..., Any]:
    # Imported late, because it needs NumPy.
    from dayfrac._columns.dispatch import on_columns

    return on_columns


class _Later:
    """Runs a function later, when a lazy engine supplies its columns.

    It is pickled as the function's public name.
    """

    def __init__(self, function: Function) -> None:
        self.function = function

    def __call__(self, given: dict[str, Any], options: Options, is_part: bool) -> Any:
        return self.function.run(given, options, is_part=is_part)

    def __getstate__(self) -> tuple[str, str]:
        return self.function.__module__, self.function.__name__

    def __setstate__(self, state: tuple[str, str]) -> None:
        self.function = function_behind(_imported(*state))


class Function:
    # A public function. It checks the options, and dispatches the call to the code for
    # scalars or for columns. The class has no docstring, so that each instance can have
    # its own.

    def __init__(self, declaration: Declaration, kernel: Any, module: str) -> None:
        self._declaration = declaration
        self._kernel = kernel
        self.__name__ = self.__qualname__ = declaration.name
        self.__module__ = module

    def __call__(
        self,
        /,
        *args: object,
        errors: object = _RAISE,
        workers: object = _ONE,
        out: object = None,
        **kwargs: object,
    ) -> Any:
        given = self._declaration.bind(args, kwargs)
        are_defaults = errors is _RAISE and workers is _ONE
        options = _DEFAULTS if are_defaults else read_options(errors, workers)
        return self.run(given, options, out)

    def _style(self, given: dict[str, Any], is_part: bool = False) -> Style:
        """Read the settings in `given`, and return the text style that they specify."""
        fields: dict[str, Any] = {}
        for name, setting in self._declaration.settings.items():
            fields |= setting.read_in_place(name, given)
        return Style(**fields, is_part=is_part)

    def cell_readers(self, settings: dict[str, Any]) -> list[CellReader] | None:
        """Return the readers that the fast path caches for these settings.

        Return None if a setting is invalid.
        """
        try:
            style = self._style(settings)
        except (InputError, TypeError):
            return None
        return [
            CellReader(n, kind, style) for n, kind in self._declaration.kinds.items()
        ]

    def run(
        self,
        given: dict[str, Any],
        options: Options,
        out: object = None,
        is_part: bool = False,
    ) -> Any:
        """Run a call that the fast path did not handle. See docs/architecture.md."""
        declaration = self._declaration
        style = (
            self._style(given, is_part) if is_part or declaration.settings else PLAIN
        )
        columns = take_columns(given, declaration.named)
        call = Call(declaration, self._kernel, given, style, columns, options.raises)
        if declaration.restricted and not options.explains:
            call.refuse_what_no_row_can_use()
        if not columns:
            if options.explains or not declaration.lister:
                return call.answer(options, out)
            # List a single bond's payments by treating it as a column of one row. Check
            # it as scalars first, so that an error does not mention a row.
            call.result_of_scalars()
            given["frequency"], columns["frequency"] = [given["frequency"]], "lists"
            call = Call(
                declaration, self._kernel, given, style, columns, options.raises
            )
        return _for_columns()(call, _Later(self), options, out)

    @cached_property
    def __doc__(self) -> str:
        # Imported late, to keep `import dayfrac` quick.
        from dayfrac._calls.help_text import docstring_of

        return docstring_of(self._declaration)

    @property
    def __signature__(self) -> object:
        return self._declaration.signature()

    def __get__(self, instance: object, owner: type | None = None) -> Function:
        # This makes help() and inspect treat the object as a function.
        return self

    def __reduce__(self) -> str:
        return self.__name__

    def __repr__(self) -> str:
        return f"<function {self.__module__}.{self.__qualname__}>"


def build(declaration: Declaration, loops: ModuleType | None, module: str) -> Any:
    """Return the public callable, wrapped in a `FastPath` if there is a core."""
    if loops is None:
        return Function(declaration, None, module)
    suspicious = [kind.suspicious for kind in declaration.kinds.values()]
    kernel = _core.FRONT.Kernel(declaration.key, loops.RUN_BLOCKS, suspicious)
    function = Function(declaration, kernel, module)
    defaults = declaration.defaults
    fast_path = _core.FRONT.FastPath(
        function,
        kernel,
        declaration.named,
        len(list(takewhile(declaration.kinds.__contains__, declaration.positional))),
        declaration.table,
        declaration.table_key,
        declaration.table in declaration.positional,
        [
            kind.code_of(defaults[name]) if name in defaults else inf
            for name, kind in declaration.kinds.items()
        ],
        tuple(name for name, one in declaration.settings.items() if one.styles),
        {
            name: sum(1 << int(kind.encode(one)) for one in kind.unusable)
            for name, kind in declaration.restricted.items()
        },
    )
    for attribute in ("__name__", "__qualname__", "__module__"):
        setattr(fast_path, attribute, getattr(function, attribute))
    fast_path.__wrapped__ = function
    return fast_path


def declaration_of(public: Any) -> Declaration:
    function: Function = function_behind(public)
    return function._declaration


def kernel_of(public: Any) -> Any:
    """Return the compiled rule, or None on the Python backend."""
    function: Function = function_behind(public)
    return function._kernel


def calculations_in(public: ModuleType) -> dict[str, Declaration]:
    functions = map(function_behind, vars(public).values())
    found = {f.__name__: f._declaration for f in functions if isinstance(f, Function)}
    return dict(sorted(found.items()))


def reference_twins(public: ModuleType, module: str) -> dict[str, Any]:
    """Return a module's calculations, rebuilt to run on the reference."""
    return {
        name: build(declaration, None, module)
        for name, declaration in calculations_in(public).items()
    }


def calculation(
    reference: Callable[[], Callable[..., Any]], **facts: Any
) -> Callable[[Callable[..., None]], Any]:
    """Turn a signature and its docstring into a public function; see Declaration."""

    def decorate(signature: Callable[..., None]) -> Any:
        declaration = Declaration(signature, reference, **facts)
        return build(declaration, _core.CORE, declaration.module)

    return decorate
