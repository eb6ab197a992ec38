"""Numbers that a bond may have, but that are almost surely a slip."""

from math import inf, nextafter

from dayfrac._arguments.dates import FIRST_SHARED_SERIAL
from dayfrac._arguments.kind import Unlikely

AS_A_DATE = Unlikely(
    FIRST_SHARED_SERIAL,
    1000,
    "is read as the serial of a day before 1903; check the order of the arguments",
)
AS_A_RATE = Unlikely(
    1,
    inf,
    "is 100% a year or more; if it is in per cent, divide it by 100, and any yield too",
)
AS_A_REDEMPTION = Unlikely(
    nextafter(0, 1),
    nextafter(12, 13),
    "is all that is repaid per 100; pass 100 for par, and check that it has not been "
    "left out before frequency",
)
