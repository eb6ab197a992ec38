"""The annotations by which a signature says what kind each argument is."""

from __future__ import annotations

from dayfrac._arguments.choices import EPOCH, READING
from dayfrac._arguments.conventions import CONVENTION
from dayfrac._arguments.dates import DateKind
from dayfrac._arguments.kind import Kind
from dayfrac._arguments.numbers import FlagKind, NumberKind, SerialKind, WholeKind
from dayfrac._arguments.settings import DAY_FIRST, FIRST_YEAR, HOLIDAYS

# Each takes a scalar or a column; the stubs spell out which types.
Date = object
ExcelDate = object  # may be a serial below 61
Days360Date = object  # the same, and a serial is first rounded to the second
Number = object
Serial = object
Flag = object
BasisNumber = object
Frequency = object
MarketFrequency = object
ConventionName = object
Reading = object
Epoch = object

# These apply to the whole call, and come last in a signature.
DayFirst = object
FirstYear = object
HolidayList = object

KINDS: dict[str, Kind] = {
    "Date": DateKind("date"),
    "ExcelDate": DateKind("excel date"),
    "Days360Date": DateKind("days360 date"),
    "Number": NumberKind(),
    "Serial": SerialKind(),
    "Flag": FlagKind(),
    "BasisNumber": WholeKind("basis", 0, 1, 2, 3, 4),
    "Frequency": WholeKind("frequency", 1, 2, 4),
    "MarketFrequency": WholeKind(
        "market frequency", 1, 2, 3, 4, 6, 12, truncates=False
    ),
    "ConventionName": CONVENTION,
    "Reading": READING,
    "Epoch": EPOCH,
}
SETTINGS = {"DayFirst": DAY_FIRST, "FirstYear": FIRST_YEAR, "HolidayList": HOLIDAYS}
