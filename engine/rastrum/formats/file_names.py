"""File names as text, whatever the locale.

Under a forced ASCII locale Python hands over each byte of a UTF-8 name as a stand-in character.
"""

import os
from pathlib import Path


def readable_name(name: str) -> str:
    """Return the name as it reads under a UTF-8 locale."""
    try:
        return name if name.isascii() else name.encode(errors="surrogateescape").decode(errors="surrogateescape")
    except UnicodeError:
        return name


def name_on_disk(name: str) -> str:
    """Return a name from a file or a collection as the system's functions take it."""
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        return os.fsdecode(name.encode(errors="surrogateescape"))
    return name


def way_to(file: Path, folder: Path) -> str:
    """Return the path that leads from a folder to a file, with forward slashes."""
    file = file.parent.resolve() / file.name  # ".." leaves a linked folder from where it really is
    try:
        return readable_name(Path(os.path.relpath(file, folder.resolve())).as_posix())
    except ValueError:  # on another drive
        return readable_name(file.as_posix())
