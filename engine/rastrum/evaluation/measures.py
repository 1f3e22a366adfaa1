"""Every measure by stage, with its name and meaning. The first that a truth can give is the headline."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.errors import UsageError
from rastrum.evaluation.statistics import Estimate


@dataclass(frozen=True)
class Measure:
    key: str
    title: str
    meaning: str
    sign: int = 1  # 1 where more is better, -1 where less is, 0 where neither is
    unit: Literal["share", "count", "ratio", "dB", "s"] = "share"
    is_main: bool = False
    is_pooled: bool = False  # taken from the counts of all pages together, since one page has too few

    def merit(self, values: ArrayLike) -> Array:
        """Return the values turned so that more is better. Where neither side is better, 0 is best."""
        given = np.asarray(values, float)
        return self.sign * given if self.sign else -np.abs(given)

    def format(self, value: float) -> str:
        if math.isnan(value):
            return "–"
        digits = {"count": 1, "dB": 1, "s": 2}.get(self.unit, 3)
        return f"{value:.{digits}f}".replace("-", "−")

    def format_interval(self, estimate: Estimate) -> str:
        return "" if math.isnan(estimate.low) else f"{self.format(estimate.low)} to {self.format(estimate.high)}"

    @property
    def limits(self) -> tuple[float, float]:
        return {"share": (0, 1), "ratio": (-1, math.inf)}.get(self.unit, (0, math.inf))


def _corrections(thing: str) -> tuple[Measure, ...]:
    return (
        Measure(
            "corrections",
            "Corrections",
            f"Edits left on a page: {thing}s to add, delete, join or split",
            -1,
            "count",
            True,
        ),
        Measure("missed", "Missed", f"True {thing}s to add, on a page", -1, "count"),
        Measure("extra", "Extra", f"Found {thing}s to delete, on a page", -1, "count"),
        Measure("split", "Split", f"Joins to make on a page, where a true {thing} was found in pieces", -1, "count"),
        Measure(
            "merged", "Merged", f"Splits to make on a page, where several true {thing}s were found as one", -1, "count"
        ),
    )


def _pixels(stage: str, thing: str, meaning: str) -> tuple[Measure, ...]:
    return (
        Measure(f"{stage}_f", f"{stage.capitalize()} F", meaning, is_main=True),
        Measure("precision", "Precision", f"Of the pixels taken for {thing}, the share that are", is_main=True),
        Measure("recall", "Recall", f"Of the pixels of {thing}, the share that were found", is_main=True),
    )


SECONDS = Measure("seconds", "Time (s)", "Processor time of this stage alone, on the median page", -1, "s", True)

LAYOUT = (
    *(
        Measure(key, title, meaning, is_pooled=True)
        for key, title, meaning in (
            ("regions", "Regions by lines", "F1 of regions that hold 80 % of each other's lines"),
            ("types", "Types", "The mean F1, by lines, of main text, margin notes, page numbers and running titles"),
            ("main", "Main text", "F1 of the lines of the main text"),
            ("margin", "Margin notes", "F1 of the lines of margin notes"),
            ("number", "Page numbers", "F1 of the lines of page numbers"),
            ("running", "Running titles", "F1 of the lines of running titles, quire marks and catchwords"),
            ("flow", "Flow", "Of main lines that follow each other, also across regions, the share that still do"),
            ("pictures", "Pictures", "F1 of stamps, pictures and initials: the same type, and half their boxes shared"),
            ("rows", "Rows", "F1 of a table's rows that hold 90 % of each other's lines"),
            ("columns", "Columns", "F1 of a table's columns that hold 90 % of each other's lines"),
        )
    ),
    Measure("false_tables", "False tables", "Pages with no table on which one was found", -1, "count", is_pooled=True),
)

MEASURES = {
    "ink": (
        *_pixels("ink", "ink", "The F-measure of the DIBCO contests, over pixels"),
        Measure("psnr", "PSNR", "Peak signal-to-noise ratio against the true mask, in decibels", unit="dB"),
        SECONDS,
    ),
    "text": (
        *_pixels("text", "writing", "The F-measure of writing, over the pixels of ink"),
        Measure(
            "other_removed", "Other ink removed", "Of the ink that is not writing, the share left out", is_main=True
        ),
        Measure("ranking", "Ranking", "The chance that writing scores above other ink, whatever the threshold (AUC)"),
        Measure("component_accuracy", "Component accuracy", "The share of connected components in the right class"),
        SECONDS,
    ),
    "regions": (
        Measure(
            "region_f1", "Region F1", "Regions that pair one to one, with 80 % of their ink in common", is_main=True
        ),
        Measure("area_overlap", "Area overlap", "Overlap over union of all true and all found regions", is_main=True),
        *_corrections("region"),
        *LAYOUT,
        SECONDS,
    ),
    "lines": (
        Measure(
            "line_f1", "Line F1", "Whole lines that pair one to one, each covering 80 % of the other", is_main=True
        ),
        Measure(
            "baseline_f", "Baseline F", "How much of each baseline lies near its partner, as in cBAD", is_main=True
        ),
        Measure(
            "overlap_f", "Ink-overlap F", "ICDAR's F-measure: lines with 95 % of their ink in common", is_main=True
        ),
        *_corrections("line"),
        Measure("baseline_precision", "Baseline precision", "How much of the found baselines lies near a true one"),
        Measure("baseline_recall", "Baseline recall", "How much of the true baselines lies near a found one"),
        Measure("outline_f1", "Outline F1", "Like ink-overlap F, but 90 % is enough, which suits loose true outlines"),
        Measure("order", "Order", "Of paired lines that follow each other in a true region, the share that still do"),
        Measure("line_count_accuracy", "Line-count accuracy", "Pitkänen's 1 − |true − found| / true"),
        Measure(
            "extent_overlap",
            "Extent overlap",
            "Overlap over union of each true line's vertical extent with its partner's",
        ),
        Measure("missed_separators", "Missed separators", "Zondag: true gaps that part no two found lines", -1),
        Measure(
            "doubled_separators", "Doubled separators", "Zondag: true gaps that hold a found line of their own", -1
        ),
        Measure("cut_lines", "Cut lines", "Zondag: true lines that lose 15 % of their ink to other found lines", -1),
        *LAYOUT,
        SECONDS,
    ),
    "words": (
        Measure("word_f1", "Word F1", "Words that pair one to one, with 80 % of their ink in common", is_main=True),
        Measure(
            "overlap_f", "Ink-overlap F", "ICDAR's F-measure: words with 90 % of their ink in common", is_main=True
        ),
        *_corrections("word"),
        SECONDS,
    ),
    "cuts": (
        Measure("cut_f", "Cut F", "Cuts that lie within a quarter of a letter of a true one", is_main=True),
        Measure("precision", "Precision", "C / (C + I)", is_main=True),
        Measure("recall", "Recall", "C / D", is_main=True),
        Measure(
            "cut_offset",
            "Cut offset",
            "The mean distance from a true cut to the nearest found one, in letter widths, at most 1",
            -1,
            is_main=True,
        ),
        Measure(
            "letters_exact",
            "Letters exact",
            "Spelled words that are cut into as many glyphs as they have letters",
            is_main=True,
        ),
        Measure(
            "letters_off", "Letters off", "The mean of |glyphs − letters| / letters over spelled words", -1, "ratio"
        ),
        Measure("over_segmentation", "Over-segmentation", "(C + I − D) / D; 0 is best", 0, "ratio"),
        Measure("true_cuts", "D", "True cuts on a page", 0, "count"),
        Measure("right_cuts", "C", "Cuts found rightly on a page", 1, "count"),
        Measure("wrong_cuts", "I", "Cuts found wrongly on a page", -1, "count"),
        SECONDS,
    ),
}


def find_measure(stage: str, key: str) -> Measure:
    known = {measure.key: measure for measure in MEASURES[stage]}
    if (measure := known.get(key.strip().lower().replace("-", "_"))) is None:
        raise UsageError(f"{stage} has no measure {key!r}; choose from {', '.join(known)}")
    return measure
