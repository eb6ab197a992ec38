"""Prints every figure beside its target."""

import argparse
from importlib import import_module

from benchmarks import report

SECTIONS = ("calls", "columns", "engines", "bonds", "conventions")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--only", nargs="+", choices=SECTIONS, default=SECTIONS)
    mode.add_argument(
        "--write", action="store_true", help="rewrite the manual's figures and chart"
    )
    options = parser.parse_args()
    lines, figures = [], []

    def show(line: str) -> None:
        print(line, flush=True)
        lines.append(line)

    show(report.machine())
    for name in options.only:
        section = import_module(f"benchmarks.{name}")
        show(f"\n## {section.__doc__}\n\n{report.HEADER}")
        for figure in section.figures():
            figures.append(figure)
            show(report.row(figure))
    if options.write:
        report.write_page("\n".join(lines))
        report.draw_chart(figures)


if __name__ == "__main__":
    main()
