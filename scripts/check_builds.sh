#!/usr/bin/env bash
# Runs tests/check_wheel.py and the default tests on other Pythons, compilers and
# library versions. Set PYTEST_ADDOPTS to select more tests. Each argument is
# "PYTHON COMPILER [REQUIREMENT...]", for example "python3.11 clang numpy==1.24.0".
source "$(dirname "$0")/scratch.sh"

count=0
for build in "${@:?name at least one build}"; do
    echo "== $build"
    read -r -a words <<<"$build"
    new_environment "build$((++count))" "${words[0]}"
    CC=${words[1]} DAYFRAC_REQUIRE_EXTENSIONS=1 "$bin/pip" install --quiet \
        "$(fresh_copy)" hypothesis pytest pytest-xdist tzdata "${words[@]:2}"
    "$bin/python" -W error::RuntimeWarning "$root/tests/check_wheel.py"
    (cd "$root" && "$bin/python" -m pytest -n auto --quiet -rfE)
done
