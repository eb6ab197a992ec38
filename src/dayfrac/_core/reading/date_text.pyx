# Parses dates from text. _arguments/date_text.py is the reference implementation.

cdef struct DateParts:  # the parts of a date, as they were written
    uint64_t year
    int year_digits
    uint64_t month
    uint64_t day
    # The separator if the day/month order is ambiguous, else 0.
    unsigned ambiguous_separator
    # An extra separator that may precede the time: ":" after a SAS date, or "0" if the
    # time may follow directly, as after YYYYMMDD. Otherwise 0.
    unsigned time_separator


cdef inline bint is_separator(unsigned character) noexcept nogil:
    return character == c"-" or character == c"/" or character == c"."


cdef inline bint skip_separator(Cursor* text) noexcept nogil:
    # Skips a separator next to a month's name, and returns whether there was one.
    if is_separator(peek(text)):
        text.at += 1
        return True
    cdef bint has_comma = skip(text, c",")
    return skip(text, c" ") or has_comma


cdef inline bint parse_short(Cursor* text, uint64_t* number) noexcept nogil:
    return 1 <= parse_digits(text, number) <= 2


cdef inline bint parse_year(Cursor* text, DateParts* date) noexcept nogil:
    date.year_digits = parse_digits(text, &date.year)
    return date.year_digits == 4 or date.year_digits == 2


cdef inline bint parse_after_month(
    Cursor* text, DateParts* date, int month
) noexcept nogil:
    date.month = month
    skip(text, c".")
    skip_separator(text)
    return 1 <= month <= 12


cdef inline bint parse_padded(Cursor* text, DateParts* date) noexcept nogil:
    # A fast path: most dates have ten characters, with the parts at fixed positions.
    cdef const unsigned char* at = text.at
    cdef DateParts parts = DateParts(0, 4, 0, 0, 0, 0)
    if text.end - at < 10 or (text.end - at > 10 and is_digit(at[10])):
        return False
    if at[4] == at[7] and is_separator(at[4]):
        parts.year = 100 * pair_at(at) + pair_at(at + 2)
        parts.month, parts.day = pair_at(at + 5), pair_at(at + 8)
    elif at[2] == at[5] and is_separator(at[2]):
        parts.year = 100 * pair_at(at + 6) + pair_at(at + 8)
        parts.day, parts.month, parts.ambiguous_separator = (
            pair_at(at), pair_at(at + 3), at[2]
        )
    else:
        return False
    if parts.year > 9999 or parts.month + parts.day > 9999:
        return False
    date[0], text.at = parts, at + 10
    return True


