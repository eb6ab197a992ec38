"""A pytest plugin that selects one library's tests. check_versions.py loads it."""

import inspect
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Any, TypeGuard

ROOT = Path(__file__).resolve().parent.parent


def pytest_addoption(parser: Any) -> None:
    parser.addoption("--library", help="run only the tests that use this library")


def pytest_ignore_collect(collection_path: Path, config: Any) -> bool | None:
    """Skip files that have no test of the library, because collection is slow."""
    library = config.getoption("--library")
    if not collection_path.match("test_*.py"):
        return None
    text = collection_path.read_text(encoding="utf-8")
    return None if library in text or "support.columns" in text else True


def is_in_tests(value: object) -> TypeGuard[FunctionType]:
    return isinstance(value, FunctionType) and value.__code__.co_filename.startswith(
        str(ROOT / "tests")
    )


@cache
def libraries_of(function: FunctionType) -> set[str]:
    """Return the libraries that a test function or any of its helpers uses."""
    found, functions = set(), [function]
    for each in functions:  # The list grows as helpers are found.
        source = inspect.getsource(each)
        found.update(re.findall(r"\bimport (\w+)", source))
        for line in re.findall(r"importorskip.*", source):
            found.update(re.findall(r'"(\w+)', line))
        for name in re.findall(r"\w+", source):
            value = each.__globals__.get(name)
            if isinstance(value, ModuleType):
                found.add(value.__name__.partition(".")[0])
            elif is_in_tests(value) and value not in functions:
                functions.append(value)
    return found


def parts_of(item: Any) -> Iterator[object]:
    """Yield a test's function, parameters and fixtures."""
    yield inspect.unwrap(item.function)
    if hasattr(item, "callspec"):
        yield from item.callspec.params.values()
    for name in item.fixturenames:
        with suppress(AttributeError):
            yield inspect.unwrap(getattr(item.module, name))


def pytest_collection_modifyitems(config: Any, items: list[Any]) -> None:
    library = config.getoption("--library")

    # "holidays" is also an argument, so a test named for it may not use the library.
    word = {"holidays": None, "pyarrow": r"(?<!n)arrow"}.get(library, library)

    def is_wanted(item: Any) -> bool:
        if word and re.search(word, item.nodeid, re.IGNORECASE):
            return True
        # The tests of the arithmetic use NumPy only to hold their many cases.
        if library == "numpy" and item.path.parent.name not in ("columns", "reading"):
            return False
        functions = filter(is_in_tests, parts_of(item))
        return any(library in libraries_of(function) for function in functions)

    items[:] = filter(is_wanted, items)
