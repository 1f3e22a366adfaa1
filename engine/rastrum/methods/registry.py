"""All methods, by stage and name.

What a method's function takes and returns, in the pixels of its view:

    ink      (view, parameters) -> Mask
    text     (view, parameters) -> TextScores
    regions  (view, parameters) -> list[Points], the outlines
    lines    (view, parameters) -> FoundLines
    words    (view, lines, parameters) -> list[Line], the same lines with their words
    cuts     (view, lines, parameters) -> list[Line], the same lines with glyphs in their words
"""

import functools
import importlib
import inspect
import logging
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from importlib.metadata import entry_points
from typing import Any, TypeVar

from rastrum.errors import UsageError
from rastrum.methods.parameters import PRESETS, Parameter, Value, describe

STAGES = ("ink", "text", "regions", "lines", "words", "cuts")

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Method:
    stage: str
    name: str
    function: Callable[..., Any]
    parameter_class: type
    credit: str = ""

    @property
    def summary(self) -> str:
        return (inspect.getdoc(self.function) or "").partition("\n")[0]

    @functools.cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        return describe(self.parameter_class)

    def configure(self, preset: str = "auto", values: Mapping[str, Value] | None = None) -> Any:
        """Return the parameter dataclass for a preset, with `values` checked and laid over it."""
        if preset not in PRESETS:
            raise UsageError(f"there is no preset {preset!r}; choose from {', '.join(PRESETS)}")
        known = {each.name: each for each in self.parameters}
        chosen = {name: getattr(each, preset) for name, each in known.items()}
        for name, value in (values or {}).items():
            if name not in known:
                raise UsageError(f"{self.name} has no parameter {name!r}; it has {', '.join(known) or 'none'}")
            chosen[name] = known[name].parse(value)
        return self.parameter_class(**chosen)


_methods: dict[str, dict[str, Method]] = {stage: {} for stage in STAGES}


def register(stage: str, name: str, parameters: type, *, credit: str = "") -> Callable[[Function], Function]:
    """Make the decorated function a method. The first line of its docstring is its summary."""
    _check_stage(stage)

    def add(function: Function) -> Function:
        _methods[stage][name] = Method(stage, name, function, parameters, credit)
        return function

    return add


def list_methods(stage: str) -> list[Method]:
    _check_stage(stage)
    _import_stage(stage)
    _import_plugins()
    return sorted(_methods[stage].values(), key=lambda method: method.name)


def find_method(stage: str, name: str) -> Method:
    _check_stage(stage)
    if name not in _methods[stage]:
        _import_namesake(stage, name)
    if name not in _methods[stage]:
        names = [method.name for method in list_methods(stage)]
        if name not in names:
            raise UsageError(f"there is no {stage} method {name!r}; choose from {', '.join(names)}")
    return _methods[stage][name]


def _check_stage(stage: str) -> None:
    if stage not in STAGES:
        raise UsageError(f"there is no stage {stage!r}; choose from {', '.join(STAGES)}")


def _module_names(stage: str) -> list[str]:
    return [module.name for module in pkgutil.iter_modules(importlib.import_module(f"rastrum.{stage}").__path__)]


def _import_namesake(stage: str, name: str) -> None:
    """Import only the module that is named after a method, to spare a run the libraries of all the others."""
    module = name.replace("-", "_")
    if module in _module_names(stage):
        importlib.import_module(f"rastrum.{stage}.{module}")


@functools.cache
def _import_stage(stage: str) -> None:
    for module in _module_names(stage):
        if not module.startswith("_"):  # `_shared` holds no methods
            importlib.import_module(f"rastrum.{stage}.{module}")


@functools.cache
def _import_plugins() -> None:
    for entry in entry_points(group="rastrum.methods"):
        try:
            entry.load()
        except Exception as error:  # another package's fault must not take our methods down
            logging.getLogger(__name__).warning("the methods of %s could not be loaded: %s", entry.name, error)
