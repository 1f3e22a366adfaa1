"""The page list, with its search, filters and order."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from rastrum.facade.browsing import IMPORTED, SKIPPED
from rastrum.page import ReviewState
from rastrum_gui.frame.page_list.rows import MARKS
from rastrum_gui.frame.page_list.view import PageList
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
    SKIPPED: "left out of segmenting, reviewing and exports",
    UNREADABLE: "the scan or its XML file is damaged",
}
_RARE = (IMPORTED, SKIPPED, UNREADABLE)  # their filters show only when there are such pages
_TYPING_MILLISECONDS = 200  # the pause after which a search begins


class QueuePanel(QWidget):
    def __init__(self, session: Session, on_a_row: Sequence[Action], on_several: Sequence[Action]) -> None:
        super().__init__()
        self._session, self._queue = session, session.queue
        self.search = QLineEdit()
        self.search.setPlaceholderText("Names, text, notes")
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
        self.list = PageList(session, on_a_row, on_several)
        self.several = QPushButton()
        self.several.setMenu(self.list.several_menu)
        self.several.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.several.hide()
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
        self._queue.selection_changed.connect(self._follow_selection)
        session.collection_changed.connect(self.search.clear)

    def _lay_out(self) -> None:
        filters = self._filter_grid = QGridLayout()
        filters.setSpacing(2)
        for place, button in enumerate(self.filters.values()):
            filters.addWidget(button, *divmod(place, len(ReviewState)))
        head = QVBoxLayout()
        head.setContentsMargins(8, 8, 8, 6)
        head.addWidget(self.search)
        head.addLayout(filters)
        head.addWidget(self.several)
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
        if self._queue.order is not Order.NAME and self._queue.rows:
            self._session.go_to(self._queue.rows[0])
        self.list.show_current()
        self._session.canvas.setFocus()

    def _open_first(self) -> None:
        if self._queue.rows:
            self._session.go_to(self._queue.rows[0])
        self._session.canvas.setFocus()

    def _follow_selection(self) -> None:
        self.several.setText(f"{counted(len(self._queue.selected), 'page')} selected")
        self.several.setVisible(bool(self._queue.selected))

    def _follow(self) -> None:
        queue = self._queue
        for status, button in self.filters.items():
            count = queue.counts[status]
            button.setText(str(count) if count < 1000 else f"{count / 1000:.{count < 9950:d}f}k")
            button.setChecked(status in queue.statuses)
            button.setToolTip(tooltip(f"{count:,} {status}: {_MEANINGS[status]}\nClick to list these"))
        shown = [rare for rare in _RARE if queue.counts[rare] or rare in queue.statuses]
        for place, rare in enumerate(sorted(_RARE, key=lambda each: each not in shown)):
            self._filter_grid.addWidget(self.filters[rare], 1, place)
            self.filters[rare].setVisible(rare in shown)
        listed, total = len(queue.rows), len(queue.entries)
        self.total.setText(counted(total, "page") if listed == total else f"{listed:,} of {total:,}")
        self.total.setToolTip(f"{queue.counts[ReviewState.APPROVED]:,} of {total:,} approved")
        self.approved.setMaximum(max(1, total))
        self.approved.setValue(queue.counts[ReviewState.APPROVED])
        self.order.setCurrentText(queue.order)
