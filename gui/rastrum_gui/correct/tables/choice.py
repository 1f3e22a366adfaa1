"""The table that is being worked on, with its chosen cells or separator."""

from PySide6.QtCore import QObject, Signal

from rastrum.facade.correcting import Grid, SeparatorPlace, grids_of, separators
from rastrum.page import Page, Region, Separator
from rastrum_gui.correct.tools.editor import Editor


class TableChoice(QObject):
    """Cells are chosen through the page's selection. A separator is no element of the page, so it is held here."""

    changed = Signal()

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self.editor = editor
        self.separator: SeparatorPlace | None = None
        self._table_id = ""
        self._grids: tuple[Page | None, list[Grid]] = None, []
        editor.session.page_changed.connect(self._follow_page)
        editor.session.selection_changed.connect(self._follow_selection)
        editor.page_pressed.connect(self._let_go)

    @property
    def grids(self) -> list[Grid]:
        document = self.editor.session.document
        if self._grids[0] is not (page := document.page if document else None):
            self._grids = page, grids_of(page) if page else []
        return self._grids[1]

    @property
    def grid(self) -> Grid | None:
        """The table that was last touched, or else the page's first."""
        return self.grid_named(self._table_id) or next(iter(self.grids), None)

    @property
    def cells(self) -> list[Region]:
        """The cells that are selected or hold a selected line, with the latest last."""
        grid, document = self.grid, self.editor.session.document
        if not (grid and document and document.selection):
            return []
        homes = {each.id: cell for cell in grid.cells for each in (cell, *cell.lines)}
        return list({homes[name].id: homes[name] for name in document.selection if name in homes}.values())

    def grid_named(self, table_id: str) -> Grid | None:
        return next((grid for grid in self.grids if grid.table.id == table_id), None)

    def separator_at(self, place: SeparatorPlace | None) -> Separator | None:
        grid = self.grid_named(place.table) if place else None
        return separators(grid.table, place.axis)[place.number] if grid and place else None

    def choose_separator(self, place: SeparatorPlace | None) -> None:
        if place:
            self.editor.document.select([])
            self._table_id = place.table
        self.separator = place
        self.editor.session.refresh_actions()
        self.editor.session.canvas.update()
        self.changed.emit()

    def choose_table(self, table_id: str) -> None:
        self._table_id = table_id
        self.choose_separator(None)

    def _let_go(self) -> None:
        if self.separator:
            self.choose_separator(None)

    def _follow_page(self) -> None:
        self.separator = None  # its number may now mean another
        self.changed.emit()

    def _follow_selection(self) -> None:
        document = self.editor.session.document
        if document and (document.selection or document.doubt):
            self.separator = None
        if document and document.selection:
            last = document.selection[-1]
            for grid in self.grids:
                if any(each.id == last for each in (*grid.cells, *grid.lines)):
                    self._table_id = grid.table.id
        self.changed.emit()
