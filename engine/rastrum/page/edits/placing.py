"""Where a line or a region belongs, in an order that is otherwise left as it is."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from rastrum.page.edits.shapes import (
    downward,
    line_area,
    may_meet,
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
from rastrum.page.model import PERSON, Element, Line, Page, Region, new_id
from rastrum.page.zones import PICTORIAL, is_picture, zone_of

AROUND_LINES = "from-lines"  # the maker of a region that is no more than the outline of its lines

PARALLEL = 0.9  # the cosine between lines that run the same way
NEXT_ROW = 1.2  # line spacings from a region, within which a line may be its next
SAME_ROW = 0.4  # line spacings up or down; under a half, so that no line is in two rows
ROW_GAP = 3  # line spacings between neighbours in a row; further off is another column
SAME_COLUMN = 0.3  # of the narrower region's width, which two regions of one column share


def is_automatic(element: Element) -> bool:
    """Say whether one of our methods made the element, and neither a person nor another tool."""
    return element.made_by not in ("", PERSON)


def has_own_kind(region: Region) -> bool:
    """Say whether a person or another tool gave the region its type, and not a method."""
    return region.kind_by == PERSON or bool(region.kind and not region.kind_by)


def needs_no_lines(region: Region) -> bool:
    return region.cell is not None or zone_of(region.kind) in PICTORIAL or is_picture(region.kind)


def refuses_lines(region: Region) -> bool:
    """A line would make a picture a region of text in the file, and in an artefact it would be left out of exports."""
    return region.cell is None and is_picture(region.kind)


def is_in_a_grid(page: Page, element: Element) -> bool:
    """Say whether an element is a cell whose shape follows from its table's separators."""
    cell = element.cell if isinstance(element, Region) else None
    return cell is not None and any(table.id == cell.table and table.row_separators for table in page.tables)


def with_tables_together(page: Page) -> Page:
    """Move whatever has come between the cells of a table behind them."""
    groups: dict[tuple[bool, str], list[Region]] = {}
    for at, region in enumerate(page.regions if page.tables else ()):
        groups.setdefault((True, region.cell.table) if region.cell else (False, str(at)), []).append(region)
    return replace(page, regions=tuple(each for group in groups.values() for each in group)) if groups else page


def region_behind(regions: Sequence[Region], line: Line) -> Region | None:
    """Return the smallest region that holds most of the line, or else the cell with most of a line in a table.

    A picture takes none, and an initial only a line that no other region holds.
    """
    points = spine(line).tolist()
    regions = [each for each in regions if not refuses_lines(each)]
    near = [(each, region_area(each)) for each in regions if not each.outline or may_meet(each.outline, points)]
    shares = [(region, area, share_inside(line, area)) for region, area in near]
    if holders := [
        (zone_of(region.kind) in PICTORIAL, area.area, region) for region, area, share in shares if share > 0.5
    ]:
        return min(holders, key=lambda holder: holder[:2])[2]
    cells = [(share, region) for region, _, share in shares if region.cell]
    return max(cells, key=lambda each: each[0])[1] if sum(share for share, _ in cells) > 0.5 else None


def region_beside(regions: Sequence[Region], line: Line, spacing: float) -> Region | None:
    """Return the region whose column the line goes on with, above or below."""
    along, area = direction(spine(line)), line_area(line)
    own = np.sort(spine(line)[[0, -1]] @ along)
    gaps = []
    for region in (each for each in regions if not needs_no_lines(each)):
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
    leftwards = right_to_left if region.right_to_left is None else region.right_to_left
    index = _line_index(region.lines, line, spacing, leftwards)
    return replace(region, lines=(*region.lines[:index], line, *region.lines[index:]))


def place_region(page: Page, region: Region) -> Page:
    index = _region_index(page.regions, region, page.right_to_left)
    return replace(page, regions=(*page.regions[:index], region, *page.regions[index:]))


def is_plainly_before(first: Sequence[float], second: Sequence[float], right_to_left: bool) -> bool:
    """Say whether one box stands above another in its column, or ahead of it in its row."""
    (left, top, right, bottom), (other_left, other_top, other_right, other_bottom) = first, second
    across = min(right, other_right) - max(left, other_left)
    down = min(bottom, other_bottom) - max(top, other_top)
    in_column = across > SAME_COLUMN * min(right - left, other_right - other_left)
    in_row = down > SAME_COLUMN * min(bottom - top, other_bottom - other_top)
    if in_column:
        return not in_row and top < other_top
    return in_row and (left > other_left if right_to_left else left < other_left)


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
    # One that reaches past it, as a region around the whole page does, says least of where it belongs.
    for above in (in_column & (bottoms < (top + bottom) / 2), in_column & higher & (bottoms < bottom)):
        if above.any():
            return int(np.argmax(np.where(above, bottoms, -np.inf))) + 1
    below = in_column & (tops > (top + bottom) / 2)
    if (in_column & higher).any() and not below.any():
        return int(np.flatnonzero(in_column & higher)[-1]) + 1
    if (in_column & higher).any():
        return int(np.flatnonzero(below)[0])
    if in_column.any():
        return int(np.flatnonzero(in_column)[0])
    earlier = np.flatnonzero((lefts > left if right_to_left else lefts < left) & (tops < bottom) | (bottoms < top))
    return int(earlier[-1]) + 1 if len(earlier) else 0
