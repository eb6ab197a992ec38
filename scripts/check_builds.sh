#!/usr/bin/env bash
# Runs the tests on other Pythons, compilers and library versions. Each argument is
# "PYTHON COMPILER [REQUIREMENT...]", for example "python3.11 clang numpy==1.24.0".
source "$(dirname "$0")/scratch.sh"

count=0
for build in "${@:?name at least one build}"; do
    echo "== $build"
    read -r -a words <<<"$build"
    new_environment "build$((++count))" "${words[0]}"
    CC=${words[1]} DAYFRAC_REQUIRE_EXTENSIONS=1 "$bin/pip" install --quiet \
        "$(fresh_copy)" hypothesis pytest pytest-xdist tzdata "${words[@]:2}"
    (cd "$root" && "$bin/python" -m pytest -n auto --quiet -rfE \
        -m "not exhaustive and not spark")
done
