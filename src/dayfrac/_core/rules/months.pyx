# EDATE, EOMONTH and DATEDIF.

from libc.math cimport copysign


cdef inline int whole_months(double months) noexcept nogil:
    # Caps the size at a million months, which is already outside the supported dates.
    # The cap uses copysign because, with a plain constant, gcc 16 would not vectorise.
    return <int>select_double(fabs(months) < 1e6, months, copysign(1e6, months))


cdef inline double moved_by_months(Date start, double months, int roll) noexcept nogil:
    cdef:
        int target = start.months + whole_months(months)
        bint valid = (target >= 12) & (target < 12 * 10000)
    return nan_unless(valid, serial_in_month(select_int(valid, target, 12), roll))


cdef inline double edate(int start_date, double months) noexcept nogil:
    return moved_by_months(date_of(start_date), months, date_of(start_date).day)


cdef inline double eomonth(int start_date, double months) noexcept nogil:
    return moved_by_months(date_of(start_date), months, MONTH_END)


cdef inline double datedif(int start_date, int end_date, int unit) noexcept nogil:
    # The unit "D" drops the time of day. The other units round it to the nearest
    # second, which can put the end one day before the start.
    cdef:
        int first = start_date - select_int(
            start_date >= ALMOST_NEXT_DAY, ALMOST_NEXT_DAY, 0
        )
        int last = end_date - select_int(
            end_date >= ALMOST_NEXT_DAY, ALMOST_NEXT_DAY, 0
        )
        Date a = date_of(first + (first != start_date))
        Date b = date_of(max_int(first, last + (last != end_date)))
        bint borrows = b.day < a.day
        int months = b.months - a.months - borrows
        int years = <int>(<unsigned>(months + 12) // 12) - 1
        int odd_months = months - 12 * years
        int odd_days = b.day - a.day + select_int(
            borrows, days_in_month(b.months - 1), 0
        )
        # serial_of carries a day beyond the month's end into the next month.
        int to_odd_days = serial_of(a.months + odd_months, a.day) - a.serial
    return nan_unless(
        (first <= last) & (max_int(a.serial, b.serial) <= LAST_SERIAL),
        select_int(unit == UNIT_D, last - first, 0)
        + select_int(unit == UNIT_M, months, 0)
        + select_int(unit == UNIT_Y, years, 0)
        + select_int(unit == UNIT_YM, odd_months, 0)
        + select_int(unit == UNIT_MD, odd_days, 0)
        + select_int(unit == UNIT_YD, to_odd_days + odd_days, 0),
    )
