"""The chosen line, laid straight."""

from dataclasses import dataclass

import cv2
import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QPainter, QPainterPath, QPaintEvent, QPolygonF, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from rastrum.facade.browsing import as_array, as_polygon, compose, scaling, transform
from rastrum.facade.correcting import (
    as_points,
    band_around,
    length,
    line_area,
    one_polygon,
    resample,
    spine,
    straighten_line,
    transform_line,
)
from rastrum.page import Line, Points
from rastrum_gui.canvas import Display, Picture, polygon
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme

_TASK = "straighten"
_LEGIBLE = 36  # pixels of height below which a long line scrolls in place of shrinking
_SCROLLING = 56
_LARGEST_CUTTING = 16_000_000  # pixels


@dataclass(frozen=True)
class _Drawn:
    image: QImage
    outline: QPolygonF
    words: dict[str, QPolygonF]


class LineView(QAbstractScrollArea):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._line: Line | None = None
        self._asked: object = None
        self._marked: tuple[str, ...] = ()
        self._drawn: _Drawn | None = None
        self._right_to_left = False
        self.placeholder = ""
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumHeight(_SCROLLING // 2)
        session.canvas.display_changed.connect(self._draw)
        session.document_changed.connect(lambda: self.show_line(None))

    @property
    def image(self) -> QImage | None:
        return self._drawn.image if self._drawn else None

    def show_line(self, line: Line | None, marked: tuple[str, ...] = (), right_to_left: bool = False) -> None:
        """`marked` names the words to highlight."""
        if line is None or self._line is None or line.id != self._line.id:
            self._show(None)  # the picture of one line must never stand over the text of another
        self._line, self._marked, self._right_to_left = line, marked, right_to_left
        self._draw()
        self.viewport().update()

    def scroll_to(self, share: float) -> None:
        """Bring a place along the line, from 0 at its left end to 1, to the middle."""
        self.horizontalScrollBar().setValue(round(share * self._frame().width() - self.viewport().width() / 2))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._draw()
        self._set_range()

    def wheelEvent(self, event: QWheelEvent) -> None:
        bar, turn = self.horizontalScrollBar(), event.angleDelta()
        bar.setValue(bar.value() - turn.x() - turn.y())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), theme.colour("window"))
            if self._drawn is None:
                painter.setPen(theme.colour("muted"))
                text = "" if self._line else self.placeholder
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, text)
                return
            drawn, frame = self._drawn, self._frame()
            painter.setRenderHints(QPainter.RenderHint.SmoothPixmapTransform | QPainter.RenderHint.Antialiasing)
            painter.translate(frame.left() - self.horizontalScrollBar().value(), frame.top())
            painter.scale(*[frame.height() / drawn.image.height()] * 2)
            painter.drawImage(0, 0, drawn.image)
            beyond = QPainterPath()
            beyond.addRect(drawn.image.rect())
            beyond.addPolygon(drawn.outline)
            painter.fillPath(beyond, theme.colour("window", 0.45))
            for name, word in drawn.words.items():
                if name in self._marked:
                    painter.setPen(self._session.canvas.pen("selection", 1.5))
                    painter.drawPolygon(word)

    def _frame(self) -> QRectF:
        """Return where the picture lies before scrolling: as large as fits, but never too small to read."""
        if self._drawn is None:
            return QRectF()
        aspect, room = self._drawn.image.width() / self._drawn.image.height(), self.viewport().size()
        fitting = room.width() / aspect
        height = min(room.height(), fitting if fitting >= _LEGIBLE else _SCROLLING)
        left = max(0, room.width() - height * aspect) if self._right_to_left else 0
        return QRectF(left, (room.height() - height) / 2, height * aspect, height)

    def _set_range(self) -> None:
        bar = self.horizontalScrollBar()
        bar.setRange(0, max(0, int(self._frame().width()) - self.viewport().width()))
        bar.setPageStep(self.viewport().width())

    def _draw(self) -> None:
        session, line, display = self._session, self._line, self._session.canvas.display
        height = round(self.height() * self.devicePixelRatioF())
        if not (line and session.document):
            self._asked = None
            session.tasks.cancel(_TASK)
            return
        picture, tones = session.document.picture, (display.brightness, display.contrast, display.inverted)
        asked = id(picture), line.id, line.baseline, line.outline, [each.outline for each in line.words], height, tones
        if asked != self._asked:
            self._asked = asked
            session.run_on_page(lambda _: _straightened(picture, line, height, display), self._show, _TASK)

    def _show(self, drawn: _Drawn | None) -> None:
        is_new, self._drawn = self._drawn is None, drawn
        self._set_range()
        if is_new:
            self.scroll_to(float(self._right_to_left))
        self.viewport().update()


def _straightened(picture: Picture, line: Line, height: int, display: Display) -> _Drawn:
    """Cut the line out of the picture with a margin, so that what its outline misses shows too."""
    to_paper = scaling(1, picture.pixel_aspect)
    line = transform_line(line, to_paper)
    baseline = spine(line)
    thickness = max(8.0, line_area(line).area / max(1.0, length(baseline))) if len(line.outline) > 2 else 40.0
    thickness = min(thickness, max(picture.width, picture.height))
    band = as_polygon(band_around(baseline, 0.7 * thickness, 0.25 * thickness))
    around = as_array(one_polygon([line_area(line), band]).buffer(0.1 * thickness, 1).exterior.coords)
    corner, size = around.min(axis=0) - 2 * thickness, np.ptp(around, axis=0) + 4 * thickness
    zoom = min(1.0, height / thickness, (_LARGEST_CUTTING / size.prod()) ** 0.5, 30_000 / size.max())
    if picture.can_sharpen(zoom / 2):
        picture.sharpen()
    to_cutting = np.c_[np.eye(2), -corner] * zoom
    width, rows = np.maximum(size * zoom, 1).astype(int).tolist()
    framed = Line(
        baseline=as_points(transform(baseline, to_cutting)),
        outline=as_points(transform(around, to_cutting)),
    )
    straight = straighten_line(
        picture.render(compose(to_cutting, to_paper), (width, rows)), framed, height, masked=False
    )
    pixels = straight.pixels if (tones := display.tones()) is None else cv2.LUT(straight.pixels, tones)
    pixels = np.ascontiguousarray(pixels)
    form = QImage.Format.Format_RGB888 if pixels.ndim == 3 else QImage.Format.Format_Grayscale8
    image = QImage(pixels.data, pixels.shape[1], pixels.shape[0], pixels.strides[0], form).copy()

    def laid(outline: Points) -> QPolygonF:
        ring = as_array([*outline, outline[0]])
        points = ring if len(ring) > 20 else resample(ring, max(2.0, length(ring) / 200))
        return polygon(straight.from_page(transform(points, to_cutting)))

    outline = laid(line.outline) if len(line.outline) > 2 else QPolygonF(QRectF(image.rect()))
    return _Drawn(image, outline, {word.id: laid(word.outline) for word in line.words if word.outline})
