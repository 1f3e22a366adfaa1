"""What age, bad light and scanners do to a page, done to training crops."""

from collections.abc import Callable

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array
from rastrum.detector.maps import darkness


def wear(
    grey: Array, contrast: float, other_page: Callable[[], tuple[Array, float]], random: Generator, strength: float
) -> tuple[Array, float]:
    """Return a worn copy of a float crop, and the factor by which its ink's contrast changed."""

    def happens(chance: float) -> bool:
        return bool(random.random() < chance * strength)

    if happens(0.15):
        reshape = cv2.erode if random.random() < 0.65 else cv2.dilate
        grey = cv2.addWeighted(grey, 0.4, reshape(grey, np.ones((2, 2), np.uint8)), 0.6, 0)
    if happens(0.06):
        return _bilevel(grey, contrast, random), 0.9 / contrast
    fading = random.uniform(0.3, 1) if happens(0.35) else 1.0
    is_rubbed, crease = happens(0.2), _crease(grey.shape, random) if happens(0.2) else None
    left: Array | float = fading  # of the ink
    if is_rubbed:
        left = left * _rubbing(grey.shape, random)
    elif happens(0.25):
        left = left * (1 - random.uniform(0.2, 0.85) * _blotches(grey.shape, random))
    if crease is not None and random.random() < 0.5:
        left = left * (1 - random.uniform(0.5, 1) * _bell(crease / random.uniform(5, 22)))
    if np.ndim(left) or left < 1:
        paper = cv2.blur(cv2.dilate(grey, np.ones((7, 7), np.uint8)), (7, 7))
        grey = paper - (paper - grey) * left
    ink = contrast * fading
    if is_rubbed:
        grey = grey * (1 + _noise(grey.shape, random.uniform(1.2, 3), random) * (ink * random.uniform(0.04, 0.17)))
    elif happens(0.34):
        other, other_contrast = other_page()
        mirrored = cv2.GaussianBlur(darkness(other[:, ::-1])[0].clip(0), (0, 0), random.uniform(0.4, 1.3))
        grey = grey * (1 - mirrored * (random.uniform(0.15, 0.6) * ink / other_contrast)).clip(0.2)
    if happens(0.22):
        grey = grey * (1 - _rules(grey.shape, random) * min(0.9, ink * random.uniform(0.2, 1.3)))
    if happens(0.3):
        grey = grey * (1 - random.uniform(0.1, 0.6) * _blotches(grey.shape, random))
    if crease is not None:
        across = crease / random.uniform(1.5, 9)
        grey = grey * (1 - _bell(across) * (random.uniform(0.1, 0.5) + across * random.normal(0, 0.3)))
    if happens(0.3):
        grey = grey * (1 + _noise(grey.shape, random.uniform(1.5, 8), random) * (ink * random.uniform(0.02, 0.14)))
    if happens(0.2):
        grey = cv2.GaussianBlur(grey, (0, 0), random.uniform(0.4, 1.1))
    if happens(0.3):
        grey = grey + _noise(grey.shape, 1, random) * (ink * random.uniform(2, 18))
    light = random.uniform(0.22, 1.2) if happens(0.5) else 1.0
    return (grey * light).clip(0, 255).astype(np.float32), fading


def _noise(shape: tuple[int, ...], grain: float, random: Generator) -> Array:
    coarse = random.standard_normal((int(shape[0] / grain) + 2, int(shape[1] / grain) + 2), dtype=np.float32)
    return cv2.resize(coarse, shape[::-1], interpolation=cv2.INTER_CUBIC if grain > 8 else cv2.INTER_LINEAR)


def _blotches(shape: tuple[int, ...], random: Generator) -> Array:
    """Return patches from 0 to 1, with soft or sharp rims."""
    field = _noise(shape, random.uniform(25, 110), random) + 0.25 * _noise(shape, 9, random)
    return ((field - random.uniform(0, 1)) * random.uniform(0.6, 5)).clip(0, 1)


def _bilevel(grey: Array, contrast: float, random: Generator) -> Array:
    grainy = darkness(grey)[0] + _noise(grey.shape, 1, random) * (0.06 * contrast)
    ink = grainy > contrast * random.uniform(0.15, 0.35)
    return cv2.GaussianBlur(np.where(ink, np.float32(0), np.float32(255)), (0, 0), 0.6)


def _rules(shape: tuple[int, ...], random: Generator) -> Array:
    """Return ruled lines, squared paper or stray pen strokes, from 0 to 1."""
    height, width = shape
    drawn = np.zeros(shape, np.uint8)
    kind, step, lean = random.random(), random.uniform(9, 40), int(random.normal(0, 5))
    if kind < 0.6:
        for y in np.arange(random.uniform(0, step), height, step).astype(int).tolist():
            cv2.line(drawn, (0, y), (width, y + lean), 255, 1, cv2.LINE_AA)
    if kind < 0.25:
        for x in np.arange(random.uniform(0, step), width, step).astype(int).tolist():
            cv2.line(drawn, (x, 0), (x - lean, height), 255, 1, cv2.LINE_AA)
        return drawn * np.float32(0.5 / 255)
    if kind >= 0.6:
        for _ in range(random.integers(1, 4)):
            start, middle, end = random.uniform(0, 1, (3, 2)) * (width, height)
            share = np.linspace(0, 1, 24)[:, None]
            curve = (1 - share) ** 2 * start + 2 * share * (1 - share) * middle + share**2 * end
            cv2.polylines(drawn, [curve.astype(np.int32)], False, 255, 1, cv2.LINE_AA)
    return drawn * np.float32(1 / 255)


def _rubbing(shape: tuple[int, ...], random: Generator) -> Array:
    """Return how much ink is left on a sheet from which it has flaked off."""
    flakes = (1 + random.uniform(0.1, 0.5) * _noise(shape, random.uniform(2, 6), random)).clip(0.1, 1.3)
    wide = (0.5 + 0.5 * _noise(shape, random.uniform(90, 300), random)).clip(0, 1)
    return flakes * (random.uniform(0.55, 1) - random.uniform(0.1, 0.5) * wide).clip(0.25)


def _crease(shape: tuple[int, ...], random: Generator) -> Array:
    """Return each pixel's signed distance from a fold."""
    rows, columns = np.arange(shape[0], dtype=np.float32)[:, None], np.arange(shape[1], dtype=np.float32)
    if random.random() < 0.75:
        return columns - random.uniform(0, shape[1]) + rows * random.normal(0, 0.05)
    return 2 * (rows - random.uniform(0, shape[0]) + columns * random.normal(0, 0.05))


def _bell(distance: Array) -> Array:
    return np.exp(-np.square(distance).clip(max=30))
