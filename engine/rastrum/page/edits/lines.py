"""Drawing, reshaping, cutting and joining lines.

These edits know nothing of the image. A line whose baseline changes gets a plain band for an outline, which
`rastrum.editing.follow_baselines` replaces with one that is traced around the ink.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.ops import substring

from rastrum.arrays import Array
from rastrum.page.edits.placing import place_line
from rastrum.page.edits.settling import edit
from rastrum.page.edits.shapes import (
    downward,
    line_area,
    line_spacing,
    one_polygon,
    path,
    plain_outline,
    slab,
    spine,
    stored,
)
from rastrum.page.edits.texts import along_the_writing, holds_text, joined, share_out, transcription
from rastrum.page.edits.tree import by_person, find, find_all, rewrite
from rastrum.page.finishing import pixel_baseline
from rastrum.page.geometry import as_array, direction, length
from rastrum.page.model import Line, Page, Points, new_id

SHORTEST = 3.0  # pixels; anything less is a slip of the hand


@edit
def add_line(page: Page, baseline: ArrayLike, outline: Points = ()) -> Page:
    """Add a line to the region behind or beside it, at its place in the reading order."""
    spacing = _spacing(page)
    line = _laid(page, Line(id=new_id("l")), baseline, spacing)
    if length(line.baseline) < SHORTEST:
        return page
    return place_line(page, replace(line, outline=stored(outline, page)) if outline else line, spacing)


@edit
def set_baseline(page: Page, line_id: str, baseline: ArrayLike) -> Page:
    line = find(page, line_id, Line)
    if line is None:
        return page
    laid = _laid(page, line, baseline, _spacing(page))
    return page if laid.baseline == line.baseline or length(laid.baseline) < 1 else rewrite(page, {line_id: [laid]})


@edit
def reset_outlines(page: Page, ids: Collection[str]) -> Page:
    """Let the outlines of lines follow their baselines again."""
    spacing = _spacing(page)
    lines = [replace(line, outline_shaped=False) for line in find_all(page, ids, Line)]
    return rewrite(page, {line.id: [_laid(page, line, spine(line), spacing)] for line in lines})


@edit
def reverse_lines(page: Page, ids: Collection[str]) -> Page:
    """Turn baselines round, so that the letters stand on their other side."""
    spacing = _spacing(page)
    changes = {}
    for line in find_all(page, ids, Line):
        words = line.words if holds_text(line) else line.words[::-1]
        changes[line.id] = [_laid(page, replace(line, words=words), spine(line)[::-1], spacing)]
    return rewrite(page, changes)


@edit
def confirm_lines(page: Page, ids: Collection[str]) -> Page:
    """Mark lines as right as they stand: they are doubted no more, and segmenting again keeps them."""
    return rewrite(page, {line.id: [by_person(line)] for line in find_all(page, ids, Line)})


@edit
def cut_lines(page: Page, stroke: ArrayLike, only: Collection[str] | None = None) -> Page:
    """Cut every line that a stroke crosses. Its words and its text go to the parts that they lie on."""
    knife = path(stroke)
    changes = {}
    for line in page.lines if only is None else find_all(page, only, Line):
        whole = path(spine(line))
        stops = [0.0]
        for at in _crossings(line, knife):
            if at - stops[-1] >= SHORTEST and whole.length - at >= SHORTEST:
                stops.append(at)
        if len(stops) > 1:
            parts = [_part(page, line, start, end) for start, end in pairwise([*stops, whole.length])]
            if all(length(part.baseline) >= 1 for part in parts):
                first, *rest = share_out(line, parts[:: -1 if page.right_to_left else 1], page.right_to_left)
                changes[line.id] = [replace(first, id=line.id), *rest]
    return rewrite(page, changes)


@edit
def join_lines(page: Page, ids: Collection[str]) -> Page:
    """Make one line of several, with all their words and text, where the first of them stood in the order."""
    chosen = find_all(page, ids, Line)
    if len(chosen) < 2:
        return page
    guide = max(chosen, key=lambda line: length(spine(line)))
    in_order = along_the_writing(chosen, guide, page.right_to_left)
    whole = replace(
        guide,
        text=joined(map(transcription, in_order)) if any(line.text for line in chosen) else "",
        words=tuple(word for line in in_order for word in line.words),
        kind=guide.kind or next((line.kind for line in in_order if line.kind), ""),
        outline=stored(one_polygon(map(line_area, chosen)), page),
        outline_shaped=any(line.outline_shaped for line in chosen),
    )
    whole = _laid(page, whole, _chained(chosen, direction(spine(guide))), _spacing(page))
    if length(whole.baseline) < 1:
        return page
    return rewrite(page, {line.id: [whole] if line is chosen[0] else [] for line in chosen})


def _spacing(page: Page) -> float:
    return line_spacing(page.lines) if page.lines else max(4.0, max(page.width, page.height) / 40)


def _laid(page: Page, line: Line, baseline: ArrayLike, spacing: float) -> Line:
    points = pixel_baseline(as_array(baseline), page.width, page.height)
    keeps_outline = line.outline_shaped or not points
    outline = line.outline if keeps_outline else stored(plain_outline(points, spacing), page)
    return by_person(line, baseline=points, outline=outline)


def _crossings(line: Line, knife: shapely.LineString) -> list[float]:
    """Return the distances along the baseline at which the knife meets it."""
    whole = path(spine(line))
    hits = shapely.get_coordinates(whole.intersection(knife))
    return sorted(whole.project(shapely.points(hit)) for hit in hits)


def _part(page: Page, line: Line, start: float, end: float) -> Line:
    whole = path(spine(line))
    points = shapely.get_coordinates(substring(whole, start, end))
    along = direction(spine(line))
    first, last = np.sort(points[[0, -1]] @ along)
    within = slab(along, -np.inf if start == 0 else first, np.inf if end == whole.length else last)
    area = line_area(line).intersection(within) if last - first >= 1 else shapely.Polygon()
    outline = stored(area if area.area > 2 else plain_outline(points, _spacing(page)), page)
    return by_person(line, id=new_id("l"), baseline=pixel_baseline(points, page.width, page.height), outline=outline)


def _chained(lines: Sequence[Line], along: Array) -> Array:
    """Return one baseline through them all. Where they overlap, the longer one leads."""
    kept = np.empty((0, 2))
    covered: list[tuple[float, float]] = []
    for line in sorted(lines, key=lambda each: -length(spine(each))):
        points = spine(line)
        reach = points @ along
        free = np.array([not any(start <= at <= end for start, end in covered) for at in reach])
        kept = np.vstack([kept, points[free]])
        covered.append((reach.min(), reach.max()))
    return kept[np.lexsort((kept @ downward(along), kept @ along))]
