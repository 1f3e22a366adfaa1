"""The training loop. It runs by the clock, so it uses whatever time it is given."""

import time
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from rastrum.lines.detector.network import LineNetwork, best_device, has_fast_bfloat16
from rastrum.training.lines.crops import Cropper
from rastrum.training.lines.optimiser import Optimiser
from rastrum.training.lines.targets import IGNORED

WARM_UP_STEPS = 20


@dataclass(frozen=True)
class Schedule:
    seconds: float
    rate: float
    batch: int
    keep_statistics: bool  # of the batch norms: a few pages would skew them


@dataclass(frozen=True)
class Step:
    number: int
    share: float  # of the time
    loss: float


def fit(network: LineNetwork, cropper: Cropper, schedule: Schedule) -> Iterator[Step]:
    """Train the network in place, yielding after each step. Time spent by the caller does not count."""
    device = best_device()
    fast = has_fast_bfloat16(device)
    network.to(device).to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    optimiser = Optimiser(network, torch.bfloat16 if fast else torch.float32)
    network.train(not schedule.keep_statistics)
    spent, number = 0.0, 0
    while spent < schedule.seconds:
        started = time.monotonic()
        number += 1
        images, targets = zip(*(cropper.crop() for _ in range(schedule.batch)), strict=True)
        batch = torch.from_numpy(np.stack(images)).permute(0, 3, 1, 2).to(device)
        with torch.autocast(device.type, torch.bfloat16, enabled=fast):
            outputs = network(batch)
        loss = _loss(outputs, [torch.from_numpy(np.stack(each)).to(device) for each in zip(*targets, strict=True)])
        loss.backward()
        nn.utils.clip_grad_norm_(network.parameters(), 2.0)
        cooling = min(1.0, 0.02 + (1 - spent / schedule.seconds) / 0.7)
        optimiser.step(schedule.rate * min(number / WARM_UP_STEPS, cooling))
        spent += time.monotonic() - started
        yield Step(number, min(1.0, spent / schedule.seconds), loss.item())


def _loss(outputs: tuple[Tensor, Tensor, Tensor], targets: list[Tensor]) -> Tensor:
    logits, size, turn = outputs
    lines, weight, true_size, true_turn = targets
    weight = weight[:, None]
    entropy = functional.binary_cross_entropy_with_logits(logits, lines, weight, reduction="none").mean((0, 2, 3))
    found = logits.sigmoid()
    weighted = found * weight
    shared, total = (weighted * lines).sum((0, 2, 3)), (weighted * found + weight * lines * lines).sum((0, 2, 3))
    dice = 1 - (2 * shared + 10) / (total + 10)
    line_loss = 3 * entropy[0] + dice[0] + (8 * entropy[1:] + 0.25 * dice[1:]).sum()
    known = ~true_size.isnan()
    size_loss = (functional.smooth_l1_loss(size, true_size.nan_to_num(), reduction="none", beta=0.1) * known).sum()
    turn_loss = functional.cross_entropy(turn, true_turn, ignore_index=IGNORED, reduction="none").mean()
    return line_loss + 0.3 * size_loss / (known.sum() + 1) + 0.3 * turn_loss
