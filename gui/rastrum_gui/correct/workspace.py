"""Correct: mending the lines, regions and words of a page."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QWidget

from rastrum_gui.actions import Action
from rastrum_gui.canvas import Tool
from rastrum_gui.correct.commands import ShapeCommands
from rastrum_gui.correct.finding import Finding
from rastrum_gui.correct.kinds import KindLabels, Kinds
from rastrum_gui.correct.line_panel import LinePanel
from rastrum_gui.correct.menus import context_menu
from rastrum_gui.correct.order_list import OrderPanel
from rastrum_gui.correct.ordering import OrderCommands
from rastrum_gui.correct.review import Review, ReviewPanel
from rastrum_gui.correct.selection_panel import SelectionPanel
from rastrum_gui.desk import Desk
from rastrum_gui.tools.base import EditTool
from rastrum_gui.tools.cuts import CutTool
from rastrum_gui.tools.drawing import LineTool, PolygonTool, RegionTool
from rastrum_gui.tools.editor import Editor
from rastrum_gui.tools.knife import EraserTool, KnifeTool
from rastrum_gui.tools.order import OrderTool
from rastrum_gui.tools.select import LassoTool, OutlineTool, SelectTool
from rastrum_gui.tools.trace import TraceTool
from rastrum_gui.tools.words import WordTool
from rastrum_gui.workspace import Panel, Workspace

_TOOLS = (
    SelectTool,
    LassoTool,
    LineTool,
    TraceTool,
    RegionTool,
    PolygonTool,
    OutlineTool,
    KnifeTool,
    EraserTool,
    OrderTool,
    WordTool,
    CutTool,
)


class CorrectWorkspace(Workspace):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.editor = editor = Editor(desk)
        self.commands = ShapeCommands(editor)
        self.ordering = OrderCommands(editor)
        self.review = Review(editor)
        self.finding = Finding(editor)
        self.kinds = Kinds(editor)
        self.line_panel = LinePanel(editor, self.ordering.go_by)
        self.order_panel = OrderPanel(editor, self.ordering)
        self.review_panel = ReviewPanel(editor, self.review, self.commands.delete)
        self.selection_panel = SelectionPanel(editor, self.commands, self.kinds, self.finding)
        self._labels = KindLabels()
        enter = Action(
            "Type the transcription", self._enter, ("Return", "Enter"), menu="Edit", enabled=lambda: editor.can_edit
        )
        # These keys mean something else in a list, a slider or a button, so they hold only on the canvas.
        self._canvas_actions = [enter, *self.ordering.stepping, *self.commands.nudges]
        for action in self._canvas_actions:
            action.qaction.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._actions = [
            *self.commands.all,
            self.kinds.choose,
            enter,
            *self.finding.all,
            *self.review.all,
            *self.ordering.all,
            *self.commands.nudges,
        ]
        editor.menu_wanted.connect(self._show_menu)

    def tools(self) -> list[Tool]:
        return [kind(self.editor) for kind in _TOOLS]

    def panels(self) -> list[Panel]:
        return [
            Panel("Places to check", self.review_panel),
            Panel("Selection", self.selection_panel),
            Panel("Reading order", self.order_panel, stretch=1),
        ]

    def actions(self) -> list[Action]:
        return self._actions

    def bottom_panel(self) -> QWidget:
        return self.line_panel

    def activate(self) -> None:
        self.desk.canvas.add_overlay(self._labels)
        self.desk.canvas.addActions([action.qaction for action in self._canvas_actions])

    def deactivate(self) -> None:
        self.desk.canvas.remove_overlay(self._labels)
        for action in self._canvas_actions:
            self.desk.canvas.removeAction(action.qaction)

    def _enter(self) -> None:
        if isinstance(tool := self.desk.tool, EditTool) and tool.confirm():
            return
        if self.editor.chosen.line is None:
            self.ordering.go_by(1)
        self.line_panel.start_typing()

    def _show_menu(self, place: QPoint) -> None:
        context_menu(self.editor, self.commands, self.review, self.finding, self.kinds).popup(place)
