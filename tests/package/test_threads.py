"""Lazily initialised state: many threads make each first call in a fresh process.

Without the GIL, a race here causes a crash. With the GIL, the threads are made to
switch often.
"""

import sys
import warnings
from datetime import date
from importlib.util import find_spec
from itertools import count
from textwrap import dedent

import pytest
from support import ROOT
from support.processes import output_of

import dayfrac

HAS_GIL = getattr(sys, "_is_gil_enabled", lambda: True)()
PROCESSES = 1 if HAS_GIL else 10

# Each snippet defines `calls`. All the threads make each call at once, and then one
# thread repeats it for comparison.
FIRST_CALLS = {
    "every function": """
        from support.books import CENTRES, DECLARATIONS, book, function_on
        def scalar_call(declaration):
            row = {n: c.tolist()[0] for n, c in book(declaration, 1, "near").items()}
            row |= {"holidays": CENTRES} if declaration.table == "holidays" else {}
            return lambda: function_on(dayfrac, declaration)(**row, errors="coerce")
        calls = map(scalar_call, DECLARATIONS.values())
    """,
    "settings": """
        calls = [
            partial(dayfrac.to_serial, "03/04/24", dayfirst=True, first_year=year)
            for year in range(1930, 2010)
        ]
    """,
    "remembered names": """
        calls = [
            partial(dayfrac.market.day_count, 45000, 45100, "act" + " " * gap + "/360")
            for gap in range(80)
        ]
    """,
    "types of object": """
        calls = [
            partial(dayfrac.to_serial, type("Day", (date,), {})(2024, 3, 15))
            for _ in range(300)
        ]
    """,
    "references and grammars": """
        calls = [
            partial(dayfrac.reasons, dayfrac.coupnum, "Fri Mar 15 2024", 100, "2,0"),
            partial(dayfrac.reasons, dayfrac.market.day_count, 100, 200, ["ACT/ACT"]),
            partial(dayfrac.explain, 100, 200),
        ]
    """,
    "numpy": """
        calls = [
            partial(dayfrac.edate, [45000, None], 1),
            partial(dayfrac.cash_flows, 45000, 45500, 0.05, 100, 2),
        ]
    """,
    "calendars": """
        def made(day):
            calendar = dayfrac.Calendar([day])
            return lambda: dayfrac.workday(45000, 50, calendar)
        calls = [partial(dayfrac.workday, 45000, 5, {45001})]
        calls = chain(calls, map(made, range(45000, 45050)))
    """,
    "schedules": """
        def made(day):
            table = dayfrac.market.Schedules(day, bond="a", call_price=100)
            bond = 45000, 48000, 0.06, 0.04, 2, "30E/360", "street"
            return partial(dayfrac.market.price, *bond, schedules=table, bond="a")
        calls = map(made, range(45100, 45150))
    """,
    "numpy's calendars": """
        import numpy as np
        days = np.arange(90).astype("M8[D]")
        kept = [np.busdaycalendar(holidays=[day]) for day in days]
        calls = [lambda: [dayfrac.workday(25569, 70, one) for one in kept]] * 5
    """,
    "holidays": """
        import holidays
        calls = [partial(dayfrac.workday, ["2024-12-24"], 1, holidays.US())]
    """,
    "pyarrow": """
        import pyarrow as pa
        zoned = pa.timestamp("s", "Europe/London")
        calls = [
            partial(dayfrac.to_serial, pa.array([year * 2**25] * 50, zoned))
            for year in range(30)
        ]
    """,
}
RACE = """
import faulthandler, sys, threading, dayfrac
from datetime import date
from functools import partial
from itertools import chain
faulthandler.dump_traceback_later(90, exit=True)
{calls}
calls, barrier, found = list(calls), threading.Barrier(8), [[] for _ in range(8)]
def work(results):
    for call in calls:
        barrier.wait()
        results.append(str(call()))
sys.setswitchinterval(1e-5)
threads = [threading.Thread(target=work, args=[results]) for results in found]
for thread in threads: thread.start()
for thread in threads: thread.join()
print(found.count([str(call()) for call in calls]))
"""


@pytest.mark.parametrize("state", FIRST_CALLS)
@pytest.mark.slow_but(3 if HAS_GIL else len(FIRST_CALLS))
def test_first_calls_together(state):
    if state in ("holidays", "pyarrow") and not find_spec(state):
        pytest.skip(f"{state} is not installed")
    code = RACE.format(calls=dedent(FIRST_CALLS[state]))
    for _ in range(PROCESSES):
        assert output_of(code, cwd=ROOT / "tests") == "8"


def test_a_calendars_own_warnings_are_no_errors():
    """Free-threaded Python keeps the filters of `catch_warnings` in a context."""
    india = pytest.importorskip("holidays").India()
    with warnings.catch_warnings(action="error"):
        assert dayfrac.workday("2040-01-15", 5, india) == date(2040, 1, 20)
        with pytest.raises(UserWarning):  # The caller's filter has been restored.
            warnings.warn("afterwards", stacklevel=1)


def test_ctrl_c_at_any_moment_leaves_warnings_as_they_were():
    holidays = pytest.importorskip("holidays")
    from dayfrac._calendars import from_holidays

    def interrupt_at(moment):
        events = count()

        def interrupt(frame, event, _argument):
            # Python checks for signals as a function starts, and after a call returns.
            is_ours = from_holidays.__file__ in (
                one.f_code.co_filename for one in (frame, frame.f_back)
            )
            if event != "c_call" and is_ours and next(events) == moment:
                raise KeyboardInterrupt

        sys.setprofile(interrupt)
        try:
            from_holidays.from_holidays(holidays.HolidayBase(), range(0))
        except KeyboardInterrupt as error:
            return error  # Its traceback keeps every frame alive.
        finally:
            sys.setprofile(None)

    with warnings.catch_warnings(action="error"):
        before = list(warnings.filters)
        for moment in count():
            interruption = interrupt_at(moment)
            assert warnings.filters == before
            with pytest.raises(UserWarning):
                warnings.warn("afterwards", stacklevel=1)
            if interruption is None:
                break
    assert moment > 10
