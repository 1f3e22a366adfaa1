"""From found lines to a page's regions and tables, in reading order."""

from dataclasses import dataclass, replace

import numpy as np

from rastrum.detector.page_maps import DetectedPage, PageMaps
from rastrum.methods import FoundLines
from rastrum.page import Line, Region, Table
from rastrum.page.grids import build_table
from rastrum.page.zones import Zone
from rastrum.regions._shared.habits import habit
from rastrum.regions._shared.learned import take_figures, text_regions
from rastrum.regions.from_lines import group_lines
from rastrum.tables.borders import find_tables


@dataclass(frozen=True)
class PageLayout:
    regions: tuple[Region, ...]
    tables: tuple[Table, ...] = ()
    right_to_left: bool = False


def lay_out(found: FoundLines, right_to_left: bool = False, with_tables: bool = True) -> PageLayout:
    """The detector's own classifiers do it where it has them; else rules, which know only text and margin notes."""
    if not isinstance(found, DetectedPage) or found.maps is None or found.classifiers is None:
        return PageLayout(tuple(group_lines(found.lines, right_to_left)), (), right_to_left)
    maps, classifiers = found.maps, found.classifiers
    right_to_left = right_to_left or found.right_to_left
    figures, lines = take_figures(found.lines, maps)
    way = habit(classifiers.habits, "tables")
    grids, lines = find_tables(lines, maps) if with_tables and way != "none" else ([], lines)
    regions = text_regions(lines, maps, classifiers, right_to_left, figures)
    tables = []
    for number, grid in enumerate(grids, 1):
        table = replace(grid.table, id=f"t{number}", by_column=way.endswith("columns"))
        table, cells = build_table(
            table, grid.lines, spans=grid.spans, header_rows=grid.header_rows, right_to_left=right_to_left
        )
        if way.startswith("one region"):
            own: tuple[Line, ...] = tuple(line for cell in cells for line in cell.lines)
            cells = (Region(outline=table.outline, lines=own, kind=Zone.TABLE.value),)
        else:
            tables.append(table)
        place = _place_of(table, regions, maps)
        regions[place:place] = cells
    return PageLayout((*regions, *figures), tuple(tables), right_to_left)


def _place_of(table: Table, regions: list[Region], maps: PageMaps) -> int:
    """A table follows all that stands above its middle and is no margin note, and any table before it."""
    middle = maps.to_cells(table.outline)[:, 1].mean()
    before = [
        bool(region.cell) or (region.kind != Zone.MARGIN and maps.to_cells(region.outline)[:, 1].max() < middle)
        for region in regions
    ]
    return int(np.flatnonzero(before).max(initial=-1)) + 1
