"""Optional arguments that only some bases or conventions use."""

from collections.abc import Collection, Mapping

from dayfrac._arguments.errors import InputError
from dayfrac._hints import Any

Table = Mapping[Any, Collection[str]]


class OptionalTerms:
    """Which of `names` each choice of the argument `selector` needs, and uses.

    A term that is not used is ignored, and a missing value of one that is not needed
    counts as left out. The core's own checks are generated from these tables.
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
        """Whether a missing value counts as left out."""
        # A row without its key has no calendar, and must not be given the first.
        needs_key = name == "calendar" and self.uses(choice, name)
        return not (needs_key or self.needs(choice, name))

    def uses(self, choice: object, name: str) -> bool:
        return self._uses is None or name in self._uses.get(choice, ())

    def check(self, values: Mapping[str, object]) -> None:
        """Refuse a call that leaves out a term which its choice needs."""
        choice = values[self.selector] if self.selector else None
        if lacking := [n for n in self._needs.get(choice, ()) if values[n] is None]:
            words = self._lacking.format(choice=choice, names=", ".join(lacking))
            raise InputError(words, "#VALUE!")
