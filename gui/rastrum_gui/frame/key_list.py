"""The list of all keys, made from the actions themselves."""

import html
from collections.abc import Iterable

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QTextBrowser, QVBoxLayout, QWidget

from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.layouts import size_within_screen

_MOUSE = (
    ("Zoom", "Wheel, or pinch"),
    ("Move the page", "Drag with Space, or with the right or middle button"),
    ("Give up what is half drawn", "Esc"),
)


class KeyList(QDialog):
    def __init__(self, parent: QWidget, workspace: str, actions: Iterable[Action]) -> None:
        super().__init__(parent)
        self.setWindowTitle(f"Keys in {workspace}")
        self._groups: dict[str, list[tuple[str, str]]] = {}
        for action in actions:
            if action.shortcuts:
                group = self._groups.setdefault(action.menu.partition("/")[0] or workspace, [])
                group.append((action.text.rstrip("…"), "  or  ".join(action.key_names)))
        self._groups["On the page"] = list(_MOUSE)
        self.search = QLineEdit()
        self.search.setPlaceholderText("Search")
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(lambda: self._fill())
        self.listing = QTextBrowser()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.search, self.listing, buttons):
            layout.addWidget(widget)
        size_within_screen(self, 620, 620)
        self._fill()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.StyleChange and self.isVisible():  # the text holds the old theme's colours
            self._fill()

    def _fill(self) -> None:
        wanted = self.search.text()
        accent, stripe = theme.colour("accent").name(), theme.colour("window").name()
        rows = []
        for title, group in self._groups.items():
            found = [row for row in group if wanted.casefold() in " ".join(row).casefold()]
            if found:
                rows.append(f'<tr><td colspan="2" style="color: {accent}; padding-top: 12px"><b>{title}</b></td></tr>')
            for place, (text, keys) in enumerate(found):
                shade = "" if place % 2 else f' bgcolor="{stripe}"'
                rows.append(f"<tr{shade}><td>{html.escape(text)}</td><td><b>{html.escape(keys)}</b></td></tr>")
        self.listing.setHtml(f'<table width="100%" cellspacing="0" cellpadding="3">{"".join(rows)}</table>')
