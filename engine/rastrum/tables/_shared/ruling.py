"""The rules that are printed or drawn on a page, on the grid of the layout maps."""

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.detector.evidence import CELL
from rastrum.detector.page_maps import PageMaps

PLAIN_UPRIGHT, PLAIN_LEVEL = 0.3, 0.2  # of the strokes' map; rows are often ruled in pencil
BY_CHANCE = 0.4  # the share of a stretch of writing that has level strokes
SHORTEST_LEVEL = 3.0  # line sizes: a shorter stroke is a dash or underlines a word


def upright_rules(maps: PageMaps) -> Array:
    """Return how plainly a thin upright rule runs through each cell, from 0 to 1."""
    strokes = cv2.blur(maps.strokes, (1, 3))
    thin = cv2.morphologyEx(strokes, cv2.MORPH_TOPHAT, np.ones((1, 5), np.uint8))
    unbroken = cv2.erode(
        cv2.dilate(thin, np.ones((1, 2), np.uint8)), np.ones((round(1.5 * CELL * maps.size), 1), np.uint8)
    )
    plain = cv2.dilate((unbroken / PLAIN_UPRIGHT).clip(0, 1), np.ones((1, 4), np.uint8))
    return cv2.resize(plain, maps.layout.shape[1::-1], interpolation=cv2.INTER_AREA)


def level_rules(maps: PageMaps) -> Array:
    """The same for level rules."""
    size = maps.size * CELL
    crests = cv2.morphologyEx(maps.strokes, cv2.MORPH_TOPHAT, np.ones((5, 1), np.uint8))
    plain = cv2.dilate((crests / PLAIN_LEVEL).clip(0, 1), np.ones((2, 1), np.uint8))
    along = cv2.blur(plain, (round(0.4 * size) | 1, 1))
    unbroken = cv2.morphologyEx(along, cv2.MORPH_OPEN, np.ones((1, round(SHORTEST_LEVEL * size) | 1), np.uint8))
    rules = ((unbroken - BY_CHANCE) / (1 - BY_CHANCE)).clip(0)
    wide = cv2.dilate(rules, np.ones((CELL + 1, 1), np.uint8))
    return cv2.resize(wide, maps.layout.shape[1::-1], interpolation=cv2.INTER_AREA)
