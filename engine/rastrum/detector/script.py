"""What the shapes of a page's letters say: whether it is upside down, mirrored, or written from the right.

A small network of its own looks at a few stretches of writing. The U-Net has no need of such detail, and misses it.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Grey
from rastrum.models.graph import Graph

PREFIX = "script."  # of its arrays in a model file
STRIDES = (2, 2, 1, 2, 1)  # of its convolutions
PATCH, PATCH_SIZE = (128, 40), 32.0  # a patch's width and height, and the line size in it, in pixels
MOST_PATCHES = 24
EARLY_PATCHES = 8  # they settle a page that is plainly upright, unmirrored and written from the left
PLAINLY_USUAL = -2.0  # log-odds
LEAST_HEAT = 0.35  # of the baseline map along a patch
SUREST = 5.0  # log-odds: no one patch may outvote many
FEW = 2  # patches that say nothing are counted in, so that one or two cannot give strong evidence


@dataclass(frozen=True)
class ScriptOdds:
    """Mean log-odds over the patches."""

    upside_down: float = 0.0
    mirrored: float = 0.0
    right_to_left: float = 0.0


class ScriptReader:
    def __init__(self, arrays: Mapping[str, Array]) -> None:
        def layer(name: object) -> list[Array]:
            return [arrays[f"{PREFIX}{name}.{part}"].astype(np.float32) for part in ("weight", "bias")]

        graph = Graph()
        value = graph.input()
        for number, stride in enumerate(STRIDES):
            value = graph.op("Relu", graph.op("Conv", value, *layer(number), strides=(stride, stride), pads=(1,) * 4))
        self._network = graph.compile(graph.op("Conv", graph.op("GlobalAveragePool", value), *layer("head")))

    def odds(self, grey: Grey, heat: Array, to_page: Affine, size: float) -> ScriptOdds:
        """`heat` is a baseline map in which the lines are level; `size` is the line size in the page's pixels."""
        step = float(np.hypot(*to_page[:, 0]))
        centres = _best_places(heat, size / step)
        if not len(centres):
            return ScriptOdds()
        axes = to_page[:, :2] * (size / step / PATCH_SIZE)

        def read(places: Array) -> Array:
            patches = [normalised(cut_patch(grey, to_page @ (*place, 1), axes)) for place in places]
            return self._network(np.stack(patches)[:, None])[0][..., 0, 0].clip(-SUREST, SUREST)

        is_early = np.arange(len(centres)) % max(1, len(centres) // EARLY_PATCHES) == 0
        logits = read(centres[is_early])
        if not is_early.all() and logits.mean(axis=0).max() > PLAINLY_USUAL:
            logits = np.vstack([logits, read(centres[~is_early])])
        return ScriptOdds(*(logits.sum(axis=0) / (len(logits) + FEW)).tolist())


def cut_patch(grey: Grey, centre: Array, axes: Array) -> Array:
    """`axes` holds one step across and one down in the patch, in the page's pixels, as columns."""
    finer = 2 if np.hypot(*axes[:, 1]) > 1.5 else 1
    shape, axes = np.multiply(PATCH, finer), axes / finer
    matrix = np.column_stack([axes, centre - axes @ (shape - 1) / 2])
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    patch = cv2.warpAffine(grey, matrix, shape.tolist(), flags=flags, borderMode=cv2.BORDER_REPLICATE)
    return cv2.resize(patch, PATCH, interpolation=cv2.INTER_AREA).astype(np.float32)


def normalised(patch: Array) -> Array:
    strokes = cv2.blur(patch, (25, 25)) - patch
    return strokes / np.float32(cv2.meanStdDev(strokes)[1].item() + 1)


def _best_places(heat: Array, size: float) -> Array:
    """Return points in the bodies of the letters, spread over the stretches where a baseline runs on."""
    width, height = max(2, round(size * PATCH[0] / PATCH_SIZE)), max(1, round(0.6 * size))
    along = cv2.blur(heat, (width, 1), borderType=cv2.BORDER_CONSTANT)[:, width // 4 :: width // 2]
    if not along.size:
        return np.empty((0, 2))
    along = np.ascontiguousarray(along)
    is_peak = along >= cv2.dilate(along, np.ones((2 * height + 1, 1), np.uint8))
    rows, columns = np.nonzero(is_peak & (along > max(LEAST_HEAT, 0.6 * along.max())))
    chosen = np.linspace(0, len(rows) - 1, min(len(rows), MOST_PATCHES)).astype(int)
    return np.column_stack([width // 4 + columns[chosen] * (width // 2), rows[chosen] - 0.15 * size])
