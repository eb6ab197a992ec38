# Parses dates from text. _arguments/date_text.py is the reference implementation.

cdef struct Written:  # the parts of a date, as they were written
    uint64_t year
    int year_digits
    uint64_t month
    uint64_t day
    unsigned open_gap  # the separator if the day/month order is ambiguous, else 0
    unsigned time_separator  # SAS's colon, or "0" for none at all; else 0


cdef inline bint is_gap(unsigned character) noexcept nogil:
    return character == c"-" or character == c"/" or character == c"."


cdef inline bint take_gap(Cursor* text) noexcept nogil:
    # Skips a separator next to a month's name, and returns whether there was one.
    if is_gap(peek(text)):
        text.at += 1
        return True
    cdef bint has_comma = skip(text, c",")
    return skip(text, c" ") or has_comma


cdef inline bint take_short(Cursor* text, uint64_t* number) noexcept nogil:
    return 1 <= take_digits(text, number) <= 2


cdef inline bint take_year(Cursor* text, Written* date) noexcept nogil:
    date.year_digits = take_digits(text, &date.year)
    return date.year_digits == 4 or date.year_digits == 2


cdef inline bint take_after_month(
    Cursor* text, Written* date, int month
) noexcept nogil:
    date.month = month
    skip(text, c".")
    take_gap(text)
    return 1 <= month <= 12


cdef inline bint take_padded(Cursor* text, Written* date) noexcept nogil:
    # A fast path: most dates have ten characters, with the parts in fixed places.
    cdef const unsigned char* at = text.at
    cdef Written parts = Written(0, 4, 0, 0, 0, 0)
    if text.end - at < 10 or (text.end - at > 10 and is_digit(at[10])):
        return False
    if at[4] == at[7] and is_gap(at[4]):
        parts.year = 100 * pair_at(at) + pair_at(at + 2)
        parts.month, parts.day = pair_at(at + 5), pair_at(at + 8)
    elif at[2] == at[5] and is_gap(at[2]):
        parts.year = 100 * pair_at(at + 6) + pair_at(at + 8)
        parts.day, parts.month, parts.open_gap = pair_at(at), pair_at(at + 3), at[2]
    else:
        return False
    if parts.year > 9999 or parts.month + parts.day > 9999:
        return False
    date[0], text.at = parts, at + 10
    return True


