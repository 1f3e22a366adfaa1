"""A form for any method's parameters."""

import math
from collections.abc import Mapping

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QLineEdit,
    QSizePolicy,
    QSlider,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from rastrum.facade.browsing import Method, Parameter, Value
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import plain_label, tooltip

_SLIDER_STEPS = 1000


class ParameterForm(QWidget):
    changed = Signal()  # by the person, never by `set_method`

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.rows: dict[str, ParameterRow] = {}
        self._shown: tuple[Method | None, str] = None, ""
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(4)

    @property
    def values(self) -> dict[str, Value]:
        """The values that differ from the preset's, by the parameter's name."""
        return {name: row.value for name, row in self.rows.items() if row.value != row.default}

    def set_method(
        self, method: Method | None, preset: str = "auto", values: Mapping[str, Value] | None = None
    ) -> None:
        if (method, preset) != self._shown:
            self._shown = method, preset
            for row in self.rows.values():
                row.hide()
                row.deleteLater()
            self.rows = {each.name: ParameterRow(each, preset) for each in (method.parameters if method else ())}
            for row in self.rows.values():
                row.changed.connect(self.changed)
                self._layout.addWidget(row)
        for name, row in self.rows.items():
            row.set_value(row.parameter.parse(values[name]) if values and name in values else row.default)


