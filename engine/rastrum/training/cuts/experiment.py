"""The paper's experiment: does a network learn best from easy words, from hard ones, or from both?"""

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rastrum.cuts._shared.network import CutNetwork, ProposalScorer
from rastrum.cuts.hybrid import Hybrid
from rastrum.evaluation.cut_counts import CutCounts
from rastrum.labels.words import KINDS, LabelledWord, of_kind
from rastrum.progress import SILENT, Progress
from rastrum.training.cuts.plan import CutTrainingPlan
from rastrum.training.cuts.validation import Epoch, score_network, words_to_test


@dataclass(frozen=True, eq=False)
class TrainedCutNetwork:
    plan: CutTrainingPlan
    network: CutNetwork
    words: list[LabelledWord]  # that it was trained on
    epochs: list[Epoch]
    tallies: dict[str, CutCounts]  # on the left-out words of each kind


def score_by_kind(
    network: ProposalScorer, words: Sequence[LabelledWord], cutting: Hybrid, progress: Progress = SILENT
) -> dict[str, CutCounts]:
    tested = words_to_test(words)
    easy, hard = (score_network(network, of_kind(tested, kind), cutting, progress) for kind in ("easy", "hard"))
    return {"easy": easy, "hard": hard, "mixed": easy + hard}


def train_and_score(
    chosen: Sequence[LabelledWord],
    words: Sequence[LabelledWord],
    plan: CutTrainingPlan,
    start: CutNetwork | None = None,
    progress: Progress = SILENT,
    deadline: float = math.inf,
) -> TrainedCutNetwork:
    """Train on the chosen words that are of the plan's kind, and test on those of `words` that are left out."""
    from rastrum.training.cuts.fitting import fit_network

    learned = [word for word in of_kind(chosen, plan.kind) if not word.is_left_out]
    epochs: list[Epoch] = []
    given = learned + words_to_test(words)
    network = fit_network(given, plan, start, progress.part(0, 0.9), lambda epoch, _: epochs.append(epoch), deadline)
    return TrainedCutNetwork(
        plan, network, learned, epochs, score_by_kind(network, words, plan.cutting, progress.part(0.9, 1))
    )


def three_way(
    words: Sequence[LabelledWord], plan: CutTrainingPlan, progress: Progress = SILENT, deadline: float = math.inf
) -> list[TrainedCutNetwork]:
    """Train a fresh network on each kind of words, on equally many, and test all on the same left-out words."""
    pools = {kind: of_kind([word for word in words if not word.is_left_out], kind) for kind in KINDS}
    count = min(map(len, pools.values()))
    trials = []
    # The scarcest kind goes first, so that it is the one named if there are too few labels.
    for number, (kind, pool) in enumerate(sorted(pools.items(), key=lambda pair: len(pair[1]))):
        part, now = progress.part(number / 3, (number + 1) / 3), time.monotonic()
        chosen, end = [pool[i * len(pool) // count] for i in range(count)], now + (deadline - now) / (3 - number)
        trials.append(train_and_score(chosen, words, replace(plan, kind=kind), None, part, end))
    return sorted(trials, key=lambda trial: KINDS.index(trial.plan.kind))
