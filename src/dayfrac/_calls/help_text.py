"""Builds a function's full docstring, in NumPy's style, when it is first needed.

Each parameter's entry has two parts: what its name means, from `_MEANINGS`, and which
values its kind accepts, from `_KINDS`.
"""

from collections.abc import Iterable
from inspect import cleandoc
from textwrap import fill

from dayfrac._arguments import annotations as kind
from dayfrac._arguments.conventions import PRICEABLE
from dayfrac._calendars.annotations import CalendarKey, HolidayList, Weekend
from dayfrac._calls.declaration import Declaration
from dayfrac._schedules.annotations import BondKey, ScheduleList

_A_DATE = "date", "A date, an Excel serial, or unambiguous text."
_A_NUMBER = "float", ""
_A_CONVENTION = "A ``market.Convention``, its name, or an unambiguous alias"
_PRICED = f"For pricing, it must be one of {', '.join(PRICEABLE)}."
_BASES = (
    "0 is US 30/360, 1 is actual/actual, 2 is actual/360, 3 is actual/365, and 4 is "
    "European 30/360."
)
# For each kind of argument, the type to show and the values that it accepts.
_KINDS: dict[object, tuple[str, str]] = {
    **dict.fromkeys([kind.Date, kind.ExcelDate, kind.BondDate], _A_DATE),
    **dict.fromkeys([kind.Settlement, kind.Days360Date, kind.DatedifDate], _A_DATE),
    **dict.fromkeys([kind.Number, kind.Amount, kind.Par, kind.Serial], _A_NUMBER),
    **dict.fromkeys(
        [kind.Rate, kind.Yield],
        ("float", 'An annual rate, as a fraction such as 0.05 or text such as "5%".'),
    ),
    **dict.fromkeys([kind.Price, kind.Redemption], ("float", "Per 100 of face value.")),
    kind.PriceOrAmount: ("float", "Per 100 of face value, or on any consistent scale."),
    kind.Quote: ("float or str", 'A number, or text such as "5,25 %".'),
    kind.Flag: ("bool", ""),
    kind.BasisNumber: ("int", f"{_BASES} ``dayfrac.Basis`` has names for them."),
    kind.Frequency: ("int", '1, 2 or 4, or text such as "Semi-annual".'),
    kind.MarketFrequency: ("int", '1, 2, 3, 4, 6 or 12, or text such as "Monthly".'),
    kind.ConventionName: (
        "str",
        f'{_A_CONVENTION}, such as "ACT/360". ``list(market.Convention)`` lists all '
        "the conventions.",
    ),
    kind.PricedConvention: ("str", f"{_A_CONVENTION}. {_PRICED}"),
    kind.Method: ("str", f"One of {kind.Method.expected}."),
    kind.Reading: ("str", f"One of {kind.Reading.expected}."),
    kind.Unit: ("str", f"One of {kind.Unit.expected}."),
    kind.Roll: (
        "str",
        '"Following" ("F") moves to the next business day, and "Preceding" ("P") '
        'moves to the previous one. "Modified Following" ("MF") and "Modified '
        'Preceding" ("MP") do the same, but move in the opposite direction if the '
        'result would be in another month. "Unadjusted" ("NONE") leaves the date '
        "unchanged. Letter case, spaces and punctuation do not matter.",
    ),
    kind.Epoch: ("int", "1900, or 1904 for old Mac workbooks."),
    kind.DayFirst: ("bool", "If true, 03/04/2024 is 3 April. If false, it is 4 March."),
    kind.FirstYear: (
        "int",
        "Two-digit years are placed in the hundred years that start with this one.",
    ),
    kind.DecimalMark: ("str", '"." or ",".'),
    kind.In32nds: ("bool", "If true, prices in 32nds are accepted too."),
    kind.Vocabulary: (
        "str",
        'One of "fpml", "iso20022", "fix", "swift", "strata", "quantlib" or "actus".',
    ),
    HolidayList: (
        "Calendar or dates",
        "A ``Calendar``, any collection of dates, or a calendar from NumPy, pandas, "
        "QuantLib or the ``holidays`` package. If you pass ``calendar``, this must be "
        "a mapping from keys to any of those.",
    ),
    CalendarKey: ("key", "A key of ``holidays``, which must then be a mapping."),
    ScheduleList: ("market.Schedules", ""),
    BondKey: (
        "str or int",
        "A missing value, or a key that is not in the table, means a plain bond.",
    ),
    kind.Workout: (
        "str",
        '"worst" uses the call date or maturity that gives the lowest price or yield. '
        '"maturity" ignores the calls. "next call" uses the first day on which the '
        "bond can be called.",
    ),
    Weekend: (
        "int or str",
        "Either Excel's code or a mask. Code 1 is Saturday and Sunday, 2 is Sunday "
        "and Monday, and so on up to 7. Code 11 is Sunday only, 12 is Monday only, "
        "and so on up to 17. A mask has seven characters, from Monday to Sunday, with "
        "a 1 for each day off. The default is the calendar's own weekend if it has "
        "one, and otherwise Saturday and Sunday.",
    ),
}
# The values that each kind accepts in `dayfrac.jit`, which takes no text.
_COMPILED_KINDS: dict[object, str] = {
    **dict.fromkeys([kind.Rate, kind.Yield], "An annual rate, such as 0.05."),
    **dict.fromkeys([kind.Price, kind.Redemption], "Per 100 of face value."),
    kind.BasisNumber: _BASES,
    kind.Frequency: "1, 2 or 4.",
    kind.MarketFrequency: "1, 2, 3, 4, 6 or 12.",
    kind.ConventionName: "A constant of this module, such as ``MARKET_ACT_360``.",
    kind.PricedConvention: "A constant of this module, such as ``MARKET_30E_360``.",
    kind.Method: "A constant of this module, such as ``MARKET_STREET``.",
}
# What each parameter means. A key such as "days360 method" applies to one function.
_MEANINGS = {
    **dict.fromkeys(["start", "start_date", "date1"], "The start date."),
    **dict.fromkeys(["end", "end_date", "date2"], "The end date."),
    **dict.fromkeys(["rate", "coupon"], "The interest rate."),
    **dict.fromkeys(["amorlinc rate", "amordegrc rate"], "The depreciation rate."),
    **dict.fromkeys(
        ["amorlinc basis", "amordegrc basis"], "The day count basis; 2 is refused."
    ),
    **dict.fromkeys(["dayfirst", "first_year", "in_32nds"], ""),
    "accrintm settlement": "The date to which interest accrues, usually maturity.",
    "basis": "The day count basis.",
    "bond": "The key that selects each row's bond from ``schedules``.",
    "calc_method": "If true, interest accrues from issue. If false, some whole "
    "periods are left out, as the description of ``dayfrac.accrint`` explains.",
    "calendar": "The calendar to use for each row.",
    "convention": "The day count convention.",
    "cost": "The cost of the asset.",
    "date": "The date to move.",
    "date_purchased": "The date on which the asset was bought.",
    "days": "The number of business days to add. It is rounded down, and may be "
    "negative.",
    "days360 method": "If false, use the US rule. If true, use the European rule.",
    "decimal": "The decimal mark.",
    "discount": "The discount rate.",
    "end_of_month": "Whether coupons fall on month ends. If true, they do, provided "
    "that the date from which they are counted is a month end. If false, they keep a "
    "fixed day of the month. By default, they fall on month ends if all the dates "
    "that define the schedule are month ends.",
    "epoch": "The workbook's date system.",
    "first_coupon": "The end of the first coupon period. It must be a regular coupon "
    "date.",
    "first_interest": "The first coupon date.",
    "first_period": "The end of period 0.",
    "frequency": "The number of coupons a year.",
    "holidays": "The holidays, which are not business days.",
    "market_accrued convention": "The day count convention, other than BUS/252.",
    "intrate redemption": "The amount that is received at maturity.",
    "investment": "The amount that is invested.",
    "issue": "The issue date, from which interest first accrues.",
    "last_coupon": "The start of an odd last period. If it is given, regular coupon "
    "dates are counted from it instead of from maturity.",
    "last_interest": "The last coupon date before maturity.",
    "market_advance end_of_month": "If true, a date on or after the last business day "
    "of its month moves to the last business day of the target month. Under "
    '"Unadjusted", the last calendar day of each month is used instead. It has no '
    "effect if ``months`` is 0.",
    "maturity": "The date on which the bond or loan is repaid.",
    "method": "How payments are discounted.",
    "months": "The number of months to add. It may be negative, and its fraction is "
    "dropped.",
    "negative_yields": "If true, accept a yield below 0, which Excel refuses.",
    "par": "The face value.",
    "period": "The period whose depreciation is returned, counting from 0.",
    "pr": "The clean price, which excludes accrued interest.",
    "reading": "How to measure the length of a year. It is required on basis 1.",
    "record_date": "The last settlement date on which a buyer still receives the next "
    "coupon. It must be after the start of the coupon period that contains "
    "settlement, and no later than the end of that period.",
    "redemption": "The amount that is repaid at maturity.",
    "reference_end": "The end of the coupon period.",
    "reference_start": "The start of the coupon period.",
    "rule": "The business day rule.",
    "salvage": "The value of the asset at the end of its life.",
    "schedules": "The rate changes, instalments and calls of bonds.",
    "serial": "The Excel serial, which is Excel's number for a date.",
    "settlement": "The date on which the buyer pays.",
    "unit": "What to count.",
    "value": "The value to convert.",
    "vocabulary": "The system whose naming scheme ``convention`` uses.",
    "weekend": "The days of the week that are days off.",
    "workout": "When a callable bond is assumed to be redeemed.",
    "yld": "The yield.",
}
_OPTIONS = {
    'errors : str, default "raise"': 'What to do with an invalid row. "raise" raises '
    '``InputError``, and "coerce" gives a missing value instead.',
    "workers : int, default 1": "The number of threads to use, or -1 for one on each "
    "core. It does not affect the results.",
}
_OUT = {
    "out : numpy.ndarray, optional": "An array in which to store the results, if the "
    "columns are NumPy arrays or lists. Its dtype must be float64 for numbers, or "
    "``datetime64[D]`` for dates. It may overlap an input, at the cost of a copy. "
    "After an error, it may be partly filled."
}
_AS_A_COLUMN = (
    "If any argument is a column from NumPy, pandas, Polars, Arrow, xarray, Dask or "
    "Spark, the result is a column of the same kind. A list gives a NumPy array."
)
_IF_MISSING = "if an argument is NaN or NaT, or a cell of a column is blank."
_IF_NOT_NEEDED = (
    "The exception is an optional argument that the row does not need: if it is "
    "missing, it is ignored and the row still has a result."
)
_RESULTS = {
    "float": ("float or column", f"{_AS_A_COLUMN} The result is NaN {_IF_MISSING}"),
    "count": (
        "int or column",
        f"{_AS_A_COLUMN} In a column, the counts are floats. The result is NaN "
        f"{_IF_MISSING}",
    ),
    "date": ("date or column", f"{_AS_A_COLUMN} The result is NaT {_IF_MISSING}"),
    "payments": (
        "dict of numpy.ndarray",
        'Four arrays, each with an entry for every payment. "row" is the position of '
        'the bond in the input, "date" is the payment date, "amount" is the payment '
        'per 100, and "years" is the time over which ``price`` discounts it. A bond '
        f"has no entries {_IF_MISSING}",
    ),
}
SERIAL_HELP = """Return the Excel serial of a date, for use inside ``numba.njit``.

Parameters
----------
year : float
    The year, from 1900 to 9999.
month : float
    The month, from 1 to 12.
day : float
    The day of the month.

Returns
-------
float
    The serial, or NaN if there is no such date.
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
    """Return the docstring of a `dayfrac.jit` function, which takes only numbers."""
    entries = {}
    for name in names:
        allowed = _COMPILED_KINDS.get(declaration.kinds[name], "")
        entries[f"{name} : float"] = f"{_meaning(declaration, name)} {allowed}".strip()
    result = "Dates are Excel serials. The result is NaN for invalid or missing input."
    if declaration.terms:
        result += f" {_IF_NOT_NEEDED}"
    parts = [
        f"Return ``{declaration.module}.{declaration.name}``, inside ``numba.njit``.",
        _section("Parameters", entries),
        _section("Returns", {"float": result}),
    ]
    return "\n\n".join(parts) + "\n"
