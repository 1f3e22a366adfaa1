"""The rows of the page list. A click opens a page; with Ctrl or Shift it selects several, for a command on them all."""

from collections.abc import Sequence

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QSignalBlocker, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QListView, QMenu

from rastrum.facade.browsing import Entry
from rastrum_gui.frame.page_list.rows import PageRowPainter
from rastrum_gui.frame.page_list.thumbnails import Thumbnails
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action

_SELECTING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier


class PageList(QListView):
    def __init__(self, session: Session, on_a_row: Sequence[Action], on_several: Sequence[Action]) -> None:
        super().__init__()
        self._session, self._queue = session, session.queue
        self.menu, self.several_menu = QMenu(self), QMenu(self)
        self.menu.addActions([action.qaction for action in on_a_row])
        self.several_menu.addActions([action.qaction for action in on_several])
        self.thumbnails = Thumbnails(session)
        self.thumbnails.arrived.connect(self.viewport().update)
        self.painter = PageRowPainter(session.queue, self.thumbnails)
        self.setObjectName("pages")
        self.setAccessibleName("Pages")
        self.setUniformItemSizes(True)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setModel(session.queue.listing)
        self.setItemDelegate(self.painter)
        session.queue.current_changed.connect(self.show_current)
        session.queue.selection_changed.connect(self._mark_selected)
        session.queue.counts_changed.connect(self.viewport().update)
        session.queue.listing.modelReset.connect(self._mark_current)

    def show_current(self) -> None:
        self._mark_current()
        self.scrollTo(self.currentIndex())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        queue, index = self._queue, self.indexAt(event.position().toPoint())
        if not index.isValid():
            queue.select([])
            return
        entry, anchor = queue.rows[index.row()], queue.row_of(queue.current) or 0
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            first, last = sorted((anchor, index.row()))
            kept = queue.selected if event.modifiers() & Qt.KeyboardModifier.ControlModifier else []
            queue.select([*kept, *queue.rows[first : last + 1]])
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            queue.select({*(queue.selected or filter(None, [queue.current]))} ^ {entry})
        elif event.button() != Qt.MouseButton.RightButton or entry not in queue.selected:
            queue.select([])
            self._session.go_to(entry)
        self._session.canvas.setFocus()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not event.buttons():  # a slip of the mouse selects nothing
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """The press has done it all."""

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.currentIndex()
        super().keyPressEvent(event)
        if event.modifiers() & _SELECTING:
            self._queue.select(self._queue.rows[each.row()] for each in self.selectedIndexes())
        elif self.currentIndex() != before:
            self._queue.select([])
            self._session.go_to(self._queue.rows[self.currentIndex().row()])

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.indexAt(event.pos()).isValid():  # the press has opened that page, unless it is one of several
            (self.several_menu if self._queue.selected else self.menu).popup(event.globalPos())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._queue.entries and not self._queue.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.colour("muted"))
                flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(
                    self.rect().adjusted(12, 24, -12, 0), flags, "No page fits the search and the filters."
                )

    def _mark_current(self) -> None:
        row = self._queue.row_of(self._queue.current)
        index = QModelIndex() if row is None else self.model().index(row, 0)
        with QSignalBlocker(self.selectionModel()):
            self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.NoUpdate)
        self._mark_selected()

    def _mark_selected(self) -> None:
        queue, selection = self._queue, QItemSelection()
        marked: Sequence[Entry | None] = queue.selected if queue.selected else (queue.current,)
        rows = {row for row in map(queue.row_of, marked) if row is not None}
        firsts, lasts = (sorted(row for row in rows if row + step not in rows) for step in (-1, 1))
        for first, last in zip(firsts, lasts, strict=True):
            selection.select(self.model().index(first, 0), self.model().index(last, 0))
        with QSignalBlocker(self.selectionModel()):
            self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.viewport().update()
