"""The two panels as tabs, each with its own controls in the inspector."""

from PySide6.QtWidgets import QTabWidget, QWidget

from rastrum_gui.frame.workspace import Panel
from rastrum_gui.session.session import Session
from rastrum_gui.teach.cuts.cut_controls import CutControls
from rastrum_gui.teach.cuts.cut_panel import CutPanel
from rastrum_gui.teach.cuts.networks import Networks
from rastrum_gui.teach.cuts.networks_panel import NetworksPanel
from rastrum_gui.teach.cuts.trainer import Trainer
from rastrum_gui.teach.cuts.training_form import TrainingForm
from rastrum_gui.teach.cuts.word_queue import WordQueue
from rastrum_gui.teach.library import ModelLibrary
from rastrum_gui.teach.topic import Topic
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action


class CutsTopic(Topic):
    shared_panels = ()

    def __init__(self, session: Session, library: ModelLibrary) -> None:
        super().__init__(session, library)
        self.networks = Networks(session, library)
        self.queue = WordQueue(session, self.networks)
        self.trainer = Trainer(session, self.networks)
        self.cut_panel = CutPanel(session, self.queue)
        self.controls = CutControls(session, self.queue, self.networks, self.cut_panel.marking)
        self.networks_panel = NetworksPanel(session, self.networks, self.trainer)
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
        self.queue.set_shown(self._is_cutting)
        if self._is_cutting:
            self.cut_panel.view.setFocus()
            self.session.set_hint("Click a cut to drop it, or a place to cut there. Drag moves a cut. Enter accepts.")
        else:
            self.session.set_hint("Choose a network or make a new one, then train it on this collection's words.")

    def deactivate(self) -> None:
        self.queue.set_shown(False)

    @property
    def _is_cutting(self) -> bool:
        return self.tabs.currentWidget() is self.cut_panel

    def _change_tab(self) -> None:
        self.parts_changed.emit()
        self.activate()
