"""The points of the selected lines and regions: showing, choosing, moving and deleting them."""

from collections.abc import Iterable

from PySide6.QtGui import QPainter

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import Handle, Part, nearest_point, nearest_stretch, points_of, points_within
from rastrum.page import Element, Line, Point, Points
from rastrum_gui.canvas import Canvas
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.correct.tools.gestures import EditDrag

_MOST_SHOWN = 40  # elements; the points of more would hide the writing and slow the frames


class Handles:
    def __init__(self, editor: Editor, line_part: Part) -> None:
        self._editor = editor
        self._line_part = line_part
        self._counts: dict[Handle, int] = {}  # each chosen point, with how many its shape had then

    def part_of(self, element: Element) -> Part:
        return self._line_part if isinstance(element, Line) else "outline"

    @property
    def parts(self) -> list[tuple[Element, Part]]:
        chosen = self._editor.chosen
        return [(each, self.part_of(each)) for each in (*chosen.regions, *chosen.lines)]

    @property
    def chosen(self) -> list[Handle]:
        """The chosen points, apart from those whose numbers an edit has since given to others."""
        counts = self._count() if self._counts else {}
        return [handle for handle, count in self._counts.items() if counts.get(handle.id) == count]

    def choose(self, handles: Iterable[Handle]) -> None:
        wanted = list(handles)
        counts = self._count() if wanted else {}
        self._counts = {handle: counts[handle.id] for handle in wanted if handle.id in counts}

    def at(self, point: Point, reach: float, hovered: Element | None) -> Handle | None:
        """Return the nearest point of what is selected, or else of the line under the mouse."""
        parts = self.parts
        found = nearest_point(parts, point, reach) if len(parts) <= _MOST_SHOWN else None
        return found or nearest_point(self._offered(hovered), point, reach)

    def within(self, loop: Points) -> list[Handle]:
        return points_within(self.parts, loop)

    def drag(self, start: Point, is_free: bool) -> EditDrag:
        """Return the gesture that drags the chosen points. A box stays a box unless `is_free`."""
        handles = self.chosen
        if len(handles) == 1 and handles[0].part == "outline" and not is_free:
            return EditDrag(self._editor, start, "Move a point", edits.move_corner, lambda *by: (handles[0], *by))
        label = "Move a point" if len(handles) == 1 else "Move points"
        return EditDrag(self._editor, start, label, edits.move_points, lambda *by: (handles, *by))

    def add(self, point: Point, reach: float) -> bool:
        """Add a point to the nearest selected shape that is within reach."""
        near = [(nearest_stretch(element, part, point)[1], element.id, part) for element, part in self.parts]
        if not near or min(near)[0] > reach:
            return False
        _, name, part = min(near)
        self._editor.apply("Add a point", edits.add_point(self._editor.page, name, part, point))
        return True

    def delete(self, handles: list[Handle]) -> None:
        self._editor.apply(
            "Delete a point" if len(handles) == 1 else "Delete points",
            edits.delete_points(self._editor.page, handles),
            otherwise="A baseline needs two points and an outline three. Press Del again to delete the whole shape.",
        )
        self.choose([])

    def paint(self, painter: QPainter, canvas: Canvas, hovered: Element | None) -> None:
        chosen = self.chosen
        for element, part in self._offered(hovered):
            canvas.draw_handles(painter, points_of(element, part).tolist(), "baseline", 3)
        names = [element.id for element, _ in self.parts]
        names = names if len(names) <= _MOST_SHOWN else [handle.id for handle in chosen][:_MOST_SHOWN]
        for element in (each for each in canvas.selected_elements if each.id in names):
            points = points_of(element, self.part_of(element)).tolist()
            canvas.draw_handles(painter, points, radius=4 if len(points) < 30 else 2.5)
            numbers = [handle.number for handle in chosen if handle.id == element.id and handle.number < len(points)]
            canvas.draw_handles(painter, [points[number] for number in numbers], radius=5, filled=True)

    def _offered(self, hovered: Element | None) -> list[tuple[Element, Part]]:
        return [(hovered, "baseline")] if isinstance(hovered, Line) and self._line_part == "baseline" else []

    def _count(self) -> dict[str, int]:
        return {element.id: len(points_of(element, part)) for element, part in self.parts}
