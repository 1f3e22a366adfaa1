"""A whole `rastrum segment` on one letter beside `import torch`, and a worker's memory on the dev pages."""

import statistics
import subprocess
import sys
import tempfile
import time

from common import corpus, run_rastrum
from usage import cpu_of_children, usage_of

ROUNDS = 5


def main() -> None:
    letter = min(corpus("lines/dev/letters19").glob("*.jpg"))
    with tempfile.TemporaryDirectory() as out:
        commands = {
            "import torch": lambda: subprocess.run([sys.executable, "-c", "import torch"], check=True),
            "one letter": lambda: run_rastrum("segment", letter, "-o", out, "--overwrite"),
        }
        times: dict[str, list[tuple[float, float]]] = {name: [] for name in commands}
        for _ in range(ROUNDS):  # in turns, so that a busy spell falls on both
            for name, command in commands.items():
                began, cpu = time.perf_counter(), cpu_of_children()
                command()
                times[name].append((time.perf_counter() - began, cpu_of_children() - cpu))
        torch, ours = ([statistics.median(each) for each in zip(*rows, strict=True)] for rows in times.values())
        for clock, theirs, own in zip(("wall clock", "processor"), torch, ours, strict=True):
            print(f"{clock}: one letter {own:.2f} s, import torch {theirs:.2f} s: {own / theirs:.2f} times", flush=True)
        usage = usage_of("segment", corpus("lines/dev"), "-o", out, "--overwrite")
    print(
        f"dev: {usage.seconds:.1f} s, {usage.cpu_seconds:.1f} s of processor time;"
        f" a worker holds {usage.worker_megabytes:.0f} MB at most, the main process {usage.main_megabytes:.0f} MB"
    )


if __name__ == "__main__":
    main()
