"""Running the network on a page."""

import copy
from dataclasses import dataclass

import cv2
import numpy as np
import torch

from rastrum.arrays import Affine, Array, Grey
from rastrum.detector.maps import COARSE_STRIDE, LINE_SIZE, MULTIPLE, RIM, STRIDE, TURNS, network_input
from rastrum.detector.network import LineNetwork, best_device, has_fast_bfloat16
from rastrum.page.geometry import compose, invert, turning


@dataclass(frozen=True, eq=False)
class Reading:
    """The network's answer for a page at one scale and angle."""

    lines: Array  # (height, width, 3) probabilities: baseline, start, end
    sizes: Array  # the line size in the page's pixels, on the coarse grid
    turns: Array  # (TURNS, ...) probabilities of writing at each turn, on the coarse grid
    strokes: Array  # the network's input, on the grid of `lines`
    to_input: Affine
    scale: float
    degrees: float

    @property
    def to_page(self) -> Affine:
        """From the pixels of `lines`."""
        return compose(invert(self.to_input), _pixel_scaling(STRIDE, STRIDE))

    @property
    def coarse_to_page(self) -> Affine:
        return compose(invert(self.to_input), _pixel_scaling(COARSE_STRIDE, COARSE_STRIDE))


class Reader:
    """A network made ready for inference. It may be shared between threads."""

    def __init__(self, network: LineNetwork) -> None:
        self._device = best_device()
        self._precision = torch.bfloat16 if has_fast_bfloat16(self._device) else torch.float32
        network = copy.deepcopy(network)
        network.fuse()
        self._network = network.to(self._device, self._precision, memory_format=torch.channels_last)  # type: ignore[call-overload]

    def read(self, grey: Grey, contrast: float, scale: float, degrees: float = 0) -> Reading:
        """Read the page, scaled, and turned so that lines which slope by `degrees` are level."""
        height, width = grey.shape
        size = max(1, round(width * scale)), max(1, round(height * scale))
        scaled = _resized(grey, size)
        turn, turned = turning(degrees, *size)
        turn[:, 2] += RIM
        frame = tuple(-(-(side + 2 * RIM) // MULTIPLE) * MULTIPLE for side in turned)
        exact = cv2.INTER_NEAREST if degrees % 90 == 0 else cv2.INTER_LINEAR
        placed = cv2.warpAffine(scaled, turn, frame, flags=exact, borderMode=cv2.BORDER_REPLICATE)
        inside = cv2.warpAffine(np.ones_like(scaled), turn, frame, flags=cv2.INTER_NEAREST) > 0
        image = network_input(placed, inside, contrast)
        with torch.inference_mode():
            batch = torch.from_numpy(image)[None].permute(0, 3, 1, 2).to(self._device, self._precision)
            lines, sizes, turns = self._network(batch)
            return Reading(
                lines[0].sigmoid().permute(1, 2, 0).contiguous().cpu().numpy(),
                sizes[0].clamp(-3, 3).exp().cpu().numpy() * (LINE_SIZE / scale),
                turns[0].softmax(0)[:TURNS].cpu().numpy(),
                cv2.resize(image[..., 0], None, fx=1 / STRIDE, fy=1 / STRIDE, interpolation=cv2.INTER_AREA),
                compose(turn, _pixel_scaling(size[0] / width, size[1] / height)),
                scale,
                degrees,
            )


def _resized(grey: Grey, size: tuple[int, int]) -> Grey:
    # Halving is many times faster than a general area filter, and leaves that little to do.
    while grey.shape[1] >= 2 * size[0] and grey.shape[0] >= 2 * size[1] and not (grey.shape[0] | grey.shape[1]) % 2:
        grey = cv2.resize(grey, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    return cv2.resize(grey, size, interpolation=cv2.INTER_AREA if size[0] < grey.shape[1] else cv2.INTER_CUBIC)


def _pixel_scaling(across: float, down: float) -> Affine:
    """Return a scaling that keeps pixel centres aligned, as resizing does."""
    return np.array([[across, 0, (across - 1) / 2], [0, down, (down - 1) / 2]])
