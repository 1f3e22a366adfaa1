"""What can be done to a table."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QInputDialog, QMenu

from rastrum.facade.correcting import (
    COLUMNS,
    ROWS,
    Axis,
    Grid,
    SeparatorPlace,
    cell_above,
    cell_text,
    set_cell_text,
    span_of,
    table_separators,
    tables,
)
from rastrum.page import Point, Points, Table
from rastrum.progress import Progress
from rastrum_gui.correct.popups import add_choice, new_menu
from rastrum_gui.correct.tables.choice import TableChoice
from rastrum_gui.correct.tools.editor import ids_of
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import counted

MENU = "Table"

_PARTS = {ROWS: "row", COLUMNS: "column"}


class TableCommands(QObject):
    typing_wanted = Signal()

    def __init__(self, choice: TableChoice) -> None:
        super().__init__(choice)
        self.choice, self.editor, self._session = choice, choice.editor, choice.editor.session
        action = self._action
        self.merge = action("Merge cells", self._merge, "Shift+J", "table-merge-cells", lambda: len(choice.cells) > 1)
        self.split = action("Split the cell", self._split, "Shift+K", "table-split-cell", self._is_merged)
        self.header = action("Header down to here", self._mark_header, "Shift+H", "table-row", lambda: choice.cells)
        self.header.checked = self._is_header
        self.name = action("Name the column…", self._name, "Shift+F2", "rename-box", lambda: choice.cells)
        self.repeat = action(
            "Repeat the cell above", self._repeat, "Ctrl+D", "format-quote-close", lambda: choice.cells
        )
        self.by_column = action("Read column by column", self._turn_order, "", "table-column", lambda: choice.grid)
        self.by_column.checked = lambda: choice.grid and choice.grid.table.by_column
        self.dissolve = action("Dissolve the table", self._dissolve, "", "table-remove", lambda: self._table_id())
        self.dissolve.starts_group = True
        self.on_cells = [self.merge, self.split, self.header, self.name, self.repeat]
        self.all = [*self.on_cells, self.by_column, self.dissolve]

    def menu(self, point: Point | None) -> QMenu:
        """Return the menu for the chosen cells, opened at a point of the page, or for the chosen separator."""
        menu, grid, place = new_menu(self._session.window), self.choice.grid, self.choice.separator
        if place:
            add_choice(menu, "Accept the separator", partial(self.accept_separator, place))
            add_choice(menu, "Delete the separator", partial(self.delete_separator, place))
            return menu
        for axis, part in _PARTS.items():
            if grid and point:
                add_choice(menu, f"Start a {part} here", partial(self.add_separator, grid, axis, point))
        for group in (self.on_cells, [self.by_column, self.dissolve]):
            menu.addSeparator()
            menu.addActions([action.qaction for action in group if action.qaction.isEnabled()])
        return menu

    def propose(self, outline: Points) -> None:
        editor, document, page, settings = self.editor, self.editor.document, self.editor.page, self._session.settings

        def find(_: Progress) -> Table:
            from rastrum.facade.segmenting import propose_table

            # The old grid has no say in the new one.
            return propose_table(document.pipeline, settings, tables.cleared_for(page, outline), outline)

        def make(table: Table) -> None:
            before = editor.page
            cleared = tables.cleared_for(before, outline)
            after = tables.make_table(cleared, table)
            if editor.apply("Make a table", before if after is cleared else after, [], "That box is too small."):
                self.choice.choose_table(after.tables[-1].id)
                rows, columns = len(table.row_separators) - 1, len(table.column_separators) - 1
                self._session.say(f"A table of {counted(rows, 'row')} and {counted(columns, 'column')}.")

        if table := tables.in_the_way(page, outline):
            self.choice.choose_table(table.id)
            self._session.say("That box takes in part of a table. Drag its border, or a box around all of it.")
        else:
            self._session.pending.run(find, make, "propose a table", "Finding the grid")

    def add_separator(self, grid: Grid, axis: Axis, point: Point) -> None:
        after = table_separators.add_separator(self.editor.page, grid.table.id, axis, point)
        self.editor.apply(f"Add a {_PARTS[axis]}", after, [], "There is no room for a separator there.")

    def delete_separator(self, place: SeparatorPlace) -> None:
        after = table_separators.delete_separator(self.editor.page, *place)
        self.editor.apply("Delete a separator", after, [], f"A table needs one {_PARTS[place.axis]}. Dissolve it.")

    def name_column(self, column: int) -> None:
        if not (self.editor.can_edit and (grid := self.choice.grid)):
            return
        above = grid.cell_at(grid.header_rows - 1, column)
        offer = grid.column_names()[column] or (" ".join(cell_text(above).split()) if above else "")
        name, is_given = QInputDialog.getText(self._session.window, "Name the column", "Name:", text=offer)
        if is_given and self.editor.can_edit:
            self.editor.apply("Name a column", tables.name_column(self.editor.page, grid.table.id, column, name))

    def _action(
        self, text: str, run: Callable[[], object], key: str, icon: str, enabled: Callable[[], object]
    ) -> Action:
        return self.editor.action(text, run, key, f"mdi6.{icon}", MENU, enabled=enabled)

    def _table_id(self) -> str:
        """A table whose grid is beyond repair can still be dissolved."""
        grid = self.choice.grid
        return grid.table.id if grid else next((table.id for table in self.editor.page.tables), "")

    def _merge(self) -> None:
        self.editor.apply("Merge cells", tables.merge_cells(self.editor.page, ids_of(self.choice.cells)))

    def _is_merged(self) -> bool:
        return any(max(span_of(cell)[2:]) > 1 for cell in self.choice.cells)

    def _split(self) -> None:
        self.editor.apply("Split a cell", tables.split_cells(self.editor.page, ids_of(self.choice.cells)))

    def _rows_to_here(self) -> int:
        return max((span.row + span.row_span for span in map(span_of, self.choice.cells)), default=0)

    def _is_header(self) -> bool:
        return self.choice.grid is not None and 0 < self._rows_to_here() == self.choice.grid.header_rows

    def _mark_header(self) -> None:
        rows = 0 if self._is_header() else self._rows_to_here()
        self.editor.apply("Mark the header", tables.set_header(self.editor.page, self._table_id(), rows))

    def _name(self) -> None:
        self.name_column(span_of(self.choice.cells[-1]).column)

    def _repeat(self) -> None:
        """Several cells are filled downwards. An empty cell above never wipes out a text."""
        page, grid = self.editor.page, self.choice.grid
        texts: dict[str, str] = {}
        for cell in sorted(self.choice.cells, key=span_of):
            if grid and (above := cell_above(grid, cell)) and (text := texts.get(above.id) or cell_text(above)):
                page, texts[cell.id] = set_cell_text(page, cell.id, text), text
        self.editor.apply(
            "Repeat the cell above", page, otherwise="" if texts else "There is no entry above to repeat."
        )

    def _turn_order(self) -> None:
        if grid := self.choice.grid:
            after = tables.read_by_column(self.editor.page, grid.table.id, not grid.table.by_column)
            self.editor.apply("Change the table's order", after)

    def accept_separator(self, place: SeparatorPlace) -> None:
        self.editor.apply("Accept a separator", table_separators.confirm_separator(self.editor.page, *place))

    def _dissolve(self) -> None:
        self.editor.apply("Dissolve a table", tables.dissolve_table(self.editor.page, self._table_id()), [])
