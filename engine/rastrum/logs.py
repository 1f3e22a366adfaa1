"""The log file, which the command line, its workers and the window share."""

import contextlib
import logging
import sys
from pathlib import Path

import platformdirs

MAX_LOG_BYTES = 2_000_000


def log_path() -> Path:
    return platformdirs.user_log_path("rastrum", appauthor=False) / "rastrum.log"


def is_ascii_locale() -> bool:
    return sys.getfilesystemencoding() == "ascii"


def text_errors() -> str:
    """Return how to write what the encoding lacks. Under an ASCII locale that is the bytes of names, which go back."""
    return "surrogateescape" if is_ascii_locale() else "backslashreplace"


def start_logging() -> Path | None:
    """Send Rastrum's messages and Python's warnings to the log file. Return it, or None if it cannot be written."""
    root = logging.getLogger()
    path = log_path()
    if any(handler.name == str(path) for handler in root.handlers):
        return path
    logging.captureWarnings(True)
    logging.raiseExceptions = False  # a full disk must not fill the terminal with the log's own troubles
    for name in ("rastrum", "rastrum_gui"):
        logging.getLogger(name).setLevel(logging.INFO)
    # Several processes append to the file, so it is rotated at the start only.
    with contextlib.suppress(OSError):
        if path.stat().st_size > MAX_LOG_BYTES:
            path.replace(path.with_suffix(".old.log"))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        handler = logging.FileHandler(path, encoding="utf-8", errors=text_errors())
    except OSError:
        root.addHandler(logging.NullHandler())
        return None
    handler.name = str(path)
    handler.setFormatter(logging.Formatter("%(asctime)s [%(process)d] %(levelname)s %(name)s: %(message)s"))
    root.addHandler(handler)
    return path