class ParameterRow(QWidget):
    """One parameter: its editor, a slider if it has a range, "auto" if it may come from the page, and a way back."""

    changed = Signal()

    def __init__(self, parameter: Parameter, preset: str) -> None:
        super().__init__()
        self.parameter = parameter
        self.default: Value = getattr(parameter, preset)
        self.value = self.default
        self.editor = self._make_editor()
        self.slider = self._make_slider()
        self.auto = QCheckBox("auto") if parameter.optional else None
        self.reset = QToolButton()
        self.reset.setIcon(theme.icon("mdi6.restore"))
        self.reset.setAutoRaise(True)
        self.reset.setToolTip(
            tooltip(f"Back to the preset's value, {'auto' if self.default is None else self.default}")
        )
        self.reset.clicked.connect(lambda: self._choose(self.default))
        self.setToolTip(tooltip(parameter.help))

        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        grid.setColumnStretch(0, 1)
        grid.addWidget(plain_label(parameter.name.replace("_", " ").capitalize()), 0, 0)
        grid.addWidget(self.editor, 0, 1, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(self.reset, 0, 2)
        if self.slider:
            grid.addWidget(self.slider, 1, 0, 1, 1 if self.auto else 2)
        if self.auto:
            self.auto.setToolTip(tooltip("Take the value from the page"))
            self.auto.toggled.connect(lambda is_auto: self._choose(None if is_auto else self._edited_value()))
            grid.addWidget(self.auto, 1, 1, Qt.AlignmentFlag.AlignRight)
        self.set_value(self.default)

    def set_value(self, value: Value) -> None:
        self.value = value
        shown = self._starting_value() if value is None else value
        blockers = [QSignalBlocker(each) for each in (self.editor, self.slider, self.auto) if each]
        if isinstance(self.editor, _NumberBox):
            self.editor.is_auto = value is None
            self.editor.setValue(float(shown))
            self.editor.setSuffix(
                "" if value is None or len(self.parameter.unit) > 4 else f" {self.parameter.unit}".rstrip()
            )
            if self.slider and not self.slider.isSliderDown():
                self.slider.setValue(self._to_slider(float(shown)))
        elif isinstance(self.editor, QCheckBox):
            self.editor.setChecked(bool(shown))
        elif isinstance(self.editor, QComboBox):
            self.editor.setCurrentText(str(shown))
        else:
            self.editor.setText(str(shown))
        if self.auto:
            self.auto.setChecked(value is None)
        self.reset.setEnabled(value != self.default)
        for blocker in blockers:
            blocker.unblock()

    def _choose(self, value: Value) -> None:
        if value != self.value:
            self.set_value(value)
            self.changed.emit()

    def _starting_value(self) -> bool | float | str:
        """The value that the editor holds while "auto" is ticked."""
        parameter = self.parameter
        if (known := parameter.published if parameter.auto is None else parameter.auto) is not None:
            return known
        if parameter.type in (int, float):
            return self._from_slider(_SLIDER_STEPS // 2) if self.slider else parameter.low or 0
        return parameter.choices[0] if parameter.choices else parameter.type()

    def _edited_value(self) -> Value:
        if isinstance(self.editor, _NumberBox):
            return self.parameter.type(self.editor.value())
        if isinstance(self.editor, QCheckBox):
            return self.editor.isChecked()
        return self.editor.currentText() if isinstance(self.editor, QComboBox) else self.editor.text()

    def _make_editor(self) -> "QCheckBox | QComboBox | QLineEdit | _NumberBox":
        editor: QCheckBox | QComboBox | QLineEdit | _NumberBox
        if self.parameter.type is bool:
            editor = QCheckBox()
            edited = editor.toggled
        elif self.parameter.choices:
            editor = QComboBox()
            editor.addItems(self.parameter.choices)
            edited = editor.currentTextChanged
        elif self.parameter.type is str:
            editor = QLineEdit()
            edited = editor.editingFinished
        else:
            editor = _NumberBox(self.parameter)
            edited = editor.valueChanged
        edited.connect(lambda *_: self._choose(self._edited_value()))
        editor.setAccessibleName(self.parameter.name)
        ignore_wheel(editor)
        return editor

    def _make_slider(self) -> QSlider | None:
        if self.parameter.type not in (int, float) or self.parameter.low is None or self.parameter.high is None:
            return None
        slider = QSlider(Qt.Orientation.Horizontal)
        slider.setRange(0, _SLIDER_STEPS)
        few = self.parameter.type is int and self.parameter.high - self.parameter.low < 100
        slider.setSingleStep(math.ceil(_SLIDER_STEPS / max(1, self.parameter.high - self.parameter.low)) if few else 10)
        slider.setPageStep(max(100, slider.singleStep()))
        slider.valueChanged.connect(lambda place: self._choose(self._from_slider(place)))
        ignore_wheel(slider)
        return slider

    def _scale(self) -> tuple[float, float, bool]:
        """The range, and whether it is so wide that the slider goes by ratios."""
        low, high = self.parameter.low or 0.0, self.parameter.high or 0.0
        return low, high, low > 0 and high / low >= 100

    def _to_slider(self, value: float) -> int:
        low, high, by_ratio = self._scale()
        share = math.log(max(value, low) / low, high / low) if by_ratio else (value - low) / (high - low or 1)
        return round(share * _SLIDER_STEPS)

    def _from_slider(self, place: int) -> float:
        low, high, by_ratio = self._scale()
        value = (
            low * (high / low) ** (place / _SLIDER_STEPS) if by_ratio else low + (high - low) * place / _SLIDER_STEPS
        )
        return round(value) if self.parameter.type is int else min(max(round(float(f"{value:.3g}"), 4), low), high)


class _NumberBox(QDoubleSpinBox):
    is_auto = False

    def __init__(self, parameter: Parameter) -> None:
        super().__init__()
        self.setDecimals(0 if parameter.type is int else 6)
        self.setRange(
            -1e9 if parameter.low is None else parameter.low, 1e9 if parameter.high is None else parameter.high
        )
        if parameter.type is float:
            self.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        self.setKeyboardTracking(False)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("00000 px") + 28)
        self.setToolTip(tooltip(f"{parameter.help}\nIn {parameter.unit}" if parameter.unit else parameter.help))

    def textFromValue(self, value: float) -> str:
        text = f"{value:.6f}".rstrip("0").rstrip(".")
        return "auto" if self.is_auto else text.replace(".", self.locale().decimalPoint())


class _WheelFilter(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel and isinstance(watched, QWidget) and not watched.hasFocus():
            event.ignore()
            return True
        return False


def ignore_wheel(widget: QWidget) -> None:
    """Let the wheel scroll the panel, not change the value, unless the widget has the focus."""
    widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    widget.installEventFilter(_WheelFilter(widget))
