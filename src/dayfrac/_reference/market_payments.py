"""The dates, times and amounts of a bond's remaining payments."""

from bisect import bisect_left
from datetime import date
from itertools import accumulate
from typing import NamedTuple

from dayfrac._arguments.annotations import PricedConvention
from dayfrac._arguments.conventions import THIRTIES
from dayfrac._reference import listed_dates, require
from dayfrac._reference.calendar import as_day
from dayfrac._reference.day_counts import actual_days
from dayfrac._reference.market import day_count
from dayfrac._reference.market_bonds import (
    Life,
    Period,
    accrued,
    is_ex_coupon,
    period_of,
    years_within,
)
from dayfrac._reference.market_days import Extras
from dayfrac._schedules.table import BondSchedule, ScheduleEntry


class Payment(NamedTuple):
    day: date
    time: float  # in periods
    amount: float


class Terms(NamedTuple):
    settlement: date
    maturity: date
    rate: float
    frequency: int
    convention: str
    redemption: float
    issue: date | None
    first_coupon: date | None
    last_coupon: date | None
    end_of_month: bool | None
    record_date: date | None


class Bond:
    """A bond's remaining coupon periods, payments and calls.

    Amounts are per 100 of the face value that is outstanding at settlement.
    """

    def __init__(self, terms: Terms, schedule: BondSchedule | None) -> None:
        settlement, convention = terms.settlement, terms.convention
        PricedConvention.check_use(convention, {"rate": terms.rate})
        self.life = Life(*(getattr(terms, name) for name in Life._fields))
        self.accrued = accrued(self.life, terms.rate, convention, terms.record_date)
        require.not_negative("rate", terms.rate)
        require.positive("redemption", terms.redemption)
        self.terms, period = terms, period_of(self.life)
        self.dates, self.periods = period.regular_dates, [period]
        self.index, self.share = self._position(settlement, period)
        self.is_ex = is_ex_coupon(period, settlement, terms.record_date)
        maturity = as_day(terms.maturity)
        while period.end < maturity:
            following = self.dates.index_of(period.end) + 1
            end = self.dates.date_at(following) if following <= 0 else maturity
            self.periods.append(period := Period(period.end, end, self.dates))

        self.rates = [terms.rate] * len(self.periods)
        self.repaid = [0.0] * (len(self.periods) - 1) + [1.0]
        self.calls: list[ScheduleEntry] = []
        if schedule:
            self._follow(schedule)
        self.outstanding = list(accumulate(reversed(self.repaid)))[::-1]
        self.payments = list(map(self._payment, range(len(self.periods))))

    def _follow(self, schedule: BondSchedule) -> None:
        terms, first = self.terms, self.periods[0]
        boundaries = [first.start.to_date(), *(p.end.to_date() for p in self.periods)]
        in_force = listed_dates.rates_by_period(schedule, schedule.rates, boundaries)
        for index, listed in enumerate(in_force):
            if listed and listed.value < 0:
                cause = f"lists the rate {listed.value} on {listed.day}, but a bond's "
                raise listed_dates.refusal_of(
                    schedule, f"{cause}rate must not be negative"
                )
            self.rates[index] = listed.value if listed else terms.rate
        self.repaid = listed_dates.shares_repaid(schedule, boundaries)
        self.calls = [
            call
            for call in listed_dates.possible_calls(schedule, *self.life[:2])
            if self.time_to(call.day, self.periods[self._index_of(call.day)]) > 1e-9
        ]
        self.accrued = accrued(
            self.life, self.rates[0], terms.convention, terms.record_date
        )

    def _index_of(self, day: date) -> int:
        """Return the index of the period that contains the day, or ends on it."""
        return bisect_left(self.periods, as_day(day), key=lambda period: period.end)

    def payments_to(self, call: ScheduleEntry | None) -> list[Payment]:
        """Return the payments up to a call, or up to maturity if `call` is None."""
        if call is None:
            return self.payments
        terms, index = self.terms, self._index_of(call.day)
        last, outstanding = self.payments[index], self.outstanding[index]
        if call.day == last.day:
            amount = last.amount + (outstanding - self.repaid[index]) * call.value
        else:
            record_date = terms.record_date if self.is_ex and index == 0 else None
            then = self.life._replace(settlement=call.day)
            interest = accrued(then, self.rates[index], terms.convention, record_date)
            amount = outstanding * (call.value + interest)
        time = self.time_to(call.day, self.periods[index])
        return [*self.payments[:index], Payment(call.day, time, amount)]

    def _is_regular(self, period: Period) -> bool:
        index = self.dates.index_of(period.start)
        return period[:2] == (self.dates.date_at(index), self.dates.date_at(index + 1))

    def _position(self, day: date, period: Period) -> tuple[int, float]:
        """Locate a day as a regular date's index, and an offset from it in periods."""
        terms, dates = self.terms, self.dates
        if terms.convention not in THIRTIES:
            index = dates.index_of(as_day(day))
            start, end = dates.date_at(index), dates.date_at(index + 1)
            return index, actual_days(start, day) / actual_days(start, end)

        def periods_to(later: date) -> float:
            extras, start = Extras(maturity=terms.maturity), period.start.to_date()
            days = day_count(extras, start, later, terms.convention)
            return days / (360 / terms.frequency)

        index = dates.index_of(period.start)
        if self._is_regular(period):
            return (
                (index + 1, 0)
                if as_day(day) == period.end
                else (index, periods_to(day))
            )
        # Measure an odd period in one piece, because 30/360 day counts are not additive
        # near the end of a month.
        if index == 0:  # This is the last period, which starts at the anchor.
            return 0, periods_to(day)
        whole = periods_to(period.end.to_date())
        return dates.index_of(period.end), periods_to(day) - whole

    def time_to(self, day: date, period: Period) -> float:
        index, share = self._position(day, period)
        return index - self.index + share - self.share

    def _payment(self, index: int) -> Payment:
        terms, period, rate = self.terms, self.periods[index], self.rates[index]
        start, end = period.start.to_date(), period.end.to_date()
        if self.is_ex and index == 0:
            coupon = 0.0
        elif self._is_regular(period):
            coupon = 100 * rate / terms.frequency
        else:
            years = years_within(period, start, end, terms.convention, terms.maturity)
            coupon = 100 * rate * years
        price = terms.redemption if end == terms.maturity else 100
        amount = self.outstanding[index] * coupon + self.repaid[index] * price
        return Payment(end, self.time_to(end, period), amount)
