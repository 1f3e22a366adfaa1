"""Does time grow in line with the number of pages, and does memory stay flat?

    python benchmarks/large_runs.py [--dask] [--pages 2000] [--jobs N] [OPTION OF SEGMENT...]

The pages are the dev pages at their own size, linked over and over. With --dask, a
scheduler and its workers run on this computer. Each row gives the highest memory until then.
"""

import argparse
import contextlib
import itertools
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import psutil
from common import corpus
from usage import peak_megabytes

from rastrum.batch.machine import default_jobs
from rastrum.batch.pool import ONE_THREAD

ROWS = 10
NO_PROFILE = {"DASK_DISTRIBUTED__WORKER__PROFILE__ENABLED": "False"}  # as the manual advises
LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


def link_pages(folder: Path, count: int) -> None:
    for number, page in zip(range(count), itertools.cycle(sorted(corpus("lines/dev").rglob("*.jpg")))):
        path = folder / f"box {number // 100}" / f"{number}.jpg"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.symlink_to(page)


@contextlib.contextmanager
def started(module: str, *arguments: object) -> Iterator[psutil.Popen]:
    command = [sys.executable, "-m", module, *map(str, arguments)]
    process = psutil.Popen(command, stderr=subprocess.DEVNULL, env=os.environ | ONE_THREAD | NO_PROFILE)
    try:
        yield process
    finally:
        with contextlib.suppress(psutil.NoSuchProcess):
            process.kill()


def start_cluster(stack: contextlib.ExitStack, file: Path, jobs: int) -> tuple[str, dict[str, list[psutil.Process]]]:
    scheduler = stack.enter_context(started("dask", "scheduler", *LOOPBACK, "--port", 0, "--scheduler-file", file))
    while not (file.exists() and file.read_text().rstrip().endswith("}")):
        time.sleep(0.1)
    address = json.loads(file.read_text())["address"]
    worker = ("dask", "worker", address, *LOOPBACK, "--nthreads", 1, "--no-nanny")
    return address, {"scheduler": [scheduler], "worker": [stack.enter_context(started(*worker)) for _ in range(jobs)]}


def watch(run: psutil.Popen, cluster: dict[str, list[psutil.Process]], out: Path, count: int) -> None:
    began, peaks, cpu, row = time.perf_counter(), dict.fromkeys(("main", "worker", *cluster), 0.0), {}, 1
    print(f"{'pages':>6} {'seconds':>8} {'CPU s':>7}", *(f"{role + ' MB':>13}" for role in peaks))
    while row <= ROWS:
        has_ended = run.poll() is not None
        with contextlib.suppress(psutil.Error, OSError):
            for role, processes in ({"main": [run]} | (cluster or {"worker": run.children()})).items():
                peaks[role] = max([peaks[role], *map(peak_megabytes, processes)])
                cpu |= {process.pid: sum(process.cpu_times()[:2]) for process in processes}
        done = len(list(out.glob("*/*.xml")))
        if done >= row * count / ROWS:
            times = f"{done:6} {time.perf_counter() - began:8.0f} {sum(cpu.values()):7.0f}"
            print(times, *(f"{peak:13.0f}" for peak in peaks.values()), flush=True)
            row += 1
        elif has_ended:
            sys.exit(f"The run ended after {done} pages.")
        time.sleep(2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--dask", action="store_true")
    parser.add_argument("--pages", type=int, default=2000)
    parser.add_argument("--jobs", type=int, default=default_jobs())
    arguments, options = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as scratch, contextlib.ExitStack() as stack:
        scans, out = Path(scratch, "scans"), Path(scratch, "out")
        link_pages(scans, arguments.pages)
        command, cluster = ["rastrum", "segment", scans, "-o", out, "--jobs", arguments.jobs, *options], {}
        if arguments.dask:
            address, cluster = start_cluster(stack, Path(scratch, "scheduler.json"), arguments.jobs)
            command += ["--scheduler", address]
        watch(stack.enter_context(started(*command)), cluster, out, arguments.pages)
        began = time.perf_counter()
        stack.enter_context(started(*command)).wait()
        print(f"Run again, with nothing to do: {time.perf_counter() - began:.1f} s")


if __name__ == "__main__":
    main()
