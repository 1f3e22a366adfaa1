"""What can be done to the selection."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPointF

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import added, refuses_lines
from rastrum.page import Region
from rastrum_gui.correct.review import Review
from rastrum_gui.correct.tools.base import EditTool
from rastrum_gui.correct.tools.drawing import PathTool
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.correct.tools.words import WordLevelTool
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import counted

_ARROWS = {"Left": (-1, 0), "Right": (1, 0), "Up": (0, -1), "Down": (0, 1)}


class ShapeCommands:
    def __init__(self, editor: Editor, review: Review) -> None:
        self._editor, self._review = editor, review
        self._session = editor.session
        self.select_all = self._action("Select all", self._select_all, "Ctrl+A", "mdi6.select-all")
        self.delete = self._action(
            "Delete",
            self._delete,
            ("Del", "Backspace"),
            "mdi6.trash-can-outline",
            "The chosen points, or else all that is selected. A region leaves its lines behind",
            lambda: editor.document.selection or review.place or isinstance(self._session.tool, PathTool),
        )
        self.delete_all = self._action(
            "Delete with its lines", self._delete_all, "Shift+Del", enabled=lambda: editor.chosen.regions
        )
        self.join = self._action(
            "Join",
            self._join,
            "J",
            "mdi6.link-variant",
            "Make one of several lines, regions or words",
            self._are_several,
        )
        self.reverse = self._on_lines(
            "Reverse",
            self._reverse,
            "F",
            "mdi6.swap-horizontal",
            "For writing that stands on the baseline's other side",
        )
        self.into_region = self._on_lines(
            "Move into the region",
            self._into_region,
            "Y",
            "mdi6.import",
            "Move lines into the region that is selected with them, or else into the one behind them",
        )
        self.own_region = self._on_lines(
            "Move to a new region", partial(self.move_to, None), "U", "mdi6.export", "Give lines a region of their own"
        )
        self.reset_outlines = self._on_lines(
            "Trace the outline again", self._reset_outlines, "Shift+M", "mdi6.restore", "Let it follow the baseline"
        )
        self.all = [
            self.select_all,
            self.delete,
            self.delete_all,
            self.join,
            self.reverse,
            self.into_region,
            self.own_region,
            self.reset_outlines,
        ]
        self.nudges = [
            Action(
                f"Nudge {name.lower()}",
                partial(self._nudge, *step),
                f"Shift+{name}",
                menu="Edit/Nudge",
                enabled=lambda: editor.can_edit and editor.document.selection,
            )
            for name, step in _ARROWS.items()
        ]

    def move_to(self, region_id: str | None) -> None:
        page, lines = self._editor.page, ids_of(self._editor.chosen.lines)
        after = edits.move_to_region(page, lines, region_id)
        otherwise = "They are in that region already." if region_id else "They have a region of their own already."
        if any(region.id == region_id and refuses_lines(region) for region in page.regions):
            otherwise = "A picture holds no lines. Give the region another type first."
        if self._editor.apply("Move to a region", after, lines, otherwise):
            home = region_id or added(page, after, Region)[0].id
            self._session.say(f"Moved {counted(len(lines), 'line')} to region {ids_of(after.regions).index(home) + 1}.")

    def _action(
        self,
        text: str,
        run: Callable[[], object],
        keys: tuple[str, ...] | str,
        icon: str = "",
        tip: str = "",
        enabled: Callable[[], object] = lambda: True,
    ) -> Action:
        return self._editor.action(text, run, keys, icon, "Edit", tip, enabled)

    def _on_lines(self, text: str, run: Callable[[], object], key: str, icon: str, tip: str) -> Action:
        return self._action(text, run, key, icon, tip, lambda: self._editor.chosen.lines)

    def _are_several(self) -> bool:
        chosen = self._editor.chosen
        return max(len(chosen.regions), len(chosen.lines), len(chosen.words)) > 1

    def _select_all(self) -> None:
        """Take all of the kind that is being worked on."""
        page, chosen = self._editor.page, self._editor.chosen
        if chosen.line and isinstance(self._session.tool, WordLevelTool) and chosen.line.words:
            self._editor.document.select(ids_of(chosen.line.words))
        else:
            self._editor.document.select(ids_of(page.regions if chosen.regions and not chosen.lines else page.lines))

    def _delete(self) -> None:
        editor, tool = self._editor, self._session.tool
        if isinstance(tool, EditTool) and tool.take_back():
            return
        if separator := self._review.choice.separator:
            self._review.delete_separator(separator)
            return
        chosen, gap, is_asked = editor.chosen, editor.document.doubt, self._review.is_asking
        if gap:
            editor.apply("Dismiss a gap", edits.dismiss_doubt(editor.page, gap))
        elif editor.document.selection:
            after = edits.delete(editor.page, ids_of((*chosen.lines, *chosen.words)))
            after = edits.remove_regions(after, ids_of(chosen.regions))
            is_cell = any(region.cell for region in chosen.regions)
            otherwise = "A cell goes only with its row or column. Shift+Del empties it." if is_cell else ""
            if not editor.apply("Delete", after, [], otherwise):
                return
            if {line.id for region in chosen.regions for line in region.lines} & set(ids_of(after.lines)):
                self._session.say("The region's lines stay, and need a region around them. Shift+Del deletes them too.")
        if gap or is_asked:
            self._review.go_on()

    def _delete_all(self) -> None:
        self._editor.apply("Delete", edits.delete(self._editor.page, self._editor.document.selection), [])

    def _join(self) -> None:
        editor, chosen = self._editor, self._editor.chosen
        after = edits.join_words(editor.page, ids_of(chosen.words))
        after = edits.join_regions(edits.join_lines(after, ids_of(chosen.lines)), ids_of(chosen.regions))
        editor.apply("Join", after, otherwise="Cells, and words of different lines, cannot be joined so.")

    def _reverse(self) -> None:
        self._editor.apply("Reverse", edits.reverse_lines(self._editor.page, ids_of(self._editor.chosen.lines)))

    def _into_region(self) -> None:
        editor, chosen = self._editor, self._editor.chosen
        if len(chosen.regions) == 1:
            self.move_to(chosen.regions[0].id)
        else:
            otherwise = "No other region lies behind. Shift-click the region that is meant, and press Y again."
            after = edits.move_to_regions_behind(editor.page, ids_of(chosen.lines))
            editor.apply("Move to a region", after, otherwise=otherwise)

    def _reset_outlines(self) -> None:
        after = edits.reset_outlines(self._editor.page, ids_of(self._editor.chosen.lines))
        self._editor.apply("Trace the outline again", after)

    def _nudge(self, across: int, down: int) -> None:
        """One pixel of the screen, as the arrow points there, but at least one of the page."""
        canvas, tool = self._session.canvas, self._session.tool
        origin = canvas.to_screen((0, 0))
        step = origin + QPointF(across, down) * max(1.0, canvas.viewpoint.zoom)
        if isinstance(tool, EditTool) and not canvas.is_dragging:
            tool.nudge(*map(round, canvas.to_page(step)))
