#!/usr/bin/env bash
# Builds the wheel once, and runs each library's own tests on many of its releases.
# Usage: check_versions.sh PYTHON [--wheel FILE] [LIBRARY[==VERSION]...]
source "$(dirname "$0")/scratch.sh"

python=${1:?name a Python, such as python3.11}
sources=$(fresh_copy)
new_environment tools "$python"
"$bin/pip" install --quiet packaging uv
"$bin/python" "$sources/scripts/check_versions.py" "$scratch" "${@:2}"
