"""Switching between Correct, Teach and Compare. Each is imported and made when it is first wanted."""

import pkgutil
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication

from rastrum_gui.canvas import CanvasTool
from rastrum_gui.frame.workspace import Workspace
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action

WORKSPACES = {
    "Correct": ("rastrum_gui.correct.workspace:CorrectWorkspace", "Mend the lines and regions that were found"),
    "Teach": ("rastrum_gui.teach.workspace:TeachWorkspace", "Paint ground truth and train on this collection"),
    "Compare": ("rastrum_gui.compare.workspace:CompareWorkspace", "See and measure which method is better"),
}


class Workspaces(QObject):
    """Holds the active workspace with its parts, and says when the window must show others."""

    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.name = ""
        self.active = Workspace(session)
        self.tools: list[CanvasTool] = []
        self._made: dict[str, Workspace] = {}
        self._parts: dict[Workspace, tuple] = {}
        self._tool_actions: dict[CanvasTool, Action] = {}
        self._last_tools: dict[Workspace, CanvasTool | None] = {}
        self._ask_for_parts()
        self.switches = [
            Action(
                name,
                partial(self.show, name),
                f"Ctrl+{number}",
                menu="View",
                tip=tip,
                enabled=lambda: session.collection,
                checked=partial(self._is_shown, name),
            )
            for number, (name, (_, tip)) in enumerate(WORKSPACES.items(), 1)
        ]

    @property
    def tool_actions(self) -> list[Action]:
        return [self._action_for(tool) for tool in self.tools]

    def show(self, name: str) -> None:
        if name == self.name:
            return
        if name not in self._made:
            QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:
                self._made[name] = pkgutil.resolve_name(WORKSPACES[name][0])(self._session)
            finally:
                QGuiApplication.restoreOverrideCursor()
            self._made[name].parts_changed.connect(partial(self._renew, self._made[name]))
        self.leave()
        self.name, self.active = name, self._made[name]
        self._show_parts(self._last_tools.get(self.active))
        self.active.is_active = True
        self.active.activate()
        self._session.refresh_actions()

    def leave(self) -> None:
        if self.active.is_active:
            self._last_tools[self.active] = self._session.tool
            self._session.choose_tool(None)
            self.active.is_active = False
            self.active.deactivate()

    def _renew(self, workspace: Workspace) -> None:
        self._parts.pop(workspace, None)
        if workspace is self.active:
            self._show_parts(self._session.tool)

    def _ask_for_parts(self) -> None:
        active = self.active
        if active not in self._parts:
            parts = active.tools(), active.panels(), active.actions(), active.central_widget(), active.bottom_panel()
            self._parts[active] = parts
        self.tools, self.panels, self.actions, self.central, self.bottom = self._parts[active]

    def _show_parts(self, tool: CanvasTool | None) -> None:
        self._ask_for_parts()
        self.changed.emit()
        self._session.choose_tool(tool if tool in self.tools else next(iter(self.tools), None))

    def _is_shown(self, name: str) -> bool:
        return name == self.name

    def _action_for(self, tool: CanvasTool) -> Action:
        if tool not in self._tool_actions:
            session = self._session
            self._tool_actions[tool] = Action(
                tool.name,
                partial(self._choose, tool),
                tool.key,
                tool.icon,
                "Tools",
                tool.hint,
                enabled=lambda: session.document,
                checked=lambda: session.tool is tool,
            )
        return self._tool_actions[tool]

    def _choose(self, tool: CanvasTool) -> None:
        self._session.choose_tool(tool)
        self._session.canvas.setFocus()
