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

_A_DATE = "date", "A date, an Excel serial, or text that can mean one day only."
_A_NUMBER = "float", ""
_A_CONVENTION = "A ``market.Convention``, its name, or an alias that has one meaning"
# Each kind's type, and what it may be.
_KINDS: dict[object, tuple[str, str]] = {
    **dict.fromkeys([kind.Date, kind.ExcelDate, kind.BondDate], _A_DATE),
    **dict.fromkeys([kind.Days360Date, kind.DatedifDate], _A_DATE),
    **dict.fromkeys([kind.Number, kind.Amount, kind.Par, kind.Serial], _A_NUMBER),
    **dict.fromkeys(
        [kind.Rate, kind.Yield], ("float", 'An annual fraction, such as 0.05 or "5%".')
    ),
    **dict.fromkeys([kind.Price, kind.Redemption], ("float", "Per 100 of face value.")),
    kind.PriceOrAmount: ("float", "Per 100 of face value, or on any other one scale."),
    kind.Quote: ("float or str", 'A number, or text such as "5,25 %".'),
    kind.Flag: ("bool", ""),
    kind.BasisNumber: (
        "int",
        "0 is US 30/360, 1 actual/actual, 2 actual/360, 3 actual/365 and 4 European "
        "30/360. ``dayfrac.Basis`` names them.",
    ),
    kind.Frequency: ("int", '1, 2 or 4, or words such as "Semi-annual".'),
    kind.MarketFrequency: ("int", '1, 2, 3, 4, 6 or 12, or words such as "Monthly".'),
    kind.ConventionName: (
        "str",
        f'{_A_CONVENTION}, such as "ACT/360". ``list(market.Convention)`` has all.',
    ),
    kind.PricedConvention: ("str", f"{_A_CONVENTION}: one of {', '.join(PRICEABLE)}."),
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
    Weekend: (
        "int or str",
        "Excel's code: 1 is Saturday and Sunday, 2 Sunday and Monday, and so on to 7; "
        "11 is Sunday alone, and so on to 17. Or seven characters from Monday, with a "
        "1 for each day off. Left out, it is the calendar's own, or else Saturday and "
        "Sunday.",
    ),
}
# What each name means. A key such as "days360 method" is for one function alone.
_MEANINGS = {
    **dict.fromkeys(["start", "start_date", "date1"], "The day to count from."),
    **dict.fromkeys(["end", "end_date", "date2"], "The day to count to."),
    **dict.fromkeys(["rate", "coupon"], "The rate of interest."),
    **dict.fromkeys(["amorlinc rate", "amordegrc rate"], "The rate of depreciation."),
    **dict.fromkeys(["dayfirst", "first_year", "in_32nds"], ""),
    "accrintm settlement": "The day to which interest accrues, usually maturity.",
    "basis": "How days are counted.",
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
    "serial": "Excel's number of a day.",
    "settlement": "The day on which the buyer pays.",
    "unit": "What to count.",
    "value": "What to convert.",
    "vocabulary": "The system whose name ``convention`` is.",
    "weekend": "The days of the week that are not worked.",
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
    "If any argument is a column (a list, or from NumPy, pandas, Polars, Arrow, "
    "xarray, Dask or Spark), so is the result, and of the same kind."
)
_IF_MISSING = "if an argument is NaN or NaT, or a cell of a column is blank."
_RESULTS = {
    "float": {"float or column": f"NaN {_IF_MISSING} {_AS_A_COLUMN}"},
    "count": {"int or column": f"NaN {_IF_MISSING} {_AS_A_COLUMN} It holds floats."},
    "date": {"date or column": f"NaT {_IF_MISSING} {_AS_A_COLUMN}"},
    "payments": {
        "dict of numpy.ndarray": 'An entry for each payment: "row" is the position of '
        'its bond, "date" and "amount" are the payment per 100, and "years" is the '
        "time that ``price`` discounts it over."
    },
}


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
            head += ", optional" if default is None else f", default {default}"
        entries[head] = f"{_meaning(declaration, name)} {allowed}".strip()
    return entries | _OPTIONS | ({} if declaration.lister else _OUT)


def docstring_of(declaration: Declaration) -> str:
    written = cleandoc(declaration.template.__doc__ or "")
    description, prompt, examples = written.partition(">>> ")
    parts = [
        description.strip(),
        _section("Parameters", _parameters(declaration)),
        _section("Returns", _RESULTS[declaration.returns]),
        f"Examples\n--------\n{prompt}{examples}",
    ]
    return "\n\n".join(parts) + "\n"


def compiled_docstring(declaration: Declaration, names: Iterable[str]) -> str:
    """Return that of a function of `dayfrac.jit`, whose arguments are all numbers."""
    entries = {f"{name} : float": _meaning(declaration, name) for name in names}
    parts = [
        f"Return ``{declaration.module}.{declaration.name}``, inside ``numba.njit``.",
        _section("Parameters", entries),
        _section(
            "Returns", {"float": "NaN for bad or missing input. A date is a serial."}
        ),
    ]
    return "\n\n".join(parts) + "\n"
