"""The market conventions: their names, and the arguments that each one needs."""

from __future__ import annotations

from collections.abc import Mapping
from enum import StrEnum
from functools import cache

from dayfrac._arguments.advice import function, keyword
from dayfrac._arguments.choices import METHOD, ChoiceKind
from dayfrac._arguments.errors import InputError, quote, wrong_type
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.numbers import Basis
from dayfrac._arguments.settings import read_vocabulary
from dayfrac._arguments.terms import OptionalTerms
from dayfrac._arguments.text import PLAIN, Style, Unreadable
from dayfrac._hints import Any

TYPE_CHECKING = False
if TYPE_CHECKING:
    from dayfrac._arguments.types import Vocabulary
else:
    Vocabulary = str


class Convention(StrEnum):
    """A market day-count convention. ``Convention(name)`` takes aliases too."""

    __module__ = "dayfrac.market"

    # capi.pxd numbers these in order, so add any new one at the end.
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
    ACT_ACT_YEAR = "ACT/ACT YEAR"
    ACT_365_ACTUAL = "ACT/365 ACTUAL"
    THIRTY_E_365 = "30E/365"
    ACT_365L_ISDA = "ACT/365L ISDA"
    SIMPLE = "SIMPLE"
    ACT_360_INCLUSIVE = "ACT/360 INCLUSIVE"
    ACT_365_25_INCLUSIVE = "ACT/365.25 INCLUSIVE"
    ACT_366_INCLUSIVE = "ACT/366 INCLUSIVE"

    @classmethod
    def named(
        cls, name: str | int, *, vocabulary: Vocabulary | None = None
    ) -> Convention:
        """Return the convention that a name means in dayfrac or in another system.

        Parameters
        ----------
        name : str or int
            The convention's name, or its number in FIX.
        vocabulary : str, optional
            The system that the name comes from, as in ``year_fraction``.

        Returns
        -------
        Convention
            The convention, which keeps its meaning under any ``vocabulary``.

        Examples
        --------
        >>> Convention.named("30E/360", vocabulary="swift")
        <Convention.THIRTY_E_360_ISDA: '30E/360 ISDA'>
        """
        system = (
            None if vocabulary is None else read_vocabulary("vocabulary", vocabulary)
        )
        found = CONVENTION.read("name", name, Style(vocabulary=system))
        if not isinstance(found, cls):
            raise InputError("name is missing", "#VALUE!")
        return found

    @classmethod
    def _missing_(cls, value: object) -> Convention:
        return CONVENTION.choose("convention", value, PLAIN)


def constant_of(convention: Convention) -> str:
    """Return the name of the convention's constant in the core, `capi` and `jit`."""
    name = convention.name.replace("THIRTY_E", "30E").replace("THIRTY", "30")
    return f"MARKET_{name}"


def compiled_constants() -> dict[str, int]:
    """Return the constants for conventions and methods that compiled code may pass.

    BUS/252 is left out, because compiled callers cannot pass holidays.
    """
    methods = enumerate(METHOD.choices, METHOD.first_number)
    return {
        constant_of(convention): code
        for code, convention in enumerate(Convention, CONVENTION.first_number)
        if convention is not Convention.BUS_252
    } | {f"MARKET_{one}".upper().replace(" ", "_"): code for code, one in methods}


# No alias is needed for a name that differs only in case, spaces or punctuation, or
# that has "Actual" or "A" instead of "ACT".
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
_BY_NAME = {
    name: member
    for member in Convention
    for name in (member.value, member.name, *_ALIASES.get(member, ()))
}


@cache
def _names() -> Any:
    # Imported late, to keep `import dayfrac` quick.
    from dayfrac._arguments.convention_names import Names

    return Names(_BY_NAME)


