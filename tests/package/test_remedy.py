"""The advice that dayfrac gives when it falls back to pure Python.

scripts/check_packages.sh follows the advice, and checks that the core then loads.
"""

import json
import shlex
import sys

import pytest

from dayfrac._core.remedy import remedy

NO_CORE = ImportError("No module named 'dayfrac._core.scalar'")
GIT = {"vcs": "git", "commit_id": "abc"}


def advised_command():
    return shlex.split(remedy(NO_CORE).split("`")[1])


@pytest.mark.parametrize("platform", ["emscripten", "wasi", "ios", "android"])
def test_no_compiler_is_advised_where_none_can_be_had(monkeypatch, platform):
    monkeypatch.setattr(sys, "platform", platform)
    assert "no core for this platform" in remedy(NO_CORE)
    assert "compiler" not in remedy(NO_CORE)


@pytest.mark.parametrize("python", ["/env/bin/python3", "/my env (old)/bin/python3"])
def test_it_names_the_python_that_is_running(monkeypatch, python):
    monkeypatch.setattr(sys, "executable", python)
    assert advised_command()[:3] == [python, "-m", "pip"]


@pytest.mark.parametrize(
    ("origin", "sources"),
    [
        (None, "dayfrac==1.2.3"),
        ({"url": "file:///clone"}, "file:///clone"),
        ({"url": "file:///clone", "vcs_info": GIT}, "git+file:///clone@abc"),
        ({"url": "file:///dayfrac-1.2.3-py3-none-any.whl"}, "FOLDER_OF_ITS_SOURCES"),
    ],
)
def test_it_names_the_sources_of_this_copy(monkeypatch, tmp_path, origin, sources):
    (record := tmp_path / "dayfrac-1.2.3.dist-info").mkdir()
    (record / "METADATA").write_text("Name: dayfrac\nVersion: 1.2.3\n")
    if origin:
        (record / "direct_url.json").write_text(json.dumps(origin))
    monkeypatch.syspath_prepend(tmp_path)
    assert advised_command()[-1] == sources


def test_a_second_interpreter_needs_no_compiler():
    advice = remedy(ImportError("Interpreter change detected"))
    assert advice.startswith("Import dayfrac in the main interpreter alone, or set")
