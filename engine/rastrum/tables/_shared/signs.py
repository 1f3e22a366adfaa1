"""Dashes and ditto marks, which the line finder passes over or parts from their words, until it is known that
they stand in a cell."""

from collections.abc import Sequence
from dataclasses import replace

import cv2
import numpy as np
import shapely

from rastrum.arrays import Array
from rastrum.detector.evidence import CELL
from rastrum.detector.page_maps import PageMaps
from rastrum.page import Line
from rastrum.page.geometry import as_points, as_polygon, band_around, transform
from rastrum.tables._shared.courses import Borders
from rastrum.tables._shared.writing import Writing

INKED = 0.25  # of the strokes' map: a dash's edge,
DARK = 0.5  # and its darkest place
DASH_CONFIDENCE = 0.6
# In line sizes:
SHORTEST, LONGEST, THICKEST = 0.6, 4.0, 0.2
CLEAR = 0.25  # of the borders, unlike a piece of ruling
SAME_LEVEL = 0.3
WIDEST_SPACE = 1.5  # between the parts of one line
DARK_SHARE = 0.3  # of a dash's length: a fainter stroke is a rest of the ruling


def mended(lines: Sequence[Line], rows: Borders, columns: Borders, maps: PageMaps) -> list[Line]:
    """Return a table's lines with its dashes, and with what stands side by side in a cell as one line."""
    writing = Writing.of(lines, maps)
    dashes = _dashes(maps, rows, columns)
    starts, ends = np.vstack([writing.starts, dashes[:, 0]]), np.vstack([writing.ends, dashes[:, 1]])
    x, y = np.vstack([writing.middles, dashes.mean(axis=1)]).T
    cells = rows.homes(x, y) * len(columns.places) + columns.homes(y, x)
    is_line, is_level = np.arange(len(x)) < len(lines), np.r_[writing.is_level, np.ones(len(dashes), bool)]
    every = [*lines, *(_dash_line(dash, maps) for dash in dashes)]
    found = []
    for cell in np.unique(cells):
        own = np.flatnonzero(cells == cell)
        chains = _chains(own[is_level[own]], starts / maps.size, ends / maps.size) + [
            [at] for at in own[~is_level[own]]
        ]
        written = [chain for chain in chains if is_line[chain].any()]
        # Amid writing, a dash on a level of its own is an underline or a flourish.
        found += [_joined([every[at] for at in chain], maps) for chain in written or chains[: len(chains) == 1]]
    return found


def _dashes(maps: PageMaps, rows: Borders, columns: Borders) -> Array:
    """Return (dashes, 2, 2): the ends of thin, level strokes that touch nothing."""
    _, labels, facts, centres = cv2.connectedComponentsWithStats((maps.strokes > INKED).view(np.uint8))
    size = CELL * maps.size
    left, _, width, height, area = facts.T
    is_dash = (width > SHORTEST * size) & (width < LONGEST * size) & (area < THICKEST * size * width)
    is_dash &= height < THICKEST * size + 0.1 * width
    is_dash &= np.bincount(labels[maps.strokes > DARK], minlength=len(facts)) > DARK_SHARE * width
    ends = np.stack([np.column_stack([x, centres[:, 1]]) for x in (left, left + width - 1)], axis=1)[is_dash]
    ends = (ends + 0.5) / CELL - 0.5
    (first, y), (last, _) = ends[:, 0].T, ends[:, 1].T
    clear, across = CLEAR * maps.size, columns.at(y)
    is_free = ~((across > first - clear) & (across < last + clear)).any(axis=0)
    is_free &= (np.abs(rows.at((first + last) / 2) - y) > clear).all(axis=0)
    return ends[is_free & rows.hold(first, y) & columns.hold(y, first)]


def _dash_line(ends: Array, maps: PageMaps) -> Line:
    baseline = ends + np.array([0, 0.1 * maps.size])
    outline = band_around(baseline, 0.4 * maps.size, 0.2 * maps.size)
    baseline, outline = (as_points(transform(each, maps.to_page)) for each in (baseline, outline))
    return Line(baseline=baseline, outline=outline, confidence=DASH_CONFIDENCE)


def _chains(numbers: Array, starts: Array, ends: Array) -> list[list[int]]:
    chains: list[list[int]] = []
    for at in numbers[np.argsort(starts[numbers, 0])].tolist():
        for chain in chains:
            space, step = starts[at] - ends[chain[-1]]
            if -0.1 < space < WIDEST_SPACE and abs(step) < SAME_LEVEL:
                chain.append(at)
                break
        else:
            chains.append([at])
    return chains


def _joined(parts: Sequence[Line], maps: PageMaps) -> Line:
    if len(parts) == 1:
        return parts[0]
    points = maps.to_cells([point for part in parts for point in part.baseline])
    baseline = transform(points[np.argsort(points[:, 0], kind="stable")], maps.to_page)
    bridge = band_around(baseline, 0.35 * maps.line_size, 0.1 * maps.line_size)
    shape = shapely.union_all(
        [as_polygon(each) for each in (bridge, *(part.outline or part.baseline for part in parts))]
    )
    outline = max(shapely.get_parts(shape), key=lambda each: each.area).exterior.coords[:-1]
    confidence = min(part.confidence or 1 for part in parts)
    return replace(parts[0], baseline=as_points(baseline), outline=as_points(outline), confidence=confidence)
