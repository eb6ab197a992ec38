"""Calendars: from whatever is passed as `holidays` to the days that are worked.

`working_days` is the one form of them, and each `from_` module makes it from one
library's object. `libraries` tells those apart. `calendar` is the public class, and
`argument` is what `holidays`, `weekend` and `calendar` mean together in one call.
"""
