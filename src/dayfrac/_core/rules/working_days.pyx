# WORKDAY and NETWORKDAYS, and moving a date to a business day or by months.

from libc.math cimport INFINITY


cdef inline double business_days_in(
    const BusinessDays* days, int first, int last
) noexcept nogil:
    if days == NULL or not is_known(days, first, last):
        return NAN
    return rank_of(days, last + 1) - rank_of(days, first)


cdef inline double day_found(
    const BusinessDays* days, int searched_from, int serial
) noexcept nogil:
    if is_known(days, min_int(searched_from, serial), max_int(searched_from, serial)):
        return nan_unless(FIRST_SERIAL <= serial <= LAST_SERIAL, serial)
    return NAN


cdef inline double networkdays(
    int start_date, int end_date, const Table* holidays, int weekend, int calendar
) noexcept nogil:
    cdef double count = business_days_in(
        business_days_of(holidays, calendar, weekend),
        min_int(start_date, end_date),
        max_int(start_date, end_date),
    )
    return copysign(count, end_date - start_date) + 0.0  # the sum turns -0.0 into 0.0


cdef inline int steps_of(double days) noexcept nogil:
    # Rounds down. The size is capped at four million, since that many business days
    # already lead outside the supported dates.
    days = select_double(fabs(days) < 4e6, days, 4e6)
    cdef double nearest = nearest_whole(days)
    return <int>(nearest - select_double(nearest > days, 1, 0))


cdef inline int rank_after(
    const BusinessDays* days, int start_date, int steps
) noexcept nogil:
    cdef int ahead = steps > 0
    return rank_of(days, start_date + ahead) + steps - ahead


cdef inline double workday(
    int start_date, double days, const Table* holidays, int weekend, int calendar
) noexcept nogil:
    cdef const BusinessDays* worked = business_days_of(holidays, calendar, weekend)
    cdef int steps = steps_of(days)
    if worked == NULL:
        return NAN
    if steps == 0:
        return start_date
    cdef int serial = day_of_rank(worked, rank_after(worked, start_date, steps))
    return day_found(worked, start_date + 2 * (steps > 0) - 1, serial)


cdef inline int rolled(const BusinessDays* days, int date, bint forward) noexcept nogil:
    return day_of_rank(days, rank_of(days, date + (not forward)) - (not forward))


cdef inline double market_adjust(
    int date, int rule, const Table* holidays, int calendar
) noexcept nogil:
    cdef const BusinessDays* days = business_days_of(holidays, calendar, ABSENT)
    if days == NULL:
        return NAN
    if rule == ROLL_UNADJUSTED:
        return date
    cdef bint forward = rule == ROLL_FOLLOWING or rule == ROLL_MODIFIED_FOLLOWING
    cdef int serial = rolled(days, date, forward)
    if serial != date and (
        rule == ROLL_MODIFIED_FOLLOWING or rule == ROLL_MODIFIED_PRECEDING
    ) and date_of(serial).months != date_of(date).months:
        serial = rolled(days, date, not forward)
    return day_found(days, date, serial)


cdef struct MonthStep:  # the result of adding months, before any holiday adjustment
    # The end of the starting month; ABSENT unless the end-of-month rule applies.
    int month_end
    double reached
    double reached_end


cdef inline MonthStep month_step(
    int date, double months, bint end_of_month
) noexcept nogil:
    cdef Date start = date_of(date)
    cdef int month_end = serial_in_month(start.months, MONTH_END)
    return MonthStep(
        # Uses two nested selects, because gcc 14 does not vectorise a single select
        # whose condition combines a flag with a comparison.
        select_int(
            whole_months(months) != 0, select_int(end_of_month, month_end, ABSENT),
            ABSENT
        ),
        moved_by_months(start, months, start.day),
        moved_by_months(start, months, MONTH_END),
    )


cdef inline double adjusted_step(
    int date, MonthStep step, int rule, const Table* holidays, int calendar
) noexcept nogil:
    cdef int back = ROLL_UNADJUSTED if rule == ROLL_UNADJUSTED else ROLL_PRECEDING
    cdef double last = INFINITY
    if step.month_end != ABSENT:
        last = market_adjust(step.month_end, back, holidays, calendar)
    if last != last or step.reached != step.reached:
        return NAN
    if date >= last:
        step.reached, rule = step.reached_end, back
    return market_adjust(<int>step.reached, rule, holidays, calendar)


cdef inline double market_advance(
    int date, double months, int rule, const Table* holidays, bint end_of_month,
    int calendar,
) noexcept nogil:
    cdef MonthStep step = month_step(date, months, end_of_month)
    return adjusted_step(date, step, rule, holidays, calendar)
