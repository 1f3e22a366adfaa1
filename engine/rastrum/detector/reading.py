"""Running the network on a page."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Colour, Grey
from rastrum.detector import maps, script
from rastrum.detector.graph import RANGE_PREFIX, NetworkBuilder
from rastrum.detector.maps import COARSE_STRIDE, LINE_SIZE, MULTIPLE, RIM, STRIDE, TINT_STRIDE, TURNS
from rastrum.detector.script import ScriptReader
from rastrum.models.graph import gpu_providers
from rastrum.page.geometry import compose, invert, turning

HALVING = 1.7  # an image that is this many times too large is halved first
TINT_PIXELS = 120_000  # colour matters in patches as large as an initial, so little of it is kept


@dataclass(frozen=True, eq=False)
class PageImage:
    """What the network is shown of a page."""

    grey: Grey
    contrast: float
    tint: Array | None = None  # at any size

    @classmethod
    def of(cls, grey: Grey, colour: Colour | None = None) -> "PageImage":
        if colour is None:
            return cls(grey, maps.ink_contrast(grey))
        if (shrink := (TINT_PIXELS / colour[..., 0].size) ** 0.5) < 0.9:
            colour = _averaged(colour, _scaled(colour.shape, shrink))
        small = _interpolated(grey, _scaled(grey.shape, min(1.0, maps.CONTRAST_SIDE / max(grey.shape))))
        return cls(grey, maps.ink_contrast(small), maps.tint_of(colour))

    def part(self, corner: Array, far_corner: Array) -> "PageImage":
        tint = self.tint
        if tint is not None:
            shrink = np.divide(tint.shape[1::-1], self.grey.shape[::-1])
            low, high = (corner * shrink).astype(int), np.ceil(far_corner * shrink).astype(int)
            tint = tint[low[1] : high[1], low[0] : high[0]]
        return replace(self, grey=self.grey[corner[1] : far_corner[1], corner[0] : far_corner[0]], tint=tint)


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
        quantized = not plain and not on_gpu and any(name.startswith(RANGE_PREFIX) for name in arrays)
        self._network = NetworkBuilder(arrays, quantized).network(on_gpu)
        self.script = ScriptReader(arrays) if any(name.startswith(script.PREFIX) for name in arrays) else None

    def read(self, page: PageImage, scale: float, degrees: float = 0) -> Reading:
        """Read the page, scaled, and turned so that lines which slope by `degrees` are level."""
        image, tint, to_input = network_inputs(page, scale, degrees, self.has_layout)
        lines, coarse, *layout = self._network(image, tint) if self.has_layout else self._network(image)
        return Reading(
            lines[0],
            np.exp(coarse[0, 0].clip(-3, 3)) * np.float32(LINE_SIZE / scale),
            _softmax(coarse[0, 1:])[:TURNS],
            cv2.resize(image[0, 0], None, fx=1 / STRIDE, fy=1 / STRIDE, interpolation=cv2.INTER_AREA),
            layout[0][0] if layout else None,
            to_input,
            scale,
            degrees,
        )


def network_inputs(
    page: PageImage, scale: float, degrees: float, has_layout: bool = True
) -> tuple[Array, Array, Affine]:
    """Return the image and the tint, each (1, 2, height, width), and the map from the page to the image."""
    height, width = page.grey.shape
    size = _scaled(page.grey.shape, scale)
    scaled = (_interpolated if has_layout and scale < 1 else _averaged)(page.grey, size)
    turn, turned = turning(degrees, *size)
    turn[:, 2] += RIM
    frame = tuple(-(-(side + 2 * RIM) // MULTIPLE) * MULTIPLE for side in turned)
    exact = cv2.INTER_NEAREST if degrees % 90 == 0 else cv2.INTER_LINEAR
    placed = cv2.warpAffine(scaled, turn, frame, flags=exact, borderMode=cv2.BORDER_REPLICATE)
    inside = cv2.warpAffine(np.ones_like(scaled), turn, frame, flags=cv2.INTER_NEAREST).view(bool)
    to_input = compose(turn, pixel_scaling(size[0] / width, size[1] / height))
    small = frame[0] // TINT_STRIDE, frame[1] // TINT_STRIDE
    tint = np.zeros((1, 2, *small[::-1]), np.float32)
    if page.tint is not None and page.tint.size:
        from_tint = compose(to_input, pixel_scaling(width / page.tint.shape[1], height / page.tint.shape[0]))
        to_small = compose(pixel_scaling(1 / TINT_STRIDE, 1 / TINT_STRIDE), from_tint)
        tint[0] = cv2.warpAffine(page.tint, to_small, small).transpose(2, 0, 1)
    return maps.network_input(placed, inside, page.contrast)[None], tint, to_input


def _interpolated(image: Array, size: tuple[int, int]) -> Array:
    """Scale down as training does, by halving and then interpolating: a tenth of the work of averaging."""
    while image.shape[1] >= HALVING * size[0] and image.shape[0] >= HALVING * size[1] and min(image.shape[:2]) > 1:
        # An odd last row or column is lost, which moves nothing by more than a pixel.
        even = image[: image.shape[0] & ~1, : image.shape[1] & ~1]
        image = cv2.resize(even, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    return cv2.resize(image, size, interpolation=cv2.INTER_LINEAR)


def _averaged(image: Array, size: tuple[int, int]) -> Array:
    # Halving is many times faster than a general area filter, and leaves that little to do.
    while image.shape[1] >= 2 * size[0] and image.shape[0] >= 2 * size[1] and not (image.shape[0] | image.shape[1]) % 2:
        image = cv2.resize(image, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    return cv2.resize(image, size, interpolation=cv2.INTER_AREA if size[0] < image.shape[1] else cv2.INTER_CUBIC)


def pixel_scaling(across: float, down: float) -> Affine:
    """Return a scaling that keeps pixel centres aligned, as resizing does."""
    return np.array([[across, 0, (across - 1) / 2], [0, down, (down - 1) / 2]])


def _scaled(shape: tuple[int, ...], scale: float) -> tuple[int, int]:
    return max(1, round(shape[1] * scale)), max(1, round(shape[0] * scale))


def _softmax(logits: Array) -> Array:
    odds = np.exp(logits - logits.max(axis=0))
    return odds / odds.sum(axis=0)
