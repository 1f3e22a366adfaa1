"""Splitting, joining, resizing and adding words."""

import math
from functools import partial

from PySide6.QtGui import QPainter

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import (
    added,
    as_points,
    direction,
    find,
    spine,
    stroke_at,
    word_crossed,
    word_ends,
    words_along,
)
from rastrum.page import Line, Point, Points, Word
from rastrum_gui.canvas import Canvas, Hit, Pointer, polygon
from rastrum_gui.correct.tools.base import EditTool
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.correct.tools.gestures import EditDrag, Gesture, Stroke

_ALONG = 0.8  # the cosine above which a stroke runs along its line


class WordLevelTool(EditTool):
    """Keeps track of the word under the mouse."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._held: Hit | None = None

    def word_at(self, point: Point) -> Hit | None:
        return self.canvas.hit(point, ["word"])

    def word_in_view(self) -> tuple[Word, Line] | None:
        """Return the word whose parts to draw: the one being dragged as it now stands, or the one under the mouse."""
        if self.gesture:
            held = self._held if isinstance(self.gesture, EditDrag) else None
            line = find(self.document.shown_page, held.line.id, Line) if held and held.line else None
            word = next((each for each in line.words if each.id == held.element.id), None) if held and line else None
        else:
            hit = self.word_at(self.pointer) if self.pointer else None
            word, line = (hit.word, hit.line) if hit else (None, None)
        return (word, line) if word and line else None

    def hold(self, hit: Hit) -> None:
        self._held = hit
        self.document.select([hit.element.id])

    def click(self, event: Pointer) -> None:
        if hit := self.canvas.hit(event.point, ["word", "line"]):
            self.select_or_toggle(hit.element.id, event.shift)
            if hit.line and not hit.line.words:
                self.session.say("This line has no words yet. Shift+W finds them, and Shift+C their characters too.")
        elif not event.shift:
            self.document.select([])

    def select_at(self, event: Pointer) -> None:
        if hit := self.canvas.hit(event.point, ["word", "line"]):
            self.keep_or_select(hit.element.id)

    def crossed(self, stroke: Points) -> Word | None:
        return word_crossed(self.page.lines, stroke)


class WordTool(WordLevelTool):
    name = "Words"
    icon = "mdi6.form-textbox"
    key = "W"
    hint = "Drag a word's end to resize it, down through a word to split it, along words to join them or to add one."
    shows = frozenset({"words"})

    def begin(self, event: Pointer) -> Gesture:
        hit = self.word_at(event.point)
        if hit and hit.word and hit.line:
            name, ends = hit.word.id, as_points(word_ends(hit.word, hit.line))
            distances = [math.dist(end, event.point) for end in ends]
            if min(distances) <= self.grip:
                end = distances.index(min(distances))
                x, y = ends[end]
                self.hold(hit)
                return EditDrag(
                    self.editor,
                    event.point,
                    "Resize a word",
                    edits.resize_word,
                    lambda across, down: (name, end, (x + across, y + down)),
                )
        return Stroke(event.point, "straight", partial(self._take_stroke, event.shift), "word")

    def double_click(self, event: Pointer) -> None:
        if (hit := self.word_at(event.point)) and hit.line:
            self._split(hit.word, as_points(stroke_at(hit.line, event.point)))

    def paint_idle(self, painter: QPainter, canvas: Canvas) -> None:
        if shown := self.word_in_view():
            painter.setPen(canvas.pen("selection", 1))
            painter.drawPolygon(polygon(shown[0].outline))
            canvas.draw_handles(painter, as_points(word_ends(*shown)))

    def _take_stroke(self, only_selects: bool, stroke: Points) -> None:
        (start, end), page = stroke, self.page
        hit = self.canvas.hit(((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), ["line"])
        line = hit.line if hit else None
        if line is None or abs(direction(stroke) @ direction(spine(line))) < _ALONG:
            self._split(self.crossed(stroke), stroke)
            return
        words = ids_of(words_along(line, stroke))
        if only_selects or len(words) == 1:
            self.document.select([*self.document.selection, *words] if only_selects else words)
        elif words:
            self.editor.apply("Join words", edits.join_words(page, words), words[:1])
        else:
            after = edits.add_word(page, line.id, start, end)
            self.editor.apply("Add a word", after, ids_of(added(page, after, Word)), "There is no room for a word.")

    def _split(self, word: Word | None, stroke: Points) -> None:
        after = edits.split_word(self.page, word.id, stroke) if word else self.page
        self.editor.apply("Split a word", after, [word.id] if word else [], "The stroke must go through a word.")
