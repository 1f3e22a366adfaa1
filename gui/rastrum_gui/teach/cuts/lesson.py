"""The two panels as tabs, each with its own controls in the inspector."""

from PySide6.QtWidgets import QTabWidget, QWidget

from rastrum_gui import theme
from rastrum_gui.actions import Action
from rastrum_gui.desk import Desk
from rastrum_gui.teach.cuts.book import WordBook
from rastrum_gui.teach.cuts.cut_controls import CutControls
from rastrum_gui.teach.cuts.cut_panel import CutPanel
from rastrum_gui.teach.cuts.networks import Networks
from rastrum_gui.teach.cuts.networks_panel import NetworksPanel
from rastrum_gui.teach.cuts.trainer import Trainer
from rastrum_gui.teach.cuts.training_form import TrainingForm
from rastrum_gui.teach.lesson import Lesson
from rastrum_gui.teach.shelf import Shelf
from rastrum_gui.workspace import Panel


class CutsLesson(Lesson):
    shared_panels = ()

    def __init__(self, desk: Desk, shelf: Shelf) -> None:
        super().__init__(desk, shelf)
        self.networks = Networks(desk, shelf)
        self.book = WordBook(desk, self.networks)
        self.trainer = Trainer(desk, self.networks)
        self.cut_panel = CutPanel(desk, self.book)
        self.controls = CutControls(desk, self.book, self.networks, self.cut_panel.marking)
        self.networks_panel = NetworksPanel(desk, self.networks, self.trainer)
        self.form = TrainingForm(self.networks, self.trainer)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.cut_panel, theme.icon("mdi6.content-cut"), "Cut")
        self.tabs.addTab(self.networks_panel, theme.icon("mdi6.graph-outline"), "Networks")
        self.tabs.currentChanged.connect(self._change_tab)
        self._panels = Panel("Cut", self.controls), Panel("Training", self.form)

    def central_widget(self) -> QWidget:
        return self.tabs

    def panels(self) -> list[Panel]:
        return [self._panels[self.tabs.currentIndex()]]

    def actions(self) -> list[Action]:
        return self.cut_panel.marking.all if self._is_cutting else []

    def activate(self) -> None:
        self.book.set_shown(self._is_cutting)
        if self._is_cutting:
            self.cut_panel.view.setFocus()
            self.desk.set_hint("Click a cut to drop it, or a place to cut there. Drag moves a cut. Enter accepts.")
        else:
            self.desk.set_hint("Choose a network or make a new one, then train it on this collection's words.")

    def deactivate(self) -> None:
        self.book.set_shown(False)

    @property
    def _is_cutting(self) -> bool:
        return self.tabs.currentWidget() is self.cut_panel

    def _change_tab(self) -> None:
        self.parts_changed.emit()
        self.activate()
