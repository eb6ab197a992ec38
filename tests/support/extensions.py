"""Compiling a Cython module with paths that are short enough for Windows."""

import json
from pathlib import Path

from support.processes import output_of

# Windows allows 260 characters, and this leaves 200 for the test's own folder.
LONGEST_PATH = 60


def build_in_place(source, directives=None, **variables):
    """Build the module beside its source.

    `cythonize -i` makes the source's path absolute and repeats it under its build
    folder, which is too long for the linker on Windows. Here it stays relative.
    """
    folder = source.parent
    before = set(folder.rglob("*"))
    code = f"""
        import json
        from Cython.Build import cythonize
        from setuptools import setup

        modules = cythonize({source.name!r}, compiler_directives={directives or {}})
        arguments = ["build_ext", "--build-temp", "temp", "--build-lib", "."]
        setup(ext_modules=modules, packages=[], script_args=arguments)
        print(json.dumps(modules[0].sources))
    """
    sources = json.loads(output_of(code, cwd=folder, **variables).splitlines()[-1])
    assert [Path(one) for one in sources] == [Path(f"{source.stem}.c")]
    made = [path.relative_to(folder) for path in set(folder.rglob("*")) - before]
    assert any(path.suffix in (".o", ".obj") for path in made)
    for path in made:
        assert folder.name not in path.parts, path
        assert len(str(path)) <= LONGEST_PATH, path
