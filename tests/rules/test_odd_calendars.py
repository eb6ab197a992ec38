"""Calendars of the `holidays` package that users have made in unusual ways."""

from datetime import date

import pytest

import dayfrac
from dayfrac import InputError

holidays = pytest.importorskip("holidays")


def test_a_method_kept_as_an_attribute_fills_only_the_copy(api):
    class Own(holidays.HolidayBase):
        def __init__(self):
            super().__init__()
            self.add = self._add_holiday

        def _populate(self, year):
            super()._populate(year)
            self.add("Founding Day", date(year, 3, 14))

    calendar = Own()
    assert api.workday("2024-03-13", 1, calendar) == date(2024, 3, 15)
    assert len(calendar) == 0


def test_a_year_may_move_a_working_day_into_its_neighbour(api):
    class Own(holidays.HolidayBase):
        def _populate(self, year):
            super()._populate(year)
            if year == 2024:
                self.weekend_workdays.add(date(2023, 12, 30))

    assert api.workday("2023-12-29", 1, Own()) == date(2023, 12, 30)


def test_a_calendar_whose_every_year_fails(api):
    from dayfrac._calendars.from_holidays import is_weekend

    class Own(holidays.HolidayBase):
        def _populate(self, year):
            raise LookupError("no rules")

    with pytest.raises(InputError, match="LookupError: no rules"):
        api.workday("2024-03-13", 1, Own())
    assert is_weekend(Own(), date(2024, 3, 16).toordinal()) is False


def test_the_weekend_on_each_side_of_its_change():
    from dayfrac._calendars.calendar import _is_weekend

    class Own(holidays.HolidayBase):
        """In 2013 the weekend moves from Thursday-Friday to Friday-Saturday."""

        def _populate(self, year):
            super()._populate(year)
            self.weekend = {3, 4} if year < 2013 else {4, 5}

    days = dayfrac.Calendar(Own())._days
    assert days.before != days.after
    thursdays = date(2012, 3, 15), date(2014, 3, 13)
    assert [_is_weekend(days, day.toordinal()) for day in thursdays] == [True, False]


def test_with_no_year_to_ask_the_weekend_is_the_usual_one():
    from dayfrac._calendars.from_holidays import _outer_weeks

    assert _outer_weeks(holidays.SA(), {})[:2] == ("0000011", "0000011")
