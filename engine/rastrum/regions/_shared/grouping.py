"""Which lines form a region, of what type, and in what order: as a model's classifiers say."""

import heapq
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.classifiers import LayoutClassifiers, Perceptron
from rastrum.detector.layout_features import ONE_ROW, LineLayout

SUREST = 5.0  # log-odds: no one pair may outvote many
HIGHEST_STEP = 0.6  # line sizes between lines that stand apart in one row
LONGEST_ADDITION = 0.8  # of the line under it, which it may follow
OWN_ROW = 0.75  # line sizes from the height of every other line
PAGE_COLUMN = 6.0  # line sizes: the length of a line of running text
OVERRUN = 0.06  # of its length, by which a line may reach into a gutter
FEWEST_IN_COLUMN = 5  # lines: with fewer, as in a letterhead, writing side by side is read by rows
NARROWEST_COLUMN, NARROWEST_GUTTER, WIDEST_STEP = 3.5, 0.5, 2.0  # line sizes; narrower columns hold sums or numbers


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
    clusters = _with_steps_joined(cluster(len(layout), upper, lower, affinities), layout, kinds[:, 0])
    regions = [part for each in clusters for part in _parted_at_gutters(each, layout)]
    before, groups = _precedence(layout, regions, classifiers.before), []
    for members in regions:
        shares = np.average(kinds[members], axis=0, weights=np.sqrt(layout.lengths[members]))
        for first, second in _side_by_side(members, layout):
            before[np.ix_(first, second)], before[np.ix_(second, first)] = 1, 0
        order = np.lexsort((layout.levels[members], before[np.ix_(members, members)].sum(axis=0)))
        groups.append(LineGroup(members[order], classifiers.kinds[shares.argmax()], float(shares.max())))
    return groups


def _precedence(layout: LineLayout, regions: list[Array], classifier: Perceptron) -> Array:
    """Return [i, j]: 1 where line i is read before line j of the same region, else 0."""
    numbers = np.empty(len(layout), int)
    numbers[np.concatenate(regions)] = np.repeat(np.arange(len(regions)), list(map(len, regions)))
    before = (layout.drops > 0).astype(np.float32)
    left, right = layout.row_pairs()
    # Lines that step down the page are read from the top, though labels that a program ordered often say otherwise.
    drops, ratios = layout.drops[left, right], layout.widths[right] / layout.widths[left]
    is_stacked, is_unequal = layout.stacked[left, right], np.minimum(ratios, 1 / ratios) < LONGEST_ADDITION
    is_addition = is_stacked & (drops < 0) & (ratios < LONGEST_ADDITION)
    is_open = is_addition | ((np.abs(drops) < HIGHEST_STEP) & (is_unequal | ~is_stacked))
    left, right = (each[is_open & (numbers[left] == numbers[right])] for each in (left, right))
    before[left, right] = classifier(layout.row_features(left, right, numbers)) > 0.5
    before[right, left] = 1 - before[left, right]
    return before


def _with_steps_joined(clusters: list[Array], layout: LineLayout, is_main: Array) -> list[Array]:
    """Main text whose lines take turns down the page and never share a row, as in stepped verse, is one region."""
    joined: list[Array] = []
    places = np.full(len(layout), -1)  # in `joined`, for the lines of main text
    for members in clusters:
        is_text, place = is_main[members].mean() > 0.5, len(joined)
        distances = np.abs(layout.drops[members]).min(axis=0)
        near = np.setdiff1d(places[distances < WIDEST_STEP], [-1, *places[distances <= OWN_ROW]])
        for other in near.tolist() if is_text else ():
            drops = layout.drops[np.ix_(members, joined[other])]
            if np.count_nonzero((drops > 0).any(axis=1) & (drops < 0).any(axis=1)) > 1:
                place, joined[other] = other, np.r_[joined[other], members]
                break
        else:
            joined.append(members)
        places[members] = place if is_text else -1
    return joined


def _parted_at_gutters(members: Array, layout: LineLayout) -> list[Array]:
    """Two facing pages, or columns, are never one region, however near their lines come to each other."""
    members = members[np.argsort(layout.middles[members])]
    widths = layout.widths[members]
    reach, onset = layout.rights[members] - OVERRUN * widths, layout.lefts[members] + OVERRUN * widths
    gaps = np.minimum.accumulate(onset[::-1])[::-1][1:] - np.maximum.accumulate(reach)[:-1]
    for place in np.flatnonzero(gaps > 0) + 1:
        sides = members[:place], members[place:]
        # Short lines are columns too if they stand far apart, as lists do on either side of a letterhead.
        shortest = 0 if gaps[place - 1] > max(PAGE_COLUMN, 2 * widths.max()) else PAGE_COLUMN
        if all(np.count_nonzero(layout.widths[side] > shortest) >= FEWEST_IN_COLUMN for side in sides):
            return [part for side in sides for part in _parted_at_gutters(side, layout)]
    return [np.sort(members)]


def _side_by_side(members: Array, layout: LineLayout) -> list[tuple[list[int], list[int]]]:
    """Return the pairs of columns within one region, such as a charter's lists of witnesses, the left one first."""
    (above, _), (below, drops), inside = layout.above, layout.below, set(members.tolist())
    onward = {
        line: int(below[line])
        for line in inside
        if drops[line] < WIDEST_STEP and below[line] in inside and above[below[line]] == line
    }
    # A line with company in its row is part of a column, if the next has company too.
    beside = (np.abs(layout.drops[np.ix_(members, members)]) < ONE_ROW) & (
        layout.overlaps[np.ix_(members, members)] < -NARROWEST_GUTTER
    )
    accompanied = set(members[beside.any(axis=1)].tolist())
    onward = {line: following for line, following in onward.items() if {line, following} <= accompanied}
    columns = []
    for line in sorted(onward.keys() - onward.values()):
        column = [line]
        while column[-1] in onward:
            column.append(onward[column[-1]])
        if len(column) >= FEWEST_IN_COLUMN and np.median(layout.lengths[column]) > NARROWEST_COLUMN:
            columns.append(column)
    return [
        (left, right)
        for left, right in permutations(columns, 2)
        if np.median(layout.rights[left]) < np.median(layout.lefts[right])
        and max(layout.levels[left[0]], layout.levels[right[0]])
        < min(layout.levels[left[-1]], layout.levels[right[-1]])
    ]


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
