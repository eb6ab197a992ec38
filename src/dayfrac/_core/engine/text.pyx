# The commonest spelling of a date, YYYY-MM-DD. Python reads every other.


cdef inline double code_of_iso(const unsigned char* text) noexcept nogil:
    # Of ten bytes. Infinite unless they are exactly such a date.
    cdef unsigned digits[10]
    cdef int index
    cdef bint plain = text[4] == c"-" and text[7] == c"-"
    for index in range(10):
        digits[index] = <unsigned>text[index] - c"0"
        plain &= digits[index] <= 9 or index == 4 or index == 7
    if not plain:
        return INFINITY
    cdef double serial = checked_serial(
        1000 * digits[0] + 100 * digits[1] + 10 * digits[2] + digits[3],
        10 * digits[5] + digits[6],
        10 * digits[8] + digits[9],
    )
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
