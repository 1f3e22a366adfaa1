"""Drawn stamps, seals, pictures, rulers and banners. But for the last two, each is ink: 255 where it is darkest."""

import string

import cv2
import numpy as np
from numpy.random import Generator

from rastrum.arrays import Array, Grey
from rastrum.synthetic.paper import clouds

STROKE_FONTS = (cv2.FONT_HERSHEY_SIMPLEX, cv2.FONT_HERSHEY_DUPLEX, cv2.FONT_HERSHEY_COMPLEX, cv2.FONT_HERSHEY_TRIPLEX)
ROW = 36  # pixels from one row of a drawn stamp's text to the next
SOLID = 0.3  # of the round stamps: seals, whose device is light on a dark ground


def drawn_stamp(random: Generator) -> Grey:
    side, font, pen = 200, int(random.choice(STROKE_FONTS)), int(random.integers(1, 4))
    ink = np.zeros((side, side), np.uint8)
    if random.random() < 0.3:
        rows = int(random.integers(1, 4))
        ink = ink[: ROW * rows + 22]
        cv2.rectangle(ink, (3, 3), (side - 4, len(ink) - 4), 255, pen + 1)
        for row in range(rows):
            cv2.putText(ink[:, : side - 10], _letters(random, 11), (12, 38 + ROW * row), font, 0.8, 255, pen)
        return ink
    band = np.zeros((int(random.integers(24, 36)), 520), np.uint8)
    cv2.putText(band, _letters(random, 40), (0, len(band) - 5), font, len(band) / 36, 255, pen)
    rows, columns = np.indices(ink.shape, dtype=np.float32) - side / 2
    around = (np.arctan2(rows, columns) / (2 * np.pi) + 0.5) * band.shape[1]
    ink = cv2.remap(band, around, side / 2 - 8 - np.hypot(rows, columns), cv2.INTER_LINEAR)
    centre, inner = (side // 2, side // 2), side // 2 - 11 - len(band)
    for radius, share in ((side // 2 - 3, 0.95), (side // 2 - 8, 0.35), (inner, 0.65)):
        if random.random() < share:
            cv2.circle(ink, centre, radius, 255, int(random.integers(1, 5)))
    device, radii = random.random(), np.hypot(rows, columns)
    if device < 0.25:
        ink = np.where(radii < inner, cv2.resize(drawn_picture(random), ink.shape, interpolation=cv2.INTER_AREA), ink)
    elif device < 0.65:
        for y in (side // 2 - 6, side // 2 + 24):
            cv2.putText(ink, _letters(random, 5), (side // 2 - inner + 12, y), font, 0.85, 255, pen)
    else:
        emblem = np.abs(clouds(random, (side // 2, side), random.uniform(7, 20))) < random.uniform(0.15, 0.6)
        ink[np.hstack([emblem, emblem[:, ::-1]]) & (np.hypot(rows, columns * 1.2) < 0.85 * inner)] = 255
    if random.random() < SOLID:
        solid = (radii < side / 2 - 2) & ((radii > inner) | (random.random() < 0.6))
        ink = np.where(solid, 255 - random.uniform(0.4, 1) * ink, ink).astype(np.uint8)
    oval = side, int(side * random.uniform(0.5, 0.85))
    return ink if random.random() < 0.55 else cv2.resize(ink, oval if random.random() < 0.65 else oval[::-1])


def unframed_stamp(random: Generator) -> Grey:
    font, pen, rows = int(random.choice(STROKE_FONTS)), int(random.integers(1, 4)), int(random.choice([1, 1, 2]))
    ink, case = np.zeros((ROW * rows + 10, 640), np.uint8), (str.upper, str.title, str.capitalize)[random.choice(3)]
    for row in range(rows):
        text = case(_letters(random, int(random.integers(14, 30))))
        width = cv2.getTextSize(text, font, 0.9, pen)[0][0]
        cv2.putText(ink, text, ((ink.shape[1] - width) // 2, 30 + ROW * row), font, 0.9, 255, pen)
    left, _, width, _ = cv2.boundingRect(ink)
    return ink[:, max(0, left - 6) : left + width + 6]


def drawn_picture(random: Generator) -> Grey:
    """Return a photograph, an engraving or a pen sketch, of nothing in particular."""
    shape = (int(random.integers(150, 300)), int(random.integers(150, 300)))
    style = random.random()
    if style < 0.3:
        return _sketch(shape, random)
    tone = _scene(shape, random)
    ink = tone if style < 0.55 else np.maximum(_hatched(tone, random), _edges(tone))
    if random.random() < 0.5:  # a vignette, without a frame
        rows, columns = np.indices(shape) / np.array(shape)[:, None, None] * 2 - 1
        ink = ink * (np.hypot(rows, columns) + random.uniform(0, 0.2) * clouds(random, shape[::-1], 40) < 0.9)
    elif random.random() < 0.6:
        ink = cv2.rectangle(ink, (2, 2), (shape[1] - 3, shape[0] - 3), 1, int(random.integers(1, 5)))
    return (255 * ink).astype(np.uint8)


def _scene(shape: tuple[int, int], random: Generator) -> Array:
    """Return tones from 0 to 1: shaded patches with sharp edges, of many sizes."""
    tone = 0.4 + 0.15 * clouds(random, shape[::-1], 80)
    for size in np.sort(np.exp(random.uniform(np.log(6), np.log(70), 6)))[::-1]:
        patch = clouds(random, shape[::-1], size) + 0.7 * clouds(random, shape[::-1], 70) > random.uniform(0.6, 1.4)
        tone = np.where(patch, random.uniform(0, 1) + 0.15 * clouds(random, shape[::-1], size), tone)
    if random.random() < 0.3:  # arms and ornaments are symmetrical
        tone[:, : shape[1] // 2] = tone[:, : (shape[1] - 1) // 2 : -1]
    return tone.clip(0, 1).astype(np.float32)


def _hatched(tone: Array, random: Generator) -> Array:
    rows, columns = np.indices(tone.shape)
    angle, period = random.uniform(0, np.pi) + 0.8 * np.round(3 * tone), random.uniform(3, 6)
    waver = random.uniform(0, 5) * clouds(random, (tone.shape[1], tone.shape[0]), 40)
    along = rows * np.cos(angle) + columns * np.sin(angle) + waver
    return (2 * tone - 0.5 + np.sin(2 * np.pi * along / period)).clip(0, 1).astype(np.float32)


def _edges(tone: Array) -> Array:
    return (cv2.morphologyEx(tone, cv2.MORPH_GRADIENT, np.ones((2, 2), np.uint8)) > 0.2).astype(np.float32)


def _sketch(shape: tuple[int, int], random: Generator) -> Grey:
    ink, limit, pen = np.zeros(shape, np.uint8), np.array(shape[::-1]), int(random.integers(1, 3))
    for _ in range(random.integers(8, 30)):
        steps = int(random.integers(8, 70))
        # A pen curls; a plan has straight walls.
        bends = np.cumsum(random.normal(0, 0.03, steps)) if random.random() < 0.7 else np.zeros(steps)
        headings = random.uniform(0, 2 * np.pi) + np.cumsum(bends + np.pi / 2 * (random.random(steps) < 0.05))
        course = random.uniform(0.25, 0.75, 2) * limit + 3 * np.cumsum([np.cos(headings), np.sin(headings)], axis=1).T
        course = course[np.logical_and.accumulate(((course > 0) & (course < limit)).all(axis=1))]
        shading = random.normal(0, 3, 2)
        for repeat in range(int(random.integers(3, 9)) if steps < 25 else 1):
            cv2.polylines(ink, [(course + repeat * shading).astype(np.int32)], False, 255, pen, cv2.LINE_AA)
    return ink


def drawn_ruler(colours: Array, random: Generator) -> Grey:
    """Return a scale with its figures, or patches of colour, or both. The patches' tints go into `colours`."""
    height, width = colours.shape[:2]
    paper, ink = (int(random.integers(190, 256)), 20) if random.random() < 0.7 else (int(random.integers(10, 60)), 230)
    image = np.full((height, width), paper, np.uint8)
    has_patches = random.random() < 0.55
    depth = height * (0.45 if has_patches else 1)
    unit, font = max(8.0, depth * random.uniform(0.4, 1.2)), int(random.choice(STROKE_FONTS[:2]))
    scale = min(unit / 70, depth / 100) * random.uniform(0.8, 1.3)
    for tick, x in enumerate(np.arange(unit / 3, width, unit / 10)):
        reach = 0.35 if tick % 10 == 0 else 0.25 if tick % 5 == 0 else 0.16
        cv2.line(image, (int(x), 0), (int(x), int(reach * depth)), ink, 1, cv2.LINE_AA)
        if tick % 10 == 0:
            cv2.putText(
                image, str(tick // 10), (int(x - 10 * scale), int(0.68 * depth)), font, scale, ink, 1, cv2.LINE_AA
            )
    cv2.putText(
        image, _letters(random, 11).title(), (int(unit), int(0.95 * depth)), font, 0.8 * scale, ink, 1, cv2.LINE_AA
    )
    side = max(4, int(height * random.uniform(0.4, 0.9)))
    for x in range(2, width - side, side) if has_patches else ():
        name = _letters(random, 5, string.ascii_lowercase).title()
        cv2.putText(image, name, (x + side // 5, int(0.58 * height)), font, height / 230, ink, 1, cv2.LINE_AA)
        patch = np.s_[int(0.62 * height) : height - 2, x : x + side - 2]
        image[patch], colours[patch] = random.integers(20, 240), random.uniform(-4, 4, 2) * (random.random() < 0.75)
    return image


def drawn_banner(shape: tuple[int, ...], size: float, random: Generator) -> Grey:
    paper, ink = (int(random.integers(200, 256)), int(random.integers(0, 90))) if random.random() < 0.8 else (15, 235)
    image, scale = np.full(shape, paper, np.uint8), size * random.uniform(0.008, 0.022)
    x, step = int(random.uniform(0.02, 0.5) * shape[1]), int(42 * scale) + 1
    for y in range(step + 2, shape[0] - 3, step)[: random.integers(1, 4)]:
        text = _letters(random, int(random.integers(15, 70)), string.ascii_lowercase + "eeaio   //..:0123B")
        cv2.putText(image, text, (x, y), int(random.choice(STROKE_FONTS[:3])), scale, ink, 1, cv2.LINE_AA)
    return image


def _letters(random: Generator, count: int, alphabet: str = string.ascii_uppercase + "EEAIO   ") -> str:
    return "".join(random.choice(list(alphabet), count))
