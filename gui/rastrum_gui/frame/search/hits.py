"""The list of hits: each with its page, the picture of its line and its text."""

from typing import cast

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QRect,
    QRectF,
    QSignalBlocker,
    QSize,
    QStringListModel,
    Qt,
    Signal,
)
from PySide6.QtGui import QFont, QKeyEvent, QMouseEvent, QPainter, QTextLayout
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from rastrum.facade.browsing import SearchHit, TextMatch
from rastrum_gui.frame.search.pictures import HEIGHT, HitPictures
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme

_MARGIN = 6
_TICK = 18
_CONTEXT = 120  # letters on either side of a hit; more would not fit a row


class HitList(QListView):
    chosen = Signal(object)  # a hit
    ticks_changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.hits: list[SearchHit] = []
        self.unticked: set[SearchHit] = set()
        self.has_ticks = False
        self.pictures = HitPictures(session)
        self.pictures.arrived.connect(self.viewport().update)
        self._listing = QStringListModel(self)  # what a screen reader is told
        self.setObjectName("pages")
        self.setAccessibleName("Hits")
        self.setUniformItemSizes(True)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setModel(self._listing)
        self.setItemDelegate(_HitPainter(self))
        self.selectionModel().currentChanged.connect(self._announce)

    @property
    def current(self) -> SearchHit | None:
        return self.hits[self.currentIndex().row()] if self.currentIndex().isValid() else None

    def show_hits(self, hits: list[SearchHit], keep_place: bool) -> None:
        current, scrolled = self.current, self.verticalScrollBar().value()
        self.hits = hits
        self.unticked = self.unticked if keep_place else set()
        self._listing.setStringList([f"{hit.entry.title}: {hit.match.text}" for hit in hits])
        if keep_place and current in hits:
            with QSignalBlocker(self.selectionModel()):
                self.setCurrentIndex(self._listing.index(hits.index(current)))
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled if keep_place else 0)

    def go_by(self, step: int) -> None:
        if self.hits:
            row = self.currentIndex().row() + step if self.current else min(0, step)
            self.go_to(row % len(self.hits))

    def go_to(self, row: int) -> None:
        if row == self.currentIndex().row():
            self._announce()
        self.setCurrentIndex(self._listing.index(row))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if index.isValid() and self.has_ticks and event.position().x() < _TICK + 2 * _MARGIN:
            self._switch_tick(self.hits[index.row()])
        elif index.isValid():
            self.go_to(index.row())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """A slip of the mouse opens no other page."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.has_ticks and self.current:
            self._switch_tick(self.current)
        else:
            super().keyPressEvent(event)

    def _switch_tick(self, hit: SearchHit) -> None:
        self.unticked ^= {hit}
        self.viewport().update()
        self.ticks_changed.emit()

    def _announce(self) -> None:
        if self.current:
            self.chosen.emit(self.current)


class _HitPainter(QStyledItemDelegate):
    def __init__(self, hits: HitList) -> None:
        super().__init__(hits)
        self._list = hits

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return QSize(120, 2 * option.fontMetrics.height() + HEIGHT + 2 * _MARGIN + 4)

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        hit, row, height = self._list.hits[index.row()], QRect(option.rect), option.fontMetrics.height()
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(row, theme.colour("chosen"))
        painter.fillRect(QRect(row.left(), row.bottom(), row.width(), 1), theme.colour("border", 0.5))
        room = row.adjusted(_MARGIN + 2, _MARGIN, -_MARGIN, -_MARGIN)
        if self._list.has_ticks:
            is_ticked = hit not in self._list.unticked and not hit.match.runs_on
            tick = ("mdi6.checkbox-marked", "accent") if is_ticked else ("mdi6.checkbox-blank-outline", "muted")
            theme.icon(*tick).paint(painter, QRect(_MARGIN, row.center().y() - _TICK // 2, _TICK, _TICK))
            room.setLeft(_TICK + 2 * _MARGIN)
        painter.setClipRect(room)
        title = f"{hit.entry.title}, line {hit.match.number}" + " and the next" * hit.match.runs_on
        painter.setPen(theme.colour("muted"))
        painter.drawText(room, 0, option.fontMetrics.elidedText(title, Qt.TextElideMode.ElideLeft, room.width()))
        self._paint_picture(painter, QRectF(room.left(), room.top() + height + 2, room.width(), HEIGHT), hit)
        painter.setPen(theme.colour("text"))
        _paint_text(painter, QRectF(room.left(), room.bottom() - height, room.width(), height), hit.match, option.font)
        painter.restore()

    def _paint_picture(self, painter: QPainter, room: QRectF, hit: SearchHit) -> None:
        if (picture := self._list.pictures.get(hit)) is None:
            painter.fillRect(room, theme.colour("hover"))
            return
        pixmap, zoom = picture[0], room.height() / picture[0].height()
        start, end = (column * zoom for column in picture[1])
        left = _left_edge(room, pixmap.width() * zoom, (start + end) / 2)
        painter.drawPixmap(
            QRectF(left, room.top(), pixmap.width() * zoom, room.height()), pixmap, QRectF(pixmap.rect())
        )
        painter.fillRect(QRectF(left + start, room.bottom() - 3, end - start, 3), theme.colour("doubt"))


def _paint_text(painter: QPainter, room: QRectF, match: TextMatch, font: QFont) -> None:
    before = match.text[max(0, match.start - _CONTEXT) : match.start]
    found, after = match.text[match.start : match.end], match.text[match.end : match.end + _CONTEXT]
    mark = QTextLayout.FormatRange()
    mark.start, mark.length = (len(each.encode("utf-16-le")) // 2 for each in (before, found))  # as Qt counts
    mark.format.setBackground(theme.colour("doubt", 0.35))
    layout = QTextLayout(f"{before}{found}{after}".replace("\n", " "), font)
    layout.setFormats([mark])
    layout.beginLayout()
    line = layout.createLine()
    line.setNumColumns(len(layout.text()) * 2)
    layout.endLayout()
    middle = cast(tuple[float, int], line.cursorToX(mark.start + mark.length // 2))[0] - line.naturalTextRect().left()
    left = _left_edge(room, line.naturalTextWidth(), middle) - line.naturalTextRect().left()
    layout.draw(painter, QPointF(left, room.top()))


def _left_edge(room: QRectF, width: float, middle: float) -> float:
    """Return where to begin something that may be too wide, so that its `middle` is seen."""
    return room.left() - max(0.0, min(middle - room.width() / 2, width - room.width()))
