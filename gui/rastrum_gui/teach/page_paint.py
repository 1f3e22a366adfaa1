"""The open page as something to paint on: its measured ink, and the paint on it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal

from rastrum.arrays import Array
from rastrum.errors import FileError
from rastrum.facade.browsing import Settings
from rastrum.facade.teaching import PageInk, PaintChange, PaintPatch, mask_path, read_mask, set_aside, write_mask
from rastrum.progress import SILENT, Progress
from rastrum_gui.session.document import Document
from rastrum_gui.session.session import Session

Painter = Callable[[PageInk, Array], PaintChange | None]  # from the ink and the paint as it is

_MEASURING, _UNREADABLE = "measure ink", "unreadable paint"


class PaintMask(QObject):
    """One page's paint. It lives as long as the page's undo steps do, and is packed while another page is open."""

    changed = Signal()

    def __init__(self, session: Session, document: Document, path: Path, labels: Array) -> None:
        super().__init__(document)
        self._session = session
        self._path = path
        self._kept: Array | PaintPatch = labels

    @property
    def labels(self) -> Array:
        """Each change makes a new array, so any thread may go on reading the one it has."""
        if isinstance(self._kept, PaintPatch):
            packed, self._kept = self._kept, np.zeros(self._kept.shape, np.uint8)
            packed.lay_on(self._kept)
        return self._kept

    def lay(self, patch: PaintPatch) -> None:
        self._kept = labels = self.labels.copy()
        patch.lay_on(labels)
        self._session.save_later(self._path, partial(write_mask, labels, self._path))
        self.changed.emit()

    def pack(self) -> None:
        if not isinstance(self._kept, PaintPatch):
            self._kept = PaintPatch.of(self._kept)


class PagePaint(QObject):
    """It works only while a topic uses it. Strokes that come before the ink is measured wait for it."""

    changed = Signal()  # other ink, other paint, or none
    settings_changed = Signal()
    leaving = Signal()  # the page is about to be taken off

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self.document: Document | None = None
        self.ink: PageInk | None = None
        self.ink_key = ""  # equal for settings that give equal ink
        self.mask: PaintMask | None = None
        self.settings = Settings()  # the collection's, with the changes that the person is trying out
        self._is_in_use = False
        self._waiting: list[tuple[str, Painter]] = []
        self._is_painting = False
        session.document_changed.connect(self._follow_document)
        session.settings_changed.connect(self._follow_settings)
        self._follow_settings()

    def set_in_use(self, is_in_use: bool) -> None:
        self._is_in_use = is_in_use
        self._follow_document()

    def try_settings(self, settings: Settings) -> None:
        self.settings = settings
        self.settings_changed.emit()
        self._measure()

    def paint(self, label: str, painter: Painter) -> None:
        """Have `painter` called off the UI thread, in its turn, and make its change one step of undo."""
        self._waiting.append((label, painter))
        self._paint_next()

    def _follow_settings(self) -> None:
        settings = self.session.settings
        self.try_settings(replace(settings, text="knn") if settings.text == "all" else settings)

    def _follow_document(self) -> None:
        if self.session.document is not self.document:
            self.leaving.emit()
            if self.mask:
                self.mask.changed.disconnect(self.changed)
                self.mask.pack()
            self.document, self.ink, self.mask = self.session.document, None, None
            self._waiting, self._is_painting = [], False
            self.session.dismiss(_UNREADABLE)
            self.changed.emit()
        self._measure()

    def _measure(self) -> None:
        document, collection, settings = self.document, self.session.collection, self.settings
        if not (self._is_in_use and document and collection):
            return
        mask = document.findChild(PaintMask, options=Qt.FindChildOption.FindDirectChildrenOnly)
        path, known, known_key = mask_path(collection, document.entry), self.ink, self.ink_key

        def measure(progress: Progress) -> tuple[str, PageInk, Array | None]:
            key = settings.key("ink")
            if known is not None and key == known_key:
                return key, known, None
            # The view outlives this task, so it must not be cancelled with it.
            ink = PageInk.measure(document.pipeline.view(settings, SILENT))
            progress.check()
            if mask or not path.exists():
                return key, ink, np.zeros(ink.view.grey.shape, np.uint8)
            return key, ink, read_mask(path, (ink.view.width, ink.view.height))

        def take(result: tuple[str, PageInk, Array | None]) -> None:
            self.ink_key, self.ink, labels = result
            if labels is not None:
                if self.mask is None:
                    self.mask = mask or PaintMask(self.session, document, path, labels)
                    self.mask.changed.connect(self.changed)
                self.changed.emit()
                self._paint_next()

        label = "Measuring the ink" if known is None else ""
        self.session.run_on_page(measure, take, _MEASURING, label, partial(self._fail, path))

    def _fail(self, path: Path, error: Exception) -> None:
        if not (isinstance(error, FileError) and error.path == path):
            self.session.show_error(error)
            return

        def start_afresh() -> None:
            self.session.dismiss(_UNREADABLE)
            self.session.tasks.run(lambda _: set_aside(path), lambda _: self._measure())

        self._waiting.clear()
        text = f"This page's paint cannot be read, and is left as it is. {error}"
        self.session.notify(_UNREADABLE, text, {"Set it aside and start afresh": start_afresh})

    def _paint_next(self) -> None:
        ink, mask, document = self.ink, self.mask, self.document
        if self._is_painting or not self._waiting or ink is None or mask is None or document is None:
            return
        (label, painter), labels = self._waiting.pop(0), mask.labels

        def take(change: PaintChange | None) -> None:
            if mask.labels is not labels:  # undone meanwhile
                self._waiting.insert(0, (label, painter))
            elif change:
                document.push(label, partial(mask.lay, change.after), partial(mask.lay, change.before))

        def go_on() -> None:
            if mask is self.mask:
                self._is_painting = False
                self._paint_next()

        self._is_painting = True
        self.session.run_on_page(lambda _: painter(ink, labels), take, on_end=go_on)
