"""The published line methods: their speed, their scores on plain pages, and the tables of docs/methods.md.

Name any of `speed`, `plain`, `dev` and `few` to run only those parts.
"""

import argparse
import tempfile
import time
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

import cv2
from common import corpus

from rastrum.collection import Collection
from rastrum.comparing import Comparison, compare, parse_contenders
from rastrum.evaluation.measures import find_measure
from rastrum.formats.images import open_scan
from rastrum.labels.splits import with_only
from rastrum.methods import PRESETS, list_methods
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings

ZONDAG = ("strips", "overlap-strips", "som", "genetic")
METHODS = (*ZONDAG, "hough", "rlsa", "mser", "contours", "projection", "pixel-sum")
WITHIN_REGIONS = ("overlap-strips:regions=box-expansion", "overlap-strips:regions=rlsa")


def speed(_: int | None) -> None:
    """Time each method on a full page of 8 megapixels: from the file, and with the ink and the scale at hand."""
    grey = open_scan(next(corpus("lines/train/copiste").glob("copiste-01.[!x]*"))).grey()
    zoom = (8e6 / grey.size) ** 0.5
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "page.jpg"
        cv2.imwrite(str(path), cv2.resize(grey, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_CUBIC))
        rows = [[name, *(cell for preset in PRESETS for cell in timings(path, name, preset))] for name in METHODS]
    titles = [f"{preset}: {what}" for preset in PRESETS for what in ("from the file", "method alone")]
    print_table("Seconds at 8 megapixels, wall clock (processor)", ["Method", *titles], rows)


def timings(path: Path, name: str, preset: str) -> list[str]:
    pipeline, settings = Pipeline(open_scan(path)), Settings(lines=name, preset=preset)
    settings.check()
    view = pipeline.view(settings)
    before = timed(lambda: (view.scale, view.text))
    own = timed(partial(pipeline.segment, settings))
    return [f"{before[0] + own[0]:.2f} ({before[1] + own[1]:.2f})", f"{own[0]:.2f} ({own[1]:.2f})"]


def timed(work: Callable[[], object]) -> tuple[float, float]:
    wall, processor = time.perf_counter(), time.process_time()
    work()
    return time.perf_counter() - wall, time.process_time() - processor


def plain(jobs: int | None) -> None:
    scores = Scores(corpus("lines/train/copiste"), METHODS, jobs)
    rows = [[name, scores.mean(name, "line_f1"), scores.mean(name, "line_count_accuracy")] for name in METHODS]
    print_table("copiste, auto", ["Method", "Line F1", "Line-count accuracy"], rows)


def dev(jobs: int | None) -> None:
    scores = Scores(corpus("lines/dev"), [*METHODS, *WITHIN_REGIONS], jobs)
    groups = scores.comparison.group_names
    rows = [
        [
            name,
            scores.interval(name, "line_f1"),
            scores.mean(name, "baseline_f"),
            *(scores.mean(name, "line_f1", group) for group in groups),
        ]
        for name in (*METHODS, *WITHIN_REGIONS)
    ]
    print_table("dev", ["Method", "Line F1", "Baseline F", *groups], rows)


def few(jobs: int | None) -> None:
    """Score the published presets, the text methods and the region methods on two pages of each dev collection."""
    collection = Collection.open(corpus("lines/dev"))
    folders = {entry.image.parent for entry in collection.entries}
    entries = [[each for each in collection.entries if each.image.parent == folder] for folder in sorted(folders)]
    pages = with_only(collection, [own[len(own) * third // 3] for own in entries for third in (1, 2)])
    texts = [method.name for method in list_methods("text")]
    for stage, names, keys in (
        ("lines", [f"{name}:published" for name in METHODS], ("line_f1",)),
        ("text", [*texts, *(f"{name}:published" for name in texts)], ("text_f", "recall", "other_removed")),
        ("regions", ["box-expansion", "rlsa", "box-expansion:published", "rlsa:published"], ("area_overlap",)),
    ):
        scores = Scores(pages, names, jobs, stage)
        print_table(stage, ["Method", *keys], [[name, *(scores.mean(name, key) for key in keys)] for name in names])


class Scores:
    """One comparison, read by the contenders' names."""

    def __init__(self, folder: Path | Collection, names: Iterable[str], jobs: int | None, stage: str = "lines") -> None:
        self.names = list(dict.fromkeys(names))
        self.stage, contenders = parse_contenders(**{stage: ",".join(self.names)})
        self.comparison: Comparison = compare(folder, stage, contenders, jobs=jobs, pictures=False)
        for place, name in enumerate(self.names):
            for page, cause in self.comparison.failures(place):
                print(f"{name} failed on {page}: {cause}")

    def mean(self, name: str, key: str, group: str | None = None) -> str:
        return f"{self.comparison.estimate(find_measure(self.stage, key), self.names.index(name), group).value:.3f}"

    def interval(self, name: str, key: str) -> str:
        estimate = self.comparison.estimate(find_measure(self.stage, key), self.names.index(name))
        return f"{estimate.value:.3f} ({estimate.low:.2f}–{estimate.high:.2f})"


def print_table(title: str, header: list[str], rows: list[list[str]]) -> None:
    lines = ["| " + " | ".join(row) + " |" for row in (header, *rows)]
    print(f"\n{title}\n", lines[0], "|" + "---|" * len(header), *lines[1:], sep="\n", flush=True)


if __name__ == "__main__":
    parts = {part.__name__: part for part in (speed, plain, dev, few)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--jobs", type=int, help="worker processes; by default one for each core")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"there is no part {unknown.pop()!r}")
    for name in arguments.parts:
        parts[name](arguments.jobs)
