"""Texture in place of shape."""

from dataclasses import dataclass

from rastrum.arrays import Array
from rastrum.methods import TextScores, View, parameter, register
from rastrum.text._shared.cells import Cells, measure_cells
from rastrum.text._shared.decision import decide, threshold_parameter
from rastrum.text._shared.features import InkPixels, ink_components
from rastrum.text._shared.references import References, load_references
from rastrum.text.knn import nearest, voters


@dataclass(frozen=True)
class RunLength:
    k: int = parameter(12, "How many of the nearest reference cells vote", low=1, high=200)
    threshold: float | None = threshold_parameter()


@register("text", "run-length", RunLength, credit="proposed by Altenburg")
def run_length(view: View, parameters: RunLength) -> TextScores:
    """Classifies the cells of a grid by the lengths of their runs of ink and paper.

    The paper gives no details. Cells are one line spacing wide, the classifier is the kNN, and a component's score is
    the mean over the cells that its pixels lie in.
    """
    pixels = InkPixels(ink_components(view))
    references = load_references(view.models.get("text"))
    scores = run_length_scores(references, measure_cells(pixels, view.scale), parameters.k)
    return decide(view, pixels.components, scores, parameters.threshold)


def run_length_scores(references: References, cells: Cells, k: int) -> Array:
    k = voters(references.cell_is_text, k)
    by_cell = references.cell_is_text[nearest(references.cells, cells.histograms, k)].mean(axis=1)
    return cells.by_component(by_cell)
