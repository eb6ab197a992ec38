# A hash table that looks up a large table's string keys directly from Arrow's memory. A
# dict would cost four cache misses for each key, which takes longer than solving for a
# bond's yield.

cdef enum:
    KEYS_AHEAD = 16  # the number of keys whose slots are prefetched together


@cython.final
cdef class TextKeys:
    """An immutable hash table of the keys that are ASCII and fit in a Slot."""

    cdef object memory
    cdef Slot* slots
    cdef uint64_t count

    def __cinit__(self, dict indices not None):
        cdef Slot key
        self.count = 3 * len(indices) // 2 + 1
        self.memory = bytearray(self.count * sizeof(Slot))
        self.slots = <Slot*><char*>self.memory
        for name, index in indices.items():
            if name.isascii() and len(name) <= 8 * WORDS:
                encoded = name.encode()
                key = key_of(Text(encoded, len(encoded), len(encoded)))
                key.code = index
                self.slot_for(&key, self.first_slot(&key))[0] = key

    cdef inline Slot* first_slot(self, const Slot* key) noexcept:
        return self.slots + (((hash_of(key) >> 32) * self.count) >> 32)

    cdef inline Slot* slot_for(self, const Slot* key, Slot* slot) noexcept:
        while slot.size != 0 and not are_equal(slot, key):
            slot = slot + 1 if slot + 1 < self.slots + self.count else self.slots
        return slot

    cdef void find(
        self, const ArrowArray* array, const Layout* layout, Selection selection,
        double* codes
    ) noexcept:
        # Sets each row's code to its key's index in the table, to NaN if the key is not
        # there, or to infinity if Python must look it up.
        cdef Slot keys[KEYS_AHEAD]
        cdef Slot* slots[KEYS_AHEAD]
        cdef Slot* slot
        cdef Py_ssize_t first, at, count
        cdef int64_t index
        for first in range(0, selection.count, KEYS_AHEAD):
            count = min(selection.count - first, KEYS_AHEAD)
            for at in range(count):
                index, slots[at] = selected_index(array, selection, first + at), NULL
                if index < 0:
                    continue
                if is_plain_key(text_at(array, layout, index), &keys[at]):
                    slots[at] = self.first_slot(&keys[at])
                    prefetch(<size_t>slots[at])
                    prefetch(<size_t>(slots[at] + 1))
            for at in range(count):
                codes[first + at] = INFINITY
                if slots[at] != NULL:
                    slot = self.slot_for(&keys[at], slots[at])
                    codes[first + at] = slot.code if slot.size else NAN


cdef inline bint is_plain_key(Text text, Slot* key) noexcept nogil:
    # Whether the text is short ASCII with no space around it. If so, fills in `key`.
    cdef uint64_t bits = 0
    cdef int index
    if not 0 < text.length <= 8 * WORDS:
        return False
    key[0] = key_of(text)
    for index in range(WORDS):
        bits |= key.words[index]
    return (
        bits & <uint64_t>0x8080808080808080 == 0
        and text.start[0] > c" " and text.start[text.length - 1] > c" "
    )
