"""Arguments that apply to a whole call, and so are never columns."""

from collections.abc import Callable

from dayfrac._arguments.errors import wrong_type, wrong_value
from dayfrac._arguments.scalars import simplify
from dayfrac._hints import Any


class Setting:
    """An argument that has one value for the whole call.

    `read` takes the argument's name and a value other than None, and returns the
    validated value. It must also accept a value that it has already returned.
    """

    styles = True  # True if it describes the text's format; False if the rule uses it.

    def __init__(self, read: Callable[..., object]) -> None:
        self.read = read

    def read_in_place(self, name: str, given: dict[str, Any]) -> dict[str, Any]:
        """Validate the setting in `given`, in place, and return its Style keywords."""
        if given.get(name) is None:
            return {}
        given[name] = self.read(name, given[name])
        return {name: given[name]}


def read_switch(name: str, value: object) -> bool:
    switch = simplify(value)
    if not isinstance(switch, bool):
        raise wrong_type(name, value, "True, False or None")
    return switch


def read_first_year(name: str, value: object) -> int:
    year = simplify(value)
    if type(year) is not int:
        raise wrong_type(name, value, "a whole number or None")
    if not 100 <= year <= 9900:
        raise wrong_value(name, year, "a year in full, from 100 to 9900", "#NUM!")
    return year


def read_decimal_mark(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise wrong_type(name, value, "'.', ',' or None")
    if value not in (".", ","):
        raise wrong_value(name, value, "'.' or ','")
    return str(value)


def read_vocabulary(name: str, value: object) -> str:
    from dayfrac._arguments.vocabularies import VOCABULARIES

    expected = f"one of {', '.join(map(repr, VOCABULARIES))}"
    if not isinstance(value, str):
        raise wrong_type(name, value, expected)
    if value.lower() not in VOCABULARIES:
        raise wrong_value(name, value, expected)
    return value.lower()
