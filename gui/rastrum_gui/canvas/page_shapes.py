"""The shapes of a whole page, kept from one state to the next."""

from collections.abc import Collection, Iterator
from functools import cached_property
from math import isclose
from statistics import median

from rastrum.page import Page, Region, ReviewState
from rastrum_gui.canvas.drawing import NOWHERE, Box, box_around, overlap
from rastrum_gui.canvas.shapes import DoubtShape, LineShape, OrderShape, RegionShape, Shape, height_of, look_of

_SAMPLED = 15  # lines, which tell the usual height


class ShapeGroup:
    """The shapes of a region and its lines. Those of `earlier` that still fit are taken over."""

    def __init__(self, region: Region, earlier: "ShapeGroup | None", under_review: bool, usual_height: float) -> None:
        self.region = region
        own = earlier.own if earlier else None
        self.own: RegionShape = (
            own if own and (own.outline, own.look) == (region.outline, look_of(region)) else RegionShape(region)
        )
        known = {shape.line.id: shape for shape in earlier.lines} if earlier else {}
        self.lines: list[LineShape] = [
            shape
            if (shape := known.get(line.id)) and (shape.line is line or shape.line == line)
            else LineShape(line, under_review, usual_height)
            for line in region.lines
        ]

    @cached_property
    def box(self) -> Box:
        return box_around([self.own.box, *(shape.box for shape in self.lines)])


class PageShapes:
    """The shapes of one state of a page. Those that `before` already has are taken over, so a drag costs little."""

    def __init__(self, page: Page | None, before: "PageShapes | None" = None) -> None:
        self.page = page
        self._under_review = page is not None and page.state != ReviewState.APPROVED
        regions = page.regions if page else ()
        is_alike = before is not None and before._under_review == self._under_review
        self._usual_height: float = before._usual_height if before else 0.0
        kept = {id(group.region): group for group in before.groups} if before and is_alike else {}
        changed = [each for each in regions if id(each) not in kept]
        if (
            2 * len(changed) >= len(regions) or not self._usual_height
        ):  # a small change leaves the usual height as it is
            lines = page.lines if page else ()
            height = median([height_of(line) for line in lines[:: 1 + len(lines) // _SAMPLED]] or [0.0])
            if not isclose(height, self._usual_height, rel_tol=0.3):
                self._usual_height, kept, changed, is_alike = height, {}, list(regions), False
        gone = {kept[key].region.id: kept[key] for key in kept.keys() - map(id, regions)}
        made = {
            id(each): ShapeGroup(each, gone.get(each.id), self._under_review, self._usual_height) for each in changed
        }
        self.groups: list[ShapeGroup] = list(map((kept | made).__getitem__, map(id, regions)))
        self.doubts = [DoubtShape(each) for each in page.doubts if each.baseline] if page and self._under_review else []
        self.changed: Box | None = None
        self.added: set[Shape] = set()
        self.removed: set[Shape] = set()
        if before and is_alike:
            old, new = _shapes_of(gone.values()), _shapes_of(made.values())
            self.added, self.removed = new - old, old - new
            self.changed = self._difference(before, self.added | self.removed)

    def within(self, box: Box, shown: frozenset[str]) -> Iterator[Shape]:
        """Yield, from the lowest up, at least the shapes that reach into a box."""
        near = [group for group in self.groups if overlap(group.box, box)]
        yield from (group.own for group in near)
        for group in near:
            yield from group.lines
        yield from self.doubts
        if self.page and "order" in shown:
            starts = [(line.baseline or line.outline or (None,))[0] for line in self.page.lines]
            pairs = enumerate(zip(starts, [*starts[1:], None], strict=False), 1)
            yield from (OrderShape(number, start, following) for number, (start, following) in pairs if start)

    def _difference(self, before: "PageShapes", shapes: set[Shape]) -> Box:
        """Return the box around all that looks different, apart from the reading order."""
        boxes = [shape.box for shape in shapes]
        if [each.baseline for each in self.doubts] != [each.baseline for each in before.doubts]:
            boxes += [shape.box for shape in self.doubts + before.doubts]
        return box_around(boxes) if boxes else NOWHERE


def _shapes_of(groups: Collection[ShapeGroup]) -> set[Shape]:
    return {*(group.own for group in groups), *(line for group in groups for line in group.lines)}
