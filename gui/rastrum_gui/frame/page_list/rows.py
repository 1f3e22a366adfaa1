"""How a page looks in the list."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QHelpEvent, QPainter
from PySide6.QtWidgets import QAbstractItemView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QToolTip

from rastrum.collection import Entry
from rastrum.collection.triage import IMPORTED
from rastrum.page import ReviewState
from rastrum_gui.frame.page_list.thumbnails import Thumbnails
from rastrum_gui.session.queue import UNREADABLE, PageQueue
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import counted, tooltip

# An icon and a colour for each status. The shapes differ too, for those who cannot tell the colours apart.
MARKS = {
    ReviewState.NEW: ("mdi6.circle-outline", "muted"),
    ReviewState.SEGMENTED: ("mdi6.text", "accent"),
    ReviewState.CORRECTED: ("mdi6.pencil", "warning"),
    ReviewState.APPROVED: ("mdi6.check-circle", "good"),
    IMPORTED: ("mdi6.import", "good"),
    UNREADABLE: ("mdi6.alert-octagon", "bad"),
}

_PICTURE = QSize(52, 62)
_MARGIN = 6
_ICON = 14
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class PageRowPainter(QStyledItemDelegate):
    def __init__(self, queue: PageQueue, thumbnails: Thumbnails) -> None:
        super().__init__(queue)
        self._queue, self._thumbnails = queue, thumbnails

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return QSize(120, max(_PICTURE.height(), 3 * option.fontMetrics.height() + 6) + 2 * _MARGIN)

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        entry, row = self._queue.rows[index.row()], QRect(option.rect)
        painter.save()
        if entry == self._queue.current:
            painter.fillRect(row, theme.colour("chosen"))
            painter.fillRect(QRect(row.left(), row.top(), 3, row.height()), theme.colour("accent"))
        elif option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(row, theme.colour("hover", 0.6))
        frame = QRect(row.left() + _MARGIN + 3, row.center().y() - _PICTURE.height() // 2, *_PICTURE.toTuple())
        self._paint_picture(painter, frame, entry)
        details, height = self._details(entry), option.fontMetrics.height() + 2
        left = frame.right() + 10
        line = QRect(left, row.center().y() - height * (1 + len(details)) // 2, row.right() - left - _MARGIN, height)
        painter.setPen(theme.colour("text"))
        painter.drawText(
            line, _LEFT, option.fontMetrics.elidedText(entry.title, Qt.TextElideMode.ElideLeft, line.width())
        )
        font = painter.font()
        font.setPointSizeF(font.pointSizeF() * 0.92)
        painter.setFont(font)
        for icon, tint, text in details:
            line.translate(0, height)
            theme.icon(icon, tint).paint(painter, QRect(left, line.center().y() - _ICON // 2 + 1, _ICON, _ICON))
            room = line.adjusted(_ICON + 4, 0, 0, 0)
            painter.setPen(theme.colour("muted"))
            painter.drawText(
                room, _LEFT, painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room.width())
            )
        painter.restore()

    def helpEvent(
        self,
        event: QHelpEvent,
        view: QAbstractItemView,
        option: QStyleOptionViewItem,
        index: QModelIndex | QPersistentModelIndex,
    ) -> bool:
        if not index.isValid():
            return False
        entry = self._queue.rows[index.row()]
        summary = self._queue.summaries.get(entry)
        expected = summary.expected_corrections if summary else 0
        more = self._queue.error_of(entry) or (f"{expected:.1f} corrections expected" if expected else "")
        QToolTip.showText(event.globalPos(), tooltip(f"{entry.title}\n{more}".strip()), view)
        return True

    def _details(self, entry: Entry) -> list[tuple[str, str, str]]:
        status, summary = self._queue.status(entry), self._queue.summaries.get(entry)
        if not status:
            return []
        if status == UNREADABLE or summary is None:
            return [(*MARKS[status], "Cannot be read")]
        lines = f", {counted(summary.lines, 'line')}" if summary.lines else ""
        details = [(*MARKS[status], status.capitalize() + lines)]
        if summary.is_locked:
            details.append(("mdi6.lock", "muted", "Ground truth"))
        elif summary.doubtful:
            details.append(("mdi6.help-circle", "doubt", f"{summary.doubtful:,} to check"))
        return details

    def _paint_picture(self, painter: QPainter, frame: QRect, entry: Entry) -> None:
        pixmap = self._thumbnails.get(entry)
        if pixmap is None or pixmap.isNull():
            painter.fillRect(frame.adjusted(4, 0, -4, 0), theme.colour("hover"))
            return
        place = QRectF(0, 0, *pixmap.size().scaled(frame.size(), Qt.AspectRatioMode.KeepAspectRatio).toTuple())
        place.moveCenter(QRectF(frame).center())
        area = place.toRect()
        size = area.size() * painter.device().devicePixelRatioF()
        painter.drawPixmap(area, pixmap.scaled(size, mode=Qt.TransformationMode.SmoothTransformation))
        painter.setPen(theme.colour("border"))
        painter.drawRect(area.adjusted(0, 0, -1, -1))
