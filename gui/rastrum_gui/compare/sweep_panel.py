"""Choosing the parameters to sweep, and their values."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QLineEdit, QPushButton, QSpinBox, QWidget

from rastrum.errors import UsageError
from rastrum.facade.browsing import Parameter
from rastrum.facade.comparing import STEPS, parse_axis, spell_value
from rastrum_gui.compare.contenders_panel import narrow_box
from rastrum_gui.compare.runs import Runs
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import tooltip
from rastrum_gui.widgets.parameter_form import ignore_wheel


class SweepPanel(QWidget):
    def __init__(self, session: Session, setup: ComparisonSetup, runs: Runs) -> None:
        super().__init__()
        self._session, self._setup, self._runs = session, setup, runs
        self._parameters: dict[str, Parameter] = {}
        self.boxes = [narrow_box("First parameter"), narrow_box("Second parameter")]
        self.values = [QLineEdit(), QLineEdit()]
        self.steps = QSpinBox(minimum=2, maximum=20, value=STEPS)
        self.steps.setToolTip(tooltip("How many values a range gives"))
        ignore_wheel(self.steps)
        self.start = QPushButton()
        self.start.setToolTip(tooltip("Score every value on every page that has ground truth"))
        self.start.clicked.connect(self._sweep)
        layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(4)
        layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for title, box, values in zip(("Vary", "And"), self.boxes, self.values, strict=True):
            values.setToolTip(tooltip("A range, as in 1..10, or a list, as in 1,2,5. Empty for the whole range"))
            box.currentIndexChanged.connect(values.clear)
            box.currentIndexChanged.connect(self._show_state)
            layout.addRow(title, box)
            layout.addRow("over", values)
        layout.addRow("Steps", self.steps)
        layout.addRow(self.start)
        setup.changed.connect(self._follow)
        runs.changed.connect(self._show_state)

    def _follow(self) -> None:
        stage, contender = self._setup.stage, self._setup.current
        stages = [] if contender.folder else contender.stages_run(stage)[::-1]
        parameters = {f"{at}.{each.name}": each for at in stages for each in contender.settings.method(at).parameters}
        if parameters != self._parameters:
            self._parameters = parameters
            for box in self.boxes:
                box.clear()
            self.boxes[1].addItem("nothing else")
            for box in self.boxes:
                for name, parameter in parameters.items():
                    box.addItem(name.removeprefix(f"{stage}.").replace(".", ": ").replace("_", " "), name)
                    box.setItemData(box.count() - 1, tooltip(parameter.help), Qt.ItemDataRole.ToolTipRole)
            ranged = [place for place, each in enumerate(parameters.values()) if each.high is not None]
            self.boxes[0].setCurrentIndex(ranged[0] if ranged else 0)
        self._show_state()

    def _show_state(self) -> None:
        for box, values in zip(self.boxes, self.values, strict=True):
            parameter = self._parameters.get(box.currentData())
            values.setEnabled(parameter is not None)
            values.setPlaceholderText(_whole_range(parameter) if parameter else "")
        self.start.setText(f"Sweep {self._setup.letter}")
        self.start.setEnabled(bool(self._parameters) and not self._runs.is_busy)

    def _sweep(self) -> None:
        stage, contender = self._setup.stage, self._setup.current
        given = zip(self.boxes, self.values, strict=True)
        texts = [f"{box.currentData()}={values.text()}" for box, values in given if box.currentData()]
        try:
            axes = [parse_axis(contender.settings, stage, text, self.steps.value()) for text in texts]
        except UsageError as error:
            self._session.show_error(error)
        else:
            self._runs.sweep(contender, axes)


def _whole_range(parameter: Parameter) -> str:
    if parameter.type is bool or parameter.choices:
        return ",".join(parameter.choices or ("false", "true"))
    if parameter.low is None or parameter.high is None:
        return "a range or a list"
    return f"{spell_value(parameter.low)}..{spell_value(parameter.high)}"
