"""Ink as sharp-edged strokes that are darker than the paper around them."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Grey, Mask
from rastrum.imaging.texture import reduced
from rastrum.ink._shared.edges import stroke_edges
from rastrum.ink._shared.paper import depth_below, estimate_paper, otsu_level, square, without_ruling
from rastrum.methods import Heatmap, View, register
from rastrum.methods.parameters import parameter

LEAST_SPLIT = 10  # of 255, so that a blank page's grain is not split into ink and paper
CORE = 1.3  # times Otsu's split of the depths: the inside of a broad stroke, far from its edges
RULING = 1.2  # times that split: a straight line that is darker counts as ink
SUPPORT = 0.5  # the share of a component's rim that must lie on edges

SHORTEST_RIM = 1.5  # pen widths; a component with a shorter rim is grain

PEAK_REACH = 1.3  # pen widths, so that a stroke's rim sees the darkness of its middle
PENS_ACROSS_PAGE = 80  # a first guess at the pen, broad so that no stroke is taken for paper


@dataclass(frozen=True)
class Background:
    sensitivity: float = parameter(1.0, "Raise it to keep fainter ink, lower it against show-through", low=0.3, high=4)
    level: float = parameter(0.38, "Where a stroke ends, as a share of its darkness", low=0.1, high=0.9)
    keep_ruling: bool = parameter(False, "Take the faint lines of ruled and squared paper for ink too")
    stroke_width: float | None = parameter(None, "Width of the pen", low=1, high=200, unit="px")


@register("ink", "background", Background)
def background(view: View, parameters: Background) -> Mask:
    """Finds sharp strokes against the paper's own brightness, through stains, uneven light and show-through.

    Dividing by the paper removes all that is broader than a stroke. Of the rest, ink on this side of the leaf has
    steep edges, while show-through has been blurred by the paper. Each stroke is cut at a share of its own darkness,
    so hairlines and heavy strokes both keep their width.
    """
    pen = parameters.stroke_width or _pen_width(view.grey, view.sheet)
    paper = estimate_paper(view.grey, pen)
    depth, grain = depth_below(view.grey, paper, view.sheet)
    split = max(otsu_level(depth[::2, ::2]), LEAST_SPLIT)
    if not parameters.keep_ruling:
        depth = without_ruling(depth, pen, RULING * split)
    smooth = cv2.GaussianBlur(depth, (3, 3), 0.6)
    peak = cv2.dilate(smooth, square(max(5, PEAK_REACH * pen)))
    edges = stroke_edges(depth, peak, pen, grain, parameters.sensitivity)
    candidates = cv2.dilate(edges, square(max(3, pen))).view(bool) | (smooth > int(CORE * split))
    candidates &= smooth > cv2.convertScaleAbs(peak, alpha=parameters.level)
    if view.shows_work:
        view.show(Heatmap("Paper", paper / np.float32(255)), Heatmap("Stroke edges", edges.view(bool)))
    return _bounded_by(edges, candidates.view(np.uint8), pen)


def reduced_background(grey: Grey, factor: int) -> Mask:
    """Return the ink on the sheet of an image that is so many times smaller, for a fraction of the cost."""
    view = View(reduced(grey, min(factor, *grey.shape)))
    return background(view, Background()) & view.sheet


def _pen_width(grey: Grey, sheet: Mask) -> float:
    """Return twice the area of a rough ink mask over its perimeter. Unlike `View.scale`, it needs no lines."""
    depth, _ = depth_below(grey, estimate_paper(grey, max(8, min(grey.shape) / PENS_ACROSS_PAGE)), sheet)
    rough = (depth > max(int(otsu_level(depth[::2, ::2])), LEAST_SPLIT)).view(np.uint8)
    inner = cv2.countNonZero(cv2.erode(rough, cv2.getStructuringElement(cv2.MORPH_CROSS, (3, 3))))
    area = cv2.countNonZero(rough)
    return float(np.clip(2 * area / max(1, area - inner), 2, 100))


def _bounded_by(edges: Grey, candidates: Grey, pen: float) -> Mask:
    """Return the components whose rim runs along edges."""
    count, labels = cv2.connectedComponents(candidates)
    rim = np.flatnonzero((candidates - cv2.erode(candidates, square(3))).view(bool))
    owners = labels.ravel()[rim]
    lengths = np.bincount(owners, minlength=count)
    on_edges = np.bincount(owners, cv2.dilate(edges, square(3)).ravel()[rim], count)
    kept = (on_edges > SUPPORT * lengths) & (lengths > SHORTEST_RIM * pen)
    ink = candidates.view(bool)
    ink[ink] = kept[labels[ink]]
    return ink
