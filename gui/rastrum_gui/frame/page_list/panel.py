"""The page list, with its search, filters and order."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QItemSelectionModel, QModelIndex, QSignalBlocker, QSize, Qt, QTimer
from PySide6.QtGui import QContextMenuEvent, QPainter, QPaintEvent, QShortcut
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QListView,
    QMenu,
    QProgressBar,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from rastrum.collection.triage import IMPORTED
from rastrum.page import ReviewState
from rastrum_gui.frame.page_list.rows import MARKS, PageRowPainter
from rastrum_gui.frame.page_list.thumbnails import Thumbnails
from rastrum_gui.session.queue import STATUSES, UNREADABLE, Order
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import counted, plain_label, tooltip

_MEANINGS = {
    ReviewState.NEW: "not yet segmented",
    ReviewState.SEGMENTED: "waiting for a person",
    ReviewState.CORRECTED: "changed by a person, and not yet approved",
    ReviewState.APPROVED: "finished",
    IMPORTED: "another tool's work, taken as ground truth",
    UNREADABLE: "the scan or its XML file is damaged",
}
_TYPING_MILLISECONDS = 200  # the pause after which a search begins


class PageList(QListView):
    def __init__(self, session: Session, on_a_row: Sequence[Action]) -> None:
        super().__init__()
        self._session = session
        self.menu = QMenu(self)
        self.menu.addActions([action.qaction for action in on_a_row])
        self.thumbnails = Thumbnails(session)
        self.thumbnails.arrived.connect(self.viewport().update)
        self.setObjectName("pages")
        self.setAccessibleName("Pages")
        self.setUniformItemSizes(True)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setModel(session.queue.listing)
        self.setItemDelegate(PageRowPainter(session.queue, self.thumbnails))
        self.selectionModel().currentChanged.connect(self._go_to)
        self.pressed.connect(lambda: session.canvas.setFocus())
        session.queue.current_changed.connect(self.show_current)
        session.queue.counts_changed.connect(self.viewport().update)
        session.queue.listing.modelReset.connect(self._mark_current)

    def show_current(self) -> None:
        self._mark_current()
        self.scrollTo(self.currentIndex())

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.indexAt(event.pos()).isValid():  # the press has opened that page
            self.menu.popup(event.globalPos())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._session.queue.entries and not self._session.queue.rows:
            with QPainter(self.viewport()) as painter:
                painter.setPen(theme.colour("muted"))
                flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(
                    self.rect().adjusted(12, 24, -12, 0), flags, "No page fits the search and the filters."
                )

    def _mark_current(self) -> None:
        row = self._session.queue.row_of(self._session.queue.current)
        index = QModelIndex() if row is None else self.model().index(row, 0)
        with QSignalBlocker(self.selectionModel()):
            self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.viewport().update()

    def _go_to(self, index: QModelIndex) -> None:
        if index.isValid():
            self._session.go_to(self._session.queue.rows[index.row()])


class QueuePanel(QWidget):
    def __init__(self, session: Session, on_a_row: Sequence[Action]) -> None:
        super().__init__()
        self._session, self._queue = session, session.queue
        self.search = QLineEdit()
        self.search.setPlaceholderText("Search names and text")
        self.search.setClearButtonEnabled(True)
        self.search.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.search.addAction(theme.icon("mdi6.magnify"), QLineEdit.ActionPosition.LeadingPosition)
        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MILLISECONDS)
        self._typing.timeout.connect(lambda: self._queue.search(self.search.text()))
        self.search.textChanged.connect(lambda: self._typing.start())
        self.search.returnPressed.connect(self._open_first)
        escape = QShortcut(Qt.Key.Key_Escape, self.search, context=Qt.ShortcutContext.WidgetShortcut)
        escape.activated.connect(self.search.clear)
        escape.activated.connect(session.canvas.setFocus)
        self.filters = {status: self._make_filter(status) for status in STATUSES}
        self.list = PageList(session, on_a_row)
        self.approved = QProgressBar()
        self.approved.setObjectName("approved")
        self.approved.setTextVisible(False)
        self.approved.setFixedHeight(3)
        self.total = plain_label(muted=True, wrap=False)
        self.order = QComboBox()
        self.order.addItems(list(Order))
        self.order.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.order.setToolTip(tooltip("Worst first puts the pages on top that are expected to need most corrections"))
        self.order.textActivated.connect(self._arrange)
        self._lay_out()
        self._queue.counts_changed.connect(self._follow)
        session.collection_changed.connect(self.search.clear)

    def _lay_out(self) -> None:
        filters = QHBoxLayout()
        filters.setSpacing(2)
        for button in self.filters.values():
            filters.addWidget(button)
        head = QVBoxLayout()
        head.setContentsMargins(8, 8, 8, 6)
        head.addWidget(self.search)
        head.addLayout(filters)
        foot = QHBoxLayout()
        foot.setContentsMargins(10, 5, 6, 5)
        foot.addWidget(self.total, 1)
        foot.addWidget(self.order)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(head)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.approved)
        layout.addLayout(foot)
        self.setMinimumWidth(200)

    def _make_filter(self, status: str) -> QToolButton:
        button = QToolButton()
        button.setObjectName("filter")
        button.setAccessibleName(f"List {status} pages")
        button.setCheckable(True)
        button.setIcon(theme.icon(*MARKS[status]))
        button.setIconSize(QSize(14, 14))
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        button.clicked.connect(partial(self._switch_filter, status))
        return button

    def _switch_filter(self, status: str, *_: object) -> None:
        self._queue.arrange(statuses=self._queue.statuses ^ {status})
        self.list.show_current()

    def _arrange(self, order: str) -> None:
        self._queue.arrange(Order(order))
        if self._queue.order is Order.WORST and self._queue.rows:
            self._session.go_to(self._queue.rows[0])
        self.list.show_current()
        self._session.canvas.setFocus()

    def _open_first(self) -> None:
        if self._queue.rows:
            self._session.go_to(self._queue.rows[0])
        self._session.canvas.setFocus()

    def _follow(self) -> None:
        queue = self._queue
        for status, button in self.filters.items():
            count = queue.counts[status]
            button.setText(str(count) if count < 1000 else f"{count / 1000:.{count < 9950:d}f}k")
            button.setChecked(status in queue.statuses)
            button.setToolTip(tooltip(f"{count:,} {status}: {_MEANINGS[status]}\nClick to list these"))
        for rare in (IMPORTED, UNREADABLE):
            self.filters[rare].setVisible(bool(queue.counts[rare]) or rare in queue.statuses)
        listed, total = len(queue.rows), len(queue.entries)
        self.total.setText(counted(total, "page") if listed == total else f"{listed:,} of {total:,}")
        self.total.setToolTip(f"{queue.counts[ReviewState.APPROVED]:,} of {total:,} approved")
        self.approved.setMaximum(max(1, total))
        self.approved.setValue(queue.counts[ReviewState.APPROVED])
        self.order.setCurrentText(queue.order)
