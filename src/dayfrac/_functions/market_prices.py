"""A bond's price, yield, risk and payments, as the market has them."""

from functools import partial

from dayfrac import _reference as plain
from dayfrac._arguments import annotations as kind
from dayfrac._arguments.conventions import BOND_TERMS, PRICE_TERMS
from dayfrac._mechanism.function import calculation
from dayfrac._schedules.annotations import BondKey, ScheduleList

_bond_calculation = partial(
    calculation,
    group=lambda: plain.market_payments.Terms,
    terms=PRICE_TERMS,
    takes_terms=True,
    module="dayfrac.market",
)


@_bond_calculation(
    lambda: plain.market_prices.price, block="book_measures(job, block, CLEAN_PRICE)"
)
def price(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    frequency: kind.MarketFrequency,
    convention: kind.PricedConvention,
    method: kind.Method,
    *,
    redemption: kind.Redemption = 100,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    record_date: kind.BondDate = None,
    schedules: ScheduleList = None,
    bond: BondKey = None,
    workout: kind.Workout = "worst",
) -> None:
    """Return a bond's clean price per 100. Add ``accrued`` for the dirty price.

    ``method`` says how payments are discounted. "compound" always compounds, as for
    gilts and Bunds. "street" uses simple interest in the last coupon period, as US
    dealers do. "treasury" uses it up to the next regular coupon date, as at US Treasury
    auctions. "money market" compounds until one payment is left, which then earns
    simple interest on days over 365, as in Canada, Australia and New Zealand.
    "bill" makes ``yld`` the US Treasury's investment rate, for a ``rate`` of 0 and at
    most a year. Then ``frequency``, ``convention`` and coupon dates play no part, and
    may be missing.

    For a callable, amortising or step-up bond, pass its ``Schedules``. The price is
    then per 100 of the face that is outstanding, and by default it is the price to
    worst. Any other bond has one fixed rate, and is repaid whole at maturity.

    ACT/365 CANADIAN is priced as ICMA, as Canada does. The coupon dates are those of
    ``accrued``. ``yld`` may be negative, as long as each divisor is positive, but
    ``rate`` may not.

    >>> bond = "2024-01-15", "2026-01-15", 0.05
    >>> round(price(*bond, 0.04, 1, "ACT/ACT ICMA", "compound"), 6)
    101.886095
    """


@_bond_calculation(
    lambda: plain.market_prices.yield_, block="book_measures(job, block, YIELD)"
)
def yield_(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    pr: kind.Price,
    frequency: kind.MarketFrequency,
    convention: kind.PricedConvention,
    method: kind.Method,
    *,
    redemption: kind.Redemption = 100,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    record_date: kind.BondDate = None,
    schedules: ScheduleList = None,
    bond: BondKey = None,
    workout: kind.Workout = "worst",
) -> None:
    """Return the annual yield at which ``price`` gives the clean price ``pr``.

    It is the true root, within 1e-12. It compounds as ``method`` says: see ``price``.
    A dirty price of 0 or less is refused, and so is a bond that has no time left.
    For a bond that has calls, it is by default the yield to worst.

    >>> bond = "2024-01-15", "2026-01-15", 0.05
    >>> round(yield_(*bond, 101.886095, 1, "ACT/ACT ICMA", "compound"), 6)
    0.04
    """


@_bond_calculation(
    lambda: plain.market_prices.duration, block="book_measures(job, block, DURATION)"
)
def duration(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    frequency: kind.MarketFrequency,
    convention: kind.PricedConvention,
    method: kind.Method,
    *,
    redemption: kind.Redemption = 100,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    record_date: kind.BondDate = None,
    schedules: ScheduleList = None,
    bond: BondKey = None,
    workout: kind.Workout = "worst",
) -> None:
    """Return Macaulay's duration: the mean years to the payments, by present value.

    The arguments are those of ``price``.

    >>> duration("2024-01-15", "2034-01-15", 0, 0.25, 1, "30E/360", "compound")
    10.0
    """


