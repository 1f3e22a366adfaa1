"""How much of this computer a run may use."""

import contextlib
import ctypes
import math
import os
import sys
from pathlib import Path

WORKER_BYTES = 1 << 30


def default_jobs() -> int:
    """Return one worker a core, as far as the memory goes."""
    return max(1, min(usable_cores(), usable_memory() // WORKER_BYTES))


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with contextlib.suppress(OSError, ValueError):  # a container sees all the host's cores but gets only its quota
        quota, period = map(int, Path("/sys/fs/cgroup/cpu.max").read_text().split())
        cores = min(cores, math.ceil(quota / period))
    return cores


def usable_memory() -> int:
    """Return the bytes that workers may fill: what there is, less a quarter for everything else."""
    import psutil

    total = psutil.virtual_memory().total
    with contextlib.suppress(OSError, ValueError):
        total = min(total, int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return total * 3 // 4


def release_free_memory() -> None:
    """Hand the gaps in glibc's heap back to the system. Pages differ in size, so the gaps would grow for hours."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
