"""How far the network's answers are from their targets."""

from collections.abc import Mapping

import torch
from torch import Tensor
from torch.nn import functional

from rastrum.detector.maps import FIGURES, FLAGS, ROLES
from rastrum.training.lines.targets import IGNORED

ROLE_WEIGHTS = (1.0, 3.0, 12.0, 8.0, 8.0, 1.0, 2.0)  # a page number covers a few cells, and main text thousands
FIGURE_WEIGHTS = (1.0, 1.5, 1.5, 1.5, 1.0)
FLAG_WEIGHTS = (0.8, 0.8, 0.25, 0.08)


def losses(outputs: tuple[Tensor, Tensor, Tensor | None], targets: Mapping[str, Tensor]) -> dict[str, Tensor]:
    """Return the parts of the loss, each already weighted."""
    lines, coarse, layout = outputs
    parts = {
        "lines": _line_loss(lines, targets["lines"], targets["weight"][:, None]),
        "size": 0.3 * _distance(coarse[:, 0], targets["size"]),
        "turn": 0.4 * _choice(coarse[:, 1:], targets["turn"]),
    }
    if layout is None:
        return parts
    return parts | {
        "role": 0.7 * _choice(layout[:, ROLES], targets["role"], ROLE_WEIGHTS),
        "figure": 1.2 * _choice(layout[:, FIGURES], targets["figure"], FIGURE_WEIGHTS, targets["figure_weight"]),
        "flags": _flag_loss(layout[:, FLAGS], targets["flags"]),
    }


def _line_loss(logits: Tensor, lines: Tensor, weight: Tensor) -> Tensor:
    entropy = functional.binary_cross_entropy_with_logits(logits, lines, weight, reduction="none").mean((0, 2, 3))
    found = logits.sigmoid()
    weighted = found * weight
    shared, total = (weighted * lines).sum((0, 2, 3)), (weighted * found + weight * lines * lines).sum((0, 2, 3))
    dice = 1 - (2 * shared + 10) / (total + 10)
    return 3 * entropy[0] + dice[0] + (8 * entropy[1:] + 0.25 * dice[1:]).sum()


def _distance(values: Tensor, truths: Tensor) -> Tensor:
    known = ~truths.isnan()
    distances = functional.smooth_l1_loss(values, truths.nan_to_num(), reduction="none", beta=0.1)
    return (distances * known).sum() / (known.sum() + 100)


def _choice(
    logits: Tensor, classes: Tensor, weights: tuple[float, ...] | None = None, emphasis: Tensor | float = 1
) -> Tensor:
    weight = None if weights is None else logits.new_tensor(weights)
    entropy = functional.cross_entropy(logits, classes.long(), weight, ignore_index=IGNORED, reduction="none")
    return (entropy * emphasis).mean()


def _flag_loss(logits: Tensor, truths: Tensor) -> Tensor:
    known = ~truths.isnan()
    entropy = functional.binary_cross_entropy_with_logits(logits, truths.nan_to_num(), known.float(), reduction="none")
    # Flags on the lines are known on a quarter of the cells, and borders on all.
    share = known.float().mean((0, 2, 3)).clamp(min=0.25)
    return torch.dot(entropy.mean((0, 2, 3)) / share, logits.new_tensor(FLAG_WEIGHTS))
