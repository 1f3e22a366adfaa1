"""A page's ink, measured once, so that it can be labelled and scored again and again."""

from dataclasses import dataclass
from typing import Self

import cv2
import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.methods import TextScores, View
from rastrum.page import Page, Point, ReviewState
from rastrum.page.geometry import invert, transform
from rastrum.text.cells import Cells, measure_cells
from rastrum.text.decision import choose_threshold
from rastrum.text.density import density_scores
from rastrum.text.features import Features, InkPixels, ink_components, measure_features
from rastrum.text.knn import Knn, find_neighbours
from rastrum.text.knn_density import KnnDensity
from rastrum.text.references import PICTURE_SIDE, References
from rastrum.text.run_length import RunLength, run_length_scores
from rastrum.training.text.paint import Label

FINISHED_SHARE = 0.5  # of the ink: where the lines hold less, the page may be corrected only in part

Learner = Knn | RunLength  # the parameters of the methods that learn


@dataclass(frozen=True, eq=False)
class PageInk:
    view: View
    pixels: InkPixels
    features: Features
    cells: Cells
    pictures: Array

    @classmethod
    def measure(cls, view: View) -> Self:
        components = ink_components(view)
        pixels = InkPixels(components)
        features = measure_features(view, components)
        view.progress.check()
        return cls(view, pixels, features, measure_cells(pixels, view.scale), _pictures(pixels))

    def __len__(self) -> int:
        return len(self.features)

    def painted_labels(self, paint: Array) -> Array:
        """Return each component's `Label`: the one that most of its painted pixels have."""
        on_ink = self.pixels.of(paint)
        text, other = self.pixels.sums(on_ink == Label.TEXT), self.pixels.sums(on_ink == Label.OTHER)
        return np.select([other > text, text > 0], [Label.OTHER, Label.TEXT], Label.NONE).astype(np.uint8)

    def inside_lines(self, page: Page) -> Mask:
        """Return for each ink pixel whether it lies in a line, or in a region that has no lines yet."""
        inside = np.zeros(self.view.grey.shape, np.uint8)
        for element in (each for region in page.regions for each in region.lines or (region,)):
            if len(element.outline) >= 3:
                outline = transform(element.outline, invert(self.view.to_page))
                cv2.fillPoly(inside, [outline.round().astype(np.int32)], 1)
        return self.pixels.of(inside) > 0

    def corrected_labels(self, page: Page) -> Array:
        """Return each component's `Label` by a corrected page: text inside its lines, and non-text outside them."""
        inside = self.inside_lines(page)
        is_finished = page.state == ReviewState.APPROVED or inside.sum() >= FINISHED_SHARE * inside.size
        outside = Label.OTHER if is_finished else Label.NONE
        return np.where(self.pixels.means(inside) >= 0.5, Label.TEXT, outside).astype(np.uint8)

    def references(self, labels: Array) -> References:
        """Return the labelled components, and the cells whose ink is mostly labelled."""
        known, by_pixel = labels != Label.NONE, labels[self.pixels.owners]
        text, other = self.cells.means(by_pixel == Label.TEXT), self.cells.means(by_pixel == Label.OTHER)
        cells = text + other >= min(0.5, (text + other).max(initial=0) or 1)
        components = self.features[known], labels[known] == Label.TEXT, self.pictures[known]
        return References(*components, self.cells.histograms[cells], (text >= other)[cells])

    def score(self, references: References, learner: Learner) -> TextScores:
        """Return what the method would, without measuring the page again."""
        components = self.pixels.components
        if isinstance(learner, RunLength):
            scores = run_length_scores(references, self.pixels, self.cells, learner.k)
        else:
            scores = references.is_text[find_neighbours(references, self.features, learner)].mean(axis=1)
        if isinstance(learner, KnnDensity):
            scores = density_scores(components, scores, self.view.scale.line_spacing, learner)
        return TextScores(components, scores, choose_threshold(scores, learner.threshold))

    def component_at(self, point: Point, reach: float) -> int | None:
        """Return the component nearest to a point of the view, if one is within reach."""
        x, y, reach = round(point[0]), round(point[1]), max(1, round(reach))
        left, top = max(0, x - reach), max(0, y - reach)
        around = self.pixels.components.labels[top : max(0, y + reach + 1), left : max(0, x + reach + 1)]
        ys, xs = np.nonzero(around)
        if len(xs) == 0:
            return None
        nearest = np.hypot(xs + left - x, ys + top - y).argmin()
        return int(around[ys[nearest], xs[nearest]]) - 1


def _pictures(pixels: InkPixels) -> Array:
    """Return each component in the middle of a small square, shrunk if it must be."""
    boxes = pixels.components.boxes
    shrink = np.minimum(1, (PICTURE_SIDE - 2) / boxes[:, 2:].max(axis=1))[pixels.owners]
    middles = (boxes[:, :2] + boxes[:, 2:] / 2)[pixels.owners]
    xs = ((pixels.xs - middles[:, 0]) * shrink + PICTURE_SIDE / 2).astype(int)
    ys = ((pixels.ys - middles[:, 1]) * shrink + PICTURE_SIDE / 2).astype(int)
    pictures = np.zeros((len(boxes), PICTURE_SIDE**2), bool)
    pictures[pixels.owners, ys * PICTURE_SIDE + xs] = True
    return np.packbits(pictures, axis=1)
