"""Builds the manual as a site, with a page of reference for every public name.

It needs dayfrac and the dependency group `docs`, and any warning is an error. The pages
in docs/ stay plain Markdown, so Sphinx gets a copy with the site's links added.
"""

import argparse
import ast
import inspect
import re
import shutil
import sys
from collections.abc import Container
from enum import EnumType
from pathlib import Path
from tempfile import TemporaryDirectory

from prepare_release import as_released
from sphinx.cmd.build import build_main
from sphinx.ext.napoleon import Config, NumpyDocstring

import dayfrac

ROOT = Path(__file__).resolve().parents[1]
MODULES = dayfrac, dayfrac.market, dayfrac.ooxml, dayfrac.sql
TABLE_CLASSES = dayfrac.Calendar, dayfrac.market.Schedules  # which users construct
SETTINGS = {
    "project": "dayfrac",
    "release": dayfrac.__version__,
    "extensions": ["myst_parser", "sphinx_copybutton"],
    "copybutton_exclude": ".gp, .go",  # prompts and output
    "myst_heading_anchors": 3,
    "smartquotes_action": "D",  # dashes only, since users copy quoted values
    "html_theme": "furo",
    "html_title": f"dayfrac {dayfrac.__version__}",
    "html_show_copyright": False,
    "maximum_signature_line_length": 60,
}
SIDEBAR = {
    "Getting started": "guide functions dates-and-errors moving command",
    "Markets": "conventions prices schedules calendars",
    "Large data": "columns sql performance",
    "Background": "excel why-three-answers sources",
    "Reference": "reference/index",
    "Contributing": "architecture development",
}
# Sphinx's search drops numbers and splits at slashes, but matches index entries whole.
SEARCH_TERMS = {
    "conventions": ["30/360", "ACT/ACT", "day count", *dayfrac.market.Convention],
    "schedules": ["yield to worst", "yield to call", "callable", "sinking fund"],
}
# On these pages, a bare name such as `price` is the one in dayfrac.market.
MARKET_PAGES = "conventions", "prices", "schedules"


def titled(title: str, body: str) -> str:
    return f"{title}\n{'=' * len(title)}\n\n{body}\n"


def indented(text: str) -> str:
    return "\n".join(f"   {line}".rstrip() for line in text.splitlines())


def entry(name: str, value: object, directive: str = "function") -> str:
    """Return the reStructuredText of a function or a class, with its methods."""
    body = str(NumpyDocstring(inspect.getdoc(value), Config(napoleon_use_rtype=False)))
    signature = ""
    if isinstance(value, EnumType):
        body += "".join(f"\n- ``{one.name}`` is ``{one.value!r}``" for one in value)
    if isinstance(value, type):
        directive = "class"
        for method in vars(value):
            if not method.startswith("_") and inspect.ismethod(getattr(value, method)):
                body += f"\n\n{entry(method, getattr(value, method), 'method')}"
    if not isinstance(value, type) or value in TABLE_CLASSES:
        parameters = inspect.signature(value).parameters.values()
        plain = [one.replace(annotation=one.empty) for one in parameters]
        signature = str(inspect.Signature(plain))
    return f".. py:{directive}:: {name}{signature}\n\n{indented(body)}\n"


def reference_pages() -> dict[str, str]:
    pages = {}
    for module in MODULES:
        for name in module.__all__:
            value, full = getattr(module, name), f"{module.__name__}.{name}"
            if callable(value):
                pages[full] = entry(full, value)
    pages["dayfrac.BACKEND"] = (
        '``"compiled"``, or ``"python"`` if the core is not in use.'
    )
    pages["dayfrac.reference"] = dayfrac.reference.__doc__
    # Read, and not imported, so that the site needs no Numba.
    source = (ROOT / "src/dayfrac/jit/__init__.py").read_text(encoding="utf-8")
    stub = (ROOT / "src/dayfrac/jit/__init__.pyi").read_text(encoding="utf-8")
    names = "\n".join(re.findall(r"^(?:def .*|MARKET_\w+)", stub, re.MULTILINE))
    pages["dayfrac.jit"] = (
        f"{ast.get_docstring(ast.parse(source))}\n\n::\n\n{indented(names)}"
    )
    declared = (ROOT / "src/dayfrac/capi.pxd").read_text(encoding="utf-8")
    pages["dayfrac.capi"] = f".. code-block:: cython\n\n{indented(declared)}"
    return pages


