"""Marks that are not writing: ruling, stamps and drawings."""

import numpy as np

from rastrum.arrays import Array
from rastrum.synthetic.sheets import Rgb, Sheet

RULING_COLOURS = [(150, 175, 205), (165, 160, 150), (125, 140, 165)]
STAMP_COLOURS = [(105, 65, 150), (175, 60, 60), (55, 80, 150)]


def draw_ruling(sheet: Sheet, spacing: float, squared: bool) -> None:
    colour = RULING_COLOURS[sheet.rng.integers(len(RULING_COLOURS))]
    step = spacing / 2 if squared else spacing
    for y in np.arange(step if squared else 2 * step, sheet.height, step) + 1.5:
        sheet.stroke([(0, y), (sheet.width, y)], colour, 0.8)
    for x in np.arange(step, sheet.width, step) if squared else ():
        sheet.stroke([(x, 0), (x, sheet.height)], colour, 0.8)


def draw_stamp(sheet: Sheet, spacing: float) -> None:
    """An owner's stamp: two rings around a star, with ornament between them."""
    rng = sheet.rng
    colour = STAMP_COLOURS[rng.integers(len(STAMP_COLOURS))]
    centre = np.array([rng.uniform(0.2, 0.85), rng.choice([0.12, 0.86, rng.uniform(0.2, 0.8)])])
    centre *= (sheet.width, sheet.height)
    radii = spacing * rng.uniform(1.2, 1.9) * np.array([rng.choice([1.0, 1.4]), 1.0])
    around = np.linspace(0, 2 * np.pi, 60)
    for share, width in ((1.0, 2.6), (0.92, 1.0), (0.6, 1.4)):
        sheet.stroke(centre + share * radii * _circle(around), colour, width)
    sheet.stroke(centre + 0.45 * radii * _circle(rng.random() + np.arange(6) * 0.8 * np.pi), colour, 1.8)
    for spot in _circle(np.arange(18) * np.pi / 9):
        sheet.stroke(centre + radii * (0.76 * spot + 0.06 * _circle(around[::8])), colour, 1.3)


def draw_sketch(sheet: Sheet, corner: tuple[float, float], size: tuple[float, float], colour: Rgb) -> None:
    """A pen drawing within a box: a flower, a geometer's figure or hatched hills."""
    rng = sheet.rng
    around = np.linspace(0, 2 * np.pi, 160)
    kind = rng.integers(3)
    if kind == 0:
        petals = np.abs(np.cos(around * rng.integers(5, 9) / 2))[:, None]
        courses = [(0, -0.35) + reach * (0.25 + 0.75 * petals) * _circle(around) for reach in (0.62, 0.35)]
        courses.append(np.column_stack([0.08 * np.sin(around), np.linspace(-0.2, 1, 160)]))
        courses += [(side * 0.3, 0.62) + _circle(around) @ [[0.3, -0.14 * side], [0, 0.09]] for side in (-1, 1)]
    elif kind == 1:
        corners = 0.95 * _circle(np.sort(rng.uniform(0, 2 * np.pi, 6)))
        courses = [0.95 * _circle(around), 0.4 * _circle(around), corners[[0, 2, 4, 0, 1, 3, 5, 1]]]
    else:
        x = np.linspace(-1, 1, 48)
        ridges = [top + 0.25 * np.sin(x * rng.uniform(2, 6) + rng.uniform(0, 6)) for top in (-0.65, -0.05, 0.5)]
        courses = [np.column_stack([x, ridge]) for ridge in ridges]
        courses += [
            np.array([spot, spot + np.array([-0.06, rng.uniform(0.1, 0.25)])]) for each in courses for spot in each[2:]
        ]
    for course in courses:
        sheet.stroke(corner + (course + 1) / 2 * size, colour, rng.uniform(1.0, 1.8))


def _circle(angles: Array) -> Array:
    return np.column_stack([np.cos(angles), np.sin(angles)])
