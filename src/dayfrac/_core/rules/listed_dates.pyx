# One bond's schedule, and how the dates listed in it map to coupon periods.

cdef enum:
    # A listed date may be this far from a coupon date, because data vendors list the
    # payment date, which may have been moved.
    MAX_DAYS_TO_A_COUPON = 7
    NO_NOTICE = -1  # as in _schedules/table.py

cdef struct ScheduleEntry:  # as in _schedules/table.py
    int date
    int notice  # a call's notice period, in days
    double value  # a rate, an instalment or a call price

cdef struct BondSchedule:  # each list is sorted by date, and ends where the next begins
    const ScheduleEntry* rates
    const ScheduleEntry* instalments
    const ScheduleEntry* calls
    const ScheduleEntry* end

cdef struct CouponPeriod:
    int index  # 0 for the period that contains the settlement date
    int start
    int end


cdef inline const BondSchedule* schedule_of(
    const Table* schedules, int bond
) noexcept nogil:
    # Returns NULL for a bond without a schedule.
    if schedules == NULL:
        return NULL
    cdef const BondSchedule* schedule = <const BondSchedule*>table_entry(
        schedules, bond, sizeof(BondSchedule)
    )
    return schedule if schedule != NULL and schedule.rates != schedule.end else NULL


cdef inline const ScheduleEntry* first_after(
    const ScheduleEntry* first, const ScheduleEntry* end, int date
) noexcept nogil:
    # Uses a binary search, because years of past resets or calls may be listed.
    cdef const ScheduleEntry* middle
    while first < end and first.date <= date:
        middle = first + (end - first) // 2
        if middle.date <= date:
            first = middle + 1
        else:
            end = middle
    return first


cdef inline int nearest_boundary(CouponPeriod period, int date) noexcept nogil:
    # Returns the period's own index if the date is near its start, the next index if
    # the date is near its end, and -1 if it is near neither.
    cdef int after = date - period.start, before = period.end - date
    if min_int(after, before) > MAX_DAYS_TO_A_COUPON:
        return -1
    return period.index + (before < after)


cdef inline CouponPeriod period_containing(
    int date, const Accrual* now, int maturity
) noexcept nogil:
    # The date must be before maturity, and not before the start of the period that
    # contains settlement.
    if date < now.end:
        return CouponPeriod(0, now.start, now.end)
    if now.last_coupon != ABSENT and date >= now.last_coupon:
        return CouponPeriod(1 - now.end_index, now.last_coupon, maturity)
    cdef RegularPeriod place = regular_period_of(date_of(date), now.dates)
    return CouponPeriod(place.index + 1 - now.end_index, place.start, place.end)
