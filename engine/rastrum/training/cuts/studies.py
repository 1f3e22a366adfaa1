"""The words of a page with all that the heuristics and a network make of them, for the Cut panel."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.cuts.glyphs import word_strip
from rastrum.cuts.hybrid import Hybrid, Judged, judge
from rastrum.cuts.network import CutNetwork
from rastrum.cuts.proposals import Proposals, propose
from rastrum.cuts.single_words import word_line
from rastrum.page import Page
from rastrum.page.geometry import as_polygon
from rastrum.page.spelling import split_letters
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings
from rastrum.training.cuts.marks import Specimen
from rastrum.training.words.pages import is_word_image, page_strips, view_of


@dataclass(frozen=True, eq=False)
class Study:
    proposals: Proposals
    judged: Judged
    cuts: Array  # those that the hybrid method keeps
    confidence: float

    def score_at(self, place: float) -> float | None:
        """Return the network's score of the proposal at a place, if there is one."""
        apart = np.abs(self.judged.places - place)
        return float(self.judged.scores[apart.argmin()]) if apart.min(initial=np.inf) < 1 else None


def study(specimen: Specimen, network: CutNetwork, parameters: Hybrid, right_to_left: bool = False) -> Study:
    proposals = propose(specimen.image)
    judged = judge(specimen.image, proposals, network, parameters)
    choice = judged.choose(parameters, split_letters(specimen.text)[:: -1 if right_to_left else 1])
    return Study(proposals, judged, judged.places[choice.kept], choice.confidence)


def page_specimens(
    pipeline: Pipeline, page: Page, settings: Settings, marked: Sequence[Specimen] = (), progress: Progress = SILENT
) -> list[Specimen]:
    """Return the marked words, and all others of the page. Lines without words are divided for the purpose.

    A small image without lines is taken as one word.
    """
    lines = list(page.lines)
    if not lines and not is_word_image(pipeline.scan):
        return list(marked)
    view = view_of(pipeline, settings)
    undivided = [line for line in lines if not line.words]
    divided = iter(pipeline.divide(undivided, replace(settings, level="words"), progress))
    lines = [line if line.words else next(divided) for line in lines] or [word_line(view)]
    taken = [as_polygon(each.outline) for each in marked]
    return list(marked) + [
        Specimen(word.outline, word.text, word_strip(word, strip).image)
        for line, strip in page_strips(view, lines)
        for word in line.words
        if len(word.outline) > 2 and not _is_among(as_polygon(word.outline), taken)
    ]


def _is_among(shape: shapely.Polygon, others: Sequence[shapely.Polygon]) -> bool:
    return any(shape.intersection(other).area > 0.6 * max(shape.area, other.area) for other in others)
