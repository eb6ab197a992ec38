"""Converts whatever is passed as `holidays` into a set of business days.

`working_days` defines the common representation, and each `from_` module builds it from
one kind of input. `libraries` detects which kind a value is. `calendar` has the public
class, and `argument` combines the `holidays`, `weekend` and `calendar` arguments of one
call.
"""
