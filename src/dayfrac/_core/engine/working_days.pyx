# WORKDAY and NETWORKDAYS for a block of rows. Each step of a search waits on the one
# before, so a stripe of rows takes its steps together.


cdef inline void find_lost(
    const Holidays* holidays, const int* weeks, const int* limits, bint by_rank,
    int* lost,
) noexcept nogil:
    # days_lost, for each row of a stripe.
    cdef int low[STRIPE]
    cdef int row, size = 1 if holidays == NULL else holidays.count
    for row in range(STRIPE):
        low[row] = lost[row] = 0
    while size > 1:
        for row in range(STRIPE):
            low[row] = search_on(
                holidays, weeks[row], limits[row], by_rank, low[row], size
            )
        size -= size >> 1
    for row in range(0 if holidays == NULL else STRIPE):
        lost[row] = lost_before_holiday(holidays, low[row], weeks[row])


cdef void find_ranks(
    const Holidays* holidays, const int* weeks, const int* serials, int* ranks
) noexcept nogil:
    cdef int lost[STRIPE]
    cdef int row
    find_lost(holidays, weeks, serials, False, lost)
    for row in range(STRIPE):
        ranks[row] = rank_without_holidays(serials[row], weeks[row]) - lost[row]


cdef void networkdays_together(
    const int* start_date, const int* end_date, const Holidays* holidays,
    const int* weekend, int count, double* results,
) noexcept nogil:
    cdef int weeks[STRIPE]
    cdef int firsts[STRIPE]
    cdef int limits[STRIPE]
    cdef int _stripe, row, days, own = own_week(holidays)
    for _stripe in range(count // STRIPE):
        for row in range(STRIPE):
            weeks[row] = greater(week_of(own, weekend[row]), 0)
            firsts[row] = lesser(start_date[row], end_date[row])
            limits[row] = greater(start_date[row], end_date[row]) + 1
        find_ranks(holidays, weeks, firsts, firsts)
        find_ranks(holidays, weeks, limits, limits)
        for row in range(STRIPE):
            days = limits[row] - firsts[row]
            results[row] = only_if(
                week_of(own, weekend[row]) >= 0,
                pick(start_date[row] <= end_date[row], days, -days),
            )
        for row in range(STRIPE if has_unknown_years(holidays) else 0):
            results[row] = networkdays(
                start_date[row], end_date[row], holidays, weekend[row]
            )
        start_date, end_date = start_date + STRIPE, end_date + STRIPE
        weekend, results = weekend + STRIPE, results + STRIPE


cdef void workdays_together(
    const int* start_date, const double* days, const Holidays* holidays,
    const int* weekend, int count, double* results,
) noexcept nogil:
    cdef int weeks[STRIPE]
    cdef int steps[STRIPE]
    cdef int places[STRIPE]
    cdef int lost[STRIPE]
    cdef int _stripe, row, own = own_week(holidays)
    for _stripe in range(count // STRIPE):
        for row in range(STRIPE):
            weeks[row] = greater(week_of(own, weekend[row]), 0)
            steps[row] = steps_of(days[row])
            places[row] = start_date[row] + (steps[row] > 0)
        find_ranks(holidays, weeks, places, places)
        for row in range(STRIPE):
            places[row] += steps[row] + (steps[row] <= 0)
        find_lost(holidays, weeks, places, True, lost)
        for row in range(STRIPE):
            results[row] = day_reached(
                start_date[row], steps[row], week_of(own, weekend[row]),
                places[row], lost[row],
            )
        for row in range(STRIPE if has_unknown_years(holidays) else 0):
            results[row] = workday(start_date[row], days[row], holidays, weekend[row])
        start_date, days = start_date + STRIPE, days + STRIPE
        weekend, results = weekend + STRIPE, results + STRIPE
