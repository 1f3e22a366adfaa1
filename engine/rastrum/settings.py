"""Which method runs at each stage, and with what."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from rastrum.errors import FileError, UsageError
from rastrum.methods import PRESETS, STAGES, Method, find_method
from rastrum.methods.parameters import Value
from rastrum.models import read_model
from rastrum.models.library import StoredModel
from rastrum.tables._shared.template_files import read_template

LEVELS = ("lines", "words", "glyphs")

DEFAULT_METHODS = {
    "ink": "background",
    "text": "all",
    "regions": "from-lines",
    "lines": "net",
    "words": "gaps",
    "cuts": "letters",
}
# The methods that read a stage's model; the first is taken where another is set.
MODEL_METHODS = {"lines": ("net",), "text": ("knn", "knn-density", "run-length"), "cuts": ("hybrid",)}


@dataclass(frozen=True, kw_only=True)
class Settings:
    """All that shapes a result, apart from the scan."""

    ink: str = DEFAULT_METHODS["ink"]
    text: str = DEFAULT_METHODS["text"]
    regions: str = DEFAULT_METHODS["regions"]  # any other finds regions first, and then the lines within each
    lines: str = DEFAULT_METHODS["lines"]
    words: str = DEFAULT_METHODS["words"]
    cuts: str = DEFAULT_METHODS["cuts"]
    level: str = "lines"
    preset: str = "auto"
    values: Mapping[str, Value] = field(default_factory=dict)  # "stage.parameter", or a bare name that only one has
    models: Mapping[str, Path] = field(default_factory=dict)  # by stage
    right_to_left: bool = False  # else each page tells by its script
    tables: bool = True  # whether to look for them
    template: Path | None = None  # a page whose table is fitted to each

    @property
    def stages(self) -> tuple[str, ...]:
        """The stages that this level may run."""
        return STAGES[: STAGES.index("lines") + 1 + LEVELS.index(self.level)]

    def method(self, stage: str) -> Method:
        return find_method(stage, getattr(self, stage))

    def parameters(self, stage: str) -> Any:
        """Return the parameter dataclass of the stage's method."""
        own = {name.rpartition(".")[2]: value for name, value in self.values.items() if self.stage_of(name) == stage}
        return self.method(stage).configure(self.preset, own)

    def stage_of(self, name: str) -> str:
        """Return the stage that a key of `values` is meant for."""
        stage, dot, _ = name.partition(".")
        if dot:
            if stage not in STAGES:
                raise UsageError(f"{name}: there is no stage {stage!r}; choose from {', '.join(STAGES)}")
            return stage
        names = {stage: [each.name for each in self.method(stage).parameters] for stage in self.stages}
        owners = [stage for stage in names if name in names[stage]]
        if not owners:
            known = ", ".join(f"{stage}.{each}" for stage in names for each in names[stage])
            raise UsageError(f"none of the chosen methods has a parameter {name!r}; they have {known}")
        chosen = [stage for stage in owners if getattr(self, stage) != DEFAULT_METHODS[stage]] or owners
        if len(chosen) > 1:
            raise UsageError(f"{name} is ambiguous; write {' or '.join(f'{stage}.{name}' for stage in chosen)}")
        return chosen[0]

    def check(self) -> None:
        """Raise for any wrong name, value or model file, before work starts."""
        for name, value, allowed in (("level", self.level, LEVELS), ("preset", self.preset, PRESETS)):
            if value not in allowed:
                raise UsageError(f"there is no {name} {value!r}; choose from {', '.join(allowed)}")
        if self.tables not in (True, False):
            raise UsageError(f"tables must be True or False, not {self.tables!r}")
        named = {stage for stage in STAGES if getattr(self, stage) != DEFAULT_METHODS[stage]}
        for stage in sorted({*self.stages, *named, *map(self.stage_of, self.values)}, key=STAGES.index):
            self.parameters(stage)
        for stage, path in self.models.items():
            read_model(Path(path), stage)
        if self.template:
            read_template(self.template)

    def key(self, stage: str) -> str:
        """Return a text that changes whenever this stage's own method, parameters or model do."""
        model = _digest(Path(self.models[stage])) if stage in self.models else ""
        return f"{stage}={getattr(self, stage)} {self.parameters(stage)!r} {model}"

    def fingerprint(self) -> str:
        """Return a short text that is equal for settings that give equal results."""
        keys = [*map(self.key, self.stages), f"right_to_left={self.right_to_left}", *["no tables"] * (not self.tables)]
        keys += [_digest(Path(self.template))] if self.template else []
        return hashlib.sha256("\n".join(keys).encode()).hexdigest()[:16]

    def to_json(self) -> dict[str, Any]:
        plain = {each.name: getattr(self, each.name) for each in fields(self)}
        plain["template"] = str(self.template or "")
        return plain | {"values": dict(self.values), "models": {key: str(path) for key, path in self.models.items()}}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Settings":
        known = {each.name: stored[each.name] for each in fields(cls) if each.name in stored}
        known["models"] = {stage: Path(path) for stage, path in stored.get("models", {}).items()}
        known["template"] = Path(stored["template"]) if stored.get("template") else None
        return cls(**known)


def settings_using(settings: Settings, stored: StoredModel) -> Settings:
    """Return the settings with this model, and with a method that reads it."""
    stage = stored.card.stage
    models = {each: path for each, path in settings.models.items() if each != stage}
    settings = replace(settings, models=models if stored.is_shipped else models | {stage: stored.path})
    if stage not in MODEL_METHODS or getattr(settings, stage) in MODEL_METHODS[stage]:
        return settings
    others = {name: value for name, value in settings.values.items() if settings.stage_of(name) != stage}
    changes: dict[str, Any] = {stage: MODEL_METHODS[stage][0], "values": others}
    return replace(settings, **changes)


def _digest(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise FileError(path, f"cannot be read: {error.strerror}") from error
