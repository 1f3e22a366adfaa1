"""Choosing how the collection's pages are segmented."""

from dataclasses import replace

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QSizePolicy, QVBoxLayout, QWidget

from rastrum.facade.browsing import LEVELS, STAGES, list_methods
from rastrum_gui.frame.panels.layer_list import LayerList
from rastrum_gui.session.bulk import BulkEdit
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import counted, plain_label, tooltip
from rastrum_gui.widgets.method_chooser import MethodChooser
from rastrum_gui.widgets.notices import Notice
from rastrum_gui.widgets.parameter_form import ignore_wheel

_LEVEL_TITLES = ("Find lines", "Find lines and words", "Find lines, words and characters")


class MethodPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.chooser: MethodChooser | None = None
        self.level = QComboBox()
        self.level.addItems(_LEVEL_TITLES)
        self.level.setAccessibleName("What to find")
        self.level.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.level.activated.connect(lambda at: session.set_settings(replace(session.settings, level=LEVELS[at])))
        ignore_wheel(self.level)
        self.right_to_left = QCheckBox("Written right to left")
        self.right_to_left.setToolTip(
            tooltip("For the whole collection: the order of columns and of words, and typing")
        )
        self.right_to_left.clicked.connect(self._set_direction)
        self.tables = QCheckBox("Look for tables")
        self.tables.setToolTip(tooltip("Finds the rows and columns of registers"))
        self.tables.clicked.connect(lambda is_on: session.set_settings(replace(session.settings, tables=is_on)))
        self._waiting = plain_label("Loading the methods…", muted=True)
        self._model = plain_label(muted=True)
        self.layers = LayerList(session.canvas)
        self._layers_title = plain_label("Show the method's work", muted=True)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        switches = self.right_to_left, self.tables
        for widget in (self.level, self._waiting, self._model, *switches, self._layers_title, self.layers):
            self._layout.addWidget(widget)
        session.settings_changed.connect(self._follow)
        session.canvas.layers_changed.connect(self._follow)
        session.document_changed.connect(self._load_methods)
        self._follow()

    def showEvent(self, event: QShowEvent) -> None:
        self._load_methods()

    def _set_direction(self, right_to_left: bool) -> None:
        """New pages follow the setting by themselves. Those that have lines may be mixed, so the person is asked."""
        session = self._session
        session.set_settings(replace(session.settings, right_to_left=right_to_left))
        session.dismiss("direction")
        known = session.queue.summaries.items()
        others = [entry for entry, summary in known if summary.lines and summary.right_to_left != right_to_left]
        way = "right to left" if right_to_left else "left to right"

        def switch() -> None:
            session.dismiss("direction")
            edit = BulkEdit(
                f"Read from {way}",
                f"Now read from {way}:",
                lambda _, page: replace(page, right_to_left=right_to_left),
                remark=lambda: "Segmenting again puts their columns in that order too.",
            )
            session.bulk.apply(edit, others)

        if others:
            text = (
                f"New pages are read from {way}. Read the other way so far: {counted(len(others), 'page')} with lines."
            )
            session.notices.set_notice("direction", Notice(text, {"Switch them too": switch}, is_warning=False))

    def _load_methods(self) -> None:
        """Their libraries take seconds to import, so that waits until a page is on the screen."""
        session = self._session
        if self.chooser is None and session.document and self.isVisible() and not session.tasks.is_running("methods"):
            session.tasks.run(lambda _: [list_methods(stage) for stage in STAGES], self._add_chooser, "methods")

    def _add_chooser(self, _: object) -> None:
        session, chooser = self._session, MethodChooser()
        self.chooser = chooser
        chooser.set_settings(session.settings)
        session.settings_changed.connect(lambda: chooser.set_settings(session.settings))
        chooser.changed.connect(lambda: session.set_settings(chooser.settings))
        self._layout.replaceWidget(self._waiting, self.chooser)
        self._waiting.hide()
        self._follow()

    def _follow(self) -> None:
        settings = self._session.settings
        if settings.level in LEVELS:
            self.level.setCurrentIndex(LEVELS.index(settings.level))
            if self.chooser:
                self.chooser.show_stages(settings.stages)
        self.right_to_left.setChecked(settings.right_to_left)
        self.tables.setChecked(settings.tables)
        self._model.setText(f"Uses the models chosen in Teach for: {', '.join(settings.models)}")
        self._model.setVisible(bool(settings.models))
        for widget in (self._layers_title, self.layers):
            widget.setVisible(bool(self._session.canvas.layers))
