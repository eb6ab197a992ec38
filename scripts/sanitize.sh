#!/usr/bin/env bash
# Runs the tests under AddressSanitizer and UndefinedBehaviorSanitizer.
# Needs Linux and gcc. Arguments go to pytest.
source "$(dirname "$0")/scratch.sh"

checks="-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"
new_environment sanitized
CC=gcc CFLAGS="$checks" LDFLAGS="$checks" DAYFRAC_REQUIRE_EXTENSIONS=1 \
    "$bin/pip" install --quiet "$(fresh_copy)"
# Install the tests' libraries separately, so that none is built with those flags. This
# does not build dayfrac again.
"$bin/pip" install --quiet "dayfrac[test]"

cd "$root"
# libstdc++ must be loaded early for other libraries' C++ exceptions to work. Python
# itself frees little at exit, so leaks are left to tests/columns/test_long_running.py.
# One test is left out because a forked child can inherit the lock of AddressSanitizer's
# own allocator from a busy thread, and hang.
LD_PRELOAD="$(gcc -print-file-name=libasan.so) $(gcc -print-file-name=libstdc++.so.6)" \
    ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc \
    "$bin/python" -m pytest -n auto --capture=sys \
    --deselect tests/package/test_forks.py::test_forks_beside_busy_threads \
    -m "not exhaustive and not spark" "$@"
