# Text in Arrow's layout that Python must read, but that recurs: names, and most dates.

from libc.string cimport memset

cdef enum:
    WORDS = 4  # of eight bytes; longer text is read every time
    SLOTS = 1024  # as many as the top ten bits of a hash tell apart
    PROBES = 4

cdef struct Text:
    uint64_t words[WORDS]

cdef unsigned char KEPT_BYTES[16 * WORDS]  # ones, then zeros
memset(KEPT_BYTES, 0xFF, 8 * WORDS)


cdef inline Text text_at(const unsigned char* start, Py_ssize_t length) noexcept nogil:
    # Whole words, masked: a loop over the bytes would mispredict every length.
    cdef Text text, kept
    cdef int index
    memcpy(&text, start, sizeof(Text))
    memcpy(&kept, &KEPT_BYTES[8 * WORDS - length], sizeof(Text))
    for index in range(WORDS):
        text.words[index] &= kept.words[index]
    return text


cdef inline Py_ssize_t slot_of(Text text) noexcept nogil:
    cdef uint64_t key = 0
    cdef int index
    for index in range(WORDS):
        key = (key ^ text.words[index]) * <uint64_t>0x9E3779B97F4A7C15
        key ^= key >> 29
    return key >> 54


cdef inline bint are_equal(Text a, Text b) noexcept nogil:
    cdef uint64_t differences = 0
    cdef int index
    for index in range(WORDS):
        differences |= a.words[index] ^ b.words[index]
    return differences == 0


def read_repeats(
    const unsigned char[::1] data, const int64_t[::1] offsets, double[::1] codes, read
):
    """Fill each infinite code with `read(row)`, asking once for text that recurs."""
    cdef int seen[SLOTS + PROBES]  # rows
    cdef Py_ssize_t row, other, start, length, first, slot
    cdef Text text
    if offsets.shape[0] != codes.shape[0] + 1:
        raise ValueError("there must be one more offset than there are rows")
    memset(seen, -1, sizeof(seen))
    for row in range(codes.shape[0]):
        if codes[row] != INFINITY:
            continue
        start, length = offsets[row], offsets[row + 1] - offsets[row]
        if not (0 <= length <= 8 * WORDS and 0 <= start <= data.shape[0] - 8 * WORDS):
            codes[row] = read(row)
            continue
        text = text_at(&data[start], length)
        first = slot_of(text)
        for slot in range(first, first + PROBES):
            other = seen[slot]
            if other < 0 or (
                offsets[other + 1] - offsets[other] == length
                and are_equal(text, text_at(&data[offsets[other]], length))
            ):
                break
        else:
            other = -1
        if other < 0:
            codes[row], seen[slot] = read(row), <int>row
        else:
            codes[row] = codes[other]
