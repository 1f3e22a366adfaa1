"""All that the learning methods need of a page, small enough to keep for many pages."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from rastrum.arrays import Array
from rastrum.labels.paint import Label
from rastrum.methods import View
from rastrum.text._shared.cells import Cells, measure_cells
from rastrum.text._shared.features import Features, InkPixels, measure_features
from rastrum.text._shared.references import PICTURE_SIDE, References
from rastrum.text.density import ComponentPositions, density_scores
from rastrum.text.knn import Knn, find_neighbours, vote
from rastrum.text.knn_density import KnnDensity
from rastrum.text.run_length import RunLength, run_length_scores

Learner = Knn | RunLength  # the parameters of the methods that learn


@dataclass(frozen=True, eq=False)
class InkDescriptors:
    features: Features
    positions: ComponentPositions
    cells: Cells
    pictures: Array

    @classmethod
    def of(cls, view: View, pixels: InkPixels) -> Self:
        features = measure_features(view, pixels.components)
        view.progress.check()
        return cls(
            features,
            ComponentPositions.of(view, pixels.components),
            measure_cells(pixels, view.scale),
            _pictures(pixels),
        )

    def references(self, labels: Array) -> References:
        """Return the labelled components, and the cells whose ink is mostly labelled."""
        known = labels != Label.NONE
        text, other = self.cells.by_cell(labels == Label.TEXT), self.cells.by_cell(labels == Label.OTHER)
        cells = text + other >= min(0.5, (text + other).max(initial=0) or 1)
        components = self.features[known], labels[known] == Label.TEXT, self.pictures[known]
        return References(*components, self.cells.histograms[cells], (text >= other)[cells])

    def scores(self, references: References, learner: Learner) -> Array:
        """Return what the method would, without measuring the page again."""
        if isinstance(learner, RunLength):
            return run_length_scores(references, self.cells, learner.k)
        scores = vote(references.is_text[find_neighbours(references, self.features, learner)], learner)
        return density_scores(self.positions, scores, learner) if isinstance(learner, KnnDensity) else scores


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
