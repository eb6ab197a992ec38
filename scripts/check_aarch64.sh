#!/usr/bin/env bash
# Cross-compiles the core for aarch64, and checks under qemu that each function of numbers
# gives the same bits as here. Needs Debian 12, whose Python is 3.11, with the
# packages gcc-aarch64-linux-gnu and qemu-user.
source "$(dirname "$0")/scratch.sh"

system=$scratch/system
mkdir -p "$system" "$scratch"/apt/{lists,archives}/partial
touch "$scratch/apt/status"
apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
    -o APT::Sandbox::User="$(id -un)" -o Dir::Cache="$scratch/apt"
    -o Dir::State::Lists="$scratch/apt/lists" -o Dir::State::status="$scratch/apt/status")
"${apt[@]}" update
"${apt[@]}" install --download-only --no-install-recommends python3.11 libpython3.11-dev libstdc++6
for package in "$scratch"/apt/archives/*.deb; do dpkg-deb --extract "$package" "$system"; done

sources=$(fresh_copy)
new_environment native
DAYFRAC_REQUIRE_EXTENSIONS=1 "$bin/pip" install --quiet "$sources"
"$bin/pip" install --quiet --target "$scratch/site" --only-binary :all: \
    --platform manylinux_2_28_aarch64 --python-version 3.11 numpy

# The C that Cython wrote for the native build, with the flags of setup.py.
flags=$(sed -n '/^GCC_FLAGS/,/^]/s/^ *"\(.*\)",$/\1/p' "$sources/setup.py")
for module in baseline scalar; do
    # shellcheck disable=SC2086
    aarch64-linux-gnu-gcc -shared -fPIC -DPyInit_loops=PyInit_baseline ${flags:?} -I"$system/usr/include/python3.11" \
        -idirafter "$system/usr/include" "$sources/build/cython/src/dayfrac/_core/$module.c" \
        -o "$sources/src/dayfrac/_core/$module.so"
done

digests='
import hashlib, platform, sys, numpy as np, dayfrac
from support.samples import EXCEL_FUNCTIONS, as_columns, random_rows
print(platform.machine(), dayfrac.BACKEND, file=sys.stderr)
assert dayfrac.BACKEND == "compiled"
days = np.arange("2097-01-01", "2105-01-01", dtype="M8[D]")
for basis in range(5):
    print(basis, hashlib.sha256(dayfrac.yearfrac(days[:, None], days, basis)).hexdigest())
for name in EXCEL_FUNCTIONS:
    result = getattr(dayfrac, name)(**as_columns(random_rows(name, 2000)), errors="coerce")
    print(name, hashlib.sha256(result.tobytes()).hexdigest())
'
cd "$scratch"
PYTHONPATH=$sources/tests "$bin/python" -c "$digests" >native.txt
PYTHONHOME=$system/usr PYTHONPATH=$sources/src:$sources/tests:$scratch/site \
    qemu-aarch64 -L "$system" "$system/usr/bin/python3.11" -c "$digests" >aarch64.txt
diff native.txt aarch64.txt
echo "all $(wc -l <native.txt) digests are the same"
