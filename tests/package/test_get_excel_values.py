"""The script that fetches Excel's results, on a tiny repository of made-up rows."""

import os
import shutil
import subprocess
from datetime import date
from importlib.util import module_from_spec, spec_from_file_location
from inspect import signature

import pytest
from support import recorded

import dayfrac

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")

_spec = spec_from_file_location("script", recorded.ROOT / "scripts/get_excel_values.py")
script = module_from_spec(_spec)
_spec.loader.exec_module(script)

DAYS = "1/2/2021 12:00:00 AM,11/2/2021 12:00:00 AM"
ISO = "2021-01-02,2021-11-02"
YIELDS = "a header\n1/2/2021,11/2/2021,0,{},100,Annual,Actual360,{}\n"
FILES = {
    "yearfrac.test": f"\ufeff{DAYS},Europ30_360,0.8333333333333\r\n"
    + f"{DAYS},Actual360,0.8444444444444\r\n" * 2
    + "\r\n",
    "coupdaysbs.test": f"{DAYS},Quarterly,UsPsa30_360,60\n",
    "coupncd.test": f"{DAYS},SemiAnnual,Actual365,6.37555104E+17\n",
    "amordegrc.test": f"90,{DAYS},5,0,0.1,ActualActual,True,19\n",
    "yieldnegative.csv": YIELDS.format("-0.0120", 101),
    "yieldnegativefails.csv": YIELDS.format("-0.6", 200),
}
FUNCTIONS = ["yearfrac", "coupdaybs", "coupncd", "amordegrc", "yield"]


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """An empty repository, with the script patched to fetch only FUNCTIONS."""
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        # In a git hook, these variables would point git at the real repository.
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setattr(
        script, "ARGUMENTS", {n: script.ARGUMENTS[n] for n in FUNCTIONS}
    )
    monkeypatch.setattr(script, "COMMIT", script.COMMIT)
    folder = tmp_path / "clone"
    (folder / script.DATA).mkdir(parents=True)
    git(folder, "init")
    return folder


def git(folder, *arguments):
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    command = ["git", *author, *arguments]
    return subprocess.check_output(command, cwd=folder, text=True).strip()


def commit(clone, files):
    for name, text in files.items():
        (clone / script.DATA / name).write_bytes(text.encode())
    git(clone, "add", ".")
    git(clone, "commit", "-m", "Record results")
    return git(clone, "rev-parse", "HEAD")


def convert(source, output):
    script.main(["--source", str(source), "--output", str(output)])
    return {path.stem: path.read_text().splitlines() for path in output.iterdir()}


def refusal(source, output):
    with pytest.raises(SystemExit) as raised:
        convert(source, output)
    assert not output.is_dir()
    return raised.value.code


@pytest.mark.parametrize("by_url", [False, True])
def test_the_pinned_commit_is_converted(clone, tmp_path, by_url, capsys):
    script.COMMIT = commit(clone, FILES)
    commit(clone, {"yearfrac.test": "a later commit"})
    tables = convert(clone.as_uri() if by_url else clone, tmp_path / "new" / "folder")
    assert tables["yearfrac"][0] == "start_date,end_date,basis,expected,source"
    assert {name: lines[1:] for name, lines in tables.items()} == {
        "yearfrac": [
            f"{ISO},4,0.8333333333333,fsharp",
            f"{ISO},2,0.8444444444444,fsharp",
        ],
        "coupdaybs": [f"{ISO},4,0,60,fsharp"],
        "coupncd": [f"{ISO},2,3,2021-05-02,fsharp"],
        "amordegrc": [f"90,{ISO},5,0,0.1,1,19,fsharp"],
        "yield": [
            f"{ISO},0,101,100,1,2,-0.0120,fsharp_negative_yield",
            f"{ISO},0,200,100,1,2,-0.6,fsharp_negative_yield",
        ],
    }
    assert "7 results of 5 functions" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("file", "line"),
    [
        ("yearfrac.test", f"{DAYS},0.5"),
        ("yearfrac.test", f"{DAYS},Actual366,0.5"),
        ("yearfrac.test", "13/1/2021,1/2/2022,Actual360,0.5"),
        ("yearfrac.test", "1/1/2021 6:00:00 PM,1/2/2022,Actual360,0.5"),
        ("amordegrc.test", f"90,{DAYS},5,0,0.1,ActualActual,False,19"),
    ],
)
def test_an_unreadable_row_is_never_dropped(clone, tmp_path, file, line):
    script.COMMIT = commit(clone, FILES | {file: line})
    assert f"{file}: cannot read {line!r}" in refusal(clone, tmp_path / "out")


def test_a_clone_without_the_commit(clone, tmp_path):
    commit(clone, FILES)
    assert script.COMMIT in refusal(clone, tmp_path / "out")


def test_a_clone_without_a_file(clone, tmp_path):
    script.COMMIT = commit(clone, {"yearfrac.test": FILES["yearfrac.test"]})
    assert "coupdaysbs.test" in refusal(clone, tmp_path / "out")


def test_a_source_that_is_not_there(tmp_path):
    assert "git clone" in refusal(tmp_path / "nowhere", tmp_path / "out")


def test_without_git(clone, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert refusal(clone, tmp_path / "out") == "git is not installed"


def test_an_output_that_is_a_file(clone, tmp_path):
    script.COMMIT = commit(clone, FILES)
    (tmp_path / "out").touch()
    assert "cannot write to" in refusal(clone, tmp_path / "out")


def test_the_columns_are_dayfracs_arguments_in_order():
    for name, text in script.ARGUMENTS.items():
        function = getattr(dayfrac, "yield_" if name == "yield" else name)
        assert list(signature(function).parameters)[: len(text.split())] == text.split()


def test_the_tests_read_what_it_writes(clone, tmp_path, monkeypatch):
    read = recorded.recorded.__wrapped__  # This bypasses the cache of real results.
    default = tmp_path / script.FOLDER.relative_to(recorded.ROOT)
    monkeypatch.setattr(recorded, "ROOT", tmp_path)
    monkeypatch.setattr(recorded, "SHARED", tmp_path / "shared")
    monkeypatch.delenv("DAYFRAC_EXCEL_VALUES", raising=False)
    with pytest.raises(pytest.skip.Exception, match="run scripts/get_excel_values"):
        read("coupncd")

    script.COMMIT = commit(clone, FILES)
    convert(clone, default)
    try:
        assert read("coupncd")[0][1] == date(2021, 5, 2)
    except pytest.skip.Exception as skipped:
        pytest.fail(str(skipped))
    with pytest.raises(pytest.skip.Exception, match="for days360"):
        read("days360")

    monkeypatch.setenv("DAYFRAC_EXCEL_VALUES", str(tmp_path / "mistyped"))
    with pytest.raises(pytest.fail.Exception, match="no CSV file"):
        read("coupncd")
