"""Checks the compiler's report to confirm that the expected loops are vectorised.

Usage: check_vectorised.py LOOPS_C COPY COMPILER [FLAG...], for example

    check_vectorised.py build/cython/src/dayfrac/_core/loops.c avx2 gcc

It compiles that copy of the loops with the build's own flags. The processor need not
be able to run it.
"""

import re
import subprocess
import sys
import sysconfig
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

import compilers

# The rules whose loops need not be vectorised, grouped by reason. Every other rule's
# loop is checked, including that of a new rule.
ROW_BY_ROW = {
    "has a loop or a branch of its own": "accrint amordegrc amorlinc coupdays "
    "from_serial market_cash_flows market_day_count market_year_fraction oddfprice "
    "oddfyield oddlprice oddlyield",
    "looks in a calendar's tables": "market_adjust networkdays workday",
    "only copies": "to_number",
}
# The compiler may inline these loops into any of several functions. Each key is a
# pattern for those functions, and its value is how many vectorised loops they need.
BY_BLOCKS = {
    "market_(price|yield_|m?duration|convexity|workout_date)_loop|book_measures|"
    "solve_book": 12,
    "yield__loop|yields_of_block|search_all": 2,
    "market_advance_loop|advances_of_block": 1,
    "load_near_ticks|run_pairs|run_in|run_blocks": 1,
}
LOADERS = "load_codes load_flags load_floats load_integers load_ticks load_unix_days"
_PREFIX = "__pyx_f_7dayfrac_5_core_5loops_"


def report_of(source: str, copy: str, compiler: list[str]) -> str:
    family = compilers.family_of(compiler)
    if family == "unknown":
        sys.exit(f"{compiler[0]} was not identified as gcc or clang, so has no report")
    with TemporaryDirectory() as folder:
        report = Path(folder, "report")
        reporting = {
            # Without -fno-ipa-icf, gcc merges identical functions and reports only one.
            "gcc": ["-fno-ipa-icf", f"-fdump-tree-vect-optimized={report}"],
            "clang": ["-gline-tables-only", f"-foptimization-record-file={report}"],
        }[family]
        command = [*compiler, *compilers.flags(family, "linux", copy), *reporting]
        command += ["-fPIC", "-DNDEBUG", f"-I{sysconfig.get_path('include')}"]
        subprocess.run([*command, "-c", source, "-o", Path(folder, "o.o")], check=True)
        return report.read_text()


def vectorised(report: str) -> list[tuple[str, int]]:
    """Return the function and the line of each loop that the report names."""
    by_gcc = [
        (section.split()[0], int(line))
        for section in report.split(";; Function ")[1:]
        for line in re.findall(r":(\d+):\d+: optimized: loop vectorized", section)
    ]
    passed = r"Name: +Vectorized\s+DebugLoc:[^}]*Line: (\d+)[^}]*}\s+Function: +(\S+)"
    found = by_gcc + [(name, int(line)) for line, name in re.findall(passed, report)]
    return [
        (name.removeprefix(_PREFIX).partition(".")[0], line) for name, line in found
    ]


def wanted_in(source: str) -> dict[str, int]:
    """Map patterns of function names to the number of vectorised loops expected."""
    exempt = {f"{rule}_loop" for rule in " ".join(ROW_BY_ROW.values()).split()}
    functions = set(
        re.findall(rf"static void {_PREFIX}(\w+_loop|\w+_pairs_\w+)\(", source)
    )
    if stale := exempt - functions:
        sys.exit(f"there is no {', '.join(sorted(stale))}")
    return BY_BLOCKS | {
        name: 1
        for name in sorted(functions - exempt)
        if not any(re.fullmatch(pattern, name) for pattern in BY_BLOCKS)
    }


def main() -> None:
    path, copy, *compiler = sys.argv[1:]
    source = Path(path).read_text()
    lines, loops = source.splitlines(), vectorised(report_of(path, copy, compiler))
    # In a rule's function, count only the loops that come from the macro in lanes.pyx.
    # Its other loops only move rows.
    counts = Counter(
        function
        for function, line in loops
        if function in LOADERS.split()
        or re.search(r"DAYFRAC_DEFINE_LOOP|row < first \+ count", lines[line - 1])
    )
    wanted = wanted_in(source) | dict.fromkeys(LOADERS.split(), 1)
    lacking = []
    for pattern, least in wanted.items():
        found = sum(counts[name] for name in counts if re.fullmatch(pattern, name))
        if found < least:
            lacking.append(f"{pattern} has {found} vectorised loops, and not {least}")
    if lacking:
        sys.exit("\n".join(lacking))
    print(f"{compiler[0]}, {copy}: all {sum(wanted.values())} loops are vectorised")


if __name__ == "__main__":
    main()