cdef inline bint parse_from_number(Cursor* text, DateParts* date) noexcept nogil:
    if parse_padded(text, date):
        return True
    cdef:
        uint64_t first = 0
        int digits = parse_digits(text, &first)
        unsigned separator = peek(text)
        const unsigned char* after = text.at
    if digits == 14 and text.at == text.end:
        first, digits, text.at = first // 1000000, 8, text.at - 6
    if digits == 8:
        date[0] = DateParts(first // 10000, 4, first // 100 % 100, first % 100, 0, c"0")
        return True
    if digits == 4:
        date.year, date.year_digits = first, 4
    elif 1 <= digits <= 2:
        date.day = first
    else:
        return False
    if is_separator(separator) and text.end - text.at > 1 and is_digit(text.at[1]):
        text.at += 1
        if not (parse_short(text, &date.month) and skip(text, separator)):
            return False
        if digits == 4:
            return parse_short(text, &date.day)
        date.ambiguous_separator = separator
        return parse_year(text, date)
    if skip_separator(text) and separator == c"." and digits <= 2:
        skip(text, c" ")
    if not parse_after_month(text, date, parse_month_or_weekday(text)):
        return False
    if digits == 4:
        return parse_short(text, &date.day)
    if text.at - after == 3 and is_letter(after[0]) and is_letter(after[2]):
        date.time_separator = c":"
    return parse_year(text, date)


cdef inline bint parse_from_month(
    Cursor* text, DateParts* date, int month
) noexcept nogil:
    return (
        parse_after_month(text, date, month)
        and parse_short(text, &date.day)
        and skip_separator(text)
        and parse_year(text, date)
    )


cdef inline bint is_xml_zone(Cursor text, const unsigned char* start) noexcept nogil:
    if text.at - start != 10 or start[4] != c"-" or start[7] != c"-":
        return False
    if not (is_digit(start[0]) and is_digit(start[3]) and is_digit(start[5])):
        return False
    if text.end - text.at == 1:
        return skip_letter(&text, c"z")
    return text.end - text.at == 6 and text.at[3] == c":" and is_offset(&text)


cdef inline int clue_to_order(DateParts date) noexcept nogil:
    # Returns the CLUE_ bit for the day/month order that this date proves, or 0. The
    # date must be valid.
    cdef int month_first = CLUE_MONTH_FIRST
    if date.ambiguous_separator == c".":
        month_first = CLUE_DOTTED_MONTH_FIRST
    cdef int clue = select_int(
        date.day > 12, CLUE_DAY_FIRST, select_int(date.month > 12, month_first, 0)
    )
    return clue if date.ambiguous_separator else 0


cdef int clues_in_date(const Style* style, DateParts date) noexcept nogil:
    cdef int one = <int>date.day, two = <int>date.month, year = <int>date.year
    cdef int clue = clue_to_order(date)
    if date.year_digits == 2:
        year = full_year(year, style.first_year if style.first_year else 2000)
    if not clue or isnan(checked_serial(year, min_int(one, two), max_int(one, two))):
        return 0
    if date.year_digits == 2 and not style.first_year:
        return CLUE_WEAK_DAY_FIRST if one > 12 else CLUE_WEAK_MONTH_FIRST
    return clue


cdef inline int full_year(int last_digits, int first_year) noexcept nogil:
    return first_year + (last_digits + 100 - first_year % 100) % 100


cdef inline double serial_of_parts(
    const Style* style, DateParts date, Findings* found
) noexcept nogil:
    # Returns NaN if the date does not exist or is ambiguous.
    cdef int year = <int>date.year, month = <int>date.month, day = <int>date.day
    cdef bint swaps = False, is_open
    cdef Verdict day_first
    if date.year_digits == 2:
        if not style.first_year:
            return NAN
        year = full_year(year, style.first_year)
    if date.ambiguous_separator:
        day_first = style.verdicts[date.ambiguous_separator == c"."]
        is_open = style.names_order | ((day <= 12) & (month <= 12) & (day != month))
        if day_first < NO and is_open:
            verdict_on(style, date.ambiguous_separator == c".", found)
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
    if parse_digits(&text, &digits) != 5 or digits < 10000:
        return INFINITY
    if skip(&text, c".") or skip(&text, c","):
        places = parse_digits(&text, &digits)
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
        DateParts date = DateParts(0, 0, 0, 0, 0, 0)
        int name = 0, weekday = 0
        double serial
    if is_letter(peek(text)):
        name = parse_month_or_weekday(text)
        if name > WEEKDAY:
            weekday, name = name - WEEKDAY, 0
            skip(text, c".")
            if is_separator(peek(text)) or not skip_separator(text):
                return INFINITY
            if is_letter(peek(text)):
                name = parse_month_or_weekday(text)
                if not name:
                    return INFINITY
        elif not name:
            return INFINITY
    cdef bint is_taken = (
        parse_from_month(text, &date, name) if name else parse_from_number(text, &date)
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
        return clues_in_date(style, date)
    serial = serial_of_parts(style, date, found)
    if isnan(serial) or (weekday and weekday != (<int>serial - FIRST_SERIAL) % 7 + 1):
        return INFINITY
    found.clues |= clue_to_order(date)
    return serial
