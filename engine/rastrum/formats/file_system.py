"""Where Windows treats files otherwise than Linux and macOS do."""

import os
import secrets
import sys
import time
from pathlib import Path

IS_WINDOWS = sys.platform == "win32"
LONGEST_WINDOWS_PATH = 259  # unless long paths are turned on
REPLACE_WAITS = (0.02, 0.1, 0.3, 0.6)  # seconds


def draft_in(folder: Path) -> Path:
    """Return a hidden name for what is not yet whole."""
    return folder / f".{secrets.token_hex(6)}.rastrum-draft"


def try_writing_in(folder: Path) -> None:
    """Raise what making a file there raises. On Windows, `tempfile` would try other names almost for ever."""
    probe = draft_in(folder)
    probe.touch(exist_ok=False)
    probe.unlink()


def can_write_in(folder: Path) -> bool:
    if not IS_WINDOWS:
        return os.path.isdir(folder) and os.access(folder, os.W_OK | os.X_OK)  # noqa: PTH112 - never raises
    try:  # there `os.access` calls every folder writable
        try_writing_in(folder)
    except OSError:
        return False
    return True


def move_over(source: Path, target: Path) -> None:
    """Rename in one step. Windows refuses while a virus scanner, an indexer or a reader has either file open."""
    for wait in REPLACE_WAITS if IS_WINDOWS else ():
        try:
            source.replace(target)
            return
        except PermissionError:
            time.sleep(wait)
    source.replace(target)


def cause_of(error: OSError) -> str:
    if is_path_too_long(error):
        return "its path is too long; move the folder higher up, or turn on long paths in Windows"
    return error.strerror or str(error)


def is_path_too_long(error: Exception) -> bool:
    """Windows calls such a file missing."""
    if not (IS_WINDOWS and isinstance(error, FileNotFoundError) and error.filename):
        return False
    return len(os.path.abspath(error.filename)) > LONGEST_WINDOWS_PATH  # noqa: PTH100
