"""Checks, by the compiler's own report, that the timed loops were vectorised.

Usage: check_vectorised.py LOOPS_C REPORT. REPORT is from gcc's
-fdump-tree-vect-optimized, or clang's -foptimization-record-file with line tables.
"""

import re
import sys
from pathlib import Path

# The functions into which each rule's loops may be inlined, and how many it has.
LOOPS = {
    "yearfrac on basis 0": (r"_yearfrac_(near|far)_pairs_0", 2),
    "yearfrac on basis 1": (r"_yearfrac_(near|far)_pairs_1", 2),
    "price": (r"loops_price_loop", 1),
    "market.price and its kin": (r"(_market_figures|_solve_book)", 8),
    "yield_": (r"(loops_yield__loop|_yields_together|_search_together)", 2),
}


def vectorised(report: str) -> list[tuple[str, int]]:
    """Return the function and the line of each loop that the report names."""
    by_gcc = [
        (section.split()[0], int(line))
        for section in report.split(";; Function ")[1:]
        for line in re.findall(r":(\d+):\d+: optimized: loop vectorized", section)
    ]
    passed = r"Name: +Vectorized\s+DebugLoc:[^}]*Line: (\d+)[^}]*}\s+Function: +(\S+)"
    return by_gcc + [(name, int(line)) for line, name in re.findall(passed, report)]


def main() -> None:
    source, report = (Path(name).read_text() for name in sys.argv[1:])
    lines = source.splitlines()
    # Other loops in those functions only move rows; the rules' are in lanes.pyx.
    functions = [
        function
        for function, line in vectorised(report)
        if re.search(r"DAYFRAC_DEFINE_LOOP|row < first \+ count", lines[line - 1])
    ]
    for rule, (pattern, wanted) in LOOPS.items():
        found = sum(bool(re.search(rf"{pattern}\b", name)) for name in functions)
        if found < wanted:
            sys.exit(f"{rule} has {found} vectorised loops, and should have {wanted}")
    print(f"vectorised: {', '.join(LOOPS)}")


if __name__ == "__main__":
    main()
