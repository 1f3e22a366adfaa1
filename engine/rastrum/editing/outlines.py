"""Outlines that follow their baselines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from rastrum.methods import View
from rastrum.page import PERSON, Line, Page, Points
from rastrum.page.edits.placing import is_automatic
from rastrum.page.edits.settling import tidy_regions
from rastrum.page.edits.shapes import (
    largest,
    line_area,
    line_height,
    line_spacing,
    lines_near,
    share_inside,
    spine,
    stored,
    with_words_inside,
)
from rastrum.page.edits.tree import find_all, swap
from rastrum.page.geometry import as_polygon, band_around, invert, length, transform

NEIGHBOURS = 12
INTRUDING = 0.3  # the share of a baseline that must run inside another line's outline for that to give way
ROOM = 1.4  # the most room that a line is given, in heights of its outline
LEAST_HEIGHT = 0.8  # of the spacing around it; an outline that was too low must be able to grow
BODY = 0.3, 0.05  # of that room: how far the bodies of letters reach above and below their baseline


def lines_to_outline(before: Page, after: Page) -> list[Line]:
    """Return the lines whose outlines an edit has left waiting to be traced."""
    shared = set(map(id, before.regions)) & set(map(id, after.regions))
    old_lines, new_lines = (
        [line for region in page.regions if id(region) not in shared for line in region.lines]
        for page in (before, after)
    )
    known = {line.id: line for line in old_lines}
    return [
        line
        for line in new_lines
        if line.made_by == PERSON and not line.outline_shaped and len(line.baseline) > 1
        if (old := known.get(line.id)) is not line
        if old is None or (old.baseline, old.outline, old.outline_shaped) != (line.baseline, line.outline, False)
    ]


def find_outlines(view: View, page: Page, lines: Sequence[Line]) -> dict[Line, Points]:
    """Trace these lines of the page, and the automatic ones whose outlines they run through."""
    # Slow to load, and the window imports this module at its start.
    from rastrum.lines._shared.outlines import trace_outlines
    from rastrum.lines._shared.spacing import line_spacings

    everything, to_view = page.lines, invert(view.to_page)
    wanted, beside = {line.id: line for line in lines}, {}
    for line in lines:
        view.progress.check()
        beside[line.id] = lines_near(everything, line.baseline, NEIGHBOURS)
        for other in beside[line.id]:
            may_change = is_automatic(other) and not (other.words or other.outline_shaped)
            if may_change and share_inside(line, line_area(other)) > INTRUDING:
                wanted[other.id] = other
    beside |= {name: lines_near(everything, spine(wanted[name]), NEIGHBOURS) for name in wanted.keys() - beside}
    around = wanted | {other.id: other for others in beside.values() for other in others}
    baselines = [transform(spine(line), to_view) for line in around.values()]
    # In a register the next baseline above or below may be an entry away, so the writing's own size limits the room.
    scale = length(transform([(0, 0), (1, 0)], to_view))
    most = [
        ROOM * max(line_height(line), LEAST_HEIGHT * line_spacing(beside[line.id])) * scale for line in wanted.values()
    ]
    sizes = line_spacings(baselines, max(view.grey.shape) / 30)
    sizes[: len(wanted)] = np.minimum(sizes[: len(wanted)], most)
    outlines = trace_outlines(view.grey, baselines, range(len(wanted)), sizes=sizes.tolist())
    areas = {
        line: _clear_of(beside[line.id], as_polygon(transform(outline, view.to_page)), line, size / scale)
        for line, outline, size in zip(wanted.values(), outlines, sizes, strict=False)
    }
    return {line: stored(with_words_inside(area, line), page) for line, area in areas.items()}


def _clear_of(neighbours: Sequence[Line], area: shapely.Polygon, line: Line, room: float) -> shapely.Polygon:
    """Return a line's area without the bodies of its neighbours' letters, but always with those of its own."""

    def body(each: Line) -> shapely.Polygon:
        return as_polygon(band_around(spine(each), BODY[0] * room, BODY[1] * room))

    covered = [body(each) for each in neighbours if each.id != line.id and share_inside(each, area) > 0]
    if not covered:
        return area
    cleared = largest(area.difference(shapely.union_all(covered).difference(body(line))))
    return cleared if cleared.area > 0 else area


def with_outlines(page: Page, outlines: Mapping[Line, Points]) -> Page:
    """Give the lines their outlines, where they still lie as they did when they were traced."""
    traced = {line.id: (line, outline) for line, outline in outlines.items()}
    lines = []
    for line in find_all(page, traced, Line):
        old, outline = traced[line.id]
        if (line.baseline, line.outline) == (old.baseline, old.outline) and not line.outline_shaped:
            lines.append(replace(line, outline=outline))
    return tidy_regions(page, swap(page, lines)) if lines else page
