"""Drawing, reshaping, cutting and joining lines.

These edits know nothing of the image. A line whose baseline changes gets a plain band for an outline, which
`rastrum.editing.outlines` replaces with one that is traced around the ink.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import ArrayLike
from shapely.ops import substring

from rastrum.arrays import Array
from rastrum.page.edits.anchoring import CONTINUED
from rastrum.page.edits.directions import line_runs_leftwards, usual_direction
from rastrum.page.edits.placing import place_line
from rastrum.page.edits.settling import edit
from rastrum.page.edits.shapes import (
    ABOVE,
    BELOW,
    downward,
    line_area,
    line_height,
    line_spacing,
    lines_of_page_reaching,
    one_polygon,
    path,
    plain_outline,
    slab,
    spacing_near,
    spine,
    stored,
    with_words_inside,
)
from rastrum.page.edits.sharing import along_the_writing, gathered, share_out, shared_direction
from rastrum.page.edits.texts import holds_text
from rastrum.page.edits.tree import by_person, find, find_all, rewrite
from rastrum.page.finishing import pixel_baseline
from rastrum.page.geometry import as_array, as_polygon, direction, length
from rastrum.page.model import Line, Page, Points, new_id

SHORTEST = 3.0  # pixels; anything less is a slip of the hand
GRAZING = 0.94  # the cosine above which a knife runs along a line, not across it


@edit
def add_line(page: Page, baseline: ArrayLike, outline: Points = ()) -> Page:
    """Add a line to the region behind or beside it, at its place in the reading order."""
    line = _laid(page, Line(id=new_id("l")), baseline)
    if length(line.baseline) < SHORTEST or not path(baseline).intersects(shapely.box(0, 0, page.width, page.height)):
        return page
    return place_line(
        page, replace(line, outline=stored(outline, page)) if outline else line, spacing_near(page, baseline)
    )


@edit
def set_baseline(page: Page, line_id: str, baseline: ArrayLike) -> Page:
    line = find(page, line_id, Line)
    if line is None:
        return page
    laid = _laid(page, line, baseline, _own_spacing(line))
    return page if laid.baseline == line.baseline or length(laid.baseline) < 1 else rewrite(page, {line_id: [laid]})


@edit
def reset_outlines(page: Page, ids: Collection[str]) -> Page:
    """Let the outlines of lines follow their baselines again."""
    lines = [replace(line, outline_shaped=False) for line in find_all(page, ids, Line)]
    spacing = _shared_spacing(lines)
    return rewrite(page, {line.id: [_laid(page, line, spine(line), spacing)] for line in lines})


@edit
def reverse_lines(page: Page, ids: Collection[str]) -> Page:
    """Turn baselines round, so that the letters stand on their other side."""
    changes, lines = {}, find_all(page, ids, Line)
    spacing = _shared_spacing(lines)
    for line in lines:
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
    for line in lines_of_page_reaching(page, stroke) if only is None else find_all(page, only, Line):
        whole = path(spine(line))
        stops = [0.0]
        for at in _crossings(line, knife):
            if at - stops[-1] >= SHORTEST and whole.length - at >= SHORTEST:
                stops.append(at)
        if len(stops) > 1:
            parts = [_part(page, line, start, end) for start, end in pairwise([*stops, whole.length])]
            if all(length(part.baseline) >= 1 for part in parts):
                changes[line.id] = _successors(page, line, parts)
    return rewrite(page, changes)


@edit
def erase_lines(page: Page, loop: ArrayLike) -> Page:
    """Take away the parts of lines that lie within a loop. What is left of a line keeps all its text."""
    area = as_polygon(loop)
    changes, erased = {}, []
    for line in lines_of_page_reaching(page, loop):
        whole = path(spine(line))
        if not whole.intersects(area):
            continue
        hits = shapely.points(shapely.get_coordinates(whole.intersection(area.exterior)))
        parts = []
        for start, end in pairwise(sorted([0.0, whole.length, *map(whole.project, hits)])):
            if area.intersects(whole.interpolate((start + end) / 2)):
                stretch = shapely.get_coordinates(substring(whole, start, end))
                erased += [pixel_baseline(stretch, page.width, page.height)] * (end - start >= SHORTEST)
            elif end - start >= SHORTEST and length((part := _part(page, line, start, end)).baseline) >= 1:
                parts.append(part)
        changes[line.id] = _successors(page, line, parts)
    return replace(rewrite(page, changes), rejected=(*page.rejected, *erased))


@edit
def join_lines(page: Page, ids: Collection[str]) -> Page:
    """Make one line of several, with all their words and text, where the first of them stood in the order."""
    chosen = find_all(page, ids, Line)
    if len(chosen) < 2:
        return page
    guide = max(chosen, key=lambda line: length(spine(line)))
    leftwards = shared_direction(chosen, guide, usual_direction(page, guide.id))
    in_order = along_the_writing(chosen, guide, leftwards)
    whole = replace(
        gathered(guide, in_order, leftwards, _continued_beside(page, chosen)),
        kind=guide.kind or next((line.kind for line in in_order if line.kind), ""),
        outline=stored(one_polygon(map(line_area, chosen)), page),
        outline_shaped=any(line.outline_shaped for line in chosen),
    )
    whole = _laid(page, whole, _chained(chosen, direction(spine(guide))), _own_spacing(guide))
    if length(whole.baseline) < 1:
        return page
    return rewrite(page, {line.id: [whole] if line is chosen[0] else [] for line in chosen})


def _continued_beside(page: Page, chosen: Sequence[Line]) -> set[str]:
    """Return the names of the continued tags in the lines that are read just before and after these."""
    names = {line.id for line in chosen}
    pairs = [pair for pair in pairwise(page.lines) if (pair[0].id in names) != (pair[1].id in names)]
    beside = [line for pair in pairs for line in pair if line.id not in names]
    return {tag.name for line in beside for tag in line.tags if CONTINUED in tag.attributes}


def _own_spacing(line: Line) -> float | None:
    """Return the spacing whose band is as high as the line's outline, so that an edit does not make it swell."""
    height = line_height(line)
    return height / (ABOVE + BELOW) if height >= SHORTEST else None


