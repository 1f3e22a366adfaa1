"""What is drawn over the scan, and how the scan itself is shown."""

from PySide6.QtCore import QRect, QSignalBlocker, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QSlider, QVBoxLayout, QWidget

from rastrum_gui.canvas import OVERLAYS, Canvas
from rastrum_gui.canvas.kind_colours import kind_mark, kind_title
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


class KindLegend(QWidget):
    """The colours of the types of region that are on the page, in two columns."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas = canvas
        self.kinds: list[str] = []
        self.setAccessibleName("Legend of region types")
        canvas.page_changed.connect(self._follow)
        self._follow()

    def sizeHint(self) -> QSize:
        return QSize(100, (len(self.kinds) + 1) // 2 * self._row_height())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        width, height = self.width() // 2, self._row_height()
        with QPainter(self) as painter:
            painter.setPen(theme.colour("text"))
            for place, kind in enumerate(self.kinds):
                area = QRect(place % 2 * width, place // 2 * height, width, height)
                swatch(kind_mark(kind)).paint(painter, QRect(area.left(), area.top(), 16, height))
                title = self.fontMetrics().elidedText(kind_title(kind), Qt.TextElideMode.ElideRight, width - 24)
                painter.drawText(area.adjusted(20, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, title)

    def _row_height(self) -> int:
        return self.fontMetrics().height() + 3

    def _follow(self) -> None:
        page = self._canvas.page
        kinds = sorted({region.kind for region in page.regions} - {""}, key=kind_title) if page else []
        if kinds != self.kinds:
            self.kinds = kinds
            self.updateGeometry()
            self.update()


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
        self.legend = KindLegend(canvas)
        layout.insertWidget(1, self.legend)
        canvas.display_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        display = self._canvas.display
        for name, tick in self.ticks.items():
            tick.setChecked(name in display.shown)
        for name, slider in self.sliders.items():
            with QSignalBlocker(slider):
                slider.setValue(round(100 * getattr(display, name)))
