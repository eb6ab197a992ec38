# Turning a run of a column's memory into ints. Each loop here vectorises.

from libc.limits cimport INT_MAX, INT_MIN
from libc.stdint cimport int32_t

cdef struct Span:
    int low
    int high


cdef inline Span span_of(const int* codes, int count) noexcept nogil:
    # Were codes[0] read first, clang 14 would not vectorise the loops that follow.
    cdef int index, low = INT_MAX, high = INT_MIN
    for index in range(count):
        low, high = lesser(low, codes[index]), greater(high, codes[index])
    return Span(low, high)


cdef inline uint64_t sign_unless_finite(double value) noexcept nogil:
    # Adding one to a full exponent carries into the sign bit.
    return bits_of(fabs(value)) + (<uint64_t>1 << 52)


cdef inline bint all_finite(const double* values, int count) noexcept nogil:
    cdef int index
    cdef uint64_t found = 0
    for index in range(count):
        found |= sign_unless_finite(values[index])
    return found >> 63 == 0


cdef void load_integers(
    const uint64_t* values, int epoch, int least, int* codes, int count
) noexcept nogil:
    # `least` is the code of the least int64, which among days is NaT.
    cdef int index, code
    cdef uint64_t found = 0, value
    for index in range(count):
        found |= values[index] + FAR
        codes[index] = <int>(values[index] + epoch)
    for index in range(count if found >= 2 * FAR else 0):
        value = values[index]
        code = pick(value == <uint64_t>INT64_MIN, least, REFUSED)
        codes[index] = pick(value + FAR < 2 * FAR, codes[index], code)


cdef void load_unix_days(const int32_t* days, int* codes, int count) noexcept nogil:
    cdef int index
    for index in range(count):
        codes[index] = lesser(greater(days[index], -FAR), FAR) + UNIX_EPOCH


cdef void load_ticks(
    const Source* source, const uint64_t* ticks, int* codes, int count
) noexcept nogil:
    # No vector unit divides integers. Shifted, the ticks of every valid day fit a
    # double, and the half keeps each quotient far from a whole number.
    cdef:
        int index
        uint64_t shift = source.tick_shift, sign = <uint64_t>INT64_MIN
        uint64_t zero = sign >> shift, found = 0, shifted
        # Nanoseconds span fewer days than the calendar.
        uint64_t first = zero + max(
            (FIRST_SERIAL - UNIX_EPOCH) * source.odd_ticks, -<int64_t>zero
        )
        uint64_t last = zero + (LAST_SERIAL + 1 - UNIX_EPOCH) * source.odd_ticks - 1
        double scale = 1.0 / source.odd_ticks, offset = 0.5 * scale - 0.5, days
        bint is_nat
    for index in range(count):
        shifted, is_nat = (ticks[index] ^ sign) >> shift, ticks[index] == sign
        found |= 0 if is_nat else (shifted - first) | (last - shifted)
        days = small_integer(shifted - zero) * scale + offset
        days = pick_real(is_nat, MISSING - UNIX_EPOCH, days)
        codes[index] = <int>(bits_of(days + ROUNDER) + UNIX_EPOCH)
    for index in range(count if found >> 63 else 0):
        shifted = (ticks[index] ^ sign) >> shift
        if ticks[index] != sign and not first <= shifted <= last:
            codes[index] = REFUSED


cdef inline void each_float(
    Family family, const double* values, int* codes, int count
) noexcept nogil:
    cdef int index
    for index in range(count):
        codes[index] = whole_part(family, values[index])


cdef void load_floats(
    Family family, const double* values, int* codes, int count
) noexcept nogil:
    if family == DAYS360_DATE:
        each_float(DAYS360_DATE, values, codes, count)
    elif family == FLAG:
        each_float(FLAG, values, codes, count)
    elif family == EXACT_WHOLE:
        each_float(EXACT_WHOLE, values, codes, count)
    else:
        each_float(WHOLE, values, codes, count)


cdef void load_codes(const double* values, int* codes, int count) noexcept nogil:
    cdef int index
    cdef double code
    for index in range(count):
        code = pick_real(values[index] != values[index], MISSING, REFUSED)
        codes[index] = <int>pick_real(is_finite(values[index]), values[index], code)


cdef inline void load_wholes(
    const Source* source, const char* data, int* codes, int count
) noexcept nogil:
    cdef int index
    if source.encoding == TICKS and source.tick_shift == 0:
        load_integers(<const uint64_t*>data, UNIX_EPOCH, MISSING, codes, count)
    elif source.encoding == TICKS:
        load_ticks(source, <const uint64_t*>data, codes, count)
    elif source.encoding == UNIX_DAYS:
        load_unix_days(<const int32_t*>data, codes, count)
    elif source.encoding == INTEGERS and source.kind.family == FLAG:
        for index in range(count):
            codes[index] = (<const uint64_t*>data)[index] != 0
    elif source.encoding == INTEGERS:
        load_integers(<const uint64_t*>data, 0, REFUSED, codes, count)
    elif source.encoding == FLOATS:
        load_floats(source.kind.family, <const double*>data, codes, count)
    else:
        load_codes(<const double*>data, codes, count)


cdef inline bint is_plain(const Source* source, Span span) noexcept nogil:
    # Whether every number in the span is its own code.
    if source.encoding == TICKS or source.encoding == UNIX_DAYS:
        return span.low >= FIRST_SERIAL and span.high <= LAST_SERIAL
    if source.encoding != FLOATS and source.encoding != INTEGERS:
        return True
    if is_date(source.kind):
        return span.low >= FIRST_SHARED_SERIAL and span.high <= LAST_SERIAL
    return 0 <= span.low and span.high < 31 and not (
        ((2u << span.high) - (1u << span.low)) & ~source.kind.permitted
    )


cdef void judge(const Source* source, int* codes, int count) noexcept nogil:
    cdef int index, code
    cdef Kind kind = source.kind
    if source.encoding == FLOATS or source.encoding == INTEGERS:
        for index in range(count):
            codes[index] = code_of_whole(kind, codes[index])
        return
    for index in range(count):
        code = codes[index]
        codes[index] = pick(
            ((code >= FIRST_SERIAL) & (code <= LAST_SERIAL)) | (code == MISSING),
            code,
            REFUSED,
        )
