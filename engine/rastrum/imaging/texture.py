"""Where a scan has the fine texture of writing, judged from the grey image alone."""

import cv2
import numpy as np

from rastrum.arrays import Array, Grey

LEAST_SLOPE = 0.012  # of the brightness per pixel; flatter is paper, even on a page with nothing else
GRAIN_MARGIN = 3.0

BLACK_LEVEL = 48  # grey levels added before the logarithm, or the noise of dark places would be steep
GRAIN_PERCENTILE, STEEP_PERCENTILE = 35, 99  # of the slopes: most of a page is paper, and a hundredth is surely ink
LEAST_FLANK, MOST_FLANK = 0.25, 0.5  # of the steep slope; between them the grain decides where flanks begin


def shrunk(grey: Grey, long_side: int) -> tuple[Grey, int]:
    """Return the image reduced by the whole factor that brings it nearest to this size, and that factor."""
    factor = max(1, min(round(max(grey.shape) / long_side), min(grey.shape) // 32))
    return reduced(grey, factor), factor


def reduced(image: Grey, factor: int) -> Grey:
    """Return the mean of each square of `factor` pixels a side. Rows and columns that fill no square are left out."""
    if factor == 1:
        return image
    height, width = image.shape[0] // factor, image.shape[1] // factor
    return cv2.resize(image[: height * factor, : width * factor], (width, height), interpolation=cv2.INTER_AREA)


def slopes(grey: Grey) -> tuple[Array, Array]:
    """Return the change of brightness across and down, relative to the brightness, so that shade does not matter."""
    light = cv2.LUT(grey, np.log(np.arange(256, dtype=np.float32) + BLACK_LEVEL))
    return cv2.Sobel(light, cv2.CV_32F, 1, 0, scale=1 / 8), cv2.Sobel(light, cv2.CV_32F, 0, 1, scale=1 / 8)


def stroke_flanks(slope: Array, where: Array | None = None) -> Array:
    """Return from 0 to 1 how surely each pixel lies on the flank of a stroke, and not on grain or show-through."""
    steepness = np.abs(slope)
    sample = steepness[::3, ::3] if where is None else steepness[::3, ::3][where[::3, ::3]]
    if sample.size == 0:
        return np.zeros_like(steepness)
    grain, steep = np.percentile(sample, [GRAIN_PERCENTILE, STEEP_PERCENTILE])
    least = float(max(LEAST_SLOPE, min(GRAIN_MARGIN * grain, MOST_FLANK * steep), LEAST_FLANK * steep))
    flanks = np.clip(steepness / least - 1, 0, 1)
    return flanks if where is None else flanks * where
