"""What is scored and what is said of it, as plain data that the window and the report both draw."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.evaluation.layout import Tally
from rastrum.evaluation.matching import Matching
from rastrum.page import Page, Points

LETTERS = "ABCD"  # the names of contenders that stand side by side; as kinds, they mark what only that one found

# Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
COLOURS = {
    "right": "#009e73",
    "missed": "#d55e00",
    "extra": "#b0399a",
    "split": "#e69f00",
    "merged": "#0072b2",
    "found": "#5b2be0",
    "agreed": "#8a8f98",
    "disputed": "#5b2be0",
    "A": "#0072b2",
    "B": "#e69f00",
    "C": "#009e73",
    "D": "#cc79a7",
    "unjudged": "#8a8f98",
}
CODES = {kind: code for code, kind in enumerate(COLOURS, 1)}
CALM = frozenset({"right", "found", "agreed", "unjudged"})  # kinds that need no one's attention


@dataclass(frozen=True, eq=False)
class Result:
    """What a contender made of a page at one stage, or the truth about it."""

    page: Page | None = None
    mask: Mask | None = None  # the ink or the writing, at working size
    among: Mask | None = None  # the pixels that it speaks of: the ink that was sorted, or the part that was painted
    ranks: Array | None = None  # each pixel's score as writing, before a threshold made the mask of it


@dataclass(frozen=True)
class ElementFinding:
    """One element to draw: a line has both parts, a cut only the stroke, and a region or word only the outline."""

    stroke: Points = ()
    outline: Points = ()
    kind: str = "found"
    label: str = ""


@dataclass(frozen=True, eq=False)
class Verdict:
    scores: dict[str, float] = field(default_factory=dict)  # without the measures that this truth cannot give
    findings: tuple[ElementFinding, ...] = ()
    pixels: Array | None = None  # `CODES` at working size, 0 for nothing
    matching: Matching | None = None
    tallies: dict[str, Tally] = field(default_factory=dict)  # for the measures that are pooled over pages
    words: dict[str, int] = field(default_factory=dict)  # the true words, by whether their letters were counted

    def counts(self) -> dict[str, int]:
        """Return how many elements or pixels there are of each kind; for faults, how many corrections they take."""
        if self.matching:
            faults = {kind: int(count) for kind, count in self.matching.errors.items() if kind in COLOURS}
            counts = {"right": len(self.matching.pairs), **faults}
        elif self.pixels is not None:
            counts = dict(zip(CODES, np.bincount(self.pixels[self.pixels > 0]).tolist()[1:], strict=False))
        else:
            counts = Counter(finding.kind for finding in self.findings)
        return {kind: counts[kind] for kind in COLOURS if counts.get(kind)}


def kind_name(kind: str) -> str:
    return f"only {kind}" if kind in LETTERS else kind


def coded(**masks: Mask) -> Array:
    """Return the pixels of a verdict, from a mask for each kind. Later ones cover earlier ones."""
    pixels = np.zeros(next(iter(masks.values())).shape, np.uint8)
    for kind, mask in masks.items():
        pixels[mask] = CODES[kind]
    return pixels


def palette(codes: Sequence[str] | None = None) -> Array:
    """Return the RGBA colour of each code."""
    colours = [[*bytes.fromhex(colour[1:]), 255] for colour in codes or COLOURS.values()]
    return np.array([[0, 0, 0, 0], *colours], np.uint8)
