# Converts a column's raw values to int codes. Every loop here is vectorised.

from libc.limits cimport INT_MAX, INT_MIN
from libc.stdint cimport int32_t

cdef enum:
    BLOCK = 256  # the most rows loaded at a time, few enough to stay in the L1 cache
    SIMD_ROWS = 32  # rows are padded to a multiple of this, so no loop has a remainder

# Converts a multiple of SIMD_ROWS values, which must be contiguous and aligned. The
# codes are checked afterwards, by `validate`.
ctypedef void (*Loader)(const Source*, const char*, int*, int) noexcept nogil

cdef struct Span:
    int low
    int high


cdef inline Span span_of(const int* codes, int count) noexcept nogil:
    # Starts from INT_MAX and INT_MIN. If it started from codes[0], clang 14 would not
    # vectorise the loops that follow.
    cdef int index, low = INT_MAX, high = INT_MIN
    for index in range(count):
        low, high = min_int(low, codes[index]), max_int(high, codes[index])
    return Span(low, high)


cdef inline uint64_t sign_unless_finite(double value) noexcept nogil:
    # Sets the sign bit only for NaN and infinity: their exponent is all ones, so adding
    # one to it carries into the sign bit.
    return bits_of(fabs(value)) + (<uint64_t>1 << 52)


cdef inline bint all_finite(const double* values, int count) noexcept nogil:
    cdef int index
    cdef uint64_t found = 0
    for index in range(count):
        found |= sign_unless_finite(values[index])
    return found >> 63 == 0


cdef inline int epoch_of(const Source* source) noexcept nogil:
    return UNIX_EPOCH if source.encoding == TICKS else 0


cdef void load_integers(
    const Source* source, const char* cells, int* codes, int count
) noexcept nogil:
    # The integers are serials, or days since 1970.
    cdef:
        const uint64_t* values = <const uint64_t*>cells
        int index, epoch = epoch_of(source)
        uint64_t least = source.least, found = 0, value, code
    for index in range(count & -SIMD_ROWS):
        found |= values[index] + FAR
        codes[index] = <int>(<unsigned>values[index] + epoch)
    if found < 2 * FAR:
        return
    for index in range(count & -SIMD_ROWS):
        value = values[index]
        code = least if value == <uint64_t>INT64_MIN else <uint64_t>REFUSED
        codes[index] = <int>(value + epoch if value + FAR < 2 * FAR else code)


cdef void load_flags(
    const Source* _, const char* cells, int* codes, int count
) noexcept nogil:
    cdef int index
    for index in range(count & -SIMD_ROWS):
        codes[index] = (<const uint64_t*>cells)[index] != 0


cdef void load_unix_days(
    const Source* _, const char* cells, int* codes, int count
) noexcept nogil:
    cdef const int32_t* days = <const int32_t*>cells
    cdef int index
    for index in range(count & -SIMD_ROWS):
        codes[index] = min_int(max_int(days[index], -FAR), FAR) + UNIX_EPOCH


cdef void load_ticks(
    const Source* source, const char* cells, int* codes, int count
) noexcept nogil:
    # Converts timestamps to days in floating point, because SIMD has no integer
    # division. Each is first shifted right, so that those of every valid day fit in a
    # double. It is then measured from noon, so that rounding to nearest gives the right
    # day despite any small error. An invalid timestamp gives a day out of range.
    cdef:
        const uint64_t* ticks = <const uint64_t*>cells
        uint64_t shift = source.tick_shift, sign = <uint64_t>INT64_MIN
        uint64_t noon = (sign >> shift) + (source.odd_ticks >> 1)
        double scale = source.odd_scale, least = <double>source.least - UNIX_EPOCH, days
        int index
    for index in range(count & -SIMD_ROWS):
        days = small_integer(((ticks[index] ^ sign) >> shift) - noon) * scale
        days = select_double(fabs(days) < FAR, days, FAR)
        days = select_double(ticks[index] == sign, least, days)
        codes[index] = <int>bits_of(days + (ROUNDER + UNIX_EPOCH))


cdef inline void each_float(
    Family family, const char* cells, int* codes, int count
) noexcept nogil:
    cdef int index
    for index in range(count & -SIMD_ROWS):
        codes[index] = whole_part(family, (<const double*>cells)[index])


cdef void load_floats(
    const Source* source, const char* cells, int* codes, int count
) noexcept nogil:
    if source.kind.family == DAYS360_DATE:
        each_float(DAYS360_DATE, cells, codes, count)
    elif source.kind.family == DATEDIF_DATE:
        each_float(DATEDIF_DATE, cells, codes, count)
    elif source.kind.family == FLAG:
        each_float(FLAG, cells, codes, count)
    elif source.kind.family == EXACT_WHOLE:
        each_float(EXACT_WHOLE, cells, codes, count)
    else:
        each_float(WHOLE, cells, codes, count)


cdef void load_codes(
    const Source* _, const char* cells, int* codes, int count
) noexcept nogil:
    cdef const double* values = <const double*>cells
    cdef int index
    for index in range(count & -SIMD_ROWS):
        codes[index] = int_code(values[index])


cdef void load_indices(
    const Source* source, const char* cells, int* codes, int count
) noexcept nogil:
    # `volatile` makes gcc load the entries one by one. It would otherwise use a SIMD
    # gather instruction, which is slower.
    cdef volatile int* entries = <volatile int*>source.entries
    cdef int index, row
    for index in range(0, count, 8):
        for row in range(8):
            codes[index + row] = entries[<unsigned char>cells[index + row]]


cdef Loader loader_for(const Source* source) noexcept nogil:
    if source.encoding == INDICES:
        return load_indices
    if source.encoding == TICKS:
        return load_ticks if source.tick_shift else load_integers
    if source.encoding == UNIX_DAYS:
        return load_unix_days
    if source.encoding == INTEGERS:
        return load_flags if source.kind.family == FLAG else load_integers
    return load_floats if source.encoding == FLOATS else load_codes


cdef inline bint is_plain(const Source* source, Span span) noexcept nogil:
    # Whether every number in the range is already a valid code, so that `validate` can
    # be skipped.
    if source.encoding == TICKS or source.encoding == UNIX_DAYS:
        return span.low >= FIRST_SERIAL and span.high <= LAST_SERIAL
    if source.encoding != FLOATS and source.encoding != INTEGERS:
        return True
    if is_date(source.kind):
        return span.low >= FIRST_SHARED_SERIAL and span.high <= LAST_SERIAL
    return 0 <= span.low and span.high < 31 and not (
        ((2u << span.high) - (1u << span.low)) & ~source.kind.permitted
    )


cdef void validate(const Source* source, int* codes, int count) noexcept nogil:
    cdef int index, code
    cdef Kind kind = source.kind
    if source.encoding == FLOATS or source.encoding == INTEGERS:
        for index in range(count):
            codes[index] = code_of_int(kind, codes[index])
        return
    for index in range(count):
        code = codes[index]
        codes[index] = select_int(
            ((code >= FIRST_SERIAL) & (code <= LAST_SERIAL)) | (code == MISSING),
            code,
            REFUSED,
        )
