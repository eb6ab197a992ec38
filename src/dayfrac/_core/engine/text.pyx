# The commonest spelling of a date, YYYY-MM-DD. Python reads every other.


cdef inline int two_digits(const unsigned char* text) noexcept nogil:
    # Otherwise a number that puts any part of a date out of range.
    cdef unsigned tens = <unsigned>text[0] - c"0", units = <unsigned>text[1] - c"0"
    return pick((tens <= 9) & (units <= 9), 10 * tens + units, 10000)


cdef inline double code_of_iso(const unsigned char* text) noexcept nogil:
    # Of ten bytes. Infinite unless they are exactly such a date.
    cdef int year = 100 * two_digits(text) + two_digits(text + 2)
    if text[4] != c"-" or text[7] != c"-":
        return INFINITY
    cdef int month = two_digits(text + 5), day = two_digits(text + 8)
    cdef double serial = checked_serial(year, month, day)
    return INFINITY if isnan(serial) else serial


def read_iso(
    const unsigned char[::1] data, const int64_t[::1] offsets, double[::1] codes
):
    """Read row i from data[offsets[i]:offsets[i + 1]]; infinite where unread."""
    cdef Py_ssize_t row, last_start = data.shape[0] - 10
    cdef int64_t start
    if offsets.shape[0] != codes.shape[0] + 1:
        raise ValueError("there must be one more offset than there are rows")
    with nogil:
        for row in range(codes.shape[0]):
            start = offsets[row]
            if 0 <= start <= last_start and offsets[row + 1] == start + 10:
                codes[row] = code_of_iso(&data[start])
            else:
                codes[row] = INFINITY
