"""Dates written as text."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.processes import output_of
from support.spellings import REFUSED, THE_15TH_OF_MARCH

from dayfrac import InputError


@pytest.mark.parametrize("text", THE_15TH_OF_MARCH)
def test_spellings(api, text):
    assert api.to_serial(text) == 45366


@pytest.mark.parametrize(("text", "cause"), [*REFUSED, ("", "empty")])
def test_refused(api, text, cause):
    with pytest.raises(InputError, match=f"^end_date '.*{cause}") as caught:
        api.yearfrac(45000, text)
    assert caught.value.code == "#VALUE!"


def test_dayfirst_settles_the_order(api):
    texts = ["03/04/2024", "2024-03-04"]
    assert api.to_serial(texts, dayfirst=True).tolist() == [45385, 45355]
    assert api.to_serial(texts, dayfirst=False).tolist() == [45355, 45355]
    assert api.to_serial("04.04.2024") == 45386


def test_dayfirst_is_never_overruled(api):
    with pytest.raises(InputError, match="with dayfirst=True, there is no month 15"):
        api.to_serial("3/15/2024", dayfirst=True)
    with pytest.raises(InputError, match="century"):
        api.to_serial("15/03/24", dayfirst=True)
    with pytest.raises(TypeError, match="dayfirst must be True, False or None"):
        api.to_serial("03/04/2024", dayfirst="yes")


@given(day=st.dates())
def test_any_day_reads_back(api, day):
    month = day.ctime()[4:7]
    spellings = [
        str(day),
        str(day).replace("-", ""),
        f"{day.day} {month} {day.year:04}",
    ]
    assert api.yearfrac(spellings, day, 3).tolist() == [0, 0, 0]


@pytest.mark.parametrize(
    ("locale", "zone"), [("C", "Pacific/Kiritimati"), ("tr_TR.UTF-8", "America/Adak")]
)
def test_the_same_under_any_locale_and_zone(locale, zone):
    code = f"""
        import contextlib, locale, dayfrac
        with contextlib.suppress(locale.Error):  # not every machine has the locale
            locale.setlocale(locale.LC_ALL, "")
        print(set(map(dayfrac.to_serial, {THE_15TH_OF_MARCH!a})))
    """
    assert output_of(code, LC_ALL=locale, TZ=zone) == "{45366}"
