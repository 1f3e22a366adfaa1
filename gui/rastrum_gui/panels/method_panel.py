"""Choosing how the collection's pages are segmented."""

from dataclasses import replace

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QSizePolicy, QVBoxLayout, QWidget

from rastrum.methods import STAGES, list_methods
from rastrum.settings import LEVELS
from rastrum_gui.desk import Desk
from rastrum_gui.forms.method_chooser import MethodChooser
from rastrum_gui.forms.parameter_form import ignore_wheel
from rastrum_gui.messages import plain_label, tooltip
from rastrum_gui.panels.layer_list import LayerList

_LEVEL_TITLES = ("Find lines", "Find lines and words", "Find lines, words and characters")


class MethodPanel(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.chooser: MethodChooser | None = None
        self.level = QComboBox()
        self.level.addItems(_LEVEL_TITLES)
        self.level.setAccessibleName("What to find")
        self.level.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.level.activated.connect(lambda at: desk.set_settings(replace(desk.settings, level=LEVELS[at])))
        ignore_wheel(self.level)
        self.right_to_left = QCheckBox("Written right to left")
        self.right_to_left.setToolTip(tooltip("Sets the order of columns and of words"))
        self.right_to_left.clicked.connect(lambda is_on: desk.set_settings(replace(desk.settings, right_to_left=is_on)))
        self._waiting = plain_label("Loading the methods…", muted=True)
        self._model = plain_label(muted=True)
        self.layers = LayerList(desk.canvas)
        self._layers_title = plain_label("Show the method's work", muted=True)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.level, self._waiting, self._model, self.right_to_left, self._layers_title, self.layers):
            self._layout.addWidget(widget)
        desk.settings_changed.connect(self._follow)
        desk.canvas.layers_changed.connect(self._follow)
        desk.document_changed.connect(self._load_methods)
        self._follow()

    def showEvent(self, event: QShowEvent) -> None:
        self._load_methods()

    def _load_methods(self) -> None:
        """Their libraries take seconds to import, so that waits until a page is on the screen."""
        desk = self._desk
        if self.chooser is None and desk.document and self.isVisible() and not desk.tasks.is_running("methods"):
            desk.tasks.run(lambda _: [list_methods(stage) for stage in STAGES], self._add_chooser, "methods")

    def _add_chooser(self, _: object) -> None:
        self.chooser = MethodChooser()
        self.chooser.follow(self._desk)
        self._layout.replaceWidget(self._waiting, self.chooser)
        self._waiting.hide()
        self._follow()

    def _follow(self) -> None:
        settings = self._desk.settings
        if settings.level in LEVELS:
            self.level.setCurrentIndex(LEVELS.index(settings.level))
            if self.chooser:
                self.chooser.show_stages(settings.stages)
        self.right_to_left.setChecked(settings.right_to_left)
        self._model.setText(f"Uses the models chosen in Teach for: {', '.join(settings.models)}")
        self._model.setVisible(bool(settings.models))
        for widget in (self._layers_title, self.layers):
            widget.setVisible(bool(self._desk.canvas.layers))
