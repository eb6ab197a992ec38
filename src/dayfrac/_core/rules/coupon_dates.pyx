# Finds coupon dates by moving whole months, in one of two ways. The usual way computes
# every date from one anchor date. The other, `along_chain`, computes each date from the
# previous one, so a short month can move all later dates to an earlier day.

cdef enum:
    MONTH_END = 31  # as a roll day: the last day of every month


cdef inline int roll_day(Date date) noexcept nogil:
    return select_int(date.ends_month, MONTH_END, date.day)


cdef inline int serial_in_month(int months, int roll) noexcept nogil:
    return serial_of(months, min_int(roll, days_in_month(months)))


cdef inline Date date_in_month(int months, int roll) noexcept nogil:
    # Overwrites the fields that are already known, so that the compiler can remove
    # date_of when the caller needs only those.
    cdef Date date = date_of(serial_in_month(months, roll))
    cdef int length = days_in_month(months)
    date.months, date.day = months, min_int(roll, length)
    date.ends_month = roll >= length
    date.ends_february = date.ends_month & (length < 30)
    return date


cdef inline int months_per_period(int frequency) noexcept nogil:
    return select_int(frequency == 1, 12, select_int(frequency == 2, 6, 3))


cdef inline double per_coupon_period(double yearly, int frequency) noexcept nogil:
    # Multiplies by 1 / frequency. Excel's frequencies are powers of two, so the result
    # is exactly that of dividing.
    cdef int quarters = select_int(frequency == 1, 4, select_int(frequency == 2, 2, 1))
    return yearly * (0.25 * quarters)


cdef inline int whole_periods(Date a, Date b, int frequency) noexcept nogil:
    # Compares only the months and ignores the days. Requires a <= b.
    return <unsigned>((b.months - a.months) * frequency) // 12


cdef inline int dates_after(Date date, Date anchor, int frequency) noexcept nogil:
    # How many dates of the anchor's schedule follow `date`, up to the anchor.
    cdef:
        int periods = whole_periods(date, anchor, frequency)
        int months = anchor.months - periods * months_per_period(frequency)
        bint later_that_month = (roll_day(anchor) > date.day) & (not date.ends_month)
    return periods + ((months > date.months) | later_that_month)


cdef Date along_chain(Date origin, int step, int count, bint snapped) noexcept nogil:
    # Makes `count` moves of `step` months, each from the previous date. Only the first
    # eight can change the day: by then the chain has visited every month that it can,
    # including February in a common year.
    cdef int move, day = select_int(snapped, MONTH_END, origin.day)
    if day > 28 and not snapped:
        for move in range(1, min_int(count, 8) + 1):
            day = min_int(day, days_in_month(origin.months + move * step))
    return date_in_month(origin.months + count * step, day)
