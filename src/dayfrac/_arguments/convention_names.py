"""Finds the convention that a name refers to, or explains why there is none."""

from collections.abc import Container, Iterable, Mapping
from difflib import get_close_matches

from dayfrac._arguments.text import LONGEST_TEXT, Ambiguous, Style, Unreadable
from dayfrac._arguments.vocabularies import LACKING, OPEN, VOCABULARIES

_AMBIGUOUS = {
    "30/360": "30/360 BOND BASIS, 30/360 US, 30E/360, 30E/360 ISDA, 30E+/360, "
    "30/360 PSA, 30/360 ITALIAN",
    "ACT/ACT": "ACT/ACT ISDA, ACT/ACT ICMA, ACT/ACT AFB",
    "ACT/365": "ACT/365F, ACT/365L, ACT/365 CANADIAN, NL/365, ACT/ACT ISDA",
    "30/360 ISDA": "30/360 BOND BASIS, 30E/360 ISDA",
    "30U/360": "30/360 BOND BASIS, 30/360 US",
    # QuantLib uses this name for 30/360 BOND BASIS, but Excel uses it for basis 0.
    "30/360 NASD": "30/360 BOND BASIS, 30/360 US",
}
_PUNCTUATION = str.maketrans("()-_.", "     ")


def _key(name: str) -> str:
    """Return a lookup key that ignores case, spaces and punctuation.

    "Actual", "ACT" and a leading "A" all give the same key.
    """
    key = "".join(name.upper().translate(_PUNCTUATION).split()).replace("ACTUAL", "ACT")
    if key.replace("/", "").isdigit():  # 1/1, 11 and 1.1 must stay distinct.
        return key if "/" in key else name.strip()
    key = key.replace("/", "")
    if key.startswith("AA"):
        return f"ACTACT{key[2:]}"
    return f"ACT{key[1:]}" if key[:1] == "A" and key[1:2].isdigit() else key


_CANDIDATES = {_key(name): listed for name, listed in _AMBIGUOUS.items()}
_BY_VOCABULARY = {
    system: {_key(name): ours for ours in table for name in table[ours].split(", ")}
    for system, table in VOCABULARIES.items()
}


class Names:
    """A lookup table from names to conventions.

    `own` holds dayfrac's names and aliases. The names that other systems use are added
    if they are not numbers and have only one meaning.
    """

    def __init__(self, own: Mapping[str, str]) -> None:
        meanings: dict[str, set[str]] = {}
        for table in _BY_VOCABULARY.values():
            for key, ours in table.items():
                meanings.setdefault(key, set()).add(ours)
        self.by_key = {
            key: ours
            for key, (ours, *others) in meanings.items()
            if not (others or key in _CANDIDATES or key.isdigit())
            and ours not in (OPEN, LACKING)
        } | {_key(name): ours for name, ours in own.items()}
        self.conventions = dict.fromkeys(own.values())
        self.every_key = {*self.by_key, *meanings, *_CANDIDATES}

    def may_know(self, text: str) -> bool:
        """Whether the text is a name in any system, or is blank or not ASCII."""
        return _key(text) in self.every_key or not (text.isascii() and text.strip())

    def find(self, text: str, style: Style, unusable: Container[object]) -> str:
        key = _key(text) if len(text) <= LONGEST_TEXT else ""
        if style.vocabulary:
            return _in_vocabulary(key, style.vocabulary)
        if key in self.by_key:
            return self.by_key[key]
        if key in _CANDIDATES:
            names = [one for one in _CANDIDATES[key].split(", ") if one not in unusable]
            if len(names) == 1:
                raise Ambiguous(
                    f"write {names[0]}, the only meaning that is valid here"
                )
            raise Ambiguous(f"choose one of {_listed(names)}")
        if systems := [name for name in VOCABULARIES if key in _BY_VOCABULARY[name]]:
            raise Unreadable(f"is unknown without a vocabulary, such as {systems[0]!r}")
        if close := get_close_matches(key, self.by_key, n=4):
            nearest = _listed(self.by_key[match] for match in close)
            raise Unreadable(f"is unknown; the nearest are {nearest}")
        raise Unreadable(f"is unknown; the conventions are {_listed(self.conventions)}")


def _listed(names: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(names))


def _in_vocabulary(key: str, vocabulary: str) -> str:
    ours = _BY_VOCABULARY[vocabulary].get(key)
    if ours is None:
        raise Unreadable(f"is not a name in the vocabulary {vocabulary!r}")
    if ours == OPEN:
        raise Ambiguous(
            "it makes the rule depend on other terms; name the rule that is meant, in "
            "a call without vocabulary",
            where=f" in {vocabulary}",
        )
    if ours == LACKING:
        raise Unreadable(f"names a rule of {vocabulary} that dayfrac does not offer")
    return ours
