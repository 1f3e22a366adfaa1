"""The detector's network as a graph that runs without torch, in floats or in 8-bit integers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import cv2
import numpy as np

from rastrum.arrays import Array
from rastrum.models.graph import CompiledGraph, Graph

RANGE_PREFIX = "range."
# Without VNNI, x86 sums two products of 8 by 8 bits in 16. With weights of 7 bits that sum cannot saturate.
LARGEST_WEIGHT = 63
INPUT_RANGE, TINT_RANGE, LOGIT_RANGE = (-3.0, 3.0), (-4.0, 4.0), (-9.0, 7.0)
NORM_EPSILON = 1e-5
TO_CHANNELS_LAST, TO_CHANNELS_FIRST = (0, 2, 3, 1), (0, 3, 1, 2)
BLOCK = 4  # pixels: the side of a block of the image
CHANNEL_BLOCK = 16  # ONNX Runtime's integer convolution is several times slower on other counts of channels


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
        return self._graph.compile(*self._outputs, on_gpu=on_gpu, in_bytes=self._outputs[: self._quantized])

    def probe(self) -> tuple[list[str], CompiledGraph]:
        """Return the keys of the ranges that integers need, and a graph that gives the values behind each."""
        return [RANGE_PREFIX + name for name in self._activations], self._graph.compile(*self._activations.values())

    def _network(self) -> list[str]:
        convolve, residual, add = self._convolve, self._residual, self._add
        has_layout = "layout_head.weight" in self._arrays
        quarter = convolve("down.0.4", self._first_layers("down.0.0", "down.0.2"))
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
        outputs = [self._line_maps(quarter), self._float_head("coarse_head", eighth)]
        if has_layout:
            far = self._doubled(convolve("layout_far", sixteenth, relu=False))
            outputs.append(
                self._float_head("layout_head", add("layout", convolve("layout_near", eighth, relu=False), far))
            )
        return outputs

    def _first_layers(self, first: str, second: str) -> _Value:
        """In integers, each place costs ONNX Runtime more than these small kernels do.

        So the image comes in blocks, each as one place of many channels, and the kernels are spread out to match.
        """
        if not self._quantized:
            return self._convolve(second, self._convolve(first, self._input(INPUT_RANGE), stride=2), stride=2)
        blocks = self._graph.op("Transpose", self._graph.input("uint8", rank=4), perm=TO_CHANNELS_FIRST)
        kernel, bias = self._folded(first)
        kernel = np.concatenate([_for_blocks(kernel, BLOCK, top, left) for top in (0, 2) for left in (0, 2)])
        image = _Value(blocks, *quantization(*INPUT_RANGE))
        half = self._linear(kernel, np.tile(bias, 4), image, self._limits(first, relu=True))
        kernel, bias = self._folded(second)
        return self._linear(
            _for_blocks(kernel, 2, 1, 1), bias, half, self._limits(second, relu=True), pads=(1, 1, 0, 0)
        )

    def _line_maps(self, value: _Value) -> str:
        """Each place stands for four pixels, which come out in the order of an image of three channels."""
        kernel, bias = (each.reshape(3, 4, -1).swapaxes(0, 1).reshape(each.shape) for each in self._head("line_head"))
        op, count, spare = self._graph.op, len(bias), -len(bias) % CHANNEL_BLOCK
        logits = self._linear(np.pad(kernel, [(0, spare), *[(0, 0)] * 3]), np.pad(bias, (0, spare)), value, LOGIT_RANGE)
        places = op("Transpose", logits.name, perm=TO_CHANNELS_LAST)
        halves = [op("Slice", places, *map(_numbers, (first, first + count // 2, 3))) for first in (0, count // 2)]
        rows = op("Concat", *(op("Reshape", half, _numbers(0, 0, -1)) for half in halves), axis=2)
        return rows if self._quantized else op("Sigmoid", rows)

    def _input(self, limits: tuple[float, float]) -> _Value:
        name = self._graph.input(rank=4)
        if not self._quantized:
            return _Value(name)
        scale, zero = quantization(*limits)
        return _Value(self._graph.op("QuantizeLinear", name, scale, zero), scale, zero)

    def _head(self, name: str) -> tuple[Array, Array]:
        return self._arrays[f"{name}.weight"].astype(np.float32), self._arrays[f"{name}.bias"].astype(np.float32)

    def _float_head(self, name: str, value: _Value) -> str:
        op, (kernel, bias) = self._graph.op, self._head(name)
        if not self._quantized:
            return op("Conv", value.name, kernel, bias)
        (weights, steps), (_, scale, zero) = _in_integers(kernel), value.quantized
        places, matrix = op("Transpose", value.name, perm=TO_CHANNELS_LAST), np.ascontiguousarray(weights[..., 0, 0].T)
        logits = op("com.microsoft.MatMulIntegerToFloat", places, matrix, scale, steps, zero, "", bias)
        return op("Transpose", logits, perm=TO_CHANNELS_FIRST)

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
        value = self._linear(*self._folded(name), value, self._limits(name, relu), stride, reach, rise)
        return self._activated(name, value, relu)

    def _folded(self, name: str) -> tuple[Array, Array]:
        """Return a convolution's kernel and bias, with its batch norm folded in."""
        kernel, gain, shift, mean, variance = (
            self._arrays[f"{name}.{part}"].astype(np.float32)
            for part in ("0.weight", "1.weight", "1.bias", "1.running_mean", "1.running_var")
        )
        if (variance < 0).any():
            raise ValueError(name)
        gain = gain / np.sqrt(variance + NORM_EPSILON)
        return kernel * gain[:, None, None, None], shift - mean * gain

    def _linear(
        self,
        kernel: Array,
        bias: Array,
        value: _Value,
        limits: tuple[float, float],
        stride: int = 1,
        reach: int = 1,
        rise: int = 1,
        pads: tuple[int, ...] | None = None,
    ) -> _Value:
        half = (kernel.shape[2] - 1) // 2
        shape = {
            "strides": (stride, stride),
            "dilations": (rise, reach),
            "pads": pads or (rise * half, reach * half) * 2,
        }
        if not self._quantized:
            return _Value(self._graph.op("Conv", value.name, kernel, bias, **shape))
        weights, steps = _in_integers(kernel)
        shift = np.rint(bias / (steps * value.quantized[1])).clip(-(2**30), 2**30).astype(np.int32)
        scale, zero = quantization(*limits)
        inputs = (*value.quantized, weights, steps, np.zeros(len(steps), np.int8), scale, zero, shift)
        return _Value(self._graph.op("QLinearConv", *inputs, **shape), scale, zero)

    def _add(self, name: str, first: _Value, second: _Value, relu: bool = True) -> _Value:
        if not self._quantized:
            return self._activated(name, _Value(self._graph.op("Add", first.name, second.name)), relu)
        scale, zero = quantization(*self._limits(name, relu))
        return _Value(
            self._graph.op("com.microsoft.QLinearAdd", *first.quantized, *second.quantized, scale, zero), scale, zero
        )

    def _residual(self, name: str, value: _Value, reach: int = 1, rise: int = 1) -> _Value:
        inner = self._convolve(f"{name}.first", value, rise=rise)
        return self._add(name, value, self._convolve(f"{name}.second", inner, reach=reach, rise=rise, relu=False))

    def _doubled(self, value: _Value) -> _Value:
        """Repeat each place across and down. With channels last, ONNX Runtime's Resize takes ten times as long."""
        op = self._graph.op
        if not self._quantized:
            nearest = {"mode": "nearest", "coordinate_transformation_mode": "asymmetric", "nearest_mode": "floor"}
            return _Value(op("Resize", value.name, "", np.array([1, 1, 2, 2], np.float32), **nearest))
        places = op("Transpose", value.name, perm=TO_CHANNELS_LAST)
        wide = op("Concat", places, places, axis=3)
        shape = op("Mul", op("Shape", places), _numbers(1, 2, 2, 1))
        doubled = op("Reshape", op("Concat", wide, wide, axis=2), shape)
        return replace(value, name=op("Transpose", doubled, perm=TO_CHANNELS_FIRST))


