import os
from collections import defaultdict

import pytest
from hypothesis import HealthCheck, settings
from support.backends import BACKENDS, COMPILED, functions_of
from support.sampling import sample

pytest.register_assert_rewrite("support.sql")
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=int(os.environ.get("DAYFRAC_EXAMPLES", "100")),
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def _everyday_on_one_copy(backends):
    """Return the backends as parameters, with all but the best copy marked slow.

    The compiled copies are built from one source, and test_wheel_check.py checks that
    their results are identical.
    """
    return [
        pytest.param(name, marks=[pytest.mark.slow] * (name in COMPILED[:-1]))
        for name in backends
    ]


@pytest.fixture(scope="session", params=_everyday_on_one_copy(BACKENDS))
def api(request):
    """dayfrac's functions on each backend in turn."""
    return functions_of(request.param)


@pytest.fixture(scope="session", params=_everyday_on_one_copy(COMPILED) or [None])
def core(request):
    """dayfrac's functions on each compiled copy in turn."""
    if request.param is None:
        pytest.skip("the compiled core is not built")
    return functions_of(request.param)


@pytest.hookimpl(tryfirst=True)  # This must run before `-m` selects the tests.
def pytest_collection_modifyitems(items):
    sampled = defaultdict(list)
    for item in items:
        may_wait = item.get_closest_marker("slow_in_python") and COMPILED
        if may_wait and item.callspec.params["api"] == "python":
            item.add_marker("slow")
        if item.get_closest_marker("slow_but") and not item.get_closest_marker("slow"):
            sampled[item.function].append(item)
    for cases in sampled.values():
        marker = cases[0].get_closest_marker("slow_but")
        each = marker.kwargs.get("each", "").split()
        quick = sample([item.callspec.params for item in cases], *marker.args, each)
        for place, item in enumerate(cases):
            if place not in quick:
                item.add_marker("slow")


def _forbid_skip(report):
    if report.skipped and os.environ.get("DAYFRAC_FORBID_SKIPS") == "1":
        report.outcome = "failed"
        report.longrepr = f"skips are forbidden here: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _forbid_skip((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _forbid_skip((yield))