@_bond_calculation(
    lambda: plain.market_prices.mduration,
    block="book_measures(job, block, MODIFIED_DURATION)",
)
def mduration(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    frequency: kind.MarketFrequency,
    convention: kind.PricedConvention,
    method: kind.Method,
    *,
    redemption: kind.Redemption = 100,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    record_date: kind.BondDate = None,
    schedules: ScheduleList = None,
    bond: BondKey = None,
    workout: kind.Workout = "worst",
) -> None:
    """Return the modified duration: how fast the dirty price falls, over that price.

    The arguments are those of ``price``.

    >>> mduration("2024-01-15", "2034-01-15", 0, 0.25, 1, "30E/360", "compound")
    8.0
    """


@_bond_calculation(
    lambda: plain.market_prices.convexity, block="book_measures(job, block, CONVEXITY)"
)
def convexity(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    frequency: kind.MarketFrequency,
    convention: kind.PricedConvention,
    method: kind.Method,
    *,
    redemption: kind.Redemption = 100,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    record_date: kind.BondDate = None,
    schedules: ScheduleList = None,
    bond: BondKey = None,
    workout: kind.Workout = "worst",
) -> None:
    """Return the dirty price's second derivative by the yield, over that price.

    The arguments are those of ``price``.

    >>> convexity("2024-01-15", "2034-01-15", 0, 0, 1, "30E/360", "compound")
    110.0
    """


@_bond_calculation(
    lambda: plain.market_prices.workout_date,
    block="book_measures(job, block, WORKOUT_DATE)",
    returns="date",
    compiled=False,
)
def workout_date(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    yld: kind.Yield,
    frequency: kind.MarketFrequency,
    convention: kind.PricedConvention,
    method: kind.Method,
    *,
    redemption: kind.Redemption = 100,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    record_date: kind.BondDate = None,
    schedules: ScheduleList = None,
    bond: BondKey = None,
    workout: kind.Workout = "worst",
) -> None:
    """Return the day on which ``price`` takes the bond to end: a call, or maturity.

    The arguments are those of ``price``. For the date of a yield to worst, pass that
    yield as ``yld``.

    >>> calls = Schedules("2025-06-01", call_price=100, notice=30)
    >>> terms = 2, "30/360 US", "street"
    >>> workout_date("2025-09-30", "2035-06-01", 0.05, 0.04, *terms, schedules=calls)
    datetime.date(2025, 10, 30)
    """


@_bond_calculation(
    lambda: plain.market_prices.cash_flows,
    terms=BOND_TERMS,
    returns="payments",
    compiled=False,
    lister="list_market_payments",
)
def cash_flows(
    settlement: kind.Settlement,
    maturity: kind.BondDate,
    rate: kind.Rate,
    frequency: kind.MarketFrequency,
    convention: kind.PricedConvention,
    *,
    redemption: kind.Redemption = 100,
    issue: kind.BondDate = None,
    first_coupon: kind.BondDate = None,
    last_coupon: kind.BondDate = None,
    end_of_month: kind.Flag = None,
    vocabulary: kind.Vocabulary = None,
    record_date: kind.BondDate = None,
    schedules: ScheduleList = None,
    bond: BondKey = None,
) -> None:
    """Return the remaining payments of bonds, per 100, as a dict of NumPy vectors.

    The keys are those of ``dayfrac.cash_flows``, and the terms those of ``price``. A
    coupon that the buyer does not get, being ex-coupon, is listed with an amount of 0.
    The payments of a bond in ``schedules`` run to maturity, whatever its calls.

    >>> flows = cash_flows("2024-04-15", "2025-01-15", 0.05, 2, "30E/360")
    >>> flows["years"].tolist(), flows["amount"].tolist()
    ([0.25, 0.75], [2.5, 102.5])
    """
