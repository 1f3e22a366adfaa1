"""From samples of more than 8 bits to 8, whatever part of their range a file uses."""

import math

import numpy as np

from rastrum.arrays import Array

ValueRange = tuple[float, float]  # what becomes 0, and what becomes 255

OVERSHOOT = 1.2  # compression and sharpening ring past the scanner's white
SAMPLED_PIXELS = 1 << 18
NO_DATA = 1e30  # floats beyond this stand for a missing value

_SCANNER_WHITES = (255, 1023, 4095, 16383, 65535)  # scanners often fill only part of 16 bits, and do not say so
_USUAL_WHITES = (1, 255, 65535, 2**31 - 1, 2**32 - 1)


def value_range(values: Array) -> ValueRange:
    """Return a picture's black and white. A few hot or dead pixels do not count."""
    step = math.ceil(math.sqrt(values.shape[0] * values.shape[1] / SAMPLED_PIXELS))
    sample = values[::step, ::step].ravel()
    if values.dtype.kind == "u" and values.dtype.itemsize <= 2:
        return _scanner_range(sample)
    with np.errstate(invalid="ignore"):
        sample = sample.astype(np.float64)
        sample = sample[np.abs(sample) < NO_DATA]
    if not sample.size:
        return 0, 1
    low, high = np.quantile(sample, [0.005, 0.995])
    if (span := high - low) > 0:
        sample = sample[(sample >= low - span) & (sample <= high + span / 4)]
    low, high = float(sample.min()), float(sample.max())
    for white in _USUAL_WHITES:
        fits = white / 2 < high < OVERSHOOT * white and low > (1 - OVERSHOOT) * white
        if fits and (white <= 255 or high - low > white / 64):  # else a blank page's grain would be stretched
            return 0, white
    return (low, high) if low < high else (high - max(1, abs(high)), high)


def narrow(values: Array, levels: ValueRange) -> Array:
    """Return the values in 8 bits. What is not a number becomes 255."""
    low, high = levels
    if values.dtype.kind == "u" and low == 0 and high in _SCANNER_WHITES:
        return np.minimum(values >> (int(high).bit_length() - 8), 255).astype(np.uint8)
    with np.errstate(invalid="ignore", over="ignore"):
        scaled = (values.astype(np.float64) - low) * (255 / (high - low))
        return np.nan_to_num(scaled, copy=False, nan=255).clip(0, 255).round().astype(np.uint8)


def _scanner_range(sample: Array) -> ValueRange:
    place = int(0.9998 * (sample.size - 1))
    highest = np.partition(sample, place)[place]
    return 0, next(white for white in _SCANNER_WHITES if highest < OVERSHOOT * white)
