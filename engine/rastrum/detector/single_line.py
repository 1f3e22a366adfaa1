"""An image that is cut close around one line or word, as a recogniser's training data is.

On a page, writing that runs off the edge is the facing page's, so the usual path would drop or break such a line.
"""

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.evidence import INKED
from rastrum.detector.inputs import PageImage
from rastrum.detector.maps import BASELINE, FAINTEST_INK, LINE_SIZE, STRIDE
from rastrum.detector.reading import PageReader, Reading
from rastrum.detector.survey import bounded_scale
from rastrum.page.geometry import simplify, transform

TALLEST, LOWEST = 500, 12  # pixels
FLAT = 4.0  # width to height, from which a taller image may be one line too
HEIGHT = 1.3  # of such an image, in line sizes
SECOND_LINE = 0.45  # of the best row's heat, from which another row is a line of its own
LEAST_HEAT = 0.08  # along the best row
SMALLEST_WRITING = 0.55  # of the size that one line would have: below it the image has room for several
STRAYING = 0.16  # line sizes by which a baseline may leave its straight course
OTHER_LINE = 0.35  # line sizes from the best baseline, beyond which a ridge is another line's


def single_baseline(reader: PageReader, page: PageImage) -> tuple[Array, float] | None:
    """Return the baseline and the line size, or None if the image holds more or less than one line."""
    height, width = page.grey.shape
    is_too_tall = height > width * 1.2 or (height > TALLEST and width < FLAT * height)
    if is_too_tall or height < LOWEST or page.contrast <= FAINTEST_INK:
        return None
    size = height / HEIGHT
    reading = reader.read(page, bounded_scale(page.grey, LINE_SIZE / size))
    writing = reading.turns.sum(axis=0) + 1e-6
    if np.exp(np.average(np.log(reading.sizes), weights=writing**2)) < SMALLEST_WRITING * size:
        return None
    course = _best_course(reading, size * reading.scale / STRIDE)
    return None if course is None else (simplify(transform(course, reading.to_page), 0.035 * size), size)


def _best_course(reading: Reading, size: float) -> Array | None:
    heat = np.ascontiguousarray(reading.lines[..., BASELINE])
    inked = np.flatnonzero(reading.strokes.max(axis=0) > 2 * INKED)
    if len(inked) < 2:
        return None
    columns, rows = np.arange(inked[0], inked[-1] + 1), np.arange(len(heat))
    # The line may slope by up to its own size from end to end.
    rises = np.linspace(-1, 1, 13)[:, None] * size * np.linspace(-0.5, 0.5, len(columns))
    sheared = [heat[(rows[:, None] + rise).round().astype(int).clip(0, len(heat) - 1), columns] for rise in rises]
    profiles = np.mean(sheared, axis=2)
    slope, row = np.unravel_index(profiles.argmax(), profiles.shape)
    best, apart = profiles[slope, row], np.abs(rows - row)
    if best < LEAST_HEAT or profiles[slope, apart > OTHER_LINE * size].max() > SECOND_LINE * best:
        return None
    near = sheared[slope] * (apart <= STRAYING * size + 1)[:, None]
    sums = np.array([(rows - row) @ near, near.sum(axis=0) + 0.05])
    offset, weight = cv2.GaussianBlur(sums, (0, 1), sigmaX=1.5 * size, sigmaY=0)
    return np.column_stack([columns, row + rises[slope] + offset / weight])
