"""The script that tests many releases of each library, run without a package index."""

import sys
from importlib import import_module

import pytest
from packaging.version import Version
from support import ROOT


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return import_module("check_versions")


def test_the_manual_gives_each_librarys_oldest_version(script):
    oldest = {name: str(script.oldest_supported(name)) for name in script.LIBRARIES}
    assert (oldest["numpy"], oldest["holidays"]) == ("1.24", "0.60")
    assert oldest["polars"] == "1.33.1"


@pytest.mark.parametrize(
    ("library", "offered", "expected"),
    [
        ("pandas", "9.0.0 2.10.1 2.2.10 2.2.9 1.5.3 0.8.win32", "2.2.10 2.10.1 9.0.0"),
        ("holidays", "0.101 0.100 0.99 0.98 0.62 0.61 0.60", "0.60 0.62 0.99 0.101"),
    ],
)
def test_the_releases_come_from_the_index(
    script, monkeypatch, library, offered, expected
):
    listing = f"{library}\nAvailable versions: {', '.join(offered.split())}\n"
    monkeypatch.setattr(script, "run", lambda *_: (True, listing))
    assert script.releases_of(library) == list(map(Version, expected.split()))


@pytest.mark.parametrize(
    ("first", "verdict"),
    [
        ([(True, ""), (True, "3 passed in 1.00s")], "ok"),
        ([(True, ""), (False, "1 failed, 3 passed in 1.00s")], "FAILED"),
        ([(True, ""), (True, "3 skipped in 1.00s")], "FAILED"),
        ([(False, "no such release")], "FAILED"),
    ],
    ids=["passed", "failed", "skipped", "not installed"],
)
def test_a_failure_is_counted_and_the_rest_go_on(
    script, monkeypatch, capsys, tmp_path, first, verdict
):
    answers = iter([*first, (True, ""), (True, "5 passed in 1.00s")])
    monkeypatch.setattr(script, "run", lambda *_, **__: next(answers))
    arguments = [str(tmp_path), "--wheel=unused.whl", "pandas==2.0.3", "numpy==2.0.2"]
    monkeypatch.setattr(sys, "argv", ["check_versions.py", *arguments])
    assert script.main() == (verdict != "ok")
    assert [line.split()[:3] for line in capsys.readouterr().out.splitlines()] == [
        ["pandas", "2.0.3", verdict],
        ["numpy", "2.0.2", "ok"],
    ]
