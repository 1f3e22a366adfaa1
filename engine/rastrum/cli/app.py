"""The `rastrum` command."""

import importlib
import io
import logging
import pkgutil
import sys
from typing import Annotated

import typer

from rastrum.cli import commands
from rastrum.cli.commands.gui import gui
from rastrum.cli.reporting import say
from rastrum.errors import RastrumError, UsageError
from rastrum.logs import log_path, start_logging
from rastrum.version import __version__

log = logging.getLogger(__name__)


def build_app() -> typer.Typer:
    app = typer.Typer(
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )

    @app.callback(invoke_without_command=True)
    def rastrum(
        context: typer.Context,
        version: Annotated[bool, typer.Option("--version", help="Show the version.")] = False,
        log_file: Annotated[bool, typer.Option("--log-file", help="Show where the log is.")] = False,
    ) -> None:
        """Find the regions, lines, words and characters on scanned handwritten pages."""
        if version or log_file:
            print(f"rastrum {__version__}" if version else log_path())
            raise typer.Exit
        start_logging()
        log.info("rastrum %s: %s", __version__, sys.argv[1:])
        if context.invoked_subcommand is None:
            gui()

    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").register(app)
    for command in app.registered_commands:  # else the list of commands cuts each summary short
        command.short_help = (command.callback.__doc__ or "").partition("\n")[0]
    return app


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # a Windows pipe cannot spell every name
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        build_app()(prog_name="rastrum")
    except RastrumError as error:
        if start_logging():
            log.error("%s", error)
        say(f"rastrum: {error}")
        sys.exit(2 if isinstance(error, UsageError) else 1)
    except Exception as error:
        path = start_logging()
        if path is None:
            raise
        log.exception("unexpected error")
        say(f"rastrum: unexpected error ({type(error).__name__}: {error}); the details are in {path}")
        sys.exit(1)
