"""Optional arguments that only some bases or conventions use."""

from collections.abc import Collection, Mapping

from dayfrac._arguments.errors import InputError
from dayfrac._hints import Any

Table = Mapping[Any, Collection[str]]


class OptionalTerms:
    """Records which optional arguments each basis, convention or method needs and uses.

    `names` lists those arguments, which are called terms, and `selector` names the
    argument that makes the choice. An unused term is ignored. If a term is not needed,
    a missing value is treated as if the term had been omitted. The core's own checks
    are generated from these tables.
    """

    def __init__(
        self,
        names: tuple[str, ...],
        selector: str | None = None,
        needs: Table | None = None,
        uses: Table | None = None,
        lacking: str = "{choice} needs {names}, which dayfrac never assumes",
    ) -> None:
        self.names = names
        self.selector = selector
        self._needs = needs or {}
        self._uses = uses
        self._lacking = lacking

    def needs(self, choice: object, name: str) -> bool:
        return name in self._needs.get(choice, ())

    def ignores_missing(self, choice: object, name: str) -> bool:
        """Whether a missing value is treated as if the term had been omitted."""
        # A row whose key is missing has no calendar, and must not default to the first.
        needs_key = name == "calendar" and self.uses(choice, name)
        return not (needs_key or self.needs(choice, name))

    def uses(self, choice: object, name: str) -> bool:
        return self._uses is None or name in self._uses.get(choice, ())

    def check(self, values: Mapping[str, object]) -> None:
        """Raise if the call omits a term that its choice needs."""
        choice = values[self.selector] if self.selector else None
        if lacking := [n for n in self._needs.get(choice, ()) if values[n] is None]:
            message = self._lacking.format(choice=choice, names=", ".join(lacking))
            raise InputError(message, "#VALUE!")
