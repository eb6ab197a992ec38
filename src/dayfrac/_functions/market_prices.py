"""A bond's price, yield, risk and payments, under market conventions."""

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
    """Return a bond's clean price per 100, under market conventions.

    Add ``accrued`` to get the dirty price. ``method`` says how payments are discounted:

    - "compound" always compounds, as for gilts and Bunds.
    - "street" uses simple interest in the last coupon period, as US dealers do.
    - "treasury" uses simple interest up to the next regular coupon date, as at US
      Treasury auctions.
    - "money market" compounds until only one payment is left, and then uses simple
      interest on the actual days divided by 365, as in Canada, Australia and New
      Zealand.
    - "bill" treats ``yld`` as the US Treasury's investment rate. ``rate`` must be 0,
      and maturity must be at most a year away. ``frequency``, ``convention`` and the
      coupon dates are not used, and may be missing values.

    For a callable, amortising or step-up bond, pass its ``Schedules``. The price is
    then per 100 of the outstanding face value, and by default it is the price to worst.
    A bond without a schedule has one fixed rate, and is repaid in full at maturity.

    ACT/365 CANADIAN is priced as ACT/ACT ICMA, as in Canada, except under "money
    market" with one payment left. Coupon dates are found in the same way as in
    ``accrued``. ``yld`` may be negative, as long as every discount factor is positive.
    ``rate`` may not be negative.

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

    The result is within 1e-12 of the exact yield. ``method`` says how it compounds, as
    described under ``price``. For a callable bond, the default is the yield to worst.

    A dirty price of 0 or less is refused, and so is a bond whose time to maturity
    counts as zero.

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
    """Return a bond's Macaulay duration in years, under market conventions.

    This is the mean time to the payments, weighted by their present values. The
    arguments are the same as for ``price``.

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
    """Return a bond's modified duration, under market conventions.

    This is the rate at which the dirty price falls as the yield rises, divided by the
    dirty price. The arguments are the same as for ``price``.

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
    """Return a bond's convexity, under market conventions.

    This is the second derivative of the dirty price with respect to the yield, divided
    by the dirty price. The arguments are the same as for ``price``.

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
    """Return the date on which ``price`` assumes that a bond is redeemed.

    This is either a call date or maturity. The arguments are the same as for ``price``.
    To find the date that goes with a yield to worst, pass that yield as ``yld``.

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
    """Return the remaining payments of bonds, per 100, as a dict of NumPy arrays.

    The dict has the same keys as the result of ``dayfrac.cash_flows``, and the
    arguments mean the same as in ``price``. If a bond is ex-coupon, the coupon that the
    buyer does not receive is listed with an amount of 0. The payments always run to
    maturity, even if ``schedules`` lists calls for the bond.

    >>> flows = cash_flows("2024-04-15", "2025-01-15", 0.05, 2, "30E/360")
    >>> flows["years"].tolist(), flows["amount"].tolist()
    ([0.25, 0.75], [2.5, 102.5])
    """
