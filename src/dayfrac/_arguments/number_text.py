"""Numbers written as text, with a decimal point or a decimal comma."""

import re

from dayfrac._arguments.advice import advice, conversion, keyword
from dayfrac._arguments.text import (
    COMMA,
    POINT,
    Ambiguous,
    Style,
    Unreadable,
    is_dash,
    normalise,
)

# The clue that a row gives by using each thousands separator. The clues for the decimal
# mark are POINT and COMMA.
GROUPS = {".": 4, ",": 8, "'": 16, " ": 32}
_NAMES = {".": "point", ",": "comma", "'": "apostrophe", " ": "space"}
# Maps the suffix of a price in 32nds to the number of eighths of a 32nd that it adds.
_EIGHTHS = {"": 0, "+": 4, "1/2": 4, "1/4": 2, "3/4": 6, "½": 4, "¼": 2, "¾": 6}
_EIGHTHS |= {str(eighths): eighths for eighths in range(8)}
_EIGHTHS |= {f"{2 * n + 1}/8": 2 * n + 1 for n in range(4)}
_EIGHTHS |= {sign: 2 * n + 1 for n, sign in enumerate("⅛⅜⅝⅞")}
_IN_32NDS = re.compile(
    r"(\d{1,3})[-']([0-2]\d|3[01])(?:([0-7])| (\d/\d)| ?(\D))?", re.ASCII
)
_LIKE_32NDS = re.compile(
    r"\d{1,3}(?:[-':]\d{1,3}(?: \d/\d| ?[+¼-¾⅛-⅞])?|[-:]\d\d\.\d+| [\d.]+/32)"
)


def _pattern(point: str, separator: str) -> re.Pattern[str]:
    thousands = rf"[1-9]\d{{0,2}}(?P<gap>[{separator} '])\d{{3}}(?:(?P=gap)\d{{3}})*"
    return re.compile(
        rf"(?P<sign>[-+]?)(?=[{point}]?\d)(?P<whole>(?P<groups>{thousands})|\d*)"
        rf"(?:[{point}](?P<fraction>\d*))?"
        r"(?(groups)|(?:e(?P<exponent>[-+]?\d+))?)(?P<percent> ?%)?",
        re.ASCII,
    )


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


def _remedy() -> str:
    with_comma = conversion("to_number", "decimal", ",")
    return f"convert it with {with_comma} or {keyword('decimal', '.')}"


def _no_32nds() -> str:
    reading = conversion("to_number", "in_32nds", True)
    return f"prices in 32nds are not read until you convert them with {reading}"


def _value(parts: re.Match[str]) -> float:
    whole = parts["whole"].replace(parts["gap"] or " ", "")
    # Apply a % by changing the exponent, because dividing by 100 would round twice.
    exponent = int(parts["exponent"] or 0) - (2 if parts["percent"] else 0)
    return float(f"{parts['sign']}0{whole}.{parts['fraction'] or 0}e{exponent}")


def _lone_mark(parts: re.Match[str]) -> str | None:
    """Return the only separator in text such as 1,250, which may not mean thousands."""
    is_lone = parts["gap"] and not parts["fraction"] and len(parts["whole"]) < 8
    return parts["gap"] if is_lone else None


def _comma_elsewhere(style: Style) -> str | None:
    """Name another argument that has a decimal comma.

    Return None if there is none, or if this column has a decimal point.
    """
    if style.comma_elsewhere is None or style.row_showing(POINT):
        return None
    return style.comma_elsewhere()


def verdict(mark: str, style: Style, is_quote: bool) -> bool | None:
    """Return whether a lone mark is a thousands separator, or None if that is unknown.

    A quote is a rate, a yield or a price, and few exceed a thousand. So `1.250` as a
    quote is 1250 only beside a row such as `1.234,50`, which uses the point as a
    separator. A row such as `99,5` is not enough.
    """
    if style.decimal:
        return mark != style.decimal
    if mark == "." and not style.row_showing(COMMA):
        return None if _comma_elsewhere(style) else False
    if mark in "' " and not is_quote:
        return True
    own, other = {".": (POINT, COMMA), ",": (COMMA, POINT)}.get(mark, (0, 0))
    if not style.is_part:
        if style.row_showing(own) and not style.row_showing(other):
            return False
        settling = GROUPS[mark] if is_quote else other
        if style.row_showing(settling) and not style.row_showing(own):
            return True
    return None


