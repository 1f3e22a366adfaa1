"""Ditto marks and dashes, which registers have in place of a word."""

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array, Grey
from rastrum.training.lines.collages.collage import Collage
from rastrum.training.lines.collages.specimens import DROP, RISE, SIZE

FINER = 3  # times as large as it is drawn, for soft edges


def sign(collage: Collage, room: float) -> Grey:
    """Return the ink of one sign, or of a few in a row, to be pasted like a word."""
    random, luck = collage.random, collage.random.random()
    if luck < 0.42:
        strokes = [_dash(random, float(np.clip(room * random.uniform(0.2, 0.75), 0.4, 3)))]
    elif luck < 0.85 or room < 2:
        strokes = _ditto(random, 0)
    elif luck < 0.95:
        strokes = _ditto(random, 0) + _ditto(random, min(room * random.uniform(0.25, 0.45), 1.6))
    else:
        strokes = [_dash(random, 0.5), *_ditto(random, 0.65), _dash(random, 0.5) + np.array([1.1, 0])]
    width = round(SIZE * max(stroke[:, 0].max() for stroke in strokes)) + 5
    fine = np.zeros((FINER * (RISE + DROP), FINER * width), np.uint8)
    paths = [(FINER * (SIZE * stroke + (2, RISE))).astype(np.int32) for stroke in strokes]
    value = 255 * min(0.9, collage.darkness * random.uniform(0.7, 1.4))
    cv2.polylines(fine, paths, False, value, int(random.integers(2, 8)))
    return cv2.resize(fine, (width, RISE + DROP), interpolation=cv2.INTER_AREA)


def _dash(random: Generator, length: float) -> Array:
    """Straight, bowed or wavy."""
    along = np.linspace(0, 1, 30)
    waves, swing = (length * random.uniform(2, 4), 0.05) if random.random() < 0.2 else (0.5, random.normal(0, 0.03))
    rise = random.uniform(0.04, 0.14) + random.normal(0.03, 0.05) * (along - 0.5)
    return np.column_stack([length * along, swing * np.sin(2 * np.pi * waves * along) - rise])


def _ditto(random: Generator, left: float) -> list[Array]:
    height, lean, apart = random.uniform(0.1, 0.3), random.uniform(0, 0.8), random.uniform(0.1, 0.2)
    return [
        np.array([(x, 0), (x + lean * own, -own)])
        for x, own in ((left, height), (left + apart, height * random.uniform(0.75, 1.2)))
    ]
