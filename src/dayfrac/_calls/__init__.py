"""A function as it is declared, and one call of it on scalars."""
