"""Beside the Cut panel: the network, its threshold, what it sees of the chosen cut, and the buttons for marking."""

from dataclasses import asdict, replace

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QPushButton, QSlider, QVBoxLayout, QWidget

from rastrum.arrays import Array
from rastrum.facade.teaching import COLUMNS, ROWS, Hybrid, input_picture
from rastrum_gui.session.session import Session
from rastrum_gui.teach.cuts.marking import Marking
from rastrum_gui.teach.cuts.networks import Networks
from rastrum_gui.teach.cuts.word_queue import WordQueue
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import action_button
from rastrum_gui.widgets.messages import plain_label, tooltip

CELL = 10


class InputsPicture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.densities: Array | None = None
        self.setFixedSize(COLUMNS * CELL + 1, ROWS * CELL + 1)
        self.setToolTip(tooltip("Each square is the ink density of a window of 5 × 5 pixels around the chosen cut"))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour("border"))
            for row in range(ROWS):
                for column in range(COLUMNS):
                    cell = QRectF(column * CELL + 1, row * CELL + 1, CELL - 1, CELL - 1)
                    painter.fillRect(cell, theme.colour("surface"))
                    if self.densities is not None:
                        painter.fillRect(cell, theme.colour("text", float(self.densities[row, column])))
            if self.densities is not None:
                painter.setPen(theme.colour("cut"))
                painter.drawLine(QLineF(self.width() / 2, 0, self.width() / 2, self.height()))


class CutControls(QWidget):
    def __init__(self, session: Session, queue: WordQueue, networks: Networks, marking: Marking) -> None:
        super().__init__()
        self._session, self._queue, self._networks = session, queue, networks
        self.network = QComboBox(minimumContentsLength=10)
        self.network.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.threshold = QSlider(Qt.Orientation.Horizontal)
        self.threshold.setRange(1, 99)
        self.threshold.setToolTip(tooltip("Raise it for fewer cuts, lower it for more"))
        self.more = QCheckBox("Propose joins and steps too")
        self.sequence = QCheckBox("Choose the cuts together")
        self.use_text = QCheckBox("Follow the transcription")
        self.overruled = plain_label(
            "This word's transcription sets its number of cuts, so the threshold has no say.", muted=True
        )
        self.other_method = plain_label(muted=True)
        self.use = QPushButton("Cut pages this way")
        self.use.setToolTip(tooltip("Put this network and these settings to use in this collection"))
        self._ticks = self.more, self.sequence, self.use_text
        self.inputs = InputsPicture()
        self.verdict = plain_label(muted=True)
        self._threshold_label = plain_label(wrap=False)
        self._lay_out(marking)
        self.network.activated.connect(lambda row: networks.choose(networks.all[row]))
        for control in (self.threshold.valueChanged, self.more.clicked, self.sequence.clicked, self.use_text.clicked):
            control.connect(self._take_parameters)
        self.use.clicked.connect(self._put_to_use)
        networks.changed.connect(self._show_networks)
        session.settings_changed.connect(self._show_networks)
        networks.chosen_changed.connect(self._show_parameters)
        for signal in (queue.filled, queue.changed, queue.moved):
            signal.connect(self._show_place)
        self._show_networks()
        self._show_parameters()

    def _lay_out(self, marking: Marking) -> None:
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(plain_label("Network"))
        for widget in (self.network, self._threshold_label, self.threshold, self.overruled, *self._ticks, self.use):
            layout.addWidget(widget)
        layout.addWidget(self.other_method)
        layout.addSpacing(10)
        layout.addWidget(plain_label("The 270 inputs of the chosen cut"))
        layout.addWidget(self.inputs, 0, Qt.AlignmentFlag.AlignHCenter)
        layout.addWidget(self.verdict)
        layout.addSpacing(10)
        for actions in ([marking.accept], marking.tags, [marking.clear]):
            row = QHBoxLayout()
            for action in actions:
                button = action_button(action)
                button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
                button.setSizePolicy(self.network.sizePolicy())
                row.addWidget(button, 1)
            layout.addLayout(row)
        for control in (*self._ticks, self.use):
            control.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keys with the word

    def _show_networks(self) -> None:
        networks = self._networks
        self.network.clear()
        self.network.addItems([each.name for each in networks.all])
        self.network.setCurrentIndex(networks.all.index(networks.chosen) if networks.chosen in networks.all else -1)
        self.use.setEnabled(bool(networks.chosen and networks.chosen.network))
        method = self._session.settings.cuts
        self.other_method.setText(f"This is the method “hybrid”. The collection uses “{method}”.")
        self.other_method.setVisible(method != "hybrid")

    def _show_parameters(self) -> None:
        parameters = self._queue.parameters
        self.threshold.blockSignals(True)
        self.threshold.setValue(round(100 * parameters.threshold))
        self.threshold.blockSignals(False)
        self._threshold_label.setText(f"Threshold {parameters.threshold:.2f}")
        self.more.setChecked(parameters.more_proposals)
        self.sequence.setChecked(parameters.sequence)
        self.use_text.setChecked(parameters.use_text)
        self.use_text.setEnabled(parameters.sequence)
        self._show_networks()
        self._show_place()

    def _take_parameters(self) -> None:
        self._queue.set_parameters(Hybrid(self.threshold.value() / 100, *(tick.isChecked() for tick in self._ticks)))
        self._show_parameters()

    def _put_to_use(self) -> None:
        settings = self._session.settings
        values = {name: value for name, value in settings.values.items() if settings.stage_of(name) != "cuts"}
        values |= {f"cuts.{name}": value for name, value in asdict(self._queue.parameters).items()}
        self._session.set_settings(replace(settings, cuts="hybrid", values=values))
        if self._networks.chosen:
            self._networks.store(self._networks.chosen, use=True)

    def _show_place(self) -> None:
        word, place = self._queue.current, self._queue.place
        self.overruled.setVisible(word is not None and self._queue.parameters.follows(word.specimen.text))
        if word is None or place is None:
            self.inputs.densities = None
            self.verdict.setText("Right-click a place to see it." if word else "")
        else:
            self.inputs.densities = input_picture(word.specimen.image, place)
            score = word.study.score_at(place)
            self.verdict.setText("No heuristic proposes this place." if score is None else f"Its score is {score:.2f}.")
        self.inputs.update()
