"""Where the app's two programs start: `rastrum`, the command, and `rastrum-window`, which has no console."""

import os
import sys
from pathlib import Path

from rastrum.batch.programs import WORKER_ARGUMENT


def restore_environment() -> None:
    """Programs that the window opens, such as a browser, must not load the app's libraries in place of their own."""
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"  # so a worker sets the path for itself again


if sys.argv[1:] == [WORKER_ARGUMENT]:
    from rastrum.batch.worker import main
else:
    from rastrum.cli.app import main

    restore_environment()
    if Path(sys.executable).stem == "rastrum-window":  # its argument is what was dropped on its icon
        sys.argv[1:] = ["gui", *sys.argv[1:2]]
main()
