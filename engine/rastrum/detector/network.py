"""The line detector: a small U-Net that does nearly all its work at a quarter of the input's size or less."""

import torch
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.fusion import fuse_conv_bn_eval

from rastrum.arrays import Array
from rastrum.detector.maps import TURNS

WIDTHS = (32, 64, 96, 128)  # at 1/4, 1/8, 1/16 and 1/32


class Convolution(nn.Sequential):
    """A convolution with its batch norm."""

    def __init__(self, inputs: int, outputs: int, size: int = 3, stride: int = 1, reach: int = 1) -> None:
        # Dilation is across only: lines are long and low. Even sizes keep a strided output centred on its input.
        padding = ((size - 1) // 2, reach * ((size - 1) // 2))
        convolution = nn.Conv2d(inputs, outputs, size, stride, padding, dilation=(1, reach), bias=False)
        super().__init__(convolution, nn.BatchNorm2d(outputs))


class Residual(nn.Module):
    def __init__(self, width: int, reach: int = 1) -> None:
        super().__init__()
        self.first = Convolution(width, width)
        self.second = Convolution(width, width, reach=reach)
        nn.init.constant_(self.second.get_parameter("1.weight"), 0.3)

    def forward(self, features: Tensor) -> Tensor:
        return (features + self.second(self.first(features).relu_())).relu_()


def _halving(inputs: int, outputs: int, size: int = 3) -> list[nn.Module]:
    return [Convolution(inputs, outputs, size, stride=2), nn.ReLU(inplace=True)]


def _plain(width: int) -> list[nn.Module]:
    return [Convolution(width, width), nn.ReLU(inplace=True)]


class LineNetwork(nn.Module):
    def __init__(self) -> None:
        super().__init__()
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

    def forward(self, image: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Return the logits of the line maps, the log of the line size over `LINE_SIZE`, and the logits of the turn."""
        levels = []
        for step in self.down:
            image = step(image)
            levels.append(image)
        for level in (2, 1, 0):
            coarser = functional.interpolate(self.narrow[level](levels[level + 1]), scale_factor=2.0)
            levels[level] = self.up[level](levels[level] + coarser)
        coarse = self.coarse_head(levels[1]).float()
        return functional.pixel_shuffle(self.line_head(levels[0]).float(), 2), coarse[:, 0], coarse[:, 1:]

    def fuse(self) -> None:
        """Fold each batch norm into its convolution. The result is faster, and can no longer be saved."""
        self.eval()
        for module in list(self.modules()):
            if isinstance(module, Convolution):
                convolution, norm = module
                assert isinstance(convolution, nn.Conv2d) and isinstance(norm, nn.BatchNorm2d)
                module[0], module[1] = fuse_conv_bn_eval(convolution, norm), nn.Identity()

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
