"""Random crops of examples: scaled, turned, bent and worn."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Mask
from rastrum.detector.maps import COARSE_STRIDE, LINE_SIZE, RIM, STRIDE, TINT_STRIDE, network_input
from rastrum.page.geometry import as_array, box_outline, compose, invert, transform
from rastrum.training.lines.examples import Example
from rastrum.training.lines.targets import IGNORED, Targets, draw_targets
from rastrum.training.lines.wear import wear


@dataclass(frozen=True)
class Augmentation:
    """How far crops stray from their pages."""

    height: int = 320
    width: int = 416
    any_size: float = 0.15  # the share at any scale, from which the network learns to read the line size
    turned: float = 0.09  # the share on their side, upside down or at any angle
    strength: float = 1.0  # of distortion and wear


class Crop(NamedTuple):
    image: Array  # (2, height, width)
    tint: Array  # (height, width, 2)
    targets: Targets


def example_drawer(examples: Sequence[Example], random: np.random.Generator) -> Callable[[], Example]:
    """Return a function that draws examples: small collections, crowded pages and figures more often."""
    counts = Counter(example.group for example in examples)
    odds = np.array(
        [(len(each.lines) + 5) ** 0.35 * (1.4 if each.figures else 1) / counts[each.group] ** 0.4 for each in examples]
    )
    return lambda: examples[random.choice(len(examples), p=odds / odds.sum())]


class Cropper:
    def __init__(self, draw: Callable[[], Example], augmentation: Augmentation, random: np.random.Generator) -> None:
        self.draw, self.augmentation, self.random = draw, augmentation, random
        self._previous: Example | None = None

    def crop(self) -> Crop:
        """Return one input for the network, and what it should answer."""
        random, augmentation = self.random, self.augmentation
        example = self.draw()
        scale = self._line_size() / example.size
        matrix = self._placement(example, scale, self._turn(example))
        bend = self._bend()
        grey, inside = self._render(example, matrix, bend)

        def placed(points: Array) -> Array:
            points = transform(points, matrix)
            points[:, 1] += np.interp(points[:, 0], np.arange(augmentation.width), bend)
            return points

        targets = draw_targets(grey.shape, example, placed, scale)
        targets.lines[:, ~inside[::STRIDE, ::STRIDE]] = 0
        targets.figure[~inside[::COARSE_STRIDE, ::COARSE_STRIDE]] = IGNORED
        other = self._previous or example
        grey, fading = wear(grey, example.contrast, lambda: self._strokes_of(other), random, augmentation.strength)
        self._previous = example if example.lines else other
        contrast = example.contrast * fading * np.exp(random.normal(0, 0.3 * augmentation.strength))
        return Crop(network_input(grey, inside, max(contrast, 0.08)), self._tint(example, matrix, bend), targets)

    def _line_size(self) -> float:
        if self.random.random() < self.augmentation.any_size:
            return float(np.exp(self.random.uniform(np.log(8), np.log(64))))
        return 0.95 * LINE_SIZE * float(np.exp(self.random.normal(0, 0.08 + 0.12 * self.augmentation.strength)))

    def _turn(self, example: Example) -> float:
        """Return degrees, clockwise. Which way is up is hardest to tell in the scripts that have few pages."""
        random, strength = self.random, self.augmentation.strength
        tilt = random.uniform(-30, 30) if random.random() < 0.08 * strength else random.normal(0, 2 * strength)
        if random.random() < self.augmentation.turned * (1 + example.right_to_left):
            return tilt + random.choice([90, 180, 180, 270, random.uniform(-70, 70)])
        return tilt

    def _placement(self, example: Example, scale: float, degrees: float) -> Affine:
        random, strength = self.random, self.augmentation.strength
        angle = np.radians(degrees)
        rotation = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
        stretch, slant = np.exp(random.normal(0, 0.14 * strength)), random.normal(0, 0.06 * strength)
        linear = rotation @ np.array([[stretch, slant], [0, 1]]) * scale
        size = np.array([self.augmentation.width, self.augmentation.height])
        origin = linear @ self._focus(example) - size * random.uniform(0.1, 0.9, 2)
        # Keep the crop on the page, but for a rim like the one that a whole page gets.
        corners = as_array(box_outline(0, 0, *example.grey.shape[::-1])) @ linear.T
        rim = random.uniform(0, 1.5 * RIM, 2)
        low, high = corners.min(axis=0) - rim, corners.max(axis=0) + rim - size
        return np.column_stack([linear, -np.clip(origin, np.minimum(low, high), np.maximum(low, high))])

    def _focus(self, example: Example) -> Array:
        """Return a point that the crop should show: mostly where mistakes are, at figures, short lines and ends."""
        random = self.random
        if example.focus is not None:
            return example.focus
        if example.figures and random.random() < 0.4:
            outline = example.figures[random.integers(len(example.figures))][1]
            return (outline.mean(axis=0) + outline[random.integers(len(outline))]) / 2
        choice = random.random()
        if choice < 0.17 or not example.lines:
            return random.uniform(0, 1, 2) * example.grey.shape[::-1]
        baselines = example.baselines
        # Baselines have a point every half line size, so this favours the short ones.
        odds = np.array([len(each) for each in baselines]) ** (-1.5 if choice < 0.55 else 0.0)
        baseline = baselines[random.choice(len(baselines), p=odds / odds.sum())]
        return baseline[random.choice([0, -1]) if choice < 0.85 else random.integers(len(baseline))]

    def _bend(self) -> Array:
        """Return how far each column is pushed down."""
        columns = np.arange(self.augmentation.width, dtype=np.float32)
        if self.random.random() > 0.3 * self.augmentation.strength:
            return columns * 0
        period = self.random.uniform(180, 900)
        return self.random.uniform(0, 0.03) * period * np.sin(columns * 2 * np.pi / period + self.random.uniform(0, 7))

    def _sources(self, example: Example, image: Array, matrix: Affine, bend: Array, step: int) -> tuple[Array, Array]:
        """Return where every `step`-th pixel of the crop lies in an image of the example."""
        across, down = image.shape[1] / example.grey.shape[1], image.shape[0] / example.grey.shape[0]
        to_image = np.array([[across, 0, (across - 1) / 2], [0, down, (down - 1) / 2]])
        back = compose(to_image, invert(matrix)).astype(np.float32)
        columns = np.arange((step - 1) / 2, self.augmentation.width, step, dtype=np.float32)
        rows = np.arange((step - 1) / 2, self.augmentation.height, step, dtype=np.float32)[:, None]
        rows = rows - bend[::step].astype(np.float32)
        x, y = (axis[1] * rows + (axis[0] * columns + axis[2]) for axis in back)
        return x, y

    def _render(self, example: Example, matrix: Affine, bend: Array) -> tuple[Array, Mask]:
        scale = np.sqrt(abs(np.linalg.det(matrix[:, :2])))
        level = int(np.clip(np.floor(np.log2(1 / scale) + 0.3), 0, 2))
        image = example.pyramid[level] if level else example.grey
        x, y = self._sources(example, image, matrix, bend, 1)
        inside = (x > -0.5) & (x < image.shape[1] - 0.5) & (y > -0.5) & (y < image.shape[0] - 0.5)
        return cv2.remap(image, x, y, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE).astype(np.float32), inside

    def _tint(self, example: Example, matrix: Affine, bend: Array) -> Array:
        """Many scans are grey, so colour must help without being needed."""
        random, augmentation = self.random, self.augmentation
        if example.tint is None or random.random() < 0.2 * augmentation.strength:
            return np.zeros((augmentation.height // TINT_STRIDE, augmentation.width // TINT_STRIDE, 2), np.float32)
        tint = cv2.remap(
            example.tint, *self._sources(example, example.tint, matrix, bend, TINT_STRIDE), cv2.INTER_LINEAR
        )
        hue, gain = (
            random.normal(0, 0.25 * augmentation.strength),
            np.exp(random.normal(0, 0.3 * augmentation.strength)),
        )
        return cv2.transform(tint, gain * np.array([[np.cos(hue), -np.sin(hue)], [np.sin(hue), np.cos(hue)]]))

    def _strokes_of(self, example: Example) -> tuple[Array, float]:
        """Return a crop of another page with its contrast, to show through the paper."""
        matrix = self._placement(example, LINE_SIZE / example.size, 0)
        return self._render(example, matrix, np.zeros(self.augmentation.width))[0], example.contrast