def index_entries(terms: list[str]) -> str:
    return "\n".join(f".. index:: ! {term}" for term in terms) + "\n"


def with_reference_links(page: str, markdown: str, names: Container[str]) -> str:
    """Link each public name that stands alone as code to its page of the reference."""
    modules = ["dayfrac.", "dayfrac.market."][:: -1 if page in MARKET_PAGES else 1]

    def linked(match: re.Match[str]) -> str:
        for module in ["", *modules] if match["name"] else []:
            if module + match["name"] in names:
                return f"[{match[0]}](reference/{module}{match['name']}.rst)"
        return match[0]

    # Code blocks, headings and links are matched too, so that they are left alone.
    pattern = r"^```.*?^```|^#[^\n]*|\[[^][]*\]\(|`(?:(?P<name>[\w.]+)|[^`]+)`"
    return re.sub(pattern, linked, markdown, flags=re.DOTALL | re.MULTILINE)


def with_source_links(markdown: str, repository: str | None) -> str:
    """Point links to source files at the repository. Without one, drop the links."""
    new = rf"[\1]({repository}/blob/main/\2)" if repository else r"\1"
    return re.sub(r"\[([^][]*)\]\(\.\./([^)]*)\)", new, markdown)


def sidebar(repository: str | None) -> str:
    groups = {caption: pages.split() for caption, pages in SIDEBAR.items()}
    if repository:
        groups["Contributing"] += [
            f"Repository <{repository}>",
            f"Source code <{repository}/tree/main/src/dayfrac>",
        ]
    return "\n".join(
        "\n".join(["```{toctree}", ":hidden:", f":caption: {caption}", *pages, "```"])
        for caption, pages in groups.items()
    )


def write_sources(folder: Path, released: bool, repository: str | None) -> None:
    reference = reference_pages()
    shutil.copytree(ROOT / "docs", folder, dirs_exist_ok=True)
    for path in folder.glob("*.md"):
        text = with_source_links(path.read_text(encoding="utf-8"), repository)
        text = with_reference_links(path.stem, text, reference)
        if terms := SEARCH_TERMS.get(path.stem):
            text = f"```{{eval-rst}}\n{index_entries(terms)}```\n\n{text}"
        path.write_text(text, encoding="utf-8")
    shutil.copy(ROOT / "LICENSE", folder / "LICENSE.txt")
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    readme = as_released(readme) if released else readme
    readme = readme.replace("](docs/", "](").replace("](LICENSE)", "](LICENSE.txt)")
    front_page = f"{readme}\n{sidebar(repository)}\n"
    (folder / "index.md").write_text(front_page, encoding="utf-8")

    (folder / "reference").mkdir()
    for name, body in reference.items():
        page = titled(name.removeprefix("dayfrac.").replace("_", r"\_"), body)
        if name.endswith("_"):  # so that Excel's YIELD finds yield_
            page = f"{index_entries([name.split('.')[-1][:-1]])}\n{page}"
        (folder / f"reference/{name}.rst").write_text(page, encoding="utf-8")
    names = sorted(reference, key=lambda name: (name.count("."), name.lower()))
    listed = ".. toctree::\n   :maxdepth: 1\n\n" + indented("\n".join(names))
    (folder / "reference/index.rst").write_text(titled("Functions and classes", listed))
    settings = "".join(f"{name} = {value!r}\n" for name, value in SETTINGS.items())
    (folder / "conf.py").write_text(settings)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder")
    parser.add_argument(
        "--released", action="store_true", help="tell readers to install from PyPI"
    )
    parser.add_argument("--repository", metavar="URL", help="link to this repository")
    given = parser.parse_args()
    with TemporaryDirectory() as scratch:
        sources = Path(scratch, "sources")
        write_sources(sources, given.released, given.repository)
        options = ["--quiet", "--fail-on-warning", "--doctree-dir", f"{scratch}/trees"]
        return build_main([*options, str(sources), given.folder])


if __name__ == "__main__":
    sys.exit(main())