cdef inline bint take_from_number(Cursor* text, Written* date) noexcept nogil:
    if take_padded(text, date):
        return True
    cdef:
        uint64_t first = 0
        int digits = take_digits(text, &first)
        unsigned gap = peek(text)
        const unsigned char* after = text.at
    if digits == 14 and text.at == text.end:
        first, digits, text.at = first // 1000000, 8, text.at - 6
    if digits == 8:
        date[0] = Written(first // 10000, 4, first // 100 % 100, first % 100, 0, c"0")
        return True
    if digits == 4:
        date.year, date.year_digits = first, 4
    elif 1 <= digits <= 2:
        date.day = first
    else:
        return False
    if is_gap(gap) and text.end - text.at > 1 and is_digit(text.at[1]):
        text.at += 1
        if not (take_short(text, &date.month) and skip(text, gap)):
            return False
        if digits == 4:
            return take_short(text, &date.day)
        date.open_gap = gap
        return take_year(text, date)
    if take_gap(text) and gap == c"." and digits <= 2:
        skip(text, c" ")
    if not take_after_month(text, date, take_month_or_weekday(text)):
        return False
    if digits == 4:
        return take_short(text, &date.day)
    if text.at - after == 3 and is_letter(after[0]) and is_letter(after[2]):
        date.time_separator = c":"
    return take_year(text, date)


cdef inline bint take_from_month(Cursor* text, Written* date, int month) noexcept nogil:
    return (
        take_after_month(text, date, month)
        and take_short(text, &date.day)
        and take_gap(text)
        and take_year(text, date)
    )


cdef inline bint is_xml_zone(Cursor text, const unsigned char* start) noexcept nogil:
    if text.at - start != 10 or start[4] != c"-" or start[7] != c"-":
        return False
    if not (is_digit(start[0]) and is_digit(start[3]) and is_digit(start[5])):
        return False
    if text.end - text.at == 1:
        return skip_letter(&text, c"z")
    return text.end - text.at == 6 and text.at[3] == c":" and is_offset(&text)


cdef inline int sign_of_order(Written date) noexcept nogil:
    # Returns the SIGN_ bit for the day/month order that this date proves, or 0. The
    # date must be valid.
    cdef int month_first = SIGN_MONTH_FIRST
    if date.open_gap == c".":
        month_first = SIGN_DOTTED_MONTH_FIRST
    cdef int sign = select_int(
        date.day > 12, SIGN_DAY_FIRST, select_int(date.month > 12, month_first, 0)
    )
    return sign if date.open_gap else 0


cdef int signs_of_date(const Style* style, Written date) noexcept nogil:
    cdef int one = <int>date.day, two = <int>date.month, year = <int>date.year
    cdef int sign = sign_of_order(date)
    if date.year_digits == 2:
        year = full_year(year, style.first_year if style.first_year else 2000)
    if not sign or isnan(checked_serial(year, min_int(one, two), max_int(one, two))):
        return 0
    if date.year_digits == 2 and not style.first_year:
        return SIGN_WEAK_DAY_FIRST if one > 12 else SIGN_WEAK_MONTH_FIRST
    return sign


cdef inline int full_year(int last_digits, int first_year) noexcept nogil:
    return first_year + (last_digits + 100 - first_year % 100) % 100


cdef inline double serial_of_written(
    const Style* style, Written date, Findings* found
) noexcept nogil:
    # Returns NaN if the date does not exist or is ambiguous.
    cdef int year = <int>date.year, month = <int>date.month, day = <int>date.day
    cdef bint swaps = False, is_open
    cdef Verdict day_first
    if date.year_digits == 2:
        if not style.first_year:
            return NAN
        year = full_year(year, style.first_year)
    if date.open_gap:
        day_first = style.verdicts[date.open_gap == c"."]
        is_open = style.names_order | ((day <= 12) & (month <= 12) & (day != month))
        if day_first < NO and is_open:
            verdict_on(style, date.open_gap == c".", found)
            return NAN
        swaps = select_int(is_open, day_first == NO, day <= 12)
    return checked_serial(
        year, select_int(swaps, day, month), select_int(swaps, month, day)
    )


cdef inline double read_serial(Cursor text) noexcept nogil:
    # Accepts only five-digit serials, which cover 1927 to 2173. A shorter or longer
    # number might not be a serial.
    cdef uint64_t digits = 0
    cdef int places = 0
    if take_digits(&text, &digits) != 5 or digits < 10000:
        return INFINITY
    if skip(&text, c".") or skip(&text, c","):
        places = take_digits(&text, &digits)
        if not 1 <= places <= MAX_DIGITS - 5:
            return INFINITY
    return nearest_double(0, digits, places) if text.at == text.end else INFINITY


cdef inline double read_iso(const unsigned char* at, Py_ssize_t length) noexcept nogil:
    # A fast path for YYYY-MM-DD, the commonest form, which no setting affects. Returns
    # NaN for any other form.
    if length != 10 or at[4] != c"-" or at[7] != c"-":
        return NAN
    cdef uint64_t year = 100 * pair_at(at) + pair_at(at + 2)
    if year > 9999:
        return NAN
    return checked_serial(<int>year, <int>pair_at(at + 5), <int>pair_at(at + 8))


cdef double read_date(
    Kind kind, const Style* style, Cursor whole, Findings* found
) noexcept nogil:
    cdef:
        Cursor rest = whole
        Cursor* text = &rest
        Written date = Written(0, 0, 0, 0, 0, 0)
        int name = 0, weekday = 0
        double serial
    if is_letter(peek(text)):
        name = take_month_or_weekday(text)
        if name > WEEKDAY:
            weekday, name = name - WEEKDAY, 0
            skip(text, c".")
            if is_gap(peek(text)) or not take_gap(text):
                return INFINITY
            if is_letter(peek(text)):
                name = take_month_or_weekday(text)
                if not name:
                    return INFINITY
        elif not name:
            return INFINITY
    cdef bint is_taken = (
        take_from_month(text, &date, name) if name else take_from_number(text, &date)
    )
    if not is_taken:
        serial = read_serial(whole)
        if serial == INFINITY:
            return INFINITY
        return 0 if style.is_surveying else code_of_number(kind, serial)
    if text.at < text.end and not (
        (not weekday and is_xml_zone(text[0], whole.at))
        or is_time(text, date.time_separator, date.year_digits == 4)
    ):
        return INFINITY
    if style.is_surveying:
        return signs_of_date(style, date)
    serial = serial_of_written(style, date, found)
    if isnan(serial) or (weekday and weekday != (<int>serial - FIRST_SERIAL) % 7 + 1):
        return INFINITY
    found.signs |= sign_of_order(date)
    return serial
