"""All that tables add to Correct."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from rastrum_gui.correct.tables.choice import TableChoice
from rastrum_gui.correct.tables.commands import TableCommands
from rastrum_gui.correct.tables.marks import DoubtMarks
from rastrum_gui.correct.tables.sheet_panel import SheetPanel
from rastrum_gui.correct.tables.templating import Templating
from rastrum_gui.correct.tables.tool import TableTool
from rastrum_gui.correct.tools.editor import Editor
from rastrum_gui.widgets.notices import Notice

_FLAWS = "flaws of the file"
_MOST_NAMED = 3


class TableParts(QObject):
    """While the table tool is in hand, the sheet takes the place of the usual panel under the page."""

    def __init__(self, editor: Editor, usual_panel: QWidget) -> None:
        super().__init__(editor)
        self._session = session = editor.session
        self.choice = TableChoice(editor)
        self.commands = TableCommands(self.choice)
        self.templating = Templating(self.choice)
        self.actions = [*self.commands.all, *self.templating.all]
        self.tool = TableTool(self.commands)
        self.marks = DoubtMarks(self.choice)
        self.sheet_panel = SheetPanel(self.commands, self.templating.use)
        self.bottom = QWidget()
        self._usual_panel = usual_panel
        self._other_height = self.sheet_panel.sizeHint().height()
        layout = QVBoxLayout(self.bottom)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(usual_panel)
        layout.addWidget(self.sheet_panel)
        self.sheet_panel.hide()
        session.document_changed.connect(self._tell_flaws)
        session.tool_changed.connect(self._follow_tool)

    def _tell_flaws(self) -> None:
        flaws = self._session.document.page.warnings if self._session.document else ()
        more = f", and {len(flaws) - _MOST_NAMED:,} more such" if len(flaws) > _MOST_NAMED else ""
        text = f"In this page's file, {'; '.join(flaws[:_MOST_NAMED])}{more}. Saving loses nothing of it."
        self._session.notices.set_notice(_FLAWS, Notice(text) if flaws else None)

    def _follow_tool(self) -> None:
        """Each of the two panels keeps the height that it had."""
        is_in_hand = self._session.tool is self.tool
        if self._session.tool is None or is_in_hand != self.sheet_panel.isHidden():
            return
        height, splitter = self.bottom.height(), self.bottom.parentWidget()
        self._usual_panel.setVisible(not is_in_hand)
        self.sheet_panel.setVisible(is_in_hand)
        if isinstance(splitter, QSplitter):
            sizes = splitter.sizes()
            sizes[0] += height - self._other_height
            sizes[splitter.indexOf(self.bottom)], self._other_height = self._other_height, height
            splitter.setSizes(sizes)
