"""The annotations by which a signature says what kind each argument is."""

from dayfrac._arguments import choices, conventions, settings, unlikely
from dayfrac._arguments.dates import DateKind
from dayfrac._arguments.hints import Any
from dayfrac._arguments.numbers import (
    BasisKind,
    FlagKind,
    FrequencyKind,
    NumberKind,
    QuoteKind,
    SerialKind,
)

# Each takes a scalar or a column. As Any, mypy lets it stand for a type.
Date: Any = DateKind("DATE")
ExcelDate: Any = DateKind("EXCEL_DATE")
Days360Date: Any = DateKind("DAYS360_DATE")
Number: Any = NumberKind()
Quote: Any = QuoteKind()
BondDate: Any = DateKind("DATE").warning_of(unlikely.AS_A_DATE)
CouponRate: Any = QuoteKind().warning_of(unlikely.AS_A_RATE)
Redemption: Any = QuoteKind().warning_of(unlikely.AS_A_REDEMPTION)
Serial: Any = SerialKind()
Flag: Any = FlagKind()
BasisNumber: Any = BasisKind("WHOLE", 0, 1, 2, 3, 4)
Frequency: Any = FrequencyKind("WHOLE", 1, 2, 4)
MarketFrequency: Any = FrequencyKind("EXACT_WHOLE", 1, 2, 3, 4, 6, 12)
ConventionName: Any = conventions.CONVENTION
PricedConvention: Any = conventions.ConventionKind(conventions.PRICEABLE)
Reading: Any = choices.READING
Unit: Any = choices.UnitKind(("d", "m", "y", "ym", "md", "yd"))
Method: Any = choices.METHOD
Roll: Any = choices.ROLL
Epoch: Any = choices.ChoiceKind((1900, 1904))

# These apply to the whole call.
DayFirst: Any = settings.Setting(settings.read_switch)
In32nds: Any = settings.Setting(settings.read_switch)
FirstYear: Any = settings.Setting(settings.read_first_year)
DecimalMark: Any = settings.Setting(settings.read_decimal_mark)
Vocabulary: Any = settings.Setting(settings.read_vocabulary)
