"""One module for each type of column, imported when such a column is first seen.

An eager adapter defines `column(name, value, is_compiled)` and a `Frame` class. A lazy
adapter defines `defer`.
"""
