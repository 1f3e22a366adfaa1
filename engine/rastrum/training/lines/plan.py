"""What a training of the line detector is asked to do, and what comes of it."""

from dataclasses import dataclass, field
from pathlib import Path

from rastrum.formats.images import Scan
from rastrum.models import Model, shipped_model

SHIPPED = shipped_model("lines")


@dataclass(frozen=True)
class Plan:
    minutes: float = 1.0  # of training the network; reading the pages and testing come on top
    base: Path | None = SHIPPED  # None starts from nothing
    general: bool = False  # a model for any collection, where the default learns this one's habits
    seed: int = 0
    name: str = "Tuned lines"
    credit: str = ""
    steps: int | None = None  # of training the network, in place of `minutes`; the same seed then gives the same model
    resume: bool = False  # `base` is a checkpoint of this very training
    right_to_left_scans: tuple[Scan, ...] = ()  # upright and unlabelled, for a general model: `base` labels them


@dataclass(frozen=True)
class Quality:
    """How a model did on some pages."""

    baseline_f: float
    line_f1: float
    corrections: int  # lines to add, delete, split or join
    order: float = 1.0  # of lines that follow each other, the share that were found so
    grouping: float = 1.0  # of those pairs, the share that are rightly in one region or in two
    types: float = 1.0  # the share of lines in a region of the right type


@dataclass(frozen=True, eq=False)
class Outcome:
    model: Model
    trained_on: list[str] = field(default_factory=list)  # the pages' titles
    tested_on: list[str] = field(default_factory=list)  # pages kept out of training; none if there were under three
    before: Quality | None = None  # on `tested_on`
    after: Quality | None = None
    dropped: tuple[str, ...] = ()  # "lines" or "layout": what did worse than before, and so is the base's still
