# Numbers a calendar's business days in date order.
#
# A day's rank is the number of business days before it, counted from year 1. Counting
# business days is then a subtraction, and moving by them an addition, however far apart
# the dates are. The rank is computed from the weekly pattern, and then corrected for
# the earlier exceptions (holidays and extra business days). For speed, look-up tables
# hold the ranks for the range of dates in which a calendar has its usual holidays.

from libc.string cimport memset

cdef enum:
    MONDAY_TO_FRIDAY = 0x1F  # a bit for each business day, with Monday lowest
    WEEKS = 128
    OWN_WEEK = WEEKS  # no weekend was given, so use the calendar's own

cdef struct Week:
    # Business days before each weekday; the last entry is the total for the week.
    unsigned char worked_before[8]
    unsigned char weekdays[8]  # the weekday of the 1st business day, the 2nd, ...
    unsigned long long reciprocal  # 2 ** 32 / business days in the week

cdef struct BusinessDays:
    Week before
    Week after
    int change  # the first serial to which the pattern `after` applies
    int change_rank
    int added  # what to add to a rank under `after`, to continue from `before`
    int exception_count
    const int* exceptions  # sorted serials that differ from the weekly pattern
    # Net business days gained before each exception, and after the last.
    const int* gains
    const int* next_ranks  # the rank of the day after each exception
    int first  # the serial at which the tables start
    int size
    int first_rank
    int end_rank  # the rank of the first day after the tables
    const int* ranks  # the rank of each day in the tables
    const int* serials  # the serial of each business day in the tables
    bint is_partial  # some days are unknown, or have not been read yet
    int unknown_count
    const int* unknown  # the first and last serial of each range of unknown days
    int first_read, last_read  # Python has not yet read the days outside this range
    int* wanted  # the first and last unread day that a rule has needed

# One list of holidays, combined with each possible weekend. An entry is NULL if that
# weekend is not allowed.
cdef struct Calendar:
    const BusinessDays* by_week[WEEKS + 1]


cdef Week week_of(int bits) noexcept nogil:
    cdef Week week
    cdef int weekday, worked = 0
    for weekday in range(8):
        week.worked_before[weekday], week.weekdays[weekday] = worked, 0
        week.weekdays[worked] = weekday
        worked += (bits >> weekday) & 1
    week.reciprocal = (<unsigned long long>1 << 32) // worked + 1 if worked else 0
    return week


cdef inline int rank_by_week(const Week* week, int serial) noexcept nogil:
    cdef unsigned days = serial - FIRST_SERIAL  # which is a Monday
    return (days // 7) * week.worked_before[7] + week.worked_before[days % 7]


cdef inline int serial_by_week(const Week* week, int rank) noexcept nogil:
    cdef int weeks = <int>((rank * week.reciprocal) >> 32)
    cdef int place_in_week = rank - weeks * week.worked_before[7]
    return FIRST_SERIAL + 7 * weeks + week.weekdays[place_in_week]


cdef BusinessDays regular_days(int bits) noexcept nogil:
    cdef BusinessDays days
    memset(&days, 0, sizeof(days))
    days.before = days.after = week_of(bits)
    days.change = FIRST_SERIAL
    return days


cdef BusinessDays WITHOUT_HOLIDAYS[WEEKS + 1]
for _bits in range(WEEKS + 1):
    WITHOUT_HOLIDAYS[_bits] = regular_days(_bits if _bits < WEEKS else MONDAY_TO_FRIDAY)


cdef inline int week_of_code(int weekend) noexcept nogil:
    return OWN_WEEK if weekend == ABSENT else weekend & (WEEKS - 1)


cdef inline const BusinessDays* business_days_of(
    const Table* holidays, int key, int weekend
) noexcept nogil:
    cdef int week = week_of_code(weekend)
    if holidays == NULL:
        return &WITHOUT_HOLIDAYS[week] if key == ABSENT else NULL
    cdef const Calendar* calendar = <const Calendar*>table_entry(
        holidays, key, sizeof(Calendar)
    )
    if calendar == NULL:
        return NULL
    return calendar.by_week[week]


cdef int count_below(const int* rising, int count, int limit) noexcept nogil:
    if rising[count - 1] < limit:
        return count
    cdef int first = 0, half
    while count > 1:
        half = count >> 1
        first += select_int(rising[first + half - 1] < limit, half, 0)
        count -= half
    return first


cdef inline int regular_rank(const BusinessDays* days, int serial) noexcept nogil:
    if serial < days.change:
        return rank_by_week(&days.before, serial)
    return rank_by_week(&days.after, serial) + days.added


cdef inline int rank_of(const BusinessDays* days, int serial) noexcept nogil:
    if <unsigned>(serial - days.first) < <unsigned>days.size:
        return days.ranks[serial - days.first]
    if days.exception_count == 0:
        return regular_rank(days, serial)
    cdef int passed = count_below(days.exceptions, days.exception_count, serial)
    return regular_rank(days, serial) + days.gains[passed]


cdef inline int day_of_rank(const BusinessDays* days, int rank) noexcept nogil:
    # If there is no such business day, returns a serial before FIRST_SERIAL or after
    # LAST_SERIAL, according to which end was passed.
    cdef int passed
    if <unsigned>(rank - days.first_rank) < <unsigned>(days.end_rank - days.first_rank):
        return days.serials[rank - days.first_rank]
    if rank < 0:
        return FIRST_SERIAL - 1
    if days.exception_count:
        passed = count_below(days.next_ranks, days.exception_count, rank + 1)
        if passed < days.exception_count and days.next_ranks[passed] == rank + 1:
            if days.gains[passed + 1] > days.gains[passed]:
                return days.exceptions[passed]
        rank -= days.gains[passed]
    if rank < days.change_rank:
        return serial_by_week(&days.before, rank)
    if days.after.reciprocal == 0:
        return LAST_SERIAL + 1
    return min_int(serial_by_week(&days.after, rank - days.added), LAST_SERIAL + 1)


cdef bint has_read(const BusinessDays* days, int first, int last) noexcept nogil:
    cdef const int* span
    cdef int index
    first, last = max_int(first, FIRST_SERIAL), min_int(last, LAST_SERIAL)
    if first <= last and (first < days.first_read or last > days.last_read):
        days.wanted[0] = min_int(days.wanted[0], first)
        days.wanted[1] = max_int(days.wanted[1], last)
        return False
    for index in range(days.unknown_count):
        span = days.unknown + 2 * index
        if max_int(first, span[0]) <= min_int(last, span[1]):
            return False
    return True


cdef inline bint is_known(const BusinessDays* days, int first, int last) noexcept nogil:
    return not days.is_partial or has_read(days, first, last)
