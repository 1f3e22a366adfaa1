"""`rastrum methods`."""

import json
from typing import TYPE_CHECKING, Annotated

import typer

from rastrum.errors import UsageError

if TYPE_CHECKING:
    from rastrum.methods import Method, Parameter


def register(app: typer.Typer) -> None:
    app.command()(methods)


def methods(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="A method or a stage, to see its parameters.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the names by stage, as JSON.")] = False,
) -> None:
    """List the methods of each stage, or the parameters of one."""
    from rastrum.methods import STAGES, list_methods

    chosen = [each for stage in STAGES for each in list_methods(stage) if name in (None, stage, each.name)]
    if not chosen:
        raise UsageError(f"there is no method or stage {name!r}; `rastrum methods` lists them")
    if as_json:
        print(json.dumps({stage: [each.name for each in chosen if each.stage == stage] for stage in STAGES}))
    elif name:
        for method in chosen:
            _print_parameters(method)
    else:
        _print_overview(chosen)


def _print_overview(chosen: list["Method"]) -> None:
    from rastrum.settings import DEFAULT_METHODS

    rows, stage = [], None
    for method in chosen:
        mark = " *" if DEFAULT_METHODS[method.stage] == method.name else ""
        rows.append((f"--{method.stage}" if method.stage != stage else "", method.name + mark, method.summary))
        stage = method.stage
    _print_table(("Stage", "Method", "What it does"), rows)
    print("\n* is the default. `rastrum methods NAME` shows a method's parameters.")


def _print_parameters(method: "Method") -> None:
    print(f"--{method.stage} {method.name}", *filter(None, (method.summary, method.credit)), sep="\n", end="\n\n")
    rows = [
        (each.name, _shown(each.auto), _shown(each.published), _allowed(each), each.help) for each in method.parameters
    ]
    if rows:
        _print_table(("--set", "auto", "published", "Values", "What it does"), rows)
        print()


def _shown(value: object) -> str:
    return "auto" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _allowed(parameter: "Parameter") -> str:
    if parameter.type is bool:
        return "true, false"
    bounds = [
        f"{word} {bound:g}" for word, bound in (("from", parameter.low), ("to", parameter.high)) if bound is not None
    ]
    return ", ".join(parameter.choices) or " ".join([*bounds, parameter.unit]).strip()


def _print_table(headings: tuple[str, ...], rows: list) -> None:
    from rich.console import Console
    from rich.table import Column, Table

    columns = [Column(heading, no_wrap=place < 2, overflow="fold") for place, heading in enumerate(headings)]
    table = Table(*columns, box=None, pad_edge=False)
    for row in rows:
        table.add_row(*row)
    Console(markup=False, highlight=False, emoji=False).print(table)
