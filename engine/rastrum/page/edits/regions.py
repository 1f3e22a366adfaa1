"""Drawing, cutting and joining regions, and moving lines between them."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.page.edits.directions import region_runs_leftwards
from rastrum.page.edits.lines import cut_lines
from rastrum.page.edits.placing import (
    AROUND_LINES,
    has_own_kind,
    is_plainly_before,
    place_region,
    refuses_lines,
    region_around,
    region_behind,
    with_line,
)
from rastrum.page.edits.rejections import rejecting
from rastrum.page.edits.settling import edit, own_text, repeats_its_lines, text_of_lines, tidy_regions
from rastrum.page.edits.shapes import (
    halves,
    line_spacing,
    lines_near,
    lines_reaching,
    may_meet,
    one_polygon,
    outline_around,
    path,
    prolonged,
    region_area,
    share_inside,
    spine,
    stored,
)
from rastrum.page.edits.texts import joined
from rastrum.page.edits.tree import by_person, find, find_all, rewrite, swap
from rastrum.page.geometry import as_array, as_polygon, length
from rastrum.page.model import PERSON, Line, Page, Region, new_id
from rastrum.page.zones import PICTORIAL, is_picture, zone_of

SMALLEST = 16.0  # square pixels
CROSSED = 0.8  # how far through a region a stroke must go to cut it
OVERHANG = 1.5  # line spacings; a line that reaches no further over a region's cut is left whole


@edit
def add_region(page: Page, outline: ArrayLike, kind: str = "", takes_lines: bool = True) -> Page:
    """Add a region. Unless it is a picture, the lines that lie mostly within it move into it, in their order."""
    if len(as_array(outline)) < 3 or as_polygon(outline).area < SMALLEST:
        return page
    points = stored(outline, page)
    area = as_polygon(points)
    if area.area < SMALLEST:
        return page
    is_for_text = zone_of(kind) not in PICTORIAL and not is_picture(kind)
    near = lines_reaching(page.lines, points) if takes_lines and is_for_text else []
    taken = tuple(line for line in near if share_inside(line, area) > 0.5)
    region = Region(id=new_id("r"), outline=points, kind=kind, kind_by=PERSON if kind else "", lines=taken)
    return _in_place_of_its_lines(page, by_person(region))


@edit
def remove_regions(page: Page, ids: Collection[str]) -> Page:
    """Remove regions but not their lines, which go to the regions behind them or get a plain one around them."""
    spacing = line_spacing(page.lines)
    for region in _without_cells(find_all(page, ids, Region)):
        others = [each for each in page.regions if each.cell or each.id not in ids]
        loose = []
        for line in region.lines:
            if behind := region_behind(others, line):
                page = _taken_in(page, behind.id, [line], spacing)
            else:
                loose.append(line)
        unchanged = len(loose) == len(region.lines) and region.made_by == AROUND_LINES and not region.kind
        if not (loose and unchanged):
            page = rejecting(rewrite(page, {region.id: [region_around(page, loose)] if loose else []}), [region])
    return page


@edit
def move_to_region(page: Page, line_ids: Collection[str], region_id: str | None) -> Page:
    """Move lines into a region, each at its place in the order. With None they get a region of their own."""
    lines = find_all(page, line_ids, Line)
    if region_id is None:
        if not lines or any(region.lines == tuple(lines) for region in page.regions):
            return page
        return _in_place_of_its_lines(page, by_person(region_around(page, [*map(by_person, lines)])))
    region = find(page, region_id, Region)
    arrivals = [by_person(line) for line in lines if region and line not in region.lines]
    if not arrivals or region is None or refuses_lines(region):
        return page
    after = rewrite(page, dict.fromkeys((line.id for line in arrivals), ()))
    after = tidy_regions(page, _taken_in(after, region_id, arrivals, line_spacing(page.lines)))
    return swap(after, [by_person(each) for each in find_all(after, [region_id], Region)])


def move_to_regions_behind(page: Page, line_ids: Collection[str]) -> Page:
    """Move each line into the smallest region that holds most of it."""
    homes: dict[str, list[str]] = {}
    for line in find_all(page, line_ids, Line):
        if behind := region_behind(page.regions, line):
            homes.setdefault(behind.id, []).append(line.id)
    for region_id, ids in homes.items():
        page = move_to_region(page, ids, region_id)
    return page


@edit
def join_regions(page: Page, ids: Collection[str]) -> Page:
    """Make one region of several. Their lines follow each other as they did."""
    chosen = _without_cells(find_all(page, ids, Region))
    if len(chosen) < 2:
        return page
    lines = tuple(line for region in chosen for line in region.lines)
    areas = [area for area in map(region_area, chosen) if not area.is_empty]
    repeated = text_of_lines(lines) if any(map(repeats_its_lines, chosen)) else ""
    texts = [region for region in chosen if lines and not refuses_lines(region)]
    typed = min(texts or chosen, key=lambda region: (not region.kind, not has_own_kind(region), not region.lines))
    whole = by_person(
        chosen[0],
        outline=stored(one_polygon(areas), page) if areas else (),
        lines=lines,
        kind=typed.kind,
        kind_by=typed.kind_by,
        kind_confidence=typed.kind_confidence,
        text=joined((region.text for region in chosen), "\n") if any(map(own_text, chosen)) else repeated,
    )
    return rewrite(page, {region.id: [whole] if region is chosen[0] else [] for region in chosen})


@edit
def cut_regions(page: Page, stroke: ArrayLike, only: Collection[str] | None = None) -> Page:
    """Cut in two every region that a stroke goes through, with the lines that run well into both parts."""
    if len(as_array(stroke)) < 2 or length(stroke) < 1:
        return page
    points = as_array(stroke).tolist()
    for region in _without_cells(page.regions if only is None else find_all(page, only, Region)):
        if region.outline and not may_meet(region.outline, points):
            continue
        area = region_area(region)
        parts = [] if area.is_empty or not _goes_through(stroke, area) else halves(area, stroke)
        if parts:
            overhang = OVERHANG * line_spacing(
                region.lines if len(region.lines) > 2 else lines_near(page.lines, stroke, 20)
            )
            reach = {line.id: [path(spine(line)).intersection(part).length for part in parts] for line in region.lines}
            spanning = [name for name, lengths in reach.items() if min(lengths) > overhang]
            page = cut_lines(page, prolonged(stroke), spanning)
            page = rewrite(page, {each.id: _divided(page, each, parts) for each in find_all(page, [region.id], Region)})
    return page


def cut_across(page: Page, stroke: ArrayLike) -> Page:
    """Cut the lines that a stroke crosses, and the regions that it goes right through.

    A stroke through a region's only line is meant for the line.
    """
    after = cut_lines(page, stroke)
    spared = {
        old.id for old, new in zip(page.regions, after.regions, strict=True) if len(old.lines) == 1 < len(new.lines)
    }
    return cut_regions(after, stroke, [region.id for region in page.regions if region.id not in spared])


def _without_cells(regions: Sequence[Region]) -> list[Region]:
    """A cell comes and goes only with its table's grid."""
    return [region for region in regions if not region.cell]


