"""The detector's network as torch trains it: a small U-Net that works at a quarter of the input's size or less.

`rastrum.detector.graph` builds the same network for segmenting, without torch.
"""

from collections.abc import Mapping

import torch
from torch import Tensor, nn
from torch.nn import functional

from rastrum.arrays import Array
from rastrum.detector.maps import LAYOUT_MAPS, TURNS

WIDTHS = (32, 64, 96, 128)  # at 1/4, 1/8, 1/16 and 1/32
LAYOUT_WIDTH = 48


class Convolution(nn.Sequential):
    """A convolution with its batch norm."""

    def __init__(
        self, inputs: int, outputs: int, size: int = 3, stride: int = 1, reach: int = 1, rise: int = 1
    ) -> None:
        # Dilation is mostly across: lines are long and low. Even sizes keep a strided output centred on its input.
        padding = (rise * ((size - 1) // 2), reach * ((size - 1) // 2))
        convolution = nn.Conv2d(inputs, outputs, size, stride, padding, dilation=(rise, reach), bias=False)
        super().__init__(convolution, nn.BatchNorm2d(outputs))


class Residual(nn.Module):
    def __init__(self, width: int, reach: int = 1, rise: int = 1, gain: float = 0.3) -> None:
        super().__init__()
        self.first = Convolution(width, width, rise=rise)
        self.second = Convolution(width, width, reach=reach, rise=rise)
        nn.init.constant_(self.second.get_parameter("1.weight"), gain)

    def forward(self, features: Tensor) -> Tensor:
        return (features + self.second(self.first(features).relu_())).relu_()


def _halving(inputs: int, outputs: int, size: int = 3) -> list[nn.Module]:
    return [Convolution(inputs, outputs, size, stride=2), nn.ReLU(inplace=True)]


def _plain(width: int) -> list[nn.Module]:
    return [Convolution(width, width), nn.ReLU(inplace=True)]


def _doubled(features: Tensor) -> Tensor:
    return functional.interpolate(features, scale_factor=2.0)


class LineNetwork(nn.Module):
    def __init__(self, has_layout: bool = True) -> None:
        super().__init__()
        self.has_layout = has_layout
        quarter, eighth, sixteenth, smallest = WIDTHS
        self.down = nn.ModuleList(
            [
                nn.Sequential(*_halving(2, 16, size=4), *_halving(16, quarter), *_plain(quarter)),
                nn.Sequential(*_halving(quarter, eighth), Residual(eighth)),
                nn.Sequential(*_halving(eighth, sixteenth), Residual(sixteenth), Residual(sixteenth, reach=2)),
                nn.Sequential(*_halving(sixteenth, smallest), Residual(smallest), Residual(smallest, reach=2)),
            ]
        )
        self.narrow = nn.ModuleList(Convolution(WIDTHS[level + 1], WIDTHS[level], size=1) for level in range(3))
        self.up = nn.ModuleList([nn.Sequential(*_plain(quarter)), Residual(eighth, 2), Residual(sixteenth, 3)])
        self.line_head = nn.Conv2d(quarter, 3 * 4, 3, padding=1)
        self.coarse_head = nn.Conv2d(eighth, 1 + TURNS + 1, 1)
        nn.init.constant_(self.line_head.get_parameter("bias"), -3.0)
        if not has_layout:
            return
        # These begin silent, so that a model from before layout goes on where it was.
        self.tint = nn.Sequential(*_halving(2, 16, size=4), Convolution(16, eighth, size=1))
        nn.init.zeros_(self.tint.get_parameter("2.1.weight"))
        self.context = Residual(smallest, reach=3, rise=2, gain=0.0)
        self.layout_near = Convolution(eighth, LAYOUT_WIDTH)
        self.layout_far = Convolution(sixteenth, LAYOUT_WIDTH)
        self.layout_head = nn.Conv2d(LAYOUT_WIDTH, LAYOUT_MAPS, 1)

    @classmethod
    def of(cls, arrays: Mapping[str, Array], has_layout: bool) -> "LineNetwork":
        """Layers that the arrays lack begin anew."""
        network = cls(has_layout)
        network.load_state_dict({name: torch.tensor(array) for name, array in arrays.items()}, strict=False)
        return network

    def forward(self, image: Tensor, tint: Tensor) -> tuple[Tensor, Tensor, Tensor | None]:
        """Return the logits of the line maps; the log line size with the turn's logits; the layout maps' logits."""
        quarter = self.down[0](image)
        eighth = self.down[1](quarter)
        levels = [quarter, (eighth + self.tint(tint)).relu_() if self.has_layout else eighth]
        levels.append(self.down[2](levels[1]))
        smallest = self.down[3](levels[2])
        levels.append(self.context(smallest) if self.has_layout else smallest)
        for level in (2, 1, 0):
            levels[level] = self.up[level](levels[level] + _doubled(self.narrow[level](levels[level + 1])))
        lines = functional.pixel_shuffle(self.line_head(levels[0]).float(), 2)
        coarse = self.coarse_head(levels[1]).float()
        if not self.has_layout:
            return lines, coarse, None
        layout = (self.layout_near(levels[1]) + _doubled(self.layout_far(levels[2]))).relu_()
        return lines, coarse, self.layout_head(layout).float()

    def arrays(self) -> dict[str, Array]:
        """Return the weights for a model file. Half precision is plenty for kernels."""
        state = {name: tensor.detach().cpu() for name, tensor in self.state_dict().items()}
        return {name: (each.half() if each.ndim == 4 else each).numpy().copy() for name, each in state.items()}


def best_device() -> torch.device:
    if torch.cuda.is_available():
        return torch.device("cuda")
    return torch.device("mps" if torch.backends.mps.is_available() else "cpu")


def has_fast_bfloat16(device: torch.device) -> bool:
    """Where it is only emulated, bfloat16 is many times slower than float32."""
    if device.type == "cuda":
        return torch.cuda.is_bf16_supported(including_emulation=False)
    return device.type == "cpu" and bool(getattr(torch.cpu, "_is_avx512_bf16_supported", bool)())
