"""How the chosen network is to be trained."""

from dataclasses import replace

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QWidget,
)

from rastrum.errors import UsageError
from rastrum.facade.browsing import PRESETS
from rastrum.facade.teaching import KINDS, MOST_RATE, CutTrainingPlan, format_layers, parse_layers
from rastrum_gui.teach.cuts.networks import Networks
from rastrum_gui.teach.cuts.trainer import Trainer
from rastrum_gui.widgets.messages import plain_label, tooltip


class TrainingForm(QWidget):
    def __init__(self, networks: Networks, trainer: Trainer) -> None:
        super().__init__()
        self._networks, self._trainer = networks, trainer
        self.name, self.layers = QLineEdit(), QLineEdit()
        self.preset, self.kind = QComboBox(), QComboBox()
        self.preset.addItems(PRESETS)
        self.kind.addItems(KINDS)
        self.rate = QDoubleSpinBox(decimals=5, minimum=0.00001, maximum=MOST_RATE)
        self.rate.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        self.epochs = QSpinBox(minimum=1, maximum=100_000)
        self.seed = QSpinBox(maximum=1_000_000)
        self.pages = QCheckBox("Glyphs and transcriptions too")
        self.pages.setChecked(trainer.uses_pages)
        self.drawn = QSpinBox(maximum=100_000, singleStep=500, suffix=" words")
        self.start = QPushButton()
        self.start.setObjectName("primary")
        self.three_way = QPushButton("Easy, hard and mixed")
        self.fault = plain_label()
        self._lay_out()
        self.name.textEdited.connect(self._rename)
        self.preset.activated.connect(self._take_preset)
        self.layers.textEdited.connect(self._take_plan)
        self.kind.activated.connect(self._take_plan)
        for spin in (self.rate, self.epochs, self.seed):
            spin.valueChanged.connect(self._take_plan)
        self.pages.toggled.connect(self._take_sources)
        self.drawn.valueChanged.connect(self._take_sources)
        self.start.clicked.connect(self._start_or_stop)
        self.three_way.clicked.connect(self._experiment)
        networks.chosen_changed.connect(self._show_chosen)
        networks.changed.connect(self._show_state)
        trainer.changed.connect(self._show_state)
        self._show_chosen()

    def _lay_out(self) -> None:
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        rows: list[tuple[str, QWidget, str]] = [
            ("Name", self.name, "Its name in the list, and on its card once it is stored"),
            ("Preset", self.preset, "published: sigmoids, plain back-propagation. auto: rectifiers, Adam, distortions"),
            ("Layers", self.layers, "The hidden layers, between the 270 inputs and the one output"),
            ("Rate", self.rate, "The learning rate"),
            ("Epochs", self.epochs, "Passes over the words, each time that training is started"),
            ("Seed", self.seed, "The same seed, words and settings give the same network"),
            ("Pages", self._trainer.splits, self._trainer.splits.TIP),
            ("Words", self.kind, "A word without a tag is hard if most of its cuts pass through ink"),
            ("Drawn", self.drawn, "Add words drawn from fonts, whose cuts are exact"),
            ("", self.pages, "Besides the marked words, learn from the pages' glyphs and their text, aligned with ink"),
            ("", self.fault, ""),
            ("", self.start, ""),
            ("", self.three_way, "The paper's experiment: train three fresh networks, one on each kind of words"),
        ]
        for label, field, tip in rows:
            field.setToolTip(tooltip(tip))
            form.addRow(label, field) if label else form.addRow(field)

    def _show_chosen(self) -> None:
        if chosen := self._networks.chosen:
            plan = chosen.plan
            self.name.setText(chosen.name)
            self.preset.setCurrentText(plan.preset)
            self.kind.setCurrentText(plan.kind)
            self.layers.setText(format_layers(plan.hidden))
            for spin in (self.rate, self.epochs, self.seed):
                spin.blockSignals(True)
            self.rate.setValue(plan.rate)
            self.epochs.setValue(plan.epochs)
            self.seed.setValue(plan.seed)
            for spin in (self.rate, self.epochs, self.seed):
                spin.blockSignals(False)
        self.fault.clear()
        self._show_state()

    def _show_state(self) -> None:
        chosen, is_busy = self._networks.chosen, self._trainer.is_busy
        is_free = chosen is not None and not is_busy
        is_stored, is_trained = bool(chosen and chosen.stored), bool(chosen and chosen.network)
        self.name.setEnabled(chosen is not None and not is_stored)
        for field in (self.preset, self.layers):
            field.setEnabled(is_free and not is_trained)
        for setting in (self.rate, self.epochs, self.seed, self.kind, self.pages, self.drawn, self._trainer.splits):
            setting.setEnabled(is_free)
        self.fault.setVisible(bool(self.fault.text()))
        self.start.setText("Stop" if is_busy else "Train a copy" if is_stored else "Go on" if is_trained else "Train")
        self.start.setEnabled(is_busy or (is_free and not self.fault.text()))
        self.three_way.setEnabled(is_free and not self.fault.text())

    def _rename(self, name: str) -> None:
        if self._networks.chosen and name.strip():
            self._networks.chosen.name = name.strip()
            self._networks.keep(self._networks.chosen)
            self._networks.changed.emit()

    def _take_preset(self) -> None:
        if chosen := self._networks.chosen:
            chosen.plan = replace(
                CutTrainingPlan.of(self.preset.currentText()),
                hidden=chosen.plan.hidden,
                kind=chosen.plan.kind,
                seed=chosen.plan.seed,
            )
            self._show_chosen()
            self._networks.changed.emit()

    def _take_plan(self) -> None:
        if chosen := self._networks.chosen:
            try:
                chosen.plan = replace(
                    chosen.plan,
                    rate=self.rate.value(),
                    epochs=self.epochs.value(),
                    seed=self.seed.value(),
                    kind=self.kind.currentText(),
                    hidden=chosen.plan.hidden if chosen.network else parse_layers(self.layers.text()),
                )
                self.fault.clear()
            except UsageError as error:
                self.fault.setText(f"{str(error).capitalize()}.")
            self._networks.changed.emit()

    def _take_sources(self) -> None:
        self._trainer.uses_pages, self._trainer.drawn = self.pages.isChecked(), self.drawn.value()

    def _start_or_stop(self) -> None:
        if self._trainer.is_busy:
            self._trainer.stop()
        elif self._networks.chosen:
            self._trainer.train(self._networks.chosen)

    def _experiment(self) -> None:
        """A rate that suits tuning is too low for a fresh network."""
        if chosen := self._networks.chosen:
            plan = chosen.plan
            self._trainer.experiment(
                replace(plan, rate=CutTrainingPlan.of(plan.preset).rate) if chosen.stored else plan
            )