class ConventionKind(ChoiceKind):
    """A day-count convention, given as a `Convention` or by name.

    The error for an ambiguous name does not suggest any convention in `unusable`.
    """

    def __init__(self) -> None:
        # Conventions are numbered from 100, so that none has the number of a basis.
        super().__init__(list(Convention), "a Convention or its name", 100)

    def is_surely_invalid(self, text: str) -> bool:
        return not _names().may_know(text)

    def choose(self, name: str, value: Any, style: Style) -> Convention:
        if isinstance(value, Convention):
            return value
        if not style.vocabulary and isinstance(value, str) and value in _BY_NAME:
            return _BY_NAME[value]  # This avoids importing convention_names.
        if style.vocabulary == "fix" and not isinstance(value, (str, Basis)):
            is_code = 0 <= value < 1000 and value % 1 == 0
            value = str(int(value)) if is_code else quote(value)
        if not isinstance(value, str):
            raise wrong_type(name, value, self.expected)
        try:
            return Convention(_names().find(value, style, self.unusable))
        except Unreadable as cause:
            raise cause.as_error(name, value) from None


CONVENTION = ConventionKind()
# Under these conventions, a regular period accrues exactly one coupon.
THIRTIES = ("30/360 BOND BASIS", "30/360 US", "30E/360", "30E/360 ISDA")
PRICEABLE = ("ACT/ACT ICMA", "ACT/365 CANADIAN", *THIRTIES)


class PricedConventionKind(ConventionKind):
    unusable = tuple(one for one in Convention if one not in PRICEABLE)

    def check_use(self, value: Any, others: Mapping[str, object]) -> None:
        # A bill has no coupons, and so may have any convention.
        if value not in self.unusable or others.get("method") in ("bill", MISSING):
            return
        cause = (
            "since under it a regular period is not one coupon; those that can are "
            f"{', '.join(PRICEABLE)}"
        )
        if value in ("ACT/360", "ACT/365F") and others.get("rate") in (0, MISSING):
            remedy = (
                f"for a Treasury bill pass {keyword('method', 'bill')}, and for other "
                f"paper without a coupon use {function('dayfrac.pricedisc')} or "
                f"{function('dayfrac.yielddisc')}"
            )
            if others["rate"] == 0:
                cause = "since a bond's yield compounds by coupon periods"
            cause += f"; {remedy}"
        raise InputError(f"convention {value} cannot be priced, {cause}", "#VALUE!")


_PERIOD = ("reference_start", "reference_end", "frequency")
_TERMS = (*_PERIOD, "maturity", "holidays", "end_of_month", "calendar")
_NEEDS: dict[Convention, tuple[str, ...]] = {
    Convention.ACT_365L: _PERIOD,
    Convention.ACT_365L_ISDA: _PERIOD[:2],
    Convention.ACT_365_CANADIAN: _PERIOD,
    Convention.ACT_ACT_ICMA: _PERIOD,
    Convention.THIRTY_E_360_ISDA: ("maturity",),
    Convention.BUS_252: ("holidays",),
}
_USES = _NEEDS | {
    Convention.ACT_ACT_ICMA: (*_PERIOD, "end_of_month"),
    Convention.BUS_252: ("holidays", "calendar"),
}
# A count of actual days does not depend on the reference period.
_COUNT_NEEDS = {one: set(terms) - set(_PERIOD) for one, terms in _NEEDS.items()}

FRACTION_TERMS = OptionalTerms(_TERMS, "convention", needs=_NEEDS, uses=_USES)
COUNT_TERMS = OptionalTerms(_TERMS, "convention", needs=_COUNT_NEEDS, uses=_USES)
SCHEDULE_TERMS = OptionalTerms(("issue", "first_coupon", "last_coupon", "end_of_month"))
BOND_TERMS = OptionalTerms((*SCHEDULE_TERMS.names, "record_date", "bond"))
# A bill has no coupons, so these two arguments may be missing for it.
_OF_COUPONS = ("frequency", "convention")
PRICE_TERMS = OptionalTerms(
    (*_OF_COUPONS, *BOND_TERMS.names),
    "method",
    needs={method: _OF_COUPONS for method in METHOD.choices if method != "bill"},
)
TWO_DATE_CONVENTIONS = [one for one in Convention if one not in _NEEDS]
