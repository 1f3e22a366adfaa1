"""Random crops of examples: scaled, turned, bent and worn."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from rastrum.arrays import Affine, Array, Mask
from rastrum.lines.detector.features import LINE_SIZE, RIM, network_input
from rastrum.page.geometry import as_array, box_outline, compose, invert, transform
from rastrum.training.lines.examples import Example
from rastrum.training.lines.targets import Targets, draw_targets
from rastrum.training.lines.wear import wear


@dataclass(frozen=True)
class Variety:
    """How far crops stray from their pages."""

    height: int = 256
    width: int = 384
    any_size: float = 0.2  # the share at any scale, from which the network learns to read the line size
    turned: float = 0.08  # the share on their side or upside down
    strength: float = 1.0  # of distortion and wear


class Cropper:
    def __init__(self, examples: Sequence[Example], variety: Variety, random: np.random.Generator) -> None:
        self.examples, self.variety, self.random = examples, variety, random
        counts = Counter(example.group for example in examples)
        # Small collections and crowded pages are drawn more often than their share.
        odds = np.array([(len(each.baselines) + 5) ** 0.35 / counts[each.group] ** 0.4 for each in examples])
        self._odds = odds / odds.sum()

    def crop(self) -> tuple[Array, Targets]:
        """Return one input for the network, and what it should answer."""
        random, variety = self.random, self.variety
        example = self._any_example()
        quarters = int(random.integers(1, 4)) if random.random() < variety.turned else 0
        scale = self._line_size() / example.size
        matrix = self._placement(example, scale, quarters)
        bend = self._bend()
        grey, inside = self._render(example, matrix, bend)

        def placed(baseline: Array) -> Array:
            points = transform(baseline, matrix)
            points[:, 1] += np.interp(points[:, 0], np.arange(variety.width), bend)
            return points

        lines, unlabelled = list(map(placed, example.baselines)), list(map(placed, example.unlabelled))
        targets = draw_targets(grey.shape, lines, example.sizes * scale, unlabelled)
        grey, fading = wear(grey, example.contrast, self._other_strokes, random, variety.strength)
        contrast = example.contrast * fading * np.exp(random.normal(0, 0.3 * variety.strength))
        return network_input(grey, inside, max(contrast, 0.08)), targets

    def _any_example(self) -> Example:
        return self.examples[self.random.choice(len(self.examples), p=self._odds)]

    def _line_size(self) -> float:
        if self.random.random() < self.variety.any_size:
            return float(np.exp(self.random.uniform(np.log(8), np.log(72))))
        return LINE_SIZE * float(np.exp(self.random.normal(0, 0.08 + 0.12 * self.variety.strength)))

    def _placement(self, example: Example, scale: float, quarters: int) -> Affine:
        random, strength = self.random, self.variety.strength
        tilt = random.uniform(-30, 30) if random.random() < 0.14 * strength else random.normal(0, 2 * strength)
        angle = np.radians(90 * quarters + tilt)
        rotation = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
        stretch, slant = np.exp(random.normal(0, 0.14 * strength)), random.normal(0, 0.08 * strength)
        linear = rotation @ np.array([[stretch, slant], [0, 1]]) * scale
        size = np.array([self.variety.width, self.variety.height])
        origin = linear @ self._focus(example) - size * random.uniform(0.1, 0.9, 2)
        # Keep the crop on the page, but for a rim like the one that a whole page gets.
        corners = as_array(box_outline(0, 0, *example.grey.shape[::-1])) @ linear.T
        rim = random.uniform(0, 1.5 * RIM, 2)
        low, high = corners.min(axis=0) - rim, corners.max(axis=0) + rim - size
        return np.column_stack([linear, -np.clip(origin, np.minimum(low, high), np.maximum(low, high))])

    def _focus(self, example: Example) -> Array:
        """Return a point that the crop should show: mostly a line's end, since that is where lines go wrong."""
        choice = self.random.random()
        if choice < 0.22 or not example.baselines:
            return self.random.uniform(0, 1, 2) * example.grey.shape[::-1]
        baseline = example.baselines[self.random.integers(len(example.baselines))]
        return baseline[self.random.choice([0, -1]) if choice < 0.6 else self.random.integers(len(baseline))]

    def _bend(self) -> Array:
        """Return how far each column is pushed down."""
        columns = np.arange(self.variety.width, dtype=np.float32)
        if self.random.random() > 0.3 * self.variety.strength:
            return columns * 0
        period = self.random.uniform(180, 900)
        return self.random.uniform(0, 0.03) * period * np.sin(columns * 2 * np.pi / period + self.random.uniform(0, 7))

    def _render(self, example: Example, matrix: Affine, bend: Array) -> tuple[Array, Mask]:
        scale = np.sqrt(abs(np.linalg.det(matrix[:, :2])))
        image = example.pyramid[int(np.clip(np.floor(np.log2(1 / scale) + 0.3), 0, 2))]
        across, down = image.shape[1] / example.grey.shape[1], image.shape[0] / example.grey.shape[0]
        to_level = np.array([[across, 0, (across - 1) / 2], [0, down, (down - 1) / 2]])
        back = compose(to_level, invert(matrix)).astype(np.float32)
        columns = np.arange(self.variety.width, dtype=np.float32)
        rows = np.arange(self.variety.height, dtype=np.float32)[:, None] - bend.astype(np.float32)
        x, y = (axis[1] * rows + (axis[0] * columns + axis[2]) for axis in back)
        inside = (x > -0.5) & (x < image.shape[1] - 0.5) & (y > -0.5) & (y < image.shape[0] - 0.5)
        return cv2.remap(image, x, y, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE).astype(np.float32), inside

    def _other_strokes(self) -> tuple[Array, float]:
        """Return a crop of another page with its contrast, to show through the paper."""
        example = self._any_example()
        matrix = self._placement(example, LINE_SIZE / example.size, 0)
        return self._render(example, matrix, np.zeros(self.variety.width))[0], example.contrast
