"""Which lines form a region, of what type, and in what order: as a model's classifiers say."""

import heapq
from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.classifiers import LayoutClassifiers
from rastrum.detector.layout_features import LineLayout

SUREST = 5.0  # log-odds: no one pair may outvote many


@dataclass(frozen=True, eq=False)
class LineGroup:
    lines: Array  # indices, in reading order
    kind: str
    confidence: float  # that the type is right


def group_by_model(layout: LineLayout, classifiers: LayoutClassifiers) -> list[LineGroup]:
    """Return the regions, in no order."""
    kinds = classifiers.kind(layout.line_features())
    upper, lower = layout.neighbour_pairs()
    affinities = classifiers.together.logits(layout.pair_features(upper, lower, kinds)).clip(-SUREST, SUREST)
    before = (layout.drops > 0).astype(np.float32)
    left, right = layout.row_pairs()
    before[left, right] = classifiers.before(layout.row_features(left, right)) > 0.5
    before[right, left] = 1 - before[left, right]
    groups = []
    for members in cluster(len(layout), upper, lower, affinities):
        shares = np.average(kinds[members], axis=0, weights=np.sqrt(layout.lengths[members]))
        order = np.lexsort((layout.levels[members], before[np.ix_(members, members)].sum(axis=0)))
        groups.append(LineGroup(members[order], classifiers.kinds[shares.argmax()], float(shares.max())))
    return groups


def cluster(count: int, first: Array, second: Array, affinities: Array) -> list[Array]:
    """Join the two groups whose pairs sum to the most, until no sum is above zero (greedy additive contraction)."""
    members = {index: [index] for index in range(count)}
    sums: dict[int, dict[int, float]] = {index: {} for index in range(count)}
    waiting = []
    for one, other, affinity in zip(first.tolist(), second.tolist(), affinities.tolist(), strict=True):
        sums[one][other] = sums[other][one] = affinity
        waiting.append((-affinity, one, other))
    heapq.heapify(waiting)
    while waiting and waiting[0][0] < 0:
        loss, kept, joined = heapq.heappop(waiting)
        if kept not in sums or sums[kept].get(joined) != -loss:
            continue
        if len(sums[kept]) < len(sums[joined]):
            kept, joined = joined, kept
        members[kept] += members.pop(joined)
        for other, affinity in sums.pop(joined).items():
            del sums[other][joined]
            if other != kept:
                sums[kept][other] = sums[other][kept] = sums[kept].get(other, 0.0) + affinity
                heapq.heappush(waiting, (-sums[kept][other], kept, other))
    return [np.array(sorted(each)) for each in members.values()]
