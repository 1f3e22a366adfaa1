"""What `rastrum cut` makes of each image of a single word."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from rastrum.batch.products import MadeFiles, Segmentation
from rastrum.formats.stamps import digest

if TYPE_CHECKING:
    from pathlib import Path

    from rastrum.formats.images import Scan
    from rastrum.page import Page
    from rastrum.settings import Settings

WORD_PIXELS = 1_000_000  # a larger image is scaled down


@dataclass(frozen=True)
class WordCutting(Segmentation):
    def recipe(self) -> str:
        return digest((super().recipe(), "single words"))

    def make(self, scan: Scan, finished: bytes | None, note: str, target: Path) -> MadeFiles:
        data = finished or self.file_for(cut_word_image(self.settings, scan), scan, target)
        return MadeFiles(None if finished else data, super().make(scan, data, note, target).overlay)


def cut_word_image(settings: Settings, scan: Scan) -> Page:
    """Return a page of one region, one line and one word, with the word's glyphs."""
    from rastrum.cuts._shared.single_words import with_true_baseline, word_line, word_view
    from rastrum.page import Page, Region, ReviewState
    from rastrum.page.finishing import finish_page
    from rastrum.page.geometry import scaling

    view = replace(word_view(scan.grey(WORD_PIXELS)), models=settings.models, right_to_left=settings.right_to_left)
    (line,) = settings.method("cuts").function(view, [word_line(view)], settings.parameters("cuts"))
    line = replace(with_true_baseline(view, line), made_by=settings.cuts)
    page = Page(
        image_name=scan.path.name,
        width=scan.width,
        height=scan.height,
        regions=(Region(outline=line.outline, lines=(line,), made_by=settings.cuts),),
        state=ReviewState.SEGMENTED,
        right_to_left=settings.right_to_left,
    )
    return finish_page(page, scaling(scan.width / view.width, scan.height / view.height))
