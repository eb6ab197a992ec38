"""Threads, forks, interrupts and memory use in a long-running process."""

import gc
import os
import sys
import tracemalloc
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import date
from functools import partial

import numpy as np
import pytest
from support import ROOT
from support.processes import output_of

from dayfrac import InputError


@pytest.mark.slow_in_python
def test_many_threads_at_once(api):
    def work(seed):
        a, b = np.random.default_rng(seed).integers(100, 50_000, (2, 600))
        column = api.yearfrac(a, b, 3, workers=2)
        scalars = [
            api.yearfrac(x, y, 3)
            for x, y in zip(a.tolist(), b.astype(str).tolist(), strict=True)
        ]
        with pytest.raises(InputError, match=f"row {seed}:"):
            api.yearfrac(np.where(np.arange(600) == seed, -1, a), b)
        return column.tolist() == scalars == (np.abs(a - b) / 365).tolist()

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(16) as pool:
            assert all(pool.map(work, range(32)))
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system has no fork")
def test_workers_after_fork():
    code = """
        import os, signal, dayfrac, numpy as np
        column = np.full(2000, 173)
        dayfrac.yearfrac(column, 100, 3, workers=2)
        if os.fork() == 0:
            signal.alarm(60)
            years = dayfrac.yearfrac(column, 100, 3, workers=2)
            os._exit(7 if (years == 0.2).all() else 1)
        print(os.waitstatus_to_exitcode(os.wait()[1]))
    """
    assert output_of(code) == "7"


@pytest.mark.parametrize("workers", [1, 2])
def test_ctrl_c_stops_a_long_call(workers):
    # Each row loops over 32,000 periods, so the whole column would take many minutes.
    code = f"""
        import signal, threading, time, dayfrac, numpy as np
        signal.signal(signal.SIGINT, signal.default_int_handler)
        rates, out = np.full(1_000_000, 0.05), np.zeros(1_000_000)

        def interrupt_once_started():
            while not out[0]:
                time.sleep(0.01)
            signal.raise_signal(signal.SIGINT)

        interrupter = threading.Thread(target=interrupt_once_started)
        interrupter.start()
        try:
            bonds = (200, 2900000, 100, rates, 0, 100, 4)
            dayfrac.oddlprice(*bonds, out=out, workers={workers})
        except KeyboardInterrupt:
            interrupter.join()
            print(np.count_nonzero(out), threading.active_count())
    """
    rows_done, threads = map(int, output_of(code).split())
    assert rows_done < 10_000
    assert threads == 1


@pytest.mark.parametrize(
    "rounds", [2_000, pytest.param(100_000, marks=pytest.mark.exhaustive)]
)
def test_calls_leak_neither_memory_nor_references(core, rounds):
    start, end, serial, text = (
        date(2020, 1, 31),
        date(2030, 2, 28),
        45366.5,
        "15 Mar 2024",
    )
    column = np.array([start, end], "M8[D]")
    watched = (start, end, serial, text, column, core.yearfrac)

    def hundred_calls():
        for _ in range(19):
            core.yearfrac(start, end, basis=1)
            core.days360(serial, end)
            core.coupncd(start, end, 2)
            core.price(start, end, 0.05, 0.04, 100, 2)
            core.market.year_fraction(start, end, "30E/360")
        core.yearfrac(text, end)
        core.yearfrac(column, end)
        for bad in (end, start, 2), (start, -serial, 2), (start, None, 2):
            with suppress(InputError, TypeError):
                core.coupnum(*bad)

    def footprint(count):
        for _ in range(count):
            hundred_calls()
        gc.collect()
        return sys.getallocatedblocks(), [sys.getrefcount(one) for one in watched]

    blocks, references = footprint(200)
    later_blocks, later_references = footprint(rounds)
    assert later_references == references
    assert later_blocks - blocks < 500


def test_every_function_in_a_thread_with_the_smallest_stack():
    code = """
        import threading, dayfrac
        from support.samples import EXCEL_FUNCTIONS, as_columns, random_rows

        def work():
            for name in EXCEL_FUNCTIONS:
                rows = random_rows(name, 300)
                for arguments in rows[0], as_columns(rows):
                    getattr(dayfrac, name)(**arguments, errors="coerce")
            print("done")

        work()  # Run it here first, since imports need more than the small stack.
        try:
            threading.stack_size(32768)
        except ValueError:  # That size is below this system's minimum.
            threading.stack_size(131072)
        threading.Thread(target=work).start()
    """
    assert output_of(code, cwd=ROOT / "tests").split() == ["done", "done"]


@pytest.mark.parametrize("form", ["days", "missing", "masked", "rate", "name"])
def test_extra_memory_does_not_grow_with_the_column(core, form):
    def peak(rows):
        column, function = np.full(rows, 45000.0), partial(core.yearfrac, 44000)
        if form == "missing":
            column[:] = np.nan
        if form == "masked":
            column = np.ma.array(column, mask=np.zeros(2 * rows, bool)[::2])
        if form == "rate":
            column, function = column / 1e4, partial(core.accrintm, 44000, 45000, par=9)
        if form == "name":
            column, function = (
                column % 2 + 1900,
                lambda epoch, **rest: core.from_serial(45000, epoch=epoch, **rest),
            )
        out = np.empty(rows, "M8[D]" if form == "name" else float)
        tracemalloc.start()
        try:
            function(column, out=out, errors="coerce")
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    peak(20_000)  # Warm up, so that imports are not measured.
    results_mask = (2 << 19) * (form == "masked")
    assert peak(3 << 19) < peak(1 << 19) + results_mask + 400_000
