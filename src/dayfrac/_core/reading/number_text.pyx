# Parses numbers from text. _arguments/number_text.py is the reference implementation.

cdef enum:
    MAX_DIGITS = 19  # the most decimal digits that always fit in 64 bits

cdef struct Number:
    uint64_t digits
    int count  # the number of digits, without leading zeros
    int places
    unsigned point  # the decimal mark, or 0
    unsigned separator  # the thousands separator, or 0
    unsigned lone  # a mark that may be either, as in 1,250; or 0
    bint is_percentage


cdef inline int ambiguity_of(unsigned mark) noexcept nogil:
    return 0 if mark == c"." else 1 if mark == c"," else 2 if mark == c"'" else 3


cdef inline bint parse_group(
    Cursor* text, unsigned mark, Number* number
) noexcept nogil:
    cdef const unsigned char* at = text.at
    if text.end - at < 4 or at[0] != mark or (text.end - at > 4 and is_digit(at[4])):
        return False
    if not (is_digit(at[1]) and is_digit(at[2]) and is_digit(at[3])):
        return False
    text.at += 1
    number.count += parse_digits(text, &number.digits)
    return True


cdef inline bint parse_exponent(Cursor* text, Number* number) noexcept nogil:
    cdef uint64_t exponent = 0
    cdef bint is_negative = skip(text, c"-")
    if not is_negative:
        skip(text, c"+")
    if not 1 <= parse_digits(text, &exponent) <= 3:
        return False
    number.places += <int>exponent if is_negative else -<int>exponent
    return True


cdef inline bint parse_number(Cursor* text, Number* number) noexcept nogil:
    cdef:
        bint may_group = peek(text) != c"0"
        int whole = parse_digits(text, &number.digits), groups = 0, zeros = 0
        unsigned mark = peek(text)
    number.count = whole if number.digits or whole > MAX_DIGITS else 0
    if may_group and 1 <= whole <= 3 and mark in b".,' ":
        while parse_group(text, mark, number):
            groups += 1
        number.separator = mark if groups else 0
        mark = peek(text)
    if (mark == c"." or mark == c",") and mark != number.separator:
        text.at += 1
        while (
            number.digits == 0 and text.at + zeros < text.end and text.at[zeros] == c"0"
        ):
            zeros += 1
        number.point, number.places = mark, parse_digits(text, &number.digits)
        number.count += number.places - zeros
        if number.places == 0:
            return False
    elif groups == 1:
        number.lone, number.separator = number.separator, 0
    elif whole == 0:
        return False
    if skip_letter(text, c"e"):
        # Before an exponent, an ambiguous point or comma is a decimal mark.
        if number.lone == c"." or number.lone == c",":
            number.point, number.places, number.lone = number.lone, 3, 0
        if number.separator or number.lone or not parse_exponent(text, number):
            return False
    if text.at < text.end:
        skip(text, c" ")
        number.is_percentage = skip(text, c"%")
        if not number.is_percentage:
            return False
    return text.at == text.end


cdef inline int clues_in_number(const Number* number) noexcept nogil:
    cdef int clues = (
        CLUE_GROUPS << ambiguity_of(number.separator) if number.separator else 0
    )
    if number.point == c"." or number.separator == c",":
        return clues | CLUE_POINT
    return clues | (CLUE_COMMA if number.point or number.separator == c"." else 0)


cdef inline int parse_eighths(Cursor* text) noexcept nogil:
    # Reads the rest of the text as eighths of a 32nd. Returns -1 if it is not in one of
    # the usual forms.
    cdef const unsigned char* at = text.at
    cdef Py_ssize_t length = text.end - at
    if length == 0:
        return 0
    if length == 1:
        return 4 if at[0] == c"+" else at[0] - c"0" if c"0" <= at[0] <= c"7" else -1
    # The characters for 1/4, 1/2 and 3/4.
    if length == 2 and at[0] == 0xC2 and 0xBC <= at[1] <= 0xBE:
        return 2 * (at[1] - 0xBB)
    if length == 4 and at[0] == c" " and at[2] == c"/" and at[1] in b"1357":
        if at[3] in b"248" and at[1] < at[3]:
            return 8 * (at[1] - c"0") // (at[3] - c"0")
    return -1


cdef inline double read_32nds(Cursor whole) noexcept nogil:
    # Returns NaN if the text does not start like a price in 32nds.
    cdef Cursor* text = &whole
    cdef uint64_t points = 0
    if not (1 <= parse_digits(text, &points) <= 3 and peek(text) in b"-'"):
        return NAN
    if text.end - text.at < 3 or pair_at(text.at + 1) > 31:
        return INFINITY
    if points < 10 and peek(text) == c"'" and text.end - text.at == 4:
        return INFINITY  # such as 1'000, which may mean a thousand
    cdef int in_256ths = 256 * <int>points + 8 * <int>pair_at(text.at + 1)
    text.at += 3
    cdef int eighths = parse_eighths(text)
    return INFINITY if eighths < 0 else (in_256ths + eighths) / 256.0


cdef double read_number(
    const Style* style, Cursor whole, Findings* found
) noexcept nogil:
    cdef double quote = read_32nds(whole) if style.in_32nds else NAN
    if quote == quote:
        return 0 if style.is_surveying and quote != INFINITY else quote
    cdef Cursor* text = &whole
    cdef Number number = Number(0, 0, 0, 0, 0, 0, False)
    cdef bint is_negative = skip(text, c"-")
    cdef Verdict groups
    if not is_negative:
        skip(text, c"+")
    if not parse_number(text, &number):
        return INFINITY
    if number.lone and number.is_percentage:  # a percentage has no thousands separator
        if number.lone == c"'" or number.lone == c" ":
            return INFINITY
        number.point, number.places, number.lone = number.lone, 3, 0
    cdef int clues = clues_in_number(&number)
    if style.is_surveying:
        return clues
    found.clues |= clues
    if number.lone:
        groups = verdict_on(style, ambiguity_of(number.lone), found)
        if groups < NO:
            return INFINITY
        number.places = 0 if groups == YES else 3
    if style.decimal and (
        number.separator == <unsigned>style.decimal
        or (number.point and number.point != <unsigned>style.decimal)
    ):
        return INFINITY
    if number.count > MAX_DIGITS:
        return INFINITY
    cdef int places = number.places + 2 * number.is_percentage
    cdef double size = nearest_double(0, number.digits, places)
    return -size if is_negative and size != INFINITY else size
