"""Where a line or a region belongs, in an order that is otherwise left as it is."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from rastrum.page.edits.shapes import (
    downward,
    line_area,
    middle,
    outline_around,
    path,
    region_area,
    share_inside,
    spine,
    stored,
)
from rastrum.page.edits.tree import swap
from rastrum.page.geometry import direction, length
from rastrum.page.model import PERSON, Line, Page, Region, new_id

AROUND_LINES = "from-lines"  # the maker of a region that is no more than the outline of its lines

PARALLEL = 0.9  # the cosine between lines that run the same way
NEXT_ROW = 1.2  # line spacings from a region, within which a line may be its next
SAME_ROW = 0.4  # line spacings up or down; under a half, so that no line is in two rows
ROW_GAP = 3  # line spacings between neighbours in a row; further off is another column
SAME_COLUMN = 0.3  # of the narrower region's width, which two regions of one column share


def is_automatic(element: Region | Line) -> bool:
    """Say whether one of our methods made the element, and neither a person nor another tool."""
    return element.made_by not in ("", PERSON)


def region_behind(regions: Sequence[Region], line: Line) -> Region | None:
    """Return the smallest region that holds most of the line."""
    areas = [(region_area(region), region) for region in regions]
    holders = [(area.area, region) for area, region in areas if share_inside(line, area) > 0.5]
    return min(holders, key=lambda holder: holder[0])[1] if holders else None


def region_beside(regions: Sequence[Region], line: Line, spacing: float) -> Region | None:
    """Return the region whose column the line goes on with, above or below."""
    along, area = direction(spine(line)), line_area(line)
    own = np.sort(spine(line)[[0, -1]] @ along)
    gaps = []
    for region in regions:
        parallel = [spine(other) for other in region.lines if direction(spine(other)) @ along > PARALLEL]
        if parallel and (gap := region_area(region).distance(area)) < NEXT_ROW * spacing:
            reach = np.vstack(parallel) @ along
            if min(own[1], reach.max()) - max(own[0], reach.min()) > 0.5 * (own[1] - own[0]):
                gaps.append((gap, region))
    return min(gaps, key=lambda each: each[0])[1] if gaps else None


def place_line(page: Page, line: Line, spacing: float) -> Page:
    """Put a line in the region behind or beside it, or else in a new one."""
    region = region_behind(page.regions, line) or region_beside(page.regions, line, spacing)
    if region is None:
        return place_region(page, region_around(page, [line]))
    return swap(page, [with_line(region, line, spacing, page.right_to_left)])


def region_around(page: Page, lines: Sequence[Line]) -> Region:
    outline = stored(outline_around(lines), page)
    return Region(id=new_id("r"), outline=outline, lines=tuple(lines), made_by=AROUND_LINES)


def with_line(region: Region, line: Line, spacing: float, right_to_left: bool) -> Region:
    index = _line_index(region.lines, line, spacing, right_to_left)
    return replace(region, lines=(*region.lines[:index], line, *region.lines[index:]))


def place_region(page: Page, region: Region) -> Page:
    index = _region_index(page.regions, region, page.right_to_left)
    return replace(page, regions=(*page.regions[:index], region, *page.regions[index:]))


def _line_index(lines: Sequence[Line], line: Line, spacing: float, right_to_left: bool) -> int:
    if not lines:
        return 0
    own, along = path(spine(line)), direction(spine(max(lines, key=lambda each: length(spine(each)))))
    paths = [path(spine(other)) for other in lines]
    steps = np.diff(shapely.get_coordinates(shapely.shortest_line(own, paths)).reshape(-1, 2, 2), axis=1)[:, 0]
    down, gap = steps @ downward(along), np.hypot(*steps.T)
    ahead = np.array([middle(spine(other)) - middle(spine(line)) for other in lines]) @ along
    ahead *= -1 if right_to_left else 1
    end_to_end = np.abs(steps @ along) > np.abs(down)
    same_row = (np.abs(down) < SAME_ROW * spacing) & end_to_end
    neighbours = same_row & (gap < ROW_GAP * spacing)
    if neighbours.any():
        index = int(np.argmin(np.where(neighbours, gap, np.inf)))
        return index + int(ahead[index] < 0)
    # Follow the row above, or else come before the row below. Lines of the same column count first.
    cost = gap + 4 * np.abs(steps @ along)
    above = down < 0
    nearest = int(np.argmin(cost))
    close_above = above & (cost < cost[nearest] + spacing)
    index = int(np.argmin(np.where(close_above, cost, np.inf))) if close_above.any() else nearest
    if same_row[index]:
        return index + int(ahead[index] < 0)
    step, level = (1 if above[index] else -1), down[index]
    while 0 <= index + step < len(lines) and abs(down[index + step] - level) < SAME_ROW * spacing:
        index += step
    return index + (step > 0)


def _region_index(regions: Sequence[Region], region: Region, right_to_left: bool) -> int:
    if not regions:
        return 0
    left, top, right, bottom = region_area(region).bounds
    lefts, tops, rights, bottoms = shapely.bounds([region_area(other) for other in regions]).T
    in_column = np.minimum(rights, right) - np.maximum(lefts, left) > SAME_COLUMN * np.minimum(
        rights - lefts, right - left
    )
    higher = tops + bottoms < top + bottom
    if (in_column & higher).any():
        return int(np.argmax(np.where(in_column & higher, bottoms, -np.inf))) + 1
    if in_column.any():
        return int(np.flatnonzero(in_column)[0])
    earlier = np.flatnonzero((lefts > left if right_to_left else lefts < left) & (tops < bottom) | (bottoms < top))
    return int(earlier[-1]) + 1 if len(earlier) else 0
