#!/usr/bin/env bash
# Runs the default tests, or the given command, and fails if line and branch coverage of
# the Python source is too low. The settings are in pyproject.toml.
set -euo pipefail
cd "$(dirname "$0")/.."

if (($# == 0)); then set -- .venv/bin/pytest -n auto --quiet; fi
# The paths are absolute, since some tests start Python in another folder.
export COVERAGE_FILE=$PWD/.coverage
rm -f .coverage .coverage.*
# This starts coverage.py in every Python process, including xdist's workers.
COVERAGE_PROCESS_START=$PWD/pyproject.toml "$@"
.venv/bin/coverage combine --quiet
.venv/bin/coverage report
