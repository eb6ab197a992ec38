"""Builds the manual as a site, with a page of reference for every public name.

Usage: build_site.py FOLDER [--released]. It needs dayfrac and the dependency group
`docs`, and any warning is an error. With --released, the front page says to install
from PyPI. The pages in docs/ stay plain Markdown, so Sphinx gets a copy.
"""

import ast
import inspect
import re
import shutil
import sys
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
    "extensions": ["myst_parser"],
    "myst_heading_anchors": 3,
    "smartquotes": False,  # since users copy quoted values
    "html_theme": "furo",
    "html_title": "dayfrac",
    "html_show_copyright": False,
    "maximum_signature_line_length": 60,
}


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


def write_sources(folder: Path, released: bool) -> None:
    shutil.copytree(ROOT / "docs", folder, dirs_exist_ok=True)
    shutil.copy(ROOT / "LICENSE", folder / "LICENSE.txt")
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    readme = as_released(readme) if released else readme
    readme = readme.replace("](docs/", "](").replace("](LICENSE)", "](LICENSE.txt)")
    table = readme.partition("## Manual")[2]
    pages = [*dict.fromkeys(re.findall(r"\]\(([\w-]+)\.md", table)), "reference/index"]
    contents = "\n".join(["```{toctree}", ":hidden:", *pages, "```"])
    (folder / "index.md").write_text(f"{readme}\n{contents}\n", encoding="utf-8")

    (folder / "reference").mkdir()
    reference = reference_pages()
    for name, body in reference.items():
        page = titled(name.removeprefix("dayfrac.").replace("_", r"\_"), body)
        (folder / f"reference/{name}.rst").write_text(page, encoding="utf-8")
    names = sorted(reference, key=lambda name: (name.count("."), name.lower()))
    listed = ".. toctree::\n   :maxdepth: 1\n\n" + indented("\n".join(names))
    (folder / "reference/index.rst").write_text(titled("Reference", listed))
    settings = "".join(f"{name} = {value!r}\n" for name, value in SETTINGS.items())
    (folder / "conf.py").write_text(settings)


def main() -> int:
    site, *flags = sys.argv[1:]
    if flags not in ([], ["--released"]):
        sys.exit(__doc__)
    with TemporaryDirectory() as scratch:
        write_sources(sources := Path(scratch, "sources"), released=bool(flags))
        options = ["--quiet", "--fail-on-warning", "--doctree-dir", f"{scratch}/trees"]
        return build_main([*options, str(sources), site])


if __name__ == "__main__":
    sys.exit(main())
