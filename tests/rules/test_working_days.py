"""WORKDAY and NETWORKDAYS."""

from datetime import date

import numpy as np
import pytest
from support.columns import KINDS, cells_of

from dayfrac import InputError

MASKS = [f"{days:07b}" for days in range(127)]
SATURDAY = date(2024, 3, 16)


def numpys(weekend, holidays):
    return np.busdaycalendar([day == "0" for day in weekend], holidays)


def expected_of(starts, ends, steps, calendar):
    first, last = np.minimum(starts, ends), np.maximum(starts, ends)
    counts = np.busday_count(first, last + np.timedelta64(1, "D"), busdaycal=calendar)
    # NumPy first rolls a day off to a business day, so roll opposite to the step.
    forward = np.busday_offset(starts, steps, "backward", busdaycal=calendar)
    backward = np.busday_offset(starts, steps, "forward", busdaycal=calendar)
    moved = np.where(steps == 0, starts, np.where(steps > 0, forward, backward))
    return np.where(starts <= ends, counts, -counts).tolist(), moved.tolist()


@pytest.mark.parametrize("count", [0, 1, 2, 300])
@pytest.mark.slow_in_python
def test_every_weekend_against_numpy(api, count):
    rng = np.random.default_rng(count)
    holidays = rng.integers(-200, 200, count).astype("M8[D]")  # unordered, repeated
    starts, ends = rng.integers(-220, 220, (2, len(MASKS), 20)).astype("M8[D]")
    steps = rng.integers(-90, 90, starts.shape)
    counts, moved = zip(
        *map(expected_of, starts, ends, steps, (numpys(m, holidays) for m in MASKS)),
        strict=True,
    )
    weekend = np.array(MASKS)[:, None]
    assert api.networkdays(starts, ends, holidays, weekend=weekend).tolist() == [
        *counts
    ]
    assert api.workday(starts, steps, holidays, weekend=weekend).tolist() == [*moved]


def test_a_scalar_call_gives_what_a_column_does(core):
    rng = np.random.default_rng(0)
    holidays = np.busdaycalendar("1111111", rng.integers(-99, 99, 60).astype("M8[D]"))
    for calendar in None, holidays, holidays.holidays:
        starts, others = rng.integers(-120, 120, (2, 500))
        weekends = rng.choice([*MASKS, "1111111", *["0000000"] * 100], 500)
        for function, seconds in (
            (core.workday, others),
            (core.networkdays, others + 25569),
        ):
            rows = zip(starts + 25569, seconds, weekends, strict=True)
            options = {"holidays": calendar, "errors": "coerce"}
            column = function(starts + 25569, seconds, weekend=weekends, **options)
            scalars = [function(a, b, weekend=w, **options) for a, b, w in rows]
            np.testing.assert_array_equal(column, np.array(scalars, column.dtype))


def test_each_code(api):
    week = np.datetime64("2024-03-11") + np.arange(7)  # from a Monday
    for code in *range(1, 8), *range(11, 18):
        off = {(code + 4) % 7, (code + 5) % 7} if code < 8 else {(code + 2) % 7}
        for given in code, code + 0.9, np.full(7, code):
            worked = api.networkdays(week, week, weekend=given)
            assert set(np.flatnonzero(worked == 0)) == off


@pytest.mark.parametrize(
    ("weekend", "code"),
    [
        *((number, "#NUM!") for number in (0, 8, 10, 18, -1, 2**32 + 1, np.inf)),
        *((text, "#VALUE!") for text in ("1", "000011", "00000110", "000001x")),
    ],
)
def test_a_bad_weekend(api, weekend, code):
    for given in weekend, [weekend]:
        with pytest.raises(InputError, match=r"weekend .* must be a number") as caught:
            api.workday(SATURDAY, 1, weekend=given)
        assert caught.value.code == code


def test_a_week_with_no_working_day(api):
    assert api.networkdays(100, 200, weekend="1111111") == 0
    assert api.workday(SATURDAY, 0, weekend="1111111") == SATURDAY
    with pytest.raises(InputError, match="no working day") as caught:
        api.workday(SATURDAY, 1, weekend="1111111")
    assert caught.value.code == "#VALUE!"


@pytest.mark.parametrize("name", ["workday", "networkdays"])
def test_the_third_argument_is_never_the_weekend(api, name):
    function = getattr(api, name)
    # The fast path accepts columns only after NumPy has been loaded.
    function([45000], 100)
    with pytest.raises(TypeError, match="holidays must be a list"):
        function(45000, 100, 11)
    with pytest.raises(InputError, match=r"holidays\[0\] 11 is a serial below 61"):
        function(45000, 100, [11, 1])


def test_days_are_rounded_down(api):
    moved = api.workday(SATURDAY, [0.9, 1.9, -0.5])
    assert [day.day for day in moved.tolist()] == [16, 18, 15]


def test_a_numpy_calendar_brings_its_own_week(api):
    calendar = numpys("0000110", ["2024-03-17"])
    for weekend in None, 7, "0000110":
        assert api.workday("2024-03-14", 1, calendar, weekend=weekend).day == 18
    for function in api.workday, api.networkdays:
        for weekend in 1, [7, 1]:
            with pytest.raises(InputError, match="weekend '0000011' disagrees"):
                function(45000, 100, calendar, weekend=weekend)


def test_a_calendar_that_fills_itself(api):
    calendar = pytest.importorskip("holidays", "0.61").financial_holidays("BVMF")
    # Releases differ on whether the exchange opens on 24 and 31 December.
    assert api.networkdays("2024-01-01", "2024-12-23", calendar) == 248
    assert api.workday("2023-12-31", 248, calendar) == date(2024, 12, 23)
    assert len(calendar) == 0


def test_the_ends_of_the_calendar(api):
    holidays = [date.min, date(9999, 12, 30)]
    days = api.networkdays(date.min, date.max, holidays)
    assert days == np.busday_count(date.min, date.max) + 1 - 2
    assert api.workday(date.min, days, holidays) == date.max
    assert api.workday(date.max, 1 - days, holidays) == date(1, 1, 2)
    for start, steps in (date.min, days + 1), (date.max, -days):
        with pytest.raises(InputError, match="outside years 1 to 9999"):
            api.workday(start, steps, holidays)


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_every_kind_of_column(api, kind):
    column, holidays = kind.of_dates([SATURDAY, None]), iter(["2024-03-18"])
    assert cells_of(api.workday(column, 2, holidays)) == [date(2024, 3, 20), None]
    assert cells_of(api.networkdays(column, "2024-03-20", weekend=11)) == [4, None]
    if kind.holds != "dates":
        weekends = kind.column([17 if kind.holds == "numbers" else "0000010", None])
        assert cells_of(api.networkdays(100, 113, weekend=weekends)) == [12, None]
