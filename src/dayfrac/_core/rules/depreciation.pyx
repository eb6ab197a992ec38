# French depreciation: AMORLINC and AMORDEGRC.

from libc.math cimport ceil, fmax, fmin

cdef enum:
    # Up to here the book value is carried period by period, to round as Excel's.
    MOST_PERIODS_STEPPED = 1000

cdef struct Asset:
    double cost
    double salvage
    double period
    double rate
    double life
    double first_share  # of a year
    bint starts_full


cdef inline Date without_leap_day(int serial, int basis) noexcept nogil:
    cdef Date date = date_of(serial)
    return date_of(serial - 1) if date.is_leap_day and not counts_30(basis) else date


cdef bint read_asset(Row row, Asset* asset) noexcept nogil:
    cdef:
        double cost = real(row, 0), salvage = real(row, 3)
        double period = real(row, 4), rate = real(row, 5), life = ceil(1 / rate)
        int basis = whole(row, 6)
        Date purchased = without_leap_day(whole(row, 1), basis)
        int days = days_between(
            purchased, without_leap_day(whole(row, 2), basis), basis
        )
        double share = days / year_length(purchased, purchased, basis) if days else 1
    asset[0] = Asset(cost, salvage, period, rate, life, share, days == 0)
    return (
        basis != ACT_360
        and cost > 0
        and 0 <= salvage <= cost
        and period >= 0
        and rate > 0
        and isfinite(life)
        and whole(row, 1) <= whole(row, 2)
    )


cdef inline bint is_spent(Asset asset) noexcept nogil:
    return asset.salvage == asset.cost or asset.period > asset.life


cdef inline double first_charge(Asset asset, double rate) noexcept nogil:
    return fmin(asset.first_share * rate * asset.cost, asset.cost - asset.salvage)


cdef double amorlinc(Row row) noexcept nogil:
    cdef Asset asset
    if not read_asset(row, &asset):
        return NAN
    if is_spent(asset):
        return 0
    cdef double first = first_charge(asset, asset.rate)
    cdef double yearly = asset.rate * asset.cost
    if asset.period < 1:
        return first if asset.period == 0 else yearly
    cdef double charged = (floor(asset.period) - 1) * asset.rate * asset.cost
    return fmin(fmax(asset.cost - asset.salvage - first - charged, 0), yearly)


cdef double round_as_excel(double amount) noexcept nogil:
    # To 15 significant digits, then to a whole number with halves going up.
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
    if periods > MOST_PERIODS_STEPPED:
        # log(1 - rate), corrected for the rounding of `kept`.
        force = -rate if kept == 1 else logarithm(kept) * rate / (1 - kept)
        return book * exponential(periods * force).value
    for _period in range(<int>periods):
        book -= rate * book
    return book


cdef double amordegrc(Row row) noexcept nogil:
    cdef Asset asset
    if not (read_asset(row, &asset) and asset.rate < 0.5):
        return NAN
    if is_spent(asset) or 0 < asset.period < 1:
        return 0
    cdef:
        double factor = 1.5 if asset.life <= 4 else 2.0 if asset.life <= 6 else 2.5
        double rate = factor * asset.rate, period = floor(asset.period)
        double first = round_as_excel(first_charge(asset, rate))
        double halving = asset.life - 2 - asset.starts_full
        double book, share
    if period == 0:
        return first
    if halving == 0 or period < halving:
        book, share = decline(asset.cost - first, rate, period - 1), rate
    elif period <= halving + 1:
        book, share = decline(asset.cost - first, rate, halving - 1), 0.5
        if period > halving:
            book, share = book / 2, 1
    else:
        return 0
    # The book value only falls, so once below salvage it stays there.
    return 0 if book < asset.salvage else round_as_excel(share * book)
