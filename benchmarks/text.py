"""Text or not: accuracy when two pages teach, the effect on two line methods, and the speed of the live loop."""

import argparse
import tempfile
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import cv2
import numpy as np
from common import corpus, seconds

from rastrum.collection import labelled_pages
from rastrum.evaluation.baselines import score_baselines
from rastrum.evaluation.text_counts import TextCounts
from rastrum.labels.page_ink import PageInk
from rastrum.labels.paint import Label
from rastrum.methods import View
from rastrum.models import write_model
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from rastrum.text.density import neighbour_sums
from rastrum.training.text.examples import LabelledInk
from rastrum.training.text.fitting import classify_page, fit_text_model
from rastrum_gui.teach.text.palette import colouring
from rastrum_gui.teach.tint import tinted

METHODS = ("knn", "knn-density", "run-length", "density", "properties", "stroke-width")
LINE_METHODS = ("overlap-strips", "hough")


def measure_collection(folder: Path, model: Path) -> tuple[dict[str, TextCounts], dict[tuple[str, str], list[float]]]:
    """Teach with the pages a third and two thirds of the way in. Ink inside the true outlines is text."""
    pages = list(labelled_pages(folder))
    taught = [pages[len(pages) // 3], pages[2 * len(pages) // 3]]
    inks = [PageInk.measure(Pipeline(each.scan).view(Settings())) for each in taught]
    examples = [LabelledInk.of("", ink, page=each.page) for ink, each in zip(inks, taught, strict=True)]
    write_model(fit_text_model(examples, folder.name, Settings()), model)
    tallies, line_f1 = defaultdict(TextCounts), defaultdict(list)
    for each in (each for each in pages if each not in taught):
        pipeline, settings = Pipeline(each.scan), Settings(models={"text": model})
        ink = pipeline.view(settings).ink
        inside = np.zeros(ink.shape, np.uint8)
        for line in (line for line in each.page.lines if line.outline):
            cv2.fillPoly(inside, [np.rint(line.outline).astype(np.int32)], 1)
        contenders = {name: replace(settings, text=name) for name in METHODS} | {"knn, shipped": Settings(text="knn")}
        for name, contender in contenders.items():
            tallies[name] += TextCounts.of(pipeline.view(contender).text[ink], inside[ink], 1 - inside[ink])
        for lines in LINE_METHODS:
            for text in ("all", "knn"):
                found = pipeline.segment(replace(settings, text=text, lines=lines))
                line_f1[lines, text].append(score_baselines(each.page, found).line_f1)
    return tallies, line_f1


def accuracy() -> None:
    pooled = defaultdict(list)
    for folder in sorted(path for path in corpus("lines/dev").iterdir() if path.is_dir()):
        with tempfile.TemporaryDirectory() as scratch:
            tallies, line_f1 = measure_collection(folder, Path(scratch, "text.safetensors"))
        print(f"{folder.name}: F {tallies['knn'].keeping_all.f_measure:.3f} if all is text")
        for name, tally in tallies.items():
            print(
                f"  {name:14} F {tally.f_measure:.3f}, recall {tally.recall:.3f}, {tally.removed:4.0%} of non-text gone"
            )
        for key, scores in line_f1.items():
            pooled[key] += scores
        print_lines(line_f1)
    print("All pages:")
    print_lines(pooled)


def print_lines(line_f1: dict[tuple[str, str], list[float]]) -> None:
    for lines in LINE_METHODS:
        plain, filtered = np.array(line_f1[lines, "all"]), np.array(line_f1[lines, "knn"])
        pages = f"better on {(filtered > plain).sum()} pages, worse on {(filtered < plain).sum()}, of {len(plain)}"
        print(f"  {lines:14} line F1 {plain.mean():.3f} → {filtered.mean():.3f} with knn; {pages}", flush=True)


def speed() -> None:
    random = np.random.default_rng(0)
    grey = np.full((4000, 3000), 230, np.uint8)
    for y in range(60, 3960, 39):
        for x in range(50, 2950, 29):
            letter, size = random.choice(list("acemnorsuvwxz")), random.uniform(0.6, 1.1)
            cv2.putText(grey, letter, (x, y), cv2.FONT_HERSHEY_SIMPLEX, size, 40, 2)
    ink = PageInk.measure(View(grey))
    paint = np.full(grey.shape, Label.TEXT, np.uint8)
    paint[3000:] = Label.OTHER

    def follow_stroke(method: str) -> None:
        verdict = classify_page(ink, LabelledInk.of("", ink, paint), [], Settings(text=method))
        palette, choices = colouring(verdict, "Score")
        tinted(ink, grey.shape[::-1], palette, choices[ink.pixels.owners])

    for method in ("knn", "knn-density"):
        taken = seconds(lambda method=method: follow_stroke(method), 3)
        print(f"{method}: refit and recolour {len(ink):,} components, all painted, on 12 MP: {taken:.2f} s")
    for count in (10_000, 100_000, 1_000_000):
        centres, weights = random.uniform(0, (3000, 4000), (count, 2)), random.uniform(0, 100, count)
        taken = seconds(lambda centres=centres, weights=weights: neighbour_sums(centres, weights, 60), 3)
        print(f"density filter, {count:,} components: {taken:.3f} s")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=["speed", "accuracy"])
    part = parser.parse_args().part
    if part != "accuracy":
        speed()
    if part != "speed":
        accuracy()
