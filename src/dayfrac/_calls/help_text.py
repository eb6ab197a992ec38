"""A function's whole docstring, in NumPy's style, made when it is first asked for.

An argument's entry is what its name means, followed by what its kind may be.
"""

from collections.abc import Iterable
from inspect import cleandoc
from textwrap import fill

from dayfrac._arguments import annotations as kind
from dayfrac._arguments.conventions import PRICEABLE
from dayfrac._calendars.annotations import CalendarKey, HolidayList, Weekend
from dayfrac._calls.declaration import Declaration
from dayfrac._schedules.annotations import BondKey, ScheduleList

_A_DATE = "date", "A date, an Excel serial, or text that can mean one day only."
_A_NUMBER = "float", ""
_A_CONVENTION = "A ``market.Convention``, its name, or an alias that has one meaning"
_PRICED = f"A bond's must be one of {', '.join(PRICEABLE)}."
_BASES = (
    "0 is US 30/360, 1 actual/actual, 2 actual/360, 3 actual/365 and 4 European 30/360."
)
# Each kind's type, and what it may be.
_KINDS: dict[object, tuple[str, str]] = {
    **dict.fromkeys([kind.Date, kind.ExcelDate, kind.BondDate], _A_DATE),
    **dict.fromkeys([kind.Settlement, kind.Days360Date, kind.DatedifDate], _A_DATE),
    **dict.fromkeys([kind.Number, kind.Amount, kind.Par, kind.Serial], _A_NUMBER),
    **dict.fromkeys(
        [kind.Rate, kind.Yield], ("float", 'An annual fraction, such as 0.05 or "5%".')
    ),
    **dict.fromkeys([kind.Price, kind.Redemption], ("float", "Per 100 of face value.")),
    kind.PriceOrAmount: ("float", "Per 100 of face value, or on any other one scale."),
    kind.Quote: ("float or str", 'A number, or text such as "5,25 %".'),
    kind.Flag: ("bool", ""),
    kind.BasisNumber: ("int", f"{_BASES} ``dayfrac.Basis`` names them."),
    kind.Frequency: ("int", '1, 2 or 4, or words such as "Semi-annual".'),
    kind.MarketFrequency: ("int", '1, 2, 3, 4, 6 or 12, or words such as "Monthly".'),
    kind.ConventionName: (
        "str",
        f'{_A_CONVENTION}, such as "ACT/360". ``list(market.Convention)`` has all.',
    ),
    kind.PricedConvention: ("str", f"{_A_CONVENTION}. {_PRICED}"),
    kind.Method: ("str", f"One of {kind.Method.expected}."),
    kind.Reading: ("str", f"One of {kind.Reading.expected}."),
    kind.Unit: ("str", f"One of {kind.Unit.expected}."),
    kind.Roll: (
        "str",
        '"Following" ("F") moves to the next working day, and "Preceding" ("P") to the '
        'previous. "Modified Following" ("MF") and "Modified Preceding" ("MP") go the '
        'other way sooner than leave the month. "Unadjusted" ("NONE") does not move. '
        "Letter case, spaces and punctuation do not matter.",
    ),
    kind.Epoch: ("int", "1900, or 1904 for old Mac workbooks."),
    kind.DayFirst: ("bool", "True reads 03/04/2024 as 3 April, and false as 4 March."),
    kind.FirstYear: ("int", "A two-digit year is one of the hundred from this year."),
    kind.DecimalMark: ("str", '"." or ",".'),
    kind.In32nds: ("bool", "True reads prices in 32nds too."),
    kind.Vocabulary: (
        "str",
        'One of "fpml", "iso20022", "fix", "swift", "strata", "quantlib" or "actus".',
    ),
    HolidayList: (
        "Calendar or dates",
        "A ``Calendar``, any dates, or a calendar of NumPy, pandas, QuantLib or the "
        "``holidays`` package. With ``calendar``, a mapping of those.",
    ),
    CalendarKey: ("key", "A key of ``holidays``, which is then a mapping."),
    ScheduleList: ("market.Schedules", ""),
    BondKey: ("str or int", "A key that is missing, or not there, means a plain bond."),
    kind.Workout: (
        "str",
        '"worst" ends it on the call or maturity that gives the least price or yield, '
        '"maturity" ignores the calls, and "next call" ends it at the first chance.',
    ),
    Weekend: (
        "int or str",
        "Excel's code: 1 is Saturday and Sunday, 2 Sunday and Monday, and so on to 7; "
        "11 is Sunday alone, and so on to 17. Or seven characters from Monday, with a "
        "1 for each day off. Left out, it is the calendar's own, or else Saturday and "
        "Sunday.",
    ),
}
# What a kind may be in `dayfrac.jit`, which takes no words.
_COMPILED_KINDS: dict[object, str] = {
    **dict.fromkeys([kind.Rate, kind.Yield], "An annual fraction, such as 0.05."),
    **dict.fromkeys([kind.Price, kind.Redemption], "Per 100 of face value."),
    kind.BasisNumber: _BASES,
    kind.Frequency: "1, 2 or 4.",
    kind.MarketFrequency: "1, 2, 3, 4, 6 or 12.",
    kind.ConventionName: "A constant of this module, such as ``MARKET_ACT_360``.",
    kind.PricedConvention: "A constant of this module, such as ``MARKET_30E_360``.",
    kind.Method: "A constant of this module, such as ``MARKET_STREET``.",
}
# What each name means. A key such as "days360 method" is for one function alone.
_MEANINGS = {
    **dict.fromkeys(["start", "start_date", "date1"], "The day to count from."),
    **dict.fromkeys(["end", "end_date", "date2"], "The day to count to."),
    **dict.fromkeys(["rate", "coupon"], "The rate of interest."),
    **dict.fromkeys(["amorlinc rate", "amordegrc rate"], "The rate of depreciation."),
    **dict.fromkeys(
        ["amorlinc basis", "amordegrc basis"], "How days are counted; any but 2."
    ),
    **dict.fromkeys(["dayfirst", "first_year", "in_32nds"], ""),
    "accrintm settlement": "The day to which interest accrues, usually maturity.",
    "basis": "How days are counted.",
    "bond": "Which bond of ``schedules`` a row is.",
    "calc_method": "True accrues from issue. See above for false.",
    "calendar": "Which calendar a row has.",
    "convention": "How days are counted.",
    "cost": "What the asset cost.",
    "date": "The day to move.",
    "date_purchased": "The day on which the asset was bought.",
    "days": "The working days to move by, rounded down. It may be negative.",
    "days360 method": "False is the US rule, and true the European.",
    "decimal": "The decimal mark.",
    "discount": "The rate of discount.",
    "end_of_month": "True puts coupons on month ends, if the date that they are "
    "counted from is one, and false keeps its day. Left out, they are on month ends "
    "if the dates that they are counted from all are.",
    "epoch": "The workbook's date system.",
    "first_coupon": "The end of the first coupon period, which must be a regular date.",
    "first_interest": "The first coupon date.",
    "first_period": "The end of period 0.",
    "frequency": "The coupons a year.",
    "holidays": "The days that are not worked.",
    "market_accrued convention": "How days are counted; any but BUS/252.",
    "intrate redemption": "The amount that is received at maturity.",
    "investment": "The amount that is invested.",
    "issue": "The day from which interest first accrues.",
    "last_coupon": "The start of an odd last period. Regular dates are then counted "
    "from it, and not from maturity.",
    "last_interest": "The last coupon date before maturity.",
    "market_advance end_of_month": "True takes a date on or after its month's last "
    "working day to the last working day of the month reached. Under Unadjusted it "
    "takes the last day of both months. It does not apply to a step of 0.",
    "maturity": "The day on which the bond or loan is repaid.",
    "method": "How payments are discounted.",
    "months": "The months to move by, without any fraction. It may be negative.",
    "negative_yields": "True lifts Excel's refusal of a yield below 0.",
    "par": "The face value.",
    "period": "The period to charge, from 0.",
    "pr": "The price, without accrued interest.",
    "reading": "How long a year is on basis 1, where it is required.",
    "record_date": "The last settlement date on which a buyer still gets the next "
    "coupon. It must be after the start of settlement's period, and not after its end.",
    "redemption": "What is repaid at maturity.",
    "reference_end": "The end of the coupon period.",
    "reference_start": "The start of the coupon period.",
    "rule": "The business day rule.",
    "salvage": "What the asset is worth at the end of its life.",
    "schedules": "The changing rates, instalments and calls of bonds.",
    "serial": "Excel's number of a day.",
    "settlement": "The day on which the buyer pays.",
    "unit": "What to count.",
    "value": "What to convert.",
    "vocabulary": "The system whose name ``convention`` is.",
    "weekend": "The days of the week that are not worked.",
    "workout": "When a bond that has calls is taken to end.",
    "yld": "The yield.",
}
_OPTIONS = {
    'errors : str, default "raise"': '"coerce" makes a bad row missing, instead of '
    "raising ``InputError``.",
    "workers : int, default 1": "The threads to use, or -1 for every core. It changes "
    "no result.",
}
_OUT = {
    "out : numpy.ndarray, optional": "For NumPy columns and lists, an array to fill: "
    "float64 or, for dates, ``datetime64[D]``. It may overlap an input, at the cost of "
    "a copy. After an error it may be partly filled."
}
_AS_A_COLUMN = (
    "If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or "
    "Spark, the result is one of the same kind. A list gives a NumPy array."
)
_IF_MISSING = "if an argument is NaN or NaT, or a cell of a column is blank."
_IF_NOT_NEEDED = "But an optional argument that the row does not need is then left out."
_RESULTS = {
    "float": ("float or column", f"{_AS_A_COLUMN} The result is NaN {_IF_MISSING}"),
    "count": (
        "int or column",
        f"{_AS_A_COLUMN} A column holds floats. The result is NaN {_IF_MISSING}",
    ),
    "date": ("date or column", f"{_AS_A_COLUMN} The result is NaT {_IF_MISSING}"),
    "payments": (
        "dict of numpy.ndarray",
        'An entry for each payment: "row" is the position of its bond, "date" is its '
        'day, "amount" is per 100, and "years" is the time that ``price`` discounts it '
        f"over. A bond has no entry {_IF_MISSING}",
    ),
}
SERIAL_HELP = """Return the Excel serial of a day, inside ``numba.njit``.

Parameters
----------
year : float
    From 1900 to 9999.
month : float
    From 1 to 12.
day : float
    The day of the month.

Returns
-------
float
    NaN if there is no such day.
"""


