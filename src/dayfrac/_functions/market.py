"""The day counts of contracts and markets."""

from dayfrac import _reference as plain
from dayfrac._arguments.annotations import (
    ConventionName,
    Date,
    HolidayList,
    MarketFrequency,
)
from dayfrac._arguments.conventions import (
    COUNT_TERMS,
    FRACTION_TERMS,
    TWO_DATE_CONVENTIONS,
)
from dayfrac._mechanism.function import calculation


@calculation(
    lambda: plain.market.year_fraction,
    terms=FRACTION_TERMS,
    module="dayfrac.market",
    pairs=("two_date_fraction", TWO_DATE_CONVENTIONS),
)
def year_fraction(
    start: Date,
    end: Date,
    convention: ConventionName,
    *,
    reference_start: Date = None,
    reference_end: Date = None,
    frequency: MarketFrequency = None,
    maturity: Date = None,
    holidays: HolidayList = None,
) -> None:
    """Return the years from start to end under a market convention.

    ``convention`` is a ``Convention``, its name in any letter case, or a usual
    alias. Reversed dates give the negative of the forward result.

    ACT/ACT ICMA, ACT/365L and ACT/365 CANADIAN need the coupon period
    (``reference_start``, ``reference_end``) and the coupons a year
    (``frequency``). 30E/360 ISDA needs ``maturity``. BUS/252 needs ``holidays``:
    a list of dates, or a ``numpy.busdaycalendar``, for all rows. An argument that
    the convention does not use is refused.

    >>> year_fraction("2008-02-29", "2008-08-31", "30/360 US")
    0.5
    >>> year_fraction(
    ...     "2018-07-23", "2018-08-15", "ACT/ACT ICMA",
    ...     reference_start="2018-02-15", reference_end="2018-08-15", frequency=2,
    ... )
    0.06353591160220995
    """


@calculation(
    lambda: plain.market.day_count,
    returns="count",
    terms=COUNT_TERMS,
    module="dayfrac.market",
    pairs=("two_date_count", TWO_DATE_CONVENTIONS),
)
def day_count(
    start: Date,
    end: Date,
    convention: ConventionName,
    *,
    reference_start: Date = None,
    reference_end: Date = None,
    frequency: MarketFrequency = None,
    maturity: Date = None,
    holidays: HolidayList = None,
) -> None:
    """Return the days from start to end, as a market convention counts them.

    The arguments are those of ``year_fraction``. The reference period and the
    frequency do not change a count, and may be left out.

    >>> day_count("2008-02-29", "2008-08-31", "30/360 US")
    180
    >>> day_count("2024-12-23", "2024-12-30", "BUS/252", holidays=["2024-12-25"])
    4
    """