def _goes_through(stroke: ArrayLike, area: shapely.Polygon) -> bool:
    whole = path(prolonged(stroke)).intersection(area).length
    return whole > 0 and path(stroke).intersection(area).length >= CROSSED * whole


def _divided(page: Page, region: Region, parts: Sequence[shapely.Polygon]) -> list[Region]:
    first, second = (shapely.get_coordinates(part.centroid)[0] for part in parts)
    (across, down), leftwards = second - first, region_runs_leftwards(page, region)
    if (down if abs(down) > abs(across) or _stacked(parts) else across * (-1 if leftwards else 1)) < 0:
        parts = parts[::-1]
    middles = [path(spine(line)).interpolate(0.5, normalized=True) for line in region.lines]
    homes = [int(np.argmin(shapely.distance(middle, parts))) for middle in middles]
    halves_of_it = []
    for number, part in enumerate(parts):
        lines = tuple(line for line, home in zip(region.lines, homes, strict=True) if home == number)
        text = text_of_lines(lines) if repeats_its_lines(region) else region.text * (number == 0)
        name = new_id("r") if number else region.id
        halves_of_it.append(by_person(region, id=name, outline=stored(part, page), lines=lines, text=text))
    return halves_of_it


def _stacked(parts: Sequence[shapely.Polygon]) -> bool:
    """Say whether two parts lie above each other, however unequal their widths."""
    lefts, tops, rights, bottoms = shapely.bounds(parts).T
    shared_width = (rights.min() - lefts.max()) / (rights - lefts).min()
    return bool(shared_width > (bottoms.min() - tops.max()) / (bottoms - tops).min())


def _taken_in(page: Page, region_id: str, lines: Sequence[Line], spacing: float) -> Page:
    (region,) = find_all(page, [region_id], Region)
    for line in lines:
        region = with_line(region, line, spacing, page.right_to_left)
    return swap(page, [region])


def _in_place_of_its_lines(page: Page, region: Region) -> Page:
    """Add a region that takes its lines from others, next to the one that held its first line."""
    taken = {line.id for line in region.lines}
    donor = next((at for at, each in enumerate(page.regions) if any(line.id in taken for line in each.lines)), None)
    if donor is None:
        return place_region(page, region)
    rest = list(rewrite(page, dict.fromkeys(taken, ())).regions)
    remainder = rest[donor]
    rest.insert(_index_beside(page, donor, region), region)
    # What is left of a region may now begin below those that were drawn out of it before.
    at = next(at for at, each in enumerate(rest) if each is remainder)
    while remainder.lines and not (page.ordered_by_person or remainder.cell) and at + 1 < len(rest):
        following = rest[at + 1]
        if not (_is_drawn(following) and is_plainly_before(_box(following), _box(remainder), page.right_to_left)):
            break
        rest[at : at + 2], at = [following, remainder], at + 1
    return replace(page, regions=tuple(rest))


def _index_beside(page: Page, donor: int, region: Region) -> int:
    """Return the place of a region among those that were drawn out of the same one, which stand around that."""
    regions, own, leftwards = page.regions, _box(region), page.right_to_left
    first, last = donor, donor + 1
    while first and _is_drawn(regions[first - 1]):
        first -= 1
    while last < len(regions) and _is_drawn(regions[last]):
        last += 1
    drawn = {at: _box(regions[at]) for at in range(first, last) if at != donor}
    index = donor
    if regions[donor].lines[0] not in region.lines:
        # People draw in the order of reading, so it follows the others, up to those of a later column.
        left, _, right, _ = _box(regions[donor])
        beyond = [at for at, box in drawn.items() if at > donor and (box[2] < left if leftwards else box[0] > right)]
        index = min(beyond, default=last)
    index = max([index, *(at + 1 for at, box in drawn.items() if is_plainly_before(box, own, leftwards))])
    return min([index, *(at for at, box in drawn.items() if is_plainly_before(own, box, leftwards))])


def _is_drawn(region: Region) -> bool:
    return region.made_by == PERSON and not region.cell and bool(region.lines or region.outline)


def _box(region: Region) -> tuple[float, ...]:
    """Return the box around a region's lines, or around a region that has none."""
    return tuple(as_polygon(outline_around(region.lines) or region.outline or [(0, 0)]).bounds)
