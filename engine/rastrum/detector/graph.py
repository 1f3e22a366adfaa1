"""The detector's network as a graph that runs without torch, in floats or in 8-bit integers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from rastrum.arrays import Array
from rastrum.models.graph import CompiledGraph, Graph

RANGE_PREFIX = "range."
# Without VNNI, x86 sums two products of 8 by 8 bits in 16. With weights of 7 bits that sum cannot saturate.
LARGEST_WEIGHT = 63
INPUT_RANGE, TINT_RANGE, LOGIT_RANGE = (-3.0, 3.0), (-4.0, 4.0), (-9.0, 7.0)
NORM_EPSILON = 1e-5
BANDS, BAND_MARGIN = 4, 4  # of the first layer; the margin is an even number of rows that covers its kernel


@dataclass(frozen=True)
class _Value:
    name: str
    scale: np.float32 | None = None  # None for floats
    zero: np.uint8 | None = None

    @property
    def quantized(self) -> tuple[str, np.float32, np.uint8]:
        assert self.scale is not None and self.zero is not None
        return self.name, self.scale, self.zero


class NetworkBuilder:
    """The layers mirror `rastrum.training.lines.network`, whose names the arrays have."""

    def __init__(self, arrays: Mapping[str, Array], quantized: bool) -> None:
        self._arrays, self._quantized, self._graph = arrays, quantized, Graph()
        self._activations: dict[str, str] = {}
        self._outputs = self._network()

    def network(self, on_gpu: bool = False) -> CompiledGraph:
        """From the image, and the tint if it has layout, to the line maps and the logits of the coarse maps."""
        return self._graph.compile(*self._outputs, on_gpu=on_gpu)

    def probe(self) -> tuple[list[str], CompiledGraph]:
        """Return the keys of the ranges that integers need, and a graph that gives the values behind each."""
        return [RANGE_PREFIX + name for name in self._activations], self._graph.compile(*self._activations.values())

    def _network(self) -> list[str]:
        convolve, residual, add = self._convolve, self._residual, self._add
        has_layout = "layout_head.weight" in self._arrays
        quarter = convolve("down.0.2", self._first_layer("down.0.0", self._input(INPUT_RANGE)), stride=2)
        quarter = convolve("down.0.4", quarter)
        eighth = residual("down.1.2", convolve("down.1.0", quarter, stride=2))
        if has_layout:
            tint = convolve("tint.2", convolve("tint.0", self._input(TINT_RANGE), stride=2), relu=False)
            eighth = add("tinted", eighth, tint)
        sixteenth = residual("down.2.3", residual("down.2.2", convolve("down.2.0", eighth, stride=2)), reach=2)
        smallest = residual("down.3.3", residual("down.3.2", convolve("down.3.0", sixteenth, stride=2)), reach=2)
        if has_layout:
            smallest = residual("context", smallest, reach=3, rise=2)

        def merged(level: int, finer: _Value, coarser: _Value) -> _Value:
            narrowed = convolve(f"narrow.{level}", coarser, relu=False)
            return add(f"merged.{level}", finer, self._doubled(narrowed), relu=False)

        sixteenth = residual("up.2", merged(2, sixteenth, smallest), reach=3)
        eighth = residual("up.1", merged(1, eighth, sixteenth), reach=2)
        quarter = convolve("up.0.0", merged(0, quarter, eighth))
        lines = self._floats(self._linear(*self._head("line_head"), quarter, LOGIT_RANGE))
        # The four pixels that each place stands for are spread out as (batch, height, width, map).
        lines = self._graph.op("DepthToSpace", self._graph.op("Sigmoid", lines), blocksize=2, mode="CRD")
        outputs = [self._graph.op("Transpose", lines, perm=(0, 2, 3, 1)), self._float_head("coarse_head", eighth)]
        if has_layout:
            far = self._doubled(convolve("layout_far", sixteenth, relu=False))
            outputs.append(
                self._float_head("layout_head", add("layout", convolve("layout_near", eighth, relu=False), far))
            )
        return outputs

    def _first_layer(self, name: str, image: _Value) -> _Value:
        """Done band by band, with the same result: on a whole page its buffers are most of a worker's memory."""
        if not self._quantized:
            return self._convolve(name, image, stride=2)
        op, rows, no_end = self._graph.op, np.array([2], np.int64), np.iinfo(np.int32).max

        def one(number: int) -> Array:
            return np.array([number], np.int64)

        height = op("Div", op("Gather", op("Shape", image.name), rows), one(BANDS))
        bands = []
        for band in range(BANDS):
            above, below = BAND_MARGIN * (band > 0), BAND_MARGIN * (band < BANDS - 1)
            top = op("Sub", op("Mul", height, one(band)), one(above))
            bottom = op("Add", op("Mul", height, one(band + 1)), one(below))
            done = self._convolve(name, replace(image, name=op("Slice", image.name, top, bottom, rows)), stride=2)
            bands.append(op("Slice", done.name, one(above // 2), one(-below // 2 or no_end), rows))
        return replace(done, name=op("Concat", *bands, axis=2))

    def _input(self, limits: tuple[float, float]) -> _Value:
        name = self._graph.input()
        if not self._quantized:
            return _Value(name)
        scale, zero = _quantization(*limits)
        return _Value(self._graph.op("QuantizeLinear", name, scale, zero), scale, zero)

    def _floats(self, value: _Value) -> str:
        return self._graph.op("DequantizeLinear", *value.quantized) if self._quantized else value.name

    def _head(self, name: str) -> tuple[Array, Array]:
        return self._arrays[f"{name}.weight"].astype(np.float32), self._arrays[f"{name}.bias"].astype(np.float32)

    def _float_head(self, name: str, value: _Value) -> str:
        return self._graph.op("Conv", self._floats(value), *self._head(name))

    def _limits(self, name: str, relu: bool) -> tuple[float, float]:
        """An integer's range that begins at zero is a ReLU."""
        low, high = self._arrays[RANGE_PREFIX + name].tolist() if self._quantized else (0.0, 1.0)
        return 0.0 if relu else low, high

    def _activated(self, name: str, value: _Value, relu: bool) -> _Value:
        if relu and not self._quantized:
            value = _Value(self._graph.op("Relu", value.name))
        self._activations[name] = value.name
        return value

    def _convolve(
        self, name: str, value: _Value, stride: int = 1, reach: int = 1, rise: int = 1, relu: bool = True
    ) -> _Value:
        """A convolution, with its batch norm folded in."""
        kernel, gain, shift, mean, variance = (
            self._arrays[f"{name}.{part}"].astype(np.float32)
            for part in ("0.weight", "1.weight", "1.bias", "1.running_mean", "1.running_var")
        )
        if (variance < 0).any():
            raise ValueError(name)
        gain = gain / np.sqrt(variance + NORM_EPSILON)
        kernel, bias = kernel * gain[:, None, None, None], shift - mean * gain
        return self._activated(
            name, self._linear(kernel, bias, value, self._limits(name, relu), stride, reach, rise), relu
        )

    def _linear(
        self,
        kernel: Array,
        bias: Array,
        value: _Value,
        limits: tuple[float, float],
        stride: int = 1,
        reach: int = 1,
        rise: int = 1,
    ) -> _Value:
        half = (kernel.shape[2] - 1) // 2
        shape = {"strides": (stride, stride), "dilations": (rise, reach), "pads": (rise * half, reach * half) * 2}
        if not self._quantized:
            return _Value(self._graph.op("Conv", value.name, kernel, bias, **shape))
        steps = np.maximum(np.abs(kernel).max(axis=(1, 2, 3)), 1e-4) / np.float32(LARGEST_WEIGHT)
        weights = np.rint(kernel / steps[:, None, None, None]).astype(np.int8)
        shift = np.rint(bias / (steps * value.quantized[1])).clip(-(2**30), 2**30).astype(np.int32)
        scale, zero = _quantization(*limits)
        inputs = (*value.quantized, weights, steps, np.zeros(len(steps), np.int8), scale, zero, shift)
        return _Value(self._graph.op("QLinearConv", *inputs, **shape), scale, zero)

    def _add(self, name: str, first: _Value, second: _Value, relu: bool = True) -> _Value:
        if not self._quantized:
            return self._activated(name, _Value(self._graph.op("Add", first.name, second.name)), relu)
        scale, zero = _quantization(*self._limits(name, relu))
        return _Value(
            self._graph.op("com.microsoft.QLinearAdd", *first.quantized, *second.quantized, scale, zero), scale, zero
        )

    def _residual(self, name: str, value: _Value, reach: int = 1, rise: int = 1) -> _Value:
        inner = self._convolve(f"{name}.first", value, rise=rise)
        return self._add(name, value, self._convolve(f"{name}.second", inner, reach=reach, rise=rise, relu=False))

    def _doubled(self, value: _Value) -> _Value:
        nearest = {"mode": "nearest", "coordinate_transformation_mode": "asymmetric", "nearest_mode": "floor"}
        name = self._graph.op("Resize", value.name, "", np.array([1, 1, 2, 2], np.float32), **nearest)
        return _Value(name, value.scale, value.zero)


def _quantization(low: float, high: float) -> tuple[np.float32, np.uint8]:
    low = min(low, 0.0)
    scale = max(high - low, 1e-3) / 255
    return np.float32(scale), np.uint8(min(round(-low / scale), 255))
