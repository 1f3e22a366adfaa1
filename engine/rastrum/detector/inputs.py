"""A page, scaled and turned into the network's inputs."""

from dataclasses import dataclass, replace

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Colour, Grey, Mask
from rastrum.detector import maps
from rastrum.detector.graph import BLOCK, INPUT_RANGE, quantization
from rastrum.detector.maps import MULTIPLE, RIM, STRIDE, TINT_STRIDE
from rastrum.imaging.resizing import averaged, interpolated
from rastrum.page.geometry import compose, transform, turning

BAND_PIXELS = 200_000  # at a time: a whole page in floats would be a third of a worker's memory
ROOM = 48  # input pixels beside the part of a page that is read: two line sizes
WORTH_CUTTING = 0.8  # of a frame: the sheet's edge helps to tell a page number, and is not given up for less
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
            colour = averaged(colour, _scaled(colour.shape, shrink))
        small = interpolated(grey, _scaled(grey.shape, min(1.0, maps.CONTRAST_SIDE / max(grey.shape))))
        return cls(grey, maps.ink_contrast(small), maps.tint_of(colour))

    def part(self, corner: Array, far_corner: Array) -> "PageImage":
        tint = self.tint
        if tint is not None:
            shrink = np.divide(tint.shape[1::-1], self.grey.shape[::-1])
            low, high = (corner * shrink).astype(int), np.ceil(far_corner * shrink).astype(int)
            tint = tint[low[1] : high[1], low[0] : high[0]]
        return replace(self, grey=self.grey[corner[1] : far_corner[1], corner[0] : far_corner[0]], tint=tint)


@dataclass(frozen=True, eq=False)
class Frame:
    """A page at one scale and angle, within a rim."""

    grey: Grey
    inside: Mask
    contrast: float
    tint: Array  # (1, 2, height, width), TINT_STRIDE times smaller
    to_input: Affine  # from the page

    def in_floats(self) -> tuple[Array, Array]:
        """Return the network's image, (1, 2, height, width), and its strokes on the grid of the line maps."""
        image = maps.network_input(self.grey, self.inside, self.contrast)
        return image[None], _on_line_grid(image[0])

    def in_blocks(self) -> tuple[Array, Array]:
        """The same with the image in bytes: (1, rows, columns, channels) of blocks that begin a pixel before it."""
        (height, width), (step, zero), margin = self.grey.shape, quantization(*INPUT_RANGE), maps.PAPER_WINDOW[1] // 2
        padded = np.full((height + BLOCK, width + BLOCK, 2), zero)
        strokes = np.empty((height // STRIDE, width // STRIDE), np.float32)
        rows = MULTIPLE * max(4, BAND_PIXELS // (width * MULTIPLE))
        for top in range(0, height, rows):
            bottom, first = min(top + rows, height), max(0, top - margin)
            around = np.s_[first : bottom + margin]
            band = maps.network_input(self.grey[around], self.inside[around], self.contrast)
            band = band[:, top - first : bottom - first]
            strokes[top // STRIDE : bottom // STRIDE] = _on_line_grid(band[0])
            planes = [cv2.convertScaleAbs(each, alpha=1 / float(step), beta=float(zero)) for each in band]
            padded[1 + top : 1 + bottom, 1 : 1 + width] = cv2.merge(planes)
        runs = padded.reshape(height // BLOCK + 1, BLOCK, -1).view(np.uint64)  # a block's row moves as one number
        return np.ascontiguousarray(runs.swapaxes(1, 2)).view(np.uint8)[None], strokes


def framed(
    page: PageImage, scale: float, degrees: float, has_layout: bool = True, around: Array | None = None
) -> Frame:
    """With `around`, the frame holds only those points of the page and some room beside them."""
    height, width = page.grey.shape
    size = _scaled(page.grey.shape, scale)
    scaled = (interpolated if has_layout and scale < 1 else averaged)(page.grey, size)
    turn, turned = turning(degrees, *size)
    to_scaled = pixel_scaling(size[0] / width, size[1] / height)
    low, high = np.full(2, -RIM), np.add(turned, RIM)
    if around is not None:
        low, high = _window(transform(around, compose(turn, to_scaled)), low, high)
    turn[:, 2] -= low
    frame = tuple((-(-(high - low) // MULTIPLE) * MULTIPLE).tolist())
    exact = cv2.INTER_NEAREST if degrees % 90 == 0 else cv2.INTER_LINEAR
    placed = cv2.warpAffine(scaled, turn, frame, flags=exact, borderMode=cv2.BORDER_REPLICATE)
    inside = cv2.warpAffine(np.ones_like(scaled), turn, frame, flags=cv2.INTER_NEAREST).view(bool)
    to_input = compose(turn, to_scaled)
    small = frame[0] // TINT_STRIDE, frame[1] // TINT_STRIDE
    tint = np.zeros((1, 2, *small[::-1]), np.float32)
    if page.tint is not None and page.tint.size:
        from_tint = compose(to_input, pixel_scaling(width / page.tint.shape[1], height / page.tint.shape[0]))
        to_small = compose(pixel_scaling(1 / TINT_STRIDE, 1 / TINT_STRIDE), from_tint)
        tint[0] = cv2.warpAffine(page.tint, to_small, small).transpose(2, 0, 1)
    return Frame(placed, inside, page.contrast, tint, to_input)


def _window(points: Array, low: Array, high: Array) -> tuple[Array, Array]:
    """Return the corners of a part of a frame. It moves by whole cells, so that the network answers as in the whole."""
    near = low + ((points.min(axis=0) - ROOM - low).clip(0, high - low - 1) // MULTIPLE).astype(int) * MULTIPLE
    far = (points.max(axis=0) + ROOM).astype(int).clip(near + 1, high)
    return (near, far) if np.prod(far - near) < WORTH_CUTTING * np.prod(high - low) else (low, high)


def pixel_scaling(across: float, down: float) -> Affine:
    """Return a scaling that keeps pixel centres aligned, as resizing does."""
    return np.array([[across, 0, (across - 1) / 2], [0, down, (down - 1) / 2]])


def _scaled(shape: tuple[int, ...], scale: float) -> tuple[int, int]:
    return max(1, round(shape[1] * scale)), max(1, round(shape[0] * scale))


def _on_line_grid(plane: Array) -> Array:
    return cv2.resize(plane, None, fx=1 / STRIDE, fy=1 / STRIDE, interpolation=cv2.INTER_AREA)
