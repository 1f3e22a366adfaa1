"""A page's ink, measured once, so that it can be labelled and scored again and again."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import cv2
import numpy as np
from numpy.typing import ArrayLike

from rastrum.arrays import Array, Mask
from rastrum.imaging.components import Components
from rastrum.labels.descriptors import InkDescriptors
from rastrum.labels.paint import Label, is_non_text
from rastrum.methods import TextScores, View
from rastrum.page import PERSON, Element, Page, Point, ReviewState
from rastrum.page.geometry import invert, transform
from rastrum.text._shared.features import InkPixels, ink_components

FINISHED_SHARE = 0.5  # of the ink: where the lines hold less, the page may be corrected only in part
PICTURES = ("graphic", "image", "stamp", "seal", "decoration", "drawing", "separator", "noise")  # in a region's kind


@dataclass(frozen=True, eq=False)
class PageInk:
    """Its methods take points on the page."""

    view: View
    pixels: InkPixels
    descriptors: InkDescriptors

    @classmethod
    def measure(cls, view: View) -> Self:
        pixels = InkPixels(ink_components(view))
        return cls(view, pixels, InkDescriptors.of(view, pixels))

    def __len__(self) -> int:
        return len(self.components)

    @property
    def components(self) -> Components:
        return self.pixels.components

    def to_view(self, points: ArrayLike) -> Array:
        return transform(points, invert(self.view.to_page))

    def painted_labels(self, paint: Array | None) -> Array:
        """Return each component's `Label`: the one that most of its painted pixels have. Any non-text is OTHER."""
        if paint is None:
            return np.zeros(len(self), np.uint8)
        on_ink = self.pixels.of(paint)
        text, other = self.pixels.sums(on_ink == Label.TEXT), self.pixels.sums(is_non_text(on_ink))
        cases = [self.pixels.sums(on_ink == Label.IGNORE) > np.maximum(text, other), other > text, text > 0]
        return np.select(cases, [Label.IGNORE, Label.OTHER, Label.TEXT], Label.NONE).astype(np.uint8)

    def corrected_labels(self, page: Page) -> Array:
        """Return each component's `Label` by a page's lines and regions, if anyone vouches for them.

        Ink in a line is text, and so is ink in a region that a person drew and that has no lines yet. The rest is not,
        unless the page looks half done, or the ink lies in another tool's empty region, which may hold anything.
        """
        is_reviewed = page.state in (ReviewState.CORRECTED, ReviewState.APPROVED)
        lines = [line for line in page.lines if is_reviewed or line.made_by in ("", PERSON)]
        empty = [each for each in page.regions if not each.lines and not any(w in each.kind.lower() for w in PICTURES)]
        writing = [*lines, *(region for region in empty if region.made_by == PERSON)]
        inside = self.shares_inside(writing)
        is_finished = page.state == ReviewState.APPROVED or (
            any(line.made_by != PERSON for line in lines)
            and inside @ self.components.areas >= FINISHED_SHARE * self.components.areas.sum()
        )
        is_other = (self.shares_inside(empty) < 0.5) & is_finished
        return np.select([inside >= 0.5, is_other], [Label.TEXT, Label.OTHER], Label.NONE).astype(np.uint8)

    def owners(self, elements: Iterable[Element]) -> Array:
        """Return for each ink pixel the number, from 1, of the element whose outline holds it; 0 for none."""
        numbers = np.zeros(self.view.grey.shape, np.uint16)
        for number, element in enumerate(elements, 1):
            if len(element.outline) >= 3:
                cv2.fillPoly(numbers, [self.to_view(element.outline).round().astype(np.int32)], number)
        return self.pixels.of(numbers)

    def shares_inside(self, elements: Iterable[Element]) -> Array:
        return self.pixels.means(self.owners(elements) > 0)

    def own_scores(self, scores: TextScores) -> Array:
        """Return a method's scores for these components; its own may be 8-connected."""
        return self.pixels.means(scores.scores[self.pixels.of(scores.components.labels) - 1])

    def component_at(self, point: Point, reach: float) -> int | None:
        """Return the component nearest to a point, if one is within reach."""
        x, y = self.to_view([point])[0].round().astype(int)
        reach = max(1, round(reach / self.view.to_page[0, 0]))
        left, top = max(0, x - reach), max(0, y - reach)
        around = self.components.labels[top : max(0, y + reach + 1), left : max(0, x + reach + 1)]
        ys, xs = np.nonzero(around)
        if len(xs) == 0:
            return None
        nearest = np.hypot(xs + left - x, ys + top - y).argmin()
        return int(around[ys[nearest], xs[nearest]]) - 1

    def components_within(self, corner: Point, opposite: Point) -> Mask:
        """Mark the components whose centre lies in a rectangle."""
        low, high = np.sort(self.to_view([corner, opposite]), axis=0)
        return ((self.components.centroids >= low) & (self.components.centroids <= high)).all(axis=1)

    def corners(self, chosen: Array) -> Array:
        """Return (n, 2, 2): the top left and the bottom right of these components, on the page."""
        boxes = self.components.boxes[chosen]
        return transform(np.hstack([boxes[:, :2], boxes[:, :2] + boxes[:, 2:]]), self.view.to_page).reshape(-1, 2, 2)
