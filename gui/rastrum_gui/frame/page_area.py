"""The middle of the window: the canvas with a workspace's tools and panels, or what stands in for it."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QStackedWidget, QToolBar, QVBoxLayout, QWidget

from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action


class PageArea(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.problem: QWidget | None = None
        self._central: QWidget | None = None
        self._bottom: QWidget | None = None
        self.tools = QToolBar()
        self.tools.setObjectName("tools")
        self.tools.setOrientation(Qt.Orientation.Vertical)
        self.tools.setIconSize(QSize(22, 22))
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
            bottom.show()
        self._central, self._bottom = central, bottom
        self._raise()

    def add_side_panel(self, panel: QWidget | None) -> None:
        if panel is not None and self._beside.indexOf(panel) < 0:
            self._beside.addWidget(panel)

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
