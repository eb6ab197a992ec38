# What the readers of text share. They read the common spellings only, and give
# infinity for any other, which Python then reads or refuses.

cdef enum:
    LONGEST_TEXT = 100
    DOUBTS = 4

cdef enum Verdict:  # on text that reads two ways
    UNASKED
    UNSETTLED
    NO
    YES

cdef struct Style:  # the twin of _arguments/text.py's
    int first_year  # or 0
    bint names_order  # the verdicts on dates then hold for every row
    char decimal  # or 0
    bint in_32nds
    bint is_surveying  # the code of a text is then the signs that it shows
    # For dates: is the day first, without dots and with them? For numbers: does a lone
    # point, comma, apostrophe or space group thousands?
    Verdict verdicts[DOUBTS]

cdef struct Cursor:
    const unsigned char* at
    const unsigned char* end

cdef struct Findings:  # of the texts read so far
    unsigned doubts  # a bit for each verdict that was wanted but is still unasked
    unsigned signs


cdef inline unsigned peek(const Cursor* text) noexcept nogil:
    return text.at[0] if text.at < text.end else 0


cdef inline bint skip(Cursor* text, unsigned character) noexcept nogil:
    if peek(text) != character:
        return False
    text.at += 1
    return True


cdef inline bint skip_letter(Cursor* text, unsigned lower_case) noexcept nogil:
    return skip(text, lower_case) or skip(text, lower_case - 32)


cdef inline bint is_digit(unsigned character) noexcept nogil:
    return character - <unsigned>c"0" <= 9u


cdef inline bint is_letter(unsigned character) noexcept nogil:
    return (character | 32) - <unsigned>c"a" < 26u


cdef inline int take_digits(Cursor* text, uint64_t* number) noexcept nogil:
    # Appends them to `number`, which wraps round after 19, and returns how many.
    cdef const unsigned char* first = text.at
    cdef const unsigned char* at = first
    cdef uint64_t value = number[0]
    while at < text.end and is_digit(at[0]):
        value = 10 * value + (at[0] - <unsigned>c"0")
        at += 1
    text.at, number[0] = at, value
    return <int>(at - first)


cdef inline uint64_t pair_at(const unsigned char* at) noexcept nogil:
    # Over 9999 unless both are digits.
    cdef unsigned tens = at[0] - <unsigned>c"0", units = at[1] - <unsigned>c"0"
    return 10 * tens + units if (tens <= 9) & (units <= 9) else 10000


cdef inline Verdict verdict_on(
    const Style* style, int doubt, Findings* found
) noexcept nogil:
    if style.verdicts[doubt] == UNASKED:
        found.doubts |= 1u << doubt
    return style.verdicts[doubt]


cdef inline unsigned unaccented(unsigned second_byte) noexcept nogil:
    # Of the letters that _arguments/month_names.py folds, in either case.
    cdef unsigned lower = second_byte | 32
    if lower == 0xA1 or lower == 0xA4:
        return c"a"
    if lower == 0xA7:
        return c"c"
    if lower == 0xA9:
        return c"e"
    return c"i" if lower == 0xAC else c"u" if lower == 0xBB else 0


cdef int tidy(
    const unsigned char* at, const unsigned char* end, bint drop_accents,
    unsigned char* into,
) noexcept nogil:
    # Copies UTF-8 as ASCII with single spaces. Returns the length, or -1 if it cannot.
    cdef int length = 0
    cdef unsigned character
    while at < end:
        character = at[0]
        if character == 0xC2 and end - at > 1 and at[1] == 0xA0:
            character, at = c" ", at + 1
        elif character == 0xC3 and end - at > 1 and at[1] >> 6 == 2 and drop_accents:
            character, at = unaccented(at[1]), at + 1
        elif character == 0xE2 and end - at > 2 and at[1] == 0x80:
            character = c" " if at[2] == 0xAF else c"'" if at[2] == 0x99 else 0
            at += 2
        elif 9 <= character <= 13:
            character = c" "
        if not 32 <= character < 127:
            return -1
        if character != c" " or (length and into[length - 1] != c" "):
            into[length] = character
            length += 1
        at += 1
    return length - (length > 0 and into[length - 1] == c" ")
