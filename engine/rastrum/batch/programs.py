"""How Rastrum starts itself, from Python or as the self-contained app."""

import sys
from pathlib import Path

WORKER_ARGUMENT = "--worker"  # of the app's program


def is_app() -> bool:
    return getattr(sys, "frozen", False)


def rastrum_command() -> list[str]:
    """In the app this is the console program even for the window's, which on Windows has no standard streams."""
    program = Path(sys.executable)
    return [str(program.with_stem("rastrum"))] if is_app() else [str(program), "-P", "-m", "rastrum"]


def worker_command() -> list[str]:
    return [*rastrum_command(), WORKER_ARGUMENT] if is_app() else [sys.executable, "-P", "-m", "rastrum.batch.worker"]
