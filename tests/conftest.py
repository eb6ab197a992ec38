import os

import pytest
from hypothesis import HealthCheck, settings
from support.backends import BACKENDS, COMPILED, functions_of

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


@pytest.fixture(scope="session", params=BACKENDS)
def api(request):
    """dayfrac's functions on each backend in turn."""
    return functions_of(request.param)


@pytest.fixture(scope="session", params=COMPILED or [None])
def core(request):
    """dayfrac's functions on each compiled copy in turn."""
    if request.param is None:
        pytest.skip("the compiled core is not built")
    return functions_of(request.param)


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
