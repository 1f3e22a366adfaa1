"""Small pictures of the pages, made in the background for the rows that are seen, and cached on the disk."""

from collections import OrderedDict
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage, QPixmap

from rastrum.facade.browsing import Collection, Entry, thumbnail_bytes
from rastrum.progress import Progress
from rastrum_gui.canvas.raster import to_qimage
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import describe_error

_KEPT = 200
_WAITING = 40  # about two screenfuls; rows that were scrolled past are dropped


class Thumbnails(QObject):
    arrived = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._pixmaps: OrderedDict[Entry, QPixmap] = OrderedDict()
        self._wanted: OrderedDict[Entry, None] = OrderedDict()
        self._is_working = False
        session.collection_changed.connect(self._clear)
        session.document_changed.connect(self._work)
        session.problem_shown.connect(self._work)

    def get(self, entry: Entry) -> QPixmap | None:
        """Return the thumbnail, or have it made. That of an unreadable scan is null."""
        if entry in self._pixmaps:
            self._pixmaps.move_to_end(entry)
            return self._pixmaps[entry]
        self._wanted[entry] = None
        if len(self._wanted) > _WAITING:
            self._wanted.popitem(last=False)
        self._session.tasks.post(self._work)
        return None

    def _clear(self) -> None:
        self._pixmaps.clear()
        self._wanted.clear()

    def _work(self) -> None:
        session, collection = self._session, self._session.collection
        if self._is_working or not self._wanted or not collection or session.pages.is_opening:
            return
        for loaded in [
            each for each in self._wanted if each in session.pages.documents
        ]:  # no need to decode them again
            self._keep(loaded, QPixmap.fromImage(to_qimage(session.pages.documents[loaded].picture.thumbnail)))
        if (entry := next(iter(self._wanted), None)) is None:
            return
        self._is_working = True
        session.tasks.run(
            partial(_read, collection, entry),
            lambda image: self._keep(entry, QPixmap.fromImage(image)),
            on_error=partial(self._fail, entry),
            on_end=self._go_on,
        )

    def _keep(self, entry: Entry, pixmap: QPixmap) -> None:
        self._wanted.pop(entry, None)
        self._pixmaps[entry] = pixmap
        if len(self._pixmaps) > _KEPT:
            self._pixmaps.popitem(last=False)
        self.arrived.emit()

    def _fail(self, entry: Entry, error: Exception) -> None:
        self._keep(entry, QPixmap())
        self._session.queue.set_error(entry, describe_error(error))

    def _go_on(self) -> None:
        self._is_working = False
        self._work()


def _read(collection: Collection, entry: Entry, _: Progress) -> QImage:
    return QImage.fromData(thumbnail_bytes(entry, collection.store / "cache"))