def _section(title: str, entries: dict[str, str]) -> str:
    lines = [title, "-" * len(title)]
    for head, words in entries.items():
        lines += [
            head,
            fill(words, 84, initial_indent=" " * 4, subsequent_indent=" " * 4),
        ]
    return "\n".join(lines)


def _meaning(declaration: Declaration, name: str) -> str:
    own = f"{declaration.rule} {name}"
    return _MEANINGS[own if own in _MEANINGS else name]


def _parameters(declaration: Declaration) -> dict[str, str]:
    entries = {}
    for name, annotation in declaration.annotations.items():
        type_name, allowed = _KINDS[annotation]
        head = f"{name} : {type_name}"
        if name in declaration.defaults:
            default = declaration.defaults[name]
            shown = f'"{default}"' if isinstance(default, str) else default
            head += ", optional" if default is None else f", default {shown}"
        entries[head] = f"{_meaning(declaration, name)} {allowed}".strip()
    return entries | _OPTIONS | ({} if declaration.lister else _OUT)


def _returns(declaration: Declaration) -> dict[str, str]:
    head, words = _RESULTS[declaration.returns]
    return {head: f"{words} {_IF_NOT_NEEDED}" if declaration.terms else words}


def docstring_of(declaration: Declaration) -> str:
    written = cleandoc(declaration.template.__doc__ or "")
    description, prompt, examples = written.partition(">>> ")
    parts = [
        description.strip(),
        _section("Parameters", _parameters(declaration)),
        _section("Returns", _returns(declaration)),
        f"Examples\n--------\n{prompt}{examples}",
    ]
    return "\n\n".join(parts) + "\n"


def compiled_docstring(declaration: Declaration, names: Iterable[str]) -> str:
    """Return that of a function of `dayfrac.jit`, whose arguments are all numbers."""
    entries = {}
    for name in names:
        allowed = _COMPILED_KINDS.get(declaration.kinds[name], "")
        entries[f"{name} : float"] = f"{_meaning(declaration, name)} {allowed}".strip()
    result = "A date is an Excel serial. The result is NaN for bad or missing input."
    if declaration.terms:
        result += f" {_IF_NOT_NEEDED}"
    parts = [
        f"Return ``{declaration.module}.{declaration.name}``, inside ``numba.njit``.",
        _section("Parameters", entries),
        _section("Returns", {"float": result}),
    ]
    return "\n\n".join(parts) + "\n"
