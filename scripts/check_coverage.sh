#!/usr/bin/env bash
# Runs the everyday tests, or the command given, and fails if they run too few of the
# Python source's lines and branches. The settings are in pyproject.toml.
set -euo pipefail
cd "$(dirname "$0")/.."

if (($# == 0)); then set -- .venv/bin/pytest -n auto --quiet; fi
# The paths are absolute, since some tests start Python in another folder.
export COVERAGE_FILE=$PWD/.coverage
rm -f .coverage .coverage.*
# This starts coverage.py in every Python process, so in xdist's workers too.
COVERAGE_PROCESS_START=$PWD/pyproject.toml "$@"
.venv/bin/coverage combine --quiet
.venv/bin/coverage report
