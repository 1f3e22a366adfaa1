"""Choosing the method of each stage, the preset, and the parameters."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QToolButton, QWidget

from rastrum.facade.browsing import PRESETS, STAGES, Settings, Value, list_methods
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import plain_label, tooltip
from rastrum_gui.widgets.parameter_form import ParameterForm, ignore_wheel

_PRESET_HELP = "auto: sizes are measured on each page\npublished: the values in the method's paper"


class MethodChooser(QWidget):
    """A row for each stage, whose parameters fold out. With one stage they are out to begin with."""

    changed = Signal()  # by the person, never by `set_settings`

    def __init__(self, stages: Sequence[str] = STAGES, parent: QWidget | None = None, with_preset: bool = True) -> None:
        super().__init__(parent)
        self.settings = Settings()
        self.boxes: dict[str, QComboBox] = {}
        self.forms: dict[str, ParameterForm] = {}
        self.folds: dict[str, QToolButton] = {}
        self._rows: dict[str, list[QWidget]] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self._grid.setColumnStretch(1, 1)
        for stage in stages:
            self._add_stage(stage, is_open=len(stages) == 1)
        self.preset = _combo_box()
        self.preset.addItems(PRESETS)
        self.preset.setToolTip(tooltip(_PRESET_HELP))
        self.preset.currentTextChanged.connect(self._choose_preset)
        if with_preset:
            row = self._grid.rowCount()
            self._grid.addWidget(plain_label("Preset", wrap=False), row, 0)
            self._grid.addWidget(self.preset, row, 1)
        self.set_settings(self.settings)

    def set_settings(self, settings: Settings) -> None:
        self.settings = settings
        self.preset.setCurrentText(settings.preset)
        for stage, box in self.boxes.items():
            box.setCurrentIndex(box.findText(getattr(settings, stage)))
            method = settings.method(stage) if box.currentIndex() >= 0 else None
            box.setToolTip(box.currentData(Qt.ItemDataRole.ToolTipRole) or "")
            self.folds[stage].setEnabled(bool(method and method.parameters))
            is_open = self.folds[stage].isChecked() and not box.isHidden()
            self.forms[stage].set_method(method if is_open else None, settings.preset, self._values(stage))
            self.forms[stage].setVisible(bool(self.forms[stage].rows))

    def show_stages(self, stages: Sequence[str]) -> None:
        """Hide the rows of all other stages."""
        for stage, widgets in self._rows.items():
            for widget in widgets:
                widget.setHidden(stage not in stages)
        self.set_settings(self.settings)

    def _add_stage(self, stage: str, is_open: bool) -> None:
        box = self.boxes[stage] = _combo_box()
        box.setAccessibleName(f"{stage} method")
        for place, method in enumerate(list_methods(stage)):
            box.addItem(method.name)
            box.setItemData(place, tooltip(f"{method.summary}\n{method.credit}".strip()), Qt.ItemDataRole.ToolTipRole)
        box.setCurrentIndex(box.findText(getattr(self.settings, stage)))
        box.currentTextChanged.connect(lambda name: self._choose_method(stage, name))
        fold = self.folds[stage] = QToolButton()
        fold.setIcon(theme.icon("mdi6.tune-variant"))
        fold.setToolTip(tooltip("Parameters"))
        fold.setAutoRaise(True)
        fold.setCheckable(True)
        fold.setChecked(is_open)
        fold.toggled.connect(lambda: self.set_settings(self.settings))
        form = self.forms[stage] = ParameterForm()
        form.setContentsMargins(10, 2, 0, 6)
        form.changed.connect(lambda: self._change(values=self._values_with(stage, form.values)))
        self._rows[stage] = [plain_label(stage.capitalize(), wrap=False), box, fold]
        row = self._grid.rowCount()
        for column, widget in enumerate(self._rows[stage]):
            self._grid.addWidget(widget, row, column)
        self._grid.addWidget(form, row + 1, 0, 1, 3)

    def _values(self, stage: str) -> dict[str, Value]:
        settings = self.settings
        return {
            key.rpartition(".")[2]: value for key, value in settings.values.items() if settings.stage_of(key) == stage
        }

    def _values_with(self, stage: str, own: dict[str, Value]) -> dict[str, Value]:
        """Return the settings' values with these in place of the stage's."""
        by_stage = {each: own if each == stage else self._values(each) for each in STAGES}
        return {f"{each}.{name}": value for each, values in by_stage.items() for name, value in values.items()}

    def _choose_method(self, stage: str, name: str) -> None:
        if name and name != getattr(self.settings, stage):
            self._change(**{stage: name}, values=self._values_with(stage, {}))

    def _choose_preset(self, preset: str) -> None:
        if preset != self.settings.preset:
            self._change(preset=preset)

    def _change(self, **changes: Any) -> None:
        self.set_settings(replace(self.settings, **changes))
        self.changed.emit()


def _combo_box() -> QComboBox:
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    box.setMaxVisibleItems(24)
    ignore_wheel(box)
    return box
