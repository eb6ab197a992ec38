# Written by scripts/write_stubs.py. Do not edit.
# mypy: disable-error-code="overload-overlap"
from numpy import datetime64

def serial(year: float, month: float, day: float) -> float:
    """Return the Excel serial of a date, for use inside ``numba.njit``.

    Parameters
    ----------
    year : float
        The year, from 1900 to 9999.
    month : float
        The month, from 1 to 12.
    day : float
        The day of the month.

    Returns
    -------
    float
        The serial, or NaN if there is no such date.
    """
def accrint(issue: float | datetime64, first_interest: float | datetime64, settlement: float | datetime64, rate: float, par: float, frequency: float, basis: float = ..., calc_method: float = ...) -> float:
    """Return ``dayfrac.accrint``, inside ``numba.njit``.

    Parameters
    ----------
    issue : float
        The issue date, from which interest first accrues.
    first_interest : float
        The first coupon date.
    settlement : float
        The date on which the buyer pays.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    par : float
        The face value.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.
    calc_method : float
        If true, interest accrues from issue. If false, some whole periods are left out,
        as the description of ``dayfrac.accrint`` explains.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def accrintm(issue: float | datetime64, settlement: float | datetime64, rate: float, par: float, basis: float = ...) -> float:
    """Return ``dayfrac.accrintm``, inside ``numba.njit``.

    Parameters
    ----------
    issue : float
        The issue date, from which interest first accrues.
    settlement : float
        The date to which interest accrues, usually maturity.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    par : float
        The face value.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def accrued(settlement: float | datetime64, maturity: float | datetime64, rate: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.accrued``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def amordegrc(cost: float, date_purchased: float | datetime64, first_period: float | datetime64, salvage: float, period: float, rate: float, basis: float = ...) -> float:
    """Return ``dayfrac.amordegrc``, inside ``numba.njit``.

    Parameters
    ----------
    cost : float
        The cost of the asset.
    date_purchased : float
        The date on which the asset was bought.
    first_period : float
        The end of period 0.
    salvage : float
        The value of the asset at the end of its life.
    period : float
        The period whose depreciation is returned, counting from 0.
    rate : float
        The depreciation rate. An annual rate, such as 0.05.
    basis : float
        The day count basis; 2 is refused. 0 is US 30/360, 1 is actual/actual, 2 is
        actual/360, 3 is actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def amorlinc(cost: float, date_purchased: float | datetime64, first_period: float | datetime64, salvage: float, period: float, rate: float, basis: float = ...) -> float:
    """Return ``dayfrac.amorlinc``, inside ``numba.njit``.

    Parameters
    ----------
    cost : float
        The cost of the asset.
    date_purchased : float
        The date on which the asset was bought.
    first_period : float
        The end of period 0.
    salvage : float
        The value of the asset at the end of its life.
    period : float
        The period whose depreciation is returned, counting from 0.
    rate : float
        The depreciation rate. An annual rate, such as 0.05.
    basis : float
        The day count basis; 2 is refused. 0 is US 30/360, 1 is actual/actual, 2 is
        actual/360, 3 is actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def coupdaybs(settlement: float | datetime64, maturity: float | datetime64, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.coupdaybs``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def coupdays(settlement: float | datetime64, maturity: float | datetime64, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.coupdays``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def coupdaysnc(settlement: float | datetime64, maturity: float | datetime64, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.coupdaysnc``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def coupncd(settlement: float | datetime64, maturity: float | datetime64, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.coupncd``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def coupnum(settlement: float | datetime64, maturity: float | datetime64, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.coupnum``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def couppcd(settlement: float | datetime64, maturity: float | datetime64, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.couppcd``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def days360(start_date: float | datetime64, end_date: float | datetime64, method: float = ...) -> float:
    """Return ``dayfrac.days360``, inside ``numba.njit``.

    Parameters
    ----------
    start_date : float
        The start date.
    end_date : float
        The end date.
    method : float
        If false, use the US rule. If true, use the European rule.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def disc(settlement: float | datetime64, maturity: float | datetime64, pr: float, redemption: float, basis: float = ...) -> float:
    """Return ``dayfrac.disc``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    pr : float
        The clean price, which excludes accrued interest.
    redemption : float
        The amount that is repaid at maturity.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def duration(settlement: float | datetime64, maturity: float | datetime64, coupon: float, yld: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.duration``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    coupon : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def edate(start_date: float | datetime64, months: float) -> float:
    """Return ``dayfrac.edate``, inside ``numba.njit``.

    Parameters
    ----------
    start_date : float
        The start date.
    months : float
        The number of months to add. It may be negative, and its fraction is dropped.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def eomonth(start_date: float | datetime64, months: float) -> float:
    """Return ``dayfrac.eomonth``, inside ``numba.njit``.

    Parameters
    ----------
    start_date : float
        The start date.
    months : float
        The number of months to add. It may be negative, and its fraction is dropped.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def intrate(settlement: float | datetime64, maturity: float | datetime64, investment: float, redemption: float, basis: float = ...) -> float:
    """Return ``dayfrac.intrate``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    investment : float
        The amount that is invested.
    redemption : float
        The amount that is received at maturity.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def mduration(settlement: float | datetime64, maturity: float | datetime64, coupon: float, yld: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.mduration``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    coupon : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def oddfprice(settlement: float | datetime64, maturity: float | datetime64, issue: float | datetime64, first_coupon: float | datetime64, rate: float, yld: float, redemption: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.oddfprice``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def oddfyield(settlement: float | datetime64, maturity: float | datetime64, issue: float | datetime64, first_coupon: float | datetime64, rate: float, pr: float, redemption: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.oddfyield``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def oddlprice(settlement: float | datetime64, maturity: float | datetime64, last_interest: float | datetime64, rate: float, yld: float, redemption: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.oddlprice``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    last_interest : float
        The last coupon date before maturity.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def oddlyield(settlement: float | datetime64, maturity: float | datetime64, last_interest: float | datetime64, rate: float, pr: float, redemption: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.oddlyield``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    last_interest : float
        The last coupon date before maturity.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def price(settlement: float | datetime64, maturity: float | datetime64, rate: float, yld: float, redemption: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.price``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def pricedisc(settlement: float | datetime64, maturity: float | datetime64, discount: float, redemption: float, basis: float = ...) -> float:
    """Return ``dayfrac.pricedisc``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    discount : float
        The discount rate. An annual rate, such as 0.05.
    redemption : float
        The amount that is repaid at maturity.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def pricemat(settlement: float | datetime64, maturity: float | datetime64, issue: float | datetime64, rate: float, yld: float, basis: float = ...) -> float:
    """Return ``dayfrac.pricemat``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    issue : float
        The issue date, from which interest first accrues.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def received(settlement: float | datetime64, maturity: float | datetime64, investment: float, discount: float, basis: float = ...) -> float:
    """Return ``dayfrac.received``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    investment : float
        The amount that is invested.
    discount : float
        The discount rate. An annual rate, such as 0.05.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def tbilleq(settlement: float | datetime64, maturity: float | datetime64, discount: float) -> float:
    """Return ``dayfrac.tbilleq``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    discount : float
        The discount rate. An annual rate, such as 0.05.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def tbillprice(settlement: float | datetime64, maturity: float | datetime64, discount: float) -> float:
    """Return ``dayfrac.tbillprice``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    discount : float
        The discount rate. An annual rate, such as 0.05.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def tbillyield(settlement: float | datetime64, maturity: float | datetime64, pr: float) -> float:
    """Return ``dayfrac.tbillyield``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def yearfrac(start_date: float | datetime64, end_date: float | datetime64, basis: float = ...) -> float:
    """Return ``dayfrac.yearfrac``, inside ``numba.njit``.

    Parameters
    ----------
    start_date : float
        The start date.
    end_date : float
        The end date.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def yield_(settlement: float | datetime64, maturity: float | datetime64, rate: float, pr: float, redemption: float, frequency: float, basis: float = ...) -> float:
    """Return ``dayfrac.yield_``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    frequency : float
        The number of coupons a year. 1, 2 or 4.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def yielddisc(settlement: float | datetime64, maturity: float | datetime64, pr: float, redemption: float, basis: float = ...) -> float:
    """Return ``dayfrac.yielddisc``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    pr : float
        The clean price, which excludes accrued interest.
    redemption : float
        The amount that is repaid at maturity.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def yieldmat(settlement: float | datetime64, maturity: float | datetime64, issue: float | datetime64, rate: float, pr: float, basis: float = ...) -> float:
    """Return ``dayfrac.yieldmat``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    issue : float
        The issue date, from which interest first accrues.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    basis : float
        The day count basis. 0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is
        actual/365, and 4 is European 30/360.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input.
    """
def market_accrued(settlement: float | datetime64, maturity: float | datetime64, rate: float, frequency: float, convention: float, issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ..., record_date: float | datetime64 = ...) -> float:
    """Return ``dayfrac.market.accrued``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    convention : float
        The day count convention, other than BUS/252. A constant of this module, such as
        ``MARKET_ACT_360``.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    record_date : float
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_accrued_with_record_date(settlement: float | datetime64, maturity: float | datetime64, rate: float, frequency: float, convention: float, issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ..., record_date: float | datetime64 = ...) -> float:
    """Return ``dayfrac.market.accrued``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    convention : float
        The day count convention, other than BUS/252. A constant of this module, such as
        ``MARKET_ACT_360``.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    record_date : float
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_convexity(settlement: float | datetime64, maturity: float | datetime64, rate: float, yld: float, frequency: float, convention: float, method: float, redemption: float = ..., issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ..., record_date: float | datetime64 = ...) -> float:
    """Return ``dayfrac.market.convexity``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    convention : float
        The day count convention. A constant of this module, such as ``MARKET_30E_360``.
    method : float
        How payments are discounted. A constant of this module, such as
        ``MARKET_STREET``.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    record_date : float
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_day_count(start: float | datetime64, end: float | datetime64, convention: float, reference_start: float | datetime64 = ..., reference_end: float | datetime64 = ..., frequency: float = ..., maturity: float | datetime64 = ..., end_of_month: float = ...) -> float:
    """Return ``dayfrac.market.day_count``, inside ``numba.njit``.

    Parameters
    ----------
    start : float
        The start date.
    end : float
        The end date.
    convention : float
        The day count convention. A constant of this module, such as ``MARKET_ACT_360``.
    reference_start : float
        The start of the coupon period.
    reference_end : float
        The end of the coupon period.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    maturity : float
        The date on which the bond or loan is repaid.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_duration(settlement: float | datetime64, maturity: float | datetime64, rate: float, yld: float, frequency: float, convention: float, method: float, redemption: float = ..., issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ..., record_date: float | datetime64 = ...) -> float:
    """Return ``dayfrac.market.duration``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    convention : float
        The day count convention. A constant of this module, such as ``MARKET_30E_360``.
    method : float
        How payments are discounted. A constant of this module, such as
        ``MARKET_STREET``.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    record_date : float
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_mduration(settlement: float | datetime64, maturity: float | datetime64, rate: float, yld: float, frequency: float, convention: float, method: float, redemption: float = ..., issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ..., record_date: float | datetime64 = ...) -> float:
    """Return ``dayfrac.market.mduration``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    convention : float
        The day count convention. A constant of this module, such as ``MARKET_30E_360``.
    method : float
        How payments are discounted. A constant of this module, such as
        ``MARKET_STREET``.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    record_date : float
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_next_coupon(settlement: float | datetime64, maturity: float | datetime64, frequency: float, issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ...) -> float:
    """Return ``dayfrac.market.next_coupon``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_previous_coupon(settlement: float | datetime64, maturity: float | datetime64, frequency: float, issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ...) -> float:
    """Return ``dayfrac.market.previous_coupon``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_price(settlement: float | datetime64, maturity: float | datetime64, rate: float, yld: float, frequency: float, convention: float, method: float, redemption: float = ..., issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ..., record_date: float | datetime64 = ...) -> float:
    """Return ``dayfrac.market.price``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    yld : float
        The yield. An annual rate, such as 0.05.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    convention : float
        The day count convention. A constant of this module, such as ``MARKET_30E_360``.
    method : float
        How payments are discounted. A constant of this module, such as
        ``MARKET_STREET``.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    record_date : float
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_year_fraction(start: float | datetime64, end: float | datetime64, convention: float, reference_start: float | datetime64 = ..., reference_end: float | datetime64 = ..., frequency: float = ..., maturity: float | datetime64 = ..., end_of_month: float = ...) -> float:
    """Return ``dayfrac.market.year_fraction``, inside ``numba.njit``.

    Parameters
    ----------
    start : float
        The start date.
    end : float
        The end date.
    convention : float
        The day count convention. A constant of this module, such as ``MARKET_ACT_360``.
    reference_start : float
        The start of the coupon period.
    reference_end : float
        The end of the coupon period.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    maturity : float
        The date on which the bond or loan is repaid.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
def market_yield_(settlement: float | datetime64, maturity: float | datetime64, rate: float, pr: float, frequency: float, convention: float, method: float, redemption: float = ..., issue: float | datetime64 = ..., first_coupon: float | datetime64 = ..., last_coupon: float | datetime64 = ..., end_of_month: float = ..., record_date: float | datetime64 = ...) -> float:
    """Return ``dayfrac.market.yield_``, inside ``numba.njit``.

    Parameters
    ----------
    settlement : float
        The date on which the buyer pays.
    maturity : float
        The date on which the bond or loan is repaid.
    rate : float
        The interest rate. An annual rate, such as 0.05.
    pr : float
        The clean price, which excludes accrued interest. Per 100 of face value.
    frequency : float
        The number of coupons a year. 1, 2, 3, 4, 6 or 12.
    convention : float
        The day count convention. A constant of this module, such as ``MARKET_30E_360``.
    method : float
        How payments are discounted. A constant of this module, such as
        ``MARKET_STREET``.
    redemption : float
        The amount that is repaid at maturity. Per 100 of face value.
    issue : float
        The issue date, from which interest first accrues.
    first_coupon : float
        The end of the first coupon period. It must be a regular coupon date.
    last_coupon : float
        The start of an odd last period. If it is given, regular coupon dates are
        counted from it instead of from maturity.
    end_of_month : float
        Whether coupons fall on month ends. If true, they do, provided that the date
        from which they are counted is a month end. If false, they keep a fixed day of
        the month. By default, they fall on month ends if all the dates that define the
        schedule are month ends.
    record_date : float
        The last settlement date on which a buyer still receives the next coupon. It
        must be after the start of the coupon period that contains settlement, and no
        later than the end of that period.

    Returns
    -------
    float
        Dates are Excel serials. The result is NaN for invalid or missing input. The
        exception is an optional argument that the row does not need: if it is missing,
        it is ignored and the row still has a result.
    """
MARKET_ACT_360: int
MARKET_ACT_365F: int
MARKET_ACT_364: int
MARKET_ACT_365_25: int
MARKET_ACT_366: int
MARKET_NL_365: int
MARKET_NL_360: int
MARKET_ACT_365L: int
MARKET_ACT_365_CANADIAN: int
MARKET_ACT_ACT_ISDA: int
MARKET_ACT_ACT_ICMA: int
MARKET_ACT_ACT_AFB: int
MARKET_30_360_BOND_BASIS: int
MARKET_30_360_US: int
MARKET_30E_360: int
MARKET_30E_360_ISDA: int
MARKET_30E_PLUS_360: int
MARKET_30_360_PSA: int
MARKET_30_360_ITALIAN: int
MARKET_30_365: int
MARKET_ONE_ONE: int
MARKET_ACT_ACT_YEAR: int
MARKET_ACT_365_ACTUAL: int
MARKET_30E_365: int
MARKET_ACT_365L_ISDA: int
MARKET_SIMPLE: int
MARKET_ACT_360_INCLUSIVE: int
MARKET_ACT_365_25_INCLUSIVE: int
MARKET_ACT_366_INCLUSIVE: int
MARKET_COMPOUND: int
MARKET_STREET: int
MARKET_TREASURY: int
MARKET_MONEY_MARKET: int
MARKET_BILL: int
