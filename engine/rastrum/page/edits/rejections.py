"""The regions and tables of a method that a person has deleted, so that segmenting again leaves them out."""

import re
from collections.abc import Iterable
from dataclasses import replace

import shapely

from rastrum.page.edits.placing import is_automatic
from rastrum.page.geometry import as_array
from rastrum.page.model import Page, Region, Table

NOTE = "deleted-regions"  # "picture 0.1 0.2 0.4 0.5, text …": each one's sort and box, in shares of the page's size
SAME_BOX = 0.5  # of their union, which two boxes share when they are around the same thing

_ENTRY = re.compile(r"(text|picture|table)((?: -?\d+\.\d+){4})")


def rejecting(page: Page, elements: Iterable[Region | Table]) -> Page:
    """Return the page with a record of those of the elements that a method made."""
    entries = [
        " ".join([_sort_of(each), *(f"{share:.4f}" for share in _box(page, each).bounds)])
        for each in elements
        if is_automatic(each) and each.outline
    ]
    if not entries:
        return page
    earlier = [found[0] for found in _ENTRY.finditer(page.notes.get(NOTE, ""))]
    return replace(page, notes={**page.notes, NOTE: ", ".join(dict.fromkeys([*earlier, *entries]))})


def is_rejected(page: Page, element: Region | Table) -> bool:
    """Say whether a person has deleted such a region or table from this place."""
    if NOTE not in page.notes or not element.outline:
        return False
    own = _box(page, element)
    boxes = [
        shapely.box(*map(float, numbers.split()))
        for sort, numbers in _ENTRY.findall(page.notes[NOTE])
        if sort == _sort_of(element)
    ]
    return any(own.intersection(box).area > SAME_BOX * own.union(box).area for box in boxes)


def _sort_of(element: Region | Table) -> str:
    return "table" if isinstance(element, Table) else "text" if element.lines else "picture"


def _box(page: Page, element: Region | Table) -> shapely.Polygon:
    points = as_array(element.outline) / (max(1, page.width), max(1, page.height))
    return shapely.box(*points.min(axis=0), *points.max(axis=0))
