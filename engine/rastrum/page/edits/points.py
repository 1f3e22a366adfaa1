"""Moving, adding and deleting the points of baselines and outlines."""

from collections.abc import Callable, Collection
from typing import Literal, NamedTuple

import numpy as np
import shapely
from numpy.typing import ArrayLike

from rastrum.arrays import Array
from rastrum.page.edits.elements import set_outline
from rastrum.page.edits.lines import set_baseline
from rastrum.page.edits.settling import edit, sketch
from rastrum.page.edits.shapes import largest, region_area, spine
from rastrum.page.edits.tree import find, find_all
from rastrum.page.geometry import as_array, as_polygon
from rastrum.page.model import Element, Line, Page, Point, Region

Part = Literal["baseline", "outline"]

FEWEST = {"baseline": 2, "outline": 3}


class Handle(NamedTuple):
    """One point of an element."""

    id: str
    part: Part
    number: int


def points_of(element: Element, part: Part) -> Array:
    """Return the points that a person can take hold of. Where a file gives none, they are made up from the rest."""
    if part == "baseline":
        return spine(element) if isinstance(element, Line) else np.empty((0, 2))
    if isinstance(element, Region) and not element.outline:
        return shapely.get_coordinates(region_area(element))[:-1]
    return as_array(element.outline)


def nearest_stretch(element: Element, part: Part, point: Point) -> tuple[int, float]:
    """Return the number of the point at which the nearest straight stretch begins, and how far away that stretch is."""
    points = points_of(element, part)
    stretches = np.stack([points, np.roll(points, -1, axis=0)], axis=1)[: len(points) - (part == "baseline")]
    if not len(stretches):
        return 0, np.inf
    distances = shapely.distance(shapely.linestrings(stretches), shapely.points(point))
    return int(distances.argmin()), float(distances.min())


@edit
def move_points(page: Page, handles: Collection[Handle], across: float, down: float) -> Page:
    def moved(points: Array, chosen: Array, _: Part) -> Array:
        return points + np.outer(chosen, (across, down))

    return _changed(page, handles, moved)


@edit
def move_corner(page: Page, handle: Handle, across: float, down: float) -> Page:
    """Move one point of an outline. An upright box stays one, and so changes its size."""

    def moved(points: Array, chosen: Array, _: Part) -> Array:
        is_box = len(points) == 4 and (points == np.roll(points, 1, axis=0)).any(axis=1).all() and chosen.any()
        return points + (points == points[chosen] if is_box else chosen[:, None]) * (across, down)

    return _changed(page, [handle], moved)


@edit
def delete_points(page: Page, handles: Collection[Handle]) -> Page:
    """Remove points, but never so many that a baseline or an outline is none any more."""

    def thinned(points: Array, chosen: Array, part: Part) -> Array:
        return points[~chosen] if (~chosen).sum() >= FEWEST[part] else points

    return _changed(page, handles, thinned)


@edit
def add_point(page: Page, element_id: str, part: Part, point: Point) -> Page:
    """Add a point to the nearest stretch. One beyond the end of a baseline makes it longer."""
    element = find(page, element_id, Element)
    if element is None or len(points := points_of(element, part)) < FEWEST[part]:
        return page
    index = nearest_stretch(element, part, point)[0] + 1
    if part == "baseline" and index == 1 and (point - points[0]) @ (points[1] - points[0]) < 0:
        index = 0
    elif part == "baseline" and index == len(points) - 1 and (point - points[-1]) @ (points[-1] - points[-2]) > 0:
        index += 1
    return _with_points(page, element_id, part, np.insert(points, index, point, axis=0))


@edit
def redraw_outline(page: Page, element_id: str, stroke: ArrayLike) -> Page:
    """Reshape an outline by a loop. One that starts inside takes in what it goes round; any other leaves that out."""
    element, points = find(page, element_id, Element), as_array(stroke)
    if element is None or len(points) < 3 or len(outline := points_of(element, "outline")) < 3:
        return page
    area, loop = as_polygon(outline), as_polygon(points)
    redrawn = largest(area.union(loop) if area.covers(shapely.points(points[0])) else area.difference(loop))
    if abs(redrawn.area - area.area) < 1 or redrawn.area < 4:
        return page
    return _with_points(page, element_id, "outline", shapely.get_coordinates(redrawn)[:-1])


def _changed(page: Page, handles: Collection[Handle], change: Callable[[Array, Array, Part], Array]) -> Page:
    numbers: dict[tuple[str, Part], list[int]] = {}
    for handle in handles:
        numbers.setdefault((handle.id, handle.part), []).append(handle.number)
    elements = {each.id: each for each in find_all(page, {handle.id for handle in handles}, Element)}
    for (name, part), chosen in numbers.items():
        if name in elements:
            points = points_of(elements[name], part)
            changed = change(points, np.isin(np.arange(len(points)), chosen), part)
            if not np.array_equal(changed, points):
                page = _with_points(page, name, part, changed)
    return page


def _with_points(page: Page, element_id: str, part: Part, points: Array) -> Page:
    return (
        sketch(set_baseline)(page, element_id, points)
        if part == "baseline"
        else sketch(set_outline)(page, element_id, points)
    )
