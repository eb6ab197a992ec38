"""The signature and docstring of every calculation, grouped by subject."""
