"""What is measured on each component to tell writing from other ink."""

from collections.abc import Collection
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Array, Mask
from rastrum.errors import UsageError
from rastrum.imaging.components import Components, find_components
from rastrum.ink._shared.paper import estimate_paper
from rastrum.methods import View

SHAPE = ("height", "width", "area", "perimeter", "skeleton", "thickness")  # the paper's six
SETTING = ("darkness", "crowding", "margin", "elongation")
COLOUR = ("redness", "yellowness")
EDGES = ("flatness", "lean", "squareness", "disorder")  # of Bulacu's edge-direction histogram (2003)
FEATURES = SHAPE + SETTING + COLOUR + EDGES

DIRECTIONS = 12

MEANINGS = {
    "height": "Height of its box",
    "width": "Width of its box",
    "area": "Number of its pixels",
    "perimeter": "Pixels that have background among their four neighbours",
    "skeleton": "Pixels that are left after thinning",
    "thickness": "Mean distance from the skeleton to the background",
    "darkness": "How dark it is, against the page's usual ink",
    "crowding": "How much other ink lies within about a line of it",
    "margin": "How far it lies from the edge of the sheet",
    "elongation": "How much longer than broad it is, in any direction",
    "redness": "How much redder it is than the page's usual ink",
    "yellowness": "How much yellower it is than the page's usual ink",
    "flatness": "How much more of its edge runs across than down",
    "lean": "How much more of its edge leans to the right than to the left",
    "squareness": "How much more of its edge runs across or down than aslant",
    "disorder": "How evenly its edge is spread over all directions",
}

LEAST_DEPTH = 0.02  # of the paper's brightness, so that a blank page's grain does not count as dark
CELLS_PER_LINE, CROWD_ACROSS, CROWD_DOWN = 4, 5, 2  # the last two in cells; wider than high, as writing runs
WORD_STROKE = 4  # line spacings of pen stroke in a word
MARGIN_PARTS = 6  # the margin is the outer one of so many parts of the page


@dataclass(frozen=True, eq=False)
class Features:
    """One row for each component, with the columns of `FEATURES`. Sizes are in pixels."""

    values: Array
    units: Array  # (n, 2): the line spacing and stroke width of the page that each comes from

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, rows: Array) -> "Features":
        return Features(self.values[rows], self.units[rows])

    def column(self, name: str) -> Array:
        return self.values[:, FEATURES.index(name)]

    def table(self, names: tuple[str, ...], relative: bool) -> Array:
        """Return these columns; `relative` makes sizes logarithms, in units of the page's writing."""
        values = self.values.astype(np.float64)
        if relative:
            spacing, pen = self.units.T
            units = np.column_stack([spacing, spacing, spacing * pen, spacing, spacing, pen])
            values[:, : len(SHAPE)] = np.log(values[:, : len(SHAPE)] / units)
        return values[:, _columns(names)]


def parse_names(text: str) -> tuple[str, ...]:
    """Return the features that a text such as "height+width" names."""
    names = tuple(dict.fromkeys(text.replace("+", " ").replace(",", " ").split()))
    unknown = [name for name in names if name not in FEATURES]
    if unknown or not names:
        fault = f"there is no feature {unknown[0]!r}" if unknown else "no feature is chosen"
        raise UsageError(f"{fault}; choose from {', '.join(FEATURES)}")
    return names


def ink_components(view: View) -> Components:
    """Return the 4-connected components of the ink, as the paper takes them."""
    return find_components(view.ink, connectivity=4)


def measure_features(view: View, components: Components, wanted: Collection[str] = FEATURES) -> Features:
    """Measure the features. Those of colour and edges cost most, and stay 0 unless one of them is wanted."""
    values = np.zeros((len(components), len(FEATURES)), np.float32)
    if len(components):
        pixels = InkPixels(components)
        values[:, _columns(SHAPE)] = shape_features(components)
        view.progress.check()
        setting = [_darkness(view, pixels), _crowding(view, pixels), _margin(view, pixels), _elongation(pixels)]
        values[:, _columns(SETTING)] = np.column_stack(setting)
        if not set(COLOUR).isdisjoint(wanted):
            values[:, _columns(COLOUR)] = _colours(view, pixels)
        if not set(EDGES).isdisjoint(wanted):
            values[:, _columns(EDGES)] = edge_features(pixels)
    units = np.array([view.scale.line_spacing, view.scale.stroke_width], np.float32)
    return Features(values, np.tile(units, (len(values), 1)))


def shape_features(components: Components) -> Array:
    """Return the paper's six features. A library's thinning stands in for that of Huang et al."""
    from skimage.morphology import skeletonize

    ink = components.labels > 0
    depth = edge_distances(ink, cv2.DIST_L1)
    pixels = InkPixels(components)
    on_skeleton, depths = pixels.of(skeletonize(ink)), pixels.of(depth)
    skeleton = np.maximum(pixels.sums(on_skeleton), 1)
    thickness = np.maximum(pixels.sums(depths * on_skeleton) / skeleton, 1)
    widths, heights = components.boxes[:, 2:].T
    return np.column_stack([heights, widths, components.areas, pixels.sums(depths == 1), skeleton, thickness])


