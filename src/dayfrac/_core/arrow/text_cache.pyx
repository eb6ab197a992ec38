# A cache for Arrow strings that only Python can read but that repeat, such as names.

cdef enum:
    WORDS = 4  # 64-bit words in a key; longer text is looked up as a Python string
    SLOTS = 512  # indexed by the top nine bits of the hash
    PROBES = 4

cdef struct Slot:
    uint64_t words[WORDS]
    Py_ssize_t size  # the length plus one, so that an empty slot matches nothing
    double code

cdef unsigned char KEPT_BYTES[16 * WORDS]  # a mask: half 0xFF bytes, then half 0
memset(KEPT_BYTES, 0xFF, 8 * WORDS)


cdef inline Slot key_of(Text text) noexcept nogil:
    # Copies whole 64-bit words and masks off the bytes past the end. A loop over the
    # bytes would cost a branch misprediction whenever the length changed.
    cdef Slot key
    cdef uint64_t kept[WORDS]
    cdef int index
    if text.capacity >= 8 * WORDS:
        memcpy(key.words, text.start, 8 * WORDS)
    else:
        memset(key.words, 0, 8 * WORDS)
        memcpy(key.words, text.start, text.length)
    memcpy(kept, &KEPT_BYTES[8 * WORDS - text.length], 8 * WORDS)
    for index in range(WORDS):
        key.words[index] &= kept[index]
    key.size, key.code = text.length + 1, 0
    return key


cdef inline bint are_equal(const Slot* a, const Slot* b) noexcept nogil:
    cdef uint64_t differences = a.size ^ b.size
    cdef int index
    for index in range(WORDS):
        differences |= a.words[index] ^ b.words[index]
    return differences == 0


cdef inline uint64_t hash_of(const Slot* key) noexcept nogil:
    cdef uint64_t mixed = 0
    cdef int index
    for index in range(WORDS):
        mixed = (mixed ^ key.words[index]) * <uint64_t>0x9E3779B97F4A7C15
        mixed ^= mixed >> 29
    return mixed


cdef inline Slot* slot_for(Slot* slots, const Slot* key) noexcept nogil:
    # Returns the slot that holds the key, or else the slot to store it in.
    cdef Slot* slot = slots + (hash_of(key) >> 55)
    for _ in range(PROBES - 1):
        if slot.size == 0 or are_equal(slot, key):
            break
        slot += 1
    return slot


cdef inline double cached_code(Reader reader, Slot* slots, Text text) except? -1:
    if text.length > 8 * WORDS:
        return reader.ask_python(decoded(text))
    cdef Slot key = key_of(text)
    cdef Slot* slot = slot_for(slots, &key)
    if not are_equal(slot, &key):
        key.code = reader.ask_python(decoded(text))
        slot[0] = key
    return slot.code
