"""What follows from every edit: the page's state, its regions' outlines and texts, and the doubts that are left."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Concatenate, ParamSpec

from rastrum.page.edits.matching import share_near
from rastrum.page.edits.placing import AROUND_LINES, is_automatic
from rastrum.page.edits.shapes import line_area, line_spacing, one_polygon, outline_around, region_area, stored
from rastrum.page.model import Line, Page, Region, ReviewState

Arguments = ParamSpec("Arguments")


def edit(function: Callable[Concatenate[Page, Arguments], Page]) -> Callable[Concatenate[Page, Arguments], Page]:
    """Make a function a person's edit. One that changes nothing returns the very page it was given."""

    @functools.wraps(function)
    def edited(page: Page, /, *arguments: Arguments.args, **options: Arguments.kwargs) -> Page:
        after = function(page, *arguments, **options)
        if after == page:
            return page
        return replace(_without_settled_doubts(page, tidy_regions(page, after)), state=ReviewState.CORRECTED)

    return edited


def tidy_regions(before: Page, after: Page) -> Page:
    """Bring the regions whose lines changed into step with them. An automatic region goes with its last line."""
    known = {region.id: region for region in before.regions}
    regions = []
    for region in after.regions:
        old = known.get(region.id)
        if old is None or old.lines == region.lines:
            regions.append(region)
            continue
        if repeats_its_lines(old) and region.text == old.text:
            region = replace(region, text=text_of_lines(region.lines))
        if region.lines or region.text or not is_automatic(region):
            regions.append(_fitted(after, old, region))
    return replace(after, regions=tuple(regions))


def repeats_its_lines(region: Region) -> bool:
    """Say whether the region's text is only that of its lines once more, as many tools store it."""
    return bool(region.text) and region.text.split() == text_of_lines(region.lines).split()


def own_text(region: Region) -> str:
    return "" if repeats_its_lines(region) else region.text


def text_of_lines(lines: Sequence[Line]) -> str:
    return "\n".join(line.text for line in lines).strip()


def _fitted(page: Page, old: Region, region: Region) -> Region:
    """Only an automatic outline follows its lines: those of people and of other tools stay as they were drawn."""
    shapes = {(line.baseline, line.outline) for line in old.lines}
    moved = [line for line in region.lines if (line.baseline, line.outline) not in shapes]
    if not is_automatic(region) or not region.lines or (not moved and len(region.lines) == len(old.lines)):
        return region
    if region.made_by == AROUND_LINES:
        return replace(region, outline=stored(outline_around(region.lines), page))
    area = region_area(region)
    outside = [each for each in map(line_area, moved) if not area.covers(each)]
    return replace(region, outline=stored(one_polygon([area, *outside]), page)) if outside else region


def _without_settled_doubts(before: Page, after: Page) -> Page:
    """A line that a person lays over a doubt or over a deleted line has the last word."""
    if not (after.doubts or after.rejected):
        return after
    known = {line.baseline for line in before.lines}
    laid = [line.baseline for line in after.lines if line.baseline not in known]
    if not laid:
        return after
    spacing = line_spacing(after.lines)
    return replace(
        after,
        doubts=tuple(doubt for doubt in after.doubts if share_near(doubt.baseline, laid, spacing) < 0.5),
        rejected=tuple(baseline for baseline in after.rejected if share_near(baseline, laid, spacing) < 0.8),
    )
