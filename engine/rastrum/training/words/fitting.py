"""Training the word network on lines whose text is known but whose letters' places are not.

It starts from a guess by gaps and usual widths, learns to name the half letter in each frame, aligns the lines anew
with what it has learned, and so on. Lines whose edges are known, such as drawn ones, show it where letters part.
"""

import math
import time
from collections.abc import Callable, Iterator, Sequence

import numpy as np
import torch
from torch import nn

from rastrum.arrays import Array, Grey
from rastrum.errors import RastrumError
from rastrum.progress import SILENT, Progress
from rastrum.training.lines.network import has_fast_bfloat16
from rastrum.training.words.distortion import distort, drift
from rastrum.training.words.transcribed import MIN_LETTERS, TranscribedLine
from rastrum.words._shared.alignment import CLASSES, FRAME, column_ink, force, guessed_scores, likelihoods, states_of
from rastrum.words._shared.coarse import COARSE_HEIGHT
from rastrum.words._shared.network import BLOCKS, FEATURES, SHAPES, WordNetwork

LEAST_LINES = 16
BATCH = 8
FRESH_RATE, TUNING_RATE = 3e-3, 1e-3
GUESSING = 0.05  # the share of the training in which a fresh word network learns from the guess alone
GAP_REACH = 1.0  # frames beside a space that count as the gap, so that words that touch have one too
GAP_WEIGHT = 2.0  # of the gaps' loss against the letters'
DISTORTION = 0.7  # of the strength for single words, since lines also drift

WEIGHT_DECAY = 0.05
WARM_UP, COOLING, LAST_RATE = 40, 1.5, 0.01  # steps; the rate falls over the last 1 / COOLING, to this share of itself
MEMORY = 0.995  # of the classes' counts from step to step, so that early, wrong alignments fade


class _WordModule(nn.Module):
    seen: torch.Tensor

    def __init__(self) -> None:
        super().__init__()
        self.convolutions = nn.ModuleList(
            nn.Conv2d(each.inputs, each.outputs, each.size, each.stride, each.padding, (1, each.step), bias=False)
            for each in BLOCKS
        )
        self.norms = nn.ModuleList(nn.BatchNorm2d(each.outputs) for each in BLOCKS)
        self.head = nn.Conv2d(FEATURES, CLASSES + 1, 1)
        self.register_buffer("seen", torch.ones(CLASSES))

    def forward(self, values: torch.Tensor) -> tuple[torch.Tensor, torch.Tensor]:
        """Return (lines, frames, classes) log-probabilities, and (lines, frames) log-odds of a gap."""
        with torch.autocast("cpu", torch.bfloat16, enabled=has_fast_bfloat16(values.device)):
            for block, convolution, norm in zip(BLOCKS, self.convolutions, self.norms, strict=True):
                found = norm(convolution(values)).relu_()
                values = values + found if block.residual else found
            outputs = self.head(values)[:, :, 0].transpose(1, 2)
        return outputs[:, :, :-1].float().log_softmax(2), outputs[:, :, -1].float()


