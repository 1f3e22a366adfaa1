"""Puts the lesson's parts together."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHBoxLayout, QWidget

from rastrum_gui.actions import Action
from rastrum_gui.canvas import Canvas, Tool
from rastrum_gui.desk import Desk
from rastrum_gui.teach.easel import Easel
from rastrum_gui.teach.lesson import Lesson
from rastrum_gui.teach.shelf import Shelf
from rastrum_gui.teach.text.commands import PaintCommands
from rastrum_gui.teach.text.importance import Importance
from rastrum_gui.teach.text.neighbours import Neighbours
from rastrum_gui.teach.text.palette import Palette
from rastrum_gui.teach.text.panels import LearningPanel, paint_panel
from rastrum_gui.teach.text.pupil import Pupil
from rastrum_gui.teach.text.scatter import Scatter
from rastrum_gui.teach.text.tools import Brush, ComponentTool, Eraser, InspectTool, PolygonTool, frame_components
from rastrum_gui.workspace import Panel


class Insight(QWidget):
    """Why the method decides as it does."""

    def __init__(self, pupil: Pupil) -> None:
        super().__init__()
        self.scatter, self.neighbours, self.importance = Scatter(pupil), Neighbours(pupil), Importance(pupil)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 6, 4, 6)
        layout.setSpacing(10)
        for part, stretch in ((self.scatter, 5), (self.neighbours, 4), (self.importance, 3)):
            layout.addWidget(part, stretch)

    def sizeHint(self) -> QSize:
        return QSize(600, 256)


class TextLesson(Lesson):
    """As an overlay, it frames the selected components."""

    shared_panels = ("View",)

    def __init__(self, desk: Desk, shelf: Shelf, easel: Easel) -> None:
        super().__init__(desk, shelf)
        self.easel = easel
        self.palette = palette = Palette(desk, easel)
        self.pupil = pupil = Pupil(desk, easel)
        self.commands = PaintCommands(desk, palette, pupil)
        self.learning = LearningPanel(pupil, shelf)
        self.insight = Insight(pupil)
        painting = [tool(desk, palette) for tool in (Brush, Eraser, PolygonTool, ComponentTool)]
        self._tools: list[Tool] = [*painting, InspectTool(desk, pupil)]
        self._panels = [Panel("Paint", paint_panel(palette, pupil, self.commands)), Panel("Learning", self.learning)]
        self._hidden: frozenset[str] = frozenset()

    def tools(self) -> list[Tool]:
        return self._tools

    def panels(self) -> list[Panel]:
        return self._panels

    def actions(self) -> list[Action]:
        return self.commands.all

    def bottom_panel(self) -> QWidget:
        return self.insight

    def activate(self) -> None:
        canvas = self.desk.canvas
        self._hidden = canvas.display.shown - {"regions"}  # lines would cover the colours
        canvas.set_display(shown=canvas.display.shown - self._hidden)
        for overlay in (self.palette, self.pupil.tint, self):
            canvas.add_overlay(overlay)
        self.easel.set_in_use(True)
        self.pupil.attend(True)

    def deactivate(self) -> None:
        canvas = self.desk.canvas
        canvas.set_display(shown=canvas.display.shown | self._hidden)
        for overlay in (self.palette, self.pupil.tint, self):
            canvas.remove_overlay(overlay)
        self.pupil.attend(False)
        self.easel.set_in_use(False)

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if self.easel.ink and len(selection := self.pupil.selection):
            painter.setPen(canvas.pen("selection", 2 if len(selection) < 50 else 1 / canvas.devicePixelRatioF()))
            frame_components(painter, canvas, self.easel.ink, selection)
