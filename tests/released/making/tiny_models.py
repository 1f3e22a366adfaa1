"""Models in the released format whose arrays are nearly all zero, so that they pack into a few kilobytes.

In each network, channel 0 carries the amount of ink and does the work. Channel 1 carries seeded noise through every
layer to the result, so that a layer which is read wrongly shows.
"""

# isort: skip_file
import numpy as np
import torch
from rastrum.cuts.network import COLUMNS, INPUTS, ROWS, CutNetwork
from rastrum.formats.models import Model, ModelCard
from rastrum.lines.detector import candidates, joints
from rastrum.lines.detector.judges import Judge, Judges
from rastrum.lines.detector.network import Convolution, LineNetwork
from rastrum.lines.detector.weights import Weights
from rastrum.words.reader import BLOCKS, SHAPES

LOG_LENGTH = 3  # its place among a candidate line's facts


def card(stage):
    return ModelCard(stage, f"Tiny {stage}", "Set by design, not trained", {"example": 0.5}, "2026-01-01")


def line_model():
    """Marks a baseline where there is more ink above than below."""
    random, network = np.random.default_rng(1), LineNetwork()
    with torch.no_grad():
        for weights in network.parameters():
            weights.zero_()
        for name, module in network.named_modules():
            if isinstance(module, Convolution):
                _set_convolution(name, *module, random)
        head, coarse = network.line_head, network.coarse_head
        for channel, rows in enumerate([(6.4, 1.6, -6.4)] * 2 + [(2.4, 5.6, -6.4)] * 2):  # the baseline's 2 × 2 pixels
            head.weight[channel, 0] = torch.tensor(rows)[:, None] / 1.5
        head.weight[:, 1] = torch.tensor(random.normal(0, 0.15, (12, 3, 3)))
        head.bias[:] = torch.tensor([-2.5] * 4 + [-4.0] * 8)
        coarse.weight[0, 1], coarse.weight[1, 0] = 0.1, 20  # the line size, and upright writing
        coarse.bias[:] = torch.tensor([0, -2, -6, -6, -6, 0])
    judges = Judges(
        _judge(joints.FACTS, random, bias=2),
        _judge(candidates.FACTS, random, bias=-1, length=4),
        _judge(candidates.FACTS, random, bias=-3, length=3.5),
    )
    return Weights(network, judges).model(card("lines"))


def _set_convolution(name, convolution, norm, random):
    weights = convolution.weight
    rows, columns = weights.shape[2:]
    gain = 0.2 if name.startswith("narrow") or name.endswith("second") else 1.0
    if name in ("down.0.4", "up.0.0"):  # along the line only, to keep its lower edge sharp
        weights[0, 0, 1] = gain / columns
    else:
        weights[0, 0] = gain / (rows * columns)
    weights[1, :2] = torch.tensor(random.normal(0.5, 1, (2, rows, columns)) / (rows * columns))
    norm.weight[:2], norm.running_var[:2] = 1.5, 2.25
    norm.running_mean[1], norm.bias[1] = random.uniform(0, 0.1, 2)


def _judge(facts, random, bias, length=0.0):
    """One unit likes long lines; the other reads a little of every fact."""
    hidden = np.zeros((facts, 2))
    hidden[LOG_LENGTH, 0], hidden[:, 1] = 2, random.normal(0, 0.2, facts)
    mean, spread = np.full(facts, 0.5), np.full(facts, 2.0)
    return Judge(mean, spread, hidden, np.zeros(2), np.array([length, 1]), np.array(float(bias)))


def word_model():
    """Parts words where a stretch of the strip has no ink."""
    random = np.random.default_rng(2)
    arrays = {name: np.zeros(shape, np.float32) for name, shape in SHAPES.items()}
    for number, block in enumerate(BLOCKS):
        weights, (rows, columns) = arrays[f"convolutions.{number}.weight"], block.size
        if number == 0:
            weights[0, 0] = 1 / (rows * columns)
        elif block.step == 1:
            weights[0, 0, :, slice(None) if block.residual else columns // 2] = 1 / rows
        weights[1, :2] = random.normal(0.5, 1, weights[1, :2].shape) / (rows * columns)
        arrays[f"norms.{number}.running_var"][:] = 2.25
        arrays[f"norms.{number}.weight"][:2] = 1.5
    arrays["head.weight"][:-1, 1, 0, 0] = random.integers(-2, 3, len(arrays["seen"]))
    arrays["head.weight"][-1, :2, 0, 0], arrays["head.bias"][-1] = (-12, -1), 6
    arrays["seen"][:] = 1
    return Model(card("words"), arrays)


def cut_model():
    """Cuts where the middle column has little ink."""
    first = np.zeros((2, COLUMNS, ROWS), np.float32)
    first[0, COLUMNS // 2] = 1
    first[1] = np.random.default_rng(3).integers(-1, 3, (COLUMNS, ROWS)) / 32
    weights = first.reshape(2, INPUTS), np.float32([[-2, 1]])
    return CutNetwork(weights, (np.float32([0, 0.1]), np.float32([2])), "relu").to_model(card("cuts"))
