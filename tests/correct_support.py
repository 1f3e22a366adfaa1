"""A small scan whose writing lies where `edit_support.two_columns` has its lines."""

from dataclasses import replace

import cv2
import numpy as np
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from edit_support import ids, two_columns
from gui_support import wait
from rastrum.collection import Collection
from rastrum.formats.pages import write_page
from rastrum.settings import Settings


def write_collection(folder, page=None, names=("page",)):
    folder.mkdir(exist_ok=True)
    scan = np.full((700, 1000), 235, np.uint8)
    for line in two_columns().lines:
        left, level = map(int, line.baseline[0])
        cv2.putText(scan, "many hands kept a long page", (left, level), cv2.FONT_HERSHEY_SIMPLEX, 0.85, 40, 2)
    for name in names:
        cv2.imwrite(str(folder / f"{name}.png"), scan)
        write_page(replace(page or two_columns(), image_name=f"{name}.png"), folder / f"{name}.xml")
    with Collection.open(folder) as collection:
        collection.save_settings(Settings(ink="otsu", lines="overlap-strips"))
    return folder


def layout(page):
    return [ids(region.lines) for region in page.regions]


def workspace(app):
    return app.window.workspaces.active


def write(app, text):
    """Type as a keyboard does: capitals with Shift, and each key to whatever has the keyboard by then."""
    for letter in text:
        target = QApplication.activePopupWidget() or QApplication.focusWidget()
        if letter.isascii():
            shift = Qt.KeyboardModifier.ShiftModifier if letter.isupper() else Qt.KeyboardModifier.NoModifier
            QTest.keyClick(target, letter, shift)
        else:
            QApplication.sendEvent(target, QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter))
        QApplication.processEvents()


def steps(app):
    return app.document.undo_stack.index()


def near(points, wanted, slack=1.5):
    return np.shape(points) == np.shape(wanted) and np.allclose(points, wanted, atol=slack)


def choose(*path):
    """Click through the menu that is open, by the ends of its entries' texts."""
    menu = wait(QApplication.activePopupWidget)
    for text in path:
        [entry] = [each for each in menu.actions() if each.text().replace("&", "").endswith(text)]
        QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(entry).center())
        if text != path[-1]:
            menu = wait(
                lambda menu=menu: QApplication.activePopupWidget() is not menu and QApplication.activePopupWidget()
            )
    QApplication.processEvents()
