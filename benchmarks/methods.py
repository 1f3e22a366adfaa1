"""A score for every method in the registry, with both presets: the tables of docs/methods.md.

Name stages, or `speed`, to run only those. `rastrum reproduce` repeats the papers' own experiments.
"""

import argparse
import tempfile
import time
from itertools import groupby
from pathlib import Path

import cv2
from common import corpus

from rastrum.collection import Collection
from rastrum.comparing import compare, parse_contenders
from rastrum.comparing.cases import pages_with_truth
from rastrum.evaluation.measures import find_measure
from rastrum.formats.images import open_scan
from rastrum.labels.splits import with_only
from rastrum.methods import PRESETS, STAGES, Method, list_methods
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT
from rastrum.settings import Settings

# For each stage: its pages, how many of each subfolder by default, and its measures.
TRIALS = {
    "ink": ("ink", 34, ("ink_f",)),
    "text": ("lines/dev", 2, ("text_f", "ranking", "other_removed")),
    "regions": ("lines/dev", 2, ("region_f1", "area_overlap")),
    "lines": ("lines/dev", 2, ("line_f1", "baseline_f", "seconds")),
    "words": ("words", 2, ("word_f1",)),
    "cuts": ("words", 2, ("letters_exact",)),
}
WITHIN_REGIONS = ("overlap-strips:regions=box-expansion", "overlap-strips:regions=rlsa")


def score(stage: str, most: int | None, jobs: int | None) -> None:
    folder, usual, keys = TRIALS[stage]
    names = [name for method in list_methods(stage) for name in spellings(method)]
    if folder == "words":  # its true lines are loose and have no baselines, so this starts from the images
        names = [f"{name}:lines=net" for name in names]
    _, contenders = parse_contenders(**{stage: ",".join([*names, *WITHIN_REGIONS * (stage == "lines")])})
    found = compare(spread(corpus(folder), stage, most or usual), stage, contenders, jobs=jobs, pictures=False)
    measures, rows = [find_measure(stage, key) for key in keys], []
    for place, label in enumerate(found.labels):
        estimates = [found.estimate(measure, place) for measure in measures]
        means = [measure.format(estimate.value) for measure, estimate in zip(measures, estimates, strict=True)]
        rows.append([label, *means, measures[0].format_interval(estimates[0])])
        for page, cause in found.failures(place):
            print(f"{label} failed on {page}: {cause}")
    heading = ["Method", *(measure.title for measure in measures), f"95 % interval of {measures[0].title}"]
    print_table(f"{stage}, on {len(found.pages)} pages of {folder}", heading, rows)


def spellings(method: Method) -> list[str]:
    is_alike = method.configure("published") == method.configure("auto")
    return [method.name] if is_alike else [method.name, f"{method.name}:published"]


def spread(folder: Path, stage: str, most: int) -> Collection:
    """Return so many pages of each subfolder, evenly spaced."""
    collection, chosen = Collection.open(folder), []
    for _, group in groupby(pages_with_truth(collection, stage, SILENT), lambda entry: entry.image.parent):
        own = list(group)
        chosen += own if len(own) <= most else [own[len(own) * place // (most + 1)] for place in range(1, most + 1)]
    return with_only(collection, chosen)


def speed() -> None:
    """Time each line method on a full page of 8 megapixels, from the file to the lines."""
    grey = open_scan(next(corpus("lines/train/copiste").glob("copiste-01.[!x]*"))).grey()
    zoom = (8e6 / grey.size) ** 0.5
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "page.jpg"
        cv2.imwrite(str(path), cv2.resize(grey, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_CUBIC))
        rows = [[each.name, *(timed(path, each.name, preset) for preset in PRESETS)] for each in list_methods("lines")]
    print_table("Processor seconds at 8 megapixels", ["Method", *PRESETS], rows)


def timed(path: Path, name: str, preset: str) -> str:
    settings = Settings(lines=name, preset=preset)
    settings.check()
    start = time.process_time()
    Pipeline(open_scan(path)).segment(settings)
    return f"{time.process_time() - start:.2f}"


def print_table(title: str, header: list[str], rows: list[list[str]]) -> None:
    lines = ["| " + " | ".join(row) + " |" for row in (header, *rows)]
    print(title, "", lines[0], "|---" * len(header) + "|", *lines[1:], "", sep="\n", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=[*STAGES, "speed"])
    parser.add_argument("--pages", type=int, help="of each subfolder, at most")
    parser.add_argument("--jobs", type=int, help="worker processes; by default one for each core")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - {*STAGES, "speed"}:
        parser.error(f"there is no part {min(unknown)}")
    for part in arguments.parts:
        if part == "speed":
            speed()
        else:
            score(part, arguments.pages, arguments.jobs)
