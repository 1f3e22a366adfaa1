"""How a page looks in the list."""

from datetime import datetime

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QHelpEvent, QPainter, QTransform
from PySide6.QtWidgets import QAbstractItemView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QToolTip

from rastrum.facade.browsing import IMPORTED, SKIPPED, Entry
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
    SKIPPED: ("mdi6.debug-step-over", "muted"),
    UNREADABLE: ("mdi6.alert-octagon", "bad"),
}

_PICTURE = QSize(52, 62)
_MARGIN = 6
_ICON = 14
_LONGEST_TIP = 600  # letters of a note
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
        is_open, summary = entry == self._queue.current, self._queue.summaries.get(entry)
        if (option.state & QStyle.StateFlag.State_Selected) if self._queue.selected else is_open:
            painter.fillRect(row, theme.colour("chosen"))
        elif option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(row, theme.colour("hover", 0.6))
        if is_open:
            painter.fillRect(QRect(row.left(), row.top(), 3, row.height()), theme.colour("accent"))
        frame = QRect(row.left() + _MARGIN + 3, row.center().y() - _PICTURE.height() // 2, *_PICTURE.toTuple())
        self._paint_picture(painter, frame, entry, (summary and summary.turn) or 0)
        details, height = self.details(entry), option.fontMetrics.height() + 2
        left = frame.right() + 10
        line = QRect(left, row.center().y() - height * (1 + len(details)) // 2, row.right() - left - _MARGIN, height)
        painter.setPen(theme.colour("text"))
        has_note = bool(summary and summary.remark)
        title = option.fontMetrics.elidedText(entry.title, Qt.TextElideMode.ElideLeft, line.width() - _ICON * has_note)
        painter.drawText(line, _LEFT, title)
        if has_note:
            corner = QRect(line.right() - _ICON + 2, line.center().y() - _ICON // 2 + 1, _ICON, _ICON)
            theme.icon("mdi6.note-text-outline", "accent").paint(painter, corner)
        font = painter.font()
        font.setPointSizeF(font.pointSizeF() * 0.92)
        painter.setFont(font)
        for icon, tint, text in details:
            line.translate(0, height)
            theme.icon(icon, tint).paint(painter, QRect(left, line.center().y() - _ICON // 2 + 1, _ICON, _ICON))
            room = line.adjusted(_ICON + 4, 0, 0, 0)
            painter.setPen(theme.colour("muted"))
            if painter.fontMetrics().horizontalAdvance(text) > room.width() and " by " not in text:
                text = text.partition(", ")[0]  # better no count of lines than half a one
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
        summary, facts = self._queue.summaries.get(entry), [entry.title, self._queue.error_of(entry)]
        if summary and summary.expected_corrections:
            facts.append(f"{summary.expected_corrections:.1f} corrections expected")
        if summary and summary.editor and summary.edited_at > 0:
            facts.append(f"Changed by {summary.editor}, {datetime.fromtimestamp(summary.edited_at):%d %b %Y %H:%M}")
        facts.append(summary.remark[:_LONGEST_TIP] if summary else "")
        QToolTip.showText(event.globalPos(), tooltip("\n".join(filter(None, facts))), view)
        return True

    def details(self, entry: Entry) -> list[tuple[str, str, str]]:
        status, summary = self._queue.status(entry), self._queue.summaries.get(entry)
        if not status:
            return []
        if status == UNREADABLE or summary is None:
            return [(*MARKS[status], "Cannot be read")]
        lines = f", {counted(summary.lines, 'line')}" if summary.lines else ""
        by = f" by {summary.editor}" if summary.editor and status not in (ReviewState.NEW, IMPORTED) else ""
        details = [(*MARKS[status], status.capitalize() + (by or lines))]
        if summary.is_skipped:
            return details
        if summary.may_be_upside_down:
            details.append(("mdi6.rotate-3d-variant", "doubt", "Upside down?"))
        elif summary.is_locked:
            details.append(("mdi6.lock", "muted", "Ground truth"))
        elif summary.doubtful:
            details.append(("mdi6.help-circle", "doubt", f"{summary.doubtful:,} to check"))
        return details

    def _paint_picture(self, painter: QPainter, frame: QRect, entry: Entry, turn: int) -> None:
        pixmap = self._thumbnails.get(entry)
        if pixmap is None or pixmap.isNull():
            painter.fillRect(frame.adjusted(4, 0, -4, 0), theme.colour("hover"))
            return
        pixmap = pixmap.transformed(QTransform().rotate(turn)) if turn else pixmap
        place = QRectF(0, 0, *pixmap.size().scaled(frame.size(), Qt.AspectRatioMode.KeepAspectRatio).toTuple())
        place.moveCenter(QRectF(frame).center())
        area = place.toRect()
        size = area.size() * painter.device().devicePixelRatioF()
        painter.drawPixmap(area, pixmap.scaled(size, mode=Qt.TransformationMode.SmoothTransformation))
        painter.setPen(theme.colour("border"))
        painter.drawRect(area.adjusted(0, 0, -1, -1))
