# Excel's serials below 61, where its calendar and the real one part.

cdef enum:
    FIRST_SHARED_SERIAL = 61  # 1900-03-01
    FICTITIOUS_LEAP_DAY = 60
    # Excel's serial s below 61 travels as EARLY + s, apart from every real day.
    EARLY = 3000000
    EPOCH_1904 = 1462


cdef inline bint is_early(int serial) noexcept nogil:
    return serial >= EARLY


cdef inline int excel_serial(int serial) noexcept nogil:
    # Negative for a real day before 1900, which Excel's calendar lacks.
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
        int nearest_real = lesser(greater(serial, 1), FICTITIOUS_LEAP_DAY - 1)
        Date date = date_of(nearest_real + 1)
    date.serial = serial
    date.day += serial - nearest_real
    date.ends_february = serial == end_of_february
    return date


cdef double to_serial(Row row) noexcept nogil:
    cdef int serial = excel_serial(whole(row, 0))
    return only_if(serial >= 0, serial)


cdef double from_serial(Row row) noexcept nogil:
    cdef bint from_1904 = whole(row, 1)
    if not 0 <= real(row, 0) < LAST_SERIAL + 1:
        return NAN
    cdef int serial = whole(row, 0)
    if from_1904:
        return only_if(serial + EPOCH_1904 <= LAST_SERIAL, serial + EPOCH_1904)
    if serial == 0 or serial == FICTITIOUS_LEAP_DAY:
        return NAN
    return serial + (serial < FICTITIOUS_LEAP_DAY)
