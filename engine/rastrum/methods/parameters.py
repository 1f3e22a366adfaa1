"""A method's parameters: fields of a frozen dataclass, each with its range, unit and help."""

import dataclasses
import math
import typing
from dataclasses import dataclass
from typing import Any

from rastrum.errors import UsageError

PRESETS = ("auto", "published")

Value = bool | int | float | str | None

_AS_AUTO: Any = object()
_TRUTHS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


def parameter(
    auto: Value,
    help: str,
    *,
    low: float | None = None,
    high: float | None = None,
    unit: str = "",
    choices: tuple[str, ...] = (),
    published: Value = _AS_AUTO,
) -> Any:
    """Declare a field. `auto` is its default; None there means that the method takes it from the page."""
    published = auto if published is _AS_AUTO else published
    facts = {"help": help, "low": low, "high": high, "unit": unit, "choices": choices, "published": published}
    return dataclasses.field(default=auto, metadata=facts)


@dataclass(frozen=True)
class Parameter:
    """One field as forms, sweeps and the command line see it."""

    name: str
    type: type  # bool, int, float or str
    optional: bool  # None is allowed, and written "auto"
    auto: Value
    published: Value
    help: str
    low: float | None
    high: float | None
    unit: str
    choices: tuple[str, ...]

    def parse(self, given: Value) -> Value:
        """Return the checked value, from a value or its text."""
        text = str(given).strip()
        if self.optional and (given is None or text.lower() == "auto"):
            return None
        if self.type is bool:
            if text.lower() not in _TRUTHS:
                raise UsageError(f"{self.name} must be true or false, not {text!r}")
            return _TRUTHS[text.lower()]
        if self.type is str:
            if self.choices and text not in self.choices:
                raise UsageError(f"{self.name} must be one of {', '.join(self.choices)}, not {text!r}")
            return text
        return self._parse_number(text)

    def _parse_number(self, text: str) -> float:
        try:
            number = float(text)
        except ValueError:
            number = math.nan
        if not math.isfinite(number) or (self.type is int and not number.is_integer()):
            raise UsageError(f"{self.name} must be a {'whole ' * (self.type is int)}number, not {text!r}")
        if self.low is not None and number < self.low:
            raise UsageError(f"{self.name} must be {self.low:g} or more, not {text}")
        if self.high is not None and number > self.high:
            raise UsageError(f"{self.name} must be {self.high:g} or less, not {text}")
        return self.type(number)


def describe(parameter_class: type) -> tuple[Parameter, ...]:
    hints = typing.get_type_hints(parameter_class)
    described = []
    for field in dataclasses.fields(parameter_class):
        types = typing.get_args(hints[field.name]) or (hints[field.name],)
        value_type = next(each for each in types if each is not type(None))
        auto = typing.cast(Value, field.default)
        described.append(Parameter(field.name, value_type, type(None) in types, auto, **field.metadata))
    return tuple(described)
