"""The `rastrum` command."""

import atexit
import gc
import importlib
import logging
import pkgutil
import sys
from typing import Annotated

import typer

from rastrum.cli import commands
from rastrum.cli.commands.gui import gui
from rastrum.cli.reporting import prepare_streams, say
from rastrum.errors import NO_TORCH, RastrumError, UsageError, lacks_torch
from rastrum.logs import log_path, start_logging
from rastrum.version import __version__

log = logging.getLogger(__name__)


def build_app(wanted: str = "") -> typer.Typer:
    """Return the program with all commands or, to start sooner, with only those in the files named after `wanted`."""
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

    modules = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [name for name in modules if name.partition("_")[0] == wanted] or modules:
        importlib.import_module(f"{commands.__name__}.{name}").register(app)
    for command in app.registered_commands:  # else the list of commands cuts each summary short
        command.short_help = (command.callback.__doc__ or "").partition("\n")[0]
    return app


def main() -> None:
    atexit.register(gc.freeze)  # or the last collections would look through every library
    prepare_streams()
    try:
        build_app(*sys.argv[1:2])(prog_name="rastrum")
    except RastrumError as error:
        if start_logging():
            log.error("%s", error)
        say(f"rastrum: {error}")
        sys.exit(2 if isinstance(error, UsageError) else 1)
    except Exception as error:
        if lacks_torch(error):
            say(f"rastrum: {NO_TORCH}")
            sys.exit(1)
        path = start_logging()
        if path is None:
            raise
        log.exception("unexpected error")
        say(f"rastrum: unexpected error ({type(error).__name__}: {error}); the details are in {path}")
        sys.exit(1)
