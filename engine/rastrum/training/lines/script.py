"""Training the network that tells upside-down, mirrored and right-to-left writing."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle, islice

import cv2
import numpy as np
import torch
from numpy.random import Generator
from torch import nn
from torch.nn import functional
from torch.nn.utils.fusion import fuse_conv_bn_eval

from rastrum.arrays import Array
from rastrum.detector.script import PATCH_SIZE, PREFIX, STRIDES, cut_patch, normalised
from rastrum.page.geometry import direction
from rastrum.progress import SILENT, Progress
from rastrum.training.lines.collages.mixture import Mixture
from rastrum.training.lines.crops import example_drawer
from rastrum.training.lines.examples import Example
from rastrum.training.lines.network import has_fast_bfloat16
from rastrum.training.lines.optimiser import Optimiser

WIDTHS = (1, 16, 32, 48, 64, 64)
BATCH, RATE = 48, 5e-3
DRAWN_PAGES = 480
SCRIPTS = (
    "hebrew",
    "",
    "hebrew",
    "",
    "greek",
    "",
    "",
)  # in turn; "" is any. Square Hebrew looks most like Latin on its head
WIDEST_SPACING = 1.7  # scribes leave more room between lines than collages do
SHARES = (0.46, 0.12, 0.42)  # of real pages that run from the left, of those that run from the right, and of drawn ones
MIRRORED = 0.3
FEWEST_POINTS = 6  # of a baseline, which has two to a line size


def fit_script_network(
    examples: Sequence[Example], steps: int, random: Generator, progress: Progress = SILENT
) -> dict[str, Array]:
    """Return its arrays for a model file."""
    mixture = Mixture(examples, random)
    scripts = islice(cycle(SCRIPTS), min(DRAWN_PAGES, steps))
    drawn = [
        replace(each, size=each.size * random.uniform(1, WIDEST_SPACING))
        for name in scripts
        if (each := mixture.other_script(name))
    ]
    pools = [[each for each in examples if each.right_to_left == side] for side in (False, True)] + [drawn]
    pools = [[each for each in pool if any(len(line) >= FEWEST_POINTS for line in each.baselines)] for pool in pools]
    shares = np.array([share for share, pool in zip(SHARES, pools, strict=True) if pool])
    drawers = [example_drawer(pool, random) for pool in pools if pool]
    convolutions = [nn.Conv2d(WIDTHS[n], WIDTHS[n + 1], 3, stride, 1, bias=False) for n, stride in enumerate(STRIDES)]
    norms, head = [nn.BatchNorm2d(width) for width in WIDTHS[1:]], nn.Conv2d(WIDTHS[-1], 3, 1)
    network = nn.Sequential(
        *(part for pair in zip(convolutions, norms, strict=True) for part in (*pair, nn.ReLU(True)))
    )
    network.add_module("pool", nn.AdaptiveAvgPool2d(1))
    network.add_module("head", head)
    network.to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    fast = has_fast_bfloat16(torch.device("cpu"))
    optimiser = Optimiser(network, torch.bfloat16 if fast else torch.float32)
    for step in range(steps):
        progress(step / steps, "Learning which way is up")
        pages = [drawers[each]() for each in random.choice(len(drawers), BATCH // 2, p=shares / shares.sum())]
        patches, truths = zip(*(_patch(each, random) for each in pages * 2), strict=True)
        with torch.autocast("cpu", torch.bfloat16, enabled=fast):
            logits = network(torch.from_numpy(np.stack(patches))[:, None])[..., 0, 0]
        functional.binary_cross_entropy_with_logits(
            logits.float(), torch.tensor(truths, dtype=torch.float32)
        ).backward()
        optimiser.step(RATE * min(1.0, (step + 1) / 20, 1.5 * (1 - step / steps)))
    network.eval()
    layers: dict[str, nn.Module] = {
        str(n): fuse_conv_bn_eval(*pair) for n, pair in enumerate(zip(convolutions, norms, strict=True))
    }
    return {
        f"{PREFIX}{name}.{part}": np.ascontiguousarray(values.numpy())
        for name, layer in (layers | {"head": head}).items()
        for part, values in layer.state_dict().items()
    }


def _patch(example: Example, random: Generator) -> tuple[Array, tuple[bool, bool, bool]]:
    while len(baseline := example.lines[random.integers(len(example.lines))].baseline) < FEWEST_POINTS:
        pass
    place, size = random.integers(2, len(baseline) - 2), example.size
    across, down = direction(baseline[place - 2 : place + 3])
    frame = np.array([[across, -down], [down, across]])
    # The baseline of upside-down writing is found on either side of its letters, so a patch's height says nothing.
    centre = baseline[place] + frame[:, 1] * size * random.uniform(-0.38, 0.1)
    stretch, slant, tilt = np.exp(random.normal(0, 0.15)), random.normal(0, 0.12), random.normal(0, 0.03)
    axes = frame @ np.array([[stretch, slant], [tilt, 1]]) * (size / PATCH_SIZE * np.exp(random.normal(0, 0.2)))
    patch = cut_patch(example.grey, centre, axes)
    is_flipped, is_mirrored = bool(random.random() < 0.5), bool(random.random() < MIRRORED)
    patch = patch[::-1, ::-1] if is_flipped else patch
    patch = np.ascontiguousarray(patch[:, ::-1] if is_mirrored else patch)
    if random.random() < 0.2:
        patch = (cv2.erode if random.random() < 0.7 else cv2.dilate)(patch, np.ones((2, 2), np.uint8))
    # What shows through the paper is mostly soft.
    if random.random() < (0.65 if is_mirrored else 0.25):
        patch = cv2.GaussianBlur(patch, (0, 0), random.uniform(0.4, 1.8 if is_mirrored else 1.2))
    if random.random() < 0.15:
        row = random.integers(len(patch))
        patch[row : row + random.integers(1, 3)] -= random.uniform(0.5, 3) * patch.std()
    if random.random() < 0.4:
        patch += random.standard_normal(patch.shape, np.float32) * np.float32(random.uniform(0, 0.35) * patch.std())
    return normalised(patch), (is_flipped, is_mirrored, example.right_to_left)
