# Single calls on raw numbers, for capi.pyx: check each by its kind, apply the rule.


cdef inline double checked_call(
    Rule rule, int arity, const Kind* kinds, const double* values
) noexcept nogil:
    cdef double cells[MOST_ARGUMENTS * BLOCK]
    cdef double value
    cdef int position
    for position in range(arity):
        value = code_of_number(kinds[position], values[position])
        if not is_finite(value):
            return NAN
        cells[position * BLOCK] = value
    value = rule(Row(&cells[0], NULL))
    return only_if(is_finite(value), value)


cdef double call_serial(const double* values) noexcept nogil:
    cdef int position
    for position in range(3):
        if not is_within(values[position], 1, 10000):
            return NAN
    cdef double serial = checked_serial(<int>values[0], <int>values[1], <int>values[2])
    return checked_call(to_serial, 1, [NUMBER], &serial)


cdef double call_yearfrac(const double* values) noexcept nogil:
    return checked_call(yearfrac, 3, [EXCEL_DATE, EXCEL_DATE, BASIS], values)


cdef double call_days360(const double* values) noexcept nogil:
    return checked_call(days360, 3, [DAYS360_DATE, DAYS360_DATE, FLAG], values)


cdef double call_price(const double* values) noexcept nogil:
    return checked_call(
        price, 8, [DATE, DATE, NUMBER, NUMBER, NUMBER, FREQUENCY, BASIS, FLAG], values
    )


cdef double call_yield(const double* values) noexcept nogil:
    return checked_call(
        yield_, 7, [DATE, DATE, NUMBER, NUMBER, NUMBER, FREQUENCY, BASIS], values
    )
