"""What a general model learns from: the labelled pages, among pages that are made up as it goes."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Grey
from rastrum.detector.maps import Figure
from rastrum.synthetic import HANDWRITING, PRINT, installed_fonts, random_page
from rastrum.training.lines.collages.additions import add_between_lines, add_loose_lines, add_margin_notes
from rastrum.training.lines.collages.collage import Collage
from rastrum.training.lines.collages.figures import tightly_cut, with_artefact, with_picture, with_stamp
from rastrum.training.lines.collages.lacunae import with_lacuna, with_punched_holes
from rastrum.training.lines.collages.overlay import Overlay, Pen
from rastrum.training.lines.collages.page_numbers import (
    has_number,
    real_numbers,
    with_corners_ignored,
    with_page_number,
)
from rastrum.training.lines.collages.prose import ProseWriter, fill_form
from rastrum.training.lines.collages.registers import RegisterWriter
from rastrum.training.lines.collages.specimens import Specimen, drawn_specimen, paper_of, real_specimen
from rastrum.training.lines.crops import example_drawer
from rastrum.training.lines.examples import UNKNOWN, Example, TrueLine, make_example

SCRIPT_SHARES = {
    "arabic": 0.5,
    "hebrew": 0.16,
    "greek": 0.13,
    "devanagari": 0.08,
    "cyrillic": 0.06,
    "syriac": 0.03,
    "armenian": 0.02,
    "ethiopic": 0.02,
}
STAMPED, PICTURED, WITH_ARTEFACT, TIGHT = 0.10, 0.07, 0.05, 0.05  # shares of all examples
NUMBERED, ANNOTATED, DAMAGED = 0.15, 0.25, 0.08  # of the real pages
PUNCHED = 0.4  # of the damaged pages
CROPS_PER_PAGE = 4  # making a page costs about a quarter of learning from one crop of it
KEPT_PAGES = 12  # of each kind, so that the crops of one page fall into different batches


class Mixture:
    def __init__(self, real: Sequence[Example], random: Generator) -> None:
        self._random, self._real = random, example_drawer(with_corners_ignored(real), random)
        self._numbers = real_numbers(real)
        self._fonts: dict[str, Specimen | None] = {}
        self._stamped = [each for each in real if any(figure == Figure.STAMP for figure, _ in each.figures)]
        self._pictured = [each for each in real if any(figure == Figure.PICTURE for figure, _ in each.figures)]
        self._specimens: dict[Example, tuple[Specimen | None, Grey]] = {}
        # Each kind with its share of the crops. Real pages have the rest.
        self._kinds: list[tuple[Callable[[], Example | None], float, list[Example]]] = [
            (self.register, 0.15, []),
            (self.other_script, 0.09, []),
            (self.prose, 0.04, []),
            (self.form, 0.02, []),
            (self.drawn, 0.05, []),
        ]

    def draw(self) -> Example:
        random = self._random
        example = self._made_up() or self._real_or_altered()
        if random.random() < STAMPED:
            example = with_stamp(example, self._stamped, random)
        elif random.random() < PICTURED:
            example = with_picture(example, self._pictured, random)
        if random.random() < WITH_ARTEFACT:
            return with_artefact(example, random)
        return tightly_cut(example, random) if example.lines and random.random() < TIGHT else example

    def numbered(self) -> Example:
        example = next((each for _ in range(2) if not has_number(each := self._real())), None) or self._real()
        if not example.lines:
            return example
        return with_page_number(example, self._numbers, self._kept_font("figures"), self._random)

    def annotated(self) -> Example:
        """A real page with additions between its lines, notes in its margins, or words where it was bare."""
        example, random = self._real(), self._random
        if not example.lines:
            return example
        overlay, own, kind = Overlay(example, random), self._specimen_of(example)[0], random.random()
        hand, pen = own, Pen(random.uniform(0.8, 1.4))
        if own is None or random.random() < (0.3 if kind < 0.65 else 0.6):
            hand, pen = self._hand(), Pen.later(random, 0.1)
        if hand is None:
            return example
        if kind < 0.35:
            add_between_lines(overlay, hand, pen)
        elif kind < 0.65:
            add_margin_notes(overlay, hand, pen)
        for _ in range(3) if len(overlay.lines) == len(example.lines) else ():
            if random.random() < 0.4 and (printed := self._kept_font("print")):
                add_loose_lines(overlay, printed, Pen.later(random, 0.05), random.uniform(0.35, 1.1))
            else:
                add_loose_lines(overlay, hand, pen, float(np.exp(random.normal(-0.05, 0.3))))
        return overlay.example()

    def damaged(self) -> Example:
        example = self._real()
        damage = with_punched_holes if self._random.random() < PUNCHED else with_lacuna
        return damage(example, self._random) if example.lines else example

    def register(self, width: float = 30, height: float = 24) -> Example | None:
        if (hand := self._hand()) is None:
            return None
        collage = Collage(width, height, hand, self._random)
        RegisterWriter(collage, self._drawn("print", hand), self._drawn("figures", hand)).fill()
        return collage.example(self._paper(), "registers")

    def other_script(self, script: str = "") -> Example | None:
        script = script or str(self._random.choice(list(SCRIPT_SHARES), p=list(SCRIPT_SHARES.values())))
        hand = drawn_specimen(script, self._random)
        return self._prose(hand, hand, script) if hand else None

    def prose(self) -> Example | None:
        hand, second = self._hand(), self._hand()
        if hand is None:
            return None
        return self._prose(hand, second if second and second.right_to_left == hand.right_to_left else hand, "prose")

    def form(self) -> Example | None:
        if (hand := self._hand()) is None or (printed := self._drawn("print", hand)) is None:
            return None
        collage = Collage(24, 22, hand, self._random, column_borders=None, row_borders=None)
        fill_form(collage, printed)
        return collage.example(self._paper(), "forms")

    def drawn(self) -> Example | None:
        if not installed_fonts(HANDWRITING | PRINT):
            return None
        drawn = random_page(int(self._random.integers(1 << 30)), "lines")
        example = make_example(drawn.grey, drawn.page, "drawn")
        # The generator's truth has no stamps, though its pages do.
        if drawn.page.tables:
            return replace(example, has_all_figures=False)
        return Example(
            example.grey, [TrueLine(each.baseline, each.size, UNKNOWN) for each in example.lines], example.size
        )

    def _real_or_altered(self) -> Example:
        ways = self.numbered, self.annotated, self.damaged, self._real
        return ways[np.searchsorted(np.cumsum([NUMBERED, ANNOTATED, DAMAGED]), self._random.random())]()

    def _kept_font(self, script: str) -> Specimen | None:
        """Drawing a specimen is slow, so each serves several times."""
        if script not in self._fonts or self._random.random() < 0.1:
            self._fonts[script] = drawn_specimen(script, self._random)
        return self._fonts[script]

    def _made_up(self) -> Example | None:
        random, luck = self._random, self._random.random()
        for make, share, pages in self._kinds:
            if (luck := luck - share) < 0:
                if (len(pages) < 3 or random.random() < 1 / CROPS_PER_PAGE) and (page := make()):
                    pages[:] = [*pages[1 - KEPT_PAGES :], page]
                return pages[random.integers(len(pages))] if pages else None
        return None

    def _prose(self, hand: Specimen, second_hand: Specimen, group: str) -> Example:
        collage = Collage(self._random.uniform(16, 28), 22, hand, self._random)
        ProseWriter(collage, second_hand, self._drawn("figures", hand)).fill()
        return collage.example(self._paper(), group)

    def _drawn(self, script: str, beside: Specimen) -> Specimen | None:
        return drawn_specimen(script, self._random, min(0.9, beside.darkness * self._random.uniform(0.8, 1.5)))

    def _specimen_of(self, source: Example) -> tuple[Specimen | None, Grey]:
        """Return a real page's writing, and the paper under it."""
        if source not in self._specimens:
            points = (
                np.vstack([*source.baselines, np.array(source.grey.shape[::-1])[None] / 2]).clip(0).astype(np.int32)
            )
            x, y, width, height = cv2.boundingRect(points)
            paper = cv2.resize(
                paper_of(source.grey, source.size)[y : y + height, x : x + width],
                (96, 96),
                interpolation=cv2.INTER_AREA,
            )
            usual = float(np.median(paper))
            self._specimens[source] = real_specimen(source, self._random), paper.clip(0.85 * usual).astype(np.uint8)
        return self._specimens[source]

    def _hand(self) -> Specimen | None:
        return self._specimen_of(self._real())[0] or self._specimen_of(self._real())[0]

    def _paper(self) -> Grey:
        return self._specimen_of(self._real())[1]
