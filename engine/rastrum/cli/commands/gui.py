"""`rastrum gui`."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from rastrum.errors import RastrumError, UsageError


def register(app: typer.Typer) -> None:
    app.command()(gui)


def gui(
    path: Annotated[
        str | None, typer.Argument(help="A folder of scans, one file, or a IIIF manifest's address.")
    ] = None,
) -> None:
    """Open the window. `rastrum` alone does the same."""
    from importlib.metadata import entry_points

    is_address = bool(path and path.lower().startswith(("http://", "https://")))
    if path and not is_address and not os.path.lexists(path):
        raise UsageError(f"{path}: does not exist")
    if not has_display():
        raise UsageError("there is no display for the window; `rastrum --help` lists the commands that need none")
    try:
        open_window = entry_points(group="rastrum.window")["main"].load()
    except KeyError as error:
        raise RastrumError("the window is not installed; install Rastrum with pip") from error
    except ImportError as error:
        raise RastrumError(f"the window cannot start ({error}); docs/install.md lists what Qt needs") from error
    raise typer.Exit(open_window(Path(path) if path and not is_address else path) or 0)


def has_display() -> bool:
    variables = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, variables))
