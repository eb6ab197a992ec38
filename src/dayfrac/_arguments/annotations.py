"""The annotations that give the kind of each argument in a declaration."""

from math import inf, nextafter

from dayfrac._arguments import choices, conventions, numbers, settings
from dayfrac._arguments.dates import (
    FIRST_SHARED_SERIAL,
    SERIAL_LIMIT,
    DatedifDateKind,
    DateKind,
)
from dayfrac._arguments.kind import SuspiciousRange
from dayfrac._hints import Any

# Ranges of values that are valid for a bond, but are almost certainly a mistake.
_AS_A_DATE = SuspiciousRange(
    FIRST_SHARED_SERIAL,
    10_000,
    "is read as the serial of a day before 1928; if it is a year, give the whole date, "
    "and if not, check the order of the arguments",
)
_AS_A_LATE_DATE = SuspiciousRange(
    100_001,
    SERIAL_LIMIT,
    "is read as the serial of a day in 2173 or later; if its digits spell a date, such "
    "as 240115, write that date as YYYY-MM-DD",
)
_AS_A_RATE = SuspiciousRange(
    1,
    inf,
    "is 100% a year or more; if it is in per cent, divide it by 100, and any yield too",
)
_AS_A_YIELD = SuspiciousRange(
    2,
    inf,
    "is 200% a year or more; if it is in per cent, divide it by 100, and if it is a "
    "price, pass the yield instead",
)
_AS_A_NEGATIVE_YIELD = SuspiciousRange(
    nextafter(-inf, 0),
    nextafter(-0.25, 0),
    "is -25% a year or less; if it is in per cent, divide it by 100",
)
_AS_A_LOW_PRICE = SuspiciousRange(
    nextafter(0, 1),
    2,
    "is under 2 per 100; if it is a fraction of par or has a %, multiply it by 100",
)
_AS_A_HIGH_PRICE = SuspiciousRange(
    nextafter(10_000, inf),
    inf,
    "is over 10,000 per 100; check that it is a price and not an amount, and that its "
    "decimal mark was not read as a thousands separator",
)
_AS_A_REDEMPTION = SuspiciousRange(
    nextafter(0, 1),
    nextafter(12, 13),
    "is very little to repay per 100; pass 100 for par, and check that it has not been "
    "left out before frequency",
)
_AS_A_PAR = [
    SuspiciousRange(
        number,
        nextafter(number, inf),
        "looks like a frequency or a basis; check that par has not been left out",
    )
    for number in (2, 4)
]

# Each of these arguments may be a scalar or a column. The names are annotated as Any so
# that mypy accepts them as types.
Date: Any = DateKind("DATE")
ExcelDate: Any = DateKind("EXCEL_DATE")
Days360Date: Any = DateKind("DAYS360_DATE")
DatedifDate: Any = DatedifDateKind()
BondDate: Any = DateKind("DATE").warning_within(_AS_A_DATE)
Settlement: Any = DateKind("DATE").warning_within(_AS_A_DATE, _AS_A_LATE_DATE)
Number: Any = numbers.NumberKind()
Amount: Any = numbers.AmountKind()
Par: Any = numbers.AmountKind().warning_within(*_AS_A_PAR)
Quote: Any = numbers.QuoteKind()
# For functions in which an amount instead of a price would change only the scale.
PriceOrAmount: Any = numbers.QuoteOrAmountKind()
Rate: Any = numbers.QuoteKind().warning_within(_AS_A_RATE)
Yield: Any = numbers.QuoteKind().warning_within(_AS_A_YIELD, _AS_A_NEGATIVE_YIELD)
Price: Any = numbers.QuoteKind().warning_within(_AS_A_LOW_PRICE, _AS_A_HIGH_PRICE)
Redemption: Any = numbers.QuoteKind().warning_within(_AS_A_REDEMPTION, _AS_A_HIGH_PRICE)
Serial: Any = numbers.SerialKind()
Flag: Any = numbers.FlagKind()
BasisNumber: Any = numbers.BasisKind("WHOLE", 0, 1, 2, 3, 4)
Frequency: Any = numbers.FrequencyKind("WHOLE", 1, 2, 4)
MarketFrequency: Any = numbers.FrequencyKind("EXACT_WHOLE", 1, 2, 3, 4, 6, 12)
ConventionName: Any = conventions.CONVENTION
PricedConvention: Any = conventions.PricedConventionKind()
Reading: Any = choices.READING
Unit: Any = choices.UnitKind(("d", "m", "y", "ym", "md", "yd"))
Method: Any = choices.METHOD
Workout: Any = choices.WORKOUT
Roll: Any = choices.ROLL
Epoch: Any = choices.ChoiceKind((1900, 1904))

# These apply to the whole call.
DayFirst: Any = settings.Setting(settings.read_switch)
In32nds: Any = settings.Setting(settings.read_switch)
FirstYear: Any = settings.Setting(settings.read_first_year)
DecimalMark: Any = settings.Setting(settings.read_decimal_mark)
Vocabulary: Any = settings.Setting(settings.read_vocabulary)
