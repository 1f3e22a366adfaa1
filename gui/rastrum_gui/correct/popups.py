"""Menus and questions that are made when they are wanted."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QCursor
from PySide6.QtWidgets import QInputDialog, QMenu, QWidget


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


def add_numbered(
    menu: QMenu, digit: int | None, text: str, run: Callable[[], object], is_ticked: bool = False
) -> QAction:
    """Add an entry that answers to a digit, or one that lines up with such."""
    choice = add_choice(menu, text, run, is_ticked)
    choice.setText(f"\u2007   {choice.text()}" if digit is None else f"&{digit}   {choice.text()}")
    return choice


def ask_for_text(parent: QWidget, question: str, take: Callable[[str], object], text: str = "") -> None:
    dialog = QInputDialog(parent)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setWindowTitle("Rastrum")
    dialog.setLabelText(question)
    dialog.setTextValue(text)
    dialog.textValueSelected.connect(take)
    dialog.open()


def pop_up(menu: QMenu, over: QWidget) -> None:
    """Show a menu at the mouse, or in the middle of a widget if the mouse is outside its window."""
    place = QCursor.pos()
    menu.popup(place if over.window().geometry().contains(place) else over.mapToGlobal(over.rect().center()))