def fit_word_network(
    lines: Sequence[TranscribedLine],
    epochs: int,
    start: WordNetwork | None = None,
    progress: Progress = SILENT,
    deadline: float = math.inf,
    *,
    seed: int = 0,
    steps: int | None = None,
    on_step: Callable[[int], object] | None = None,
) -> WordNetwork:
    """Return a network after these passes over the lines, or at the deadline on `time.monotonic` if that is first.

    `steps` takes the place of the passes. Without a deadline, the same seed gives the same network.
    """
    if len(lines) < LEAST_LINES:
        raise RastrumError(
            f"training needs at least {LEAST_LINES} transcribed lines of {MIN_LETTERS} characters or more, "
            f"and has {len(lines)}"
        )
    torch.manual_seed(seed)
    random = np.random.default_rng(seed)
    network = _WordModule()
    if start:
        network.load_state_dict({name: torch.tensor(array) for name, array in start.arrays.items()}, strict=False)
    network.to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    rate = TUNING_RATE if start else FRESH_RATE
    optimiser = torch.optim.AdamW(network.parameters(), rate, weight_decay=WEIGHT_DECAY, fused=True)
    seen = network.seen.numpy()
    began, recent = time.monotonic(), 0.0
    for step, batch in enumerate(_batches(lines, random), 1):
        share = max(
            step / (steps or len(lines) * epochs / BATCH), (time.monotonic() - began) / max(deadline - began, 1.0)
        )
        if share > 1:
            break
        optimiser.param_groups[0]["lr"] = rate * min(step / WARM_UP, 1, COOLING * (1 - share) + LAST_RATE)
        drifted = (drift(line.image, line.edges, random) for line in batch)
        images, given = zip(*(distort(*line, random, DISTORTION) for line in drifted), strict=True)
        named, gaps = network(_stack(images))
        guess = 0.0 if start else max(0.0, 1 - share / (3 * GUESSING))
        read = likelihoods(named.detach().numpy(), seen) * (start is not None or share > GUESSING)
        edges = _place(batch, images, given, read, guess)
        classes, parted = _targets(batch, edges, gaps.shape[1])
        seen[:] = MEMORY * seen + np.bincount(classes.ravel(), minlength=CLASSES) + 0.01
        loss = nn.functional.nll_loss(named.flatten(0, 1), torch.from_numpy(classes).flatten())
        loss += GAP_WEIGHT * nn.functional.binary_cross_entropy_with_logits(gaps, torch.from_numpy(parted))
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        recent += max(0.02, 1 / step) * (loss.item() - recent)
        progress(share, f"Step {step}, loss {recent:.2f}")
        if on_step:
            on_step(step)
    return WordNetwork({name: array.numpy() for name, array in network.state_dict().items() if name in SHAPES})


def _place(
    batch: Sequence[TranscribedLine], images: Sequence[Grey], given: Sequence[Array], read: Array, guess: float
) -> list[Array]:
    """Return the frames at which each line's letters start: the given edges, or those that fit the reading best."""
    unknown = [i for i, edges in enumerate(given) if len(edges) == 0]
    states, inks = [states_of(batch[i].letters) for i in unknown], [column_ink(images[i]) for i in unknown]
    scores = [
        read[i, : len(ink)][:, own] + (guess * guessed_scores(images[i], batch[i].letters) if guess else 0)
        for i, own, ink in zip(unknown, states, inks, strict=True)
    ]
    found = iter(force(scores, states, inks) if unknown else ())
    return [edges / FRAME if len(edges) else next(found) for edges in given]


def _targets(batch: Sequence[TranscribedLine], edges: Sequence[Array], frames: int) -> tuple[Array, Array]:
    """Return each frame's class, with every letter halved in its middle, and whether words part there."""
    middles, classes, parted = np.arange(frames) + 0.5, [], []
    for line, at in zip(batch, edges, strict=True):
        states = states_of(line.letters)
        halves = np.interp(np.arange(len(states) + 1) / 2, np.arange(len(at)), at)
        classes.append(states[np.clip(np.searchsorted(halves, middles) - 1, 0, len(states) - 1)])
        spaces = np.flatnonzero(states[::2] == 0)
        near = (middles > at[spaces, None] - GAP_REACH) & (middles < at[spaces + 1, None] + GAP_REACH)
        parted.append(near.any(axis=0) | (classes[-1] == 0))
    return np.stack(classes), np.stack(parted).astype(np.float32)


def _batches(lines: Sequence[TranscribedLine], random: np.random.Generator) -> Iterator[list[TranscribedLine]]:
    """Yield lines of about one width together, so that little work goes into padding, for ever."""
    while True:
        order = np.argsort([line.image.shape[1] * random.uniform(0.95, 1.05) for line in lines])
        for start in random.permutation(np.arange(0, len(lines), BATCH)):
            yield [lines[i] for i in order[start : start + BATCH]]


def _stack(images: Sequence[Grey]) -> torch.Tensor:
    width = -(-max(image.shape[1] for image in images) // 64) * 64  # few sizes, as each needs its own kernels
    stacked = np.zeros((len(images), 1, COARSE_HEIGHT, width), np.float32)
    for place, image in zip(stacked, images, strict=True):
        place[0, :, : image.shape[1]] = image
    return torch.from_numpy(stacked / 255).contiguous(memory_format=torch.channels_last)
