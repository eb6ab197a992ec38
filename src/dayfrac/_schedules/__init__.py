"""The rates, instalments and calls of bonds, in a table that is looked up by key.

`table` defines the table, and `annotations` defines the `schedules` and `bond`
arguments. The public class is in `_functions`, because it reads its columns just as a
function does.
"""
