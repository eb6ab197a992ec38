# Helpers for the text parsers. The parsers handle only the common formats, and return
# infinity for any other, which Python then reads or rejects.
#
# Some text is ambiguous, such as 01/02/2024 or 1,250. Each ambiguity is a yes-or-no
# question, such as whether the day comes first, and a `Verdict` is its answer. Other
# rows may give clues to the answer: 15/03/2024 shows that the day comes first.

cdef enum:
    LONGEST_TEXT = 100
    AMBIGUITIES = 4

cdef enum Verdict:  # the answer to a question about ambiguous text
    UNASKED
    UNSETTLED
    NO
    YES

cdef struct Style:  # mirrors Style in _arguments/text.py
    int first_year  # 0 if not given
    bint names_order  # dayfirst was given, so the verdicts apply to every date
    char decimal  # 0 if not given
    bint in_32nds
    bint is_surveying  # if set, parsing returns a text's clues instead of its value
    # For dates: does the day come first? There is one verdict for dates without dots,
    # and one for dates with them. For numbers: is a single point, comma, apostrophe or
    # space a thousands separator? There is one verdict for each.
    Verdict verdicts[AMBIGUITIES]

cdef struct Cursor:
    const unsigned char* at
    const unsigned char* end

cdef struct Findings:  # collected from the text read so far
    unsigned ambiguities  # a bit for each verdict that was needed but is still UNASKED
    unsigned clues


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


cdef inline int parse_digits(Cursor* text, uint64_t* number) noexcept nogil:
    # Appends the digits to `number`, and returns how many there were. `number` wraps
    # round beyond 19 digits.
    cdef const unsigned char* first = text.at
    cdef const unsigned char* at = first
    cdef uint64_t value = number[0]
    while at < text.end and is_digit(at[0]):
        value = 10 * value + (at[0] - <unsigned>c"0")
        at += 1
    text.at, number[0] = at, value
    return <int>(at - first)


cdef inline uint64_t pair_at(const unsigned char* at) noexcept nogil:
    # Reads two digits. Returns more than 9999 if either character is not a digit.
    cdef unsigned tens = at[0] - <unsigned>c"0", units = at[1] - <unsigned>c"0"
    return 10 * tens + units if (tens <= 9) & (units <= 9) else 10000


cdef inline Verdict verdict_on(
    const Style* style, int ambiguity, Findings* found
) noexcept nogil:
    if style.verdicts[ambiguity] == UNASKED:
        found.ambiguities |= 1u << ambiguity
    return style.verdicts[ambiguity]


cdef inline unsigned unaccented(unsigned second_byte) noexcept nogil:
    # Maps the second UTF-8 byte of an accented letter, in either case, to the plain
    # letter. It covers the letters that _arguments/month_names.py folds.
    cdef unsigned lower = second_byte | 32
    if lower == 0xA1 or lower == 0xA4:
        return c"a"
    if lower == 0xA7:
        return c"c"
    if lower == 0xA9:
        return c"e"
    return c"i" if lower == 0xAC else c"u" if lower == 0xBB else 0


cdef int normalise(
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
