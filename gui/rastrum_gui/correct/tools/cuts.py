"""Moving, adding and deleting the cuts between characters."""

import math
from typing import NamedTuple

from PySide6.QtGui import QPainter

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import as_points, cuts_of, nearest_polyline, stroke_at
from rastrum.page import Line, Point, Points, Word
from rastrum_gui.canvas import Canvas, Pointer
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.correct.tools.gestures import BoundedDrag, Gesture, Stroke, draw_mark
from rastrum_gui.correct.tools.words import WordLevelTool


class _ChosenCut(NamedTuple):
    word: str
    number: int
    ends: Points


class CutTool(WordLevelTool):
    name = "Cuts"
    icon = "mdi6.content-cut"
    key = "C"
    hint = "Drag a cut to move it or its end to tilt it. A stroke down through a word adds one; Del deletes one."
    shows = frozenset({"words", "cuts"})

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._number: int | None = None  # of the chosen cut in the selected word
        self._known: tuple[Word | None, list[Points]] = None, []
        self.session.selection_changed.connect(self._let_go)

    def click(self, event: Pointer) -> None:
        if cut := self._cut_at(event.point):
            self.document.select([cut.word])
        else:
            super().click(event)
        self._number = cut.number if cut else None

    def double_click(self, event: Pointer) -> None:
        if cut := self._cut_at(event.point):
            self._remove(cut)
        elif (hit := self.word_at(event.point)) and hit.line:
            self._add(hit.word, as_points(stroke_at(hit.line, event.point)))

    def begin(self, event: Pointer) -> Gesture:
        cut, hit = self._cut_at(event.point), self.word_at(event.point)
        if not (cut and hit):
            return Stroke(event.point, "straight", lambda stroke: self._add(self.crossed(stroke), stroke), "cut")
        self.hold(hit)
        self._number = cut.number
        reach = min(self.grip, math.dist(*cut.ends) / 4)
        held = [end for end in cut.ends if math.dist(end, event.point) <= reach] or cut.ends

        def arguments(across: float, down: float) -> tuple[str, int, Points]:
            return (
                cut.word,
                cut.number,
                tuple((x + across, y + down) if (x, y) in held else (x, y) for x, y in cut.ends),
            )

        return BoundedDrag(self.editor, event.point, "Move a cut", edits.move_cut, arguments)

    def take_back(self) -> bool:
        if cut := self._chosen():
            self._remove(cut)
        return cut is not None

    def nudge(self, across: float, down: float) -> None:
        if cut := self._chosen():
            after = edits.move_cut(self.page, cut.word, cut.number, [(x + across, y + down) for x, y in cut.ends])
            self.editor.apply("Move a cut", after, merge=("nudge", cut.word, cut.number))

    def cancel(self) -> None:
        super().cancel()
        self._let_go()

    def paint_idle(self, painter: QPainter, canvas: Canvas) -> None:
        shown = self.word_in_view()
        cuts = self._cuts(*shown) if shown else []
        for ends in cuts:
            draw_mark(painter, canvas, ends, "cut")
        if self.gesture:
            marked = [ends for number, ends in enumerate(cuts) if number == self._number]
        else:
            marked = [cut.ends for cut in (self._chosen(), self.pointer and self._cut_at(self.pointer)) if cut]
        for ends in marked:
            draw_mark(painter, canvas, ends, "selection")
            canvas.draw_handles(painter, ends, radius=3.5)

    def _cuts(self, word: Word, line: Line) -> list[Points]:
        if self._known[0] is not word:
            self._known = word, [as_points(each) for each in cuts_of(word, line)]
        return self._known[1]

    def _cut_at(self, point: Point) -> _ChosenCut | None:
        hit = self.word_at(point)
        cuts = self._cuts(hit.word, hit.line) if hit and hit.word and hit.line else []
        number = nearest_polyline(cuts, point, 0.6 * self.grip)
        return _ChosenCut(hit.element.id, number, cuts[number]) if hit and number is not None else None

    def _chosen(self) -> _ChosenCut | None:
        chosen, number = self.editor.chosen, self._number
        if number is None or len(chosen.words) != 1 or chosen.line is None:
            return None
        cuts = self._cuts(chosen.words[0], chosen.line)
        return _ChosenCut(chosen.words[0].id, number, cuts[number]) if number < len(cuts) else None

    def _add(self, word: Word | None, stroke: Points) -> None:
        after = edits.add_cut(self.page, word.id, stroke) if word else self.page
        self._let_go()
        self.editor.apply("Add a cut", after, [word.id] if word else [], "The stroke must go through a word.")

    def _remove(self, cut: _ChosenCut) -> None:
        self._let_go()
        self.editor.apply("Delete a cut", edits.remove_cut(self.page, cut.word, cut.number))

    def _let_go(self) -> None:
        self._number = None
