"""The public interface as a table, and how a later table may break programs written for an earlier one."""

import dataclasses
import importlib
import inspect
import json
import typing
from pathlib import Path

import typer.main

from rastrum.cli.app import build_app
from rastrum.methods import STAGES, list_methods

RECORDED = Path(__file__).with_name("interface.json")
MODULES = ("rastrum", "rastrum.methods", "rastrum.comparing")
REQUIRED = "<required>"


def describe():
    """Return a row of facts for each public name, member, method, parameter, command and flag."""
    table = {}
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            table |= _describe_name(f"{module.__name__}.{name}", getattr(module, name))
    for stage in STAGES:
        for method in list_methods(stage):
            key = f"method {stage} {method.name}"
            table[key] = {"class": method.parameter_class.__name__}  # result stamps hold this name
            for each in method.parameters:
                facts = {"type": each.type.__name__, "optional": each.optional, "low": each.low, "high": each.high}
                table[f"{key} {each.name}"] = facts | {"choices": each.choices}
    return json.loads(json.dumps(table | _describe_command("rastrum", typer.main.get_command(build_app()))))


def breaks(before, after):
    """Return a sentence for each thing that worked with the table `before` and would not with `after`."""
    found = [f"{key} is gone" for key in before if key not in after]
    for key in before.keys() & after.keys():
        for fact, old in before[key].items():
            new = after[key].get(fact)
            if not _STILL_HOLDS.get(fact, lambda old, new: old == new)(old, new):
                found.append(f"{key}: {fact} was {old} and is {new}")
    return sorted(found)


def _describe_name(key, value):
    if inspect.isfunction(value):
        return {key: {"arguments": _arguments(value)}}
    if not inspect.isclass(value):
        return {key: {"items": value} if isinstance(value, tuple) else {}}
    bases = [base.__name__ for base in value.__mro__[1:] if issubclass(base, Exception) or base.__name__ == "Polylines"]
    table = {key: {"items": bases}}
    if inspect.isfunction(value.__init__):
        table[key]["arguments"] = _arguments(value)
    fields = [field.name for field in dataclasses.fields(value)] if dataclasses.is_dataclass(value) else []
    for name in sorted({*fields, *dir(value)} - {*dir(Exception)}):
        if not name.startswith("_"):
            member = None if name in fields else getattr(value, name)
            table[f"{key}.{name}"] = {"arguments": _arguments(member)[1:] if inspect.isfunction(member) else None}
    return table


def _arguments(function):
    """Return the name, kind and default of each, with typed `**choices` spelled out."""
    rows = []
    for each in inspect.signature(function).parameters.values():
        if each.kind is each.VAR_KEYWORD and typing.get_origin(each.annotation) is typing.Unpack:
            rows += [[name, "keyword_only", "..."] for name in typing.get_args(each.annotation)[0].__annotations__]
        else:
            is_required = each.default is each.empty and each.kind not in (each.VAR_KEYWORD, each.VAR_POSITIONAL)
            rows.append([each.name, each.kind.name.lower(), REQUIRED if is_required else _literal(each.default)])
    return rows


def _literal(value):
    return repr(value) if value is None or isinstance(value, str | int | float) else "..."


def _describe_command(key, command):
    hints = typing.get_type_hints(inspect.unwrap(command.callback)) if command.callback else {}
    options = [each for each in command.params if each.param_type_name == "option" and each.name in hints]
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    table = {
        f"$ {key}": {
            "required": [each.opts[0] for each in options if each.required],
            "arguments": [
                [
                    str(place),
                    "var_positional" if each.nargs < 0 else "positional_only",
                    REQUIRED * each.required or "...",
                ]
                for place, each in enumerate(arguments)
            ],
        }
    }
    for each in options:
        facts = {"flag": each.is_flag, "repeats": each.multiple, "default": _literal(each.default)}
        limits = getattr(each, "type", each)  # where Typer keeps them depends on its version
        facts |= {"low": getattr(limits, "min", None), "high": getattr(limits, "max", None)}
        facts["choices"] = _choices(hints[each.name])
        table |= {f"$ {key} {flag}": facts for flag in (*each.opts, *each.secondary_opts)}
    for name, inner in getattr(command, "commands", {}).items():
        table |= _describe_command(f"{key} {name}", inner)
    return table


def _choices(hint):
    if typing.get_origin(hint) is typing.Literal:
        return list(typing.get_args(hint))
    return [choice for inner in typing.get_args(hint) for choice in _choices(inner)]


def _takes_the_same_calls(old, new):
    if old is None or new is None:
        return old == new
    by_name = {name: (place, kind, default) for place, (name, kind, default) in enumerate(new)}
    for place, (name, kind, default) in enumerate(old):
        new_place, new_kind, new_default = by_name.pop(name, (None, None, None))
        if kind in ("keyword_only", "var_keyword"):
            fits = new_kind == kind or (kind, new_kind) == ("keyword_only", "positional_or_keyword")
        else:
            fits = (new_place, new_kind) == (place, kind)
        if not fits or not (default in (REQUIRED, new_default) or (default == "..." and new_default != REQUIRED)):
            return False
    return all(default != REQUIRED for _, _, default in by_name.values())


_STILL_HOLDS = {
    "arguments": _takes_the_same_calls,
    "items": lambda old, new: [each for each in new or () if each in old] == old,
    "required": lambda old, new: set(new) <= set(old),
    "choices": lambda old, new: not new or (bool(old) and set(old) <= set(new)),
    "low": lambda old, new: new is None or (old is not None and new <= old),
    "high": lambda old, new: new is None or (old is not None and new >= old),
    "optional": lambda old, new: new >= old,
    "repeats": lambda old, new: new >= old,
    # None leaves the choice to the command, which the calls in `commands.py` try.
    "default": lambda old, new: old == new or "None" in (old, new),
}
