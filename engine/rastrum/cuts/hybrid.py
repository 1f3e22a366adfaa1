"""HAWOST: heuristics propose cuts, and a perceptron scores them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.cuts._shared.choosing import Choice, best_sequence, keep_alone
from rastrum.cuts._shared.glyphs import CREDIT, Cuts, WordStrip, cut_lines
from rastrum.cuts._shared.network import CutNetwork, load_cut_network, window_inks
from rastrum.cuts._shared.proposals import Proposals
from rastrum.methods import View, parameter, register
from rastrum.page import Line
from rastrum.page.spelling import split_letters


@dataclass(frozen=True)
class Hybrid:
    threshold: float = parameter(0.5, "Raise it for fewer cuts, lower it for more", low=0.01, high=0.99)
    more_proposals: bool = parameter(True, "Also propose joins, and steps through long stretches", published=False)
    sequence: bool = parameter(True, "Choose a word's cuts together instead of each alone", published=False)


@dataclass(frozen=True, eq=False)
class ScoredProposals:
    """A word's proposals with the network's score for each."""

    places: Array
    scores: Array
    span: tuple[int, int]

    def choose(self, parameters: Hybrid, letters: Sequence[str] = ()) -> Choice:
        if parameters.sequence:
            return best_sequence(self.places, self.scores, self.span, parameters.threshold, letters)
        return keep_alone(self.scores, parameters.threshold)


def score_proposals(
    images: Sequence[Grey], proposals: Sequence[Proposals], network: CutNetwork, parameters: Hybrid
) -> list[ScoredProposals]:
    """Score the proposals of several words in one go."""
    if not images:
        return []
    places = [each.extended if parameters.more_proposals else each.combined for each in proposals]
    scores = network.score(np.vstack(list(map(window_inks, images, places))))
    parted = np.split(scores, np.cumsum(list(map(len, places)))[:-1])
    return list(map(ScoredProposals, places, parted, (each.span for each in proposals)))


@register("cuts", "hybrid", Hybrid, credit=CREDIT)
def hybrid(view: View, lines: Sequence[Line], parameters: Hybrid) -> list[Line]:
    """A 270-300-200-100-1 network keeps or drops each cut that the heuristics propose.

    The paper does not give the layout of its 270 windows: here they are 18 rows by 15 columns, centred on the
    proposal, on a word that is upright and 90 pixels high. A word's text sets its number of cuts when they are
    chosen together.
    """
    network = load_cut_network(view.models.get("cuts"))

    def cuts_of(part: WordStrip, scored: ScoredProposals) -> Cuts:
        kept = scored.choose(parameters, split_letters(part.word.text)[:: -1 if view.right_to_left else 1]).kept
        return Cuts(scored.places[kept], scored.scores[kept])

    def cutter(parts: Sequence[WordStrip], proposals: Sequence[Proposals]) -> list[Cuts]:
        return list(
            map(cuts_of, parts, score_proposals([part.image for part in parts], proposals, network, parameters))
        )

    return cut_lines(view, lines, "hybrid", cutter)
