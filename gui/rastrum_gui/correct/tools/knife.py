"""Cutting lines and regions, and taking parts of lines away."""

from functools import partial

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import stroke_across
from rastrum.page import Points
from rastrum_gui.canvas import Pointer
from rastrum_gui.correct.tools.base import EditTool
from rastrum_gui.correct.tools.gestures import Gesture, Stroke
from rastrum_gui.widgets.messages import counted


class KnifeTool(EditTool):
    name = "Knife"
    icon = "mdi6.knife"
    key = "K"
    hint = "Drag across lines, or right through a region, to cut them. Shift cuts straight; Ctrl spares the regions."

    def begin(self, event: Pointer) -> Gesture:
        return Stroke(event.point, "free", partial(self._cut, event.ctrl), "cut")

    def click(self, event: Pointer) -> None:
        if (hit := self.canvas.hit(event.point, ["line"])) and hit.line:
            after = edits.cut_lines(self.page, stroke_across(hit.line, event.point), [hit.line.id])
            self.editor.apply("Cut", after, [], "That is too near the end of the line.")

    def _cut(self, only_lines: bool, stroke: Points) -> None:
        before = self.page
        after = edits.cut_lines(before, stroke) if only_lines else edits.cut_across(before, stroke)
        if self.editor.apply("Cut", after, [], "Nothing was cut. Cross a baseline, or go right through a region."):
            cuts = {"line": len(after.lines) - len(before.lines), "region": len(after.regions) - len(before.regions)}
            self.session.say(f"Cut {' and '.join(counted(count, kind) for kind, count in cuts.items() if count > 0)}.")


class EraserTool(EditTool):
    name = "Eraser"
    icon = "mdi6.eraser"
    key = "E"
    hint = "Drag a box to take away the parts of lines inside it, or a loop with Ctrl."

    def begin(self, event: Pointer) -> Gesture:
        return Stroke(event.point, "loop" if event.ctrl else "box", self._erase, "cut")

    def _erase(self, loop: Points) -> None:
        self.editor.apply("Erase", edits.erase_lines(self.page, loop), [], "No baseline runs through there.")
