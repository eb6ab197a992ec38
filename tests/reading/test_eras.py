"""Dates in Japan's eras."""

from datetime import date, timedelta

import pytest
from support.columns import KINDS, cells_of

from dayfrac import Calendar, InputError, reasons

TEXT_KINDS = [kind for kind in KINDS if kind.holds == "text"]
FULL_WIDTH = {code: code + 0xFEE0 for code in range(33, 127)} | {32: 0x3000}
# Each row has an era's names, a year of that era, and a date in that year.
DAYS = [
    ("S s 昭和 昭 ㍼", 1, date(1926, 12, 25)),
    ("S s 昭和 昭 ㍼", 49, date(1974, 9, 24)),
    ("S s 昭和 昭 ㍼", 64, date(1989, 1, 7)),
    ("H h 平成 平 ㍻", 1, date(1989, 1, 8)),
    ("H h 平成 平 ㍻", 12, date(2000, 2, 29)),
    ("H h 平成 平 ㍻", 31, date(2019, 4, 30)),
    ("R r 令和 令 ㋿", 1, date(2019, 5, 1)),
    ("R r 令和 令 ㋿", 8, date(2026, 2, 27)),
    ("R r 令和 令 ㋿", 47, date(2065, 3, 20)),
]
FORMS = [
    *(gap.join(["{0}{1}", "{2}", "{3}"]) for gap in "./- ・"),
    *(gap.join(["{0}{1:0>2}", "{2:02}", "{3:02}"]) for gap in "./-"),
    "{0}{1:>2}.{2:2}.{3:2}",
    "{0}.{1}.{2}.{3}",
    "{0}{1}年{2}月{3}日",
    "{0}{1:0>2}年{2:02}月{3:02}日",
    " {0} {1} 年 {2} 月 {3} 日 ",
    "{0}{1}.{2}.{3} 15:30",
    "{0}{1}年{2}月{3}日 15:30:00 JST",
]
UNREADABLE = "R8.2|令和8年2月|R8.2/27|R2026.2.27|R080227|T15.1.1|R8.2.27 - 2030".split(
    "|"
)


def serial(day):
    return (day - date(1899, 12, 30)).days


@pytest.mark.parametrize("form", FORMS)
def test_every_spelling(api, form):
    expected = {}
    for names, year, day in DAYS:
        for name in names.split():
            texts = [form.format(name, year, day.month, day.day)]
            if year == 1:
                texts.append(
                    form.replace(":0>2", "").format(name, "元", *day.timetuple()[1:3])
                )
            for text in texts:
                expected[text] = expected[text.translate(FULL_WIDTH)] = serial(day)
    for errors in "raise", "coerce":
        assert {one: api.to_serial(one, errors=errors) for one in expected} == expected
        assert api.to_serial([*expected], errors=errors).tolist() == [
            *expected.values()
        ]


def test_every_day_around_a_change_of_era(api):
    spans = {
        ("S", 1925): (date(1926, 12, 25), date(1989, 1, 7)),
        ("H", 1988): (date(1989, 1, 8), date(2019, 4, 30)),
        ("R", 2018): (date(2019, 5, 1), date.max),
    }
    for (letter, offset), (first, last) in spans.items():
        years = {first.year - 1, first.year, min(last.year, 2030)}
        days = [date(year, 1, 1) + timedelta(n) for year in years for n in range(400)]
        texts = [f"{letter}{day.year - offset}.{day.month}.{day.day}" for day in days]
        assert cells_of(api.to_serial(texts, errors="coerce")) == [
            serial(day) if first <= day <= last else None for day in days
        ]


@pytest.mark.parametrize("kind", TEXT_KINDS, ids=lambda kind: kind.name)
def test_every_kind_of_column(api, kind):
    good = kind.column(["R8.2.27", "令和元年5月7日", None, "2026-02-27"])
    assert cells_of(api.to_serial(good)) == [46080, 43592, None, 46080]
    mixed = kind.column(["H31.5.1", "h 31.4.30", "R12345678", "S64/1/7"])
    found = api.to_serial(mixed, errors="coerce")
    assert cells_of(found) == [None, 43585, None, 32515]
    with pytest.raises(InputError, match=r"row 0: value 'H31\.5\.1' .* Heisei"):
        api.to_serial(mixed)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("S1.12.24", "the Showa era ran from 1926-12-25 to 1989-01-07"),
        ("昭和64年1月8日", "the Showa era ran from 1926-12-25 to 1989-01-07"),
        ("平成元年1月7日", "the Heisei era ran from 1989-01-08 to 2019-04-30"),
        ("H32.3.20", "to 2019-04-30; if it means 2020-03-20, write that"),
        ("R1.4.30", "the Reiwa era began on 2019-05-01"),
        ("R0.6.1", "the Reiwa era began on 2019-05-01"),
        ("R8.2.29", "February 2026 has no day 29"),
        ("R8.13.1", "there is no month 13"),
        ("R8.2.27 25:00", "a time of day that does not exist"),
        *((text, "not a date that dayfrac can read") for text in UNREADABLE),
    ],
)
def test_what_is_refused(api, text, cause):
    for value in text, [text]:
        with pytest.raises(InputError, match=f"start_date '{text}' .*{cause}"):
            api.yearfrac(value, 46000)
    assert cause in reasons(api.to_serial, [text])[0]


def test_it_neither_settles_nor_follows_the_order_of_other_rows(api):
    with pytest.raises(InputError, match=r"row 1: .* ambiguous"):
        api.to_serial(["H25.3.15", "04/10/2024"])
    for other, day in ("15/03/2024", 45569), ("03/15/2024", 45392):
        found = api.to_serial(["H25.3.4", "04/10/2024", "R8.2.27", other])
        assert found.tolist() == [41337, day, 46080, 45366]
    for dayfirst in True, False:
        assert api.to_serial("H25.03.04", dayfirst=dayfirst, first_year=1900) == 41337


def test_holidays(api):
    assert api.workday("R8.2.20", 1, "R8.2.23") == date(2026, 2, 24)
    assert Calendar(["令和8年2月23日"]) == Calendar(["2026-02-23"])
