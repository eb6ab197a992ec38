"""Parsing and validation of arguments, and the error messages for invalid ones."""
