"""Rastrum finds the regions, lines, words and characters on scanned handwritten pages.

The names in `__all__`, and those of `rastrum.methods`, are the public API. They are imported on first use.
"""

import importlib
from typing import TYPE_CHECKING, Any

from rastrum.errors import FileError, RastrumError, UsageError
from rastrum.version import __version__

if TYPE_CHECKING:
    from rastrum.api import binarize, divide, segment, segment_files
    from rastrum.batch.run import Summary
    from rastrum.formats.images import Scan, open_scans
    from rastrum.formats.pages import read_page, write_page
    from rastrum.page import Glyph, Line, Page, Region, Word

__all__ = [
    "FileError",
    "Glyph",
    "Line",
    "Page",
    "RastrumError",
    "Region",
    "Scan",
    "Summary",
    "UsageError",
    "Word",
    "__version__",
    "binarize",
    "divide",
    "open_scans",
    "read_page",
    "segment",
    "segment_files",
    "write_page",
]

_HOMES = {
    "rastrum.api": ("binarize", "divide", "segment", "segment_files"),
    "rastrum.batch.run": ("Summary",),
    "rastrum.formats.images": ("Scan", "open_scans"),
    "rastrum.formats.pages": ("read_page", "write_page"),
    "rastrum.page": ("Glyph", "Line", "Page", "Region", "Word"),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(module), name)
    raise AttributeError(f"module 'rastrum' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
