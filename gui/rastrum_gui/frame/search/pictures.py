"""The pictures of the hits' lines, made in the background, a page at a time, for the rows that are seen."""

from collections import OrderedDict
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QPixmap

from rastrum.facade.browsing import MatchPicture, SearchHit, match_pictures
from rastrum_gui.canvas.raster import to_qimage
from rastrum_gui.session.session import Session

HEIGHT = 36

_KEPT = 300
_WAITING = 30  # rows that were scrolled past are dropped

LinePicture = tuple[QPixmap, tuple[float, float]]  # with the columns between which the hit lies


class HitPictures(QObject):
    arrived = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._made: OrderedDict[SearchHit, LinePicture | None] = OrderedDict()
        self._wanted: OrderedDict[SearchHit, None] = OrderedDict()
        self._is_working = False
        session.collection_changed.connect(self.clear)

    def get(self, hit: SearchHit) -> LinePicture | None:
        """Return the picture, or have it made. A line without a shape has none."""
        if hit in self._made:
            self._made.move_to_end(hit)
            return self._made[hit]
        self._wanted[hit] = None
        if len(self._wanted) > _WAITING:
            self._wanted.popitem(last=False)
        self._session.tasks.post(self._work)
        return None

    def clear(self) -> None:
        self._made.clear()
        self._wanted.clear()

    def _work(self) -> None:
        if self._is_working or not self._wanted:
            return
        entry = next(iter(self._wanted)).entry
        hits = [hit for hit in self._wanted if hit.entry == entry]
        height = round(HEIGHT * self._session.window.devicePixelRatioF())
        self._is_working = True
        self._session.tasks.run(
            lambda _: match_pictures(entry, [hit.match for hit in hits], height),
            partial(self._keep, hits),
            on_error=lambda _: self._keep(hits, [None] * len(hits)),  # opening the page names the cause
            on_end=self._go_on,
        )

    def _keep(self, hits: list[SearchHit], pictures: list[MatchPicture | None]) -> None:
        for hit, picture in zip(hits, pictures, strict=True):
            self._wanted.pop(hit, None)
            self._made[hit] = (QPixmap.fromImage(to_qimage(picture.pixels)), picture.columns) if picture else None
        while len(self._made) > _KEPT:
            self._made.popitem(last=False)
        self.arrived.emit()

    def _go_on(self) -> None:
        self._is_working = False
        self._work()
