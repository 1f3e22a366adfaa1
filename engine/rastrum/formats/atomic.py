"""Saving that leaves either the old file or the whole new one."""

import contextlib
import os
import shutil
from pathlib import Path

from rastrum.errors import FileError
from rastrum.formats.file_system import cause_of, draft_in, move_over


def write_atomically(path: Path, data: bytes) -> None:
    """Replace the file's content in one step, making its folder if needed."""
    target = path.resolve()  # through a link, so that the link survives
    draft = draft_in(target.parent)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, draft)
        move_over(draft, target)
    except OSError as error:
        raise FileError(path, f"cannot be saved: {cause_of(error)}") from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
