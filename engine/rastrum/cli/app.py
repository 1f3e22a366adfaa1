"""The `rastrum` command."""

import importlib
import pkgutil
import sys

import typer

from rastrum.cli import commands
from rastrum.errors import RastrumError, UsageError


def build_app() -> typer.Typer:
    app = typer.Typer(pretty_exceptions_enable=False)

    @app.callback()
    def rastrum() -> None:
        """Find the regions, lines, words and characters on scanned handwritten pages."""

    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    return app


def main() -> None:
    try:
        build_app()()
    except RastrumError as error:
        print(f"rastrum: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, UsageError) else 1)
