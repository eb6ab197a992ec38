"""Checks that each file of rules uses only those above it in rules/all.pyx.

Cython lets a module use a name that it defines further down, so a normal build cannot
check this. The script runs Cython separately on every prefix of the list.
"""

import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from Cython.Compiler.Main import compile as translate

ROOT = Path(__file__).resolve().parents[1]
RULES = ROOT / "src" / "dayfrac" / "_core" / "rules"

names = re.findall(r'^include "(.*)"', (RULES / "all.pyx").read_text(), re.MULTILINE)
if unlisted := {path.name for path in RULES.glob("*.pyx")} - {*names, "all.pyx"}:
    sys.exit(f"all.pyx does not list {unlisted}")
with TemporaryDirectory() as folder:
    subprocess.run([sys.executable, ROOT / "scripts/write_glue.py", folder], check=True)
    for count, name in enumerate(names, 1):
        part = Path(folder, f"part{count}.pyx")
        part.write_text("".join(f'include "{one}"\n' for one in names[:count]))
        result = translate(str(part), include_path=[str(RULES)], language_level=3)
        if result.num_errors:
            sys.exit(f"{name} uses something that comes after it in all.pyx")
print(f"each of {len(names)} files of rules uses only those above it")
