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
from rastrum.errors import RastrumError, UsageError
from rastrum.labels.words import LabelledWord, of_kind
from rastrum.progress import SILENT, Progress
from rastrum.training.cuts.examples import CutExamples
from rastrum.training.cuts.plan import CutTrainingPlan
from rastrum.training.cuts.validation import MOST_TESTED, Epoch
from rastrum.training.lines.network import has_fast_bfloat16

LEAST_OF_EACH = 20
PUBLISHED_BATCH = 32
LEAST_BATCH, MOST_BATCH = 64, 512

STEPS_PER_EPOCH = 200  # that the size of a batch aims at
WARM_UP, LAST_RATE = 30, 0.01  # steps; the share of the rate that is left at the end
WEIGHT_DECAY = 0.03
SIGMOID_GAIN, OUTPUT_SPREAD = 3.0, 0.05  # of the first weights; the output starts undecided
MEAN_DENSITY = 0.15  # of ink in a window


class TooFewCuts(RastrumError):
    def __init__(self, right: int, wrong: int, kind: str = "mixed") -> None:
        words = "" if kind == "mixed" else f" on {kind} words"
        super().__init__(
            f"training{words} needs at least {LEAST_OF_EACH} right and {LEAST_OF_EACH} wrong proposals, which is about "
            f"ten words, and has {right} right and {wrong} wrong. Mark more words in the Cut panel, or add pages with "
            "glyphs or transcriptions"
        )


def fresh_network(plan: CutTrainingPlan) -> CutNetwork:
    random, weights = np.random.default_rng(plan.seed), []
    biases: list[Array] = []
    for inputs, outputs in pairwise([INPUTS, *plan.hidden, 1]):
        # Four layers of sigmoids learn only if each starts out steep, and centred on the mean of its inputs.
        spread = (SIGMOID_GAIN if plan.is_published else math.sqrt(2)) / math.sqrt(inputs)
        weights.append(random.normal(0, spread if outputs > 1 else OUTPUT_SPREAD, (outputs, inputs)).astype(np.float32))
        mean_input = MEAN_DENSITY if inputs == INPUTS and not biases else 0.5 * plan.is_published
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
    """Return the network after the plan's steps or epochs, or at the deadline on `time.monotonic` if that comes first.

    `start` is trained further in a copy, and keeps its layers. Words that are left out only give a loss.
    """
    learner = _PerceptronScorer(start or fresh_network(plan), plan)
    for epoch in _epochs(learner, words, plan, progress, deadline):
        if on_epoch:
            on_epoch(epoch, learner.network())
    return learner.network()


def fit_module(
    words: Sequence[LabelledWord], plan: CutTrainingPlan, module: torch.nn.Module, progress: Progress = SILENT
) -> "ModuleScorer":
    """Train a script's own module in place, exactly as the perceptron is trained."""
    with torch.random.fork_rng(devices=[]):
        torch.manual_seed(plan.seed)
        for _ in _epochs(ModuleScorer(module), words, plan, progress, math.inf):
            pass
    return ModuleScorer(module)


class ModuleScorer:
    """A module that takes (n, 270) densities from 0 to 1, and returns n log-odds that a cut there is right."""

    def __init__(self, module: torch.nn.Module) -> None:
        self.module = module

    def odds(self, inks: Array, is_learning: bool = False) -> torch.Tensor:
        odds = self.module.train(is_learning)(torch.from_numpy(inks) / 255)
        if odds.numel() != len(inks):
            raise UsageError(f"the module must give one number for each of {len(inks)} rows, not {tuple(odds.shape)}")
        return odds.reshape(-1)

    def score(self, inks: Array) -> Array:
        with torch.no_grad():
            return self.odds(inks).double().sigmoid().numpy() if len(inks) else np.zeros(0)


class _PerceptronModule(torch.nn.Module):
    def __init__(self, start: CutNetwork, is_halved: bool) -> None:
        super().__init__()
        self.activation, self.is_halved = start.activation, is_halved
        self.weights = torch.nn.ParameterList(map(torch.tensor, start.weights))
        self.biases = torch.nn.ParameterList(map(torch.tensor, start.biases))
        self._layers = list(zip(self.weights, self.biases, strict=True))

    def forward(self, values: torch.Tensor) -> torch.Tensor:
        with torch.autocast("cpu", torch.bfloat16, enabled=self.is_halved and len(values) == MOST_BATCH):
            for weights, biases in self._layers[:-1]:
                values = functional.linear(values, weights, biases)
                values = values.relu_() if self.activation == "relu" else values.sigmoid_()
        return functional.linear(values.float(), *self._layers[-1])


