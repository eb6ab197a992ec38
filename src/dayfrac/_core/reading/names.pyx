# The names of months and weekdays. The build copies them from Python's tables.

cdef enum:
    NAME_SLOTS = 1024
    LONGEST_NAME = 12
    WEEKDAY = 100  # added to a weekday's number, to tell it from a month
    # A name is packed into an integer with five bits for each letter, where A is 1.
    NAME_Z = 26
    NAME_UTC = (21 << 10) + (20 << 5) + 3

cdef uint64_t NAME_KEYS[NAME_SLOTS]
cdef unsigned char NAME_NUMBERS[NAME_SLOTS]


cdef inline uint64_t parse_name(Cursor* text) noexcept nogil:
    cdef const unsigned char* first = text.at
    cdef uint64_t name = 0
    while is_letter(peek(text)):
        name = (name << 5) | (text.at[0] & 31)
        text.at += 1
    return name if text.at - first <= LONGEST_NAME else 0


cdef inline int slot_of_name(uint64_t name) noexcept nogil:
    cdef int slot = (name * <uint64_t>0x9E3779B97F4A7C15) >> 54
    while NAME_KEYS[slot] != name and NAME_KEYS[slot] != 0:
        slot = (slot + 1) & (NAME_SLOTS - 1)
    return slot


cdef inline int parse_month_or_weekday(Cursor* text) noexcept nogil:
    # Returns 0 if the name is neither a month nor a weekday.
    return NAME_NUMBERS[slot_of_name(parse_name(text))]


cdef int register_names(bytes table, int added) except -1:
    cdef const unsigned char* letters
    cdef Cursor text
    cdef uint64_t name
    for entry in table.split(b","):
        spelling, number = entry.split()
        letters = spelling
        text = Cursor(letters, letters + len(spelling))
        name = parse_name(&text)
        if name and text.at == text.end:  # a name with a hyphen is left to Python
            NAME_NUMBERS[slot_of_name(name)] = int(number) + added
            NAME_KEYS[slot_of_name(name)] = name
    return 0


register_names(MONTH_NAMES, 0)
register_names(WEEKDAY_NAMES, WEEKDAY)
