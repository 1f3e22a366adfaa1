"""Rastrum from Python."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from rastrum.errors import UsageError
from rastrum.formats.models import read_card
from rastrum.methods.parameters import Value
from rastrum.settings import Settings

AnyPath = str | PathLike[str]


def make_settings(
    *, values: Mapping[str, Value] | None = None, models: Iterable[AnyPath] = (), **chosen: Any
) -> Settings:
    """Return checked settings. A choice that is None keeps its default; each model's card tells its stage."""
    by_stage: dict[str, Path] = {}
    for path in map(Path, models):
        stage = read_card(path).stage
        if stage in by_stage:
            raise UsageError(f"{by_stage[stage]} and {path} are both models for {stage}; give one")
        by_stage[stage] = path.resolve()
    given = {name: value for name, value in chosen.items() if value is not None}
    settings = Settings(values=dict(values or {}), models=by_stage, **given)
    settings.check()
    return settings
