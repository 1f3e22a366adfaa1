"""The regions and tables of a page that is segmented again: which stay, which arrive, and in what order."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import shapely

from rastrum.page.edits.placing import (
    AROUND_LINES,
    has_own_kind,
    is_automatic,
    place_line,
    place_region,
    region_behind,
    region_beside,
    with_line,
    with_tables_together,
)
from rastrum.page.edits.rejections import is_rejected
from rastrum.page.edits.settling import tidy_regions
from rastrum.page.edits.shapes import outline_around, region_area, stored
from rastrum.page.edits.texts import holds_text
from rastrum.page.edits.tree import swap
from rastrum.page.geometry import as_polygon
from rastrum.page.model import PERSON, Line, Page, Region, Table, new_id
from rastrum.page.zones import Zone, zone_of

SAME_THING = 0.5  # of the smaller of two areas, which they share when one stands for the other

Successors = Mapping[str, Sequence[Line]]  # by the id of the line whose place they take


def staying_regions(page: Page) -> set[str]:
    """Return the ids of the regions that outlive a method. The cells of a table stay or go together."""
    going = {table.id for table in page.tables if not _table_stays(page, table)}
    return {
        region.id
        for region in page.regions
        if (region.cell.table not in going if region.cell else _region_stays(page, region))
    }


def assemble(
    page: Page, fresh: Page, of_old: Successors, of_fresh: Successors, new: Sequence[Line], spacing: float
) -> Page:
    """Return the page with the regions that stay and those that arrive, holding the lines' successors."""
    staying = staying_regions(page)
    kept = [replace(region, lines=_heirs(region, of_old)) for region in page.regions if region.id in staying]
    merged = replace(page, regions=tuple(kept), tables=tuple(each for each in page.tables if _table_stays(page, each)))
    homeless = {line.id: line for region in page.regions if region.id not in staying for line in _heirs(region, of_old)}
    for line in new:
        growing = [region for region in merged.regions if is_automatic(region)]
        if home := region_behind(merged.regions, line) or region_beside(growing, line, spacing):
            merged = swap(merged, [with_line(home, line, spacing, page.right_to_left)])
        else:
            homeless[line.id] = line
    merged = replace(merged, regions=tuple(_retyped(region, fresh, of_fresh) for region in merged.regions))
    merged = _with_arrivals(page, merged, fresh, of_fresh, homeless)
    for line in homeless.values():
        merged = tidy_regions(merged, place_line(merged, line, spacing))
    merged = _named_after(page, tidy_regions(page, merged), staying)
    return with_tables_together(_in_earlier_order(page, merged, staying)) if staying else merged


def _heirs(region: Region, successors: Successors) -> tuple[Line, ...]:
    return tuple(each for line in region.lines for each in successors[line.id])


def _region_stays(page: Page, region: Region) -> bool:
    is_ordered = page.ordered_by_person and bool(region.lines)
    return is_ordered or not is_automatic(region) or has_own_kind(region) or bool(region.text)


def _table_stays(page: Page, table: Table) -> bool:
    """To type in a table is to rely on its grid."""
    cells = _cells(page, table)
    is_typed_in = any(line.made_by == PERSON and holds_text(line) for cell in cells for line in cell.lines)
    is_changed = page.ordered_by_person or any(cell.made_by == PERSON or cell.kind_by == PERSON for cell in cells)
    return not is_automatic(table) or is_typed_in or is_changed


def _cells(page: Page, table: Table) -> list[Region]:
    return [region for region in page.regions if region.cell and region.cell.table == table.id]


def _table_area(page: Page, table: Table) -> shapely.Geometry:
    if table.outline:
        return as_polygon(table.outline)
    return shapely.union_all([region_area(cell) for cell in _cells(page, table)])


def _coincide(one: shapely.Geometry, other: shapely.Geometry) -> bool:
    return bool(one.intersection(other).area > SAME_THING * min(one.area, other.area))


def _retyped(region: Region, fresh: Page, of_fresh: Successors) -> Region:
    """A region that stays takes the type of the fresh one with most of its lines, unless its own is not a method's."""
    if region.cell or has_own_kind(region) or not (region.kind_by or is_automatic(region)):
        return region
    if region.lines:
        own = {line.id for line in region.lines}
        votes = Counter(
            at for at, each in enumerate(fresh.regions) for line in _heirs(each, of_fresh) if line.id in own
        )
        source = fresh.regions[votes.most_common(1)[0][0]] if votes else None
    else:
        area = region_area(region)
        source = next((each for each in fresh.regions if not each.lines and _coincide(area, region_area(each))), None)
    if source is None or source.cell:
        return region
    return replace(region, kind=source.kind, kind_by=source.kind_by, kind_confidence=source.kind_confidence)


