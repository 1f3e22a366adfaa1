"""HAWOST: heuristics propose cuts, and a perceptron scores them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.cuts._shared.choosing import Choice, best_sequence, keep_alone
from rastrum.cuts._shared.glyphs import CREDIT, Cuts, WordStrip, cut_at_proposals, text_parameter, threshold_parameter
from rastrum.cuts._shared.network import ProposalScorer, load_cut_network, window_inks
from rastrum.cuts._shared.proposals import Proposals
from rastrum.cuts._shared.punctuation import spell
from rastrum.methods import View, parameter, register
from rastrum.page import Line
from rastrum.page.spelling import split_letters


@dataclass(frozen=True)
class Hybrid:
    threshold: float = threshold_parameter()
    more_proposals: bool = parameter(True, "Also propose joins, and steps through long stretches", published=False)
    sequence: bool = parameter(True, "Choose a word's cuts together instead of each alone", published=False)
    use_text: bool = text_parameter()

    def follows(self, text: str) -> bool:
        """Return whether this transcription sets its word's number of cuts, so that the threshold has no say."""
        return self.sequence and self.use_text and bool(split_letters(text))


@dataclass(frozen=True, eq=False)
class ScoredProposals:
    """A word's proposals with the network's score for each."""

    places: Array
    scores: Array
    span: tuple[int, int]
    image: Grey

    def choose(self, parameters: Hybrid, text: str = "", right_to_left: bool = False) -> Choice:
        if not parameters.sequence:
            return keep_alone(self.scores, parameters.threshold)
        if not parameters.follows(text) or len(self.places) == 0:
            return best_sequence(self.places, self.scores, self.span, parameters.threshold)
        spelling = spell(self.image, split_letters(text), self.span, right_to_left)
        beside = [int(np.abs(self.places - cut).argmin()) for cut in (*spelling.before, *spelling.after)]
        within = np.flatnonzero((self.places > spelling.span[0]) & (self.places < spelling.span[1]))
        within = np.setdiff1d(within, beside)
        inner = best_sequence(self.places[within], self.scores[within], spelling.span, letters=spelling.letters)
        return Choice(np.union1d(within[inner.kept], beside).astype(int), inner.confidence, spelling.texts)


def score_proposals(
    images: Sequence[Grey], proposals: Sequence[Proposals], network: ProposalScorer, parameters: Hybrid
) -> list[ScoredProposals]:
    """Score the proposals of several words in one go."""
    if not images:
        return []
    places = [each.extended if parameters.more_proposals else each.combined for each in proposals]
    scores = network.score(np.vstack(list(map(window_inks, images, places))))
    parted = np.split(scores, np.cumsum(list(map(len, places)))[:-1])
    return list(map(ScoredProposals, places, parted, (each.span for each in proposals), images))


@register("cuts", "hybrid", Hybrid, credit=f"{CREDIT}, after Blumenstein and Verma 1999")
def hybrid(view: View, lines: Sequence[Line], parameters: Hybrid) -> list[Line]:
    """A 270-300-200-100-1 network keeps or drops each cut that the heuristics propose.

    The paper does not give the layout of its 270 windows: here they are 18 rows by 15 columns, centred on the
    proposal, on a word that is upright and 90 pixels high. A word's text sets its number of cuts when they are
    chosen together.
    """
    return cut_with(load_cut_network(view.models.get("cuts")), "hybrid", view, lines, parameters)


def cut_with(network: ProposalScorer, name: str, view: View, lines: Sequence[Line], parameters: Hybrid) -> list[Line]:
    def cuts_of(part: WordStrip, scored: ScoredProposals) -> Cuts:
        choice = scored.choose(parameters, part.word.text, view.right_to_left)
        return Cuts(scored.places[choice.kept], scored.scores[choice.kept], choice.texts)

    def cutter(parts: Sequence[WordStrip], proposals: Sequence[Proposals]) -> list[Cuts]:
        return list(
            map(cuts_of, parts, score_proposals([part.image for part in parts], proposals, network, parameters))
        )

    return cut_at_proposals(view, lines, name, cutter)
