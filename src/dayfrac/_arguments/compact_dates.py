"""Text of six or seven digits, which could be a serial but is more often a date."""

import re
from calendar import isleap, monthrange

_YEAR = "(?P<year>19[0-9]{2}|2[01][0-9]{2})"
_SHORT_YEAR, _MONTH, _DAY = "(?P<year>..)", "(?P<month>..)", "(?P<day>..)"
_LAYOUTS = {
    "YYMMDD": f"{_SHORT_YEAR}{_MONTH}{_DAY}",
    "DDMMYY": f"{_DAY}{_MONTH}{_SHORT_YEAR}",
    "MMDDYY": f"{_MONTH}{_DAY}{_SHORT_YEAR}",
    "YYYYMM": f"{_YEAR}{_MONTH}",
    "MMYYYY": f"{_MONTH}{_YEAR}",
    "MDDYYYY": f"(?P<month>.){_DAY}{_YEAR}",
    "DMMYYYY": f"(?P<day>.){_MONTH}{_YEAR}",
    "YYYYDDD": f"{_YEAR}(?P<day_of_year>...)",
}


def _exists(year: int, month: int = 1, day: int = 1, day_of_year: int = 1) -> bool:
    year += 2000 if year < 100 else 0
    return (
        1 <= month <= 12
        and 1 <= day <= monthrange(year, month)[1]
        and 1 <= day_of_year <= 365 + isleap(year)
    )


def layouts_of(digits: str) -> list[str]:
    """Return the names of the layouts in which the digits are a valid day or month."""
    return [
        layout
        for layout, pattern in _LAYOUTS.items()
        if (parts := re.fullmatch(pattern, digits))
        and _exists(**{name: int(part) for name, part in parts.groupdict().items()})
    ]
