"""The chosen contender's parameters, its earlier stages, and the layers that show its work."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from rastrum.facade.comparing import LEVEL_OF, trained_stage
from rastrum_gui.canvas import Canvas
from rastrum_gui.compare.pane import badge
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.frame.panels.layer_list import LayerList
from rastrum_gui.widgets.messages import ElidedLabel, plain_label, tooltip
from rastrum_gui.widgets.method_chooser import MethodChooser


class SettingsPanel(QWidget):
    def __init__(self, setup: ComparisonSetup, canvases: Sequence[Canvas]) -> None:
        super().__init__()
        self._setup = setup
        self._stages: list[str] = []
        self._badge, self._name = QLabel(), ElidedLabel()
        self.chooser = MethodChooser()
        self.chooser.changed.connect(self._tune)
        self._folder = plain_label("Its results are read from the folder, so it has no parameters.", muted=True)
        self.from_truth = QCheckBox()
        self.from_truth.setToolTip(tooltip("Measures this stage alone, without the faults of the stages before it"))
        self.from_truth.clicked.connect(
            lambda is_on: setup.put(setup.chosen, replace(setup.current, starts_from_truth=is_on))
        )
        self.fixed = QCheckBox("Never train it anew")
        self.fixed.setToolTip(
            tooltip("Keeps its model where an experiment trains the others, to show what training gains")
        )
        self.fixed.clicked.connect(lambda is_on: setup.put(setup.chosen, replace(setup.current, is_fixed=is_on)))
        self.layers = [LayerList(canvas) for canvas in canvases]
        self.adopt = QPushButton("Use for this collection")
        self.adopt.setToolTip(tooltip("Segment pages with these settings from now on"))
        self.adopt.clicked.connect(lambda: setup.adopt(setup.stage, setup.current))
        title = QHBoxLayout()
        title.addWidget(self._badge)
        title.addWidget(self._name, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(title)
        for widget in (*self.layers, self.chooser, self._folder, self.from_truth, self.fixed, self.adopt):
            layout.addWidget(widget)
        setup.changed.connect(self._follow)

    def _tune(self) -> None:
        """A model belongs to the method that it was chosen with."""
        before, settings = self._setup.current.settings, self.chooser.settings
        models = {at: path for at, path in settings.models.items() if getattr(settings, at) == getattr(before, at)}
        self._setup.tune(replace(settings, models=models))

    def _follow(self) -> None:
        stage, contender = self._setup.stage, self._setup.current
        runs = contender.folder is None
        self._badge.setPixmap(badge(self._setup.letter).pixmap(16, 16))
        self._name.set_text(contender.name)
        self.chooser.set_settings(contender.settings)
        if (stages := contender.stages_run(stage)) != self._stages:
            self._stages = stages
            self.chooser.show_stages(stages)
            for each, fold in self.chooser.folds.items():
                fold.setChecked(each == stage)
        self.from_truth.setText(f"Start from the page's own {'words' if stage == 'cuts' else 'lines'}")
        self.from_truth.setChecked(contender.starts_from_truth)
        self.from_truth.setVisible(runs and stage in LEVEL_OF)
        self.fixed.setChecked(contender.is_fixed)
        self.fixed.setVisible(contender.is_fixed or bool(trained_stage(contender, stage)))
        self._folder.setVisible(not runs)
        for widget in (self.chooser, self.adopt):
            widget.setVisible(runs)
        for index, layers in enumerate(self.layers):
            layers.setVisible(index == self._setup.chosen)
