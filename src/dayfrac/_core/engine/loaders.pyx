# Turning a block of a column's memory into codes.

from libc.stdint cimport INT64_MIN, int32_t, int64_t

cdef enum Encoding:
    CONSTANT
    CODES  # float64 that Python has read already
    FLOATS
    INTEGERS  # int64 serials
    UNIX_DAYS  # int32
    TICKS  # int64 since 1970, as in datetime64

cdef struct Source:
    Kind kind
    Encoding encoding
    double constant
    const char* data
    Py_ssize_t stride
    const unsigned char* mask  # contiguous; nonzero where missing; may be NULL
    int tick_shift  # a day has odd_ticks << tick_shift ticks
    int64_t odd_ticks


cdef inline uint64_t strays(uint64_t value, uint64_t low, uint64_t high) noexcept nogil:
    # The top bit is set unless low <= value < high. Unlike comparisons, these can
    # be gathered with `|` at one instruction a vector.
    return (value - low) | (high - 1 - value)


cdef inline uint64_t strays_real(double value, double low, double high) noexcept nogil:
    # For bounds that are not negative, whose bits are in the order of their values.
    return strays(bits_of(value), bits_of(low), bits_of(high))


cdef inline bint all_within(
    const double* values, int count, double low, double high
) noexcept nogil:
    cdef int index
    cdef uint64_t found = 0
    for index in range(count):
        found |= strays_real(values[index], low, high)
    return found >> 63 == 0


cdef inline bint all_finite(const double* values, int count) noexcept nogil:
    # Adding one to a full exponent carries into the sign bit.
    cdef int index
    cdef uint64_t found = 0
    for index in range(count):
        found |= bits_of(fabs(values[index])) + (<uint64_t>1 << 52)
    return found >> 63 == 0


# Each loader fills `codes`, and returns whether every row is a plain value: none
# missing, refused or an early serial. `mend_codes` then sees to the others.

cdef inline bint load_days(
    const uint64_t* days, int epoch, int first, double* codes, int count
) noexcept nogil:
    cdef int index
    cdef uint64_t found = 0
    for index in range(count):
        found |= strays(days[index], first - epoch, LAST_SERIAL + 1 - epoch)
        codes[index] = small_integer(days[index] + epoch)
    return found >> 63 == 0


cdef inline bint load_unix_days(
    const int32_t* days, double* codes, int count
) noexcept nogil:
    cdef int index
    cdef unsigned serial, found = 0
    for index in range(count):
        serial = <unsigned>days[index] + UNIX_EPOCH
        found |= (serial - <unsigned>FIRST_SERIAL) | (LAST_SERIAL - serial)
        codes[index] = <int>serial
    return found >> 31 == 0


cdef inline bint load_ticks(
    const Source* source, const uint64_t* ticks, double* codes, int count
) noexcept nogil:
    # No vector unit divides integers. Shifted, the ticks of every valid day fit a
    # double, and the half keeps each quotient far from a whole number.
    cdef:
        int index
        uint64_t shift = source.tick_shift, sign = <uint64_t>INT64_MIN
        uint64_t zero = sign >> shift, found = 0, shifted
        # Nanoseconds span fewer days than the calendar, and NaT lies at their start.
        int64_t first = max(
            (FIRST_SERIAL - UNIX_EPOCH) * source.odd_ticks, 1 - <int64_t>zero
        )
        int64_t limit = (LAST_SERIAL + 1 - UNIX_EPOCH) * source.odd_ticks
        double scale = 1.0 / source.odd_ticks, offset = 0.5 * scale - 0.5, days
    for index in range(count):
        shifted = (ticks[index] ^ sign) >> shift
        found |= strays(shifted, first + zero, limit + zero)
        days = small_integer(shifted - zero) * scale + offset
        codes[index] = (days + ROUNDER) - (ROUNDER - UNIX_EPOCH)
    return found >> 63 == 0


cdef inline bint load_floats(
    const Source* source, const double* values, double* codes, int count
) noexcept nogil:
    cdef int index
    cdef uint64_t found = 0
    cdef Kind kind = source.kind
    for index in range(count):
        codes[index] = values[index]
    if kind == DAYS360_DATE and source.encoding == FLOATS:
        for index in range(count):
            codes[index] = with_half_second(codes[index])
    if is_date(kind):
        return all_within(codes, count, FIRST_SHARED_SERIAL, LAST_SERIAL + 1)
    if kind == BASIS:
        return all_within(codes, count, 0, 5)
    if kind == FREQUENCY:
        for index in range(count):
            found |= strays_real(codes[index], 1, 3) & strays_real(codes[index], 4, 5)
        return found >> 63 == 0
    return kind != MARKET_FREQUENCY and all_finite(codes, count)


