"""The types of regions and lines: choosing one, and showing them on the page."""

import zlib
from collections import Counter
from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QInputDialog, QMenu

from rastrum.page import Line, Page, Point, Region, edits
from rastrum.page.edits.texts import storable
from rastrum_gui.canvas import Canvas
from rastrum_gui.correct.popups import add_choice, new_menu, pop_up
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.session.preferences import recall, store
from rastrum_gui.widgets import theme

# The commonest of PAGE's own names. SegmOnto's, which eScriptorium's users know, stand in a submenu.
_USUAL = {
    "region": "paragraph heading marginalia page-number header footer footnote caption catch-word signature-mark",
    "line": "heading interlinear correction signature numbering",
}
_SEGMONTO = {
    "region": "MainZone MarginTextZone NumberingZone RunningTitleZone QuireMarksZone TitlePageZone DropCapitalZone "
    "GraphicZone StampZone SealZone TableZone MusicZone DamageZone DigitizationArtefactZone CustomZone",
    "line": "DefaultLine HeadingLine InterlinearLine DropCapitalLine MusicLine CustomLine",
}
_REMEMBERED = 12
_MOST_LABELS = 60  # on the screen at once
_LONGEST_LABEL = 28
_FEWEST_USUAL = 3  # lines of the commonest type, from which on it needs no label


class Kinds:
    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self.choose = editor.action(
            "Set the type…", self._offer, "Shift+T", "mdi6.tag-outline", "Edit", enabled=lambda: self.typed
        )

    @property
    def typed(self) -> Sequence[Line | Region]:
        """What a type would be set on: lines and regions have different ones."""
        return self._editor.chosen.lines or self._editor.chosen.regions

    def fill(self, menu: QMenu) -> None:
        """A project's own types come before the usual ones. The first nine answer to their number."""
        page, level = self._editor.page, self._level
        on_page = [each.kind for each in (page.lines if level == "line" else page.regions)]
        usual = _USUAL[level].split()
        kinds = [*sorted({*on_page, *self._own()} - {"", *usual}), *usual]
        present = {each.kind for each in self.typed}
        for number, kind in enumerate(["", *kinds]):
            choice = add_choice(menu, kind or "No type", partial(self._set, kind), present == {kind})
            choice.setText(f"&{number}   {choice.text()}" if number < 10 else f"     {choice.text()}")
        menu.addSeparator()
        vocabulary = menu.addMenu("&SegmOnto")
        for kind in _SEGMONTO[level].split():
            add_choice(vocabulary, kind, partial(self._set_own, kind), present == {kind})
        add_choice(menu, "", self._ask).setText("&Other…")

    @property
    def _level(self) -> str:
        return "line" if self._editor.chosen.lines else "region"

    def _own(self) -> list[str]:
        stored = recall(self._editor.session.preferences, f"types/{self._level}", list)
        return [each for each in stored if isinstance(each, str)]

    def _offer(self) -> None:
        menu = new_menu(self._editor.session.window)
        self.fill(menu)
        pop_up(menu, self._editor.session.canvas)

    def _ask(self) -> None:
        dialog = QInputDialog(self._editor.session.window)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle("Rastrum")
        dialog.setLabelText(f"Name of the {self._level} type:")
        dialog.textValueSelected.connect(lambda text: self._set_own(storable(text).strip()))
        dialog.open()

    def _set_own(self, kind: str) -> None:
        if kind:
            recent = list(dict.fromkeys([kind, *self._own()]))[:_REMEMBERED]
            store(self._editor.session.preferences, f"types/{self._level}", recent)
            self._set(kind)

    def _set(self, kind: str) -> None:
        if self.typed:
            self._editor.apply("Set the type", edits.set_kind(self._editor.page, ids_of(self.typed), kind))


def kind_colour(kind: str) -> QColor:
    """Return the same colour for a type on every page."""
    return theme.SERIES[zlib.crc32(kind.encode(errors="replace")) % len(theme.SERIES)]


class KindLabels:
    """Names the type at the top of each region, and after each line whose type is not the page's usual one."""

    def __init__(self) -> None:
        self._page: Page | None = None
        self._labels: list[tuple[str, Point, str]] = []  # the overlay that it belongs to, its place, the type

    def paint(self, painter: QPainter, canvas: Canvas) -> None:
        if canvas.page is not self._page and not (canvas.is_dragging and self._page):
            self._page, self._labels = canvas.page, _labels_of(canvas.page) if canvas.page else []
        window = canvas.view.inverted()[0].mapRect(QRectF(canvas.rect()))
        left, top, right, bottom = window.left(), window.top(), window.right(), window.bottom()
        seen = [
            (overlay, (x, y), kind)
            for overlay, (x, y), kind in self._labels
            if left < x < right and top < y < bottom and overlay in canvas.display.shown
        ]
        painter.setOpacity(0.85 * canvas.display.opacity)
        for overlay, place, kind in seen if len(seen) <= _MOST_LABELS else ():
            text = kind if len(kind) <= _LONGEST_LABEL else kind[: _LONGEST_LABEL - 1] + "…"
            width = painter.fontMetrics().horizontalAdvance(text)
            shift = QPointF(0, -9) if overlay == "regions" else QPointF(width / 2 + 24, 0)
            canvas.draw_label(painter, canvas.to_page(canvas.to_screen(place) + shift), text, kind_colour(kind))


def _labels_of(page: Page) -> list[tuple[str, Point, str]]:
    labels = []
    for region in page.regions:
        if region.kind and region.outline:
            xs, ys = zip(*region.outline, strict=True)
            labels.append(("regions", ((min(xs) + max(xs)) / 2, min(ys)), region.kind))
    usual = {kind for kind, count in Counter(line.kind for line in page.lines).most_common(1) if count >= _FEWEST_USUAL}
    unusual = [line for line in page.lines if line.kind and line.kind not in usual and line.baseline]
    return labels + [("baselines", line.baseline[-1], line.kind) for line in unusual]
