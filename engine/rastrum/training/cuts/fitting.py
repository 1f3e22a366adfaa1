"""Training the cut network in torch."""

import math
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np
import torch
from torch.nn import functional

from rastrum.arrays import Array
from rastrum.cuts._shared.network import INPUTS, CutNetwork
from rastrum.errors import RastrumError
from rastrum.labels.words import LabelledWord, of_kind
from rastrum.training.lines.network import has_fast_bfloat16
from rastrum.progress import SILENT, Progress
from rastrum.training.cuts.examples import CutExamples
from rastrum.training.cuts.plan import CutTrainingPlan
from rastrum.training.cuts.validation import MOST_TESTED, Epoch

LEAST_OF_EACH = 20
PUBLISHED_BATCH = 32
LEAST_BATCH, MOST_BATCH = 64, 512


class TooFewCuts(RastrumError):
    def __init__(self, right: int, wrong: int, kind: str = "mixed") -> None:
        words = "" if kind == "mixed" else f" on {kind} words"
        super().__init__(
            f"training{words} needs at least {LEAST_OF_EACH} right and {LEAST_OF_EACH} wrong proposals, which is about "
            f"ten words, and has {right} right and {wrong} wrong. Mark more words in the Cut panel, or add pages with "
            "glyphs or transcriptions"
        )


def fresh_network(plan: CutTrainingPlan) -> CutNetwork:
    random, weights = np.random.default_rng(0), []
    biases: list[Array] = []
    for inputs, outputs in pairwise([INPUTS, *plan.hidden, 1]):
        # Four layers of sigmoids learn only if each starts out steep, and centred on the mean of its inputs.
        spread = (3.0 if plan.is_published else math.sqrt(2)) / math.sqrt(inputs)
        weights.append(random.normal(0, spread if outputs > 1 else 0.05, (outputs, inputs)).astype(np.float32))
        mean_input = 0.15 if inputs == INPUTS and not biases else 0.5 * plan.is_published
        biases.append(-mean_input * weights[-1].sum(axis=1))
    return CutNetwork(tuple(weights), tuple(biases), "sigmoid" if plan.is_published else "relu")


def fit_network(
    words: Sequence[LabelledWord],
    plan: CutTrainingPlan,
    start: CutNetwork | None = None,
    progress: Progress = SILENT,
    on_epoch: Callable[[Epoch, CutNetwork], object] | None = None,
    deadline: float = math.inf,
) -> CutNetwork:
    """Return the network after the plan's epochs, or at the deadline on `time.monotonic` if that comes first.

    `start` is trained further in a copy, and keeps its layers. Words that are left out only give a loss.
    """
    chosen = of_kind(words, plan.kind)
    examples = CutExamples([word for word in chosen if not word.is_left_out], plan.is_published, progress.part(0, 0.05))
    if min(examples.right, examples.wrong) < LEAST_OF_EACH:
        raise TooFewCuts(examples.right, examples.wrong, plan.kind)
    left_out = [word for word in chosen if word.is_left_out]
    checks = CutExamples(left_out[:: len(left_out) // MOST_TESTED + 1], plan.is_published).plain()
    learner = _Learner(start or fresh_network(plan), plan)
    random, fixed = np.random.default_rng(0), [examples.plain()] if plan.is_published else None
    size = PUBLISHED_BATCH if fixed else int(np.clip(len(examples) // 200, LEAST_BATCH, MOST_BATCH))
    began, seen, share = time.monotonic(), 0, 0.0
    for number in range(1, plan.epochs + 1):
        losses: list[float] = []
        for inks, labels in _batches(fixed or examples.distorted(random), size, random):
            share = max(seen / len(examples) / plan.epochs, (time.monotonic() - began) / max(deadline - began, 1.0))
            if share >= 1 and losses:
                break
            progress.check()
            losses.append(learner.step(inks, labels, share))
            seen += len(labels)
            if len(losses) % 200 == 1:
                progress(0.05 + 0.95 * min(share, 1), f"Epoch {number} of {plan.epochs}")
        network = learner.network()
        if not all(np.isfinite(each).all() for each in network.weights):
            raise RastrumError(f"training ran away at the rate {plan.rate:g}; choose a lower one")
        if on_epoch:
            on_epoch(Epoch(number, float(np.mean(losses)), _loss(network, *checks)), network)
        if share >= 1:
            break
    return network


class _Learner:
    def __init__(self, start: CutNetwork, plan: CutTrainingPlan) -> None:
        self._plan, self._activation, self._steps = plan, start.activation, 0
        self._weights = [torch.tensor(each, requires_grad=True) for each in start.weights]
        self._biases = [torch.tensor(each, requires_grad=True) for each in start.biases]
        self._is_halved = not plan.is_published and has_fast_bfloat16(torch.device("cpu"))
        self._optimiser: torch.optim.Optimizer
        if plan.is_published:
            self._optimiser = torch.optim.SGD([*self._weights, *self._biases], plan.rate, fused=True)
        else:
            self._optimiser = torch.optim.AdamW(
                [*self._weights, *self._biases], plan.rate, weight_decay=0.03, fused=True
            )

    def step(self, inks: Array, labels: Array, share: float) -> float:
        self._steps += 1
        if not self._plan.is_published:
            self._optimiser.param_groups[0]["lr"] = self._plan.rate * min(self._steps / 30, max(1 - share, 0.01))
        values = torch.from_numpy(inks) / 255
        with torch.autocast("cpu", torch.bfloat16, enabled=self._is_halved and len(inks) == MOST_BATCH):
            for weights, biases in zip(self._weights[:-1], self._biases[:-1], strict=True):
                values = functional.linear(values, weights, biases)
                values = values.relu_() if self._activation == "relu" else values.sigmoid_()
        odds = functional.linear(values.float(), self._weights[-1], self._biases[-1])[:, 0]
        loss = functional.binary_cross_entropy_with_logits(odds, torch.from_numpy(labels.astype(np.float32)))
        self._optimiser.zero_grad()
        loss.backward()
        self._optimiser.step()
        return loss.item()

    def network(self) -> CutNetwork:
        weights, biases = (
            tuple(each.detach().numpy().copy() for each in kind) for kind in (self._weights, self._biases)
        )
        return CutNetwork(weights, biases, self._activation)


def _batches(
    lots: Iterable[tuple[Array, Array]], size: int, random: np.random.Generator
) -> Iterator[tuple[Array, Array]]:
    for inks, labels in lots:
        order = random.permutation(len(labels))
        for start in range(0, len(order), size):
            yield inks[order[start : start + size]], labels[order[start : start + size]]


def _loss(network: CutNetwork, inks: Array, labels: Array) -> float | None:
    if len(labels) == 0:
        return None
    scores = np.clip(network.score(inks), 1e-6, 1 - 1e-6)
    return float(-np.mean(labels * np.log(scores) + (1 - labels) * np.log(1 - scores)))
