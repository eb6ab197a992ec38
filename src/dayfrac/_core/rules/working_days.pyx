# WORKDAY and NETWORKDAYS. A week has a bit for each day worked, Monday lowest.
#
# A working day's rank is how many came before it, from year 1. Counting is then a
# subtraction and moving an addition, however far apart the dates are.

cdef enum:
    MONDAY_TO_FRIDAY = 0x1F
    # Ranks add up by weekday, so two tables serve any week: its days to Thursday,
    # of which there are 16 choices, and the rest, of which there are 8.
    PARTIAL_WEEKS = 24

cdef struct Holidays:
    int week  # ABSENT unless the calendar has one of its own
    int count
    const int* days  # sorted and distinct; the last lies beyond the calendar
    const int* ranks  # of each of those, for each partial week in turn
    const int* unknown_before  # by year, the years that it could not fill; or NULL


cdef inline bint has_unknown_years(const Holidays* holidays) noexcept nogil:
    return holidays != NULL and holidays.unknown_before != NULL


cdef inline bint knows(const Holidays* holidays, int first, int last) noexcept nogil:
    if not has_unknown_years(holidays) or first > last:
        return True
    cdef const int* before = holidays.unknown_before
    return before[date_of(first).year] == before[date_of(last).year + 1]


cdef inline bint knows_the_way(
    const Holidays* holidays, int start, double end
) noexcept nogil:
    # The days after the start, up to the end or back to it.
    if end != end:
        return False
    return knows(holidays, lesser(start + 1, <int>end), greater(start - 1, <int>end))


cdef inline int days_worked(unsigned week) noexcept nogil:
    cdef unsigned pairs = week - ((week >> 1) & 0x55)
    cdef unsigned fours = (pairs & 0x33) + ((pairs >> 2) & 0x33)
    return (fours & 15) + (fours >> 4)


cdef inline int rank_without_holidays(int serial, int week) noexcept nogil:
    cdef unsigned days = serial - FIRST_SERIAL  # which is a Monday
    cdef int part = week & ((1 << (days % 7)) - 1)
    return (days // 7) * days_worked(week) + days_worked(part)


cdef void rank_holidays(const int* days, Py_ssize_t count, int* ranks) noexcept nogil:
    cdef int part, week, lost
    cdef Py_ssize_t index
    for part in range(PARTIAL_WEEKS):
        week, lost = part if part < 16 else (part - 16) << 4, 0
        for index in range(count):
            ranks[index] = rank_without_holidays(days[index], week) - lost
            lost += (week >> (<unsigned>(days[index] - FIRST_SERIAL) % 7)) & 1
        ranks += count


cdef inline int rank_of_holiday(
    const Holidays* holidays, int index, int week
) noexcept nogil:
    return (
        holidays.ranks[(week & 15) * holidays.count + index]
        + holidays.ranks[(16 + (week >> 4)) * holidays.count + index]
    )


cdef inline int lost_before_holiday(
    const Holidays* holidays, int index, int week
) noexcept nogil:
    cdef int rank = rank_of_holiday(holidays, index, week)
    return rank_without_holidays(holidays.days[index], week) - rank


cdef inline int search_on(
    const Holidays* holidays, int week, int limit, bint by_rank, int low, int size
) noexcept nogil:
    # One step of a binary search for the first holiday that is not below the limit.
    cdef int index = low + (size >> 1) - 1, key = holidays.days[index]
    if by_rank:
        key = rank_of_holiday(holidays, index, week)
    return pick(key < limit, index + 1, low)


cdef inline int days_lost(
    const Holidays* holidays, int week, int limit, bint by_rank
) noexcept nogil:
    # The working days that holidays take before a serial, or before a rank.
    if holidays == NULL:
        return 0
    cdef int low = 0, size = holidays.count
    while size > 1:
        low = search_on(holidays, week, limit, by_rank, low, size)
        size -= size >> 1
    return lost_before_holiday(holidays, low, week)


cdef inline int rank_of(int serial, const Holidays* holidays, int week) noexcept nogil:
    cdef int lost = days_lost(holidays, week, serial, False)
    return rank_without_holidays(serial, week) - lost


cdef inline int own_week(const Holidays* holidays) noexcept nogil:
    return ABSENT if holidays == NULL else holidays.week


cdef inline int week_of(int own, int weekend) noexcept nogil:
    # Negative if the calendar's own week disagrees.
    cdef int usual = pick(own == ABSENT, MONDAY_TO_FRIDAY, own)
    cdef int given = pick((own == ABSENT) | (own == weekend), weekend, -1)
    return pick(weekend == ABSENT, usual, given)


cdef inline double networkdays(
    int start_date, int end_date, const Holidays* holidays, int weekend
) noexcept nogil:
    cdef int week = week_of(own_week(holidays), weekend)
    if week < 0:
        return NAN
    cdef int first = lesser(start_date, end_date), last = greater(start_date, end_date)
    cdef int days = rank_of(last + 1, holidays, week) - rank_of(first, holidays, week)
    days = pick(start_date <= end_date, days, -days)
    return only_if(knows(holidays, first, last), days)


cdef inline int steps_of(double days) noexcept nogil:
    # Rounded down. Four million steps leave the calendar, so more need not be kept.
    days = pick_real((days > -4e6) & (days < 4e6), days, 4e6)
    return <int>days - (<int>days > days)


cdef inline double day_reached(
    int start_date, int steps, int week, int ordinal, int lost
) noexcept nogil:
    # The ordinal-th working day, before which holidays take `lost`.
    cdef:
        int a_week = greater(days_worked(week & 127), 1), rank = ordinal - 1 + lost
        int weeks = <int>(<double>rank / a_week), left = rank - weeks * a_week
        int serial = FIRST_SERIAL + 7 * weeks, weekday
    for weekday in range(6):
        left -= (week >> weekday) & 1
        serial += left >= 0
    cdef bint exists = (week > 0) & (ordinal > 0) & (serial <= LAST_SERIAL)
    exists |= (steps == 0) & (week >= 0)
    return only_if(exists, pick(steps == 0, start_date, serial))


cdef inline double workday(
    int start_date, double days, const Holidays* holidays, int weekend
) noexcept nogil:
    cdef int week = week_of(own_week(holidays), weekend), steps = steps_of(days)
    if week < 0:
        return NAN
    cdef int ordinal = rank_of(start_date + (steps > 0), holidays, week)
    ordinal += steps + (steps <= 0)
    cdef int lost = days_lost(holidays, week, ordinal, True)
    cdef double end = day_reached(start_date, steps, week, ordinal, lost)
    return only_if(steps == 0 or knows_the_way(holidays, start_date, end), end)
