"""`rastrum launcher`."""

import os
import re
import sys
from pathlib import Path
from typing import Annotated

import typer

from rastrum.batch.programs import rastrum_command
from rastrum.cli.reporting import say
from rastrum.errors import UsageError
from rastrum.formats.atomic import write_atomically
from rastrum_resources import resource_path

ENTRY = """[Desktop Entry]
Type=Application
Name=Rastrum
GenericName=Handwriting segmenter
Comment=Find and correct the lines on scanned handwritten pages
Exec={command} gui %f
Icon=rastrum
Terminal=false
Categories=Graphics;Scanning;OCR;
Keywords=handwriting;manuscript;archive;PAGE;ALTO;
StartupWMClass=Rastrum
"""


def register(app: typer.Typer) -> None:
    app.command()(launcher)


def launcher(remove: Annotated[bool, typer.Option("--remove", help="Take the entry out again.")] = False) -> None:
    """Put Rastrum and its icon in the desktop's application menu (Linux)."""
    import platformdirs

    if sys.platform in ("win32", "darwin"):
        command = Path(sys.executable).with_name("rastrum-window")
        raise UsageError(f"the menu entry is for Linux desktops; here, make a shortcut to {command}")
    data = platformdirs.user_data_path()
    entry, icon = data / "applications/rastrum.desktop", data / "icons/hicolor/scalable/apps/rastrum.svg"
    if remove:
        entry.unlink(missing_ok=True)
        icon.unlink(missing_ok=True)
        say("Rastrum is no longer in the application menu.")
        return
    write_atomically(icon, resource_path("icons", "rastrum.svg").read_bytes())
    program, *arguments = rastrum_command()
    write_atomically(entry, os.fsencode(ENTRY.format(command=" ".join([_quoted(program), *arguments]))))
    say(f"Rastrum is in the application menu: {entry}")


def _quoted(argument: str) -> str:
    """Desktop entries unescape twice: the value, and then each argument in it."""
    escaped = re.sub(r'["`$\\]', r"\\\g<0>", argument)
    return '"' + escaped.replace("\\", "\\\\").replace("%", "%%") + '"'
