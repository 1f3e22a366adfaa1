"""Switching between Correct, Teach and Compare. Each is imported and made when it is first wanted."""

import pkgutil
from functools import partial

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication

from rastrum_gui.actions import Action
from rastrum_gui.canvas import Tool
from rastrum_gui.desk import Desk
from rastrum_gui.workspace import Workspace

WORKSPACES = {
    "Correct": ("rastrum_gui.correct.workspace:CorrectWorkspace", "Mend the lines and regions that were found"),
    "Teach": ("rastrum_gui.teach.workspace:TeachWorkspace", "Paint ground truth and train on this collection"),
    "Compare": ("rastrum_gui.compare.workspace:CompareWorkspace", "See and measure which method is better"),
}


class Workspaces(QObject):
    """Holds the active workspace with its parts, and says when the window must show others."""

    changed = Signal()

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self.name = ""
        self.active = Workspace(desk)
        self.tools: list[Tool] = []
        self._made: dict[str, Workspace] = {}
        self._parts: dict[Workspace, tuple] = {}
        self._tool_actions: dict[Tool, Action] = {}
        self._last_tools: dict[Workspace, Tool | None] = {}
        self._ask_for_parts()
        self.switches = [
            Action(
                name,
                partial(self.show, name),
                f"Ctrl+{number}",
                menu="View",
                tip=tip,
                enabled=lambda: desk.collection,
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
                self._made[name] = pkgutil.resolve_name(WORKSPACES[name][0])(self._desk)
            finally:
                QGuiApplication.restoreOverrideCursor()
            self._made[name].parts_changed.connect(partial(self._renew, self._made[name]))
        self.leave()
        self.name, self.active = name, self._made[name]
        self._show_parts(self._last_tools.get(self.active))
        self.active.is_active = True
        self.active.activate()
        self._desk.refresh_actions()

    def leave(self) -> None:
        if self.active.is_active:
            self._last_tools[self.active] = self._desk.tool
            self._desk.choose_tool(None)
            self.active.is_active = False
            self.active.deactivate()

    def _renew(self, workspace: Workspace) -> None:
        self._parts.pop(workspace, None)
        if workspace is self.active:
            self._show_parts(self._desk.tool)

    def _ask_for_parts(self) -> None:
        active = self.active
        if active not in self._parts:
            parts = active.tools(), active.panels(), active.actions(), active.central_widget(), active.bottom_panel()
            self._parts[active] = parts
        self.tools, self.panels, self.actions, self.central, self.bottom = self._parts[active]

    def _show_parts(self, tool: Tool | None) -> None:
        self._ask_for_parts()
        self.changed.emit()
        self._desk.choose_tool(tool if tool in self.tools else next(iter(self.tools), None))

    def _is_shown(self, name: str) -> bool:
        return name == self.name

    def _action_for(self, tool: Tool) -> Action:
        if tool not in self._tool_actions:
            desk = self._desk
            self._tool_actions[tool] = Action(
                tool.name,
                partial(self._choose, tool),
                tool.key,
                tool.icon,
                "Tools",
                tool.hint,
                enabled=lambda: desk.document,
                checked=lambda: desk.tool is tool,
            )
        return self._tool_actions[tool]

    def _choose(self, tool: Tool) -> None:
        self._desk.choose_tool(tool)
        self._desk.canvas.setFocus()
