# Parses the time of day that follows a date. It is validated and then ignored.


cdef inline bint parse_pair(Cursor* text, int most) noexcept nogil:
    if text.end - text.at < 2:
        return False
    text.at += 2
    return <int>pair_at(text.at - 2) <= most


cdef inline bint parse_fraction(Cursor* text) noexcept nogil:
    cdef uint64_t dropped = 0
    if skip(text, c".") or skip(text, c","):
        return parse_digits(text, &dropped) > 0
    return True


cdef inline bint is_offset(Cursor* text) noexcept nogil:
    # Whether the rest of the text is a UTC offset, such as +01:00.
    if not ((skip(text, c"+") or skip(text, c"-")) and parse_pair(text, 23)):
        return False
    if text.at == text.end:
        return True
    skip(text, c":")
    return parse_pair(text, 59) and text.at == text.end


cdef inline bint is_place(Cursor* text) noexcept nogil:
    # Whether the rest of the text could follow the first slash of a time zone's name,
    # such as America/New_York.
    if text.end - text.at < 2 or not is_letter(peek(text)):
        return False
    while is_letter(peek(text)) or peek(text) in b"_/-":
        text.at += 1
    return text.at == text.end


cdef bint is_zone(Cursor rest) noexcept nogil:
    cdef Cursor* text = &rest
    skip(text, c" ")
    cdef const unsigned char* first = text.at
    cdef uint64_t name = parse_name(text)
    cdef Py_ssize_t letters = text.at - first
    if letters >= 2 and skip(text, c"/"):
        return is_place(text)
    if letters:
        if not (name in (NAME_Z, NAME_UTC) or (2 <= letters <= 5 and name & 31 == 20)):
            return False  # 20 is T, the last letter of most zone abbreviations
        if text.at == text.end:
            return True
        skip(text, c" ")
    return is_offset(text)


cdef inline bint parse_half_day(Cursor* text) noexcept nogil:
    cdef const unsigned char* before = text.at
    skip(text, c" ")
    if skip_letter(text, c"a") or skip_letter(text, c"p"):
        skip(text, c".")
        if skip_letter(text, c"m") and not is_letter(peek(text)):
            skip(text, c".")
            return True
    text.at = before
    return False


cdef inline bint is_time(
    Cursor* text, unsigned own_separator, bint has_century
) noexcept nogil:
    # Whether the rest of the text is a time of day. SAS puts a colon before the time,
    # and YYYYMMDD needs no separator.
    cdef uint64_t hour = 0
    cdef unsigned separator = peek(text)
    if separator == c"," or separator == c";":
        text.at += 1
        skip(text, c" ")
    elif separator in b"Tt _-" or (own_separator == c":" == separator):
        text.at += 1
    elif not (own_separator == c"0" and is_digit(separator)):
        return False
    cdef int digits = parse_digits(text, &hour)
    # After a two-digit year, four digits might be the real year, so they are not read
    # as HHMM.
    if digits == 6 or (digits == 4 and has_century):
        hour *= 100 if digits == 4 else 1
        if hour >= 240000 or hour // 100 % 100 > 59 or hour % 100 > 60:
            return False
        if digits == 6 and not parse_fraction(text):
            return False
        return text.at == text.end or is_zone(text[0])
    if not (1 <= digits <= 2 and skip(text, c":") and parse_pair(text, 59)):
        return False
    if skip(text, c":") and not (parse_pair(text, 60) and parse_fraction(text)):
        return False
    if text.at == text.end:
        return hour <= 23
    if hour > (12u if parse_half_day(text) else 23u):
        return False
    return text.at == text.end or is_zone(text[0])
