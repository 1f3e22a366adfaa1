"""Puts the topic's parts together."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QHBoxLayout, QWidget

from rastrum_gui.canvas import Canvas
from rastrum_gui.frame.workspace import Panel
from rastrum_gui.session.session import Session
from rastrum_gui.session.tool import Tool
from rastrum_gui.teach.library import ModelLibrary
from rastrum_gui.teach.page_paint import PagePaint
from rastrum_gui.teach.text.classifier import LiveClassifier
from rastrum_gui.teach.text.commands import PaintCommands
from rastrum_gui.teach.text.importance import Importance
from rastrum_gui.teach.text.neighbours import Neighbours
from rastrum_gui.teach.text.palette import Palette
from rastrum_gui.teach.text.panels import LearningPanel, paint_panel
from rastrum_gui.teach.text.scatter import Scatter
from rastrum_gui.teach.text.tools import Brush, ComponentTool, Eraser, InspectTool, PolygonFillTool, frame_components
from rastrum_gui.teach.topic import Topic
from rastrum_gui.widgets.actions import Action


class ExplanationPanel(QWidget):
    """Why the method decides as it does."""

    def __init__(self, classifier: LiveClassifier) -> None:
        super().__init__()
        self.scatter, self.neighbours, self.importance = (
            Scatter(classifier),
            Neighbours(classifier),
            Importance(classifier),
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 6, 4, 6)
        layout.setSpacing(10)
        for part, stretch in ((self.scatter, 5), (self.neighbours, 4), (self.importance, 3)):
            layout.addWidget(part, stretch)

    def sizeHint(self) -> QSize:
        return QSize(600, 256)


class TextTopic(Topic):
    """As an overlay, it frames the selected components."""

    shared_panels = ("View",)

    def __init__(self, session: Session, library: ModelLibrary, page_paint: PagePaint) -> None:
        super().__init__(session, library)
        self.page_paint = page_paint
        self.palette = palette = Palette(session, page_paint)
        self.classifier = classifier = LiveClassifier(session, page_paint)
        self.commands = PaintCommands(session, palette, classifier)
        self.learning = LearningPanel(classifier, library)
        self.explanation = ExplanationPanel(classifier)
        brushes = [tool(session, palette) for tool in (Brush, Eraser, PolygonFillTool, ComponentTool)]
        self._tools: list[Tool] = [*brushes, InspectTool(session, classifier)]
        self._panels = [
            Panel("Paint", paint_panel(palette, classifier, self.commands)),
            Panel("Learning", self.learning),
        ]
        self._hidden: frozenset[str] = frozenset()

    def tools(self) -> list[Tool]:
        return self._tools

    def panels(self) -> list[Panel]:
        return self._panels

    def actions(self) -> list[Action]:
        return self.commands.all

    def bottom_panel(self) -> QWidget:
        return self.explanation

    def activate(self) -> None:
        canvas = self.session.canvas
        self._hidden = canvas.display.shown - {"regions"}  # lines would cover the colours
        canvas.set_display(shown=canvas.display.shown - self._hidden)
        for overlay in (self.palette, self.classifier.tint, self):
            canvas.add_overlay(overlay)
        self.page_paint.set_in_use(True)
        self.classifier.set_active(True)

    def deactivate(self) -> None:
        canvas = self.session.canvas
        canvas.set_display(shown=canvas.display.shown | self._hidden)
        for overlay in (self.palette, self.classifier.tint, self):
            canvas.remove_overlay(overlay)
        self.classifier.set_active(False)
        self.page_paint.set_in_use(False)

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if self.page_paint.ink and len(selection := self.classifier.selection):
            painter.setPen(canvas.pen("selection", 2 if len(selection) < 50 else 1 / canvas.devicePixelRatioF()))
            frame_components(painter, canvas, self.page_paint.ink, selection)
