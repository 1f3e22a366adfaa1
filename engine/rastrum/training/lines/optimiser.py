"""Muon (Jordan et al. 2024) for the convolutions, and AdamW for the rest.

Muon makes each update orthogonal, so that rare features move as far as common ones. torch's own takes no
convolution kernels.
"""

import torch
from torch import Tensor, nn

MOMENTUM = 0.92
DECAY = 0.06


class Optimiser:
    def __init__(self, network: nn.Module, precision: torch.dtype) -> None:
        named = dict(network.named_parameters())
        hidden = [name for name, each in named.items() if each.ndim == 4 and "head" not in name and each.shape[1] > 2]
        self._kernels = [named.pop(name) for name in hidden]
        self._velocities = [torch.zeros_like(kernel) for kernel in self._kernels]
        self._rest = torch.optim.AdamW(named.values(), betas=(0.9, 0.98), weight_decay=0.0, foreach=True)
        self._precision = precision

    @torch.no_grad()
    def step(self, rate: float) -> None:
        """Apply the gradients and clear them."""
        for kernel, velocity in zip(self._kernels, self._velocities, strict=True):
            assert kernel.grad is not None
            velocity.mul_(MOMENTUM).add_(kernel.grad)
            ahead = kernel.grad.add_(velocity, alpha=MOMENTUM).permute(0, 2, 3, 1)
            update = _orthogonal(ahead.reshape(len(kernel), -1).to(self._precision))
            size = 0.2 * max(update.shape) ** 0.5  # as large as AdamW's step, so that one rate serves both
            kernel.mul_(1 - rate * DECAY).add_(update.reshape(ahead.shape).permute(0, 3, 1, 2), alpha=-rate * size)
            kernel.grad = None
        self._rest.param_groups[0]["lr"] = rate
        self._rest.step()
        self._rest.zero_grad()


def _orthogonal(matrix: Tensor) -> Tensor:
    """Return a wide matrix with its singular values pushed towards 1, by Newton-Schulz iteration."""
    matrix = matrix / (matrix.norm() + 1e-7)
    for _ in range(5):
        gram = matrix @ matrix.T
        matrix = torch.addmm(matrix, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), matrix, beta=3.4445)
    return matrix
