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
from rastrum.page.geometry import box_outline, compose, invert, transform

MAYBE_WRITING, MAYBE_DRAWN = 0.15, 0.4  # probabilities: of writing, and of a figure or a table's border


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

    def used_part(self) -> Array | None:
        """Return the corners, on the page, of all that may be worth another reading; None for the whole page."""
        if self.layout_logits is None:
            return None
        borders = self.layout[[maps.COLUMN_BORDER, maps.ROW_BORDER]].max(axis=0)
        drawn = np.maximum(borders, 1 - self.layout[maps.FIGURES][maps.Figure.NONE])
        rows, columns = np.nonzero((self.turns.sum(axis=0) > MAYBE_WRITING) | (drawn > MAYBE_DRAWN))
        if not len(rows):
            return None
        return transform(box_outline(columns.min(), rows.min(), columns.max(), rows.max()), self.coarse_to_page)


class PageReader:
    """A network made ready for pages. It may be shared between threads."""

    def __init__(self, arrays: Mapping[str, Array], plain: bool = False) -> None:
        """It runs in integers on the processor if the model has their ranges, unless `plain` asks for floats."""
        self.has_layout = "layout_head.weight" in arrays
        on_gpu = not plain and bool(gpu_providers())
        self._quantized = not plain and not on_gpu and any(name.startswith(RANGE_PREFIX) for name in arrays)
        self._network = NetworkBuilder(arrays, self._quantized).network(on_gpu)
        self.script = ScriptReader(arrays) if any(name.startswith(script.PREFIX) for name in arrays) else None

    def read(self, page: PageImage, scale: float, degrees: float = 0, after: Reading | None = None) -> Reading:
        """Read the page, scaled, and turned so that lines which slope by `degrees` are level.

        The margins that an earlier reading, `after`, found bare are left out.
        """
        frame = framed(page, scale, degrees, self.has_layout, after.used_part() if after else None)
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
