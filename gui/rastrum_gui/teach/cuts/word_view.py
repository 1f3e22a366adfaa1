"""One word shown large, with its histogram and the cuts of each heuristic below it."""

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from rastrum.arrays import Array
from rastrum.facade.teaching import COLUMNS, HEIGHT, WINDOW
from rastrum_gui.teach.cuts.marking import Marking
from rastrum_gui.teach.cuts.pictures import tinted
from rastrum_gui.teach.cuts.word_queue import QueuedWord, WordQueue
from rastrum_gui.widgets import theme

HOLE, CAVE = theme.SERIES[4], theme.SERIES[1]
LANES = {"Density": 46, "Holes": 20, "Valleys": 20, "Both": 20, "Network": 46, "Score": 20}  # with their heights
GUTTER, TOP, SIDE = 84, 24, 16
REACH = 6  # screen pixels within which a click takes a cut
MOST_ZOOM = 5.0

_CENTRE = Qt.AlignmentFlag.AlignCenter
SLACK = 3  # screen pixels that the mouse may slip during a click


class WordView(QWidget):
    def __init__(self, queue: WordQueue, marking: Marking) -> None:
        super().__init__()
        self._queue, self._marking = queue, marking
        self._pressed: tuple[float, float] | None = None  # the place that was taken, and the pointer's x then
        self._dragged: float | None = None
        self.setMinimumSize(320, TOP + HEIGHT + sum(LANES.values()) + 12)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setAccessibleName("The word and its cuts")
        for signal in (queue.filled, queue.changed, queue.moved):
            signal.connect(self._renew)

    def x_of(self, place: float) -> float:
        return GUTTER + place * self._zoom

    @property
    def _zoom(self) -> float:
        word = self._queue.current
        across = (self.width() - GUTTER - SIDE) / (word.specimen.image.shape[1] if word else 1)
        return min(across, (self.height() - TOP - sum(LANES.values()) - 12) / HEIGHT, MOST_ZOOM)

    def _renew(self) -> None:
        self._pressed = self._dragged = None
        self.update()

    # The mouse

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (place := self._place_at(event.position().x())) is not None:
            self._queue.choose(place)
            if event.button() == Qt.MouseButton.LeftButton:
                self._pressed = place, event.position().x()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x = event.position().x()
        if self._pressed is None:
            place = self._place_at(x)
            shape = Qt.CursorShape.SplitHCursor if place and self._marking.is_cut(place) else Qt.CursorShape.CrossCursor
            self.setCursor(Qt.CursorShape.ArrowCursor if place is None else shape)
        elif self._dragged is not None or abs(x - self._pressed[1]) > SLACK:
            self._dragged = (x - GUTTER) / self._zoom
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, dragged = self._pressed, self._dragged
        self._renew()
        if pressed and dragged is None:
            self._marking.toggle(pressed[0])
        elif pressed and dragged is not None:
            self._marking.move(pressed[0] if self._marking.is_cut(pressed[0]) else dragged, dragged)

    def _place_at(self, x: float) -> float | None:
        """Return the cut under the pointer, or else the proposal, or else the place itself."""
        word, place = self._queue.current, (x - GUTTER) / self._zoom
        if word is None or not 0 < place < word.specimen.image.shape[1]:
            return None
        for places, reach in ((word.cuts, REACH), (np.r_[word.marks.wrong, word.study.scored.places], REACH / 1.5)):
            apart = np.abs(places - place) * self._zoom
            if apart.min(initial=np.inf) <= reach:
                return float(places[apart.argmin()])
        return place

    # Painting

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
            painter.fillRect(self.rect(), theme.colour("surface"))
            if word := self._queue.current:
                picture = QRectF(GUTTER, TOP, word.specimen.image.shape[1] * self._zoom, HEIGHT * self._zoom)
                self._paint_word(painter, word, picture)
                bottom = self._paint_lanes(painter, word, picture)
                self._paint_cuts(painter, word, picture, bottom)
            else:
                painter.setPen(theme.colour("muted"))
                painter.drawText(
                    self.rect().adjusted(40, 0, -40, 0), _CENTRE | Qt.TextFlag.TextWordWrap, self._queue.why_empty
                )

    def _paint_word(self, painter: QPainter, word: QueuedWord, picture: QRectF) -> None:
        if self._queue.place is not None:
            reach = COLUMNS * WINDOW * self._zoom / 2
            seen = QRectF(self.x_of(self._queue.place) - reach, TOP, 2 * reach, picture.height())
            painter.fillRect(seen.intersected(picture), theme.colour("accent", 0.08))
        proposals = word.study.proposals
        for row, (name, mask, colour) in enumerate(
            (("Hole", proposals.hole_mask, HOLE), ("Cave", proposals.cave_mask, CAVE))
        ):
            shade = QColor(colour)
            shade.setAlphaF(0.5)
            painter.drawImage(picture, tinted(mask, shade))
            painter.fillRect(QRectF(10, TOP + 4 + 20 * row, 12, 12), shade)
            painter.setPen(theme.colour("muted"))
            painter.drawText(QRectF(28, TOP + 20 * row, GUTTER - 30, 20), Qt.AlignmentFlag.AlignVCenter, name)
        painter.drawImage(picture, tinted(word.specimen.image, theme.colour("text")))

    def _paint_lanes(self, painter: QPainter, word: QueuedWord, picture: QRectF) -> float:
        lanes, top = {}, picture.bottom() + 4
        for name, height in LANES.items():
            lanes[name] = QRectF(GUTTER, top + 3, picture.width(), height - 6)
            painter.setPen(theme.colour("border"))
            painter.drawLine(QLineF(10, top, picture.right(), top))
            painter.setPen(theme.colour("muted"))
            painter.drawText(QRectF(10, top, GUTTER - 12, height), Qt.AlignmentFlag.AlignVCenter, name)
            top += height
        proposals, judged = word.study.proposals, word.study.scored
        density = proposals.histogram / max(proposals.histogram.max(initial=0), 1)
        lane = lanes["Density"]
        ridge = [QPointF(self.x_of(at + 0.5), lane.bottom() - lane.height() * ink) for at, ink in enumerate(density)]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(theme.colour("muted", 0.55))
        painter.drawPolygon([lane.bottomLeft(), *ridge, lane.bottomRight()])
        self._bars(painter, lanes["Holes"], proposals.holes, theme.SERIES[0])
        self._bars(painter, lanes["Valleys"], proposals.valleys, theme.SERIES[3])
        self._bars(painter, lanes["Both"], proposals.combined, theme.colour("muted"))
        kept, lane = np.isin(judged.places, word.study.cuts), lanes["Network"]
        for chosen, colour in ((~kept, "disabled"), (kept, "cut")):
            self._bars(painter, lane, judged.places[chosen], theme.colour(colour), judged.scores[chosen])
        level = lane.bottom() - lane.height() * self._queue.parameters.threshold
        painter.setPen(QPen(theme.colour("muted"), 1, Qt.PenStyle.DotLine))
        painter.drawLine(QLineF(lane.left(), level, lane.right(), level))
        self._paint_scores(painter, lanes["Score"], judged.places, judged.scores, kept)
        return lane.bottom()

    def _bars(
        self, painter: QPainter, lane: QRectF, places: Array, colour: QColor, heights: Array | None = None
    ) -> None:
        for place, share in zip(places, np.ones(len(places)) if heights is None else heights, strict=True):
            height = max(lane.height() * share, 2)
            painter.fillRect(QRectF(self.x_of(place) - 1.5, lane.bottom() - height, 3, height), colour)

    def _paint_scores(self, painter: QPainter, lane: QRectF, places: Array, scores: Array, kept: Array) -> None:
        """The cuts' scores come first, and then as many of the others as have room."""
        room, taken = painter.fontMetrics().horizontalAdvance("0.00") + 5, [-np.inf]
        for at in np.argsort(-(scores + kept)):
            if np.abs(np.array(taken) - (x := self.x_of(places[at]))).min() >= room:
                taken.append(x)
                painter.setPen(theme.colour("text" if kept[at] else "disabled"))
                painter.drawText(QRectF(x - room, lane.top() - 3, 2 * room, 20), _CENTRE, f"{scores[at]:.2f}")

    def _paint_cuts(self, painter: QPainter, word: QueuedWord, picture: QRectF, bottom: float) -> None:
        def stroke(place: float, colour: str, style: Qt.PenStyle = Qt.PenStyle.SolidLine, icon: str = "") -> None:
            x = self.x_of(place)
            painter.setPen(QPen(theme.colour(colour), 2, style))
            painter.drawLine(QLineF(x, TOP, x, picture.bottom()))
            if icon:
                theme.icon(icon, colour).paint(painter, round(x) - 8, TOP - 19, 16, 16)

        if self._queue.place is not None:
            x = self.x_of(self._queue.place)
            painter.fillRect(QRectF(x - 5, TOP, 10, bottom - TOP), theme.colour("accent", 0.25))
        for place in word.marks.wrong:
            stroke(place, "muted", Qt.PenStyle.DotLine, "mdi6.close")
        for place in word.cuts:
            stroke(place, "good", icon="mdi6.check") if place in word.marks.right else stroke(place, "cut")
        if self._dragged is not None:
            stroke(self._dragged, "accent", Qt.PenStyle.DashLine)