def edge_distances(ink: Mask, metric: int) -> Array:
    """Return each ink pixel's distance to the background, which also lies beyond the image."""
    return cv2.distanceTransform(np.pad(ink, 1).view(np.uint8), metric, 3)[1:-1, 1:-1]


class InkPixels:
    """The pixels of all components as flat lists, so that a measure costs the ink and not the page."""

    def __init__(self, components: Components) -> None:
        self.components = components
        places = np.flatnonzero(components.labels > 0)
        self.ys, self.xs = np.divmod(places, components.labels.shape[1])
        self.owners = components.labels.ravel()[places] - 1

    def of(self, image: Array) -> Array:
        return image[self.ys, self.xs]

    def sums(self, values: Array) -> Array:
        return np.bincount(self.owners, values, len(self.components))

    def means(self, values: Array) -> Array:
        return self.sums(values) / self.components.areas

    def spreads(self) -> tuple[Array, Array]:
        """Return the variance of each component along its longer and its shorter axis, counting pixels as squares."""
        across = self.xs - self.components.centroids[self.owners, 0]
        down = self.ys - self.components.centroids[self.owners, 1]
        xx, yy, xy = self.means(across * across), self.means(down * down), self.means(across * down)
        middle, half = (xx + yy) / 2 + 1 / 12, np.hypot((xx - yy) / 2, xy)
        return middle + half, np.maximum(middle - half, 1 / 12)


def edge_features(pixels: InkPixels) -> Array:
    """Return three Fourier terms and the entropy of each component's histogram of edge directions."""
    ink = (pixels.components.labels > 0).view(np.uint8) * np.uint8(255)
    smooth = cv2.GaussianBlur(ink, (5, 5), 1, borderType=cv2.BORDER_CONSTANT)
    across, down = (pixels.of(each).astype(np.float32) for each in cv2.spatialGradient(smooth))
    # An edge runs at right angles to the gradient: 0 is across, and the angle grows against the clock.
    bins = np.rint(np.arctan2(across, down) / np.pi * DIRECTIONS).astype(int) % DIRECTIONS
    size = len(pixels.components) * DIRECTIONS
    counts = np.bincount(pixels.owners * DIRECTIONS + bins, np.hypot(across, down), size).reshape(-1, DIRECTIONS) + 1
    shares, angles = counts / counts.sum(axis=1, keepdims=True), np.arange(DIRECTIONS) * np.pi / DIRECTIONS
    terms = shares @ np.column_stack([np.cos(2 * angles), np.sin(2 * angles), np.cos(4 * angles)])
    return np.column_stack([terms, -(shares * np.log(shares)).sum(axis=1) / np.log(DIRECTIONS)])


def _columns(names: tuple[str, ...]) -> list[int]:
    return [FEATURES.index(name) for name in names]


def _darkness(view: View, pixels: InkPixels) -> Array:
    paper = pixels.of(estimate_paper(view.grey, view.scale.stroke_width))
    depths = np.clip(1 - pixels.of(view.grey) / np.maximum(paper, 1), 0, 1)
    return pixels.means(depths) / max(float(np.median(depths)), LEAST_DEPTH)


def _crowding(view: View, pixels: InkPixels) -> Array:
    """Return the root of the ink around each, against what is usual on the page."""
    cell = max(1, round(view.scale.line_spacing / CELLS_PER_LINE))
    rows, columns = view.height // cell + 1, view.width // cell + 1
    cells = pixels.ys // cell * columns + pixels.xs // cell
    # A frame or a blot would crowd itself, so no component brings more than a word's worth of ink.
    word = WORD_STROKE * view.scale.line_spacing * view.scale.stroke_width
    weights = np.minimum(1, word / pixels.components.areas)[pixels.owners]
    ink = np.bincount(cells, weights, rows * columns).reshape(rows, columns)
    around = cv2.GaussianBlur(ink, (0, 0), CROWD_ACROSS, sigmaY=CROWD_DOWN, borderType=cv2.BORDER_CONSTANT).ravel()[
        cells
    ]
    return np.sqrt(pixels.means(around) / np.median(around))


def _margin(view: View, pixels: InkPixels) -> Array:
    """Return the mean distance from the sheet's edge, which rises from 0 to 1 over the outer sixth of the page."""
    step = max(1, max(view.grey.shape) // 300)
    inwards = edge_distances(view.sheet[::step, ::step], cv2.DIST_L2)
    reach = np.sqrt(inwards.size) / MARGIN_PARTS
    return np.sqrt(np.minimum(pixels.means(inwards[pixels.ys // step, pixels.xs // step]) / reach, 1))


def _elongation(pixels: InkPixels) -> Array:
    longer, shorter = pixels.spreads()
    return np.log(longer / shorter) / 2


def _colours(view: View, pixels: InkPixels) -> Array:
    """Return a* and b* of CIELAB, less those of the page's usual ink."""
    lab = cv2.cvtColor(pixels.of(view.colour)[None], cv2.COLOR_RGB2Lab)[0]
    return np.column_stack([pixels.means(channel) - np.median(channel) for channel in lab.T[1:]])