def _shared_spacing(lines: Sequence[Line]) -> float | None:
    """Many lines are measured among themselves, once; a few are each measured among their neighbours."""
    return line_spacing(lines) if len(lines) > 10 else None


def _laid(page: Page, line: Line, baseline: ArrayLike, spacing: float | None = None) -> Line:
    points = pixel_baseline(as_array(baseline), page.width, page.height)
    if line.outline_shaped or not points:
        return by_person(line, baseline=points)
    outline = stored(plain_outline(points, spacing or spacing_near(page, points)), page)
    return by_person(line, baseline=points, outline=outline)


def _crossings(line: Line, knife: shapely.LineString) -> list[float]:
    """Return the distances along the baseline at which the knife crosses it."""
    whole = path(spine(line))
    hits = shapely.points(shapely.get_coordinates(whole.intersection(knife)))

    def heading(polyline: shapely.LineString, hit: shapely.Point) -> Array:
        around = np.maximum(polyline.project(hit) + np.array([-5, 5]), 0)
        return direction(shapely.get_coordinates(shapely.line_interpolate_point(polyline, around)))

    return sorted(whole.project(hit) for hit in hits if abs(heading(whole, hit) @ heading(knife, hit)) < GRAZING)


def _part(page: Page, line: Line, start: float, end: float) -> Line:
    whole = path(spine(line))
    points = shapely.get_coordinates(substring(whole, start, end))
    along = direction(spine(line))
    first, last = np.sort(points[[0, -1]] @ along)
    within = slab(along, -np.inf if start == 0 else first, np.inf if end == whole.length else last)
    area = line_area(line).intersection(within) if last - first >= 1 else shapely.Polygon()
    outline = stored(area if area.area > 2 else plain_outline(points, spacing_near(page, points)), page)
    return by_person(line, id=new_id("l"), baseline=pixel_baseline(points, page.width, page.height), outline=outline)


def _successors(page: Page, line: Line, parts: Sequence[Line]) -> list[Line]:
    if not parts:
        return []
    usually = usual_direction(page, line.id)
    leftwards = line_runs_leftwards(line, usually)
    first, *rest = (
        replace(part, outline=stored(with_words_inside(line_area(part), part), page)) if part.words else part
        for part in share_out(line, parts[:: -1 if leftwards else 1], leftwards, usually)
    )
    return [replace(first, id=line.id), *rest]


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
