# Prefetches memory that will soon be read, so that several cache misses overlap.

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define dayfrac_prefetch(address) __builtin_prefetch((const void *)(address))
    #else
    #define dayfrac_prefetch(address) ((void)0)
    #endif
    """
    void prefetch "dayfrac_prefetch"(size_t address) noexcept nogil
