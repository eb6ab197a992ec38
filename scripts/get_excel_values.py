"""Converts the Excel results that ExcelFinancialFunctions records, for the tests.

They are that project's work, under Apache-2.0: do not commit them. Only its data
files are read. Nothing is checked out, and none of its code is run.
"""

import argparse
import csv
import subprocess
import sys
from datetime import date, datetime, timedelta
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

URL = "https://github.com/fsprojects/ExcelFinancialFunctions"
COMMIT = "97756a375769e45059c7d58fc51fc7e391bc4984"
DATA = "tests/ExcelFinancialFunctions.Tests/testdata"
FOLDER = Path(__file__).resolve().parents[1] / "excel-values"

_COUPON = "settlement maturity frequency basis"
_DURATION = "settlement maturity coupon yld frequency basis"
_ASSET = "cost date_purchased first_period salvage period rate basis"
_ODD_FIRST = "settlement maturity issue first_coupon rate"
# ODDLYIELD is left out, because its file has not been examined.
ARGUMENTS = {
    "accrint": "issue first_interest settlement rate par frequency basis",
    "accrintm": "issue settlement rate par basis",
    "amordegrc": _ASSET,
    "amorlinc": _ASSET,
    "coupdaybs": _COUPON,
    "coupdays": _COUPON,
    "coupdaysnc": _COUPON,
    "coupncd": _COUPON,
    "coupnum": _COUPON,
    "couppcd": _COUPON,
    "disc": "settlement maturity pr redemption basis",
    "duration": _DURATION,
    "intrate": "settlement maturity investment redemption basis",
    "mduration": _DURATION,
    "oddfprice": f"{_ODD_FIRST} yld redemption frequency basis",
    "oddfyield": f"{_ODD_FIRST} pr redemption frequency basis",
    "oddlprice": (
        "settlement maturity last_interest rate yld redemption frequency basis"
    ),
    "price": "settlement maturity rate yld redemption frequency basis",
    "pricedisc": "settlement maturity discount redemption basis",
    "pricemat": "settlement maturity issue rate yld basis",
    "received": "settlement maturity investment discount basis",
    "tbilleq": "settlement maturity discount",
    "tbillprice": "settlement maturity discount",
    "tbillyield": "settlement maturity pr",
    "yearfrac": "start_date end_date basis",
    "yield": "settlement maturity rate pr redemption frequency basis",
    "yielddisc": "settlement maturity pr redemption basis",
    "yieldmat": "settlement maturity issue rate pr basis",
}
# Any other function's results are in FUNCTION.test. In a file name, "fails" means that
# the F# library fails, not Excel.
FILES = {
    "coupdaybs": ["coupdaysbs.test"],
    "yield": ["yieldnegative.csv", "yieldnegativefails.csv"],
}
CODES = {
    "UsPsa30_360": "0",
    "ActualActual": "1",
    "Actual360": "2",
    "Actual365": "3",
    "Europ30_360": "4",
    "Annual": "1",
    "SemiAnnual": "2",
    "Quarterly": "4",
}
TICKS_PER_DAY = 864_000_000_000  # .NET counts 100 ns from the year 1


def git(*arguments: str) -> str:
    try:
        finished = subprocess.run(["git", *arguments], capture_output=True, check=False)
    except FileNotFoundError:
        sys.exit("git is not installed")
    if finished.returncode:
        reason = finished.stderr.decode(errors="replace").strip()
        sys.exit(f"git {' '.join(arguments)} failed:\n{reason}")
    return finished.stdout.decode("utf-8-sig")


def convert_cell(text: str) -> str:
    if text in CODES:
        return CODES[text]
    if "/" in text:
        day = datetime.strptime(text.removesuffix(" 12:00:00 AM"), "%m/%d/%Y")
        return day.date().isoformat()
    float(text)  # Raises unless it is a number. The text keeps the exact digits.
    return text


def convert_row(function: str, line: str) -> tuple[str, ...]:
    """Return Excel's arguments in Excel's order, then its result."""
    cells = line.split(",")
    if function == "amordegrc" and cells[-2:-1] == ["True"]:
        del cells[-2]  # the F# library's own flag for Excel's behaviour
    if len(cells) != len(ARGUMENTS[function].split()) + 1:
        raise ValueError("wrong number of cells")
    cells = [convert_cell(cell) for cell in cells]
    if function in ("coupncd", "couppcd"):
        days = int(Decimal(cells[-1])) // TICKS_PER_DAY
        cells[-1] = (date.min + timedelta(days)).isoformat()
    if function == "yield":
        # Swap the yield and the price. These files have PRICE's column order, but PRICE
        # refuses a negative yield, so the yield must be what Excel returned.
        cells[3], cells[-1] = cells[-1], cells[3]
    return tuple(cells)


def read_rows(clone: str, function: str) -> list[tuple[str, ...]]:
    rows = []
    for file in FILES.get(function, [f"{function}.test"]):
        lines = git("-C", clone, "show", f"{COMMIT}:{DATA}/{file}").splitlines()
        has_header = file.endswith(".csv")
        source = "fsharp_negative_yield" if function == "yield" else "fsharp"
        for line in filter(None, lines[has_header:]):
            try:
                rows.append((*convert_row(function, line), source))
            except ValueError as error:
                sys.exit(f"{file}: cannot read {line!r}: {error}")
    return list(dict.fromkeys(rows))  # Drop duplicates, which add no evidence.


def read_tables(source: str) -> dict[str, list[tuple[str, ...]]]:
    if Path(source).is_dir():
        return {function: read_rows(source, function) for function in ARGUMENTS}
    with TemporaryDirectory() as clone:
        git("clone", "--quiet", "--bare", "--", source, clone)
        return read_tables(clone)


def main(argv: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--source", default=URL, help="a local clone or a URL (default: %(default)s)"
    )
    parser.add_argument(
        "--output",
        type=Path,
        default=FOLDER,
        help="the folder to write (default: %(default)s, where the tests look)",
    )
    options = parser.parse_args(argv)
    # Read every table first, so that nothing is written if one cannot be read.
    tables = read_tables(options.source)
    try:
        options.output.mkdir(parents=True, exist_ok=True)
        for function, rows in tables.items():
            path = options.output / f"{function}.csv"
            with path.open("w", newline="", encoding="utf-8") as file:
                header = [*ARGUMENTS[function].split(), "expected", "source"]
                csv.writer(file).writerows([header, *rows])
    except OSError as error:
        sys.exit(f"cannot write to {options.output}: {error}")
    count = sum(map(len, tables.values()))
    print(f"Wrote {count:,} results of {len(tables)} functions to {options.output}")


if __name__ == "__main__":
    main()
