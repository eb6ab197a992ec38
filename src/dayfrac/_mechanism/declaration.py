"""What is known of a function before it is called."""

from __future__ import annotations

from functools import cached_property
from importlib import import_module

from dayfrac._arguments.annotations import KINDS, SETTINGS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from inspect import Signature
    from types import ModuleType
    from typing import Any, Literal

    from dayfrac._arguments.kind import OptionalTerms

    Returns = Literal["float", "count", "date"]

OPTIONS = {"errors": "raise", "workers": 1, "out": None}
_OPTIONS_HELP = """
Any argument may be a column (a list, or from NumPy, pandas, Polars, Arrow or
Dask), and the result is then the same kind of column. ``errors="coerce"`` makes
a bad row missing instead of raising InputError, ``workers`` is the number of
threads (-1 for every core), and ``out`` is a NumPy array to fill.
"""


class Declaration:
    """A signature with a docstring, and the names of the two rules behind it."""

    def __init__(
        self,
        signature: Callable[..., None],
        *,
        returns: Returns,
        reference: str,
        rule: str | None,
        basis: int | None,
        terms: OptionalTerms | None,
    ) -> None:
        if not all(isinstance(a, str) for a in signature.__annotations__.values()):
            raise TypeError("a signature needs `from __future__ import annotations`")
        code = signature.__code__
        self.template = signature
        self.name = signature.__name__
        self.returns = returns
        self.rule = rule or self.name
        self.terms = terms
        self._reference = reference
        self.positional = code.co_varnames[: code.co_argcount]
        defaults = reversed(signature.__defaults__ or ())
        self.defaults = dict(zip(reversed(self.positional), defaults, strict=False))
        self.defaults |= signature.__kwdefaults__ or {}
        # The rule's arguments, in its order: those declared, then a fixed basis.
        self.kinds = {
            name: KINDS[annotation]
            for name, annotation in signature.__annotations__.items()
            if name != "return" and annotation not in SETTINGS
        }
        self.settings = {
            name: SETTINGS[annotation]
            for name, annotation in signature.__annotations__.items()
            if annotation in SETTINGS
        }
        self.named = tuple(self.kinds)
        if basis is not None:
            self.kinds["basis"], self.defaults["basis"] = KINDS["BasisNumber"], basis
        self.doc = (signature.__doc__ or "").replace("\n    ", "\n") + _OPTIONS_HELP

    @cached_property
    def reference(self) -> Callable[..., Any]:
        module, _, name = self._reference.partition(".")
        rules = import_module(f"dayfrac.reference.{module}")
        rule: Callable[..., Any] = getattr(rules, name or self.name)
        return rule

    def bind(self, args: tuple[object, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
        self.template(*args, **kwargs)  # Python's own TypeError, if they do not fit
        return self.defaults | dict(zip(self.positional, args, strict=False)) | kwargs

    def signature(self) -> Signature:
        from inspect import Parameter, Signature, signature

        declared = signature(self.template).parameters.values()
        return Signature(
            [parameter.replace(annotation=Parameter.empty) for parameter in declared]
            + [
                Parameter(name, Parameter.KEYWORD_ONLY, default=default)
                for name, default in OPTIONS.items()
            ]
        )


class Implementation:
    """A declaration on one backend: a compiled core, or None for the reference."""

    def __init__(
        self, declaration: Declaration, core: ModuleType | None, module: str
    ) -> None:
        self.declaration = declaration
        self.core = core
        self.module = module  # where users find it
        if core:
            kinds = tuple(kind.core_name for kind in declaration.kinds.values())
            self.kernel = core.Kernel(declaration.rule, kinds)
