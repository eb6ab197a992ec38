"""The `dayfrac` command."""

import argparse
import errno
import os
import sys
from collections.abc import Sequence
from datetime import date
from typing import NoReturn

import dayfrac
from dayfrac._arguments.advice import AUDIENCE
from dayfrac._arguments.annotations import ExcelDate
from dayfrac._arguments.errors import InputError, quote
from dayfrac._arguments.kind import MISSING
from dayfrac._arguments.settings import read_first_year
from dayfrac._arguments.text import Style
from dayfrac._command.comparison import Answer, every_answer, matching


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"dayfrac: {' '.join(message.split())}\n")


def _basis(text: str) -> int:
    try:
        return int(dayfrac.Basis.__members__.get(text.upper(), text))
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{quote(text)} is not 0, 1, 2, 3 or 4, nor a name such as ACT_360"
        ) from None


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="dayfrac",
        description="Print Excel's YEARFRAC for two dates, on each of its five bases.",
        epilog="A date is an Excel serial, or any spelling that can mean one day "
        "only: 2024-03-15, '15 Mar 2024', 3/15/2024. The exit status is 2 for bad "
        "input, and 1 if --match finds nothing.",
        allow_abbrev=False,
    )
    parser.add_argument("start", metavar="START", help="the first date")
    parser.add_argument("end", metavar="END", help="the second date")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument(
        "--basis",
        type=_basis,
        metavar="N",
        help="print only the number for one basis: 0 to 4, or a name such as ACT_360",
    )
    mode.add_argument(
        "--all",
        action="store_true",
        help="add the OOXML draft, and the market conventions that need only two dates",
    )
    mode.add_argument(
        "--match",
        metavar="FIGURE",
        help="list the day counts in --all that give this figure, to as many digits",
    )
    order = parser.add_mutually_exclusive_group()
    for flag, dayfirst, day in ("day", True, "3 April"), ("month", False, "4 March"):
        order.add_argument(
            f"--{flag}first",
            dest="dayfirst",
            action="store_const",
            const=dayfirst,
            help=f"read 03/04/2024 as {day}",
        )
    parser.add_argument(
        "--first-year",
        type=int,
        metavar="YEAR",
        help="read a two-digit year as one of the 100 years from YEAR on",
    )
    parser.add_argument(
        "--version",
        action="version",
        version=f"dayfrac {dayfrac.__version__} ({dayfrac.BACKEND} backend)",
    )
    return parser


def _table(rows: Sequence[Sequence[object]]) -> str:
    texts = [list(map(str, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in texts)


def _bases(start: date | int, end: date | int) -> str:
    rows: list[Sequence[object]] = [("basis", "days", "year", "value", "rule")]
    for basis in dayfrac.Basis:
        working = dayfrac.explain(start, end, basis)
        year = f"{float(working.year_length):.10g}"
        label = f"{basis.value} {basis.name}"
        rows.append((label, working.days, year, working.value, working.rule))
    return _table(rows)


def _answers(answers: Sequence[Answer]) -> str:
    return _table([("family", "day count", "value"), *answers])


def _date(name: str, text: str, style: Style) -> date | int:
    day: date | int = ExcelDate.read(name, text, style)
    if day is MISSING:
        raise InputError(f"{name} {quote(text)} is missing", "#VALUE!")
    return day


def _dates(options: argparse.Namespace) -> tuple[date | int, date | int]:
    if options.first_year is not None:
        read_first_year("--first-year", options.first_year)
    style = Style(dayfirst=options.dayfirst, first_year=options.first_year)
    start = _date("start_date", options.start, style)
    return start, _date("end_date", options.end, style)


def _report(options: argparse.Namespace) -> int:
    start, end = _dates(options)
    if options.basis is not None:
        print(dayfrac.yearfrac(start, end, options.basis))
    elif options.all:
        print(_answers(every_answer(start, end)))
    elif options.match is None:
        print(_bases(start, end))
    else:
        found, nearest = matching(every_answer(start, end), options.match)
        if not found:
            print(
                f"dayfrac: no day count gives {quote(options.match)} years; the "
                "nearest is "
                f"{nearest.family} {nearest.name}, {nearest.value}",
                file=sys.stderr,
            )
            return 1
        print(_answers(found))
    return 0


def main(arguments: Sequence[str] | None = None) -> int:
    parser, audience = _parser(), AUDIENCE.set("command")
    try:
        status = _report(parser.parse_args(arguments))
        sys.stdout.flush()
    except InputError as error:
        parser.error(str(error))
    except OSError as error:
        # Exit quietly if the pipe is closed, as after `| head`. Windows reports a
        # closed pipe as EINVAL.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise
        # Redirect stdout to the null device, because Python flushes it again at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    finally:
        AUDIENCE.reset(audience)
    return status
