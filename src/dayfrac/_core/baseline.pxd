# Private: for capi.pyx alone.
cdef double call_serial(const double* values) noexcept nogil
cdef double call_yearfrac(const double* values) noexcept nogil
cdef double call_days360(const double* values) noexcept nogil
cdef double call_price(const double* values) noexcept nogil
cdef double call_yield(const double* values) noexcept nogil
