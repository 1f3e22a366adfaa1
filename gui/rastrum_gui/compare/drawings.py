"""A verdict made ready to draw, which is done off the UI thread."""

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from rastrum.facade.comparing import CALM, COLOURS, ElementFinding, PageComparer, Verdict, palette
from rastrum_gui.canvas import Picture
from rastrum_gui.canvas.drawing import box_of, draw_label, polygon, screen_pen
from rastrum_gui.canvas.shapes import Style

# The overlays of the View menu that switch a stage's outlines and strokes.
_SWITCHES = {"regions": ("regions", ""), "lines": ("outlines", "baselines"), "words": ("words", "")}
_WORDS_AND_CUTS = ("words", "cuts")
_PALE = np.linspace(195, 255, 256).astype(np.uint8)  # the scan steps back behind coloured pixels
_SMALLEST_LABELLED = 45  # screen pixels


class FindingShape:
    def __init__(self, finding: ElementFinding, stage: str, is_spare: bool) -> None:
        self.finding = finding
        self._is_spare = is_spare
        self.box = box_of(finding.outline + finding.stroke)
        self._switches = _SWITCHES.get(stage, _WORDS_AND_CUTS)

    @cached_property
    def _polygons(self) -> tuple[QPolygonF, QPolygonF]:
        return polygon(self.finding.outline), polygon(self.finding.stroke)

    def draw(self, painter: QPainter, style: Style) -> None:
        finding, (outline, stroke) = self.finding, self._polygons
        colour, is_calm, is_missed = QColor(COLOURS[finding.kind]), finding.kind in CALM, finding.kind == "missed"
        if self._is_spare:
            colour, is_missed = QColor(spare_colour(finding.kind)), not is_calm
        shows_outline, shows_stroke = (switch in style.shown for switch in self._switches)
        if finding.outline and shows_outline and not (self._is_spare and finding.stroke):
            is_faint = is_calm and bool(finding.stroke)
            painter.setPen(screen_pen(_faded(colour, 0.35 if is_faint else 1), style.density, is_missed))
            painter.setBrush(_faded(colour, 0 if self._is_spare else 0.07 if is_calm else 0.24))
            painter.drawPolygon(outline)
        if finding.stroke and shows_stroke:
            width = (1.0 if is_calm else 1.7) * (1.5 if finding.outline else 1)  # cuts stand close together
            painter.setPen(screen_pen(colour, width * style.density, is_missed))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawPolyline(stroke)
        if finding.label and (shows_outline or shows_stroke) and self._has_room(painter):
            draw_label(painter, (finding.stroke or finding.outline)[0], finding.label, colour, shift=-0.5)

    def _has_room(self, painter: QPainter) -> bool:
        """Labels on thousands of small words or cuts would hide the page until it is zoomed in."""
        left, top, right, bottom = self.box
        return max(right - left, bottom - top) * abs(painter.worldTransform().determinant()) ** 0.5 > _SMALLEST_LABELLED


@dataclass(frozen=True, eq=False)
class VerdictDrawing:
    verdict: Verdict
    counts: dict[str, int]
    shapes: list[FindingShape]
    picture: Picture | None  # in place of the scan, where pixels are judged
    is_spare: bool

    @cached_property
    def faults(self) -> list[FindingShape]:
        """What needs a look, from the top of the page down."""
        return sorted((each for each in self.shapes if each.finding.kind not in CALM), key=lambda each: each.box[1::-1])


def draw_verdict(verdict: Verdict, runner: PageComparer, is_spare: bool) -> VerdictDrawing:
    """A spare drawing has no colours, no fills and no outlines of lines, so that a method's layers stand out."""
    findings = sorted(verdict.findings, key=lambda finding: finding.kind not in CALM)
    picture = None
    if verdict.pixels is not None:
        colours, marked = cv2.cvtColor(cv2.LUT(runner.grey, _PALE), cv2.COLOR_GRAY2RGB), verdict.pixels > 0
        colours[marked] = palette([*map(spare_colour, COLOURS)] if is_spare else None)[verdict.pixels[marked], :3]
        picture = Picture(colours, (runner.page.width, runner.page.height))
    return VerdictDrawing(
        verdict, verdict.counts(), [FindingShape(each, runner.stage, is_spare) for each in findings], picture, is_spare
    )


def spare_colour(kind: str) -> str:
    return "#8a8f98" if kind in CALM else "#000000"


def _faded(colour: QColor, alpha: float) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), round(255 * alpha))
