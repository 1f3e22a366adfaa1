"""The menu bar, filled from the actions that hold at the moment."""

from collections.abc import Sequence

from PySide6.QtWidgets import QMainWindow, QMenu

from rastrum_gui.widgets.actions import Action

_FIRST = ("File", "Edit", "View", "Page", "Tools")
_LAST = "Help"


class Menus:
    def __init__(self, window: QMainWindow) -> None:
        self._window = window
        self._menus: dict[str, QMenu] = {}
        self.actions: list[Action] = []

    def fill(self, groups: Sequence[Sequence[Action]]) -> None:
        """Make these the window's actions. Within a menu, a separator stands between groups."""
        for action in self.actions:
            self._window.removeAction(action.qaction)
        self.actions = [action for group in groups for action in group]
        self._window.addActions([action.qaction for action in self.actions])
        bar = self._window.menuBar()
        bar.clear()
        for menu in self._menus.values():
            menu.deleteLater()
        self._menus = {}
        titles = {action.menu.partition("/")[0] for action in self.actions} - {""}
        for title in sorted(titles, key=lambda title: (title == _LAST, (*_FIRST, title).index(title), title)):
            self._menus[title] = QMenu(f"&{title}" if title in (*_FIRST, _LAST) else title, self._window)
            bar.addMenu(self._menus[title])
        for group in groups:
            for title in titles:
                self._menus[title].addSeparator()  # Qt leaves out those that separate nothing
            for action in (action for action in group if action.menu):
                menu = self._menu(action.menu)
                if action.starts_group:
                    menu.addSeparator()
                menu.addAction(action.qaction)
        self.refresh()

    def refresh(self) -> None:
        for action in self.actions:
            action.refresh()

    def _menu(self, path: str) -> QMenu:
        if path not in self._menus:
            above, _, title = path.rpartition("/")
            self._menus[path] = QMenu(title, self._menu(above))
            self._menu(above).addMenu(self._menus[path])
        return self._menus[path]
