"""The wheel's check passes on this build, and fails on one broken on purpose."""

import json
import shutil
import sysconfig
from pathlib import Path

import check_wheel
import pytest
from support import ROOT
from support.backends import COMPILED
from support.books import DECLARATIONS
from support.extensions import build_in_place
from support.processes import run_python

import dayfrac

pytestmark = pytest.mark.skipif(not COMPILED, reason="the compiled core is not built")


def test_every_function_has_a_digest():
    digests = json.loads(check_wheel.DIGESTS.read_text())
    assert set(digests) == set(DECLARATIONS)


@pytest.mark.parametrize("rule", ["yearfrac", "networkdays"])
def test_a_function_has_its_committed_bits(rule):
    found = check_wheel.check_function(DECLARATIONS[rule])
    assert set(found.values()) == {json.loads(check_wheel.DIGESTS.read_text())[rule]}


def test_a_copy_that_the_machine_cannot_run_is_named(monkeypatch):
    monkeypatch.setattr(check_wheel, "find_spec", lambda name: name)
    monkeypatch.setattr(check_wheel, "COMPILED", ["baseline", "avx2"])
    assert check_wheel.copies_not_run() == ["avx512"]


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    ("path", "right", "wrong", "message"),
    [
        (  # This reproduces a miscompilation by MSVC 19.44.
            "engine/blocks.pyx",
            "block.ints[position][index] = whole",
            "block.ints[position][index] = whole * (index % 8 < 4)",
            "gives other results with the scalars",
        ),
        (  # This imitates a fused or reordered multiplication.
            "rules/securities.pyx",
            "par * rate * yearfrac(issue, settlement, basis)",
            "par * (rate * yearfrac(issue, settlement, basis))",
            "other bits than those committed: accrintm on avx2",
        ),
    ],
    ids=["half the lanes", "the last bit"],
)
def test_a_broken_copy_fails(tmp_path, path, right, wrong, message):
    pytest.importorskip("Cython")
    if "avx2" not in COMPILED:
        pytest.skip("the machine can run the baseline copy alone")
    for folder in "src", "scripts":
        shutil.copytree(ROOT / folder, tmp_path / folder)
    source = tmp_path / "src/dayfrac/_core" / path
    assert right in source.read_text()
    source.write_text(source.read_text().replace(right, wrong))
    loops = shutil.move(tmp_path / "src/dayfrac/_core/loops.pyx", tmp_path / "avx2.pyx")
    for part in "rules", "engine":
        shutil.copytree(tmp_path / "src/dayfrac/_core" / part, tmp_path / part)
    assert run_python("scripts/write_glue.py", ".", cwd=tmp_path).returncode == 0
    directives = {"boundscheck": False, "wraparound": False, "cdivision": True}
    directives["language_level"] = 3
    build_in_place(Path(loops), directives, CFLAGS="-O0 -ffp-contract=off")

    installed = tmp_path / "site" / "dayfrac"
    shutil.copytree(Path(dayfrac.__file__).parent, installed)
    library = f"avx2{sysconfig.get_config_var('EXT_SUFFIX')}"
    shutil.copy(tmp_path / library, installed / "_core")
    check = str(ROOT / "tests" / "check_wheel.py")
    finished = run_python(check, "accrintm", PYTHONPATH=str(installed.parent))
    assert finished.returncode == 1
    assert message in finished.stderr
