# The time of day after a date, which is checked and dropped.


cdef inline bint take_pair(Cursor* text, int most) noexcept nogil:
    cdef const unsigned char* at = text.at
    if text.end - at < 2 or not (is_digit(at[0]) and is_digit(at[1])):
        return False
    text.at += 2
    return 10 * (at[0] - c"0") + (at[1] - c"0") <= most


cdef inline bint take_fraction(Cursor* text) noexcept nogil:
    cdef uint64_t dropped = 0
    if skip(text, c".") or skip(text, c","):
        return take_digits(text, &dropped) > 0
    return True


cdef inline bint is_offset(Cursor* text) noexcept nogil:
    # Of all that is left.
    if not ((skip(text, c"+") or skip(text, c"-")) and take_pair(text, 23)):
        return False
    if text.at == text.end:
        return True
    skip(text, c":")
    return take_pair(text, 59) and text.at == text.end


cdef bint is_zone(Cursor rest) noexcept nogil:
    cdef Cursor* text = &rest
    cdef uint64_t name
    skip(text, c" ")
    if is_letter(peek(text)):
        name = take_name(text)
        if not (name == NAME_Z or name == NAME_UTC or name == NAME_GMT):
            return False
        if text.at == text.end:
            return True
        skip(text, c" ")
    return is_offset(text)


cdef inline bint take_half_day(Cursor* text) noexcept nogil:
    cdef const unsigned char* before = text.at
    skip(text, c" ")
    if skip_letter(text, c"a") or skip_letter(text, c"p"):
        skip(text, c".")
        if skip_letter(text, c"m"):
            skip(text, c".")
            return True
    text.at = before
    return False


cdef inline bint is_time(Cursor* text, unsigned own_separator) noexcept nogil:
    # Of all that is left. FIX and SAS each have a separator of their own.
    cdef uint64_t hour = 0
    cdef bint is_iso = skip_letter(text, c"t")
    if not is_iso and not (own_separator and skip(text, own_separator)):
        skip(text, c",")
        if not skip(text, c" "):
            return False
    cdef int digits = take_digits(text, &hour)
    if is_iso and digits == 6:
        if hour >= 240000 or hour // 100 % 100 > 59 or hour % 100 > 60:
            return False
        return take_fraction(text) and (text.at == text.end or is_zone(text[0]))
    if not (1 <= digits <= 2 and skip(text, c":") and take_pair(text, 59)):
        return False
    if skip(text, c":") and not (take_pair(text, 60) and take_fraction(text)):
        return False
    if text.at == text.end:
        return hour <= 23
    if hour > (12u if take_half_day(text) else 23u):
        return False
    return text.at == text.end or is_zone(text[0])
