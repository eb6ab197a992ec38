"""Digits that spell a date are never read as a serial, and a dash is a missing date."""

from datetime import date, timedelta

import numpy as np
import pytest
from support.columns import KINDS, cells_of

from dayfrac import Calendar, InputError, InputWarning, reasons

DASHES = ["-", "--", " - ", "\N{EN DASH}", "\N{EM DASH}", "\N{MINUS SIGN}"]
DASHES += ["\N{FULLWIDTH HYPHEN-MINUS}"]
LAYOUTS = {
    "YYMMDD": "{0:%y%m%d}",
    "DDMMYY": "{0:%d%m%y}",
    "MMDDYY": "{0:%m%d%y}",
    "YYYYMM": "{0:%Y%m}",
    "MMYYYY": "{0:%m%Y}",
    "MDDYYYY": "{0.month}{0:%d%Y}",
    "DMMYYYY": "{0.day}{0:%m%Y}",
    "YYYYDDD": "{0:%Y%j}",
}
LEAP_YEAR = [date(2024, 1, 1) + timedelta(days) for days in range(366)]
TEXT_KINDS = [kind for kind in KINDS if kind.holds == "text"]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_day_of_a_year_and_the_first_and_last_years(api, layout):
    days = LEAP_YEAR + [date(1900, 1, 1), date(2199, 9, 9)] * ("YYYY" in layout)
    texts = [LAYOUTS[layout].format(day) for day in days]
    for why in reasons(api.to_serial, [one for one in texts if len(one) < 8]):
        assert layout in why
        assert "write a date as YYYY-MM-DD, or if it is a serial, pass it as a" in why


@pytest.mark.parametrize(
    "text", ["45366", "401768", "2958465", "189913", "220013", "1151899", "2023366"]
)
def test_other_digits_stay_serials(api, text):
    assert api.to_serial(text) == api.to_serial([text])[0] == int(text)


@pytest.mark.parametrize("number", [31524, 122524, 202403, 1152031, 2024075.0])
def test_numbers_stay_serials(api, number):
    assert api.to_serial(number) == number


@pytest.mark.parametrize("kind", TEXT_KINDS, ids=lambda kind: kind.name)
@pytest.mark.parametrize("text", ["031524", "240115", "1152031", " 203103.0"])
@pytest.mark.slow_but(29)
def test_in_every_kind_of_column(api, kind, text):
    column = kind.column(["45366", text])
    with pytest.raises(InputError, match="is ambiguous: it may be"):
        cells_of(api.to_serial(column))
    with pytest.warns(InputWarning, match="1 row is missing because of ambiguous"):
        assert cells_of(api.to_serial(column, errors="coerce")) == [45366, None]


def test_as_a_holiday(api):
    with pytest.raises(InputError, match=r"holidays\[0\] '122524' .* MMDDYY"):
        api.workday("2024-12-24", 1, ["122524"])


@pytest.mark.parametrize("dash", DASHES)
def test_a_dash_is_a_missing_date(api, dash):
    assert np.isnan(api.yearfrac(dash, 45366))
    assert reasons(api.yearfrac, dash, 45366) == "start_date is missing"
    for kind in TEXT_KINDS:
        if dash.isascii() or "bytes" not in kind.name:
            found = api.to_serial(kind.column([dash, "04/10/2024", "15/03/2024"]))
            assert cells_of(found) == [None, 45569, 45366]
    bond = "2024-03-15", "2031-06-15", 0.05, 2, "30E/360"
    assert api.market.accrued(*bond, issue=dash) == api.market.accrued(*bond)
    assert Calendar([dash, "2024-12-25"]) == Calendar("2024-12-25")
    with pytest.warns(InputWarning, match="holidays is missing"):
        api.workday("2024-12-24", 1, dash)


@pytest.mark.parametrize("text", ["---", "- -", "-/-"])
def test_other_dashes_are_refused(api, text):
    for value in text, [text]:
        with pytest.raises(InputError, match="is not a date"):
            api.to_serial(value)


@pytest.mark.parametrize("dash", DASHES)
def test_a_dash_is_no_number(api, dash):
    """In accounts a dash means 0, so it must not be read as a missing value."""
    cause = "is not a number: a dash means zero in accounts and blank elsewhere, so "
    cause += "replace it with 0 or with a missing value"
    for column in dash, *(kind.column(["1", dash]) for kind in TEXT_KINDS):
        with pytest.raises(InputError, match=f"value .* {cause}"):
            api.to_number(column)
    assert cells_of(api.to_number(["1", dash], errors="coerce")) == [1, None]
    bond = {"rate": 0.05, "pr": 99, "redemption": 100, "frequency": 2, "basis": 0}
    for name in bond:
        with pytest.raises(InputError, match=f"{name} .* {cause}"):
            api.yield_(45000, 46000, **bond | {name: dash})
    with pytest.raises(InputError, match=f"method .* {cause}"):
        api.days360(45000, 46000, dash)
