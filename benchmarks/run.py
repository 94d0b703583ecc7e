"""Times anchorsheet beside LibreOffice and openpyxl: python benchmarks/run.py [--quick]

Needs Linux, two cores and `soffice`. Prints the table of docs/speed.md.
"""

import itertools
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import workloads

REPEATS = 3
ANCHORSHEET = (sys.executable, "-m", "template_engine")


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # of the largest process


Measure = Callable[[], Cost]


def run(*command: object) -> Cost:
    with tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        messages = log.read().decode()
    # Exit status 1 only says that some anchorage fails.
    if process.returncode not in (0, 1) or "Traceback" in messages:
        raise SystemExit(f"{command} failed:\n{messages[-2000:]}")
    return Cost(seconds, usage.ru_maxrss / 1024)


def compare(
    work: str, ours: Measure, yardstick: str, theirs: Measure, target: int, repeats: int = REPEATS
) -> None:
    """The two take turns, so that a change in the machine's speed meets both."""
    turns = [(theirs(), ours()) for _ in range(repeats)]
    against, seconds = (statistics.median(turn[side].seconds for turn in turns) for side in (0, 1))
    megabytes = max(cost.megabytes for _, cost in turns)
    print(
        f"| {work} | {seconds:.2f} s | {megabytes:.0f} MB | {yardstick}, {against:.2f} s "
        f"| {seconds / against:.2f} × | {target} × |",
        flush=True,
    )


def building(folder: Path, is_quick: bool) -> float:
    """Gives the size of the PDF of 100 anchorages."""
    cache = folder / "cache"
    os.environ["ANCHORSHEET_CACHE"] = str(cache)
    spreadsheet = workloads.private_spreadsheet(folder / "private.xlsx", 100)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    convert = ("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder)
    office = partial(run, *convert, spreadsheet)
    office()  # its first start writes a profile, which is not counted
    if not spreadsheet.with_suffix(".pdf").exists():
        raise SystemExit("LibreOffice wrote no PDF.")
    new_loads = itertools.count(11)

    def cold(count: int) -> Cost:
        shutil.rmtree(cache, ignore_errors=True)
        return run(*ANCHORSHEET, "build", workloads.project(folder / f"p{count}.xlsx", count))

    def edited() -> Cost:
        workbook = workloads.project(folder / "p100.xlsx", 100, first_load=next(new_loads))
        return run(*ANCHORSHEET, "build", workbook)

    hundred, thousand = partial(cold, 100), partial(cold, 1000)
    compare("`build`, 100 anchorages, cold", hundred, "LibreOffice", office, 6)
    compare("The same, after one was edited", edited, "LibreOffice", office, 1)
    if not is_quick:
        compare("`build`, 1,000 anchorages, cold", thousand, "100 anchorages", hundred, 11)
    return (folder / "p100-report" / "p100.pdf").stat().st_size / 1e6


def checking(folder: Path, is_quick: bool) -> None:
    check, python = partial(run, *ANCHORSHEET, "check"), partial(run, sys.executable, "-c")
    single = partial(check, workloads.project(folder / "one.xlsx", 1))
    importing = partial(python, "import openpyxl")
    compare("`check`, one anchorage", single, "`import openpyxl`", importing, 2, repeats=15)
    many = workloads.many_cases(folder / "many.xlsx", 100, 100)
    cases = partial(check, many)
    loading = partial(python, f"import openpyxl; openpyxl.load_workbook({str(many)!r})")
    compare("`check`, 100 × 100 load cases", cases, "openpyxl loads it", loading, 10)
    compare("The same with `--json`", partial(cases, "--json"), "openpyxl loads it", loading, 10)
    if not is_quick:
        more = partial(check, workloads.many_cases(folder / "more.xlsx", 100, 1000))
        compare("`check`, 100 × 1,000 load cases", more, "100 × 100", cases, 11)


if __name__ == "__main__":
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    print("| Work | Time | Largest process | Yardstick | Ratio | Target |\n" + "|---" * 6 + "|")
    with tempfile.TemporaryDirectory() as temporary:
        megabytes = building(Path(temporary), "--quick" in sys.argv)
        checking(Path(temporary), "--quick" in sys.argv)
    print(f"\nThe PDF of 100 anchorages has {megabytes:.1f} MB; the target is 6 MB.")
