"""Paper, and what age and the scanner do to it."""

import cv2
import numpy as np

from rastrum.arrays import Array, Colour, Grey, Mask
from rastrum.synthetic.recipes import Recipe
from rastrum.synthetic.sheets import Rgb

COARSE = 4  # stains and shading are smooth, so they are worked out at this fraction of the size
WHITE, BROWN = np.array([250, 249, 245]), np.array([212, 190, 148])


def clouds(rng: np.random.Generator, size: tuple[int, int], grain: float) -> Array:
    """Return smooth noise of (width, height), with a deviation near 1 and features `grain` pixels wide."""
    seeds = rng.standard_normal((int(size[1] / grain) + 2, int(size[0] / grain) + 2), np.float32)
    return cv2.resize(seeds, size, interpolation=cv2.INTER_CUBIC)


def make_paper(recipe: Recipe, rng: np.random.Generator) -> Colour:
    size = recipe.width // COARSE, recipe.height // COARSE
    x, y = np.meshgrid(np.arange(size[0], dtype=np.float32), np.arange(size[1], dtype=np.float32))
    rough = clouds(rng, size, 14) + 0.4 * clouds(rng, size, 4)
    browning = recipe.age * (0.025 * clouds(rng, size, 70) + 0.008 * rough + 0.03)
    for _ in range(recipe.stains):
        radius = rng.uniform(2, 7) if rng.random() < 0.35 else rng.uniform(12, 50)
        reach = np.hypot(x - rng.uniform(0, size[0]), y - rng.uniform(0, size[1])) / radius + 0.09 * rough
        tide_mark = np.exp(-np.square(np.minimum(np.abs(reach - 1) * 18, 6)))
        browning += rng.uniform(0.06, 0.2) * (np.clip((1.05 - reach) * 6, 0, 1) + rng.uniform(0, 0.7) * tide_mark)
    light = 1 - browning[..., None] * np.array([0.75, 1.0, 1.45], np.float32)
    if recipe.double:
        fold = np.abs(x - size[0] / 2)[..., None]
        light *= 1 - rng.uniform(0.1, 0.35) * np.exp(-fold / 7) - 0.3 * np.exp(-np.minimum(fold, 20))
    paper = np.clip(light * (WHITE + recipe.age * (BROWN - WHITE)), 0, 255).astype(np.uint8)
    return cv2.resize(paper, (recipe.width, recipe.height), interpolation=cv2.INTER_LINEAR)


def lay_ink(paper: Colour, covered: Grey, colour: Rgb) -> Colour:
    """Return the paper seen through ink."""
    passed = 255 - np.arange(256)[:, None, None] * (1 - np.array(colour) / 255)
    return cv2.multiply(paper, cv2.LUT(cv2.merge([covered] * 3), passed.astype(np.uint8)), scale=1 / 255)


def ink_flow(recipe: Recipe, rng: np.random.Generator) -> Grey:
    """Return how well the pen inks at each pixel, from 0 to 255."""
    size = recipe.width // COARSE, recipe.height // COARSE
    weakness = np.clip(0.45 + 0.22 * clouds(rng, size, 45) + 0.18 * clouds(rng, size, 2), 0, 0.95)
    return cv2.resize((255 * (1 - recipe.fading * weakness)).astype(np.uint8), (recipe.width, recipe.height))


def punch_holes(recipe: Recipe, left: float) -> Mask:
    holes = np.zeros((recipe.height, recipe.width), np.uint8)
    for share in (0.36, 0.64):
        centre = round(left + 0.9 * recipe.spacing), round(share * recipe.height)
        cv2.circle(holes, centre, round(0.38 * recipe.spacing), 1, cv2.FILLED)
    return holes > 0


def scan(image: Colour, recipe: Recipe, rng: np.random.Generator) -> Colour:
    """Return the image with the scanner's blur and noise."""
    soft = cv2.GaussianBlur(image, (3, 3), rng.uniform(0.35, 0.7))
    tile = (rng.standard_normal((331, 347), np.float32) * recipe.noise).round().astype(np.int16)
    grain = np.pad(tile, ((0, recipe.height), (0, recipe.width)), "wrap")[: recipe.height, : recipe.width]
    return cv2.add(soft, cv2.merge([np.ascontiguousarray(grain)] * 3), dtype=cv2.CV_8U)
