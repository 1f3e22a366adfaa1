"""What is done with a page's paint as a whole."""

from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QFileDialog

from rastrum.arrays import Array
from rastrum.facade.browsing import edits
from rastrum.facade.teaching import (
    Label,
    LabelledInk,
    PageInk,
    PaintChange,
    change_between,
    export_mask,
    fill_components,
    new_regions,
    read_mask,
)
from rastrum.page import Points
from rastrum.progress import Progress
from rastrum_gui.session.session import Session
from rastrum_gui.teach.brushes import size_actions
from rastrum_gui.teach.text.classifier import LiveClassifier
from rastrum_gui.teach.text.palette import NAMES, Palette
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import counted

_FILES = "PNG masks (*.png *.PNG)"


class PaintCommands:
    def __init__(self, session: Session, palette: Palette, classifier: LiveClassifier) -> None:
        self._session, self._palette, self._classifier, self._page_paint = (
            session,
            palette,
            classifier,
            palette.page_paint,
        )
        action = partial(Action, menu="Teach", enabled=lambda: self._page_paint.mask)
        self.labels = [
            Action(
                f"Paint {NAMES[label]}",
                partial(self.choose, label),
                key,
                menu="Teach",
                checked=partial(self._is_chosen, label),
                starts_group=label == Label.TEXT,
            )
            for label, key in ((Label.TEXT, "T"), (Label.OTHER, "N"), (Label.IGNORE, "X"))
        ]
        self.whole_page = [
            action("Label the rest as text", partial(self._label_rest, Label.TEXT), "Shift+T", starts_group=True),
            action("Label the rest as non-text", partial(self._label_rest, Label.OTHER), "Shift+N"),
            action("Paint the selection", self._paint_selection, "F", enabled=lambda: len(classifier.selection)),
            action("Make regions of the painted text", self._make_regions, "R", "mdi6.shape-rectangle-plus"),
            action("Wipe all paint off this page", self._wipe, icon="mdi6.delete-outline"),
            action("Import a mask…", self._import, icon="mdi6.import", starts_group=True),
            action("Export the mask…", self._export, icon="mdi6.export"),
        ]
        self.all = [*self.labels, *size_actions(palette.size), *self.whole_page]

    def choose(self, label: int) -> None:
        self._palette.label = label
        self._session.canvas.update()
        self._session.refresh_actions()

    def _is_chosen(self, label: Label) -> bool:
        return self._palette.label == label

    def _label_rest(self, label: Label) -> None:
        page = self._session.document.page if self._session.document else None

        def fill(ink: PageInk, paint: Array) -> PaintChange | None:
            rest = LabelledInk.of("", ink, paint, page).labels == Label.NONE
            rest &= ink.painted_labels(paint) != Label.IGNORE
            return fill_components(paint, ink.components, rest, label)

        self._page_paint.paint(f"Label the rest as {NAMES[label]}", fill)

    def _paint_selection(self) -> None:
        label, selection = self._palette.label, self._classifier.selection
        self._page_paint.paint(
            self._palette.title(label),
            lambda ink, paint: fill_components(paint, ink.components, np.isin(np.arange(len(ink)), selection), label),
        )

    def _wipe(self) -> None:
        self._page_paint.paint("Wipe all paint", lambda _, paint: change_between(paint, np.zeros_like(paint)))

    def _make_regions(self) -> None:
        document, ink, mask = self._page_paint.document, self._page_paint.ink, self._page_paint.mask
        if document is None or ink is None or mask is None:
            return
        page, paint = document.page, mask.labels

        def add(outlines: list[Points]) -> None:
            grown = document.page
            for outline in outlines:
                grown = edits.add_region(grown, outline)
            document.edit("Make regions", grown)
            none = "There is no painted text outside the page's regions."
            self._session.say(f"Made {counted(len(outlines), 'region')}." if outlines else none)

        self._session.run_on_page(lambda _: new_regions(page, ink, ink.painted_labels(paint) == Label.TEXT), add)

    def _import(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self._session.window, "Import a mask", "", _FILES)
        if name:
            self._page_paint.paint(
                "Import a mask",
                lambda ink, paint: change_between(paint, read_mask(Path(name), (ink.view.width, ink.view.height))),
            )

    def _export(self) -> None:
        document, mask = self._page_paint.document, self._page_paint.mask
        if document is None or mask is None:
            return
        paint, suggested = mask.labels, f"{document.entry.xml.stem}.png"
        name, _ = QFileDialog.getSaveFileName(self._session.window, "Export the mask", suggested, _FILES)

        def write(_: Progress) -> None:
            export_mask(paint, Path(name), (document.scan.width, document.scan.height))

        if name:
            self._session.tasks.run(write, lambda _: self._session.say(f"Saved {Path(name).name}"))