class _PerceptronScorer(ModuleScorer):
    module: _PerceptronModule

    def __init__(self, start: CutNetwork, plan: CutTrainingPlan) -> None:
        super().__init__(_PerceptronModule(start, not plan.is_published and has_fast_bfloat16(torch.device("cpu"))))

    def odds(self, inks: Array, is_learning: bool = False) -> torch.Tensor:
        return self.module(torch.from_numpy(inks) / 255)[:, 0]

    def network(self) -> CutNetwork:
        kinds = self.module.weights, self.module.biases
        weights, biases = (tuple(each.detach().numpy().copy() for each in kind) for kind in kinds)
        return CutNetwork(weights, biases, self.module.activation)


def _epochs(
    learner: ModuleScorer, words: Sequence[LabelledWord], plan: CutTrainingPlan, progress: Progress, deadline: float
) -> Iterator[Epoch]:
    chosen = of_kind(words, plan.kind)
    examples = CutExamples([word for word in chosen if not word.is_left_out], plan.is_published, progress.part(0, 0.05))
    if min(examples.right, examples.wrong) < LEAST_OF_EACH:
        raise TooFewCuts(examples.right, examples.wrong, plan.kind)
    left_out = [word for word in chosen if word.is_left_out]
    checks = CutExamples(left_out[:: len(left_out) // MOST_TESTED + 1], plan.is_published).plain()
    optimiser = _optimiser(learner.module, plan)
    random, fixed = np.random.default_rng(plan.seed), [examples.plain()] if plan.is_published else None
    size = PUBLISHED_BATCH if fixed else int(np.clip(len(examples) // STEPS_PER_EPOCH, LEAST_BATCH, MOST_BATCH))
    began, seen, steps, number, share = time.monotonic(), 0, 0, 0, 0.0
    while share < 1:
        losses: list[float] = []
        number += 1
        for inks, labels in _batches(fixed or examples.distorted(random), size, random):
            progress.check()
            seen, steps = seen + len(labels), steps + 1
            if not plan.is_published:
                optimiser.param_groups[0]["lr"] = plan.rate * min(steps / WARM_UP, max(1 - share, LAST_RATE))
            truth = torch.from_numpy(labels.astype(np.float32))
            loss = functional.binary_cross_entropy_with_logits(learner.odds(inks, is_learning=True), truth)
            optimiser.zero_grad()
            (loss * (len(labels) / size)).backward()  # or the few left over would jolt it as each epoch ends
            optimiser.step()
            losses.append(loss.item())
            done = steps / plan.steps if plan.steps else seen / (len(examples) * plan.epochs)
            share = max(done, (time.monotonic() - began) / max(deadline - began, 1.0))
            if share >= 1:
                break
            if len(losses) % 200 == 1:
                progress(0.05 + 0.95 * share, f"Epoch {number}" + ("" if plan.steps else f" of {plan.epochs}"))
        if not all(each.isfinite().all() for each in learner.module.parameters()):
            raise RastrumError(f"training ran away at the rate {plan.rate:g}; choose a lower one")
        yield Epoch(number, float(np.mean(losses)), _loss(learner, *checks), steps)


def _optimiser(module: torch.nn.Module, plan: CutTrainingPlan) -> torch.optim.Optimizer:
    if plan.is_published:
        return torch.optim.SGD(module.parameters(), plan.rate, fused=True)
    return torch.optim.AdamW(module.parameters(), plan.rate, weight_decay=WEIGHT_DECAY, fused=True)


def _batches(
    lots: Iterable[tuple[Array, Array]], size: int, random: np.random.Generator
) -> Iterator[tuple[Array, Array]]:
    for inks, labels in lots:
        order = random.permutation(len(labels))
        for start in range(0, len(order), size):
            yield inks[order[start : start + size]], labels[order[start : start + size]]


def _loss(network: ModuleScorer, inks: Array, labels: Array) -> float | None:
    if len(labels) == 0:
        return None
    scores = np.clip(network.score(inks), 1e-6, 1 - 1e-6)
    return float(-np.mean(labels * np.log(scores) + (1 - labels) * np.log(1 - scores)))
