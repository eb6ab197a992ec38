"""Day counts, accrued interest and date adjustments under market conventions."""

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

    Reversing the dates negates the result. Some conventions need more arguments:

    - ACT/ACT ICMA, ACT/365L and ACT/365 CANADIAN need the coupon period
      (``reference_start`` and ``reference_end``) and the number of coupons a year
      (``frequency``).
    - ACT/ACT ICMA also takes ``end_of_month``. Pass false if coupons fall on the 28th,
      29th or 30th, and should not be treated as falling on month ends.
    - ACT/365L ISDA needs only the coupon period.
    - 30E/360 ISDA needs ``maturity``.
    - BUS/252 needs ``holidays``, and also takes ``calendar``. Both are the same as in
      ``workday``.

    An argument that the convention does not use has no effect, but it must still be
    valid or missing. For a bond's accrued interest, use ``accrued``, which finds the
    coupon period for you.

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

    The arguments are the same as for ``year_fraction``. The reference period and the
    frequency do not affect the number of days, so you may omit them.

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

    The result is ``100 * rate`` times the year fraction from the start of the coupon
    period to settlement. If settlement is after ``record_date``, the bond is ex-coupon:
    the interest is negative, and covers the time from settlement to the end of the
    period.

    The dates must be in the order ``issue < first_coupon <= last_coupon < maturity``.
    If there is no ``last_coupon``, ``first_coupon`` may equal ``maturity``. If
    settlement is before ``first_coupon``, you must also pass ``issue``. If you pass
    ``issue`` without ``first_coupon``, the first coupon is on the next regular date
    after issue, so a long first period needs both. In a column, a missing value for an
    optional term means that the bond has no such term.

    Regular coupon dates are counted from ``last_coupon`` if it is given, and otherwise
    from ``maturity``. They are not adjusted to business days. They fall either on month
    ends or on a fixed day of the month. That day is taken from ``first_coupon`` or from
    the date from which they are counted, whichever is later in its month.

    For a step-up bond or a floating-rate note, pass ``schedules``. The rate is then the
    one that is listed for the coupon period that contains settlement.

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
    """Return the start of the coupon period that contains settlement.

    The result may be ``issue``, or the settlement date itself. The arguments mean the
    same as in ``accrued``.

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
    """Return the end of the coupon period that contains settlement.

    The result may be ``maturity``. The arguments mean the same as in ``accrued``.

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
    """Adjust a date to a business day, by a rule such as Modified Following.

    A date that is already a business day is returned unchanged.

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
    """Add a number of months to a date, and adjust the result as ``adjust`` does.

    ``months`` may be negative, and its fraction is dropped.

    With ``end_of_month=True``, a date on or after the last business day of its month
    moves to the last business day of the target month. Under "Unadjusted", the last
    calendar day of each month is used instead. ``end_of_month`` has no effect if
    ``months`` is 0.

    >>> advance("2022-04-29", 1, "Modified Following")
    datetime.date(2022, 5, 30)
    >>> advance("2022-04-29", 1, "Modified Following", end_of_month=True)
    datetime.date(2022, 5, 31)
    """
