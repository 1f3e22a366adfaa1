"""Running the network on a page."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rastrum.arrays import Affine, Array
from rastrum.detector import maps, script
from rastrum.detector.graph import RANGE_PREFIX, NetworkBuilder, probabilities
from rastrum.detector.inputs import PageImage, framed, pixel_scaling
from rastrum.detector.maps import COARSE_STRIDE, LINE_SIZE, STRIDE, TURNS
from rastrum.detector.script import ScriptReader
from rastrum.models.graph import gpu_providers
from rastrum.page.geometry import compose, invert


@dataclass(frozen=True, eq=False)
class Reading:
    """The network's answer for a page at one scale and angle."""

    lines: Array  # (height, width, 3) probabilities: baseline, start, end
    sizes: Array  # the line size in the page's pixels, on the coarse grid
    turns: Array  # (TURNS, ...) probabilities of writing at each turn, on the coarse grid
    strokes: Array  # the network's input, on the grid of `lines`
    layout_logits: Array | None  # None from a model that knows only lines
    to_input: Affine
    scale: float
    degrees: float

    @property
    def to_page(self) -> Affine:
        """From the pixels of `lines`."""
        return compose(invert(self.to_input), pixel_scaling(STRIDE, STRIDE))

    @property
    def coarse_to_page(self) -> Affine:
        return compose(invert(self.to_input), pixel_scaling(COARSE_STRIDE, COARSE_STRIDE))

    @cached_property
    def layout(self) -> Array:
        """(LAYOUT_MAPS, ...) probabilities on the coarse grid."""
        logits = self.layout_logits
        assert logits is not None
        flags = 0.5 + 0.5 * np.tanh(logits[maps.FLAGS] / 2)
        return np.concatenate([_softmax(logits[maps.ROLES]), _softmax(logits[maps.FIGURES]), flags])


class PageReader:
    """A network made ready for pages. It may be shared between threads."""

    def __init__(self, arrays: Mapping[str, Array], plain: bool = False) -> None:
        """It runs in integers on the processor if the model has their ranges, unless `plain` asks for floats."""
        self.has_layout = "layout_head.weight" in arrays
        on_gpu = not plain and bool(gpu_providers())
        self._quantized = not plain and not on_gpu and any(name.startswith(RANGE_PREFIX) for name in arrays)
        self._network = NetworkBuilder(arrays, self._quantized).network(on_gpu)
        self.script = ScriptReader(arrays) if any(name.startswith(script.PREFIX) for name in arrays) else None

    def read(self, page: PageImage, scale: float, degrees: float = 0) -> Reading:
        """Read the page, scaled, and turned so that lines which slope by `degrees` are level."""
        frame = framed(page, scale, degrees, self.has_layout)
        image, strokes = frame.in_blocks() if self._quantized else frame.in_floats()
        lines, coarse, *layout = self._network(image, frame.tint) if self.has_layout else self._network(image)
        return Reading(
            probabilities(lines.reshape(*strokes.shape, -1)),
            np.exp(coarse[0, 0].clip(-3, 3)) * np.float32(LINE_SIZE / scale),
            _softmax(coarse[0, 1:])[:TURNS],
            strokes,
            layout[0][0] if layout else None,
            frame.to_input,
            scale,
            degrees,
        )


def _softmax(logits: Array) -> Array:
    odds = np.exp(logits - logits.max(axis=0))
    return odds / odds.sum(axis=0)
