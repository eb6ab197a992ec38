"""What is known of a function before it is called, or built."""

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
    """A signature with a docstring. Its rule has its name, as in `market_day_count`.

    `reference` returns the rule in plain Python, which is imported only when needed.
    `like` is another declaration whose rule this shares, with some arguments `fixed`.
    `compiled` says whether `capi` and `jit` have it. An entry of `capi` never changes,
    so an argument that was `added` after its release has an entry of its own. `lister`
    names the rule that writes a row's payments, where the function's own rule only
    counts them. A reference may take several arguments as one named tuple, which comes
    first; `group` then returns its class. If the rule `takes_terms`, it has a struct of
    the same fields.

    For speed alone, `pairs` names a rule of the first three arguments, with the values
    of the third that need no other. Each gets a loop, and a quick way for two `date`
    objects. Also for speed, `block` is a call that fills a whole block.
    `yields_of_block`, say, finds the place of `rate` in the constant IN_YIELDS_RATE.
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
        # The one setting that a rule can take, and all that the rule takes, in order.
        self.table = next((n for n, s in self.settings.items() if not s.styles), None)
        self.table_key = next(
            (n for n, kind in self.kinds.items() if kind.is_key), None
        )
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
        # How many arguments may be passed by position, when none is passed by name.
        required = [name for name in declared if name not in self.defaults]
        self._counts = frozenset(range(len(required), len(self.positional) + 1))

    def _reader_of(self, name: str) -> Callable[[str, Any, Style], Any]:
        if name == self.table:  # which its setting has read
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
        """The rule's entry in the core, which a changed declaration will not find."""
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
        """The parameters of each of its entries in `capi`. The last entry has all."""
        names = self.compiled_parameters
        if self.added:
            released = [name for name in names if name != self.added]
            return {self.rule: released, f"{self.rule}_with_{self.added}": names}
        return {self.rule: names} if self.compiled else {}

    def is_optional(self, name: str) -> bool:
        return self.defaults.get(name, 0) is None

    def bind(self, args: tuple[object, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
        if kwargs or len(args) not in self._counts:
            self.template(*args, **kwargs)  # Python's own TypeError, if they do not fit
        given = self.defaults | kwargs if kwargs else self.defaults.copy()
        names, place = self.positional, 0
        for value in args:  # counting by hand is quicker than `zip` or `range`
            given[names[place]] = value
            place += 1  # noqa: SIM113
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
