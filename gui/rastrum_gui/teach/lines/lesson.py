"""Puts the lesson's parts together."""

from rastrum_gui.actions import Action
from rastrum_gui.canvas import Tool
from rastrum_gui.desk import Desk
from rastrum_gui.teach.brushes import Dial, size_actions
from rastrum_gui.teach.easel import Easel
from rastrum_gui.teach.lesson import Lesson
from rastrum_gui.teach.lines.painting import LineBrush, LineEraser, LinePainter
from rastrum_gui.teach.lines.panel import SuggestionsPanel, TuningPanel
from rastrum_gui.teach.lines.tuning import Tuning
from rastrum_gui.teach.parts import form
from rastrum_gui.teach.shelf import Shelf
from rastrum_gui.workspace import Panel


class LinesLesson(Lesson):
    shared_panels = ("View",)

    def __init__(self, desk: Desk, shelf: Shelf, easel: Easel) -> None:
        super().__init__(desk, shelf)
        self.easel = easel
        self.painter = LinePainter(desk, easel)
        self.tuning = Tuning(desk, shelf, lambda: self.is_active)
        self.panel, self.suggestions = TuningPanel(self.tuning), SuggestionsPanel(self.tuning)
        size = Dial(desk, "Line brush size", 8, 2, 60)
        self._tools: list[Tool] = [LineBrush(desk, size, self.painter), LineEraser(desk, size)]
        self._actions = size_actions(size)
        self._panels = [
            Panel("Line brush", form({"Size": size.slider})),
            Panel("Learn this collection", self.panel),
            Panel("Correct next", self.suggestions),
        ]

    def tools(self) -> list[Tool]:
        return self._tools

    def panels(self) -> list[Panel]:
        return self._panels

    def actions(self) -> list[Action]:
        return self._actions

    def activate(self) -> None:
        self.desk.canvas.add_overlay(self.painter.tint)
        self.easel.set_in_use(True)
        self.painter.set_shown(True)

    def deactivate(self) -> None:
        self.desk.canvas.remove_overlay(self.painter.tint)
        self.painter.set_shown(False)
        self.easel.set_in_use(False)
