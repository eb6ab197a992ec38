"""Common checks on a rule's arguments, with their error messages."""

from datetime import date

from dayfrac._arguments.advice import keyword
from dayfrac._arguments.errors import refusal


def before(name: str, value: date, limit_name: str, limit: date) -> None:
    if value >= limit:
        raise refusal(name, value, f"must be before {limit_name} {limit}")


def not_after(name: str, value: date, limit_name: str, limit: date) -> None:
    if value > limit:
        raise refusal(name, value, f"must not be after {limit_name} {limit}")


def positive(name: str, value: float) -> None:
    if value <= 0:
        raise refusal(name, value, "must be positive")


def not_negative(name: str, value: float) -> None:
    if value < 0:
        raise refusal(name, value, "must not be negative")


def allowed_yield(yld: float, negative_yields: bool) -> None:
    if yld < 0 and not negative_yields:
        remedy = keyword("negative_yields", True)
        raise refusal("yld", yld, f"must not be negative; pass {remedy} to allow it")


def time_to_maturity(term: float, settlement: date, maturity: date, basis: int) -> None:
    """Refuse to divide by a term of 0, such as a 30th to a 31st in 30-day months."""
    if term == 0:
        raise refusal(
            "settlement",
            settlement,
            f"must be at least a day before maturity {maturity} as basis {basis} "
            "counts days: the result divides by that count, which is 0",
        )
