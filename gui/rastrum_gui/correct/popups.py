"""Menus that are made when they are wanted."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QCursor
from PySide6.QtWidgets import QMenu, QWidget


def new_menu(parent: QWidget) -> QMenu:
    menu = QMenu(parent)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return menu


def add_choice(menu: QMenu, text: str, run: Callable[[], object], is_ticked: bool = False) -> QAction:
    """Add an entry whose text may be a user's own."""
    choice = menu.addAction(text.replace("&", "&&").replace("\t", " "))
    choice.setCheckable(is_ticked)
    choice.setChecked(is_ticked)
    choice.triggered.connect(lambda: run())
    return choice


def pop_up(menu: QMenu, over: QWidget) -> None:
    """Show a menu at the mouse, or in the middle of a widget if the mouse is outside its window."""
    place = QCursor.pos()
    menu.popup(place if over.window().geometry().contains(place) else over.mapToGlobal(over.rect().center()))
