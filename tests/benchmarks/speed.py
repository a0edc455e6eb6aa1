"""Time the `check` command on the standard building: `python -m tests.benchmarks.speed [--tenfold]`. Linux or macOS."""

import compileall
import os
import subprocess
import sys
import tempfile
import time
import timeit
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import openpyxl

import xl_baseplate
from tests.benchmarks.building import cells, load_rows
from xl_baseplate.core.model.base import CODES
from xl_baseplate.parallel import CORES_VARIABLE

BASES, COMBINATIONS, REPEATS = 500, 100, 3
LOAD_HEADERS = ["mark", "combination", "axial [kN]", "shear_major [kN]", "shear_minor [kN]"]
LOAD_HEADERS += ["moment_major [kNm]", "moment_minor [kNm]", "torsion [kNm]"]


def write_table(path, rows):
    # Not write-only: that leaves out the sheet's dimensions, and openpyxl would then read the sheet twice.
    book = openpyxl.Workbook()
    sheet = book.active
    for row in rows:
        sheet.append(row)
    book.save(path)


def write_building(folder, bases):
    # In a process of its own, so that the baseline does not run among the millions of cells that this leaves.
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(write_files, folder, bases).result()


def write_files(folder, bases):
    schedule, loads = folder / f"schedule-{bases}.xlsx", folder / f"loads-{bases}.xlsx"
    write_table(
        schedule, [["mark", "units", *cells(0)], *([f"C{n + 1}", "SI", *cells(n).values()] for n in range(bases))]
    )
    rows = ([f"C{number + 1}", *row] for number in range(bases) for row in load_rows(number, COMBINATIONS))
    write_table(loads, (row for part in ([LOAD_HEADERS], rows) for row in part))
    return schedule, loads


def baseline(loads):
    start = time.perf_counter()
    book = openpyxl.load_workbook(loads, read_only=True)
    rows = sum(1 for _ in book.active.iter_rows(values_only=True))
    book.close()
    assert rows == BASES * COMBINATIONS + 1
    return time.perf_counter() - start


def start_check(schedule, loads, code, output, cores=""):
    command = [sys.executable, "-m", "xl_baseplate", "check", schedule, "--loads", loads, "--code", code, "-o", output]
    environment = os.environ | ({CORES_VARIABLE: cores} if cores else {})
    return subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment, process_group=0
    )


def seconds_to_check(*arguments):
    start = time.perf_counter()
    assert start_check(*arguments).wait() in (0, 1)
    return time.perf_counter() - start


def megabytes_to_check(*arguments):
    """The peak of all its processes together. It has a run of its own, because looking takes time."""
    process, peak = start_check(*arguments), 0
    while process.poll() is None:
        lines = subprocess.check_output(["ps", "-A", "-o", "pgid=,rss="], text=True).splitlines()
        peak = max(peak, sum(int(size) for group, size in map(str.split, lines) if int(group) == process.pid))
        time.sleep(0.05)
    assert process.returncode in (0, 1)
    return peak / 2**10


def best(measure, *arguments):
    return min(measure(*arguments) for _ in range(REPEATS))


def report_tenfold(small, large, output):
    jobs = [(*files, CODES[0], output) for files in (small, large)]
    rounds = [[seconds_to_check(*job) for job in jobs] for _ in range(REPEATS)]
    once, tenfold = map(min, zip(*rounds, strict=True))
    print(f"ten times the rows: {tenfold:.1f} s ({tenfold / once:.1f} x), {megabytes_to_check(*jobs[1]):.0f} MB")


def report_functions():
    script = (
        "import sys, time; start = time.perf_counter(); import xl_baseplate.functions; "
        "print(time.perf_counter() - start); assert not {'pandas', 'openpyxl'} & set(sys.modules)"
    )
    seconds = best(lambda: float(subprocess.check_output([sys.executable, "-c", script])))
    print(f"import of the function list: {1e3 * seconds:.0f} ms")
    from xl_baseplate.functions import call

    arguments = ["AISC", "W12x96", 540.0, 18.0, 18.0, "A36", 5.0, 32.0, 32.0]
    seconds = min(timeit.repeat(lambda: call("BP_TP", arguments), number=500, repeat=REPEATS)) / 500
    print(f"one warm BP_TP call: {1e3 * seconds:.2f} ms")


def main():
    compileall.compile_dir(Path(xl_baseplate.__file__).parent, quiet=1)  # as an installed package is
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        files, json, book = write_building(folder, BASES), folder / "out.json", folder / "out.xlsx"
        jobs = {f"check to .json, {code}": (*files, code, json) for code in CODES}
        jobs["check to .json, AISC, on one core"] = (*files, "AISC", json, "1")
        jobs["check to a live workbook, AISC"] = (*files, "AISC", book)
        # In rounds, so that a slow spell of the machine does not fall on one figure alone.
        rounds = [[baseline(files[1]), *(seconds_to_check(*job) for job in jobs.values())] for _ in range(REPEATS)]
        reading, *times = map(min, zip(*rounds, strict=True))
        print(f"baseline, openpyxl reading {BASES * COMBINATIONS:,} rows: {reading:.2f} s")
        for (title, job), seconds in zip(jobs.items(), times, strict=True):
            print(f"{title}: {seconds:.2f} s, {seconds / reading:.2f} x baseline, {megabytes_to_check(*job):.0f} MB")
        if "--tenfold" in sys.argv:
            report_tenfold(files, write_building(folder, 10 * BASES), json)
    report_functions()


if __name__ == "__main__":
    main()
