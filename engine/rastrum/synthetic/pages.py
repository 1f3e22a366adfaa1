"""Whole pages."""

from dataclasses import dataclass, replace
from itertools import pairwise

import cv2
import numpy as np

from rastrum.arrays import Array, Colour, Grey, Mask
from rastrum.page import Page, ReviewState
from rastrum.page.finishing import finish_page
from rastrum.page.geometry import IDENTITY, box_outline, resample
from rastrum.synthetic import paper
from rastrum.synthetic.layouts import SheetWriter, WritingArea
from rastrum.synthetic.marks import draw_ruling, draw_stamp
from rastrum.synthetic.recipes import Recipe, random_recipe
from rastrum.synthetic.sheets import Placing, Sheet, coverage

SCANNER_BED = (24, 24, 26)


@dataclass(frozen=True, eq=False)
class DrawnPage:
    colour: Colour
    page: Page
    text: Mask  # the writing
    ink: Mask  # the writing, and ruling, stamps, drawings and punch holes; not stains or show-through
    recipe: Recipe

    @property
    def grey(self) -> Grey:
        return cv2.cvtColor(self.colour, cv2.COLOR_RGB2GRAY)


def random_page(seed: int, level: str = "glyphs") -> DrawnPage:
    """Return any kind of page. The same seed and fonts give the same pixels, whatever the level of the truth."""
    return draw_page(random_recipe(seed), seed, level)


def draw_page(recipe: Recipe, seed: int = 0, level: str = "glyphs") -> DrawnPage:
    """Return a page with its truth down to "lines", "words" or "glyphs"."""
    rng = np.random.default_rng([seed, 1])
    rim = rng.uniform(0.012, 0.04, 4) * min(recipe.width, recipe.height) * recipe.surround
    frame = WritingArea(rim[0], rim[1], recipe.width - rim[2], recipe.height - rim[3])
    sheet = _fill_sheet(recipe, frame, rng, level)

    image, flow = paper.make_paper(recipe, rng), paper.ink_flow(recipe, rng)
    writing, marks = np.zeros((2, recipe.height, recipe.width), np.uint8)
    for (colour, is_text), canvas in sheet.inks.items():
        covered, gathered = coverage(canvas), writing if is_text else marks
        np.maximum(gathered, covered, out=gathered)
        image = paper.lay_ink(image, cv2.multiply(covered, flow, scale=1 / 255), colour)
    if recipe.show_through:
        image = paper.lay_ink(image, _other_side(recipe, frame, writing, rng), (95, 70, 45))
    text, ink = writing >= 127, np.maximum(writing, marks) >= 127
    if recipe.punch_holes:
        holes = paper.punch_holes(recipe, frame.left)
        image[holes], text[holes], ink[holes] = SCANNER_BED, False, True
    if recipe.surround:
        corners = box_outline(frame.left, frame.top, frame.right, frame.bottom)
        edge = sheet.warp(resample([*corners, corners[0]], 8)).round().astype(np.int32)
        bed = (cv2.fillPoly(np.ones_like(writing), [edge], 0) > 0) & ~text
        image[bed], ink[bed] = SCANNER_BED, False
    page = Page(
        image_name=f"synthetic-{seed}.png",
        width=recipe.width,
        height=recipe.height,
        regions=tuple(sheet.regions),
        tables=tuple(sheet.tables),
        state=ReviewState.APPROVED,
    )
    return DrawnPage(paper.scan(image, recipe, rng), finish_page(page, IDENTITY), text, ink, recipe)


def _fill_sheet(recipe: Recipe, frame: WritingArea, rng: np.random.Generator, level: str) -> Sheet:
    sheet = Sheet(recipe.width, recipe.height, rng, _warp(recipe, rng), level)
    if recipe.ruling == "squares" or (recipe.ruling and recipe.layout != "table"):
        draw_ruling(sheet, recipe.spacing, recipe.ruling == "squares")
    writer = SheetWriter(sheet, recipe)
    for left, right in pairwise([frame.left, *[recipe.width / 2] * recipe.double, frame.right]):
        writer.fill(replace(frame, left=left, right=right))
    for _ in range(recipe.stamps):
        draw_stamp(sheet, recipe.spacing)
    return sheet


def _warp(recipe: Recipe, rng: np.random.Generator) -> Placing:
    """Return the map from the flat sheet to the scan: cockled, and lying askew."""
    centre = np.array([recipe.width, recipe.height]) / 2
    cos, sin = np.cos(np.radians(recipe.skew)), np.sin(np.radians(recipe.skew))
    rate, phase, twist = rng.uniform(3.5, 7) / recipe.width, rng.uniform(0, 6.3), rng.uniform(-2, 2) / recipe.height

    def warp(points: Array) -> Array:
        x, y = (points - centre).T
        if recipe.curve:
            y = y + recipe.curve * recipe.spacing * np.sin((rate * x + twist * y + phase).astype(np.float32))
        return np.column_stack([cos * x - sin * y, sin * x + cos * y]) + centre

    return warp


def _other_side(recipe: Recipe, frame: WritingArea, writing: Grey, rng: np.random.Generator) -> Grey:
    """Return the faint, mirrored writing of the back of the leaf. A full page lends its own."""
    if recipe.layout in ("blank", "title"):
        back = _fill_sheet(replace(recipe, layout="prose", ruling="", stamps=0), frame, rng, "lines")
        writing = np.max([writing, *map(coverage, back.inks.values())], axis=0)
    mirrored = np.roll(writing[:, ::-1], int(rng.uniform(0.2, 0.8) * recipe.spacing), axis=0)
    return cv2.convertScaleAbs(
        cv2.GaussianBlur(mirrored, (0, 0), rng.uniform(0.9, 1.7)), alpha=0.5 * recipe.show_through
    )
