"""HAWOST: heuristics propose cuts, and a perceptron judges them."""

from collections.abc import Sequence
from dataclasses import dataclass

from rastrum.arrays import Array, Grey
from rastrum.cuts.choosing import Choice, best_sequence, keep_alone
from rastrum.cuts.glyphs import CREDIT, Cuts, cut_lines
from rastrum.cuts.network import CutNetwork, load_network, window_inks
from rastrum.cuts.proposals import Proposals
from rastrum.methods import View, parameter, register
from rastrum.page import Line


@dataclass(frozen=True)
class Hybrid:
    threshold: float = parameter(0.5, "Raise it for fewer cuts, lower it for more", low=0.01, high=0.99)
    more_proposals: bool = parameter(True, "Also propose joins, and steps through long stretches", published=False)
    sequence: bool = parameter(True, "Choose a word's cuts together instead of each alone", published=False)


@dataclass(frozen=True, eq=False)
class Judged:
    """A word's proposals with the network's score for each."""

    places: Array
    scores: Array
    span: tuple[int, int]

    def choose(self, parameters: Hybrid, letters: Sequence[str] = ()) -> Choice:
        if parameters.sequence:
            return best_sequence(self.places, self.scores, self.span, parameters.threshold, letters)
        return keep_alone(self.scores, parameters.threshold)


def judge(image: Grey, proposals: Proposals, network: CutNetwork, parameters: Hybrid) -> Judged:
    places = proposals.extended if parameters.more_proposals else proposals.combined
    return Judged(places, network.score(window_inks(image, places)), proposals.span)


@register("cuts", "hybrid", Hybrid, credit=CREDIT)
def hybrid(view: View, lines: Sequence[Line], parameters: Hybrid) -> list[Line]:
    """A 270-300-200-100-1 network keeps or drops each cut that the heuristics propose.

    The paper does not give the layout of its 270 windows: here they are 18 rows by 15 columns, centred on the
    proposal, on a word that is upright and 90 pixels high. A word's text sets its number of cuts when they are
    chosen together.
    """
    network = load_network(view.models.get("cuts"))

    def cutter(image: Grey, proposals: Proposals, letters: Sequence[str]) -> Cuts:
        judged = judge(image, proposals, network, parameters)
        kept = judged.choose(parameters, letters).kept
        return Cuts(judged.places[kept], judged.scores[kept])

    return cut_lines(view, lines, "hybrid", cutter)
