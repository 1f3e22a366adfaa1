"""The words of a page with all that the heuristics and a network make of them, for the Cut panel."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.collection import Collection, Entry
from rastrum.cuts._shared.glyphs import word_strip
from rastrum.cuts._shared.network import CutNetwork
from rastrum.cuts._shared.proposals import Proposals, propose
from rastrum.cuts._shared.single_words import word_line
from rastrum.cuts.hybrid import Hybrid, ScoredProposals, score_proposals
from rastrum.errors import FileError
from rastrum.labels.marked_cuts import MarkedWord, marks_path, read_marked
from rastrum.labels.page_strips import is_word_image, page_strips, view_of
from rastrum.page import Page
from rastrum.page.geometry import as_polygon
from rastrum.pipeline import Pipeline
from rastrum.progress import SILENT, Progress
from rastrum.settings import Settings

MOST_WORD_IMAGES = 300

SAME_WORD = 0.6  # of the larger outline; a word that shares more is the marked one, found again


@dataclass(frozen=True, eq=False)
class CutAnalysis:
    proposals: Proposals
    scored: ScoredProposals
    cuts: Array  # those that the hybrid method keeps
    confidence: float

    def score_at(self, place: float) -> float | None:
        """Return the network's score of the proposal at a place, if there is one."""
        apart = np.abs(self.scored.places - place)
        return float(self.scored.scores[apart.argmin()]) if apart.min(initial=np.inf) < 1 else None


def analyse_cuts(
    word: MarkedWord,
    network: CutNetwork,
    parameters: Hybrid,
    right_to_left: bool = False,
    earlier: CutAnalysis | None = None,
) -> CutAnalysis:
    """An earlier analysis of the same word saves proposing again."""
    proposals = earlier.proposals if earlier else propose(word.image)
    (scored,) = score_proposals([word.image], [proposals], network, parameters)
    choice = scored.choose(parameters, word.text, right_to_left)
    return CutAnalysis(proposals, scored, scored.places[choice.kept], choice.confidence)


def words_around(
    collection: Collection,
    entries: Sequence[Entry],
    opened: tuple[Entry, Pipeline, Page],
    settings: Settings,
    known: Mapping[Entry, Sequence[MarkedWord]],
    progress: Progress = SILENT,
) -> list[tuple[Entry, MarkedWord]]:
    """Return the words of the opened page. If that is a single word's image, those that follow it come too.

    `known` has the marked words of the pages whose files need not be read.
    """

    def words_of(entry: Entry, pipeline: Pipeline, page: Page, progress: Progress) -> list[tuple[Entry, MarkedWord]]:
        marked = known[entry] if entry in known else read_marked(marks_path(collection, entry))
        return [(entry, each) for each in words_to_mark(pipeline, page, settings, marked, progress)]

    found = words_of(*opened, progress)
    if is_word_image(opened[1].scan) and opened[0] in entries:
        following = entries[entries.index(opened[0]) + 1 :][: MOST_WORD_IMAGES - 1]
        for done, entry in enumerate(following):
            progress(done / len(following), "Reading words")
            with suppress(FileError):  # it is reported when that page is opened
                if not is_word_image(scan := entry.scan()):
                    break
                found += words_of(entry, Pipeline(scan), entry.read(scan), SILENT)
    return found


def words_to_mark(
    pipeline: Pipeline, page: Page, settings: Settings, marked: Sequence[MarkedWord] = (), progress: Progress = SILENT
) -> list[MarkedWord]:
    """Return the marked words, and all others of the page. Lines without words are divided for the purpose.

    A small image without lines is taken as one word.
    """
    lines = list(page.lines)
    if not lines and not is_word_image(pipeline.scan):
        return list(marked)
    view = view_of(pipeline, settings)
    undivided = [line for line in lines if not line.words]
    dividing = replace(settings, level="words", right_to_left=settings.right_to_left or page.right_to_left)
    divided = iter(pipeline.divide(undivided, dividing, progress))
    lines = [line if line.words else next(divided) for line in lines] or [word_line(view)]
    taken = [as_polygon(each.outline) for each in marked]
    return list(marked) + [
        MarkedWord(word.outline, word.text, word_strip(word, strip).image)
        for line, strip in page_strips(view, lines)
        for word in line.words
        if len(word.outline) > 2 and not _is_among(as_polygon(word.outline), taken)
    ]


def _is_among(shape: shapely.Polygon, others: Sequence[shapely.Polygon]) -> bool:
    return any(shape.intersection(other).area > SAME_WORD * max(shape.area, other.area) for other in others)
