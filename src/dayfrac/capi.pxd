# dayfrac's functions for compiled callers: `from dayfrac.capi cimport yearfrac`.
#
# Every argument is a double, as in a worksheet cell, so no value can overflow an
# integer parameter. Dates are Excel serials, both as arguments and as results. Missing
# or invalid input gives NaN. The functions raise nothing and touch no Python objects.
#
# For the market functions, `convention` is one of the constants in the first enum
# below. To omit an optional term, pass NaN.
#
# These declarations are frozen: add new ones, but do not change the existing ones.

cdef double serial(double year, double month, double day) noexcept nogil
cdef double accrint(
    double issue, double first_interest, double settlement, double rate, double par,
    double frequency, double basis, double calc_method,
) noexcept nogil
cdef double accrintm(
    double issue, double settlement, double rate, double par, double basis,
) noexcept nogil
cdef double accrued(
    double settlement, double maturity, double rate, double frequency, double basis,
) noexcept nogil
cdef double amordegrc(
    double cost, double date_purchased, double first_period, double salvage,
    double period, double rate, double basis,
) noexcept nogil
cdef double amorlinc(
    double cost, double date_purchased, double first_period, double salvage,
    double period, double rate, double basis,
) noexcept nogil
cdef double coupdaybs(
    double settlement, double maturity, double frequency, double basis,
) noexcept nogil
cdef double coupdays(
    double settlement, double maturity, double frequency, double basis,
) noexcept nogil
cdef double coupdaysnc(
    double settlement, double maturity, double frequency, double basis,
) noexcept nogil
cdef double coupncd(
    double settlement, double maturity, double frequency, double basis,
) noexcept nogil
cdef double coupnum(
    double settlement, double maturity, double frequency, double basis,
) noexcept nogil
cdef double couppcd(
    double settlement, double maturity, double frequency, double basis,
) noexcept nogil
cdef double days360(double start_date, double end_date, double method) noexcept nogil
cdef double disc(
    double settlement, double maturity, double pr, double redemption, double basis,
) noexcept nogil
cdef double duration(
    double settlement, double maturity, double coupon, double yld, double frequency,
    double basis,
) noexcept nogil
cdef double edate(double start_date, double months) noexcept nogil
cdef double eomonth(double start_date, double months) noexcept nogil
cdef double intrate(
    double settlement, double maturity, double investment, double redemption,
    double basis,
) noexcept nogil
cdef double mduration(
    double settlement, double maturity, double coupon, double yld, double frequency,
    double basis,
) noexcept nogil
cdef double oddfprice(
    double settlement, double maturity, double issue, double first_coupon, double rate,
    double yld, double redemption, double frequency, double basis,
) noexcept nogil
cdef double oddfyield(
    double settlement, double maturity, double issue, double first_coupon, double rate,
    double pr, double redemption, double frequency, double basis,
) noexcept nogil
cdef double oddlprice(
    double settlement, double maturity, double last_interest, double rate, double yld,
    double redemption, double frequency, double basis,
) noexcept nogil
cdef double oddlyield(
    double settlement, double maturity, double last_interest, double rate, double pr,
    double redemption, double frequency, double basis,
) noexcept nogil
cdef double price(
    double settlement, double maturity, double rate, double yld, double redemption,
    double frequency, double basis,
) noexcept nogil
cdef double pricedisc(
    double settlement, double maturity, double discount, double redemption,
    double basis,
) noexcept nogil
cdef double pricemat(
    double settlement, double maturity, double issue, double rate, double yld,
    double basis,
) noexcept nogil
cdef double received(
    double settlement, double maturity, double investment, double discount,
    double basis,
) noexcept nogil
cdef double tbilleq(double settlement, double maturity, double discount) noexcept nogil
cdef double tbillprice(
    double settlement, double maturity, double discount,
) noexcept nogil
cdef double tbillyield(double settlement, double maturity, double pr) noexcept nogil
cdef double yearfrac(double start_date, double end_date, double basis) noexcept nogil
cdef double yield_(
    double settlement, double maturity, double rate, double pr, double redemption,
    double frequency, double basis,
) noexcept nogil
cdef double yielddisc(
    double settlement, double maturity, double pr, double redemption, double basis,
) noexcept nogil
cdef double yieldmat(
    double settlement, double maturity, double issue, double rate, double pr,
    double basis,
) noexcept nogil
cdef double market_accrued(
    double settlement, double maturity, double rate, double frequency,
    double convention, double issue, double first_coupon, double last_coupon,
    double end_of_month,
) noexcept nogil
cdef double market_day_count(
    double start, double end, double convention, double reference_start,
    double reference_end, double frequency, double maturity, double end_of_month,
) noexcept nogil
cdef double market_next_coupon(
    double settlement, double maturity, double frequency, double issue,
    double first_coupon, double last_coupon, double end_of_month,
) noexcept nogil
cdef double market_previous_coupon(
    double settlement, double maturity, double frequency, double issue,
    double first_coupon, double last_coupon, double end_of_month,
) noexcept nogil
cdef double market_year_fraction(
    double start, double end, double convention, double reference_start,
    double reference_end, double frequency, double maturity, double end_of_month,
) noexcept nogil

