"""Does time grow in line with the number of pages, and does memory stay flat?

The pages are pieces of the sample pages in many sizes, small so that 2,000 take minutes. The methods are the default.
"""

import random
import tempfile
from pathlib import Path

from common import SAMPLES
from PIL import Image
from usage import usage_of

COUNTS = (200, 2000)


def make_pages(folder: Path, count: int) -> None:
    samples = [Image.open(path).convert("L").reduce(2) for path in sorted(SAMPLES.glob("*.jpg"))]
    chance = random.Random(0)
    for number in range(count):
        left, top = chance.randrange(100), chance.randrange(200)
        box = left, top, left + chance.randrange(200, 400), top + chance.randrange(100, 250)
        path = folder / f"box {number // 100}" / f"{number}.jpg"
        path.parent.mkdir(parents=True, exist_ok=True)
        chance.choice(samples).crop(box).save(path, quality=90)


def main() -> None:
    print(f"{'pages':>6} {'seconds':>8} {'CPU s':>7} {'main MB':>8} {'worker MB':>10} {'run again, s':>13}")
    runs = []
    for count in COUNTS:
        with tempfile.TemporaryDirectory() as scratch:
            scans, out = Path(scratch, "scans"), Path(scratch, "out")
            make_pages(scans, count)
            first, again = (usage_of("segment", scans, "-o", out) for _ in range(2))
            assert len(list(out.rglob("*.xml"))) == count
        runs.append(first)
        print(
            f"{count:6} {first.seconds:8.1f} {first.cpu_seconds:7.1f} {first.main_megabytes:8.0f}"
            f" {first.worker_megabytes:10.0f} {again.seconds:13.1f}"
        )
    few, many = runs
    print(
        f"{COUNTS[1] // COUNTS[0]} times the pages: {many.seconds / few.seconds:.1f} times the time,"
        f" {many.cpu_seconds / few.cpu_seconds:.1f} times the CPU time,"
        f" {many.worker_megabytes / few.worker_megabytes:.2f} times a worker's memory,"
        f" {many.main_megabytes / few.main_megabytes:.2f} times the main process's"
    )


if __name__ == "__main__":
    main()
