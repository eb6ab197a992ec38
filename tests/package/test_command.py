"""The `dayfrac` command."""

import os
import subprocess
import sys
from importlib.metadata import entry_points

import pytest
from support.processes import run_python

import dayfrac
from dayfrac._command import main


@pytest.fixture
def command(capsys):
    def run(line):
        try:
            status = main(line.split())
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return (
            status,
            [" ".join(row.split()) for row in out.splitlines()],
            err.splitlines(),
        )

    return run


def test_five_bases(command):
    status, rows, errors = command("2000-01-01 2004-01-31")
    assert (status, len(rows), errors) == (0, 6, [])
    assert rows[2].startswith("1 ACT_ACT 1491 365.4 4.080459770114943 Actual/actual: ")


def test_one_basis_is_a_bare_number(command):
    assert command("36526 31-Jan-2004 --basis 1") == (0, ["4.080459770114943"], [])
    assert command("100 173 --basis act_365") == (0, ["0.2"], [])


@pytest.mark.parametrize(("flag", "days"), [("--dayfirst", 92), ("--monthfirst", 63)])
def test_the_order_and_the_century(command, flag, days):
    line = f"01/01/71 03/04/71 {flag} --first-year 1990 --basis 4"
    assert command(line) == (0, [str(days / 360)], [])


def test_all(command):
    _, rows, _ = command("2008-02-29 2008-08-31 --all")
    families = [row.split()[0] for row in rows[1:]]
    assert families == ["Excel"] * 5 + ["OOXML"] * 7 + ["market"] * 24
    assert "market 30/360 US 0.5" in rows


@pytest.mark.parametrize(
    "figure",
    ["0.50277778", "0,5028", "5.028e-1", "0.5027777777777778", "0.50277777777777777"],
)
def test_match(command, figure):
    status, rows, _ = command(f"2008-02-29 2008-08-31 --match {figure}")
    names = [row.rpartition(" ")[0] for row in rows[1:]]
    assert status == 0
    assert names == [
        "Excel basis 0",
        "Excel basis 4",
        "OOXML basis 0",
        "market 30E/360",
    ]


def test_no_match_gives_the_nearest(command):
    status, rows, (error,) = command("2008-02-29 2008-08-31 --match 0.50277779")
    assert (status, rows) == (1, [])
    assert "nearest is Excel basis 0, 0.5027777777777778" in error


def test_all_leaves_out_what_has_no_serial_below_61(command):
    status, rows, _ = command("59 60 --all")
    assert (status, [row.split()[0] for row in rows[1:]]) == (0, ["Excel"] * 5)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("2023-02-29 45000", "start_date '2023-02-29'"),
        ("45000 03/04/2024", "or give --dayfirst or --monthfirst"),
        ("45000 15-Mar-71 --all", "--first-year 1990"),
        ("45000 3/15/2024 --dayfirst", "with --dayfirst, there is no month 15"),
        ("45000 -", "end_date '-' is missing"),
        ("45000 031524", "MMDDYY or a serial; write a date as YYYY-MM-DD"),
        ("45000 45001 --first-year 90", "--first-year 90 must be"),
        ("45000 45001 --dayfirst --monthfirst", "not allowed"),
        ("45000 45001 dayfirst=False", "arguments: dayfirst=False"),
        ("45000 -0.5", "out of range"),
        ("45000 45001 --basis 5", "basis 5"),
        ("45000 45001 --basis x", "--basis"),
        ("45000 45001 --match 1e999999999", "not a number"),
        ("45000 45001 --all --basis 1", "not allowed"),
        ("45000", "END"),
    ],
)
def test_bad_input_is_one_line(command, line, cause):
    status, rows, (error,) = command(line)
    assert (status, rows) == (2, [])
    assert cause in error


def test_help_and_version(command):
    assert command("--help")[1][0].startswith("usage: dayfrac")
    assert command("--version")[1] == [
        f"dayfrac {dayfrac.__version__} ({dayfrac.BACKEND} backend)"
    ]


def test_as_a_module_and_as_a_script():
    assert run_python("-m", "dayfrac", "100", "173", "--basis", "3").stdout == "0.2\n"
    (script,) = entry_points(group="console_scripts", name="dayfrac")
    assert script.load() is main


def test_a_closed_pipe_is_quiet():
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as closed:
        finished = subprocess.run(
            [sys.executable, "-m", "dayfrac", "100", "173", "--all"],
            stdin=subprocess.PIPE,
            stdout=closed,
            stderr=subprocess.PIPE,
            check=False,
        )
    assert (finished.returncode, finished.stderr) == (1, b"")


@pytest.mark.parametrize("name", ["EPIPE", "EINVAL", "ENOSPC"])
def test_only_a_closed_pipe_is_quiet(name):
    finished = run_python(
        "-c",
        "import errno, sys, dayfrac._command as command\n"
        f"def fail(*_): raise OSError(errno.{name}, 'the cause')\n"
        "command.print = fail\n"
        "sys.exit(command.main(['100', '173']))",
    )
    assert finished.returncode == 1
    assert ("the cause" in finished.stderr) == (name == "ENOSPC")
