"""Numbers written as text, with a decimal point or a decimal comma."""

from __future__ import annotations

import re

from dayfrac._arguments.text import Ambiguous, Style, Unreadable, tidy


def _pattern(point: str, separator: str) -> re.Pattern[str]:
    thousands = rf"[1-9]\d{{0,2}}(?P<gap>[{separator} '])\d{{3}}(?:(?P=gap)\d{{3}})*"
    return re.compile(
        rf"(?P<sign>[-+]?)(?=[{point}]?\d)(?P<whole>(?P<groups>{thousands})|\d*)"
        rf"(?:[{point}](?P<fraction>\d*))?"
        r"(?(groups)|(?:e(?P<exponent>[-+]?\d+))?)(?P<percent> ?%)?",
        re.ASCII,
    )


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


def _value(parts: re.Match[str] | None) -> float | None:
    if parts is None:
        return None
    whole = parts["whole"].replace(parts["gap"] or " ", "")
    # Moving the point rounds once, where a division by 100 would round twice.
    exponent = int(parts["exponent"] or 0) - (2 if parts["percent"] else 0)
    return float(f"{parts['sign']}0{whole}.{parts['fraction'] or 0}e{exponent}")


def _both_ways(text: str) -> tuple[float | None, float | None]:
    return _value(_WITH_POINT.fullmatch(text)), _value(_WITH_COMMA.fullmatch(text))


def parse(text: str, style: Style) -> float:
    text = tidy(text)
    point, comma = _both_ways(text)
    if point is None:
        if comma is None:
            raise Unreadable("is not a number that dayfrac can read")
        return comma
    if comma is None or comma == point:
        return point
    if text.endswith("%"):  # 4,125% is a coupon, and never four thousand per cent
        return point if "." in text else comma
    way = style.way(usual=True if "." in text else None)
    if way is None:
        raise Ambiguous(
            f"it may be {point:g} or {comma:g}{style.why_unsettled()}; write it with "
            "no mark but a decimal point, as by the column's .str.replace(',', '.') or "
            ".str.replace(',', '')"
        )
    return point if way else comma


def shown_by(text: str, _style: Style) -> bool | None:
    """Return True if the text shows a decimal point, False if a decimal comma."""
    # A stray mark at the end is no reason to multiply other rows by a thousand.
    point, comma = _both_ways(tidy(text).rstrip(".,"))
    return None if (point is None) == (comma is None) else comma is None
