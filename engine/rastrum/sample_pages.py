"""The synthetic pages that come with Rastrum, to try it on."""

from pathlib import Path

import platformdirs

from rastrum.errors import RastrumError
from rastrum.formats.atomic import write_atomically
from rastrum_resources import resource_path


def copy_samples(folder: Path | None = None) -> Path:
    """Return a folder with a working copy of the samples, by default among the user's data. Files there are kept."""
    folder = folder or platformdirs.user_data_path("rastrum", appauthor=False) / "Sample pages"
    source = _shipped_samples()
    for path in sorted(source.rglob("*")):
        copy = folder / path.relative_to(source)
        if path.is_file() and ".rastrum" not in path.relative_to(source).parts and not copy.exists():
            write_atomically(copy, path.read_bytes())
    return folder


def _shipped_samples() -> Path:
    for folder in (resource_path("samples"), resource_path().parents[1] / "sample_docs"):  # installed, or a checkout
        if folder.is_dir():
            return folder
    raise RastrumError("the sample pages are missing from this installation")
