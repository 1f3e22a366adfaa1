"""Correct: mending the lines, regions and words of a page."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QWidget

from rastrum_gui.correct.commands import ShapeCommands
from rastrum_gui.correct.find_commands import FindCommands
from rastrum_gui.correct.kind_labels import KindLabels
from rastrum_gui.correct.kinds import Kinds
from rastrum_gui.correct.menus import context_menu
from rastrum_gui.correct.order_list import OrderPanel
from rastrum_gui.correct.ordering import OrderCommands
from rastrum_gui.correct.review import Review, ReviewPanel
from rastrum_gui.correct.selection_panel import SelectionPanel
from rastrum_gui.correct.tables.parts import TableParts
from rastrum_gui.correct.text.key_guard import KeyGuard, TypingTarget
from rastrum_gui.correct.text.transcribing import Transcribing
from rastrum_gui.correct.tools.base import EditTool
from rastrum_gui.correct.tools.cuts import CutTool
from rastrum_gui.correct.tools.drawing import LineTool, PolygonTool, RegionTool
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.correct.tools.knife import EraserTool, KnifeTool
from rastrum_gui.correct.tools.order import OrderTool
from rastrum_gui.correct.tools.select import LassoTool, OutlineTool, SelectTool
from rastrum_gui.correct.tools.trace import TraceTool
from rastrum_gui.correct.tools.words import WordTool
from rastrum_gui.frame.workspace import Panel, Workspace
from rastrum_gui.session.session import Session
from rastrum_gui.session.tool import Tool
from rastrum_gui.widgets.actions import Action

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
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.editor = editor = Editor(session)
        self.ordering = OrderCommands(editor)
        self.find_commands = FindCommands(editor)
        self.kinds = Kinds(editor)
        self.transcribing = Transcribing(editor, self.ordering.go_by)
        self.line_panel = self.transcribing.line_panel
        self.tables = TableParts(editor, self.line_panel)
        self._guard = KeyGuard(editor, self._typing_target)
        self.review = Review(editor, self.tables.commands)
        self.commands = ShapeCommands(editor, self.review)
        self.order_panel = OrderPanel(editor, self.ordering)
        self.review_panel = ReviewPanel(editor, self.review, self.commands.delete)
        self.selection_panel = SelectionPanel(editor, self.commands, self.kinds, self.find_commands)
        self.labels = KindLabels()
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
            *self.transcribing.all,
            *self.find_commands.all,
            *self.review.all,
            *self.ordering.all,
            *self.commands.nudges,
            *self.tables.actions,
        ]
        editor.menu_wanted.connect(self._show_menu)

    def tools(self) -> list[Tool]:
        return [*(kind(self.editor) for kind in _TOOLS), self.tables.tool]

    def panels(self) -> list[Panel]:
        return [
            Panel("Places to check", self.review_panel),
            Panel("Selection", self.selection_panel),
            Panel("Reading order", self.order_panel, stretch=1),
        ]

    def actions(self) -> list[Action]:
        return self._actions

    def bottom_panel(self) -> QWidget:
        return self.tables.bottom

    def side_panel(self) -> QWidget:
        return self.transcribing.page_text

    def activate(self) -> None:
        self.transcribing.set_active(True)
        self._guard.switch(True)
        self.session.canvas.add_overlay(self.labels)
        self.session.canvas.add_overlay(self.tables.marks)
        self.session.canvas.addActions([action.qaction for action in self._canvas_actions])

    def deactivate(self) -> None:
        self.transcribing.set_active(False)
        self._guard.switch(False)
        self.session.canvas.remove_overlay(self.labels)
        self.session.canvas.remove_overlay(self.tables.marks)
        for action in self._canvas_actions:
            self.session.canvas.removeAction(action.qaction)

    def _typing_target(self) -> TypingTarget:
        return self.tables.sheet_panel.sheet if self.session.tool is self.tables.tool else self.line_panel

    def _enter(self) -> None:
        if isinstance(tool := self.session.tool, EditTool) and tool.confirm():
            return
        if self.editor.chosen.line is None:
            self.ordering.go_by(1)
        self.line_panel.start_typing()

    def _show_menu(self, place: QPoint) -> None:
        context_menu(self.editor, self.commands, self.review, self.find_commands, self.kinds).popup(place)
