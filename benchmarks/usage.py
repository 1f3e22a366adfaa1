"""The time and memory that one call of the command takes. Not a benchmark itself."""

import contextlib
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass

import psutil

SECONDS_BETWEEN_SAMPLES = 0.05


@dataclass
class Usage:
    seconds: float = 0
    cpu_seconds: float = 0
    main_megabytes: float = 0
    worker_megabytes: float = 0  # of the largest


def usage_of(*arguments: object, status: int = 0) -> Usage:
    usage, started, cpu_before = Usage(), time.perf_counter(), cpu_of_children()
    with tempfile.TemporaryFile("w+") as said:
        command = psutil.Popen([sys.executable, "-m", "rastrum", *map(str, arguments)], stderr=said)
        while True:
            with contextlib.suppress(psutil.Error, OSError):
                usage.main_megabytes = max(usage.main_megabytes, peak_megabytes(command))
                usage.worker_megabytes = max([usage.worker_megabytes, *map(peak_megabytes, command.children())])
            with contextlib.suppress(psutil.TimeoutExpired, subprocess.TimeoutExpired):
                ended = command.wait(SECONDS_BETWEEN_SAMPLES)
                break
        if ended != status:
            said.seek(0)
            sys.exit(said.read())
    usage.seconds, usage.cpu_seconds = time.perf_counter() - started, cpu_of_children() - cpu_before
    return usage


def peak_megabytes(process: psutil.Process) -> float:
    """Linux remembers a process's highest resident size. Elsewhere there is only the present one."""
    if sys.platform != "linux":
        return process.memory_info().rss / 1e6
    with open(f"/proc/{process.pid}/status") as status:  # noqa: PTH123
        return next((int(line.split()[1]) * 1024 / 1e6 for line in status if line.startswith("VmHWM")), 0)


def cpu_of_children() -> float:
    times = psutil.Process().cpu_times()
    return times.children_user + times.children_system
