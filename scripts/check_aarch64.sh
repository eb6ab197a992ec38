#!/usr/bin/env bash
# Cross-compiles the core for aarch64 with gcc and with zig's clang. For each, it checks
# that the loops vectorise, and runs tests/check_wheel.py under qemu. It needs
# Debian 12, whose Python is 3.11, with gcc-aarch64-linux-gnu, libc6-dev-arm64-cross and
# qemu-user.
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
new_environment tools
compilers() { PYTHONPATH=$root/scripts "$bin/python" -c "from compilers import *; print($1)"; }
"$bin/pip" install --quiet Cython "setuptools>=77" "$(compilers ZIG_REQUIREMENT)"
"$bin/pip" install --quiet --target "$scratch/site" --only-binary :all: \
    --platform manylinux_2_28_aarch64 --python-version 3.11 numpy
cd "$sources"
"$bin/python" setup.py --quiet egg_info # This runs Cython to generate the C.
c=build/cython/src/dayfrac

# check FAMILY COMPILER...
check() {
    local headers=(-I"$system/usr/include/python3.11" -idirafter "$system/usr/include")
    "$bin/python" scripts/check_vectorised.py $c/_core/loops.c baseline "${@:2}" "${headers[@]}"
    local cc=("${@:2}" -shared -fPIC -DNDEBUG "${headers[@]}"
        $(compilers "*flags('$1', 'linux-aarch64', '')"))
    "${cc[@]}" -DPyInit_loops=PyInit_baseline $c/_core/loops.c -o src/dayfrac/_core/baseline.so
    "${cc[@]}" $c/_core/scalar.c -o src/dayfrac/_core/scalar.so
    "${cc[@]}" $c/capi.c -o src/dayfrac/capi.so
    PYTHONHOME=$system/usr PYTHONPATH=src:$scratch/site \
        qemu-aarch64 -L "$system" "$system/usr/bin/python3.11" tests/check_wheel.py
}

check gcc aarch64-linux-gnu-gcc
check clang "$bin/python" -m ziglang cc -target aarch64-linux-gnu.2.28
