"""Whole-command time and quality of `rastrum segment` beside kraken's, on the same pages and cores.

Install kraken in an environment of its own and name its program:

    python benchmarks/against_kraken.py path/to/kraken-env/bin/kraken [--every 5]

Each program gets all cores: Rastrum by its own default, and kraken as one process a core, which is its faster way.
"""

import argparse
import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from common import corpus, run_rastrum, seconds

from rastrum import read_page
from rastrum.evaluation.baselines import score_baselines


def run_kraken(program: str, scans: list[Path], output: Path) -> None:
    cores = os.cpu_count() or 1
    processes = []
    for share in (scans[core::cores] for core in range(cores)):
        pairs = [word for scan in share for word in ("-i", scan, output / f"{scan.stem}.xml")]
        command = [program, "--threads", "1", "--device", "cpu", "--pagexml", *pairs, "segment", "--baseline"]
        processes.append(subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL))
    if any([process.wait() for process in processes]):  # noqa: C419 (all must be waited for)
        raise SystemExit("kraken failed")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("kraken", help="kraken's program")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth page")
    arguments = parser.parse_args()
    scans = sorted(corpus("lines/dev").rglob("*.jpg"))[:: arguments.every]
    with tempfile.TemporaryDirectory() as ours, tempfile.TemporaryDirectory() as theirs:
        times = {
            "rastrum": seconds(lambda: run_rastrum("segment", *scans, "-o", ours)),
            "kraken": seconds(lambda: run_kraken(arguments.kraken, scans, Path(theirs))),
        }
        for (name, time), folder in zip(times.items(), (ours, theirs), strict=True):
            found = {path.stem: read_page(path) for path in Path(folder).rglob("*.xml")}
            scores = [score_baselines(read_page(scan.with_suffix(".xml")), found[scan.stem]) for scan in scans]
            line_f1 = np.mean([score.line_f1 for score in scores])
            print(f"{name:8} {time:7.1f} s  {60 * len(scans) / time:6.1f} pages a minute  mean line F1 {line_f1:.3f}")
    print(f"Rastrum is {times['kraken'] / times['rastrum']:.1f} times as fast on {len(scans)} pages.")


if __name__ == "__main__":
    main()
