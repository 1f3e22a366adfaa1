"""Reading the page that serves as a template."""

from os import PathLike
from pathlib import Path

from rastrum.errors import FileError
from rastrum.page import Page


def read_template(path: str | PathLike[str]) -> Page:
    # The settings import this module, and must load quickly.
    from rastrum.formats.pages import read_page
    from rastrum.page.edits.table_grid import grids_of

    page = read_page(Path(path))
    if not grids_of(page) or min(page.width, page.height) < 1:
        raise FileError(path, "cannot be a template: it has no table with cells")
    return page
