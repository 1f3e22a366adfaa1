"""Outlines that follow their baselines."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from rastrum.methods import View
from rastrum.page import PERSON, Line, Page, Points
from rastrum.page.edits.placing import is_automatic
from rastrum.page.edits.settling import tidy_regions
from rastrum.page.edits.shapes import line_area, lines_near, share_inside, spine, stored
from rastrum.page.edits.tree import find_all, swap
from rastrum.page.geometry import invert, transform

NEIGHBOURS = 12
INTRUDING = 0.3  # the share of a baseline that must run inside another line's outline for that to give way


def lines_to_outline(before: Page, after: Page) -> list[Line]:
    """Return the lines whose outlines an edit has left waiting to be traced."""
    known = {line.id: line for line in before.lines}
    return [
        line
        for line in after.lines
        if line.made_by == PERSON and not line.outline_shaped and len(line.baseline) > 1
        if (old := known.get(line.id)) is not line
        if old is None or (old.baseline, old.outline, old.outline_shaped) != (line.baseline, line.outline, False)
    ]


def find_outlines(view: View, page: Page, lines: Sequence[Line]) -> dict[Line, Points]:
    """Trace these lines of the page, and the automatic ones whose outlines they run through."""
    from rastrum.lines._shared.outlines import (
        trace_outlines,  # slow to load, and the window imports this module at its start
    )

    everything, to_view = page.lines, invert(view.to_page)
    around = {line.id: line for line in lines}
    wanted = dict(around)
    for line in lines:
        view.progress.check()
        for other in lines_near(everything, line.baseline, NEIGHBOURS):
            around[other.id] = other
            may_change = is_automatic(other) and not (other.words or other.outline_shaped)
            if may_change and share_inside(line, line_area(other)) > INTRUDING:
                wanted[other.id] = other
    baselines = [transform(spine(line), to_view) for line in around.values()]
    places = {name: place for place, name in enumerate(around)}
    outlines = trace_outlines(view.grey, baselines, [places[name] for name in wanted])
    return {
        line: stored(transform(outline, view.to_page), page)
        for line, outline in zip(wanted.values(), outlines, strict=True)
    }


def with_outlines(page: Page, outlines: Mapping[Line, Points]) -> Page:
    """Give the lines their outlines, where they still lie as they did when they were traced."""
    traced = {line.id: (line, outline) for line, outline in outlines.items()}
    lines = []
    for line in find_all(page, traced, Line):
        old, outline = traced[line.id]
        if (line.baseline, line.outline) == (old.baseline, old.outline) and not line.outline_shaped:
            lines.append(replace(line, outline=outline))
    return tidy_regions(page, swap(page, lines)) if lines else page
