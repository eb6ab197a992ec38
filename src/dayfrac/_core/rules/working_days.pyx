# Counting the days that are neither a weekend nor a holiday.

cdef struct Holidays:
    int weekmask  # bit 0 is Monday
    Py_ssize_t count
    const int* days  # sorted, distinct, and on working weekdays only


cdef Py_ssize_t holidays_before(const Holidays* holidays, int serial) noexcept nogil:
    cdef Py_ssize_t low = 0, size = holidays.count, half
    while size > 1:
        half = size >> 1
        low += half if holidays.days[low + half - 1] < serial else 0
        size -= half
    return low + (size == 1 and holidays.days[low] < serial)


cdef int working_days_before(const Holidays* holidays, int serial) noexcept nogil:
    cdef:
        unsigned days = serial - FIRST_SERIAL  # which is a Monday
        int weeks = days // 7, into_week = days % 7, weekday, total = 0
    for weekday in range(7):
        total += ((holidays.weekmask >> weekday) & 1) * (weeks + (weekday < into_week))
    return total - <int>holidays_before(holidays, serial)
