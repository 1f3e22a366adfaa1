"""How a cut network is to be trained."""

import re
from dataclasses import dataclass, replace

from rastrum.cuts._shared.network import HIDDEN, CutNetwork
from rastrum.cuts.hybrid import Hybrid
from rastrum.errors import UsageError
from rastrum.labels.words import KINDS
from rastrum.methods import PRESETS, find_method

MOST_LAYERS, WIDEST_LAYER, MOST_RATE = 6, 2000, 10
PUBLISHED_RATE, PUBLISHED_EPOCHS = 0.12, 200
FRESH_RATE, TUNING_RATE, EPOCHS = 0.002, 0.0002, 30


@dataclass(frozen=True, kw_only=True)
class CutTrainingPlan:
    """`published` is plain back-propagation through sigmoids; `auto` is Adam, rectifiers and distorted words."""

    preset: str = "auto"
    rate: float = FRESH_RATE
    epochs: int = EPOCHS
    hidden: tuple[int, ...] = HIDDEN
    kind: str = "mixed"  # of the words to train on
    steps: int | None = None  # takes the place of the epochs
    seed: int = 0

    def __post_init__(self) -> None:
        for name, allowed in (("preset", PRESETS), ("kind", KINDS)):
            if getattr(self, name) not in allowed:
                raise UsageError(f"the {name} must be one of {', '.join(allowed)}, not {getattr(self, name)!r}")
        if not 0 < self.rate <= MOST_RATE:
            raise UsageError(f"the rate must be above 0 and at most {MOST_RATE}, not {self.rate:g}")
        if self.epochs < 1:
            raise UsageError(f"training takes at least one epoch, not {self.epochs}")
        if (self.steps is not None and self.steps < 1) or self.seed < 0:
            raise UsageError("training takes at least one step, and a seed of 0 or more")
        if not _can_be_made(self.hidden):
            raise UsageError(f"a network has 1 to {MOST_LAYERS} hidden layers of 1 to {WIDEST_LAYER} units")

    @classmethod
    def of(cls, preset: str, is_tuning: bool = False) -> "CutTrainingPlan":
        """Return a preset's plan, for a fresh network or for one that is trained already."""
        if preset == "published":
            return cls(preset=preset, rate=PUBLISHED_RATE, epochs=PUBLISHED_EPOCHS)
        return cls(preset=preset, rate=TUNING_RATE if is_tuning else FRESH_RATE)

    @classmethod
    def to_tune(cls, network: CutNetwork) -> "CutTrainingPlan":
        """Return the plan that suits a trained network, whatever its layers."""
        plan = cls.of("published" if network.activation == "sigmoid" else "auto", is_tuning=True)
        hidden = network.layers[1:-1]
        return replace(plan, hidden=hidden) if _can_be_made(hidden) else plan

    @property
    def is_published(self) -> bool:
        return self.preset == "published"

    @property
    def cutting(self) -> Hybrid:
        """How a network that was trained so is meant to cut."""
        return find_method("cuts", "hybrid").configure(self.preset)


def _can_be_made(hidden: tuple[int, ...]) -> bool:
    return 1 <= len(hidden) <= MOST_LAYERS and all(1 <= size <= WIDEST_LAYER for size in hidden)


def format_layers(hidden: tuple[int, ...]) -> str:
    return "-".join(map(str, hidden))


def parse_layers(text: str) -> tuple[int, ...]:
    """Return the hidden layers in "300-200-100", which may also be written whole, as "270-300-200-100-1"."""
    if not re.fullmatch(r"[0-9]{1,6}(\s*[-–, ]\s*[0-9]{1,6})*", text.strip()):
        raise UsageError(f"layers are written as 300-200-100, not {text!r}")
    sizes = tuple(map(int, re.findall(r"[0-9]+", text)))
    return sizes[1:-1] if len(sizes) > 2 and (sizes[0], sizes[-1]) == (270, 1) else sizes
