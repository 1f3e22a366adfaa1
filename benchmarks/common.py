"""What the benchmarks share."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "sample_docs"
REFERENCE = Path(os.environ.get("RASTRUM_REFERENCE", ROOT.parent / "shared"))


def corpus(part: str) -> Path:
    """Return a folder of the reference corpus, such as "lines/dev", or end the benchmark."""
    folder = REFERENCE / "corpus" / part
    if not folder.is_dir():
        sys.exit(f"This benchmark needs the reference corpus at {REFERENCE}; set RASTRUM_REFERENCE.")
    return folder


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """Return the best wall-clock time of some runs."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def run_rastrum(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "rastrum", *map(str, arguments)], check=True, capture_output=True)
