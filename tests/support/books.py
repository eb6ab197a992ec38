"""A seeded book of rows for any declared function, identical on every platform."""

import random
from datetime import date, timedelta

import numpy as np

import dayfrac
from dayfrac._mechanism.function import calculations_in
from support.samples import IN_ORDER_OF_TIME, dates_in_order, in_month, random_number

DECLARATIONS = {
    declaration.rule: declaration
    for module in (dayfrac, dayfrac.market, dayfrac.ooxml)
    for declaration in calculations_in(module).values()
}
HOLIDAYS = [date(1995, 1, 1) + timedelta(23 * step) for step in range(600)]
CENTRES = {"one": HOLIDAYS[::2], "other": HOLIDAYS[::3]}

_PRICEABLE = [
    *("ACT/ACT ICMA", "ACT/365 CANADIAN", "30/360 BOND BASIS", "30/360 US"),
    *("30E/360", "30E/360 ISDA"),
]

# The years in which rows start. The loops use faster arithmetic for 1920 to 2099.
ERAS = {
    "near": [1999, 2019, 2020, 2023],
    "a few far": [1999, 2019, 2020, 2023] * 12 + [1896, 2396],
    "far": [1, 1896, 2023, 2095, 2396, 9994],
}


def function_on(api, declaration):
    """Return the declared function from `dayfrac`, or from a stand-in for it."""
    for module in declaration.module.split(".")[1:]:
        api = getattr(api, module)
    return getattr(api, declaration.name)


def _place_in_time(name):
    return IN_ORDER_OF_TIME.index(name) if name in IN_ORDER_OF_TIME else -1


def _dates(rng, declaration, frequency, years):
    names = [name for name, kind in declaration.kinds.items() if kind.takes_dates]
    days = dates_in_order(rng, len(names), frequency, years)
    row = dict(zip(sorted(names, key=_place_in_time), days, strict=True))
    if declaration.name.startswith("tbill"):
        row["maturity"] = days_after(row["settlement"], rng.randrange(370))
    if "record_date" in row:
        row["record_date"] = days_after(row["settlement"], rng.randint(-3, 1))
    if "reference_start" in row:
        start = row["reference_start"] = row["start"]
        months = 12 * start.year + start.month - 1 + 12 // frequency
        row["reference_end"] = in_month(months, start.day)
        row["end"] = days_after(start, rng.randrange(400 // frequency))
    return row


def days_after(day, days):
    return date.fromordinal(min(max(day.toordinal() + days, 1), date.max.toordinal()))


def _cell(rng, declaration, name, kind):
    if name == "calendar":
        return rng.choice(list(CENTRES))
    if name == "convention" and "redemption" in declaration.kinds:
        return rng.choice(_PRICEABLE)
    if name == "weekend":
        return rng.choice([*range(1, 8), *range(11, 18)])
    if kind.choices:
        return rng.choice(kind.choices)
    if name == "days":
        return float(rng.randint(-400, 400))
    return float(random_number(rng, name))


def names_in_book(declaration):
    """Return the arguments that a book has columns for. Its bonds have no schedules."""
    return [name for name in declaration.named if name not in ("bond", "workout")]


def _row(rng, declaration, years, fixed):
    kinds = {name: declaration.kinds[name] for name in names_in_book(declaration)}
    row = {
        n: _cell(rng, declaration, n, kind)
        for n, kind in kinds.items()
        if not kind.takes_dates
    }
    row |= fixed
    if len(row) < len(kinds):
        row |= _dates(rng, declaration, row.get("frequency", 2), years)
    if row.get("method") == "bill":
        row["maturity"] = days_after(row["settlement"], rng.randrange(370))
        row["rate"] *= rng.random() < 0.05
    terms = declaration.terms
    for name in terms.names if terms else ():
        is_needed = terms.needs(row.get(terms.selector), name)
        if (
            name in row
            and name != "calendar"
            and declaration.is_optional(name)
            and not is_needed
            and (terms.selector in ("basis", "convention") or rng.random() < 0.5)
        ):
            row[name] = None
    return {name: row[name] for name in kinds}


def _column(cells, kind):
    if kind.takes_dates:
        return np.array(cells, "M8[D]")
    return np.array(cells, object if kind.is_name else float)


def book(declaration, rows, era, has_missing=False, **fixed):
    """Return a NumPy column for each argument. `has_missing` blanks a few cells."""
    rng = random.Random(f"{declaration.rule} {era}")
    listed = [_row(rng, declaration, ERAS[era], fixed) for _ in range(rows)]
    for row in listed[2::11] if has_missing else ():
        row[rng.choice(names_in_book(declaration))] = None
    return {
        name: _column([row[name] for row in listed], declaration.kinds[name])
        for name in names_in_book(declaration)
    }
