"""The day counts of contracts and markets."""

from functools import partial

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._arguments.conventions import (
    BOND_TERMS,
    COUNT_TERMS,
    FRACTION_TERMS,
    SCHEDULE_TERMS,
    TWO_DATE_CONVENTIONS,
)
from dayfrac._calendars.annotations import CalendarKey, HolidayList
from dayfrac._mechanism.function import calculation
from dayfrac._schedules.annotations import BondKey, ScheduleList

_in_market = partial(calculation, module="dayfrac.market")


@_in_market(
    lambda: plain.market.year_fraction,
    group=lambda: plain.market_days.Extras,
    terms=FRACTION_TERMS,
    pairs=("two_date_fraction", TWO_DATE_CONVENTIONS),
)
def year_fraction(
    start: kind.Date,
    end: kind.Date,
    convention: kind.ConventionName,
    *,
    reference_start: kind.Date = None,
    reference_end: kind.Date = None,
    frequency: kind.MarketFrequency = None,
    maturity: kind.Date = None,
    holidays: HolidayList = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    calendar: CalendarKey = None,
) -> None:
    """Return the years from start to end under a market convention.

    Reversed dates give the negative of the forward result.

    ACT/ACT ICMA, ACT/365L and ACT/365 CANADIAN need the coupon period
    (``reference_start``, ``reference_end``) and the coupons a year (``frequency``), and
    ACT/365L ISDA the period alone. ICMA also takes ``end_of_month``: false keeps a roll
    day of 28 to 30. 30E/360 ISDA needs ``maturity``. BUS/252 needs ``holidays``, and
    takes ``calendar``, as ``workday`` does. A term that the convention does not
    use must be valid or missing, but changes nothing. For a bond's accrued interest,
    ``accrued`` finds the period.

    >>> year_fraction("2008-02-29", "2008-08-31", "30/360 US")
    0.5
    >>> year_fraction(
    ...     "2018-07-23", "2018-08-15", "ACT/ACT ICMA",
    ...     reference_start="2018-02-15", reference_end="2018-08-15", frequency=2,
    ... )
    0.06353591160220995
    """


@_in_market(
    lambda: plain.market.day_count,
    group=lambda: plain.market_days.Extras,
    returns="count",
    terms=COUNT_TERMS,
    pairs=("two_date_count", TWO_DATE_CONVENTIONS),
)
def day_count(
    start: kind.Date,
    end: kind.Date,
    convention: kind.ConventionName,
    *,
    reference_start: kind.Date = None,
    reference_end: kind.Date = None,
    frequency: kind.MarketFrequency = None,
    maturity: kind.Date = None,
    holidays: HolidayList = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    calendar: CalendarKey = None,
) -> None:
    """Return the days from start to end, as a market convention counts them.

    The arguments are those of ``year_fraction``. The reference period and the
    frequency do not change a count, and may be left out.

    >>> day_count("2008-02-29", "2008-08-31", "30/360 US")
    180
    >>> day_count("2024-12-23", "2024-12-30", "BUS/252", holidays=["2024-12-25"])
    4
    """


@_in_market(
    lambda: plain.market_bonds.accrued_by_schedule,
    group=lambda: plain.market_bonds.Life,
    terms=BOND_TERMS,
    added="record_date",
)
def accrued(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    frequency: kind.MarketFrequency,
    convention: kind.ConventionName,
    *,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    record_date: kind.BondDate = None,
    schedules: ScheduleList = None,
    bond: BondKey = None,
) -> None:
    """Return a bond's accrued interest per 100, under a market convention.

    It is 100 times ``rate`` times the year fraction from the start of the period. The
    dates must be in the order ``issue`` < ``first_coupon`` <= ``last_coupon`` <
    ``maturity``, though without ``last_coupon`` the first may be at maturity. A
    settlement before ``first_coupon`` needs ``issue``. With ``issue`` alone, the first
    coupon is the next regular date, so a long first period needs both.

    Regular coupon dates are counted from ``last_coupon``, or else from ``maturity``,
    and are not moved to business days. Unless they are month ends, they fall on the
    later day of the month of that date and ``first_coupon``. After ``record_date`` the
    interest is negative, and runs from settlement to the end of the period. In a
    column, a missing cell of an optional term means that the bond has none.

    With ``schedules``, the rate is the one that is listed for settlement's period, as
    for a step-up bond or a floating-rate note.

    >>> round(accrued("2024-03-01", "2030-01-15", 0.06, 12, "30E/360"), 6)
    0.266667
    >>> terms = {"issue": "2002-08-15", "first_coupon": "2003-07-15"}
    >>> round(accrued("2003-03-01", "2010-01-15", 0.05, 2, "ACT/ACT ICMA", **terms), 6)
    2.700351
    """


@_in_market(
    lambda: plain.market_bonds.previous_coupon,
    group=lambda: plain.market_bonds.Life,
    returns="date",
    terms=SCHEDULE_TERMS,
)
def previous_coupon(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    frequency: kind.MarketFrequency,
    *,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
) -> None:
    """Return the start of settlement's coupon period: perhaps ``issue``, or settlement.

    The terms are those of ``accrued``.

    >>> previous_coupon("2024-03-01", "2024-05-31", 2, last_coupon="2024-01-15")
    datetime.date(2024, 1, 15)
    """


@_in_market(
    lambda: plain.market_bonds.next_coupon,
    group=lambda: plain.market_bonds.Life,
    returns="date",
    terms=SCHEDULE_TERMS,
)
def next_coupon(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    frequency: kind.MarketFrequency,
    *,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
) -> None:
    """Return the end of settlement's coupon period, which may be ``maturity``.

    The terms are those of ``accrued``.

    >>> next_coupon("2024-03-01", "2030-04-30", 12)
    datetime.date(2024, 3, 31)
    """


@_in_market(
    lambda: plain.working_days.adjust,
    group=lambda: plain.working_days.Centre,
    returns="date",
    compiled=False,
)
def adjust(
    date: kind.Date,
    rule: kind.Roll,
    holidays: HolidayList = None,
    *,
    calendar: CalendarKey = None,
) -> None:
    """Return the date, or the working day that a business day rule moves it to.

    >>> adjust("2024-03-30", "Following", ["2024-03-29", "2024-04-01"])
    datetime.date(2024, 4, 2)
    >>> adjust("2024-03-30", "MODFOLLOWING", ["2024-03-29", "2024-04-01"])
    datetime.date(2024, 3, 28)
    """


@_in_market(
    lambda: plain.working_days.advance,
    group=lambda: plain.working_days.Centre,
    block="advances_of_block(job, block)",
    returns="date",
    compiled=False,
)
def advance(
    date: kind.Date,
    months: kind.Number,
    rule: kind.Roll,
    holidays: HolidayList = None,
    *,
    end_of_month: kind.Flag = False,
    calendar: CalendarKey = None,
) -> None:
    """Return the date so many months on, moved to a working day as ``adjust`` does.

    ``months`` may be negative, and its fraction is dropped. With ``end_of_month``, a
    date on or after its month's last working day goes to the last working day of the
    month reached. Under "Unadjusted" that rule takes the last day of both months.
    It does not apply to a step of 0.

    >>> advance("2022-04-29", 1, "Modified Following")
    datetime.date(2022, 5, 30)
    >>> advance("2022-04-29", 1, "Modified Following", end_of_month=True)
    datetime.date(2022, 5, 31)
    """
