"""Securities that make a single payment, at maturity."""

from datetime import date

from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.day_counts import count_days, year_length, yearfrac
from dayfrac._reference.discounting import discount_simply


def _term(settlement: date, maturity: date, basis: int) -> float:
    require.before("settlement", settlement, "maturity", maturity)
    return yearfrac(settlement, maturity, basis)


def _nonzero_term(settlement: date, maturity: date, basis: int) -> float:
    term = _term(settlement, maturity, basis)
    require.time_to_maturity(term, settlement, maturity, basis)
    return term


def disc(
    settlement: date, maturity: date, pr: float, redemption: float, basis: int
) -> float:
    require.positive("pr", pr)
    require.positive("redemption", redemption)
    return (1 - pr / redemption) / _nonzero_term(settlement, maturity, basis)


def yielddisc(
    settlement: date, maturity: date, pr: float, redemption: float, basis: int
) -> float:
    require.positive("pr", pr)
    require.positive("redemption", redemption)
    return (redemption - pr) / (pr * _nonzero_term(settlement, maturity, basis))


def intrate(
    settlement: date, maturity: date, investment: float, redemption: float, basis: int
) -> float:
    require.positive("investment", investment)
    require.positive("redemption", redemption)
    term = _nonzero_term(settlement, maturity, basis)
    return (redemption - investment) / (investment * term)


def pricedisc(
    settlement: date, maturity: date, discount: float, redemption: float, basis: int
) -> float:
    require.positive("discount", discount)
    require.positive("redemption", redemption)
    return redemption * (1 - discount * _term(settlement, maturity, basis))


def received(
    settlement: date, maturity: date, investment: float, discount: float, basis: int
) -> float:
    require.positive("investment", investment)
    require.positive("discount", discount)
    term = _term(settlement, maturity, basis)
    divisor = 1 - discount * term
    if divisor <= 0:
        raise refusal(
            "discount", discount, f"times the {term} years to maturity must be below 1"
        )
    return investment / divisor


def accrintm(
    issue: date, settlement: date, rate: float, par: float, basis: int
) -> float:
    require.not_after("issue", issue, "settlement", settlement)
    require.positive("rate", rate)
    require.positive("par", par)
    return par * rate * yearfrac(issue, settlement, basis)


def _years_from_issue(
    settlement: date, maturity: date, issue: date, basis: int
) -> tuple[float, float]:
    """Return the years from issue to settlement, and from issue to maturity.

    Excel uses the year length of the first span for both. It finds the time left to
    maturity by subtracting one from the other, rather than by counting days.
    """
    require.before("issue", issue, "settlement", settlement)
    require.before("settlement", settlement, "maturity", maturity)
    year = year_length(issue, settlement, basis)
    elapsed = count_days(issue, settlement, basis) / year
    return elapsed, count_days(issue, maturity, basis) / year


def pricemat(
    settlement: date,
    maturity: date,
    issue: date,
    rate: float,
    yld: float,
    basis: int,
    negative_yields: bool,
) -> float:
    require.not_negative("rate", rate)
    require.allowed_yield(yld, negative_yields)
    elapsed, life = _years_from_issue(settlement, maturity, issue, basis)
    repaid = 100 * (1 + rate * life)
    return discount_simply(repaid, yld, life - elapsed) - 100 * rate * elapsed


def yieldmat(
    settlement: date, maturity: date, issue: date, rate: float, pr: float, basis: int
) -> float:
    require.not_negative("rate", rate)
    require.positive("pr", pr)
    elapsed, life = _years_from_issue(settlement, maturity, issue, basis)
    require.time_to_maturity(life - elapsed, settlement, maturity, basis)
    return ((1 + rate * life) / (pr / 100 + rate * elapsed) - 1) / (life - elapsed)
