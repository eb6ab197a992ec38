"""The payments that a bond has left, one by one, and their times."""

from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from dayfrac._arguments.annotations import PricedConvention
from dayfrac._arguments.conventions import THIRTIES
from dayfrac._arguments.errors import refusal
from dayfrac._reference import require
from dayfrac._reference.calendar import as_day, move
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

_ICMA = "ACT/ACT ICMA"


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
    def __init__(self, terms: Terms) -> None:
        settlement, convention = terms.settlement, terms.convention
        PricedConvention.check_use(convention, {"rate": terms.rate})
        life = Life(*(getattr(terms, name) for name in Life._fields))
        self.accrued = accrued(life, terms.rate, convention, terms.record_date)
        require.not_negative("rate", terms.rate)
        require.positive("redemption", terms.redemption)
        self.terms, period = terms, period_of(life)
        self.dates = period.regular_dates
        self.period = period
        self.index, self.share = self._position(settlement, period)

        self.payments = [self._payment(period)]
        self.is_ex = is_ex_coupon(period, settlement, terms.record_date)
        if self.is_ex:
            self.payments[0] = self.payments[0]._replace(amount=0.0)
        maturity = as_day(terms.maturity)
        while period.end < maturity:
            following = self.dates.index_of(period.end) + 1
            end = self.dates.date_at(following) if following <= 0 else maturity
            period = Period(period.end, end, self.dates)
            self.payments.append(self._payment(period))
        last = self.payments.pop()
        self.payments.append(last._replace(amount=last.amount + terms.redemption))

    def _is_regular(self, period: Period) -> bool:
        index = self.dates.index_of(period.start)
        return period[:2] == (self.dates.date_at(index), self.dates.date_at(index + 1))

    def _position(self, day: date, period: Period) -> tuple[int, float]:
        """Return a regular date's index, and the periods from there to the day."""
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
        # Days do not add up near a month end, so an odd period is measured whole.
        if index == 0:  # the last period, which starts at the schedule's anchor
            return 0, periods_to(day)
        whole = periods_to(period.end.to_date())
        return dates.index_of(period.end), periods_to(day) - whole

    def time_to(self, day: date, period: Period) -> float:
        index, share = self._position(day, period)
        return index - self.index + share - self.share

    def _payment(self, period: Period) -> Payment:
        start, end, terms = period.start.to_date(), period.end.to_date(), self.terms
        if self._is_regular(period):
            amount = 100 * terms.rate / terms.frequency
        else:
            years = years_within(period, start, end, terms.convention, terms.maturity)
            amount = 100 * terms.rate * years
        return Payment(end, self.time_to(end, period), amount)


class Quoted(NamedTuple):
    """A bond as its market goes between price and yield."""

    terms: Terms
    payments: list[Payment]
    accrued: float
    simple_time: float  # that earns simple interest


def _as_priced(terms: Terms) -> Bond:
    is_canadian = terms.convention == "ACT/365 CANADIAN"
    return Bond(terms._replace(convention=_ICMA) if is_canadian else terms)


def _compound(terms: Terms) -> Quoted:
    bond = _as_priced(terms)
    return Quoted(terms, bond.payments, bond.accrued, 0.0)


def _street(terms: Terms) -> Quoted:
    bond = _as_priced(terms)
    simple_time = bond.payments[0].time if len(bond.payments) == 1 else 0.0
    return Quoted(terms, bond.payments, bond.accrued, simple_time)


def _treasury(terms: Terms) -> Quoted:
    bond = _as_priced(terms)
    regular = bond.dates.date_at(bond.dates.index_of(as_day(terms.settlement)) + 1)
    simple_time = bond.time_to(min(regular, bond.period.end).to_date(), bond.period)
    return Quoted(terms, bond.payments, bond.accrued, simple_time)


def _money_market(terms: Terms) -> Quoted:
    paid = Bond(terms)  # a last payment goes by what is paid, in Canada too
    if len(paid.payments) > (2 if paid.is_ex else 1):
        return _compound(terms)
    time = actual_days(terms.settlement, terms.maturity) / 365 * terms.frequency
    return Quoted(terms, [paid.payments[-1]._replace(time=time)], paid.accrued, time)


def _bill(terms: Terms) -> Quoted:
    """As the US Treasury quotes it, in halves of the year that is ahead."""
    settlement, maturity = terms.settlement, terms.maturity
    require.before("settlement", settlement, "maturity", maturity)
    year_on = move(as_day(settlement), 12, snap=False)
    if as_day(maturity) > year_on:
        cause = f"is over a year after settlement {settlement}, too long for a bill"
        raise refusal("maturity", maturity, cause)
    if terms.rate != 0:
        cause = "must be 0 for method 'bill', since a bill pays no coupon"
        raise refusal("rate", terms.rate, cause)
    require.positive("redemption", terms.redemption)
    days = actual_days(settlement, maturity)
    time = 2 * days / actual_days(settlement, year_on)
    payments = [Payment(maturity, time, terms.redemption)]
    return Quoted(terms._replace(frequency=2), payments, 0.0, time - (days > 183))


# There is no default: the build fails if a method is not here.
METHODS: dict[str, Callable[[Terms], Quoted]] = {
    "compound": _compound,
    "street": _street,
    "treasury": _treasury,
    "money market": _money_market,
    "bill": _bill,
}