cdef inline bint load_values(
    const Source* source, const char* data, double* codes, int count
) noexcept nogil:
    cdef const uint64_t* integers = <const uint64_t*>data
    if source.encoding == TICKS and source.tick_shift == 0:
        return load_days(integers, UNIX_EPOCH, FIRST_SERIAL, codes, count)
    if source.encoding == TICKS:
        return load_ticks(source, integers, codes, count)
    if source.encoding == UNIX_DAYS:
        return load_unix_days(<const int32_t*>data, codes, count)
    if source.encoding == INTEGERS:
        return load_days(integers, 0, FIRST_SHARED_SERIAL, codes, count)
    return load_floats(source, <const double*>data, codes, count)


cdef void mend_codes(
    const Source* source, const char* data, double* codes, int count
) noexcept nogil:
    cdef int index
    cdef Kind kind = source.kind
    cdef bint takes_nat = source.encoding == TICKS
    cdef double code
    if source.encoding == TICKS or source.encoding == UNIX_DAYS:
        for index in range(count):
            code = codes[index]
            codes[index] = pick_real(
                is_within(code, FIRST_SERIAL, LAST_SERIAL + 1), code, INFINITY
            )
        for index in range(count if takes_nat else 0):
            codes[index] = pick_real(
                (<const int64_t*>data)[index] == INT64_MIN, NAN, codes[index]
            )
    elif source.encoding == INTEGERS:
        for index in range(count):
            code = code_of_serial(kind, codes[index])
            codes[index] = pick_real(code == code, code, INFINITY)  # none is missing
    elif source.encoding == FLOATS and is_date(kind):
        for index in range(count):
            codes[index] = code_of_serial(kind, codes[index])
    elif source.encoding == FLOATS:
        for index in range(count):
            codes[index] = code_of_number(kind, codes[index])


cdef inline int width_of(const Source* source) noexcept nogil:
    return 4 if source.encoding == UNIX_DAYS else 8


cdef inline bint is_contiguous(const Source* source, const char* data) noexcept nogil:
    # And aligned.
    return source.stride == width_of(source) and <size_t>data & (source.stride - 1) == 0


cdef inline bint load_block(
    const Source* source, Py_ssize_t start, int count, double* codes
) noexcept nogil:
    cdef:
        int64_t gathered[BLOCK]
        const char* data = source.data + start * source.stride
        int index
        unsigned char masked = 0
        bint usual
    if not is_contiguous(source, data):
        for index in range(count):
            if width_of(source) == 4:
                memcpy(<char*>gathered + 4 * index, data + index * source.stride, 4)
            else:
                memcpy(gathered + index, data + index * source.stride, 8)
        data = <const char*>gathered
    usual = load_values(source, data, codes, count)
    if not usual:
        mend_codes(source, data, codes, count)
    if source.mask != NULL:
        for index in range(count):
            masked |= source.mask[start + index]
            codes[index] = pick_real(source.mask[start + index], NAN, codes[index])
    return usual and not masked


cdef inline bint load_serials(
    const Source* source, Py_ssize_t start, int* serials
) noexcept nogil:
    # A whole block of whole days, straight to serials. False if it takes more.
    cdef:
        const char* data
        int index, first = FIRST_SERIAL, epoch = UNIX_EPOCH
        unsigned since_first, latest = 0
        uint64_t wide, found = 0
    if source.encoding == CONSTANT:
        if not is_within(source.constant, FIRST_SERIAL, EARLY):
            return False
        for index in range(BLOCK):
            serials[index] = <int>source.constant
        return True
    data = source.data + start * source.stride
    if source.mask != NULL or not is_contiguous(source, data):
        return False
    if source.encoding == INTEGERS:
        first, epoch = FIRST_SHARED_SERIAL, 0
    if source.encoding == UNIX_DAYS:
        for index in range(BLOCK):
            since_first = (<const unsigned*>data)[index] + <unsigned>(epoch - first)
            latest = since_first if since_first > latest else latest
            serials[index] = since_first + first
    elif source.encoding == INTEGERS or (
        source.encoding == TICKS and source.tick_shift == 0
    ):
        for index in range(BLOCK):
            wide = (<const uint64_t*>data)[index] + (epoch - first)
            found |= wide
            since_first = <unsigned>wide
            latest = since_first if since_first > latest else latest
            serials[index] = since_first + first
    else:
        return False
    return found >> 32 == 0 and latest <= <unsigned>(LAST_SERIAL - first)