def _arriving_tables(
    page: Page, kept: Page, fresh: Page, of_fresh: Successors, homeless: Collection[str]
) -> dict[str, Table]:
    """Return the fresh tables by their own ids, but for those whose place or whose lines are taken."""
    arriving: dict[str, Table] = {}
    for table in fresh.tables:
        area = _table_area(fresh, table)
        rivals = [each for each in page.tables if _coincide(area, _table_area(page, each))]
        free = [line.id in homeless for cell in _cells(fresh, table) for line in _heirs(cell, of_fresh)]
        if not (is_rejected(page, table) or set(rivals) & set(kept.tables) or sum(free) < len(free) / 2):
            taken = {each.id for each in arriving.values()}
            name = next((each.id for each in rivals if each.id not in taken), new_id("t"))
            arriving[table.id] = replace(table, id=name)
    return arriving


def _with_arrivals(page: Page, kept: Page, fresh: Page, of_fresh: Successors, homeless: dict[str, Line]) -> Page:
    """Add the fresh regions, which take their lines out of `homeless`."""
    tables = _arriving_tables(page, kept, fresh, of_fresh, homeless)
    merged = replace(kept, tables=(*kept.tables, *tables.values()))
    homes = {line.id: region.id for region in kept.regions for line in region.lines}
    lineless = [region_area(region) for region in kept.regions if not (region.lines or region.cell)]
    last = ""  # the region that stands for the fresh one before
    for region in fresh.regions:
        wanted = _heirs(region, of_fresh)
        last = next((homes[line.id] for line in reversed(wanted) if line.id in homes), last)
        if region.cell:
            is_wanted = region.cell.table in tables
        elif region.lines:
            is_wanted = any(line.id in homeless for line in wanted) and not is_rejected(page, region)
        else:
            area = region_area(region)
            is_wanted = not (is_rejected(page, region) or any(_coincide(area, other) for other in lineless))
        if not is_wanted:
            continue
        lines = tuple(homeless.pop(line.id) for line in wanted if line.id in homeless)
        as_found = [line.outline for line in lines] == [line.outline for line in region.lines]
        refit = not (as_found or region.cell) and (region.made_by == AROUND_LINES or len(lines) < len(wanted))
        outline = stored(outline_around(lines), page) if refit else region.outline
        cell = replace(region.cell, table=tables[region.cell.table].id) if region.cell else None
        region = replace(region, id=new_id("r"), outline=outline, lines=lines, cell=cell)
        if kept.regions and not cell and zone_of(region.kind) in (None, Zone.MAIN):
            merged = place_region(merged, region)
        else:  # cells, notes and pictures go where the method has them: by their places they would break the text
            index = next((at + 1 for at, each in enumerate(merged.regions) if each.id == last), 0)
            merged = replace(merged, regions=(*merged.regions[:index], region, *merged.regions[index:]))
        last = region.id
    return merged


def _named_after(page: Page, merged: Page, staying: Collection[str]) -> Page:
    """Give each fresh region the id of the old one that it stands for."""
    gone = [region for region in page.regions if region.id not in staying]
    areas, used, regions = shapely.STRtree([region_area(region) for region in gone]), set(), []
    for region in merged.regions:
        area = region_area(region)
        for at in sorted(areas.query(area)) if region.id not in staying else ():
            old, other = gone[at], areas.geometries[at]
            is_alike = bool(old.cell) == bool(region.cell) and (region.cell or bool(old.lines) == bool(region.lines))
            if is_alike and old.id not in used and area.intersection(other).area > 0.5 * area.union(other).area:
                used.add(old.id)
                region = replace(region, id=old.id)
                break
        regions.append(region)
    return replace(merged, regions=tuple(regions))


def _in_earlier_order(page: Page, merged: Page, staying: Collection[str]) -> Page:
    """A method cannot order its regions among those that it does not know, so the old ones keep their order."""
    places = {each.id: place for place, each in enumerate(page.regions) if each.id in staying or not each.cell}
    known = iter(sorted((each for each in merged.regions if each.id in places), key=lambda each: places[each.id]))
    return replace(merged, regions=tuple(next(known) if each.id in places else each for each in merged.regions))
