"""Ink as sharp-edged strokes that are darker than the paper around them."""

from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Grey, Mask
from rastrum.ink.paper import depth_below, estimate_paper, otsu_level, square, without_ruling
from rastrum.methods import Heatmap, View, register
from rastrum.methods.parameters import parameter

LEAST_DEPTH = 10  # of 255; nothing fainter is ink, even on a page that has nothing darker
GRAIN_MARGIN = 4  # and ink is this many times deeper than the paper's grain
LEAST_SLOPE = 4  # in the Sobel filter's units, which are eight times the grey levels per pixel
NOISE_MARGIN = 5  # a stroke's edge is this many times steeper than the paper's grain
STRONG = 1.3  # times Otsu's split of the slopes
WEAK = 0.65  # of a strong edge: enough to carry one on
FAINT = 0.45  # of a strong edge: enough for a stroke that is as sharp as the dark ones
CORE = 1.3  # times Otsu's split of the depths: the inside of a broad stroke, far from its edges
RULING = 1.2  # times that split: a straight line that is darker counts as ink
SUPPORT = 0.5  # the share of a component's rim that must lie on edges
SAMPLE_PIXELS, BAND = 1_000_000, 16  # a large page's slopes are judged from bands of this many rows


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
    split = max(otsu_level(depth[::2, ::2]), LEAST_DEPTH)
    if not parameters.keep_ruling:
        depth = without_ruling(depth, pen, RULING * split)
    smooth = cv2.GaussianBlur(depth, (3, 3), 0.6)
    peak = cv2.dilate(smooth, square(max(5, 1.3 * pen)))
    edges = _stroke_edges(depth, peak, pen, grain, parameters.sensitivity)
    candidates = cv2.dilate(edges, square(max(3, pen))).view(bool) | (smooth > int(CORE * split))
    candidates &= smooth > cv2.convertScaleAbs(peak, alpha=parameters.level)
    if view.shows_work:
        view.show(Heatmap("Paper", paper / np.float32(255)), Heatmap("Stroke edges", edges.view(bool)))
    return _bounded_by(edges, candidates.view(np.uint8), pen)


def _pen_width(grey: Grey, sheet: Mask) -> float:
    """Return twice the area of a rough ink mask over its perimeter. Unlike `View.scale`, it needs no lines."""
    depth, _ = depth_below(grey, estimate_paper(grey, max(8, min(grey.shape) / 80)), sheet)
    rough = (depth > max(int(otsu_level(depth[::2, ::2])), LEAST_DEPTH)).view(np.uint8)
    inner = cv2.countNonZero(cv2.erode(rough, cv2.getStructuringElement(cv2.MORPH_CROSS, (3, 3))))
    area = cv2.countNonZero(rough)
    return float(np.clip(2 * area / max(1, area - inner), 2, 100))


def _stroke_edges(depth: Grey, peak: Grey, pen: float, grain: int, sensitivity: float) -> Grey:
    """Return 1 on edges that are steep, or faint but as sharp as the steep ones, and on those that continue them."""
    blur = max(0.6, 0.15 * pen)
    across, down = cv2.spatialGradient(cv2.GaussianBlur(depth, (int(5 * blur) | 1,) * 2, blur))
    strong, floor = _steep_slope(across, down)
    strong = max(strong / sensitivity, floor)
    faint = max(FAINT * strong, floor)
    ridges = _ridges(across, down, min(WEAK * strong, 0.8 * faint))
    slopes, depths = _slopes(across, down, ridges), peak.ravel()[ridges]
    deep = depths > max(2 * LEAST_DEPTH, GRAIN_MARGIN * grain)
    seeds = (slopes > strong) & deep
    edges = np.zeros(depth.shape, np.uint8)
    if not seeds.any():
        return edges
    sharpness = slopes / np.maximum(depths, 1)
    usual = np.median(sharpness[seeds])
    seeds |= (slopes > faint) & (sharpness > usual) & deep
    weak = (slopes > WEAK * strong) | (sharpness > 0.85 * usual)
    edges.ravel()[ridges[weak]] = 1
    count, labels = cv2.connectedComponents(edges)
    chains = labels.ravel()[ridges]
    seeded = np.bincount(chains[seeds], minlength=count) >= pen
    edges.ravel()[ridges[~seeded[chains]]] = 0
    return edges


def _steep_slope(across: Array, down: Array) -> tuple[float, float]:
    """Return the slope that makes an edge strong on this page, and the least that stands out from its grain."""
    sample = np.arange(len(across)) // BAND % max(1, across.size // SAMPLE_PIXELS) == 0
    across, down = across[sample], down[sample]
    grain = max(float(np.median(_slopes(across, down, np.arange(0, across.size, 37)))), LEAST_SLOPE)
    slopes = _slopes(across, down, _ridges(across, down, 2 * grain))
    return STRONG * 4 * otsu_level(np.minimum(slopes / 4, 255).astype(np.uint8)), NOISE_MARGIN * grain


def _ridges(across: Array, down: Array, least: float) -> Array:
    return np.flatnonzero(cv2.Canny(across, down, least, least, L2gradient=True).view(bool))


def _slopes(across: Array, down: Array, places: Array) -> Array:
    return np.hypot(across.ravel()[places], down.ravel()[places])


def _bounded_by(edges: Grey, candidates: Grey, pen: float) -> Mask:
    """Return the components whose rim runs along edges."""
    count, labels = cv2.connectedComponents(candidates)
    rim = np.flatnonzero((candidates - cv2.erode(candidates, square(3))).view(bool))
    owners = labels.ravel()[rim]
    lengths = np.bincount(owners, minlength=count)
    on_edges = np.bincount(owners, cv2.dilate(edges, square(3)).ravel()[rim], count)
    kept = (on_edges > SUPPORT * lengths) & (lengths > 1.5 * pen)
    ink = candidates.view(bool)
    ink[ink] = kept[labels[ink]]
    return ink
