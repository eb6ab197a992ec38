# Converts one argument's values to codes. The core reads the common forms itself, and
# falls back on Python for the rest.

cdef enum:
    MAX_CACHED = 32768
    CLUES = 6


@cython.final
cdef class Reader:
    """The compiled equivalent of a CellReader, which is in _arguments/cells.py."""

    cdef Kind kind
    cdef Style style
    cdef bint has_vocabulary, takes_bools, is_amount
    cdef unsigned char has_seen[CLUES]  # bytes, not bits, as threads share a reader
    cdef object plain
    cdef bint is_shared  # shared by many calls, so it cannot use a column's other rows
    cdef dict cache  # the codes that Python has returned
    cdef Keys keys  # None unless the argument is a key into a table

    cdef int prepare(self, Kind kind, plain, bint is_shared) except -1:
        style = plain.style
        self.kind, self.cache = kind, {}
        self.plain, self.is_shared = plain, is_shared
        self.kind.is_serial = plain.kind.is_serial
        self.takes_bools, self.is_amount = plain.kind.takes_bools, plain.kind.is_amount
        if plain.kind.is_key and style.table and style.table.keys is not None:
            self.keys = Keys(style.table)
        self.has_vocabulary = style.vocabulary is not None
        self.style.first_year = style.first_year or 0
        self.style.in_32nds = style.in_32nds
        self.style.is_surveying = plain.is_surveying
        if is_date(kind) and style.dayfirst is not None:
            self.style.names_order = True
            self.style.verdicts[0] = YES if style.dayfirst else NO
            self.style.verdicts[1] = self.style.verdicts[0]
        elif not is_date(kind) and style.decimal is not None:
            self.style.decimal = ord(style.decimal)
            for mark in b".,' ":
                self.style.verdicts[ambiguity_of(mark)] = (
                    NO if mark == self.style.decimal else YES
                )
        return 0

    @property
    def clues(self):
        """The format clues (CLUE_ bits) found in the text that the core has read."""
        return sum([self.has_seen[bit] << bit for bit in range(CLUES)])

    cdef bint resolve_ambiguities(self, Findings found) except -1:
        # Records the clues to the format that were found, and calls Python to resolve
        # any ambiguity. Returns whether the ambiguous text is worth reading again.
        cdef int ambiguity, bit
        cdef unsigned ambiguities = found.ambiguities
        if self.is_shared:
            return False
        for bit in range(CLUES):
            if (found.clues >> bit) & 1:
                self.has_seen[bit] = True
        for ambiguity in range(AMBIGUITIES):
            if (ambiguities >> ambiguity) & 1:
                verdict = self.plain.verdict(ambiguity)
                self.style.verdicts[ambiguity] = (
                    UNSETTLED if verdict is None else YES if verdict else NO
                )
        return ambiguities != 0

    cdef double ask_python(self, cell) except? -1:
        cdef double index = INFINITY if self.keys is None else self.keys.index_of(cell)
        if index != INFINITY:
            return index
        if self.is_shared and self.kind.family != CHOICE:
            # A shared reader calls Python only for words such as TRUE, which are few.
            is_text = self.kind.permitted and isinstance(cell, str)
            if not (is_text and cell.lower() != cell.upper()):  # it has a letter
                return INFINITY
        key = cell
        if not (type(cell) is str or type(cell) is int or type(cell) is float):
            if not isinstance(cell, str):
                return self.plain.code_of(cell)
            # A Convention member is unaffected by the vocabulary, but the equal string
            # may be, so they are cached separately.
            if self.has_vocabulary:
                key = type(cell), cell
        code = self.cache.get(key)
        if code is None:
            return self.add_to_cache(key, self.plain.code_of(cell))
        return <double><int>code if type(code) is int else <double>code

    cdef double add_to_cache(self, key, double code) except? -1:
        if len(self.cache) < MAX_CACHED:
            # Stores a small code as an int, because Python's small ints have no
            # reference count for threads to contend for.
            if self.kind.family != NUMBER and 0 <= code < 256:
                self.cache.setdefault(key, <int>code)
            else:
                self.cache.setdefault(key, code)
        return code

    cdef inline double code_of_cell(self, cell) except? -1:
        cdef Findings found = Findings(0, 0)
        if cell is None:
            return NAN
        if self.style.is_surveying and not isinstance(cell, str):
            is_plain = (
                isinstance(cell, (int, float)) or conversion_of(cell) != BY_PYTHON
            )
            return 0 if is_plain else self.ask_python(cell)
        cdef double code = code_of_object(self.kind, &self.style, cell, &found)
        if (found.ambiguities | found.clues) and self.resolve_ambiguities(found):
            code = code_of_object(self.kind, &self.style, cell, &found)
        return self.ask_python(cell) if code == INFINITY else code

    cdef inline double code_of_scalar(self, value) except? -1:
        cdef Findings found = Findings(0, 0)
        cdef double code = code_of_object(self.kind, &self.style, value, &found)
        return code if is_finite(code) else self.reconsider(value, code, found)

    cdef double reconsider(self, value, double code, Findings found) except? -1:
        cdef Style alone = self.style
        if not isinstance(value, str):
            is_number = type(value) is int or type(value) is float
            return self.ask_python(value) if code == INFINITY and is_number else code
        # A scalar has no other rows to give clues, so an ambiguous point is a decimal
        # point. An amount is left to Python, which also looks at the other arguments.
        if found.ambiguities == 1 and not (is_date(self.kind) or self.is_amount):
            alone.verdicts[0] = NO
            return code_of_object(self.kind, &alone, value, &found)
        code = self.ask_python(value) if code == INFINITY else code
        # Blank text counts as missing only in a column, not as a scalar.
        return INFINITY if isnan(code) else code

    def read_cells(self, list cells not None, array):
        """Fill `array` with the code of each cell."""
        cdef Py_ssize_t row, count = len(cells)
        cdef double* codes = <double*>cells_to_fill(array, c"f", count)
        for row in range(count):
            codes[row] = self.code_of_cell(cells[row])


def key_reader(plain):
    """Return a compiled Reader for a CellReader of keys, for use outside any rule."""
    cdef Reader reader = Reader.__new__(Reader)
    reader.prepare(Kind(CHOICE, 0, False), plain, False)
    return reader
