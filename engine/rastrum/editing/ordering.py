"""Back to the reading order that follows from the layout."""

from dataclasses import replace

from rastrum.page import Page, Region
from rastrum.page.edits.directions import region_runs_leftwards
from rastrum.page.edits.settling import edit
from rastrum.page.edits.shapes import outline_around, spine
from rastrum.page.geometry import as_points
from rastrum.regions.from_lines import group_lines, order_regions


@edit
def order_by_layout(page: Page) -> Page:
    """Order the regions, and the lines within each, as segmenting would. No line leaves its region."""
    regions = {region.id: _ordered(region, region_runs_leftwards(page, region)) for region in page.regions}
    outlined = [replace(each, outline=each.outline or outline_around(each.lines)) for each in regions.values()]
    in_order = order_regions([each for each in outlined if each.outline], page.right_to_left)
    # A table's cells keep the order of its grid.
    cells = {table.id: iter([r for r in page.regions if r.cell and r.cell.table == table.id]) for table in page.tables}
    in_order = [next(cells[each.cell.table]) if each.cell and each.cell.table in cells else each for each in in_order]
    first = [regions.pop(each.id) for each in in_order]
    return replace(page, regions=(*first, *regions.values()), ordered_by_person=False)


def _ordered(region: Region, right_to_left: bool) -> Region:
    laid = [
        replace(line, baseline=as_points(spine(line)), outline=line.outline or as_points(spine(line)))
        for line in region.lines
    ]
    in_order = [line.id for group in group_lines(laid, right_to_left) for line in group.lines]
    places = {name: place for place, name in enumerate(in_order)}
    return replace(region, lines=tuple(sorted(region.lines, key=lambda line: places.get(line.id, len(places)))))
