"""The details that a release fills in, tested with a made-up URL."""

import re
import shutil
import tomllib

import pytest
from support import ROOT
from support.processes import run_python

REPOSITORY = "https://example.com/Some-One/days"
SCRIPT = str(ROOT / "scripts" / "prepare_release.py")


@pytest.fixture
def checkout(tmp_path):
    if (ROOT / "PKG-INFO").is_file():
        pytest.skip("a release has filled in an sdist's files already")
    (tmp_path / "src/dayfrac").mkdir(parents=True)
    for name in "README.md", "pyproject.toml", "src/dayfrac/__init__.py":
        shutil.copy(ROOT / name, tmp_path / name)
    return tmp_path


def test_the_page_on_pypi(checkout):
    assert run_python(SCRIPT, REPOSITORY, "v1.2.3", cwd=checkout).returncode == 0
    page = (checkout / "README.md").read_text(encoding="utf-8")
    links = re.findall(r"\]\(([^)#]+)", page)
    assert len(links) > 25
    assert all(link.startswith("https://") for link in links)
    assert f"]({REPOSITORY}/raw/v1.2.3/docs/speed.png)" in page
    for link in links:
        if link.startswith(REPOSITORY):
            assert (ROOT / link.partition("/v1.2.3/")[2]).is_file(), link
    assert "pip install dayfrac" in page
    assert "\n\n## Manual\n" in page
    assert not re.search(
        "not on PyPI|and a C compiler|Wine|only been compiled|<!--", page
    )
    project = tomllib.loads((checkout / "pyproject.toml").read_text())["project"]
    assert "Operating System :: Microsoft :: Windows" in project["classifiers"]
    assert project["urls"] == {
        "Documentation": "https://some-one.github.io/days/",
        "Source": f"{REPOSITORY}/tree/v1.2.3",
        "Issues": f"{REPOSITORY}/issues",
    }
    assert '__version__ = "1.2.3"' in (checkout / "src/dayfrac/__init__.py").read_text()


@pytest.mark.parametrize("arguments", [(REPOSITORY, "main"), ("days", "v1.2.3")])
def test_a_wrong_address_or_tag_changes_nothing(checkout, arguments):
    assert run_python(SCRIPT, *arguments, cwd=checkout).returncode == 1
    assert (checkout / "README.md").read_bytes() == (ROOT / "README.md").read_bytes()


def test_every_python_that_is_claimed_is_tested_before_publishing():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    claimed = re.findall(r"Python :: (3\.\d+)", " ".join(project["classifiers"]))
    workflows = ROOT / ".github" / "workflows"
    if not workflows.is_dir():
        pytest.skip("an sdist has no workflows")
    tested = re.findall(r'"(3\.\d+t?)"', (workflows / "ci.yml").read_text())
    assert set(tested) == {*claimed, "3.14t", "3.15t"}
    assert "needs: [tests, " in (workflows / "release.yml").read_text()
