"""Which lines of two sets run along the same writing."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.edits.shapes import line_area, path, share_inside, spine
from rastrum.page.geometry import direction, length, resample
from rastrum.page.model import Line

NEAR = 0.45  # line spacings within which two baselines are the same one
LINKED = 0.3  # the share of the shorter line that two lines must have in common
PARALLEL = 0.7  # the least cosine between them


@dataclass(frozen=True)
class Match:
    """Old and new lines that belong together. Either side may be empty."""

    old: tuple[Line, ...]
    new: tuple[Line, ...]


def share_near(baseline: ArrayLike, others: Sequence[ArrayLike], spacing: float) -> float:
    """Return how much of a baseline runs along any of the others."""
    along = direction(baseline)
    paths = [path(other) for other in others if np.size(other) and abs(direction(other) @ along) > PARALLEL]
    if not paths:
        return 0.0
    samples = shapely.points(resample(baseline, spacing / 4))
    return float(shapely.dwithin(samples, shapely.multilinestrings(paths), NEAR * spacing).mean())


def match_lines(old: Sequence[Line], new: Sequence[Line], spacing: float) -> list[Match]:
    """Return every line in one match. A line that was split or merged shares its match with all its parts."""
    links = _links_by_baseline(old, new, spacing) if old and new else []
    links += _links_by_outline(old, new, links)
    group = list(range(len(old) + len(new)))

    def root(member: int) -> int:
        while group[member] != member:
            member = group[member]
        return member

    for first, second in links:
        group[root(len(old) + second)] = root(first)
    members: dict[int, tuple[list[Line], list[Line]]] = defaultdict(lambda: ([], []))
    for number, line in enumerate([*old, *new]):
        members[root(number)][number >= len(old)].append(line)
    return [Match(tuple(before), tuple(after)) for before, after in members.values()]


def _links_by_baseline(old: Sequence[Line], new: Sequence[Line], spacing: float) -> list[tuple[int, int]]:
    """Link lines that are each other's nearest, so that an insertion is not taken for the line below it."""
    (old_points, old_owners), (new_points, new_owners) = _samples(old, spacing), _samples(new, spacing)
    asked, found = shapely.STRtree(new_points).query_nearest(old_points, NEAR * spacing, all_matches=False)
    back = shapely.STRtree(old_points).nearest(new_points[found])
    mutual = old_owners[back] == old_owners[asked]
    shared = Counter(zip(old_owners[asked][mutual].tolist(), new_owners[found][mutual].tolist(), strict=True))
    old_sizes, new_sizes = np.bincount(old_owners), np.bincount(new_owners)
    return [
        (first, second)
        for (first, second), count in shared.items()
        if count >= LINKED * min(old_sizes[first], new_sizes[second])
        and abs(direction(spine(old[first])) @ direction(spine(new[second]))) > PARALLEL
    ]


def _links_by_outline(
    old: Sequence[Line], new: Sequence[Line], links: Sequence[tuple[int, int]]
) -> list[tuple[int, int]]:
    """Link the lines that are left by their outlines: tools differ in where they put a baseline."""
    linked_old, linked_new = {first for first, _ in links}, {second for _, second in links}
    lone = [number for number in range(len(old)) if number not in linked_old]
    areas = shapely.STRtree([line_area(old[number]) for number in lone])
    found = []
    for second, line in enumerate(new):
        if second not in linked_new and lone:
            area = line_area(line)
            shares = {
                lone[hit]: max(share_inside(line, other), area.intersection(other).area / area.union(other).area)
                for hit in areas.query(area)
                if length(spine(old[lone[hit]])) > 0 and (other := areas.geometries[hit]).area > 0
            }
            if shares and max(shares.values()) > 0.5:
                found.append((max(shares, key=shares.__getitem__), second))
    return found


def _samples(lines: Sequence[Line], spacing: float) -> tuple[Array, Array]:
    points = [resample(spine(line), spacing / 4) for line in lines]
    return shapely.points(np.vstack(points)), np.repeat(np.arange(len(lines)), [len(each) for each in points])
