"""Makes each reference slightly wrong in turn, and checks that the default tests fail.

There is a mutant for each function, for the days and the years of each convention, for
each method and workout, and for each column of a schedule. For each mutant, only the
test that should catch it is run. Those tests read no recorded results. The script needs
the compiled core and the tests' libraries.
"""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import pytest

import dayfrac
from dayfrac._mechanism.function import calculations_in
from dayfrac._reference.market import RULES
from dayfrac._reference.market_methods import METHODS
from dayfrac._reference.market_prices import WORKOUTS
from dayfrac._schedules.table import ScheduleTable

ROOT = Path(__file__).resolve().parents[1]
TESTS = "tests/rules/test_differential.py"


def slightly_wrong(result):
    if isinstance(result, date):
        return result + timedelta(1 if result.year < 5000 else -1)
    if isinstance(result, list):  # Each item is a payment, with its amount last.
        return [(*payment[:-1], slightly_wrong(payment[-1])) for payment in result]
    return result + 1 if isinstance(result, int) else result * (1 + 1e-6)


def spoiled(function):
    return lambda *args, **kwargs: slightly_wrong(function(*args, **kwargs))


def spoil_function(declaration):
    declaration.reference = spoiled(declaration.reference)


def spoil_convention(name, part):
    RULES[name] = RULES[name]._replace(**{part: spoiled(getattr(RULES[name], part))})


def spoil_method(name):
    right = METHODS[name]

    def wrong(holding, call):
        quoted = right(holding, call)
        return quoted._replace(simple_time=quoted.simple_time + 1e-4)

    METHODS[name] = wrong


def spoil_workout(name):
    WORKOUTS[name] = next(WORKOUTS[other] for other in WORKOUTS if other != name)


def spoil_listed(name):
    """Change every rate, instalment or call that the reference reads from a table."""
    right = ScheduleTable.schedule_of

    def wrong(table, index):
        if schedule := right(table, index):
            own = [
                one._replace(value=one.value + 1e-4) for one in getattr(schedule, name)
            ]
            return schedule._replace(**{name: own})
        return None

    ScheduleTable.schedule_of = wrong


def mutants():
    """Map each mutant's name to a function that applies it, and the test to run."""
    found = {}
    for module in dayfrac, dayfrac.market, dayfrac.ooxml:
        for one in calculations_in(module).values():
            test = f"test_every_function[{one.rule}]"
            found[one.rule] = partial(spoil_function, one), test
    for one in dayfrac.market.Convention:
        for part in "day_count", "years":
            test = f"test_every_convention[{one.name}]"
            found[f"{one}: {part}"] = partial(spoil_convention, one, part), test
    for one in METHODS:
        found[f"method {one}"] = partial(spoil_method, one), f"test_every_method[{one}]"
    for one in WORKOUTS:
        test = f"test_every_workout[{one}]"
        found[f"workout {one}"] = partial(spoil_workout, one), test
    for one in "rates", "instalments", "calls":
        test = "test_every_function_with_schedules[market_price]"
        found[f"listed {one}"] = partial(spoil_listed, one), test
    return found


def run_tests(*tests):
    """Run the tests with the default markers, so that a slow test does not count."""
    options = ["-q", "--tb=line", "-p", "no:cacheprovider"]
    return pytest.main([*options, *(f"{TESTS}::{test}" for test in tests)])


def is_caught(name):
    run = subprocess.run(
        [sys.executable, __file__, name], capture_output=True, text=True
    )
    # Only a wrong number counts, because any other failure may be a bug in the mutant.
    return run.returncode == 1 and "Not equal to tolerance" in run.stdout


def main():
    os.chdir(ROOT)
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"  # This halves the time.
    every = mutants()
    if sys.argv[1:]:
        spoil, test = every[sys.argv[1]]
        spoil()
        sys.exit(run_tests(test))
    if run_tests(*dict.fromkeys(test for _, test in every.values())) != 0:
        sys.exit("the tests fail even without a mutant")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        caught = dict(zip(every, pool.map(is_caught, every), strict=True))
    print(f"{sum(caught.values())} of {len(caught)} mutants were caught")
    if survivors := [name for name in caught if not caught[name]]:
        sys.exit(f"these were not: {', '.join(survivors)}")


if __name__ == "__main__":
    main()
