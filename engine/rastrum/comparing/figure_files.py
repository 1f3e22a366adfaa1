"""Saving plots and overlays, never over a scan."""

import contextlib
from pathlib import Path

from rastrum.comparing.comparison import Comparison
from rastrum.comparing.sweeps import Sweep
from rastrum.errors import UsageError
from rastrum.evaluation.measures import Measure
from rastrum.formats.atomic import write_atomically
from rastrum.formats.signatures import HEAD_BYTES, OWN_MARK

SUFFIXES = (".pdf", ".svg")


def check_figure_path(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        raise UsageError(f"{path}: a figure's name ends in .pdf or .svg")
    with contextlib.suppress(OSError), path.open("rb") as file:
        if (head := file.read(HEAD_BYTES)) and OWN_MARK not in head:
            raise UsageError(f"{path} exists and was not made by Rastrum, so it is not replaced")


def save_figure(data: bytes, path: Path) -> None:
    check_figure_path(path)
    write_atomically(path, data)


def save_plot(found: Comparison | Sweep, path: Path, measure: Measure | None = None, by_page: bool = False) -> None:
    from rastrum.comparing.report.figures import plot_file

    save_figure(plot_file(found, path.suffix, measure, by_page), path)


def save_overlays(found: Comparison | Sweep, path: Path) -> list[Path]:
    """Write one PDF, or an SVG file for each page, numbered if there are several. Return the files."""
    from rastrum.comparing.report.figures import OverlaySheet, overlays_file

    comparison = found.illustration if isinstance(found, Sweep) else found
    sheets = [sheet for page in comparison.pages if (sheet := OverlaySheet.of(comparison, page))] if comparison else []
    if not sheets:
        raise UsageError("this run has no pictures; run it again to draw them")
    files = {path: sheets}
    if path.suffix.lower() == ".svg" and len(sheets) > 1:
        files = {path.with_stem(f"{path.stem}-{number:04}"): [sheet] for number, sheet in enumerate(sheets, 1)}
    for file, own in files.items():
        save_figure(overlays_file(own, path.suffix), file)
    return list(files)
