# Converts timestamps directly to the 16-bit days of near.pyx, skipping the usual 32-bit
# codes. The results of missing rows are set to NaN afterwards, by looking for NaT in
# the original column.

cdef enum:
    HAS_NAT = 1  # some timestamps are NaT, and all the others fit in 16 bits

cdef struct NearTicks:
    const uint64_t* ticks
    uint64_t first  # the timestamp at which the day NEAR_START begins
    uint64_t shift
    double noon
    double scale
    # These show whether any row so far is NaT, or is a day that needs over 16 bits.
    # Each is a bitwise OR over the rows.
    uint64_t any_nat, all_days


cdef inline void load_near_tick(void* state, void* days, Py_ssize_t row) noexcept nogil:
    # Rounds as `load_ticks` does. NaT becomes day 0, which is NEAR_START.
    cdef:
        NearTicks* load = <NearTicks*>state
        uint64_t is_nat = -<uint64_t>(load.ticks[row] == <uint64_t>INT64_MIN)
        uint64_t count = ((load.ticks[row] - load.first) >> load.shift) & ~is_nat
        # Converts to a double as `small_integer` does. If the count is too large for
        # that, the day comes out too large as well, which the caller detects.
        double from_noon = from_bits(bits_of(ROUNDER) + count) - load.noon
        uint64_t day = bits_of(from_noon * load.scale + ROUNDER)
    (<unsigned short*>days)[row] = day
    load.any_nat |= is_nat
    load.all_days |= day


cdef unsigned load_near_ticks(
    const Source* source, const uint64_t* ticks, unsigned short* days
) noexcept nogil:
    # Converts timestamps straight to 16 bits. Returns NEAR_DAYS if any does not fit,
    # and otherwise HAS_NAT or 0.
    cdef NearTicks load = NearTicks(
        ticks=ticks,
        first=(NEAR_START - UNIX_EPOCH) * (source.odd_ticks << source.tick_shift),
        shift=source.tick_shift,
        noon=ROUNDER + (source.odd_ticks >> 1),
        scale=source.odd_scale,
        any_nat=0, all_days=0,
    )
    simd_for(load_near_tick, &load, days, 0, BATCH_ROWS)
    if load.all_days ^ bits_of(ROUNDER) >= NEAR_DAYS:
        return NEAR_DAYS
    if load.any_nat:
        # Arrow has no NaT, so there INT64_MIN is an ordinary timestamp.
        return HAS_NAT if source.least == MISSING else NEAR_DAYS
    return 0


cdef inline void set_nat_to_nan(
    double* results, const uint64_t* a, const uint64_t* b
) noexcept nogil:
    cdef uint64_t nat = <uint64_t>INT64_MIN
    cdef int row
    for row in range(BATCH_ROWS):
        results[row] = select_double(
            (a[row] == nat) | (b[row] == nat), NAN, results[row]
        )
