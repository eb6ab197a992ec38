"""The description of a function, which both the build and each call rely on."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from dayfrac._arguments.kind import Kind
from dayfrac._arguments.settings import Setting
from dayfrac._arguments.terms import OptionalTerms
from dayfrac._arguments.text import Style
from dayfrac._caching import cached_property
from dayfrac._hints import Any

OPTIONS = {"errors": "raise", "workers": 1, "out": None}
_NOT_COMPILED = ("negative_yields", "calendar", "bond", "workout")


class Declaration:
    """A function's signature and docstring, and the facts needed to build and call it.

    The compiled rule is named after the module and the function. For example, the rule
    of `dayfrac.market.day_count` is `market_day_count`.

    Parameters
    ----------
    signature
        A function with a docstring and no body. Each of its arguments is annotated with
        a `Kind` or a `Setting`.
    reference
        Returns the rule in plain Python. It is a callable so that the reference is
        imported only when it is needed.
    group
        Returns a named tuple class, if the reference takes several arguments as one
        such tuple. The tuple is the reference's first parameter.
    returns
        The type of the result: "float", "count", "date" or "payments".
    module
        The public module that exports the function.
    terms
        The optional arguments, and which conventions or bases need or use each one.
    like
        Another declaration, whose rule this one shares.
    fixed
        Constant values for the arguments of `like` that this signature leaves out.
    compiled
        Whether the function is available in `capi` and `jit`. It never is if `like` is
        given.
    added
        An argument that was added after the function's `capi` entry was released. An
        entry never changes, so the function gets a second entry with this argument.
    pairs
        An optimisation only. It gives the name of a rule that takes just the first
        three arguments, and the values of the third for which no other argument is
        needed. Each such value gets its own loop, and a fast path for two `date`
        objects.
    block
        An optimisation only. It is the Cython source of a call that computes a whole
        block of rows. The function called finds each argument's index in a generated
        constant. For example, `yields_of_block` finds `rate` at IN_YIELDS_RATE.
    lister
        The name of the rule that writes a row's payments, for a function whose own
        rule only counts them.
    takes_terms
        Whether the compiled rule takes the fields of `group` as one `Terms` struct.
    """

    def __init__(
        self,
        signature: Callable[..., object],
        reference: Callable[[], Callable[..., Any]],
        *,
        group: Callable[[], Any] | None = None,
        returns: str = "float",
        module: str = "dayfrac",
        terms: OptionalTerms | None = None,
        like: Declaration | None = None,
        fixed: Mapping[str, object] | None = None,
        compiled: bool = True,
        added: str | None = None,
        pairs: tuple[str, Iterable[object]] | None = None,
        block: str | None = None,
        lister: str | None = None,
        takes_terms: bool = False,
    ) -> None:
        self.template, self._reference, self._group = signature, reference, group
        self.name, self.takes_terms = signature.__name__, takes_terms
        self.is_grouped = group is not None
        self.returns, self.module, self.terms = returns, module, terms
        self.like, self.pairs, self.block, self.lister = like, pairs, block, lister
        self.compiled, self.added = compiled and not like, added
        self.rule = "_".join([*module.split(".")[1:], self.name])
        code = signature.__code__
        self.positional = code.co_varnames[: code.co_argcount]
        defaults = reversed(signature.__defaults__ or ())
        self.defaults = dict(zip(reversed(self.positional), defaults, strict=False))
        self.defaults |= (signature.__kwdefaults__ or {}) | dict(fixed or {})

        declared = {n: a for n, a in signature.__annotations__.items() if n != "return"}
        self.annotations = declared
        self.kinds = {n: a for n, a in declared.items() if isinstance(a, Kind)}
        self.settings = {n: a for n, a in declared.items() if isinstance(a, Setting)}
        if len(self.kinds | self.settings) != code.co_argcount + code.co_kwonlyargcount:
            raise TypeError(f"each argument of {self.name} needs a kind, as an object")
        self.named = tuple(self.kinds)
        self.kinds |= {name: like.kinds[name] for name in fixed or () if like}
        # `table` names the only setting that is passed to the rule, if there is one.
        self.table = next((n for n, s in self.settings.items() if not s.styles), None)
        self.table_key = next(
            (n for n, kind in self.kinds.items() if kind.is_key), None
        )
        # Everything that the rule takes, in order.
        self.parameters = [
            n for n in declared | self.kinds if n in self.kinds or n == self.table
        ]
        self.readers = {name: self._reader_of(name) for name in self.parameters}
        self.warning_kinds = {
            n: kind for n, kind in self.kinds.items() if kind.suspicious
        }
        self.restricted = {n: kind for n, kind in self.kinds.items() if kind.unusable}
        self.numbers = {n: k for n, k in self.kinds.items() if k.family == "NUMBER"}
        self.amounts = [name for name, kind in self.numbers.items() if kind.is_amount]
        # The valid numbers of positional arguments in a call that has no keywords.
        required = [name for name in declared if name not in self.defaults]
        self._counts = frozenset(range(len(required), len(self.positional) + 1))

    def _reader_of(self, name: str) -> Callable[[str, Any, Style], Any]:
        # The table has already been read by its setting.
        if name == self.table:
            return lambda _name, value, _style: value
        read = self.kinds[name].read
        if not self.is_optional(name):
            return read
        return lambda name, one, style: None if one is None else read(name, one, style)

    @cached_property
    def reference(self) -> Callable[..., Any]:
        return self._reference()

    @cached_property
    def group(self) -> Any:
        return self._group() if self._group else None

    def by_grouped_reference(self, values: Mapping[str, object]) -> Any:
        rest = dict(values)
        return self.reference(self.group(*map(rest.pop, self.group._fields)), **rest)

    @property
    def key(self) -> str:
        """The key under which the core stores the rule.

        It includes the arguments, so a changed declaration cannot match a stale build.
        """
        if self.like:
            return self.like.key
        listed = ", ".join(f"{kind.family} {name}" for name, kind in self.kinds.items())
        return f"{self.rule}({listed})"

    @property
    def compiled_parameters(self) -> list[str]:
        """The parameters that `capi` and `jit` take. The rest keep their defaults."""
        return [name for name in self.kinds if name not in _NOT_COMPILED]

    @property
    def entries(self) -> dict[str, list[str]]:
        """The parameters of each entry in `capi`. The last entry takes them all."""
        names = self.compiled_parameters
        if self.added:
            released = [name for name in names if name != self.added]
            return {self.rule: released, f"{self.rule}_with_{self.added}": names}
        return {self.rule: names} if self.compiled else {}

    def is_optional(self, name: str) -> bool:
        return self.defaults.get(name, 0) is None

    def bind(self, args: tuple[object, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
        if kwargs or len(args) not in self._counts:
            # Call the empty function, so that bad arguments raise Python's own
            # TypeError.
            self.template(*args, **kwargs)
        given = self.defaults | kwargs if kwargs else self.defaults.copy()
        names, index = self.positional, 0
        for value in args:  # A manual counter is faster than `zip` or `range`.
            given[names[index]] = value
            index += 1  # noqa: SIM113
        return given

    def signature(self) -> object:
        from inspect import Parameter, Signature, signature

        declared = signature(self.template).parameters.values()
        return Signature(
            [parameter.replace(annotation=Parameter.empty) for parameter in declared]
            + [
                Parameter(name, Parameter.KEYWORD_ONLY, default=default)
                for name, default in OPTIONS.items()
                if not (self.lister and name == "out")
            ]
        )
