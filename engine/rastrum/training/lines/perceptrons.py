"""Fitting the detector's small classifiers: afresh from many pages, or a little way towards a few."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from rastrum.arrays import Array
from rastrum.detector.classifiers import Perceptron

MEMBERS, UNITS = 4, 24  # a classifier is the mean of several small networks, laid side by side
STEPS, BATCH = 1200, 384
NOISE = 0.2  # on the standardised features, which keeps a classifier from learning the quirks of one collection
DECAY = 1e-4
ADAPTING_STEPS = 60
STIFFNESS = 6.0  # of the pull back to the old weights, in answers


class Answers(NamedTuple):
    features: Array
    truths: Array  # yes or no, or a class's number
    weights: Array

    @classmethod
    def joined(cls, parts: Sequence["Answers"]) -> "Answers":
        return cls(*map(np.concatenate, zip(*parts, strict=True)))


def by_one_feature(count: int, feature: int, threshold: float) -> Perceptron:
    """Return a classifier that says yes from a threshold on."""
    hidden = np.eye(count, 1, -feature) * 4
    return Perceptron(np.full(count, threshold), np.ones(count), hidden, np.zeros(1), np.array([4.0]), np.zeros(()))


def trained(answers: Answers, classes: int | None = None, noise: float = NOISE) -> Perceptron:
    """Return a new classifier; without `classes`, one for a yes or no."""
    blank = Perceptron(answers.features.mean(axis=0), answers.features.std(axis=0) + 0.02, *[np.zeros(())] * 4)
    features, truths = torch.tensor(blank.standardised(answers.features)), torch.tensor(answers.truths)
    generator = torch.Generator().manual_seed(0)
    hidden = torch.randn(MEMBERS, features.shape[1], UNITS, generator=generator) * 0.1
    hidden_bias, output_bias = torch.zeros(MEMBERS, 1, UNITS), torch.zeros(MEMBERS, 1, classes or 1)
    output = torch.zeros(MEMBERS, UNITS, classes or 1)
    optimiser = torch.optim.Adam([each.requires_grad_() for each in (hidden, hidden_bias, output, output_bias)])
    draws = torch.multinomial(torch.tensor(answers.weights), STEPS * MEMBERS * BATCH, True, generator=generator)
    for step, drawn in enumerate(draws.reshape(STEPS, MEMBERS, BATCH)):
        noisy = features[drawn] + noise * torch.randn(BATCH, features.shape[1], generator=generator)
        logits = (noisy @ hidden + hidden_bias).tanh() @ output + output_bias
        loss = _entropy(logits.flatten(0, 1), truths[drawn].flatten()).mean()
        optimiser.zero_grad()
        (loss + DECAY * (hidden.square().sum() + output.square().sum()) / MEMBERS).backward()
        optimiser.param_groups[0]["lr"] = 0.02 * (1 - step / STEPS)
        optimiser.step()
    shape = () if classes is None else (classes,)
    return replace(
        blank,
        hidden=np.hstack(list(hidden.detach().numpy())),
        hidden_bias=hidden_bias.detach().numpy().ravel(),
        output=output.detach().numpy().reshape(-1, *shape) / MEMBERS,
        output_bias=output_bias.detach().numpy().mean(axis=0).reshape(shape),
    )


def blended(first: Perceptron, second: Perceptron, share: float) -> Perceptron:
    """Return a yes-or-no classifier whose log-odds are `share` the second's, and the rest the first's."""
    hidden = second.hidden * (first.spread / second.spread)[:, None]
    hidden_bias = second.hidden_bias + ((first.mean - second.mean) / second.spread) @ second.hidden
    return replace(
        first,
        hidden=np.hstack([first.hidden, hidden]),
        hidden_bias=np.r_[first.hidden_bias, hidden_bias],
        output=np.r_[(1 - share) * first.output, share * second.output],
        output_bias=np.array((1 - share) * first.output_bias + share * second.output_bias),
    )


def with_more_classes(start: Perceptron, count: int) -> Perceptron:
    """A new class begins as a rare twin of the first, so that a few answers can tell the two apart."""
    output = np.column_stack([start.output, *[start.output[:, 0]] * count])
    return replace(start, output=output, output_bias=np.r_[start.output_bias, [start.output_bias[0] - 2] * count])


def adapted(start: Perceptron, answers: Answers, stiffness: float = STIFFNESS) -> Perceptron:
    """Refit a classifier, held near to where it was: answers that it already gives change nothing."""
    if not len(answers.truths):
        return start
    features, truths = torch.tensor(start.standardised(answers.features)), torch.tensor(answers.truths)
    names = ("hidden", "hidden_bias", "output", "output_bias")
    origins = [torch.tensor(getattr(start, name), dtype=torch.float32) for name in names]
    hidden, hidden_bias, output, output_bias = weights = [each.clone().requires_grad_() for each in origins]
    optimiser = torch.optim.LBFGS(weights, max_iter=ADAPTING_STEPS, line_search_fn="strong_wolfe")

    def loss() -> Tensor:
        optimiser.zero_grad()
        logits = ((features @ hidden + hidden_bias).tanh() @ output + output_bias).reshape(len(features), -1)
        strayed = torch.stack([(each - origin).square().sum() for each, origin in zip(weights, origins, strict=True)])
        total = _entropy(logits, truths).sum() + stiffness * strayed.sum()
        total.backward()
        return total

    optimiser.step(loss)
    return replace(start, **{name: each.detach().numpy() for name, each in zip(names, weights, strict=True)})


def _entropy(logits: Tensor, truths: Tensor) -> Tensor:
    if logits.shape[1] == 1:
        return functional.binary_cross_entropy_with_logits(logits[:, 0], truths.float(), reduction="none")
    return functional.cross_entropy(logits, truths.long(), reduction="none")