def _ambiguity_error(mark: str, thousands: float, style: Style) -> Ambiguous:
    if mark in "' ":
        return Ambiguous(
            f"no row shows that its {_NAMES[mark]} groups thousands, and "
            f"{_no_32nds()}; if it is {thousands:g}, {_remedy()}"
        )
    why = style.why_unsettled(POINT, COMMA)
    if mark == "." and not style.row_showing(COMMA):
        why = f", since {_comma_elsewhere(style)} has a decimal comma"
    if not why and (row := style.row_showing(POINT | COMMA)):
        why = (
            f", since {row} has a decimal {_NAMES[',' if mark == '.' else '.']}, yet "
            f"no row groups thousands with a {_NAMES[mark]}"
        )
    return Ambiguous(
        f"it may be {thousands / 1000:g} or {thousands:g}{why}; {_remedy()}"
    )


def _in_32nds(text: str) -> float:
    if len(text) == 5 and text[1] == "'" and text[2:].isdigit():
        raise Ambiguous("its apostrophe may group thousands; write a - in its place")
    parts = _IN_32NDS.fullmatch(text)
    eighths = parts and _EIGHTHS.get(parts[3] or parts[4] or parts[5] or "")
    if parts is None or eighths is None:
        raise Unreadable(
            "is not a price in 32nds, which has two digits from 00 to 31, and then "
            "perhaps a +, a fraction such as 1/4, or eighths from 0 to 7"
        )
    return int(parts[1]) + (8 * int(parts[2]) + eighths) / 256


def parse(text: str, style: Style, is_quote: bool) -> float:
    text = normalise(text)
    is_like_32nds = is_quote and _LIKE_32NDS.fullmatch(text)
    if is_like_32nds and style.in_32nds:
        return _in_32nds(text)
    readings = {".": _WITH_POINT.fullmatch(text), ",": _WITH_COMMA.fullmatch(text)}
    found = [parts for parts in readings.values() if parts]
    if not found and is_like_32nds:
        if _IN_32NDS.fullmatch(text):
            raise Ambiguous(_no_32nds())
        raise Unreadable(f"is not a number that dayfrac can read: {_no_32nds()}")
    if not found and is_dash(text):
        raise Unreadable(
            "is not a number: a dash means zero in accounts and blank elsewhere, so "
            f"replace it with 0 or with {advice('a missing value', sql='NULL')}"
        )
    if not found:
        raise Unreadable("is not a number that dayfrac can read")
    grouped = next(filter(_lone_mark, found), None)
    plain = next((parts for parts in found if not parts["gap"]), None)
    if grouped and plain and plain["percent"]:
        found, grouped = [plain], None  # 4,125% is never four thousand per cent
    if style.decimal:
        if (named := readings[style.decimal]) is None or named not in found:
            raise Unreadable(
                f"is not a number with {keyword('decimal', style.decimal)}"
            )
        return _value(named)
    if not grouped or not (plain or is_quote):
        return _value(found[0])
    groups = verdict(grouped["gap"], style, is_quote)
    if groups:
        return _value(grouped)
    if plain and groups is not None:
        return _value(plain)
    if text.endswith((".", ",")):  # Only that decimal mark can parse the text.
        raise Ambiguous(
            f"its last mark may be a stray one; remove that, or if it is "
            f"{_value(grouped):g}, convert it with "
            f"{conversion('to_number', 'decimal', text[-1])}"
        )
    raise _ambiguity_error(grouped["gap"], _value(grouped), style)


def clues_in(text: str) -> int:
    # Ignore a trailing mark. It may be a typo, and as a clue it could multiply other
    # rows by a thousand.
    text = normalise(text).rstrip(".,")
    point, comma = _WITH_POINT.fullmatch(text), _WITH_COMMA.fullmatch(text)
    parts = point or comma
    if parts is None:
        return 0
    if marks := [mark for one in (point, comma) if one and (mark := _lone_mark(one))]:
        # A percentage is never in the thousands, so its mark is a decimal mark.
        return {".": POINT, ",": COMMA}.get(marks[0], 0) if parts["percent"] else 0
    decimal = 0 if point and comma else POINT if point else COMMA
    return decimal | GROUPS.get(parts["gap"], 0)
