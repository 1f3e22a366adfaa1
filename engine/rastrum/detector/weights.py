"""A detector in and out of a model file."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from rastrum.arrays import Array
from rastrum.detector import candidates, joints
from rastrum.detector.classifiers import PREFIX, LayoutClassifiers, LineClassifiers, Perceptron
from rastrum.detector.inputs import PageImage
from rastrum.detector.maps import LAYOUT_MAPS, TURNS
from rastrum.detector.reading import PageReader
from rastrum.models import Model, ModelCard, UnusableModel, load
from rastrum.page.geometry import IDENTITY

LINES_ONLY, WITH_LAYOUT = "unet-1", "unet-2"  # the architectures


@dataclass(frozen=True, eq=False)
class Detector:
    """It may be shared between threads."""

    network: Mapping[str, Array]
    lines: LineClassifiers
    layout: LayoutClassifiers | None = None  # without them, rules make the regions
    plain: bool = False  # run in floats, to check the integers against

    @cached_property
    def reader(self) -> PageReader:
        return PageReader(self.network, self.plain)

    def model(self, card: ModelCard) -> Model:
        config = {**card.config, "architecture": WITH_LAYOUT if "layout_head.weight" in self.network else LINES_ONLY}
        arrays = {**self.network, **self.lines.arrays()}
        if self.layout:
            config |= {"kinds": list(self.layout.kinds), "habits": dict(self.layout.habits)}
            arrays |= self.layout.arrays()
        return Model(replace(card, config=config), arrays)


def load_detector(path: Path | None = None) -> Detector:
    return load(path, "lines", detector_of)


def detector_of(model: Model) -> Detector:
    config, arrays = model.card.config, model.arrays
    if config.get("architecture") not in (LINES_ONLY, WITH_LAYOUT):
        raise UnusableModel("holds a line detector of a kind that this version of Rastrum does not know")
    try:
        network = {name: array for name, array in arrays.items() if not name.startswith(PREFIX)}
        has_layout = "layout_head.weight" in network
        lines = LineClassifiers(
            Perceptron.stored(arrays, "joint", joints.feature_count(has_layout)),
            *(Perceptron.stored(arrays, name, candidates.feature_count(has_layout)) for name in ("exists", "right")),
        )
        detector = Detector(network, lines, _layout_classifiers(model) if has_layout and "kinds" in config else None)
        _check_maps(detector)
    except ImportError:
        raise
    except Exception as error:  # ONNX Runtime's errors share no narrower class
        raise UnusableModel("is damaged: its weights do not fit the line detector") from error
    return detector


def _layout_classifiers(model: Model) -> LayoutClassifiers:
    from rastrum.detector import layout_features as features

    kinds, habits = tuple(model.card.config["kinds"]), dict(model.card.config.get("habits", {}))
    kind = Perceptron.stored(model.arrays, "kind", features.LINE_FEATURES)
    if kind.output.shape[1:] != (len(kinds),) or not all(isinstance(each, str) for each in (*kinds, *habits.values())):
        raise ValueError("kinds")
    together = Perceptron.stored(model.arrays, "together", features.PAIR_FEATURES)
    return LayoutClassifiers(
        kinds, kind, together, Perceptron.stored(model.arrays, "before", features.ROW_FEATURES), habits
    )


def _check_maps(detector: Detector) -> None:
    reading = detector.reader.read(PageImage(np.zeros((8, 8), np.uint8), 1.0), 1.0)
    layout = reading.layout_logits
    if (
        reading.lines.shape != (32, 32, 3)
        or len(reading.turns) != TURNS
        or (layout is not None and len(layout) != LAYOUT_MAPS)
    ):
        raise ValueError("maps")
    if detector.reader.script:
        detector.reader.script.odds(np.zeros((8, 8), np.uint8), np.ones((8, 64), np.float32), IDENTITY, 8.0)
