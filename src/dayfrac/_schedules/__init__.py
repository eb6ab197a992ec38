"""The rates, instalments and calls of bonds, as a table that a call picks from by key.

`table` is the one form of them, and `annotations` has the two arguments that pass it.
The public class is in `_functions`, since it reads its columns as any function does.
"""
