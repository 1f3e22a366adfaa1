"""Regions as the merged, grown boxes of the components."""

from dataclasses import dataclass

import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.imaging.components import find_components
from rastrum.methods import Heatmap, View, parameter, register
from rastrum.methods.writing import WritingParameters, prepare_writing
from rastrum.page import Points
from rastrum.regions._shared.blocks import block_outlines

# What `auto` takes, in line spacings.
GROW_ACROSS = 0.5
GROW_DOWN = 0.45


@dataclass(frozen=True, kw_only=True)
class BoxExpansion(WritingParameters):
    grow_across: float | None = parameter(
        None, "Grow each box to the left and the right", low=0, high=1000, unit="px", published=50.0
    )
    grow_down: float | None = parameter(None, "Grow each box up and down", low=0, high=1000, unit="px", published=50.0)


@register("regions", "box-expansion", BoxExpansion, credit="P. Pitkänen 2016")
def box_expansion(view: View, parameters: BoxExpansion) -> list[Points]:
    """Grows the box of each component, and merges boxes until none overlap.

    No amount is published; `published` takes 50 pixels each way.
    """
    writing = prepare_writing(view, parameters)
    if writing.is_blank:
        return []
    shape = writing.view.text.shape
    across, down = writing.length(parameters.grow_across, GROW_ACROSS), writing.length(parameters.grow_down, GROW_DOWN)
    boxes = writing.view.components.boxes + np.rint([across, down] * 2).astype(int) * [-1, -1, 2, 2]
    covered = _painted(boxes, shape)
    writing.view.show(Heatmap("Grown boxes", covered))
    while len(merged := find_components(covered).boxes) < len(boxes):
        view.progress.check()
        boxes, covered = merged, _painted(merged, shape)
    return block_outlines(writing, covered, parameters)


def _painted(boxes: Array, shape: tuple[int, ...]) -> Mask:
    covered = np.zeros(shape, bool)
    for left, top, width, height in boxes.tolist():
        covered[max(top, 0) : top + height, max(left, 0) : left + width] = True
    return covered
