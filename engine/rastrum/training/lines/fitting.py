"""The training loop. It runs for a number of steps, which repeats exactly, or by the clock."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import torch
from torch import Tensor, nn
from torch.optim.swa_utils import AveragedModel

from rastrum.arrays import Array
from rastrum.training.lines.crops import Cropper
from rastrum.training.lines.losses import losses
from rastrum.training.lines.network import LineNetwork, best_device, has_fast_bfloat16
from rastrum.training.lines.optimiser import Optimiser
from rastrum.training.lines.targets import Targets

WARM_UP_STEPS = 20
COOLING = 0.6  # the last share of a run, over which the rate falls to nearly nothing


@dataclass(frozen=True)
class Schedule:
    rate: float
    batch: int
    keep_statistics: bool  # of the batch norms: a few pages would skew them
    memory: int  # steps over which the weights are averaged
    seconds: float = 0.0
    steps: int | None = None  # in place of seconds
    done: float = 0.0  # the share of the run that an earlier process did


@dataclass(frozen=True)
class Step:
    number: int
    share: float  # of the run
    losses: dict[str, float]
    network: LineNetwork  # the running average of the weights, which does better than the latest


def fit(network: LineNetwork, cropper: Cropper, schedule: Schedule) -> Iterator[Step]:
    """Train the network in place, yielding after each step. Time spent by the caller does not count."""
    device = best_device()
    fast = has_fast_bfloat16(device)
    network.to(device).to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    optimiser = Optimiser(network, torch.bfloat16 if fast else torch.float32)
    average = AveragedModel(network, multi_avg_fn=partial(_average, memory=schedule.memory), use_buffers=True)
    network.train(not schedule.keep_statistics)

    def stacked(arrays: Sequence[Array]) -> Tensor:
        return torch.from_numpy(np.stack(arrays)).to(device)

    length = schedule.seconds if schedule.steps is None else schedule.steps
    spent, number = schedule.done * length, 0
    while spent < length:
        started = time.monotonic()
        number += 1
        images, tints, targets = zip(*(cropper.crop() for _ in range(schedule.batch)), strict=True)
        with torch.autocast(device.type, torch.bfloat16, enabled=fast):
            outputs = network(stacked(images).to(memory_format=torch.channels_last), stacked(tints).permute(0, 3, 1, 2))
        parts = losses(outputs, dict(zip(Targets._fields, map(stacked, zip(*targets, strict=True)), strict=True)))
        torch.stack(list(parts.values())).sum().backward()
        nn.utils.clip_grad_norm_(network.parameters(), 2.0)
        optimiser.step(schedule.rate * min(number / WARM_UP_STEPS, 1.0, 0.02 + (1 - spent / length) / COOLING))
        average.update_parameters(network)
        spent += time.monotonic() - started if schedule.steps is None else 1
        assert isinstance(average.module, LineNetwork)
        yield Step(
            number, min(1.0, spent / length), {name: each.item() for name, each in parts.items()}, average.module
        )


def _average(averages: list[Tensor], latest: list[Tensor], count: Tensor | int, memory: int) -> None:
    """The memory grows with the run, or a short one would end nearly where it began."""
    share = 1 / min(memory, 1 + int(count) / 5)
    for average, own in zip(averages, latest, strict=True):
        average.lerp_(own, share) if average.is_floating_point() else average.copy_(own)
