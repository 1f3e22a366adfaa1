"""Walking through the reading order, and changing it from the keyboard."""

from functools import partial

from rastrum.facade.browsing import edits
from rastrum.facade.correcting import parent_of
from rastrum.page import Line, Page, Region
from rastrum_gui.correct.tools.editor import Editor, ids_of


class OrderCommands:
    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        action = partial(editor.action, menu="Review")
        self.stepping = [
            action("Next line", partial(self.go_by, 1), "Down", starts_group=True),
            action("Previous line", partial(self.go_by, -1), "Up"),
        ]
        self.earlier = action(
            "Read earlier",
            partial(self._shift, -1),
            "Alt+Up",
            "mdi6.arrow-up",
            enabled=self._can_shift,
            starts_group=True,
        )
        self.later = action(
            "Read later", partial(self._shift, 1), "Alt+Down", "mdi6.arrow-down", enabled=self._can_shift
        )
        self.by_layout = action(
            "Order by the layout",
            self._order_by_layout,
            "Shift+O",
            "mdi6.sort-ascending",
            tip="Work out the reading order anew, as segmenting would",
            enabled=lambda: editor.page.regions,
        )
        self.all = [*self.stepping, self.earlier, self.later, self.by_layout]

    def go_by(self, step: int) -> bool:
        """Select the line after or before the chosen one, and return whether there is one."""
        editor = self._editor
        lines, chosen = editor.page.lines, editor.chosen
        within = [line for region in chosen.regions for line in region.lines] or list(lines)
        if chosen.line:
            at = ids_of(lines).index(chosen.line.id) + step
            line = lines[at] if 0 <= at < len(lines) else None
        else:
            line = within[0 if step > 0 else -1] if within else None
        if line:
            editor.show(line)
        else:
            editor.session.say(
                f"This is the {'last' if step > 0 else 'first'} line." if lines else "There are no lines."
            )
        return line is not None

    def _can_shift(self) -> bool:
        return bool(self._editor.chosen.lines or self._editor.chosen.regions)

    def _shift(self, step: int) -> None:
        editor, chosen = self._editor, self._editor.chosen
        moved: tuple[Line | Region, ...] = chosen.lines or chosen.regions
        home = parent_of(editor.page, moved[0].id, Region) if chosen.lines else None
        among = ids_of(home.lines if home else editor.page.regions)
        names = [name for name in ids_of(moved) if name in among]
        rest = [name for name in among if name not in names]
        before = next(iter(rest[max(0, among.index(names[0]) + step) :]), None)
        after = (
            edits.place_lines(editor.page, names, home.id, before)
            if home
            else edits.place_regions(editor.page, names, before)
        )
        where = f"{'last' if step > 0 else 'first'} {'in its region' if home else 'on the page'}"
        editor.apply("Change the reading order", after, otherwise=f"It is read {where} already.")

    def _order_by_layout(self) -> None:
        editor, page = self._editor, self._editor.page

        def order(_: object) -> Page:
            from rastrum.facade.segmenting import order_by_layout

            return order_by_layout(page)

        def apply(ordered: Page) -> None:
            if editor.page is page:
                editor.apply("Order by the layout", ordered, otherwise="The order follows the layout already.")
            else:
                self._order_by_layout()

        editor.session.pending.run(order, apply, "order by layout", "Ordering")
