# French depreciation: AMORLINC and AMORDEGRC.

from libc.math cimport ceil, fmax, fmin

cdef enum:
    # Up to this many periods, the book value is updated one period at a time, so that
    # it has the same rounding errors as in Excel.
    MAX_PERIODS_STEPPED = 1000

cdef struct Asset:
    bint valid
    bint is_spent
    double life
    double first_share  # of a year
    bint starts_full


cdef inline Date without_leap_day(int serial, int basis) noexcept nogil:
    cdef Date date = date_of(serial)
    return date_of(serial - 1) if date.is_leap_day and not counts_30(basis) else date


cdef Asset asset_of(
    double cost, int date_purchased, int first_period, double salvage, double period,
    double rate, int basis,
) noexcept nogil:
    cdef:
        double life = ceil(1 / rate)
        Date purchased = without_leap_day(date_purchased, basis)
        int days = days_between(purchased, without_leap_day(first_period, basis), basis)
        double share = days / year_length(purchased, purchased, basis) if days else 1
        bint valid = (
            basis != ACT_360 and date_purchased <= first_period
            and cost > 0 and 0 <= salvage <= cost
            and period >= 0 and rate > 0 and is_finite(life)
        )
    return Asset(valid, salvage == cost or period > life, life, share, days == 0)


cdef inline double amorlinc(
    double cost, int date_purchased, int first_period, double salvage, double period,
    double rate, int basis,
) noexcept nogil:
    cdef Asset asset = asset_of(
        cost, date_purchased, first_period, salvage, period, rate, basis
    )
    if not asset.valid:
        return NAN
    if asset.is_spent:
        return 0
    cdef double first = fmin(asset.first_share * rate * cost, cost - salvage)
    if period < 1:
        return first if period == 0 else rate * cost
    cdef double charged = (floor(period) - 1) * rate * cost
    return fmin(fmax(cost - salvage - first - charged, 0), rate * cost)


cdef double round_as_excel(double amount) noexcept nogil:
    # Rounds to 15 significant digits, and then to a whole number with halves going up.
    cdef double units = floor(amount), size = 1, last_digit = 1e-15
    if amount >= 1e15:
        while amount / size >= 1e15:
            size *= 10
        return floor(amount / size + 0.5) * size
    while size <= amount:
        size *= 10
    last_digit *= size
    if size == 1e15:  # the units are the fifteenth digit
        last_digit = 0
    return units + (0.5 - (amount - units) <= last_digit / 2)


cdef double decline(double book, double rate, double periods) noexcept nogil:
    cdef int _period
    cdef double kept = 1 - rate, force
    if periods > MAX_PERIODS_STEPPED:
        # log(1 - rate), corrected for the rounding of `kept`.
        force = -rate if kept == 1 else logarithm(kept) * rate / (1 - kept)
        return book * exponential(periods * force).value
    for _period in range(<int>periods):
        book -= rate * book
    return book


cdef inline double amordegrc(
    double cost, int date_purchased, int first_period, double salvage, double period,
    double rate, int basis,
) noexcept nogil:
    cdef Asset asset = asset_of(
        cost, date_purchased, first_period, salvage, period, rate, basis
    )
    if not (asset.valid and rate < 0.5):
        return NAN
    if asset.is_spent or 0 < period < 1:
        return 0
    rate *= 1.5 if asset.life <= 4 else 2.0 if asset.life <= 6 else 2.5
    period = floor(period)
    cdef:
        double first = fmin(asset.first_share * rate * cost, cost - salvage)
        double halving = asset.life - 2 - asset.starts_full
        double book, share
    first = round_as_excel(first)
    if period == 0:
        return first
    if halving == 0 or period < halving:
        book, share = decline(cost - first, rate, period - 1), rate
    elif period <= halving + 1:
        book, share = decline(cost - first, rate, halving - 1), 0.5
        if period > halving:
            book, share = book / 2, 1
    else:
        return 0
    # The book value only falls, so once below salvage it stays there.
    return 0 if book < salvage else round_as_excel(share * book)
