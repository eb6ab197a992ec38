# shellcheck shell=bash
# The other scripts source this file. It makes a temporary folder, and defines functions
# that put a new environment or a clean copy of the sources there.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export PIP_DISABLE_PIP_VERSION_CHECK=1

# new_environment NAME [PYTHON] makes a virtual environment, and sets $bin.
new_environment() {
    "${2:-python3}" -m venv "$scratch/$1"
    bin=$scratch/$1/bin
}

# Prints the path of a copy of the sources that no earlier build has touched.
fresh_copy() {
    local copy
    copy=$(mktemp -d -p "$scratch")
    git -C "$root" ls-files -z --cached --others --exclude-standard |
        tar -C "$root" --null --files-from=- -cf - | tar -C "$copy" -xf -
    echo "$copy"
}
