"""The button that chooses a kind of non-text to paint, and adds the collection's own."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QInputDialog, QMenu, QSizePolicy, QToolButton

from rastrum.facade.teaching import BUILT_IN, Label, name_class, read_classes
from rastrum_gui.session.session import Session
from rastrum_gui.teach.text.commands import PaintCommands
from rastrum_gui.teach.text.palette import PAINTS, Palette
from rastrum_gui.widgets.messages import tooltip

_TIP = "Paint a kind of non-text. Stamps and decorations also teach the layout model."
_LONGEST_TITLE = 10


def swatch(label: int) -> QIcon:
    pixmap = QPixmap(32, 32)
    pixmap.fill(PAINTS[label])
    return QIcon(pixmap)


class ClassChooser(QToolButton):
    def __init__(self, session: Session, palette: Palette, commands: PaintCommands) -> None:
        super().__init__()
        self.setCheckable(True)
        self._session, self._palette, self._commands = session, palette, commands
        self._shown: int = Label.STAMP
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setToolTip(tooltip(_TIP))
        self.setStyleSheet("QToolButton::menu-indicator { image: none; }")  # the title has a larger arrow
        self.setMenu(QMenu(self))
        self.menu().aboutToShow.connect(self._fill_menu)
        for action in commands.labels:
            action.qaction.triggered.connect(self._follow)
        session.collection_changed.connect(self._read)
        self._read()

    def _read(self) -> None:
        self._take(dict(BUILT_IN))
        if collection := self._session.collection:
            self._session.tasks.run(lambda _: read_classes(collection), self._take, key="read paint classes")

    def _take(self, names: dict[int, str]) -> None:
        self._palette.names = names
        self._shown = self._shown if self._shown in names else Label.STAMP
        if self._palette.label not in names:
            self._commands.choose(Label.TEXT)
        self._follow()

    def _follow(self) -> None:
        name = self._palette.names[self._shown]
        self.setChecked(self._palette.label == self._shown)
        self.setIcon(swatch(self._shown))
        self.setText(_title(name if len(name) <= _LONGEST_TITLE else f"{name[: _LONGEST_TITLE - 1]}…") + " ▾")

    def _fill_menu(self) -> None:
        menu = self.menu()
        menu.clear()
        for label, name in self._palette.names.items():
            if label > Label.IGNORE:
                menu.addAction(swatch(label), _title(name), partial(self._choose, label))
        menu.addSeparator()
        menu.addAction("New class…", partial(self._name, None))
        if self._shown not in BUILT_IN:
            menu.addAction(f"Rename {_title(self._palette.names[self._shown])}…", partial(self._name, self._shown))

    def _choose(self, label: int) -> None:
        self._shown = label
        self._commands.choose(label)
        self._follow()

    def _name(self, label: int | None) -> None:
        collection, old = self._session.collection, self._palette.names[label] if label else ""
        name, is_given = QInputDialog.getText(self, "A class to paint", "Name:", text=old)

        def take(names: dict[int, str]) -> None:
            if collection is self._session.collection:
                self._take(names)
                self._choose(label or max(names))

        if collection and is_given:
            self._session.tasks.run(lambda _: name_class(collection, name, label), take)


def _title(name: str) -> str:
    return (name[:1].upper() + name[1:]).replace("&", "&&")
