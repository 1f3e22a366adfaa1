"""The cuts of a page, read from the outlines of its glyphs."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.evaluation.verdicts import ElementFinding
from rastrum.page import Line, Page, Word
from rastrum.page.geometry import as_array, as_points, direction

TOUCHING = 1.5  # pixels within which two glyphs share a border


@dataclass(frozen=True, eq=False)
class PageCut:
    middle: Array
    along: Array  # the direction of the writing
    letter_width: float
    height: float
    glyphs: tuple[Array, Array]  # on either side, in the frame of the writing

    def finding(self, slant: float) -> ElementFinding:
        half = (self.along[::-1] * (1, -1) + self.along * slant) * self.height / 2
        return ElementFinding(stroke=as_points([self.middle - half, self.middle + half]))

    def slant(self) -> float:
        """That of the border that the glyphs share; NaN where they hardly touch."""
        before, after = self.glyphs
        pairs = ((before, after), (after, before))
        border = np.vstack(
            [
                own[shapely.dwithin(shapely.points(own), shapely.linestrings([*other, other[0]]), TOUCHING)]
                for own, other in pairs
            ]
        )
        if len(border) < 2 or np.ptp(border[:, 1]) < self.height / 3:
            return np.nan
        return float(np.polyfit(border[:, 1], border[:, 0], 1)[0])


def page_cuts(page: Page) -> list[PageCut]:
    return [cut for line in page.lines for word in line.words for cut in _cuts_in(word, line)]


def cut_findings(line: Line) -> list[ElementFinding]:
    """A cut that shows no slant of its own leans as the others in its line do."""
    cuts = [cut for word in line.words for cut in _cuts_in(word, line)]
    slants = np.array([cut.slant() for cut in cuts])
    known = np.isfinite(slants)
    usual = np.median(slants[known]) if known.any() else 0.0
    return list(map(PageCut.finding, cuts, np.where(known, slants, usual)))


def _cuts_in(word: Word, line: Line) -> list[PageCut]:
    """A cut lies between two glyphs, where they meet half-way up the word."""
    along = direction(line.baseline) if len(line.baseline) >= 2 else np.array([1.0, 0.0])
    frame = np.array([along, along[::-1] * (1, -1)])
    glyphs = [as_array(glyph.outline) @ frame.T for glyph in word.glyphs if len(glyph.outline) >= 3]
    if len(glyphs) < 2:
        return []
    low, high = np.median([(glyph[:, 1].min(), glyph[:, 1].max()) for glyph in glyphs], axis=0)
    level = (low + high) / 2
    spans, shapes = zip(
        *sorted(((_span_at(glyph, level), glyph) for glyph in glyphs), key=lambda each: sum(each[0])), strict=True
    )
    width = (spans[-1][1] - spans[0][0]) / len(spans)
    places = [(before[1] + after[0]) / 2 for before, after in pairwise(spans)]
    return [
        PageCut(np.array([place, level]) @ frame, along, width, high - low, sides)
        for place, sides in zip(places, pairwise(shapes), strict=True)
    ]


def _span_at(outline: Array, level: float) -> tuple[float, float]:
    start, end = outline, np.concatenate([outline[1:], outline[:1]])
    crossing = (start[:, 1] <= level) != (end[:, 1] <= level)
    start, end = start[crossing], end[crossing]
    places = start[:, 0] + (level - start[:, 1]) / (end[:, 1] - start[:, 1]) * (end[:, 0] - start[:, 0])
    places = places if len(places) else outline[:, 0]
    return float(places.min()), float(places.max())
