"""The benchmark's verdicts, files and exit status, on made-up figures."""

import json
from importlib import import_module

import pytest
from support import ROOT

STEADY = (1.0, 1.01, 0.99, 1.0)
NOISY = (1.1, 1.3, 0.7, 0.9)


def times(factor, values=STEADY):
    return tuple(factor * value for value in values)


@pytest.fixture
def script(monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(ROOT)
    monkeypatch.chdir(tmp_path)
    return import_module("benchmarks.__main__")


@pytest.fixture
def run(script, monkeypatch, capsys):
    """Return a function that runs the command with made-up measurements.

    Each simulated process reports the next value of every figure.
    """

    def run(command, fields=None, **figures):
        left = {name: iter(values) for name, values in figures.items()}

        def process(section, python):
            assert left, "nothing should be measured"
            return [
                script.Figure(name, values=(next(values),), **fields or {})
                for name, values in left.items()
            ]

        monkeypatch.setattr(script, "_in_a_process", process)
        try:
            status = script.main(["--only", "calls", *command.split()])
        except SystemExit as stop:
            status = stop.code
        return status, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize(
    ("old", "new", "status", "said"),
    [
        (STEADY, STEADY, 0, "0 of 1 figures"),
        (STEADY, times(0.5), 0, "0 of 1 figures"),
        (STEADY, times(1.04), 0, "0 of 1 figures"),
        (STEADY, times(1.1) * 2, 1, "**Worse**: calls: a: was 1, is 1.1, and 1.1"),
        (STEADY, times(1.5) + STEADY, 0, "Not confirmed: calls: a"),
        (STEADY, times(1.2, NOISY), 0, "0 of 1 figures"),
        (NOISY, times(1.2), 0, "0 of 1 figures"),
        (NOISY, times(3, NOISY) * 2, 1, "1 of 1 figures"),
    ],
)
def test_a_regression_must_exceed_the_noise_twice(run, old, new, status, said):
    run("--save old.json", a=old)
    result, output = run("--compare old.json", a=new)
    assert result == status
    assert said in output


def test_raw_times_and_untracked_figures_are_not_judged(run):
    run("--save old.json", {"seconds": (1, 1)}, a=STEADY)
    assert run("--compare old.json", {"seconds": (9, 9)}, a=STEADY)[0] == 0
    status, output = run("--compare old.json", {"tracked": False}, a=STEADY)
    assert status == 1
    assert "no figure in common" in output


def test_what_differs_between_the_runs_is_listed(run, tmp_path):
    run("--save old.json", a=STEADY, gone=STEADY)
    saved = json.loads((tmp_path / "old.json").read_text())
    saved["machine"]["copy of the loops"] = "neon"
    saved["sections"]["sql"] = []
    (tmp_path / "old.json").write_text(json.dumps(saved))
    status, output = run("--compare old.json", a=STEADY, added=STEADY)
    assert status == 0
    assert output.count("The setup differs") == 1
    assert "copy of the loops was neon" in output
    assert "Sections absent from this run: sql." in output
    assert "Absent from this run: calls: gone." in output
    assert "Absent from the saved run: calls: added." in output


@pytest.mark.parametrize(("target", "verdict"), [(2.1, "met"), (1.9, "**missed**")])
def test_the_median_of_the_worst_figure_gets_the_verdict(run, target, verdict):
    fields = {"at_most": target, "worst_of": "Slowest"}
    status, output = run("", fields, a=STEADY, b=times(2, NOISY), c=STEADY)
    assert status == 0
    assert output.count("Slowest") == 1
    assert f"Slowest: b |  |  | 2 (1.4 to 2.6) | at most {target}: {verdict}" in output


def _holding(values):
    figure = {"work": "a", "values": values}
    return json.dumps({"machine": {}, "sections": {"calls": [figure]}})


@pytest.mark.parametrize(
    "text",
    ["", "[]", "{}", *map(_holding, [[0], ["1"], [float("nan")], 1])],
)
def test_a_bad_file_is_refused_before_anything_is_measured(run, tmp_path, text):
    (tmp_path / "bad.json").write_text(text)
    status, output = run("--compare bad.json")
    assert status == 2
    assert "bad.json is not a run from --save" in output


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("--compare absent.json", "cannot read absent.json"),
        ("--compare old.json --only sql", "has no figures for these sections"),
        ("--save absent/new.json", "cannot write"),
        ("--save .", "cannot write"),
        ("--only sweep", "needs --all"),
        ("--free-threaded ./absent", "cannot run ./absent"),
    ],
)
def test_a_bad_option_is_refused_before_anything_is_measured(run, command, said):
    run("--save old.json", a=STEADY)
    status, output = run(command)
    assert status == 2
    assert said in output
