"""A rebuild compiles only what has changed, and never ships a stale file."""

import os
import shlex
import shutil
import sys
from pathlib import Path

import pytest
from support import ROOT
from support.processes import run_python

pytest.importorskip("Cython")
pytest.importorskip("setuptools")

# This fake compiler writes its arguments and inputs to its output file, so that a test
# can see what each file was built from.
COMPILER = """
import os, sys
words = sys.argv[1:]
if "-dM" in words:
    print("#define __GNUC__ 12")
elif "--version" in words:
    print(os.environ.get("COMPILER_VERSION"))
elif os.environ.get("COMPILER_FAILS"):
    sys.exit(1)
else:
    output = words[words.index("-o") + 1]
    inputs = [w for w in words if w.endswith((".c", ".o")) and w != output]
    with open(output, "wb") as file:
        file.writelines([repr(words).encode(), *(open(w, "rb").read() for w in inputs)])
    with open("compiled.log", "a") as log:
        print(*(os.path.basename(w)[:-2] for w in inputs if w.endswith(".c")), file=log)
"""
PYPROJECT = """
project = { name = "dayfrac", version = "1" }
tool.setuptools.packages.find.where = ["src"]
"""
SMALL_PROJECT = {
    "scripts/write_glue.py": "",
    "src/dayfrac/__init__.py": "",
    "src/dayfrac/capi.pyx": "",
    "src/dayfrac/_core/__init__.py": "",
    "src/dayfrac/_core/loops.pyx": "",
    "src/dayfrac/_core/scalar.pyx": 'include "rule.pyx"',
    "src/dayfrac/_core/rule.pyx": "days_a_year = 360",
}
COPIES = {"avx512", "avx2", "baseline"}
MODULES = {"scalar", "capi", *COPIES}


class Project:
    def __init__(self, folder):
        self.folder = folder
        (folder / "scripts").mkdir(parents=True, exist_ok=True)
        for name in "setup.py", "scripts/compilers.py", "scripts/build_cache.py":
            shutil.copy(ROOT / name, folder / name)
        (folder / "pyproject.toml").write_text(PYPROJECT)
        (folder / "compiler.py").write_text(COMPILER)
        self.compiler = shlex.join([sys.executable, "-S", "compiler.py"])

    def run(self, *command, **variables):
        usual = {"CC": self.compiler, "LDSHARED": self.compiler, "CFLAGS": "-g"}
        usual |= {"_PYTHON_HOST_PLATFORM": "linux-x86_64", "DAYFRAC_COPY": ""}
        usual |= {"DAYFRAC_NO_EXTENSIONS": "0", "DAYFRAC_REQUIRE_EXTENSIONS": "0"}
        command = command or ("build", "--build-lib=lib")
        return run_python("setup.py", *command, cwd=self.folder, **usual | variables)

    def build(self, *command, **variables):
        """Return the modules that were compiled."""
        log = self.folder / "compiled.log"
        log.write_text("")
        built = self.run(*command, **variables)
        assert built.returncode == 0, built.stderr
        return set(log.read_text().split())

    def shipped(self, place="lib"):
        files = (self.folder / place).rglob("*.so")
        return {file.name.partition(".")[0]: file.read_bytes() for file in files}

    def edit(self, path, old, new):
        """Edit a source file but keep its modification time, as copying it might."""
        file = self.folder / "src" / "dayfrac" / path
        before, text = file.stat(), file.read_text(encoding="utf-8")
        assert old in text
        file.write_text(text.replace(old, new, 1), encoding="utf-8")
        os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.fixture(scope="module")
def built_once(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("project"))
    for name, text in SMALL_PROJECT.items():
        Path(project.folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(project.folder, name).write_text(text)
    assert project.build() == MODULES
    return project.folder


@pytest.fixture
def project(built_once, tmp_path):
    return Project(shutil.copytree(built_once, tmp_path / "project"))


# On Windows setuptools uses MSVC, whatever CC says.
if sys.platform != "win32":

    def test_with_nothing_changed_nothing_is_compiled(project):
        before = project.shipped()
        assert project.build() == set()
        assert project.shipped() == before
        assert set(before) == MODULES

    @pytest.mark.slow
    def test_a_change_of_an_included_file(project):
        project.edit("_core/rule.pyx", "360", "365")
        assert project.build() == {"scalar"}
        assert b"days_a_year = 365" in project.shipped()["scalar"]

    @pytest.mark.slow
    def test_a_change_of_a_declaration(tmp_path):
        ignored = shutil.ignore_patterns("*.so", "*.pyi", "*.egg-info", "__pycache__")
        for folder in "src", "scripts":
            shutil.copytree(ROOT / folder, tmp_path / folder, ignore=ignored)
        project, changed = Project(tmp_path), b"days360(DATE start_date"
        assert project.build() == MODULES
        assert changed not in project.shipped()["scalar"]
        old, new = "start_date: kind.Days360Date", "start_date: kind.Date"
        project.edit("_functions/day_counts.py", old, new)
        assert project.build() == MODULES - {"capi"}
        assert changed in project.shipped()["scalar"]

    @pytest.mark.parametrize("variable", ["CC", "CFLAGS", "CPPFLAGS", "LDFLAGS"])
    @pytest.mark.slow
    def test_a_change_of_the_command(project, variable):
        value = f"{project.compiler * (variable == 'CC')} -DOTHER"
        assert project.build(**{variable: value}) == MODULES
        assert all(b"-DOTHER" in file for file in project.shipped().values())

    @pytest.mark.parametrize("variable", ["COMPILER_VERSION", "CPATH"])
    @pytest.mark.slow
    def test_another_compiler_under_the_same_command(project, variable):
        assert project.build(**{variable: "other"}) == MODULES

    @pytest.mark.parametrize(
        ("variables", "modules"),
        [
            ({"DAYFRAC_COPY": "avx2"}, {"scalar", "capi", "avx2"}),
            ({"DAYFRAC_NO_EXTENSIONS": "1"}, set()),
            ({"COMPILER_FAILS": "1", "CFLAGS": "-O1"}, set()),
        ],
        ids=["one copy", "none", "a failure"],
    )
    @pytest.mark.parametrize("place", ["lib", "src"])
    @pytest.mark.slow
    def test_what_is_not_built_is_not_left_behind(project, place, variables, modules):
        command = ("editable_wheel",) if place == "src" else ()
        project.build(*command)
        assert set(project.shipped(place)) == MODULES
        project.build(*command, **variables)
        assert set(project.shipped(place)) == modules

    @pytest.mark.slow
    def test_a_module_that_was_deleted_is_not_shipped(project):
        (source := project.folder / "src/dayfrac/old.py").touch()
        project.build()
        assert (project.folder / "lib/dayfrac/old.py").exists()
        source.unlink()
        project.build()
        assert not (project.folder / "lib/dayfrac/old.py").exists()

    @pytest.mark.slow
    def test_an_unknown_copy_is_refused(project):
        built = project.run(DAYFRAC_COPY="avx3")
        assert built.returncode != 0
        assert "must be one of avx512, avx2, baseline here, not avx3" in built.stderr
