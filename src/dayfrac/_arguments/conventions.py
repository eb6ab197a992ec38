"""The market conventions: their names, and the arguments that each one needs."""

from __future__ import annotations

from enum import StrEnum

from dayfrac._arguments.choices import ChoiceKind
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.terms import OptionalTerms

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Convention(StrEnum):
    """A market day-count convention. ``Convention(name)`` takes aliases too."""

    __module__ = "dayfrac.market"

    # capi.pxd numbers these in order, so a new one goes last.
    ACT_360 = "ACT/360"
    ACT_365F = "ACT/365F"
    ACT_364 = "ACT/364"
    ACT_365_25 = "ACT/365.25"
    ACT_366 = "ACT/366"
    NL_365 = "NL/365"
    NL_360 = "NL/360"
    ACT_365L = "ACT/365L"
    ACT_365_CANADIAN = "ACT/365 CANADIAN"
    ACT_ACT_ISDA = "ACT/ACT ISDA"
    ACT_ACT_ICMA = "ACT/ACT ICMA"
    ACT_ACT_AFB = "ACT/ACT AFB"
    THIRTY_360_BOND_BASIS = "30/360 BOND BASIS"
    THIRTY_360_US = "30/360 US"
    THIRTY_E_360 = "30E/360"
    THIRTY_E_360_ISDA = "30E/360 ISDA"
    THIRTY_E_PLUS_360 = "30E+/360"
    THIRTY_360_PSA = "30/360 PSA"
    THIRTY_360_ITALIAN = "30/360 ITALIAN"
    THIRTY_365 = "30/365"
    ONE_ONE = "1/1"
    BUS_252 = "BUS/252"

    @classmethod
    def _missing_(cls, value: object) -> Convention:
        return CONVENTION.choose("convention", value)


def constant_of(convention: Convention) -> str:
    """Return its name in the core, in `capi` and in `jit`."""
    name = convention.name.replace("THIRTY_E", "30E").replace("THIRTY", "30")
    return f"MARKET_{name}"


# "Actual" for "ACT", letter case, spaces, brackets, dots and hyphens need no entry.
_ALIASES = {
    "ACT/360": ("A/360", "French"),
    "ACT/365F": ("Actual/365 Fixed", "A/365F", "A/365 Fixed", "English"),
    "NL/365": ("Actual/365 No Leap", "ACT/365 NL"),
    "NL/360": ("Actual/360 No Leap", "ACT/360 NL"),
    "ACT/365L": ("Actual/365 Leap Year", "ISMA-Year"),
    "ACT/365 CANADIAN": ("Actual/365 Canadian Bond", "Actual/365 Fixed Canadian Bond"),
    "ACT/ACT ISDA": ("Actual/Actual Historical",),
    "ACT/ACT ICMA": ("Actual/Actual ISMA", "Actual/Actual Bond", "ISMA-99"),
    "ACT/ACT AFB": ("Actual/Actual Euro", "Actual/Actual French"),
    "30/360 BOND BASIS": ("Bond basis", "30A/360"),
    "30/360 US": ("30US/360", "30/360 SIA"),
    "30E/360": (
        "Eurobond basis",
        "30E/360 Eurobond basis",
        "30/360 European",
        "30/360 ICMA",
        "30/360 ISMA",
        "ISMA-30/360",
        "30S/360",
        "Special German",
    ),
    "30E/360 ISDA": ("30/360 German", "German"),
    "30/360 PSA": ("30/360 BMA",),
    "BUS/252": ("Business/252", "BD/252"),
}
_AMBIGUOUS = {
    "30/360": (
        "30/360 BOND BASIS",
        "30/360 US",
        "30E/360",
        "30E/360 ISDA",
        "30E+/360",
        "30/360 PSA",
        "30/360 ITALIAN",
    ),
    "ACT/ACT": ("ACT/ACT ISDA", "ACT/ACT ICMA", "ACT/ACT AFB"),
    "ACT/365": ("ACT/365F", "ACT/365L", "ACT/365 CANADIAN", "NL/365", "ACT/ACT ISDA"),
    "30/360 ISDA": ("30/360 BOND BASIS", "30E/360 ISDA"),
    "30U/360": ("30/360 BOND BASIS", "30/360 US"),
}

_REFERENCE_PERIOD = ("reference_start", "reference_end", "frequency")
_TERMS = (*_REFERENCE_PERIOD, "maturity", "holidays")
NEEDS: dict[Convention, tuple[str, ...]] = {
    Convention.ACT_365L: _REFERENCE_PERIOD,
    Convention.ACT_365_CANADIAN: _REFERENCE_PERIOD,
    Convention.ACT_ACT_ICMA: _REFERENCE_PERIOD,
    Convention.THIRTY_E_360_ISDA: ("maturity",),
    Convention.BUS_252: ("holidays",),
}

_PUNCTUATION = str.maketrans("()-_.", "     ")


def _key(name: str) -> str:
    return "".join(name.upper().translate(_PUNCTUATION).split()).replace(
        "ACTUAL", "ACT"
    )


_BY_NAME = {
    name: member
    for member in Convention
    for name in (member.value, member.name, *_ALIASES.get(member, ()))
}
_BY_KEY = {_key(name): member for name, member in _BY_NAME.items()}
_CANDIDATES = {_key(name): candidates for name, candidates in _AMBIGUOUS.items()}


def _unknown(name: str, text: str) -> InputError:
    from difflib import get_close_matches

    key = _key(text[:100])
    if key in _CANDIDATES:
        cause = f"is ambiguous: choose one of {', '.join(_CANDIDATES[key])}"
    elif close := get_close_matches(key, _BY_KEY, n=4):
        nearest = dict.fromkeys(_BY_KEY[match] for match in close)
        cause = f"is unknown; the nearest are {', '.join(nearest)}"
    else:
        cause = f"is unknown; the conventions are {', '.join(Convention)}"
    return InputError(f"{name} {quote(text)} {cause}", "#VALUE!")


class ConventionKind(ChoiceKind):
    def __init__(self) -> None:
        super().__init__(list(Convention), "a Convention or its name")
        self.spellings = {
            spelling: code
            for name, member in _BY_NAME.items()
            for code, long in [(self.encode(member), name.replace("ACT", "Actual"))]
            for spelling in (name, name.upper(), name.lower(), name.title(), long)
        }

    def choose(self, name: str, value: Any) -> Convention:
        if not isinstance(value, str):
            raise wrong_type(name, value, self.expected)
        member = _BY_KEY.get(_key(value))
        if member is None:
            raise _unknown(name, value)
        return member


CONVENTION = ConventionKind()
FRACTION_TERMS = OptionalTerms(_TERMS, "convention", needs=NEEDS, allows=NEEDS)
# A count of actual days does not depend on the reference period.
_COUNT_NEEDS = {c: set(terms) - set(_REFERENCE_PERIOD) for c, terms in NEEDS.items()}
COUNT_TERMS = OptionalTerms(_TERMS, "convention", needs=_COUNT_NEEDS, allows=NEEDS)
TWO_DATE_CONVENTIONS = [one for one in Convention if one not in NEEDS]