cdef enum:
    MARKET_ACT_360 = 100
    MARKET_ACT_365F = 101
    MARKET_ACT_364 = 102
    MARKET_ACT_365_25 = 103
    MARKET_ACT_366 = 104
    MARKET_NL_365 = 105
    MARKET_NL_360 = 106
    MARKET_ACT_365L = 107
    MARKET_ACT_365_CANADIAN = 108
    MARKET_ACT_ACT_ISDA = 109
    MARKET_ACT_ACT_ICMA = 110
    MARKET_ACT_ACT_AFB = 111
    MARKET_30_360_BOND_BASIS = 112
    MARKET_30_360_US = 113
    MARKET_30E_360 = 114
    MARKET_30E_360_ISDA = 115
    MARKET_30E_PLUS_360 = 116
    MARKET_30_360_PSA = 117
    MARKET_30_360_ITALIAN = 118
    MARKET_30_365 = 119
    MARKET_ONE_ONE = 120
    MARKET_ACT_ACT_YEAR = 122
    MARKET_ACT_365_ACTUAL = 123
    MARKET_30E_365 = 124
    MARKET_ACT_365L_ISDA = 125
    MARKET_SIMPLE = 126
    MARKET_ACT_360_INCLUSIVE = 127
    MARKET_ACT_365_25_INCLUSIVE = 128
    MARKET_ACT_366_INCLUSIVE = 129

# For the functions below, `method` is one of these.
cdef enum:
    MARKET_COMPOUND = 200
    MARKET_STREET = 201
    MARKET_TREASURY = 202
    MARKET_MONEY_MARKET = 203
    MARKET_BILL = 204

cdef double market_accrued_with_record_date(
    double settlement, double maturity, double rate, double frequency,
    double convention, double issue, double first_coupon, double last_coupon,
    double end_of_month, double record_date,
) noexcept nogil
cdef double market_convexity(
    double settlement, double maturity, double rate, double yld, double frequency,
    double convention, double method, double redemption, double issue,
    double first_coupon, double last_coupon, double end_of_month, double record_date,
) noexcept nogil
cdef double market_mduration(
    double settlement, double maturity, double rate, double yld, double frequency,
    double convention, double method, double redemption, double issue,
    double first_coupon, double last_coupon, double end_of_month, double record_date,
) noexcept nogil
cdef double market_price(
    double settlement, double maturity, double rate, double yld, double frequency,
    double convention, double method, double redemption, double issue,
    double first_coupon, double last_coupon, double end_of_month, double record_date,
) noexcept nogil
cdef double market_yield_(
    double settlement, double maturity, double rate, double pr, double frequency,
    double convention, double method, double redemption, double issue,
    double first_coupon, double last_coupon, double end_of_month, double record_date,
) noexcept nogil
cdef double market_duration(
    double settlement, double maturity, double rate, double yld, double frequency,
    double convention, double method, double redemption, double issue,
    double first_coupon, double last_coupon, double end_of_month, double record_date,
) noexcept nogil
