"""Figures as a pen or a pencil writes them. Fonts have none so thin, steep or careless."""

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array
from rastrum.training.lines.collages.specimens import DROP, RISE, SIZE

FINER = 3  # drawn this much larger, then averaged
# Each figure's forms. A form is strokes parted by commas, and a stroke is points "xy" on a grid of 0 to 9, y up.
FORMS = (
    ("49 17 02 30 62 77 49 28", "59 16 01 40 75 59"),
    ("39 30", "06 49 49 40", "16 39 39 30,00 60"),
    ("07 39 67 54 00 00 30 70", "17 49 77 42 10 02 22 50 81"),
    ("08 49 67 25 25 64 61 20 01", "09 69 69 25 25 74 60 10"),
    ("39 03 03 73,56 50", "19 14 14 74,68 50", "59 03 03 73,59 50"),
    ("29 15 15 56 73 40 01,29 79", "79 39 39 26 63 40 00"),
    ("69 27 02 30 62 45 13",),
    ("09 79 79 30", "08 39 79 79 20,15 75"),
    ("68 39 07 35 62 30 02 35 78",),
    ("67 39 06 34 68 68 50", "68 39 07 35 68 68 62 30 01"),
)


def written_number(random: Generator) -> Array:
    """Return the ink of one to three figures, from 0 to 1, standing on row RISE."""
    height = FINER * SIZE * random.uniform(0.35, 0.85)
    width, slant = height * random.uniform(0.4, 0.95), random.normal(0.2, 0.2)
    strokes, x = [], 0.0
    for figure in str(int(10 ** random.uniform(0, 2.7))):
        forms, lift = FORMS[int(figure)], random.normal(0, 0.05) * height
        for stroke in forms[random.integers(len(forms))].split(","):
            points = np.array([[int(each) for each in point] for point in stroke.split()]) / 9
            across, up = _rounded(points + random.normal(0, 0.035, points.shape)).T
            strokes.append(
                np.column_stack([x + across * width + slant * up * height, FINER * RISE - lift - up * height])
            )
        x += width * random.uniform(0.75, 1.15) * (0.7 if figure == "1" else 1)
    across = np.concatenate([stroke[:, 0] for stroke in strokes])
    if random.random() < 0.12:
        strokes.append(np.array([[across.min(), FINER * (RISE + 3)], [across.max(), FINER * (RISE + 2)]]))
    ink = np.zeros((FINER * (RISE + DROP), int(np.ptp(across)) + 4 * FINER), np.uint8)
    placed = [(stroke - (across.min() - 2 * FINER, 0)).round().astype(np.int32) for stroke in strokes]
    cv2.polylines(ink, placed, False, 255, int(random.choice([2, 2, 3, 3, 4, 6])), cv2.LINE_AA)
    return cv2.resize(ink, None, fx=1 / FINER, fy=1 / FINER, interpolation=cv2.INTER_AREA) / np.float32(255)


def _rounded(points: Array) -> Array:
    """Chaikin's corner cutting, which leaves a doubled point sharp."""
    for _ in range(2):
        cut = np.stack([0.75 * points[:-1] + 0.25 * points[1:], 0.25 * points[:-1] + 0.75 * points[1:]], axis=1)
        points = np.vstack([points[:1], cut.reshape(-1, 2), points[-1:]])
    return points
