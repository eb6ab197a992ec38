"""One module a kind of column, imported when the first such column arrives.

An eager adapter has `column(name, value, is_compiled)` and a `Frame`; a lazy one has
`defer`.
"""
