"""Writes a release's version and URLs into the package's files.

Usage: prepare_release.py REPOSITORY TAG, as in `https://github.com/owner/name v1.2.3`.
It rewrites files in the current folder, so run it in a disposable checkout.
"""

import re
import sys
from pathlib import Path

INSTALLING = """\
You need Python 3.11 or later. This installs dayfrac and prints YEARFRAC on all five
bases.

```sh
pip install dayfrac && dayfrac 2000-01-01 2004-01-31
```

There are compiled wheels for Linux, macOS and Windows, and one in pure Python for
anywhere else.
"""
TESTED = """\
- Each compiled wheel is checked on its own system before it is published, though its
  AVX-512 loops are run only if that machine has AVX-512. A build by MSVC is not
  checked, and is [slow](docs/performance.md#compilers).
"""
# A release may list these systems, because it is published only if their tests pass.
LINUX = '    "Operating System :: POSIX :: Linux",\n'
OTHER_SYSTEMS = """\
    "Operating System :: MacOS",
    "Operating System :: Microsoft :: Windows",
"""


def replaced(text: str, pattern: str, new: str) -> str:
    text, count = re.subn(pattern, lambda _: new, text, flags=re.DOTALL | re.MULTILINE)
    if count != 1:
        sys.exit(f"there should be one match of {pattern}, and there are {count}")
    return text


def replace_once(path: str, pattern: str, new: str) -> None:
    text = replaced(Path(path).read_text(encoding="utf-8"), pattern, new)
    Path(path).write_text(text, encoding="utf-8", newline="\n")


def as_released(readme: str) -> str:
    """Return the README as it should read once dayfrac is on PyPI."""
    readme = replaced(readme, r"^<!-- from source.*?^<!-- end -->\n", INSTALLING)
    return replaced(readme, r"^- It is \[tested\].*?\n(?=\n)", TESTED)


def with_full_links(markdown: str, repository: str, tag: str) -> str:
    """Return the Markdown with its relative links made absolute.

    PyPI cannot follow a relative link, and shows an image only from its raw URL.
    """

    def full(link: re.Match[str]) -> str:
        view = "raw" if link["target"].endswith(".png") else "blob"
        return f"]({repository}/{view}/{tag}/{link['target']})"

    return re.sub(r"\]\((?!https://|#)(?P<target>[^)]+)\)", full, markdown)


def main() -> None:
    repository, tag = sys.argv[1:]
    match = re.fullmatch(r"https://[^/]+/([\w.-]+)/([\w.-]+)", repository)
    if not match or not re.fullmatch(r"v\d+(\.\d+)*((a|b|rc)\d+)?", tag):
        sys.exit(__doc__)
    addresses = {
        "Documentation": f"https://{match[1].lower()}.github.io/{match[2]}/",
        "Source": f"{repository}/tree/{tag}",
        "Issues": f"{repository}/issues",
    }
    listed = "".join(f'{name} = "{address}"\n' for name, address in addresses.items())
    scripts = "[project.scripts]"
    replace_once(
        "pyproject.toml", re.escape(scripts), f"[project.urls]\n{listed}\n{scripts}"
    )
    replace_once("pyproject.toml", re.escape(LINUX), OTHER_SYSTEMS + LINUX)
    version = f'__version__ = "{tag[1:]}"'
    replace_once("src/dayfrac/__init__.py", r'^__version__ = "[^"]+"', version)
    readme = Path("README.md")
    text = as_released(readme.read_text(encoding="utf-8"))
    text = with_full_links(text, repository, tag)
    readme.write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
