"""What is drawn over the scan, and how the scan itself is shown."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QSlider, QVBoxLayout, QWidget

from rastrum_gui.canvas import OVERLAYS, Canvas
from rastrum_gui.frame.commands.view import ViewCommands
from rastrum_gui.frame.panels.layer_list import swatch
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import action_button
from rastrum_gui.widgets.messages import plain_label
from rastrum_gui.widgets.parameter_form import ignore_wheel

_COLOURS = {
    "regions": "region",
    "outlines": "outline",
    "baselines": "baseline",
    "words": "word",
    "cuts": "cut",
    "doubts": "doubt",
    "order": "selection",
}
_SLIDERS = {"opacity": 10, "brightness": -100, "contrast": -100}  # fields of Display, with their lowest percentage


class ViewPanel(QWidget):
    def __init__(self, canvas: Canvas, commands: ViewCommands) -> None:
        super().__init__()
        self._canvas = canvas
        self.ticks: dict[str, QCheckBox] = {}
        self.sliders: dict[str, QSlider] = {}
        ticks = QGridLayout()
        ticks.setVerticalSpacing(0)
        for place, (name, title) in enumerate(OVERLAYS.items()):
            tick = self.ticks[name] = QCheckBox(title)
            tick.setIcon(swatch(theme.colour(_COLOURS[name])))
            tick.setToolTip(commands.overlays[name].qaction.toolTip())
            tick.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            tick.clicked.connect(commands.overlays[name].qaction.trigger)
            ticks.addWidget(tick, *divmod(place, 2), 1, 2 if place == len(OVERLAYS) - 1 else 1)
        sliders = QGridLayout()
        sliders.setVerticalSpacing(2)
        for row, (name, lowest) in enumerate(_SLIDERS.items()):
            slider = self.sliders[name] = QSlider(Qt.Orientation.Horizontal)
            slider.setRange(lowest, 100)
            slider.setAccessibleName(name)
            slider.valueChanged.connect(lambda value, name=name: canvas.set_display(**{name: value / 100}))
            ignore_wheel(slider)
            sliders.addWidget(plain_label(name.capitalize(), wrap=False), row, 0)
            sliders.addWidget(slider, row, 1)
        buttons = QHBoxLayout()
        buttons.setSpacing(2)
        for action in (commands.invert, commands.ink, commands.scan_only, None, commands.reset):
            if action:
                button = action_button(action, with_text=False)
                button.setAutoRaise(True)
                buttons.addWidget(button)
            else:
                buttons.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (ticks, sliders, buttons):
            layout.addLayout(part)
        canvas.display_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        display = self._canvas.display
        for name, tick in self.ticks.items():
            tick.setChecked(name in display.shown)
        for name, slider in self.sliders.items():
            with QSignalBlocker(slider):
                slider.setValue(round(100 * getattr(display, name)))
