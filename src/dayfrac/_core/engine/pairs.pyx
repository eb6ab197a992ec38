# For speed alone: the loop for day counts in which only the two dates vary.

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define dayfrac_prefetch(address) __builtin_prefetch((const void *)(address))
    #else
    #define dayfrac_prefetch(address) ((void)0)
    #endif
    """
    void prefetch "dayfrac_prefetch"(size_t address) noexcept nogil

ctypedef double (*PairRule)(int, int, int) noexcept nogil

cdef enum:
    STREAMS = 3  # two dates and the result
    MOST_VARIANTS = 64

cdef struct Pairs:
    const int* starts
    const int* ends
    int count
    double* results
    size_t upcoming[STREAMS]  # where the next block starts in each column

ctypedef void (*PairLoop)(Pairs*) noexcept nogil

cdef struct Loops:  # of one rule
    void (*general)(const Job*, Block*) noexcept nogil
    bint has_pairs
    PairLoop pairs[MOST_VARIANTS]  # by basis or convention; NULL where there is none


cdef inline Pairs pairs_of(
    const Job* job, Block* block, double* results
) noexcept nogil:
    # A request past the end of a column is harmless.
    cdef Pairs pairs
    cdef size_t ahead = block.start + BLOCK
    cdef int position
    cdef const Source* source
    pairs.starts, pairs.ends = block.wholes[0], block.wholes[1]
    pairs.count, pairs.results = block.count, results
    pairs.upcoming[2] = <size_t>job.out + ahead * job.out_stride
    for position in range(2):
        source = &job.sources[position]
        pairs.upcoming[position] = pairs.upcoming[2]
        if source.encoding != CONSTANT:
            pairs.upcoming[position] = <size_t>source.data + ahead * source.stride
    return pairs


cdef inline void each_pair(PairRule rule, int variant, Pairs* pairs) noexcept nogil:
    # These rules are about as quick as memory, so the two must work at once. The
    # requests are spread out: a burst of them would stall the processor.
    cdef:
        const int* starts = pairs.starts
        const int* ends = pairs.ends
        double* results = pairs.results
        int index, stream, line, done = 0
    while done < pairs.count:
        for stream in range(STREAMS):
            for line in range(STRIPE // 8):
                prefetch(pairs.upcoming[stream] + 8 * done + 64 * line)
        for index in range(STRIPE):
            results[index] = rule(starts[index], ends[index], variant)
        starts, ends, results = starts + STRIPE, ends + STRIPE, results + STRIPE
        done += STRIPE
