"""All the words of the queue, small, with their cuts."""

from PySide6.QtCore import QLineF, QModelIndex, QPersistentModelIndex, QRectF, QSize, QStringListModel, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QFrame, QListView, QStyledItemDelegate, QStyleOptionViewItem

from rastrum.facade.teaching import HEIGHT
from rastrum_gui.teach.cuts.pictures import tinted
from rastrum_gui.teach.cuts.word_queue import WordQueue
from rastrum_gui.widgets import theme

ZOOM = 0.5
NARROWEST, WIDEST = 76, 320
PADDING, CAPTION = 7, 18

Index = QModelIndex | QPersistentModelIndex


class Gallery(QListView):
    def __init__(self, queue: WordQueue) -> None:
        super().__init__()
        self._queue = queue
        self._rows = QStringListModel(self)
        self.setModel(self._rows)
        self.setItemDelegate(_Card(queue, self))
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setSpacing(2)
        self.pressed.connect(lambda index: queue.go_to(index.row()))
        queue.filled.connect(self._fill)
        queue.changed.connect(self.viewport().update)
        queue.moved.connect(self._follow)

    def _fill(self) -> None:
        self._rows.setStringList([word.specimen.text for word in self._queue.words])

    def _follow(self) -> None:
        self.scrollTo(self._rows.index(self._queue.index))
        self.viewport().update()


class _Card(QStyledItemDelegate):
    def __init__(self, queue: WordQueue, parent: Gallery) -> None:
        super().__init__(parent)
        self._queue = queue

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        width = min(max(self._queue.words[index.row()].specimen.image.shape[1] * ZOOM, NARROWEST), WIDEST)
        return QSize(round(width) + 2 * PADDING, round(HEIGHT * ZOOM) + CAPTION + PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        word, is_current = self._queue.words[index.row()], index.row() == self._queue.index
        card, image, marks = QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), word.specimen.image, word.marks
        painter.save()
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
        painter.setPen(theme.colour("accent" if is_current else "border"))
        painter.setBrush(theme.colour("chosen" if is_current else "surface"))
        painter.drawRoundedRect(card, 4, 4)
        zoom = min(ZOOM, WIDEST / image.shape[1])
        picture = QRectF(0, card.top() + 4, image.shape[1] * zoom, HEIGHT * ZOOM)
        picture.moveLeft(card.center().x() - picture.width() / 2)
        painter.drawImage(picture, tinted(image, theme.colour("text")))
        painter.setPen(QPen(theme.colour("good" if marks.complete else "cut"), 1))
        for x in picture.left() + word.cuts * zoom:
            painter.drawLine(QLineF(x, picture.top() + 4, x, picture.bottom() - 2))
        caption = QRectF(card.left() + PADDING, picture.bottom(), card.width() - 2 * PADDING, CAPTION)
        painter.setPen(theme.colour("good" if marks.complete else "muted"))
        painter.drawText(caption, Qt.AlignmentFlag.AlignLeft, "✓" if marks.complete else f"{word.study.confidence:.0%}")
        painter.drawText(caption, Qt.AlignmentFlag.AlignRight, marks.tag)
        painter.restore()
