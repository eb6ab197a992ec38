"""The pricing methods, which decide how much of the time earns simple interest."""

from collections.abc import Callable
from typing import Any, NamedTuple

from dayfrac._arguments.errors import refusal
from dayfrac._caching import cached_property
from dayfrac._reference import listed_dates, require
from dayfrac._reference.calendar import as_day, move
from dayfrac._reference.day_counts import actual_days
from dayfrac._reference.market_payments import Bond, Payment, Terms
from dayfrac._schedules.table import BondSchedule, ScheduleEntry


class Holding:
    """A bond as it is paid and as it is priced. Each form is computed on first use.

    They differ only for ACT/365 CANADIAN, which is priced as ACT/ACT ICMA.
    """

    def __init__(self, terms: Terms, schedule: BondSchedule | None) -> None:
        self.terms, self.schedule = terms, schedule

    @cached_property
    def as_paid(self) -> Bond:
        return Bond(self.terms, self.schedule)

    @cached_property
    def as_priced(self) -> Any:
        if self.terms.convention != "ACT/365 CANADIAN":
            return self.as_paid
        return Bond(self.terms._replace(convention="ACT/ACT ICMA"), self.schedule)


class Quoted(NamedTuple):
    """A bond's payments up to one redemption date, as a pricing method treats them."""

    terms: Terms
    payments: list[Payment]
    accrued: float
    simple_time: float  # the time, in periods, that is discounted at simple interest


def _compound(holding: Holding, call: ScheduleEntry | None) -> Quoted:
    bond = holding.as_priced
    return Quoted(holding.terms, bond.payments_to(call), bond.accrued, 0.0)


def _street(holding: Holding, call: ScheduleEntry | None) -> Quoted:
    quoted = _compound(holding, call)
    first, *later = quoted.payments
    return quoted if later else quoted._replace(simple_time=first.time)


def _treasury(holding: Holding, call: ScheduleEntry | None) -> Quoted:
    bond, quoted = holding.as_priced, _compound(holding, call)
    today = as_day(holding.terms.settlement)
    regular = bond.dates.date_at(bond.dates.index_of(today) + 1)
    until = min(regular, as_day(quoted.payments[0].day)).to_date()
    return quoted._replace(simple_time=bond.time_to(until, bond.periods[0]))


def _money_market(holding: Holding, call: ScheduleEntry | None) -> Quoted:
    # A last payment is priced as it is actually paid, even for a Canadian bond.
    terms, paid = holding.terms, holding.as_paid
    *earlier, last = paid.payments_to(call)
    if len(earlier) > (paid.is_ex and paid.repaid[0] == 0):
        return _compound(holding, call)
    time = actual_days(terms.settlement, last.day) / 365 * terms.frequency
    return Quoted(terms, [last._replace(time=time)], paid.accrued, time)


def _bill(holding: Holding, _call: ScheduleEntry | None) -> Quoted:
    """Quote a bill as the US Treasury does.

    Time is measured in halves of the year that follows settlement.
    """
    if holding.schedule:
        day = min(one.day for listed in holding.schedule[1:] for one in listed)
        cause = f"has a schedule from {day}, but method 'bill' is for a single payment"
        raise listed_dates.refusal_of(holding.schedule, cause)
    terms = holding.terms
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
METHODS: dict[str, Callable[[Holding, ScheduleEntry | None], Quoted]] = {
    "compound": _compound,
    "street": _street,
    "treasury": _treasury,
    "money market": _money_market,
    "bill": _bill,
}
