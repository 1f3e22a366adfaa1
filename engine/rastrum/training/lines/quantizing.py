"""Measuring the ranges that let the network run in 8-bit integers."""

from collections.abc import Mapping, Sequence

import numpy as np

from rastrum.arrays import Array
from rastrum.detector.graph import NetworkBuilder
from rastrum.detector.inputs import PageImage, framed
from rastrum.detector.maps import LINE_SIZE
from rastrum.training.lines.examples import Example

WINDOW = 20  # line sizes: the side of the part of each page that is looked at
KEPT_SHARE = 0.99995  # of the values; clipping the few beyond buys finer steps for all others


def with_ranges(network: Mapping[str, Array], examples: Sequence[Example]) -> dict[str, Array]:
    """Return the network's arrays with the range of each layer's values on these pages. Old ranges only widen."""
    keys, probe = NetworkBuilder(network, quantized=False).probe()
    ranges = []
    for number, example in enumerate(examples):
        limit, side = np.array(example.grey.shape[::-1]), round(WINDOW * example.size)
        corner = (limit - side).clip(0) * (number % 3) // 2
        page = PageImage(example.grey, example.contrast, example.tint).part(corner, np.minimum(corner + side, limit))
        frame = framed(page, LINE_SIZE / example.size, 0)
        layers = probe(frame.in_floats()[0], frame.tint)
        ranges.append([np.quantile(values.ravel()[::3], [1 - KEPT_SHARE, KEPT_SHARE]) for values in layers])
    low, high = np.quantile(np.array(ranges)[..., 0], 0.1, axis=0), np.quantile(np.array(ranges)[..., 1], 0.9, axis=0)
    old = np.array([network.get(key, (0, 0)) for key in keys])
    both = np.column_stack([np.minimum(low, old[:, 0]), np.maximum(high, old[:, 1])]).astype(np.float32)
    return {**network, **dict(zip(keys, both, strict=True))}