def probabilities(lines: Array) -> Array:
    """Return the line maps in floats. The integer network gives logits in bytes, which take a quarter of the room."""
    if lines.dtype != np.uint8:
        return lines
    step, zero = quantization(*LOGIT_RANGE)
    return cv2.LUT(lines, 1 / (1 + np.exp((zero - np.arange(256, dtype=np.float32)) * step)))


def _numbers(*values: int) -> Array:
    return np.array(values, np.int64)


def _in_integers(kernel: Array) -> tuple[Array, Array]:
    """Return a kernel's weights, and the step of each output's."""
    steps = np.maximum(np.abs(kernel).max(axis=(1, 2, 3)), 1e-4) / np.float32(LARGEST_WEIGHT)
    return np.rint(kernel / steps[:, None, None, None]).astype(np.int8), steps


def _for_blocks(kernel: Array, side: int, top: int, left: int) -> Array:
    """Return a kernel over 2 by 2 blocks, whose channels run by row, column and the old channel."""
    outputs, inputs, height, width = kernel.shape
    spread = np.zeros((outputs, inputs, 2 * side, 2 * side), np.float32)
    spread[..., top : top + height, left : left + width] = kernel
    return spread.reshape(outputs, inputs, 2, side, 2, side).transpose(0, 3, 5, 1, 2, 4).reshape(outputs, -1, 2, 2)


def quantization(low: float, high: float) -> tuple[np.float32, np.uint8]:
    low = min(low, 0.0)
    scale = max(high - low, 1e-3) / 255
    return np.float32(scale), np.uint8(min(round(-low / scale), 255))
