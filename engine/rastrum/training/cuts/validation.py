"""Testing a cut network on the words that were left out of its training."""

from collections.abc import Sequence
from dataclasses import dataclass

from rastrum.cuts._shared.network import ProposalScorer
from rastrum.cuts._shared.proposals import propose_all
from rastrum.cuts.hybrid import Hybrid, score_proposals
from rastrum.evaluation.cut_counts import CutCounts, count_cuts
from rastrum.labels.words import LabelledWord
from rastrum.progress import SILENT, Progress

MOST_TESTED = 2000
AT_ONCE = 16


@dataclass(frozen=True)
class Epoch:
    """Losses are mean cross-entropies."""

    number: int
    loss: float
    left_out_loss: float | None  # None while no word is left out
    steps: int = 0  # since this training began


def words_to_test(words: Sequence[LabelledWord]) -> list[LabelledWord]:
    """Return the left-out words whose cuts are all known; an even sample if they are very many."""
    known = [word for word in words if word.is_left_out and word.complete]
    return known[:: len(known) // MOST_TESTED + 1]


def score_network(
    network: ProposalScorer, words: Sequence[LabelledWord], parameters: Hybrid, progress: Progress = SILENT
) -> CutCounts:
    """Cut words without knowing their text, and count."""
    total = CutCounts()
    for start in range(0, len(words), AT_ONCE):
        progress(start / len(words), "Testing")
        some = words[start : start + AT_ONCE]
        strips = [word.strip for word in some]
        for word, scored in zip(some, score_proposals(strips, propose_all(strips), network, parameters), strict=True):
            total += count_cuts(word.cuts, scored.places[scored.choose(parameters).kept], word.letter_width)
    return total
