"""Dates written as text."""

import re
from datetime import date, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.processes import output_of
from support.spellings import REFUSED, THE_15TH_OF_MARCH

from dayfrac import InputError
from dayfrac._arguments.month_names import MONTHS_BY_LANGUAGE

YEAR = [date(2024, 1, 1) + timedelta(days) for days in range(366)]
SERIALS = list(range(45292, 45292 + 366))
FULL_WIDTH = {code: code + 0xFEE0 for code in range(33, 127)}
MONTHS = {
    "de": "Januar Februar März April Mai Juni Juli August September Oktober November "
    "Dezember",
    "de short": "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez",
    "de Excel": "Jan. Feb. Mrz. Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.",
    "fr": "janvier février mars avril mai juin juillet août septembre octobre novembre "
    "décembre",
    "fr short": "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
    "es": "enero febrero marzo abril mayo junio julio agosto septiembre octubre "
    "noviembre diciembre",
    "es short": "ene feb mar abr may jun jul ago sept oct nov dic",
    "it": "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre "
    "novembre dicembre",
    "it short": "gen feb mar apr mag giu lug ago set ott nov dic",
    "pt": "janeiro fevereiro março abril maio junho julho agosto setembro outubro "
    "novembro dezembro",
    "pt short": "jan fev mar abr mai jun jul ago set out nov dez",
    "nl": "januari februari maart april mei juni juli augustus september oktober "
    "november december",
    "nl short": "jan feb mrt apr mei jun jul aug sep okt nov dec",
}
FORMS = (
    "%Y-%m-%d|%Y/%m/%d|%Y.%m.%d|%Y%m%d|%Y%m%dT233000Z|%Y-%m-%dT23:30:00-04:00|"
    "%Y-%m-%d 12:00:00 UTC|%d %b %Y|%d-%b-%Y|%d%b%Y|%d%B%Y|%Y%b%d|%Y%B%d|%Y-%b-%d|"
    "%d%b%YT10|%Y-%b-%dthT10:00|"
    "%d%b%Y 10:00|%B %d, %Y|%b. %d %Y|%b%d,%Y|%A, %B %d, %Y|%dth of %B, %Y|"
    "%a, %d %b %Y 10:00:00 GMT|%B %d, %Y at 1 pm|%d%b%Y:10:00:00|%d%b%Y:10:00:00.000|"
    "%Y%m%d-10:00:00|%Y%m%d-23:59:60.123|%Y-%m-%dZ|%Y-%m-%d+01:00|%Y-%m-%d-05:00|"
    "%a %b %d 10:00:00 CEST %Y|%G-W%V-%u|%GW%V%u|%G-W%V-%uT10:00|%Y年%m月%d日|"
    "%Y年%m月%d日 10:00|%d/%m/%Y|%m/%d/%Y|%d.%m.%Y|%d. %m. %Y|%m-%d-%Y 11:30 PM"
).split("|")


def spelled(form):
    # Only ASCII is passed to strftime, since other text would depend on the locale.
    return [
        "".join(f"{day:{part}}" if part.isascii() else part for part in split(form))
        for day in YEAR
    ]


def split(form):
    return filter(None, re.split("([年月日])", form))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.slow_in_python
@pytest.mark.slow_but(7)
def test_every_day_of_a_year(api, form):
    texts = spelled(form)
    for column in texts, [text.upper().translate(FULL_WIDTH) for text in texts]:
        assert api.to_serial(column).tolist() == SERIALS


def test_ctime_on_every_day(api):
    texts = [datetime(*day.timetuple()[:3], 10).ctime() for day in YEAR]
    assert [api.to_serial(text) for text in texts] == SERIALS


@pytest.mark.parametrize("language", MONTHS)
@pytest.mark.parametrize(
    "form", ["{} {} 2024", "{}. {} 2024", "{} de {} de 2024", "{}-{}-2024", "{}{}2024"]
)
@pytest.mark.slow_in_python
def test_month_names_on_every_day(api, language, form):
    names = MONTHS[language].split()
    texts = [form.format(day.day, names[day.month - 1]) for day in YEAR]
    for column in texts, [text.upper() for text in texts]:
        assert api.to_serial(column).tolist() == SERIALS


def test_no_name_means_two_months():
    meanings = {}
    for language in MONTHS_BY_LANGUAGE:
        for number, name in zip(range(1, 13), language.split(), strict=True):
            for spelling in name.split("/"):
                meanings.setdefault(spelling, set()).add(number)
    assert [name for name, numbers in meanings.items() if len(numbers) > 1] == []


@pytest.mark.parametrize(
    "form", ["%d-%b-%y", "%d%b%y:10:00:00", "%d/%m/%y", "%m/%d/%y"]
)
def test_two_digit_years_on_every_day(api, form):
    assert api.to_serial(spelled(form), first_year=1990).tolist() == SERIALS


@pytest.mark.parametrize("first_year", [1900, 1930, 1990, 2000, 9900])
def test_a_two_digit_year_falls_in_the_hundred_given(api, first_year):
    years = range(first_year, first_year + 100)
    serials = api.to_serial(
        [f"15-Mar-{y % 100:02}" for y in years], first_year=first_year
    )
    assert api.from_serial(serials).tolist() == [date(year, 3, 15) for year in years]


def test_six_digits_are_no_serial_beside_first_year(api):
    with pytest.raises(InputError, match="may be YYMMDD, DDMMYY or a serial"):
        api.to_serial("150331", first_year=1990)


def test_a_reported_bond_with_two_digit_years(api):
    dates = (api.to_serial(text, first_year=1990) for text in ("30-12-20", "17-Jan-21"))
    price = api.price(*dates, 0.0725, 0.0795, 100, 2, 1)
    assert price == pytest.approx(99.9532255971963, rel=1e-14)


@pytest.mark.parametrize(
    ("year", "error"),
    [(90, InputError), (9901, InputError), ("1990", TypeError), (True, TypeError)],
)
def test_a_bad_first_year(api, year, error):
    with pytest.raises(error, match=r"^first_year"):
        api.to_serial("15-Mar-71", first_year=year, errors="coerce")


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
