"""All the words of the book, small, with their cuts."""

from PySide6.QtCore import QLineF, QModelIndex, QPersistentModelIndex, QRectF, QSize, QStringListModel, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QFrame, QListView, QStyledItemDelegate, QStyleOptionViewItem

from rastrum.words.strips import HEIGHT
from rastrum_gui import theme
from rastrum_gui.teach.cuts.book import WordBook
from rastrum_gui.teach.cuts.pictures import tinted

ZOOM = 0.5
NARROWEST, WIDEST = 76, 320
PADDING, CAPTION = 7, 18

Index = QModelIndex | QPersistentModelIndex


class Gallery(QListView):
    def __init__(self, book: WordBook) -> None:
        super().__init__()
        self._book = book
        self._rows = QStringListModel(self)
        self.setModel(self._rows)
        self.setItemDelegate(_Card(book, self))
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setSpacing(2)
        self.pressed.connect(lambda index: book.turn_to(index.row()))
        book.filled.connect(self._fill)
        book.changed.connect(self.viewport().update)
        book.turned.connect(self._follow)

    def _fill(self) -> None:
        self._rows.setStringList([leaf.specimen.text for leaf in self._book.leaves])

    def _follow(self) -> None:
        self.scrollTo(self._rows.index(self._book.index))
        self.viewport().update()


class _Card(QStyledItemDelegate):
    def __init__(self, book: WordBook, parent: Gallery) -> None:
        super().__init__(parent)
        self._book = book

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        width = min(max(self._book.leaves[index.row()].specimen.image.shape[1] * ZOOM, NARROWEST), WIDEST)
        return QSize(round(width) + 2 * PADDING, round(HEIGHT * ZOOM) + CAPTION + PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        leaf, is_current = self._book.leaves[index.row()], index.row() == self._book.index
        card, image, marks = QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), leaf.specimen.image, leaf.marks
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
        for x in picture.left() + leaf.cuts * zoom:
            painter.drawLine(QLineF(x, picture.top() + 4, x, picture.bottom() - 2))
        caption = QRectF(card.left() + PADDING, picture.bottom(), card.width() - 2 * PADDING, CAPTION)
        painter.setPen(theme.colour("good" if marks.complete else "muted"))
        painter.drawText(caption, Qt.AlignmentFlag.AlignLeft, "✓" if marks.complete else f"{leaf.study.confidence:.0%}")
        painter.drawText(caption, Qt.AlignmentFlag.AlignRight, marks.tag)
        painter.restore()
