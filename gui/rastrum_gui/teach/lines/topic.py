"""Puts the topic's parts together."""

from rastrum_gui.frame.workspace import Panel
from rastrum_gui.session.session import Session
from rastrum_gui.session.tool import Tool
from rastrum_gui.teach.brushes import RememberedSlider, size_actions
from rastrum_gui.teach.library import ModelLibrary
from rastrum_gui.teach.lines.painting import LineBrush, LineEraser, LinePainter
from rastrum_gui.teach.lines.panel import SuggestionsPanel, TuningPanel
from rastrum_gui.teach.lines.tuning import Tuning
from rastrum_gui.teach.page_paint import PagePaint
from rastrum_gui.teach.topic import Topic
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.layouts import form


class LinesTopic(Topic):
    shared_panels = ("View",)

    def __init__(self, session: Session, library: ModelLibrary, page_paint: PagePaint) -> None:
        super().__init__(session, library)
        self.page_paint = page_paint
        self.painter = LinePainter(session, page_paint)
        self.tuning = Tuning(session, library, lambda: self.is_active)
        self.panel, self.suggestions = TuningPanel(self.tuning), SuggestionsPanel(self.tuning)
        size = RememberedSlider(session, "Line brush size", 8, 2, 60)
        self._tools: list[Tool] = [LineBrush(session, size, self.painter), LineEraser(session, size)]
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
        self.session.canvas.add_overlay(self.painter.tint)
        self.page_paint.set_in_use(True)
        self.painter.set_shown(True)

    def deactivate(self) -> None:
        self.session.canvas.remove_overlay(self.painter.tint)
        self.painter.set_shown(False)
        self.page_paint.set_in_use(False)
