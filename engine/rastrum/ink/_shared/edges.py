"""The edges of strokes, told from those of grain and show-through."""

import cv2
import numpy as np

from rastrum.arrays import Array, Grey
from rastrum.ink._shared.paper import otsu_level

LEAST_DEPTH = 14  # of 255; no fainter stroke is ink, even on a page that has nothing darker
GRAIN_MARGIN = 4  # and ink is this many times deeper than the paper's grain
LEAST_SLOPE = 4  # in the Sobel filter's units, which are eight times the grey levels per pixel
NOISE_MARGIN = 5  # a stroke's edge is this many times steeper than the paper's grain
STRONG = 1.3  # times Otsu's split of the slopes
MOST_STRONG = 0.8  # of the slope that is usual above that split
WEAK = 0.65  # of a strong edge: enough to carry one on
FAINT = 0.6  # of a strong edge: enough for a stroke that is as sharp as the dark ones
SAMPLE_PIXELS, BAND = 1_000_000, 16  # a large page's slopes are judged from bands of this many rows

PLACE_IN_PENS = 8  # the reach over which fading is judged
BLURRED, CRISP = 0.82, 0.94  # a place's crispness against that of the dark writing: show-through, and faded ink
MOST_FADED = 0.3

WEAK_FAINT = 0.8  # of a faint edge: enough to carry one on, if it is nearly as sharp as the dark strokes
NEARLY_SHARP = 0.9  # of the dark strokes' median sharpness

FINE_BLUR, LEAST_FINE_BLUR = 0.15, 0.6  # pen widths and pixels: enough to calm the grain before edges are sought
SOFT_BLUR, LEAST_SOFT_BLUR = 0.45, 1.4  # the same, for about the blur that paper gives to show-through
FADING_POWER = 1.25  # above 1, the bar falls faster than the ink fades, so that the palest strokes pass


def stroke_edges(depth: Grey, peak: Grey, pen: float, grain: int, sensitivity: float) -> Grey:
    """Return 1 on edges that are steep, or faint but as sharp as the steep ones, and on those that continue them."""
    across, down = _gradient(depth, max(LEAST_FINE_BLUR, FINE_BLUR * pen))
    strong, floor = _steep_slope(across, down)
    strong = max(strong / sensitivity, floor)
    ridges = _ridges(across, down, WEAK * floor)
    slopes, depths = _slopes(across, down, ridges), peak.ravel()[ridges]
    deep = depths > max(LEAST_DEPTH, GRAIN_MARGIN * grain)
    dark = (slopes > strong) & deep
    edges = np.zeros(depth.shape, np.uint8)
    if not dark.any():
        return edges
    sharpness = slopes / np.maximum(depths, 1)
    sharpness /= np.median(sharpness[dark])
    fading = _fading(depth, ridges, slopes, dark, pen, floor) ** _clearness(depth, ridges, depths, pen, grain)
    steep = np.maximum(strong * fading, floor)
    faint = np.maximum(FAINT * steep, floor)
    seeds = ((slopes > steep) | (slopes > faint) & (sharpness > 1)) & deep
    weak = (slopes > WEAK * steep) | (slopes > WEAK_FAINT * faint) & (sharpness > NEARLY_SHARP)
    edges.ravel()[ridges[weak]] = 1
    count, labels = cv2.connectedComponents(edges)
    chains = labels.ravel()[ridges]
    # The fainter an edge, the longer it must be, or every pore of a parchment would count.
    seeded = np.bincount(chains[seeds], np.where(dark, 1, fading)[seeds], count) >= pen
    edges.ravel()[ridges[~seeded[chains]]] = 0
    return edges


def _fading(depth: Grey, ridges: Array, slopes: Array, dark: Array, pen: float, floor: float) -> Array:
    """Return for each edge the share of the page's steepness that is asked of it.

    A black heading must not set the bar for a pale entry. The bar falls where all edges around are faint and yet
    crisp, which is to say that they lose as much by blurring as those of the dark writing. Show-through is blurred
    already, and loses less.
    """
    cell = max(1, int(PLACE_IN_PENS * pen / 2))
    rows, columns = depth.shape[0] // cell + 1, depth.shape[1] // cell + 1
    ys, xs = np.divmod(ridges, depth.shape[1])
    cells = ys // cell * columns + xs // cell

    def around(values: Array) -> Array:
        grid = np.bincount(cells, values, rows * columns).reshape(rows, columns)
        return cv2.GaussianBlur(grid.astype(np.float32), (0, 0), 2).ravel()

    steepness = around(slopes * slopes * slopes) / (around(slopes * slopes) + 1e-6)
    above_grain = np.maximum(slopes - WEAK * floor, 0)
    softened = _slopes(*_gradient(depth, max(LEAST_SOFT_BLUR, SOFT_BLUR * pen)), ridges)
    crispness = around(above_grain * slopes) / (around(above_grain * softened) + 2 * floor**2)
    trust = np.clip((crispness / np.median(crispness[cells[dark]]) - BLURRED) / (CRISP - BLURRED), 0, 1)
    return (np.clip((steepness / np.median(steepness[cells[dark]])) ** FADING_POWER, MOST_FADED, 1) ** trust)[cells]


def _clearness(depth: Grey, ridges: Array, depths: Array, pen: float, grain: int) -> Array:
    """Return from 0 to 1 how far each stroke stands out from the paper near it, which may be rough or stained."""
    step = max(1, int(pen))
    ground = cv2.medianBlur(np.ascontiguousarray(depth[::step, ::step]), 2 * PLACE_IN_PENS + 1)
    ys, xs = np.divmod(ridges, depth.shape[1])
    return np.clip(depths / (ground[ys // step, xs // step] + (grain + 1.0)) / GRAIN_MARGIN - 1, 0, 1)


def _steep_slope(across: Array, down: Array) -> tuple[float, float]:
    """Return the slope that makes an edge strong on this page, and the least that stands out from its grain."""
    sample = np.arange(len(across)) // BAND % max(1, across.size // SAMPLE_PIXELS) == 0
    across, down = across[sample], down[sample]
    grain = max(float(np.median(_slopes(across, down, np.arange(0, across.size, 37)))), LEAST_SLOPE)
    slopes = _slopes(across, down, _ridges(across, down, 2 * grain))
    split = 4 * otsu_level(np.minimum(slopes / 4, 255).astype(np.uint8))
    # On a spotless page all edges are the writing's, and the split falls among them.
    steepest = float(np.median(slopes[slopes >= split])) if len(slopes) else 0.0
    return min(STRONG * split, MOST_STRONG * steepest), NOISE_MARGIN * grain


def _gradient(depth: Grey, blur: float) -> tuple[Array, Array]:
    return cv2.spatialGradient(cv2.GaussianBlur(depth, (int(5 * blur) | 1,) * 2, blur))


def _ridges(across: Array, down: Array, least: float) -> Array:
    return np.flatnonzero(cv2.Canny(across, down, least, least, L2gradient=True).view(bool))


def _slopes(across: Array, down: Array, places: Array) -> Array:
    x, y = (each.ravel()[places].astype(np.float32) for each in (across, down))
    return np.sqrt(x * x + y * y)
