"""One canvas, with its contender's name and score above and its counts below."""

import html
from collections.abc import Mapping, Sequence

from PySide6.QtCore import QEvent, QObject, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from rastrum.facade.browsing import Heatmap, Layer
from rastrum.facade.comparing import COLOURS, kind_name
from rastrum_gui.canvas import Canvas, Display
from rastrum_gui.canvas.layers import ShownLayer
from rastrum_gui.compare.drawings import VerdictDrawing
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import ElidedLabel, plain_label, tooltip

_BADGE = 18


def badge(letter: str) -> QIcon:
    """Return a contender's letter on its colour."""
    pixmap = QPixmap(3 * _BADGE, 3 * _BADGE)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(COLOURS[letter]))
        painter.drawRoundedRect(QRectF(pixmap.rect()), 12, 12)
        font = painter.font()
        font.setPixelSize(2 * _BADGE)
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(QColor("white"))
        painter.drawText(pixmap.rect(), Qt.AlignmentFlag.AlignCenter, letter)
    return QIcon(pixmap)


class Pane(QWidget):
    pressed = Signal()

    def __init__(self, letter: str) -> None:
        super().__init__()
        self.canvas = Canvas()
        self.drawing: VerdictDrawing | None = None
        self._failure = ""
        self._offered: set[str] = set()  # once each, so that a map which was switched off stays off
        self.badge = QLabel()
        self.badge.setPixmap(badge(letter).pixmap(_BADGE, _BADGE))
        self.title = ElidedLabel()
        self.score = plain_label(wrap=False)
        font = self.score.font()
        font.setBold(True)
        self.score.setFont(font)
        self.counts = QLabel()
        self.counts.setTextFormat(Qt.TextFormat.RichText)
        self.counts.setWordWrap(True)
        self.counts.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.counts.setContentsMargins(8, 3, 4, 3)
        # Panes must be of one size to show the same part of the page, whatever is written around them.
        self.counts.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.counts.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 8)
        self._head = QWidget()
        self._head.setAutoFillBackground(True)
        self._head.setFixedHeight(max(_BADGE, self.fontMetrics().height()) + 10)
        self._head.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        head = QHBoxLayout(self._head)
        head.setContentsMargins(8, 0, 8, 0)
        for widget, stretch in ((self.badge, 0), (self.title, 1), (self.score, 0)):
            head.addWidget(widget, stretch)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        for part, stretch in ((self._head, 0), (self.canvas, 1), (self.counts, 0)):
            layout.addWidget(part, stretch)
        for watched in (self._head, self.canvas):
            watched.installEventFilter(self)
        self.canvas.layer_shown.connect(self._explain)

    def set_title(self, text: str, is_chosen: bool) -> None:
        self.title.set_text(text)
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Window, theme.colour("chosen" if is_chosen else "window"))
        self._head.setPalette(palette)

    def set_score(self, text: str, tip: str = "") -> None:
        self.score.setText(text)
        self.score.setToolTip(tooltip(tip))

    def set_drawing(self, drawing: VerdictDrawing | None, failure: str = "") -> None:
        if drawing is not self.drawing:
            self.drawing = drawing
            self.canvas.set_shapes(drawing.shapes if drawing else [])
            self.set_display(self.canvas.display)
        self._failure = failure
        self._explain()

    def set_layers(self, layers: Sequence[Layer]) -> None:
        """Maps begin hidden, but a method whose work is all maps shows its first."""
        self.canvas.set_layers(layers)
        shown = self.canvas.layers
        if shown and shown[0].layer.name not in self._offered and not any(each.is_visible for each in shown):
            self._offered.add(shown[0].layer.name)
            self.canvas.show_layer(shown[0], True)

    def _explain(self) -> None:
        """Say what the colours mean: the verdicts, and each layer of work that is shown."""
        drawing, failure = self.drawing, self._failure
        work = [each for each in self.canvas.layers if each.is_visible and each.is_on_page]
        keys = [_legend(drawing.counts, drawing.is_spare)] if drawing else []
        keys += map(_layer_key, work)
        failed = f'<span style="color: {theme.colour("bad").name()}">{html.escape(failure)}</span>'
        self.counts.setText(failed if failure else "&nbsp; ".join(keys))
        self.counts.setToolTip(tooltip(failure or "\n".join(each.layer.name for each in work)))

    def set_display(self, display: Display) -> None:
        self.canvas.set_display(**vars(display))
        self.canvas.set_stand_in(self.drawing.picture if self.drawing and not display.scan_only else None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress:
            self.pressed.emit()
        return False


def _swatch(colour: str) -> str:
    return f'<span style="color: {colour}">■</span>&nbsp;'


def _layer_key(shown: ShownLayer) -> str:
    is_graded = isinstance(shown.layer, Heatmap) and shown.layer.values.dtype != bool  # it has no one colour
    sign = "" if is_graded else _swatch(shown.colour.name())
    return f"<nobr>{sign}{html.escape(shown.layer.name).replace(' ', '&nbsp;')}</nobr>"


def _legend(counts: Mapping[str, int], is_spare: bool) -> str:
    keys = []
    for kind, count in counts.items():
        name = "missed by all" if kind == "missed" and "agreed" in counts else kind_name(kind)
        sign = "" if is_spare else _swatch(COLOURS[kind])
        keys.append(f"<nobr>{sign}{count:,}&nbsp;{name}</nobr>")
    return "&nbsp; ".join(keys)
