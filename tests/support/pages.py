"""The manual's pages, and the code in them."""

import re

from support import ROOT

PAGES = {
    path.name: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
}


def blocks(language, text):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def recipes(page):
    """Return the names that a page's `python` blocks define."""
    names = {"__name__": page}
    for block in blocks("python", PAGES[page]):
        exec(compile(block, page, "exec"), names)
    return names
