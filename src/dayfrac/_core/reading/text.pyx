# The single entry point to the text parsers.


cdef inline bint is_dash(Cursor text) noexcept nogil:
    if not skip(&text, c"-"):
        return False
    skip(&text, c"-")
    return text.at == text.end


cdef inline double parse_text(
    Kind kind, const Style* style, Cursor text, Findings* found
) noexcept nogil:
    if is_date(kind):
        return NAN if is_dash(text) else read_date(kind, style, text, found)
    cdef double number = read_number(style, text, found)
    if style.is_surveying or number == INFINITY:
        return number
    if kind.is_serial and number < FIRST_SHARED_SERIAL:
        return INFINITY
    return code_of_number(kind, number)


cdef double parse_normalised(
    Kind kind, const Style* style, Cursor text, Findings* found
) noexcept nogil:
    cdef unsigned char normalised[LONGEST_TEXT + 1]
    cdef int length = normalise(text.at, text.end, is_date(kind), normalised)
    if length <= 0:
        return INFINITY if length else NAN
    text.at, text.end = &normalised[0], &normalised[length]
    return parse_text(kind, style, text, found)


cdef inline double code_of_text(
    Kind kind, const Style* style, const unsigned char* start, Py_ssize_t length,
    Findings* found,
) noexcept nogil:
    # Parses UTF-8 text. Returns NaN if it is blank, and infinity if Python must read
    # it.
    if length > LONGEST_TEXT or kind.family == CHOICE:
        return INFINITY
    cdef double code
    if is_date(kind) and not style.is_surveying:
        code = read_iso(start, length)
        if not isnan(code):
            return code
    cdef Cursor text = Cursor(start, start + length)
    code = parse_text(kind, style, text, found)
    return parse_normalised(kind, style, text, found) if code == INFINITY else code
