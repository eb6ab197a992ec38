"""Valid column arguments for every function, with harder variants for some."""

import numpy as np

import dayfrac
from dayfrac import market
from dayfrac._mechanism.function import calculations_in, declaration_of

# The columns fit in the cache, because a memory-bound run could hide a slow loop.
ROWS = 8192

rng = np.random.default_rng(0)
start, end = rng.integers(0, 30_000, (2, ROWS), np.int64).view("M8[D]")
settlement = np.datetime64("2020-01-01") + rng.integers(0, 2000, ROWS)
maturity = settlement + rng.integers(400, 10957, ROWS)
rate, yld = rng.uniform(0.01, 0.1, (2, ROWS))
frequency = rng.choice([1.0, 2.0, 4.0], ROWS)
basis = rng.choice([0.0, 1.0, 3.0, 4.0], ROWS)
issue = settlement - rng.integers(1, 170, ROWS)
first_coupon = dayfrac.coupncd(settlement, maturity, frequency)
# A valid value for each argument, by the argument's name.
COLUMNS = {
    **dict.fromkeys(["start", "start_date", "date", "value"], start),
    **dict.fromkeys(["end", "end_date"], end),
    **dict.fromkeys(["settlement", "date_purchased"], settlement),
    **dict.fromkeys(["first_coupon", "first_interest", "first_period"], first_coupon),
    **dict.fromkeys(["issue", "last_interest"], issue),
    **dict.fromkeys(["rate", "coupon"], rate),
    **dict.fromkeys(["frequency", "months", "days", "period"], frequency),
    **dict.fromkeys(["pr", "investment", "cost"], rng.uniform(90, 110, ROWS)),
    **dict.fromkeys(["par", "redemption"], 100),
    **{"maturity": maturity, "yld": yld, "discount": yld / 4, "salvage": 10},
    **{"serial": start.view(np.int64) + 25569.0, "unit": "m"},
    **{"convention": "ACT/ACT ICMA", "method": "street", "rule": "Modified Following"},
}
SOON = {"maturity": settlement + rng.integers(30, 360, ROWS)}
# Overrides for functions where `COLUMNS` would be invalid, or where the defaults would
# skip most of the work.
OWN_COLUMNS = {
    **dict.fromkeys(["tbilleq", "tbillprice", "tbillyield"], SOON),
    **dict.fromkeys(["oddlprice", "oddlyield"], SOON),
    "to_number": {"value": yld},
    "datedif": {"start_date": settlement, "end_date": maturity},
    "market_day_count": {"convention": "30E/360"},
    "market_year_fraction": {"convention": "ACT/ACT ISDA"},
    "ooxml_yearfrac": {"reading": "average"},
}


def _works() -> dict[str, tuple[object, dict[str, object]]]:
    works = {}
    for module in dayfrac, market, dayfrac.ooxml:
        for name, one in calculations_in(module).items():
            if not one.like:
                given = {n: COLUMNS.get(n) for n in one.named if n not in one.defaults}
                given |= {"basis": basis} if "basis" in one.named else {}
                given |= OWN_COLUMNS.get(one.rule, {})
                works[one.rule] = getattr(module, name), given

    def add(rule: str, label: str, **changes: object) -> None:
        function, given = works[rule]
        works[f"{rule}, {label}"] = function, given | changes

    for number in range(5):
        add("yearfrac", f"basis {number}", basis=number)
    add("yearfrac", "timestamps", start_date=start.astype("M8[us]"), basis=0)
    add("yearfrac", "far dates", end_date=end + 100_000, basis=0)
    for convention in "ACT/360", "30/360 US", "ACT/ACT AFB":
        add("market_year_fraction", convention, convention=convention)
    for rule in "market_price", "market_yield_", "market_accrued":
        add(rule, "odd first period", issue=issue)
    for rule in "market_price", "market_yield_":
        add(rule, "bills", **SOON, rate=0, method="bill")
    for rule in "workday", "networkdays", "market_adjust", "market_advance":
        add(rule, "holidays", holidays=dayfrac.Calendar(start[:500]))
    return works


WORKS = _works()


def valid_arguments(work: str) -> dict[str, object]:
    """Return a benchmark's arguments, with each invalid row replaced by a valid one."""
    public, given = WORKS[work]
    if declaration_of(public).lister:
        return given
    refused = np.isnan(public(**given, errors="coerce"))
    assert refused.mean() < 0.1, f"{work} is mostly refused"
    rows = np.where(refused, refused.argmin(), np.arange(ROWS))
    return {
        name: one[rows] if isinstance(one, np.ndarray) else one
        for name, one in given.items()
    }
