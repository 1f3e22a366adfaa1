"""Reading the page that serves as a template."""

from functools import lru_cache
from os import PathLike
from pathlib import Path

from rastrum.errors import FileError
from rastrum.page import Page


def read_template(path: str | PathLike[str]) -> Page:
    """Return the page, which is read only once for all the scans of a run."""
    try:
        status = Path(path).stat()
    except OSError as error:
        raise FileError(path, f"cannot be read as a template: {error.strerror}") from error
    return _read(Path(path), (status.st_ino, status.st_mtime_ns, status.st_size))


@lru_cache(1)
def _read(path: Path, stamp: tuple[int, ...]) -> Page:
    # The settings import this module, and must load quickly.
    from rastrum.formats.pages import read_page
    from rastrum.page.edits.table_grid import grids_of

    page = read_page(path)
    if not grids_of(page) or min(page.width, page.height) < 1:
        raise FileError(path, "cannot be a template: it has no table with cells")
    return page
