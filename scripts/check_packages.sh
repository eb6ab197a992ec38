#!/usr/bin/env bash
# Builds the sdist and a wheel, and runs the main job from each way of installing,
# in a fresh environment outside the checkout. Needs Linux.
source "$(dirname "$0")/scratch.sh"

new_environment tools
tools=$bin
"$tools/pip" install --quiet --upgrade pip
"$tools/pip" install --quiet --group "$root/pyproject.toml:release"

DAYFRAC_REQUIRE_EXTENSIONS=1 "$tools/python" -m build --quiet --outdir "$scratch/dist" "$(fresh_copy)"
"$tools/twine" check --strict "$scratch"/dist/*
PATH=$tools:$PATH auditwheel repair --wheel-dir "$scratch/wheels" "$scratch"/dist/*.whl

for platform in linux macos windows; do
    (cd "$root" && "$tools/cibuildwheel" --platform $platform --print-build-identifiers) |
        grep -c '^cp3[0-9]*t-' | sed "s/$/ free-threaded builds for $platform/"
done
"$tools/check-jsonschema" --builtin-schema vendor.github-workflows "$root"/.github/workflows/*
"$tools/zizmor" --offline --quiet "$root"

# main_job NAME BACKEND REQUIREMENT
main_job() {
    new_environment "$1"
    "$bin/pip" install --quiet --no-cache-dir "$3"
    version=$("$bin/dayfrac" --version 2>"$scratch/stderr")
    years=$("$bin/dayfrac" 2000-01-01 2004-01-31 --basis 1 2>/dev/null)
    column=$("$bin/python" -W ignore -c 'import dayfrac; print(dayfrac.yearfrac([100], 173, 3))')
    warned=compiled
    if grep -q "could not be loaded" "$scratch/stderr"; then warned=python; fi
    echo "$1: $version, $years, $column"
    [[ $version == *"($2 backend)" && $warned == "$2" ]]
    [[ $years == 4.080459770114943 && $column == "[0.2]" ]]
}

cd "$scratch"
main_job wheel compiled "$scratch"/wheels/*.whl
"$bin/python" -W error::RuntimeWarning "$root/tests/check_wheel.py"
main_job sdist compiled "$scratch"/dist/*.tar.gz
CC=false main_job sdist-without-a-compiler python "$scratch"/dist/*.tar.gz
main_job git compiled "git+file://$root"
