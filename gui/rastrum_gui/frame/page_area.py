"""The middle of the window: the canvas with a workspace's tools and panels, or what stands in for it."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QStackedWidget, QToolBar, QToolButton, QVBoxLayout, QWidget

from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action

_FULL_HEIGHT = 860  # of this area; in a lower one, the panel under the page shrinks in proportion
_TOOL_SIZES = (22, 18, 14)
_AROUND_A_TOOL = 11
_BESIDE_PAGE = 340  # the width of a panel such as the page's text


class PageArea(QWidget):
    needs_changed = Signal()  # a panel beside the page has come or gone

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.problem: QWidget | None = None
        self._central: QWidget | None = None
        self._bottom: QWidget | None = None
        self._is_split_by_hand = False
        self._wished_height = 0  # of the panel under the page
        self.tools = QToolBar()
        self.tools.setObjectName("tools")
        self.tools.setOrientation(Qt.Orientation.Vertical)
        self.tools.setIconSize(QSize(22, 22))
        if more := self.tools.findChild(QToolButton, "qt_toolbar_ext_button"):  # Qt's own arrow is black in any theme
            more.setIcon(theme.icon("mdi6.dots-horizontal"))
        self._stack = QStackedWidget()
        self._stack.addWidget(session.canvas)
        self._split = QSplitter(Qt.Orientation.Vertical)
        self._split.setHandleWidth(1)
        self._beside = QSplitter()
        self._beside.setHandleWidth(1)
        self._beside.setChildrenCollapsible(False)
        self._beside.addWidget(self._stack)
        self._beside.setStretchFactor(0, 1)
        self._split.addWidget(self._beside)
        self._split.setStretchFactor(0, 1)
        self._split.setCollapsible(0, False)
        self._split.splitterMoved.connect(self._keep_split)
        column = QVBoxLayout()
        column.addWidget(session.notices)
        column.addWidget(self._split, 1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.tools)
        layout.addLayout(column, 1)
        session.document_changed.connect(self._follow_document)

    def show_parts(self, tools: Sequence[Action], central: QWidget | None, bottom: QWidget | None) -> None:
        self.tools.clear()
        self.tools.addActions([action.qaction for action in tools])
        self.tools.setVisible(bool(tools))
        if self._central is not None and self._central is not central:
            self._stack.removeWidget(self._central)  # or its least size would hold for every workspace
        if central is not None and self._stack.indexOf(central) < 0:
            self._stack.addWidget(central)
        if self._bottom is not None and self._bottom is not bottom:
            self._bottom.hide()
        if bottom is not None and bottom is not self._bottom:
            if self._split.indexOf(bottom) < 0:
                self._split.addWidget(bottom)
                bottom.installEventFilter(self)
            bottom.show()
        self._central, self._bottom = central, bottom
        self._raise()
        QTimer.singleShot(0, self, self._fit_height)  # once the panel has hidden what it does not need

    def add_side_panel(self, panel: QWidget | None) -> None:
        if panel is not None and self._beside.indexOf(panel) < 0:
            self._beside.addWidget(panel)
            panel.installEventFilter(self)

    @property
    def width_beside_page(self) -> int:
        panels = (self._beside.widget(at) for at in range(1, self._beside.count()))
        return _BESIDE_PAGE * sum(panel is not None and not panel.isHidden() for panel in panels)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is self._bottom:
            if event.type() == QEvent.Type.LayoutRequest and self._bottom.sizeHint().height() != self._wished_height:
                self._fit_height()
        elif event.type() in (QEvent.Type.ShowToParent, QEvent.Type.HideToParent):
            self.needs_changed.emit()
        return False

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().height() != event.oldSize().height():
            self._fit_height()

    def _keep_split(self) -> None:
        self._is_split_by_hand = True

    def _fit_height(self) -> None:
        room = self.height() / max(1, len(self.tools.actions())) - _AROUND_A_TOOL
        side = next((each for each in _TOOL_SIZES if each <= room), _TOOL_SIZES[-1])
        self.tools.setIconSize(QSize(side, side))
        if self._bottom is not None and not self._is_split_by_hand:
            self._wished_height = self._bottom.sizeHint().height()
            below = round(self._wished_height * min(1, self.height() / _FULL_HEIGHT))
            sizes = [below * (self._split.widget(at) is self._bottom) for at in range(1, self._split.count())]
            self._split.setSizes([self.height() - below, *sizes])

    def show_problem(self, problem: QWidget | None) -> None:
        if self.problem is not None:
            self._stack.removeWidget(self.problem)
            self.problem.deleteLater()
        self.problem = problem
        if problem is not None:
            self._stack.addWidget(problem)
        self._raise()

    def _follow_document(self) -> None:
        if self.problem is not None:
            self.show_problem(None)

    def _raise(self) -> None:
        self._stack.setCurrentWidget(self.problem or self._central or self._session.canvas)
