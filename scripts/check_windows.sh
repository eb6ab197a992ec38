#!/usr/bin/env bash
# Builds the Windows wheel as the release does, and tests it under Wine.
#
# Usage: check_windows.sh FOLDER [PYTEST ARGUMENT...]
#
# FOLDER holds a CPython for Windows on x86-64: python.exe, its DLL and its headers.
# Nothing in it is changed. Tests of libraries that it lacks are skipped. To keep the
# wheel, name a folder in WHEELHOUSE.
source "$(dirname "$0")/scratch.sh"

folder=$(realpath "${1:?name the folder of a CPython for Windows}")
site=$scratch/site
# Use the folder's own C runtime, if it has one, and disable WMI. Wine 8's versions of
# these two DLLs lack functions that NumPy and `platform` call.
export WINEDLLOVERRIDES="ucrtbase=n,b;wbemprox=d"
# Under Wine, Python's streams must be pipes.
windows_python() {
    WINEDEBUG=-all PYTHONPYCACHEPREFIX="Z:$scratch/cache" \
        PYTHONPATH="Z:$site" wine "$folder/python.exe" "$@" </dev/null 2>&1 | cat
}

new_environment tools
DAYFRAC_REQUIRE_EXTENSIONS=1 DAYFRAC_WINDOWS_PYTHON=$folder \
    "$bin/pip" wheel --quiet --no-deps --wheel-dir "$scratch/dist" "$(fresh_copy)"
wheel=$(echo "$scratch"/dist/*.whl)
if [[ -n ${WHEELHOUSE:-} ]]; then mkdir -p "$WHEELHOUSE" && cp "$wheel" "$WHEELHOUSE"; fi

IFS=- read -r _ _ python abi platform <<<"$(basename "$wheel" .whl)"
install=("$bin/pip" install --quiet --no-compile --target "$site" --only-binary :all:
    --python-version "${python#cp}" --abi "$abi" --platform "$platform")
"${install[@]}" --no-deps "$wheel"
lacking=()
for library in colorama hypothesis numpy pytest tzdata; do
    windows_python -c "import $library" >/dev/null || lacking+=("$library")
done
if ((${#lacking[@]})); then "${install[@]}" "${lacking[@]}"; fi

cd "$root"
windows_python -W error::RuntimeWarning tests/check_wheel.py
windows_python -m pytest --quiet -rfE -p no:cacheprovider "${@:2}"
