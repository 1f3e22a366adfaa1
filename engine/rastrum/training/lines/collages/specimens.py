"""Straightened lines of one hand, from which words are cut for pasting."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array, Grey
from rastrum.detector.patches import WIDEST_STROKE
from rastrum.lines._shared.outlines import trace_outlines
from rastrum.page.geometry import direction, length, resample
from rastrum.synthetic.paper import clouds
from rastrum.synthetic.scripts import ASCENT, SCRIPTS, installed_faces, word_pictures
from rastrum.training.lines.examples import Example

SIZE = 28  # pixels from line to line, in every specimen and collage
RISE, DROP = round(1.2 * SIZE), round(0.8 * SIZE)  # rows kept above and below a baseline
SOURCE_LINES, FEWEST_LINES = 14, 5


@dataclass(frozen=True, eq=False)
class SpecimenLine:
    ink: Grey  # how much light each pixel takes, from 0 to 255
    words: Array  # (n, 2) first and last columns


@dataclass(frozen=True, eq=False)
class Specimen:
    lines: list[SpecimenLine]
    right_to_left: bool = False

    @property
    def darkness(self) -> float:
        """Of its strong strokes, from 0 to 1."""
        return float(np.quantile(self.lines[0].ink[RISE - SIZE // 3 : RISE], 0.97)) / 255

    def words(self, room: float, random: Generator, most: int, wide_spaces: float) -> Grey | None:
        """Return the ink of as many words as fit in `room` line sizes, or None if none does."""
        parts: list[Array] = []
        used = 0
        for _ in range(8):
            line = self.lines[random.integers(len(self.lines))]
            words = line.words[random.integers(len(line.words)) :][:most]
            is_wide = random.random() < wide_spaces
            space = round(SIZE * (random.uniform(0.6, 1.6) if is_wide else 0.25)) if parts else 0
            fitting = words[words[:, 1] - words[0, 0] <= room * SIZE - used - space]
            fitting = fitting[: random.integers(1, 4)] if wide_spaces > 0.5 else fitting
            if len(fitting) and fitting[-1, 1] - fitting[0, 0] > 0.25 * SIZE:
                parts += [
                    np.zeros((RISE + DROP, space), np.uint8),
                    line.ink[:, max(0, fitting[0, 0] - 1) : fitting[-1, 1] + 1],
                ]
                used, most = used + space + parts[-1].shape[1], most - len(fitting)
            if most <= 0 or used > (room - 0.5) * SIZE:
                break
        return np.hstack(parts) if parts else None


def paper_of(grey: Grey, line_size: float) -> Grey:
    """Return the image with its writing wiped out."""
    side = round(WIDEST_STROKE * line_size) | 1
    return cv2.blur(cv2.morphologyEx(grey, cv2.MORPH_CLOSE, np.ones((side, side), np.uint8)), (side, side))


def real_specimen(source: Example, random: Generator) -> Specimen | None:
    """Return None for a page with too little writing."""
    baselines, size, step = source.baselines, source.size, source.size / SIZE
    usable = [index for index, each in enumerate(baselines) if length(each) > 4 * size and direction(each)[0] > 0.97]
    chosen = random.permutation(usable)[:SOURCE_LINES].tolist()
    light, lines = cv2.divide(source.grey, cv2.add(paper_of(source.grey, size), 1), scale=255), []
    for index, outline in zip(chosen, trace_outlines(source.grey, baselines, chosen), strict=True):
        centres = resample(baselines[index], step)
        offsets = np.arange(-RISE, DROP)[:, None, None] * np.array([0, step])
        strip = cv2.remap(light, (centres + offsets).astype(np.float32), None, cv2.INTER_LINEAR, borderValue=255)
        corners = np.array(outline)
        across = np.interp(corners[:, 0], centres[:, 0], np.arange(len(centres)))
        down = (corners[:, 1] - np.interp(corners[:, 0], *centres.T)) / step + RISE
        own = cv2.fillPoly(np.zeros(strip.shape, np.float32), [np.column_stack([across, down]).astype(np.int32)], 1)
        ink = ((np.median(strip) - strip).clip(0) * cv2.blur(own, (3, 3))).astype(np.uint8)
        profile = ink[RISE - round(0.35 * SIZE) : RISE + 1].max(axis=0)
        inked = (profile > 0.35 * np.quantile(profile, 0.9)).astype(np.uint8)
        inked = cv2.morphologyEx(inked[None], cv2.MORPH_CLOSE, np.ones((1, 3), np.uint8))[0]
        words = np.flatnonzero(np.diff(np.r_[0, inked, 0])).reshape(-1, 2)
        if len(words) >= 3:
            lines.append(SpecimenLine(ink, words))
    return Specimen(lines, source.right_to_left) if len(lines) >= FEWEST_LINES else None


def drawn_specimen(script: str, random: Generator, darkness: float | None = None) -> Specimen | None:
    """Return a font's words made unsteady, as by a scribe; None if no font for the script is installed."""
    faces = installed_faces(script)
    if not faces:
        return None
    pictures = word_pictures(script, faces[random.integers(len(faces))], bool(random.random() < 0.35))
    wobble = 0.0 if script == "print" else random.uniform(0.2, 1.2)
    # Fonts differ in how much of their size they use, so the ink's own height sets the scale.
    rows = np.cumsum(sum(picture.sum(axis=1, dtype=float) for picture in pictures[:30]))
    low, high = np.searchsorted(rows, np.array([0.03, 0.97]) * rows[-1])
    scale = SIZE * (random.uniform(0.4, 0.62) if script in ("print", "figures") else random.uniform(0.45, 0.95))
    scale /= high - low
    is_arabic = script == "arabic"
    space = random.uniform(-0.08, 0.2) if is_arabic else random.uniform(0.08, 0.35)
    slope = random.uniform(0, 0.2) if is_arabic and random.random() < 0.5 else 0.0
    stretch, slant = random.uniform(0.8, 1.3), wobble * random.normal(0, 0.15)
    pen, darkness = int(random.choice([-1, 0, 0, 0, 1, 2])), darkness or random.uniform(0.35, 0.9)
    lines = []
    for _ in range(FEWEST_LINES + 1):
        # Drawn at twice the size and then averaged, for soft edges.
        fine, x, words = np.zeros((2 * (RISE + DROP), 2 * 22 * SIZE), np.uint8), 4.0, []
        while True:
            picture = pictures[random.integers(len(pictures))]
            own = 2 * scale * np.exp(wobble * random.normal(0, 0.07, 2)) * (stretch, 1)
            width, tilt = picture.shape[1] * own[0], wobble * random.normal(0, 0.03) - slope
            if x + width + SIZE > fine.shape[1]:
                break
            lift = 2 * RISE + wobble * random.normal(0, 0.06 * SIZE) - tilt * width / 2
            left = max(0, int(x) - SIZE // 2)
            window = fine[:, left : int(x + width) + SIZE // 2]
            shear = -slant * own[1]
            matrix = [[own[0], shear, x - left - shear * ASCENT], [tilt * own[0], own[1], lift - own[1] * ASCENT]]
            np.maximum(window, cv2.warpAffine(picture, np.array(matrix), window.shape[::-1]), out=window)
            words.append((x / 2, (x + width) / 2))
            x += max(width + 2 * SIZE * space * np.exp(wobble * random.normal(0, 0.4)), width / 2)
        if pen:
            fine = (
                cv2.dilate(fine, np.eye(pen + 1, dtype=np.uint8)[::-1])
                if pen > 0
                else fine // 2 + cv2.erode(fine, np.ones((2, 2), np.uint8)) // 2
            )
        ink = _shaken(cv2.resize(fine, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA), wobble, random)
        flow = (1 - 0.15 * wobble * (1 + clouds(random, ink.shape[::-1], 14))).clip(0.3, 1)
        if words:
            lines.append(SpecimenLine((ink * flow * darkness).astype(np.uint8), np.array(words).astype(int)))
    return Specimen(lines, SCRIPTS[script].right_to_left) if lines else None


def _shaken(ink: Grey, wobble: float, random: Generator) -> Grey:
    rows, columns = np.indices(ink.shape, dtype=np.float32)
    across, down = (np.float32(0.7 * wobble) * clouds(random, ink.shape[::-1], 9) for _ in range(2))
    return cv2.remap(ink, columns + across, rows + down, cv2.INTER_LINEAR)
