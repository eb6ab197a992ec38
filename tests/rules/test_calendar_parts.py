"""What a calendar keeps when it is converted, joined, or read a part at a time."""

from datetime import date, timedelta

import numpy as np
import pytest

from dayfrac import Calendar, InputError


@pytest.mark.parametrize("weekday", range(7))
def test_quantlibs_weekend_keeps_its_day_of_the_week(api, weekday):
    ql = pytest.importorskip("QuantLib")
    day = date(2024, 3, 11) + timedelta(weekday)
    theirs = ql.BespokeCalendar("one day off")
    theirs.addWeekend(ql.Date.from_date(day).weekday())
    mask = "0" * weekday + "1" + "0" * (6 - weekday)
    assert api.networkdays(day, day, theirs, weekend=mask) == 0
    with pytest.raises(InputError, match=f"whose days off are '{mask}'"):
        api.networkdays(day, day, theirs, weekend=1)


def christmases(first, last):
    library = pytest.importorskip("pandas.tseries.holiday")

    class Christmases(library.AbstractHolidayCalendar):
        start_date, end_date = date(first, 1, 1), date(last, 12, 31)
        rules = (library.Holiday("Christmas", month=12, day=25),)

    return Christmases()


def test_a_joint_calendar_knows_only_the_days_that_both_know(api):
    early, late = Calendar(christmases(2000, 2020)), Calendar(christmases(2010, 2030))
    for joint in early | late, late | early:
        assert api.workday("2015-12-24", 1, joint) == date(2015, 12, 28)
        for day, years in (
            ("2005-06-01", "2010-01-01 to"),
            ("2025-06-02", "to 2020-12-31"),
        ):
            with pytest.raises(InputError, match=years):
                api.workday(day, 1, joint)


@pytest.mark.parametrize("step", [1, -1])
def test_holidays_read_in_parts_all_serve_under_another_weekend(api, step):
    """Days far from the start date are read only when the count reaches them."""
    dates = [date(year, 12, 25) for year in range(2000, 2051)]
    starts = np.array(["2025-06-02", "2005-06-01", "2045-06-01"][::step], "M8[D]")
    for start in starts[0], starts:
        found = api.workday(start, 900 * step, christmases(2000, 2050), weekend=7)
        expected = api.workday(start, 900 * step, dates, weekend=7)
        np.testing.assert_array_equal(found, expected)


@pytest.mark.parametrize(
    ("rule", "holiday", "worked"),
    [
        ("Modified Following", date(2024, 3, 29), date(2024, 3, 31)),
        ("Modified Preceding", date(2024, 6, 3), date(2024, 6, 1)),
    ],
)
def test_a_modified_rule_sees_a_weekend_worked_at_the_months_edge(
    api, rule, holiday, worked
):
    """Until that business day is read it looks like a day off.

    The rule would then roll in the opposite direction.
    """
    calendar = pytest.importorskip("holidays", "0.80").HolidayBase()
    calendar[holiday] = "Bridge"
    calendar.weekend_workdays = {worked}
    assert api.market.adjust(holiday, rule, calendar) == worked
    assert api.market.adjust([holiday], rule, calendar).tolist() == [worked]
