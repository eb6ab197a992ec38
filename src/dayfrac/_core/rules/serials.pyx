# Excel's serials below 61, where its calendar differs from the real one. Such a serial
# s is encoded as EARLY + s, which cannot be mistaken for any real day.

cdef enum:
    FICTITIOUS_LEAP_DAY = 60
    EPOCH_1904 = 1462


cdef inline bint is_early(int serial) noexcept nogil:
    return serial >= EARLY


cdef inline int excel_serial(int serial) noexcept nogil:
    # Returns a negative number for a real day before 1900, which Excel's calendar
    # lacks.
    if is_early(serial):
        return serial - EARLY
    if serial >= FIRST_SHARED_SERIAL:
        return serial
    return serial - 1 if serial > 1 else -1


cdef Date excel_date_of(int serial, int end_of_february) noexcept nogil:
    # Serial 0 is "0 January" and 60 is "29 February", in a common year.
    if serial >= FIRST_SHARED_SERIAL:
        return date_of(serial)
    cdef:
        int nearest_real = min_int(max_int(serial, 1), FICTITIOUS_LEAP_DAY - 1)
        Date date = date_of(nearest_real + 1)
    date.serial = serial
    date.day += serial - nearest_real
    date.days_since_march += serial - nearest_real
    date.ends_february = serial == end_of_february
    return date


cdef double yearfrac_in_1900(
    int start_date, int end_date, int basis
) noexcept nogil:
    cdef int start = excel_serial(start_date), end = excel_serial(end_date)
    if start < 0 or end < 0:
        return NAN
    return years_between(
        excel_date_of(min_int(start, end), FICTITIOUS_LEAP_DAY - 1),
        excel_date_of(max_int(start, end), FICTITIOUS_LEAP_DAY - 1),
        basis,
    )


cdef double days360_in_1900(int start_date, int end_date, bint method) noexcept nogil:
    cdef int start = excel_serial(start_date), end = excel_serial(end_date)
    if start < 0 or end < 0:
        return NAN
    return days360_between(
        excel_date_of(start, FICTITIOUS_LEAP_DAY),
        excel_date_of(end, FICTITIOUS_LEAP_DAY),
        method,
    )


cdef inline double to_serial(int value) noexcept nogil:
    return nan_unless(excel_serial(value) >= 0, excel_serial(value))


cdef inline double from_serial(double serial, int epoch) noexcept nogil:
    if not 0 <= serial < LAST_SERIAL + 1:
        return NAN
    cdef int days = <int>serial
    if epoch == FROM_1904:
        return nan_unless(days + EPOCH_1904 <= LAST_SERIAL, days + EPOCH_1904)
    if days == 0 or days == FICTITIOUS_LEAP_DAY:
        return NAN
    return days + (days < FICTITIOUS_LEAP_DAY)


cdef inline double to_number(double value) noexcept nogil:
    return value  # the argument was converted when it was read
