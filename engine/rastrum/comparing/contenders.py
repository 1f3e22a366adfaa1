"""Who takes part in a comparison, and how the command line spells them."""

import itertools
import os
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from rastrum.errors import FileError, UsageError
from rastrum.methods import PRESETS, STAGES, find_method
from rastrum.methods.parameters import Value
from rastrum.models import read_card
from rastrum.models.library import StoredModel
from rastrum.settings import Settings, settings_using

MAX_CONTENDERS = 400
LEVEL_OF = {"words": "words", "cuts": "glyphs"}
FIXED = "fixed"


@dataclass(frozen=True)
class Retraining:
    """How an experiment trains a contender anew."""

    name: str  # of the contender as it was given
    pages: int | None = None  # at a point of a learning curve; None for all that are set aside


@dataclass(frozen=True)
class Contender:
    """Settings to run, which may name a trained model, or else a folder of another tool's results."""

    name: str
    settings: Settings = field(default_factory=Settings)
    folder: Path | None = None
    # Find words in the true lines, and cuts in the true words, so that the stage is measured alone.
    starts_from_truth: bool = True
    is_fixed: bool = False  # keep its model, also where an experiment trains the others anew
    retraining: Retraining | None = None  # set by an experiment

    def check(self, stage: str) -> None:
        if self.folder is None:
            at_stage(self.settings, stage).check()
        elif not os.path.isdir(self.folder):  # noqa: PTH112 - Path.is_dir raises where access is denied
            raise UsageError(f"{self.folder} is not a folder")

    def describe(self, stage: str) -> str:
        """Return all that shapes its results, so that someone else can repeat them."""
        if self.folder:
            return f"results read from the folder {self.folder.name}"
        settings = at_stage(self.settings, stage)
        stages = self.stages_run(stage)
        parts = [f"{each} {getattr(settings, each)}" for each in stages]
        parts += [f"true {'lines' if stage == 'words' else 'words'}"] * bool(self._given_stages(stage))
        parts += [f"preset {settings.preset}"]
        parts += [f"{name}={spell_value(value)}" for name, value in settings.values.items()]
        parts += [f"model {Path(path).name}" for path in settings.models.values()]
        if self.retraining and (pages := self.retraining.pages) != 0:
            parts.append("trained anew" + (f" on {pages:,} of the pages" if pages else ""))
        return ", ".join(parts + ["right to left"] * settings.right_to_left)

    def stages_run(self, stage: str) -> list[str]:
        """Return the stages whose methods shape its result."""
        return [each for each in STAGES[: STAGES.index(stage) + 1] if each not in self._given_stages(stage)]

    def _given_stages(self, stage: str) -> tuple[str, ...]:
        return STAGES[2 : STAGES.index(stage)] if self.starts_from_truth and stage in LEVEL_OF else ()


def reading(folder: Path) -> Contender:
    """Return the contender whose results lie in this folder."""
    return Contender(folder.resolve().name.encode(errors="replace").decode(), folder=folder.resolve())


def at_stage(settings: Settings, stage: str) -> Settings:
    """Return the settings at the level that reaches this stage. A template could give the truth away."""
    return replace(settings, level=LEVEL_OF.get(stage, "lines"), template=None)


def with_values(settings: Settings, values: Mapping[str, Value]) -> Settings:
    """Return the settings with these parameters, each under its full name."""
    pairs = (*settings.values.items(), *values.items())
    return replace(settings, values={full_name(settings, name): value for name, value in pairs})


def adopted(settings: Settings, stage: str, contender: Contender) -> Settings:
    """Return a collection's settings with the methods that a contender ran. The other stages stay as they are."""
    own, taken = with_values(at_stage(contender.settings, stage), {}), contender.stages_run(stage)
    settings = with_values(settings, {})
    values = {name: value for name, value in settings.values.items() if settings.stage_of(name) not in taken}
    values |= {name: value for name, value in own.values.items() if own.stage_of(name) in taken}
    models = {each: path for each, path in settings.models.items() if each not in taken}
    models |= {each: path for each, path in own.models.items() if each in taken}
    methods = {each: getattr(own, each) for each in taken}
    return replace(settings, preset=own.preset, values=values, models=models, **methods)


def full_name(settings: Settings, name: str) -> str:
    return f"{settings.stage_of(name)}.{name.rpartition('.')[2]}"


