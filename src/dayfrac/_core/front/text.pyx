# The commonest spelling of a date: YYYY-MM-DD, perhaps with a time and an offset.
# Python reads every other, and words every refusal.


cdef inline int two_digits(const unsigned char* text) noexcept nogil:
    # Otherwise a number that puts any part of a date out of range.
    cdef unsigned tens = <unsigned>text[0] - c"0", units = <unsigned>text[1] - c"0"
    return pick((tens <= 9) & (units <= 9), 10 * tens + units, 10000)


cdef inline bint is_clock(const unsigned char* text) noexcept nogil:
    # Of five bytes: HH:MM.
    return two_digits(text) <= 23 and text[2] == c":" and two_digits(text + 3) <= 59


cdef bint is_iso_time(const unsigned char* text, Py_ssize_t length) noexcept nogil:
    cdef Py_ssize_t at = 6
    if not (6 <= length <= 40 and text[0] in b"T " and is_clock(text + 1)):
        return False
    if length >= 9 and text[6] == c":" and two_digits(text + 7) <= 59:
        at = 9
        if length >= 11 and text[9] == c"." and c"0" <= text[10] <= c"9":
            at = 11
            while at < length and c"0" <= text[at] <= c"9":
                at += 1
    text, length = text + at, length - at
    if length <= 1:
        return length == 0 or text[0] == c"Z"
    if text[0] not in b"+-":
        return False
    if length == 5:
        return two_digits(text + 1) <= 23 and two_digits(text + 3) <= 59
    return length == 6 and is_clock(text + 1)


cdef inline double code_of_iso(
    const unsigned char* text, Py_ssize_t length
) noexcept nogil:
    # Infinite for any other text.
    if length < 10 or (length > 10 and not is_iso_time(text + 10, length - 10)):
        return INFINITY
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
    cdef Py_ssize_t row
    cdef int64_t start, end
    if offsets.shape[0] != codes.shape[0] + 1:
        raise ValueError("there must be one more offset than there are rows")
    with nogil:
        for row in range(codes.shape[0]):
            start, end = offsets[row], offsets[row + 1]
            if 0 <= start < end <= data.shape[0]:
                codes[row] = code_of_iso(&data[start], end - start)
            else:
                codes[row] = INFINITY
