"""What is selected, its type, and buttons for what can be done to it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from rastrum.page import PERSON
from rastrum_gui.canvas.kind_colours import kind_title
from rastrum_gui.correct.buttons import flat_button
from rastrum_gui.correct.commands import ShapeCommands
from rastrum_gui.correct.find_commands import FindCommands
from rastrum_gui.correct.kinds import Kinds
from rastrum_gui.correct.order_model import region_title
from rastrum_gui.correct.popups import new_menu
from rastrum_gui.correct.tools.editor import Editor, ids_of
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.messages import ElidedLabel, counted


class SelectionPanel(QWidget):
    def __init__(self, editor: Editor, commands: ShapeCommands, kinds: Kinds, find_commands: FindCommands) -> None:
        super().__init__()
        self._editor, self._kinds = editor, kinds
        self.summary = ElidedLabel()
        self.kind = QPushButton(theme.icon("mdi6.tag-outline"), "")
        self.kind.setToolTip(kinds.choose.qaction.toolTip())
        self.kind.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.kind.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.kind.clicked.connect(self._offer_kinds)
        top = QHBoxLayout()
        top.addWidget(self.summary, 3)
        top.addWidget(self.kind, 2)
        buttons = QHBoxLayout()
        buttons.setSpacing(2)
        shaping = commands.join, commands.reverse, commands.into_region, commands.own_region, commands.reset_outlines
        for action in (*shaping, find_commands.redo):
            buttons.addWidget(flat_button(action))
        buttons.addStretch()
        buttons.addWidget(flat_button(commands.delete))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(top)
        layout.addLayout(buttons)
        editor.session.canvas.lock_changed.connect(self._follow)
        editor.session.page_changed.connect(self._follow)
        editor.session.selection_changed.connect(self._follow)
        self._follow()

    def _offer_kinds(self) -> None:
        menu = new_menu(self)
        self._kinds.fill(menu)
        menu.popup(self.kind.mapToGlobal(self.kind.rect().bottomLeft()))

    def _follow(self) -> None:
        summary = self._describe()
        self.summary.set_text(summary or "Nothing", muted=not summary)
        kinds = {kind_title(each.kind) or "No type" for each in self._kinds.typed}
        text = "Several" if len(kinds) > 1 else next(iter(kinds), "Type")
        text = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, max(60, self.kind.width() - 30))
        self.kind.setText(text.replace("&", "&&"))
        self.kind.setEnabled(bool(kinds))

    def _describe(self) -> str:
        chosen = self._editor.chosen
        groups = {"region": chosen.regions, "line": chosen.lines, "word": chosen.words}
        if sum(map(len, groups.values())) != 1:
            return ", ".join(counted(len(group), name) for name, group in groups.items() if group)
        page = self._editor.page
        if chosen.regions:
            (element,), among = chosen.regions, ids_of(page.regions)
            number, lines = among.index(element.id) + 1, counted(len(element.lines), "line")
            return region_title(number, element) if element.cell else f"Region {number}, {lines}"
        assert chosen.line is not None
        if chosen.words:
            number = ids_of(chosen.line.words).index(chosen.words[0].id) + 1
            return f"Word {number} of {len(chosen.line.words)}"
        maker = {PERSON: ", corrected", "": ""}.get(chosen.line.made_by, f", by {chosen.line.made_by}")
        return f"Line {ids_of(page.lines).index(chosen.line.id) + 1}{maker}"
