#!/usr/bin/env bash
# Builds the sdist and the wheels, and runs a smoke test after each kind of install, in
# a fresh environment outside the checkout. It needs Linux.
source "$(dirname "$0")/scratch.sh"

new_environment tools
tools=$bin
"$tools/pip" install --quiet --upgrade pip
"$tools/pip" install --quiet --group "$root/pyproject.toml:release"

# Build the packages as a release does, but with a made-up URL and version.
sources=$(fresh_copy)
(cd "$sources" && python3 scripts/prepare_release.py https://example.com/owner/name v9.8.7)
DAYFRAC_NO_EXTENSIONS=1 "$tools/python" -m build --quiet --outdir "$scratch/pure" "$sources"
sdist=$scratch/pure/dayfrac-9.8.7.tar.gz
DAYFRAC_REQUIRE_EXTENSIONS=1 "$tools/pip" wheel --quiet --no-deps --no-cache-dir \
    --wheel-dir "$scratch/dist" "$sdist"
"$tools/twine" check --strict "$scratch"/{dist,pure}/*
PATH=$tools:$PATH auditwheel repair --wheel-dir "$scratch/wheels" "$scratch"/dist/*.whl

for platform in linux macos windows; do
    (cd "$root" && "$tools/cibuildwheel" --platform $platform --print-build-identifiers) |
        grep -c '^cp3[0-9]*t-' | sed "s/$/ free-threaded builds for $platform/"
done
"$tools/check-jsonschema" --builtin-schema vendor.github-workflows "$root"/.github/workflows/*
"$tools/zizmor" --offline --quiet "$root"

# main_job NAME BACKEND runs the smoke test in the latest environment, and checks that
# it uses that backend.
main_job() {
    version=$("$bin/dayfrac" --version 2>"$scratch/stderr")
    years=$("$bin/dayfrac" 2000-01-01 2004-01-31 --basis 1 2>/dev/null)
    column=$("$bin/python" -W ignore -c 'import dayfrac; print(dayfrac.yearfrac([100], 173, 3))')
    warned=compiled
    if grep -q "could not be loaded" "$scratch/stderr"; then warned=python; fi
    echo "$1: $version, $years, $column"
    [[ $version == *"($2 backend)" && $warned == "$2" ]]
    [[ $years == 4.080459770114943 && $column == "[0.2]" ]]
}

# from_folders NAME FOLDER... installs dayfrac in a new environment. pip chooses among
# the files in the folders, as it would on an index.
from_folders() {
    new_environment "$1"
    "$bin/pip" install --quiet numpy
    shift
    "$bin/pip" install --quiet --no-index "${@/#/--find-links=}" dayfrac
}

cd "$scratch"
from_folders wheel pure wheels
main_job "a compiled wheel beside the pure one" compiled
"$bin/python" -W error::RuntimeWarning "$root/tests/check_wheel.py"
"$bin/pip" show --verbose dayfrac | grep -q "Issues, https://example.com/owner/name/issues"

from_folders pure-wheel pure
main_job "the pure wheel" python

# pip caches the pure wheel that it builds here. The command that the warning suggests
# must compile the core despite that cache.
export PIP_CACHE_DIR=$scratch/cache
new_environment sdist
CC=false "$bin/pip" install --quiet "$sdist"
main_job "the sdist without a compiler" python
advice=$(sed -n 's/.*run `\([^`]*\)`.*/\1/p' "$scratch/stderr")
bash -c "$advice --quiet"
main_job "the sdist, after the warning's advice" compiled

# Make a new repository to install from. pip's partial clone never finishes fetching
# from a shallow one, such as a workflow's checkout.
git=(git -C "$(fresh_copy)" -c user.name=dayfrac -c user.email=)
"${git[@]}" init --quiet && "${git[@]}" add --all
"${git[@]}" commit --quiet --no-gpg-sign --message "The sources"
new_environment git
"$bin/pip" install --quiet --no-cache-dir "git+file://$("${git[@]}" rev-parse --show-toplevel)"
main_job "a git URL" compiled
