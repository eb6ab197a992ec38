"""dayfrac holds no lock that a forked child could inherit, and does not hook fork."""

import os
import re
from pathlib import Path

import pytest
from support.processes import output_of

import dayfrac

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no fork")
# This program forks while a thread is waiting in `pause`, inside the code under test.
FORK = """
import os, signal, sys, threading, time, warnings, dayfrac
warnings.simplefilter("ignore", DeprecationWarning)
parent, arrived = os.getpid(), threading.Event()
def pause():
    if os.getpid() == parent and not arrived.is_set():
        arrived.set()
        time.sleep(0.3)
{setup}
thread = threading.Thread(target=call)
thread.start()
assert arrived.wait(60)
if os.fork() == 0:
    signal.alarm(20)
    call()
    os._exit(7)
print(os.waitstatus_to_exitcode(os.wait()[1]))
"""
PLACES = {
    "a value that is kept": """
from dayfrac._calendars.weekends import WEEKEND
encode = WEEKEND.encode
WEEKEND.encode = lambda weekend: pause() or encode(weekend)
call = lambda: dayfrac.Calendar(45000)._days.tables if dayfrac._core.FRONT else pause()
""",
    # Python 3.14 holds a lock of its own inside `warn_explicit`, so that is replaced.
    "a warning": """
warnings.warn_explicit = lambda *_: pause()
call = lambda: dayfrac.accrued(45000, 46000, 5, 2)
""",
    "a copy of a holidays calendar": """
import holidays
class Slow(holidays.HolidayBase):
    country = property(lambda self: sys._getframe(1).f_code.co_name == "_entity_code"
        and is_ready and pause() or "XX")
    def _populate(self, year):
        self._entity_code
is_ready = False
calendar = Slow()
vars(calendar).pop("_entity_code", None)
call = lambda: dayfrac.workday(45000, 1, calendar)
call()
is_ready = True
""",
}


@needs_fork
@pytest.mark.parametrize("place", PLACES)
def test_a_fork_while_a_thread_is_in(place):
    if "holidays" in place:
        pytest.importorskip("holidays")
    assert output_of(FORK.format(setup=PLACES[place])) == "7"


@needs_fork
def test_forks_beside_busy_threads():
    code = """
        import os, signal, threading, warnings, numpy as np, dayfrac
        warnings.simplefilter("ignore")
        warnings.warn_explicit = lambda *_: None  # In Python 3.14 it holds a lock.
        days = np.arange(45000, 65000)
        calls = [
            lambda: dayfrac.yearfrac(days, 46000, workers=2),
            lambda: dayfrac.to_serial(["2024-W11-5", "15/03/2024", "01/02/2024"]),
            lambda: dayfrac.workday(days, 5, dayfrac.Calendar([45001])),
            lambda: dayfrac.accrued(45000, 46000, 5, 2),
            lambda: dayfrac.reasons(dayfrac.coupnum, [46000], 45000, 2),
        ]
        def call_each():
            for call in calls:
                call()
        def keep_busy():
            while not finished.is_set():
                call_each()
        call_each()  # Warm up, since a first call may hold Python's import lock.
        finished, statuses = threading.Event(), set()
        for _ in range(3):
            threading.Thread(target=keep_busy).start()
        for _ in range(20):
            if os.fork() == 0:
                signal.alarm(30)
                call_each()
                os._exit(7)
            statuses.add(os.waitstatus_to_exitcode(os.wait()[1]))
        finished.set()
        print(statuses)
    """
    assert output_of(code) == "{7}"


def test_nothing_hooks_fork_or_keeps_a_lock():
    files = sorted(Path(dayfrac.__file__).parent.rglob("*.py"))
    assert len(files) > 100
    for file in files:
        source = file.read_text(encoding="utf-8")
        assert "register_at_fork" not in source, file
        # The standard library's cached_property holds a lock in Python 3.11.
        assert "@functools.cached_" not in source, file
        if re.search(r"^from functools import .*cached_property", source, re.MULTILINE):
            assert "@cached_property" not in source, file
        assert not re.search(r"^\w+.* = .*Lock\(\)", source, re.MULTILINE), file
