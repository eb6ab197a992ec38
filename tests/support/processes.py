"""Running a new Python process, to test imports and process-wide behaviour."""

import os
import subprocess
import sys
from textwrap import dedent


def run_python(*arguments, cwd=None, **variables):
    return subprocess.run(
        [sys.executable, *arguments],
        env=os.environ | variables,
        cwd=cwd,
        capture_output=True,
        text=True,
        timeout=600,
        check=False,
    )


def output_of(code, **options):
    finished = run_python("-c", dedent(code), **options)
    assert finished.returncode == 0, finished.stderr
    return finished.stdout.strip()
