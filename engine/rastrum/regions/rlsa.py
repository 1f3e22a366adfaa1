"""Regions as the blobs of run-length smoothing."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.imaging.smearing import smeared
from rastrum.methods import Heatmap, View, parameter, register
from rastrum.methods.writing import WritingParameters, prepare_writing
from rastrum.page import Points
from rastrum.regions._shared.blocks import block_outlines

# What `auto` takes, in line spacings.
ACROSS = 1.0
DOWN = 1.3
MARGIN = 0.2  # around a blob, so that its outline cuts through no stroke


@dataclass(frozen=True, kw_only=True)
class RlsaRegions(WritingParameters):
    across: float | None = parameter(
        None, "Fill shorter gaps along the rows", low=0, high=2000, unit="px", published=300.0
    )
    down: float | None = parameter(
        None, "Fill shorter gaps along the columns", low=0, high=2000, unit="px", published=300.0
    )
    round_off: bool = parameter(True, "Smear across once more, and leave a margin around each blob", published=False)


@register("regions", "rlsa", RlsaRegions, credit="P. Pitkänen 2016")
def rlsa(view: View, parameters: RlsaRegions) -> list[Points]:
    """Fills the short gaps between ink across and down, and takes each smeared blob for a block.

    Only the threshold across is published; `published` takes the same one down.
    """
    writing = prepare_writing(view, parameters)
    if writing.is_blank:
        return []
    across, down = writing.length(parameters.across, ACROSS), writing.length(parameters.down, DOWN)
    smear = smeared(writing.view.text, across, down)
    smear = smeared(smear, across, 0) if parameters.round_off else smear
    writing.view.show(Heatmap("Smear", smear))
    if not parameters.round_off:
        return block_outlines(writing, smear, parameters)
    margin = np.ones((2 * max(1, round(MARGIN * writing.spacing)) + 1,) * 2, np.uint8)
    return block_outlines(writing, cv2.dilate(smear.view(np.uint8), margin).view(bool), parameters)