def spell_value(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "auto" if value is None else f"{value:g}" if isinstance(value, float) else str(value)


def distinctly_named(contenders: Sequence[Contender]) -> list[Contender]:
    seen: Counter[str] = Counter()
    named = []
    for contender in contenders:
        seen[contender.name] += 1
        count = seen[contender.name]
        named.append(contender if count == 1 else replace(contender, name=f"{contender.name} ({count})"))
    return named


def parse_contenders(
    base: Settings | None = None, values: Mapping[str, Value] | None = None, **lists: str | None
) -> tuple[str, list[Contender]]:
    """Return the stage to score and the contenders, from a comma-separated list for one stage or more.

    An entry is a method, a model file or a folder of results, followed by any of ":published", ":NAME=VALUE",
    ":STAGE=METHOD" and ":fixed". The last stage is scored, and every combination takes part.
    Each of `values` goes to the contenders that have such a parameter.
    """
    entries = {stage: _split(text) for stage in STAGES if (text := lists.get(stage)) is not None}
    if not entries:
        raise UsageError("say what to compare, for example --lines overlap-strips,hough")
    *_, stage = entries
    naming = [each for each in entries if len(entries[each]) > 1 or each == stage]
    contenders: list[Contender] = []
    for count, combination in enumerate(itertools.product(*entries.values())):
        if count >= MAX_CONTENDERS:
            raise UsageError(f"that makes more than {MAX_CONTENDERS} contenders, which is the limit")
        contender = Contender("", at_stage(base or Settings(), stage))
        for each, entry in zip(entries, combination, strict=True):
            before = contender.name if each in naming else None
            entered = _enter(contender, each, entry, stage)
            name = entered.name if entered.folder else " + ".join(filter(None, [before, entered.name]))
            contender = replace(entered, name=name if each in naming else contender.name)
        if contender.folder is None or contender not in contenders:
            contenders.append(contender)
    contenders = _share_out(contenders, values or {})
    for contender in contenders:
        contender.check(stage)
    return stage, distinctly_named(contenders)


def _split(text: str) -> list[str]:
    entries = [text] if os.path.exists(text) else [entry.strip() for entry in text.split(",") if entry.strip()]  # noqa: PTH110
    if not entries:
        raise UsageError("a list of contenders is empty; write, for example, --lines overlap-strips,hough")
    return entries


def _enter(contender: Contender, stage: str, entry: str, scored: str) -> Contender:
    """Return the contender with one entry applied, and named after it."""
    head, options = _head_and_options(entry)
    settings, path = contender.settings, Path(head).expanduser()
    try:
        method: dict[str, Any] = {stage: find_method(stage, head).name}
        settings, name = replace(settings, **method), head
    except UsageError as error:
        if os.path.isdir(path):  # noqa: PTH112
            if stage != scored or options:
                raise UsageError(f"{head}: a folder of results takes no options, and is for the last stage") from None
            return reading(path)
        if not os.path.exists(path):  # noqa: PTH110
            raise UsageError(f"{error}; nor is there a model file or a folder of that name") from None
        settings, name = settings_using(settings, model_for(stage, path)), path.stem
    named = {stage}
    values: dict[str, Value] = {}
    for option in options:
        key, equals, value = (part.strip() for part in option.partition("="))
        if option in PRESETS:
            settings = replace(settings, preset=option)
        elif option == FIXED:
            continue
        elif not equals:
            raise UsageError(f"{entry}: {option!r} is neither a preset ({', '.join(PRESETS)}) nor NAME=VALUE")
        elif key in STAGES:
            method = {key: value}
            settings = replace(settings, **method)
            named.add(key)
        else:
            values[key.replace("-", "_") if "." in key else f"{stage}.{key.replace('-', '_')}"] = value
    finds_earlier = any(each in named for each in STAGES[2 : STAGES.index(scored)])
    from_truth = contender.starts_from_truth and not finds_earlier
    is_fixed = contender.is_fixed or FIXED in options
    return Contender(":".join([name, *options]), with_values(settings, values), None, from_truth, is_fixed)


def _head_and_options(entry: str) -> tuple[str, list[str]]:
    """A path may hold colons of its own, as every full path on Windows does."""
    parts = entry.split(":")
    ends = range(len(parts), 0, -1)
    end = next((end for end in ends if os.path.exists(":".join(parts[:end]))), 1)  # noqa: PTH110
    return ":".join(parts[:end]), [part.strip() for part in parts[end:]]


def model_for(stage: str, path: Path) -> StoredModel:
    try:
        card = read_card(path)
    except FileError as error:
        raise UsageError(str(error)) from error
    if card.stage != stage:
        raise UsageError(f"{path}: is a model for {card.stage}, not for {stage}")
    return StoredModel(path.resolve(), card)


def _share_out(contenders: list[Contender], values: Mapping[str, Value]) -> list[Contender]:
    for name, value in values.items():
        takers = [each.folder is None and _has_parameter(each.settings, name) for each in contenders]
        if not any(takers):
            raise UsageError(f"none of the contenders has a parameter {name!r}; `rastrum methods` lists them")
        contenders = [
            replace(each, settings=with_values(each.settings, {name: value}))
            if takes and full_name(each.settings, name) not in each.settings.values
            else each
            for each, takes in zip(contenders, takers, strict=True)
        ]
    return contenders


def _has_parameter(settings: Settings, name: str) -> bool:
    stage, _, bare = name.rpartition(".")
    stages = [settings.stage_of(name)] if stage else settings.stages
    return any(parameter.name == bare for each in stages for parameter in settings.method(each).parameters)
