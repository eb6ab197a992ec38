"""The declaration of a function, and the handling of one call's scalar arguments."""
