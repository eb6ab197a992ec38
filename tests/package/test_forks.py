"""A child that is forked while other threads are in dayfrac does not hang."""

import ast
import os
from pathlib import Path

import pytest
from support.processes import output_of

import dayfrac

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no fork")
# A thread is held up inside `pause`, at the place in question, while the fork is made.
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
    "a late import": """
sys.addaudithook(lambda event, args: event == "exec"
    and args[0].co_filename.endswith("date_text.py") and pause())
call = lambda: dayfrac.to_serial("2024-W11-5")
""",
    "a value that is kept": """
from dayfrac._calendars.weekends import WEEKEND
encode = WEEKEND.encode
WEEKEND.encode = lambda weekend: pause() or encode(weekend)
call = lambda: dayfrac.Calendar(45000)._days.tables if dayfrac._core.FRONT else pause()
""",
    "a warning": """
warnings.simplefilter("always", dayfrac.InputWarning)
warnings.showwarning = lambda *_: pause()
call = lambda: dayfrac.accrued(45000, 46000, 5, 2)
""",
    "the holidays package": """
import holidays
class Slow(holidays.HolidayBase):
    country = property(lambda self: sys._getframe(1).f_code.co_name == "_entity_code"
        and pause() or "XX")
dayfrac.workday(45000, 1, holidays.US())
call = lambda: dayfrac.workday(45000, 1, Slow()._entity_code and Slow())
""",
}


@needs_fork
@pytest.mark.parametrize("place", PLACES)
def test_a_fork_while_a_thread_is_in(place):
    if "holidays" in place:
        pytest.importorskip("holidays")
    assert output_of(FORK.format(setup=PLACES[place])) == "7"


@needs_fork
@pytest.mark.parametrize("first", ["dayfrac", "logging"])
def test_a_fork_is_not_held_up_by_a_warning_that_is_logged(first):
    setup = """
import logging
warnings.simplefilter("always", dayfrac.InputWarning)
warnings.showwarning = lambda *_: pause() or logging.getLogger("py.warnings")
call = lambda: dayfrac.accrued(45000, 46000, 5, 2)
waits = []
dayfrac._arguments.forks.sleep = lambda seconds: waits.append(time.sleep(seconds))
"""
    # It waits a millisecond at a time, for 0.3 seconds if all is well and 20 if not.
    code = f"import {first}{FORK.format(setup=setup)}print(len(waits) < 10_000)"
    assert output_of(code).split() == ["7", "True"]


def late_imports(node, is_late=False):
    """Yield each import in a function that is not `with no_fork`."""
    if isinstance(node, ast.With) and "no_fork" in ast.unparse(node.items[0]):
        return
    is_call = isinstance(node, ast.Call) and ast.unparse(node.func) == "import_module"
    if is_late and (is_call or isinstance(node, (ast.Import, ast.ImportFrom))):
        yield node
    for child in ast.iter_child_nodes(node):
        yield from late_imports(child, is_late or isinstance(node, ast.FunctionDef))


def test_no_lock_can_be_inherited():
    files = sorted(Path(dayfrac.__file__).parent.rglob("*.py"))
    assert len(files) > 100
    for file in files:
        source = file.read_text(encoding="utf-8")
        assert "@cached_property" not in source, file
        if file.parent.name != "_core":  # which runs as the package is imported
            assert not list(map(ast.unparse, late_imports(ast.parse(source)))), file
