"""Applies every day count to two dates, to find which one produced a figure."""

import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

import dayfrac
from dayfrac import market, ooxml
from dayfrac._arguments.choices import READINGS
from dayfrac._arguments.conventions import TWO_DATE_CONVENTIONS
from dayfrac._arguments.errors import InputError, quote

_FIGURE = re.compile(r"[-+]?(\d{1,30}[.,]?|\d{0,30}[.,]\d{1,60})([eE][-+]?\d\d?)?")


class Answer(NamedTuple):
    family: str
    name: str
    value: float


def every_answer(start: date | int, end: date | int) -> list[Answer]:
    answers = [
        Answer("Excel", f"basis {basis}", dayfrac.yearfrac(start, end, basis))
        for basis in range(5)
    ]
    try:
        market.day_count(start, end, market.Convention.ACT_360)
    # A date is a serial below 61, which exists only in Excel's calendar.
    except InputError:
        return answers
    for basis in range(5):
        for reading in READINGS if basis == 1 else (None,):
            value = ooxml.yearfrac(start, end, basis, reading=reading)
            answers.append(
                Answer("OOXML", f"basis {basis} {reading or ''}".strip(), value)
            )
    return answers + [
        Answer("market", convention, market.year_fraction(start, end, convention))
        for convention in TWO_DATE_CONVENTIONS
    ]


def matching(answers: Sequence[Answer], figure: str) -> tuple[list[Answer], Answer]:
    """Return the answers that round to the figure, and the nearest of all."""
    if not _FIGURE.fullmatch(figure.strip()):
        raise InputError(f"--match {quote(figure)} is not a number", "#VALUE!")
    decimal = Decimal(figure.strip().replace(",", "."))
    target = Fraction(decimal)
    half_a_digit = Fraction(10) ** int(decimal.as_tuple().exponent) / 2

    def distance(answer: Answer) -> Fraction:
        # A figure that parses to the same double is exact, however many digits it has.
        if answer.value == float(decimal):
            return Fraction(0)
        # Compare with the value's shortest decimal form, so that a tie such as 0.125
        # matches whether it was rounded up or down.
        return abs(Fraction(repr(answer.value)) - target)

    found = [answer for answer in answers if distance(answer) <= half_a_digit]
    return found, min(answers, key=distance)
