"""The paper's experiment: does a network learn best from easy words, from hard ones, or from both?"""

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rastrum.cuts.hybrid import Hybrid
from rastrum.cuts.network import CutNetwork
from rastrum.progress import SILENT, Progress
from rastrum.training.cuts.labelled import KINDS, LabelledWord, of_kind
from rastrum.training.cuts.measure import Tally, score_network, words_to_test
from rastrum.training.cuts.plan import Plan


@dataclass(frozen=True, eq=False)
class Trial:
    plan: Plan
    network: CutNetwork
    words: list[LabelledWord]  # that it was trained on
    tallies: dict[str, Tally]  # on the left-out words of each kind


def score_by_kind(
    network: CutNetwork, words: Sequence[LabelledWord], cutting: Hybrid, progress: Progress = SILENT
) -> dict[str, Tally]:
    tested = words_to_test(words)
    easy, hard = (score_network(network, of_kind(tested, kind), cutting, progress) for kind in ("easy", "hard"))
    return {"easy": easy, "hard": hard, "mixed": easy + hard}


def three_way(
    words: Sequence[LabelledWord], plan: Plan, progress: Progress = SILENT, deadline: float = math.inf
) -> list[Trial]:
    """Train a fresh network on each kind of words, on equally many, and test all on the same left-out words."""
    from rastrum.training.cuts.fitting import fit_network

    pools = {kind: of_kind([word for word in words if not word.is_left_out], kind) for kind in KINDS}
    count = min(map(len, pools.values()))
    trials = []
    for number, (kind, pool) in enumerate(sorted(pools.items(), key=lambda pair: len(pair[1]))):
        part, now = progress.part(number / 3, (number + 1) / 3), time.monotonic()
        chosen, own = [pool[i * len(pool) // count] for i in range(count)], replace(plan, kind=kind)
        network = fit_network(chosen, own, None, part.part(0, 0.9), deadline=now + (deadline - now) / (3 - number))
        trials.append(Trial(own, network, chosen, score_by_kind(network, words, plan.cutting, part.part(0.9, 1))))
    return sorted(trials, key=lambda trial: KINDS.index(trial.plan.kind))
