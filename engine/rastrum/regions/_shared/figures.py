"""Stamps, initials, pictures and digitisation artefacts, from the network's maps."""

from collections.abc import Iterator

import cv2
import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.detector.evidence import CELL
from rastrum.detector.maps import BASELINE, FIGURES, Figure
from rastrum.detector.page_maps import PageMaps
from rastrum.page import Region
from rastrum.page.geometry import box_outline
from rastrum.page.zones import Zone

ZONE_OF_FIGURE = {
    Figure.STAMP: Zone.STAMP,
    Figure.INITIAL: Zone.INITIAL,
    Figure.PICTURE: Zone.PICTURE,
    Figure.ARTEFACT: Zone.ARTEFACT,
}
# Figures that may be one patch: the network takes the parts of a painted initial and of a picture for each other.
FAMILIES = ((Figure.STAMP,), (Figure.INITIAL, Figure.PICTURE), (Figure.ARTEFACT,))
COVERED = 0.8  # the probability of any figure from which a cell is part of one
PLAINLY = 0.8  # the probability of one family, from which part of a patch may be a figure of its own
# For each figure, the least area in square line sizes, and the least probability of its surest part.
LEAST = {
    Figure.STAMP: (0.6, 0.92),
    Figure.INITIAL: (1.3, 0.9),
    Figure.PICTURE: (6.0, 0.95),
    Figure.ARTEFACT: (3.0, 0.92),
}
WIDEST_INITIAL = 12.0  # line sizes
FLOURISHED = 0.35  # the probability of any figure, along an initial's penwork
FLOURISH_SHARE, SHORTEST_FLOURISH = 0.5, 1.5  # of the letter's height, and in line sizes: less is the letter's blur
BESIDE = 1.5  # line sizes from an initial, within which its lines begin
ON_A_LINE = 0.5  # of the baseline map
BEGUN = 0.7  # of the lines beside an initial, which have begun where its box ends


def find_figures(maps: PageMaps) -> list[Region]:
    """Return a box for each, from the top down."""
    odds = maps.layout[..., FIGURES]
    page = np.zeros(odds.shape[:2], np.uint8)
    cv2.fillPoly(page, [maps.to_cells(box_outline(0, 0, *maps.page_size)).round().astype(np.int32)], 1)
    covered = (1 - odds[..., Figure.NONE] > COVERED) * page
    figures: list[Region | None] = []
    for patch, corner in _patches(covered > 0, np.zeros(2, int)):
        own = odds[corner[1] :, corner[0] :][: patch.shape[0], : patch.shape[1]]
        families = [own[..., list(family)].sum(axis=2) > PLAINLY for family in FAMILIES]
        parts = [_figure(*each, maps) for cells in families for each in _patches(patch & cells, corner)]
        plain = [each for each in parts if each]
        figures += plain if len({each.kind for each in plain}) > 1 else [_figure(patch, corner, maps)]
    return sorted(filter(None, figures), key=lambda each: maps.to_cells(each.outline)[:, 1].min())


def _patches(cells: Mask, origin: Array) -> Iterator[tuple[Mask, Array]]:
    """Yield each connected patch within its box, and the box's corner."""
    count, labels, stats, _ = cv2.connectedComponentsWithStats(cells.view(np.uint8), connectivity=4)
    for label in range(1, count):
        left, top, width, height = stats[label, :4].tolist()
        yield labels[top : top + height, left : left + width] == label, origin + stats[label, :2]


def _figure(patch: Mask, corner: Array, maps: PageMaps) -> Region | None:
    rows, columns = np.nonzero(patch)
    odds = maps.layout[rows + corner[1], columns + corner[0], FIGURES]
    box = np.r_[corner, corner + patch.shape[::-1]] - 0.5
    shares = odds[:, 1:].mean(axis=0)
    figure, surest = Figure(1 + int(shares.argmax())), float(np.quantile(1 - odds[:, Figure.NONE], 0.75))
    if figure == Figure.INITIAL:
        start = _start_of_lines(box, maps)
        if start is None or box[2] - box[0] > WIDEST_INITIAL * maps.size:
            figure = Figure.PICTURE
        else:
            box[2] = min(box[2], start)
            box[[1, 3]] = _with_flourishes(box[[1, 3]], (rows[0] + corner[1], columns[0] + corner[0]), maps)
    if len(odds) < LEAST[figure][0] * maps.size**2 or surest < LEAST[figure][1]:
        return None
    confidence = surest * float(shares[figure - 1] / shares.sum())
    return Region(outline=maps.box(box[:2], box[2:]), kind=ZONE_OF_FIGURE[figure].value, kind_confidence=confidence)


def _with_flourishes(span: Array, cell: tuple[int, int], maps: PageMaps) -> Array:
    """Return the top and bottom of an initial, with the penwork that runs from it up and down the margin."""
    is_faint = 1 - maps.layout[..., FIGURES][..., Figure.NONE] > FLOURISHED
    _, labels, stats, _ = cv2.connectedComponentsWithStats(is_faint.view(np.uint8))
    top, height = stats[labels[cell], [cv2.CC_STAT_TOP, cv2.CC_STAT_HEIGHT]]
    own = span[1] - span[0]
    is_flourished = height > own + max(FLOURISH_SHARE * own, SHORTEST_FLOURISH * maps.size)
    return np.array([min(top + 0.5, span[0]), max(top + height - 1.5, span[1])]) if is_flourished else span


def _start_of_lines(box: Array, maps: PageMaps) -> float | None:
    """Return the column of cells at which most lines beside an initial have begun; None if none is beside it."""
    left, top, right, bottom = ((box + 0.5) * CELL).astype(int).tolist()
    middle, reach = (left + right) // 2, round(BESIDE * maps.size * CELL)
    ridges = maps.lines[top:bottom, max(0, left - reach) : right + reach, BASELINE] > ON_A_LINE
    if not ridges.any():
        return None
    counts = ridges[:, middle - max(0, left - reach) :].sum(axis=0)
    begun = np.flatnonzero(counts > BEGUN * counts.max())
    return float(box[2] if not len(begun) or begun[0] == 0 else (middle + begun[0]) / CELL - 0.5)
