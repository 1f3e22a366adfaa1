"""The contenders that stand side by side in the window, which a collection remembers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from rastrum.collection import Collection
from rastrum.comparing.contenders import FIXED, Contender, at_stage, reading, spell_value, with_values
from rastrum.errors import RastrumError
from rastrum.evaluation.verdicts import LETTERS
from rastrum.formats.stored_json import read_json, write_json
from rastrum.methods import STAGES, list_methods
from rastrum.settings import DEFAULT_METHODS, Settings

FEWEST, MOST = 2, len(LETTERS)
FILE_NAME = "compare.json"

# What a collection's own method first stands against: the published method that is most worth beating.
_BASELINE_METHODS = {
    "ink": "sauvola",
    "text": "knn",
    "regions": "box-expansion",
    "lines": "overlap-strips",
    "cuts": "hybrid",
}


@dataclass(frozen=True)
class ChosenContenders:
    stage: str = "lines"
    contenders: Mapping[str, tuple[Contender, ...]] = field(default_factory=dict)  # by stage


def contender_for(stage: str, settings: Settings, starts_from_truth: bool = True, is_fixed: bool = False) -> Contender:
    """Return the contender that runs these settings, named as the command line would spell it."""
    stages = STAGES[: STAGES.index(stage) + 1]
    settings = with_values(settings, {})
    values = {name: value for name, value in settings.values.items() if settings.stage_of(name) in stages}
    models = {each: Path(path) for each, path in settings.models.items() if each in stages}
    later: dict[str, Any] = {each: DEFAULT_METHODS[each] for each in STAGES if each not in stages}
    settings = replace(at_stage(settings, stage), values=values, models=models, **later)
    contender = Contender("", settings, starts_from_truth=starts_from_truth, is_fixed=is_fixed)
    *earlier, _ = run = contender.stages_run(stage)
    parts = [getattr(settings, stage), *(path.stem for each, path in models.items() if each in run)]
    parts += [settings.preset] * (settings.preset != "auto")
    parts += [f"{each}={name}" for each in earlier if (name := getattr(settings, each)) != DEFAULT_METHODS[each]]
    own = {name: value for name, value in values.items() if settings.stage_of(name) in run}
    parts += [f"{name.removeprefix(f'{stage}.')}={spell_value(value)}" for name, value in own.items()]
    return replace(contender, name=":".join(parts + [FIXED] * is_fixed))


def with_method(settings: Settings, stage: str, name: str) -> Settings:
    """Return the settings with another method at one stage, without the parameters and the model of the old one."""
    settings = with_values(settings, {})
    values = {key: value for key, value in settings.values.items() if settings.stage_of(key) != stage}
    models = {each: path for each, path in settings.models.items() if each != stage}
    method: dict[str, Any] = {stage: name}
    return replace(settings, values=values, models=models, **method)


def every_method(stage: str, settings: Settings) -> list[Contender]:
    """Return a contender for each method: first the one that the settings choose, as they set it."""
    own = getattr(settings, stage)
    names = sorted((each.name for each in list_methods(stage)), key=lambda name: name != _BASELINE_METHODS.get(stage))
    return [
        contender_for(stage, each) for each in (settings, *(with_method(settings, stage, n) for n in names if n != own))
    ]


def next_contender(stage: str, settings: Settings, present: tuple[Contender, ...]) -> Contender:
    """Return a contender to add: a method that is not there yet, or else the first once more."""
    taken = {getattr(each.settings, stage) for each in present if not each.folder}
    choices = every_method(stage, settings)
    return next((each for each in choices if getattr(each.settings, stage) not in taken), choices[0])


def read_chosen_contenders(collection: Collection) -> ChosenContenders:
    """Return what was stored. It is quickly chosen again, so what is damaged or no longer works is passed over."""
    try:
        stored = read_json(collection.store / FILE_NAME)
        lists = {stage: list(stored.get("contenders", {}).get(stage, ()))[:MOST] for stage in STAGES}
    except (RastrumError, AttributeError, TypeError):
        return ChosenContenders()
    usable = {stage: tuple(filter(None, (_restore(stage, each) for each in own))) for stage, own in lists.items()}
    return ChosenContenders(stored["stage"] if stored.get("stage") in STAGES else ChosenContenders.stage, usable)


def write_chosen_contenders(collection: Collection, chosen: ChosenContenders) -> None:
    contenders = {stage: list(map(_stored, own)) for stage, own in chosen.contenders.items()}
    write_json(collection.store / FILE_NAME, {"stage": chosen.stage, "contenders": contenders})


def _stored(contender: Contender) -> dict[str, Any]:
    if contender.folder:
        return {"folder": str(contender.folder)}
    return {
        "settings": contender.settings.to_json(),
        "starts_from_truth": contender.starts_from_truth,
        "is_fixed": contender.is_fixed,
    }


def _restore(stage: str, stored: Any) -> Contender | None:
    try:
        if "folder" in stored:
            contender = reading(Path(stored["folder"]))
        else:
            contender = contender_for(
                stage,
                Settings.from_json(stored["settings"]),
                bool(stored["starts_from_truth"]),
                bool(stored.get("is_fixed")),
            )
        contender.check(stage)
    except (RastrumError, AttributeError, KeyError, TypeError, ValueError):
        return None
    return contender
