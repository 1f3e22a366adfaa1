"""Driving the real window with mouse and key events. Points are in pixels of the page."""

import shutil
import time
from dataclasses import replace
from functools import cache, partial

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QKeySequence, QMouseEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QMessageBox

from rastrum.collection import Collection
from rastrum.formats.pages import page_bytes, read_page
from rastrum.page import ReviewState
from rastrum.settings import Settings
from rastrum_gui.app import open_window
from support import SAMPLES

PATIENCE = 120  # seconds; generous, for a slow and busy machine

LEFT, RIGHT, MIDDLE = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.MouseButton.MiddleButton


def make_collection(folder, pages=2, state=ReviewState.SEGMENTED, with_words=True):
    """Copy the first sample pages, with their truth in this state (none for None), and choose a cheap method."""
    folder.mkdir(parents=True, exist_ok=True)
    for scan in sorted(SAMPLES.glob("*.jpg"))[:pages]:
        shutil.copy(scan, folder)
        if state is not None:
            (folder / f"{scan.stem}.xml").write_bytes(_truth(scan, state, with_words))
    with Collection.open(folder) as collection:
        collection.save_settings(Settings(lines="overlap-strips"))
    return folder


make_light_collection = partial(make_collection, with_words=False)  # many times quicker to read and to save


@cache
def _truth(scan, state, with_words):
    page = replace(read_page(scan.with_suffix(".xml")), state=state)
    if not with_words:
        regions = [replace(each, lines=tuple(replace(line, words=()) for line in each.lines)) for each in page.regions]
        page = replace(page, regions=tuple(regions), source=None)
    return page_bytes(page, "page")


def wait(condition, seconds=PATIENCE):
    """Run the event loop until the condition holds, and return its value."""
    deadline = time.monotonic() + seconds
    while True:
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if value := condition():
            return value
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.005)  # unlike Qt's own waiting, this lets other threads run Python


class Driver:
    def __init__(self, path=None, size=(1280, 800)):
        self.window = open_window(path)
        self.session = self.window.session
        self.canvas = self.session.canvas
        self.window.resize(*size)
        self.activate()
        self.settle()

    @property
    def document(self):
        return self.session.document

    @property
    def page(self):
        return self.session.document.page

    @property
    def status(self):
        return self.window.status.message.whole_text

    @property
    def notices(self):
        """The text of each bar over the canvas, by its key."""
        return {key: bar.label.text() for key, bar in self.session.notices.bars.items()}

    wait = staticmethod(wait)

    def activate(self):
        self.window.activateWindow()
        wait(self.window.isActiveWindow)

    def settle(self):
        """Wait until no task is running."""
        wait(lambda: self.session.tasks.is_idle)

    def turn_page(self):
        left = self.document
        self.key("PgDown")
        wait(lambda: self.document is not left)
        self.settle()

    def saved_page(self):
        """Return the open page as its file holds it once all is saved."""
        self.settle()
        assert self.session.save_now()
        return self.document.entry.read()

    def close(self):
        if self.window is not None:
            self.window.shut_down()
            self.window.close()
            self.window.deleteLater()
            self.window = None
            wait(lambda: True)

    # The mouse. `hold` names modifiers, as in "Shift" or "Ctrl+Alt".

    def press(self, point, hold="", button=LEFT):
        self.canvas.setFocus()
        self._mouse(QEvent.Type.MouseButtonPress, point, button, button, hold)

    def move(self, point, hold="", button=Qt.MouseButton.NoButton):
        self._mouse(QEvent.Type.MouseMove, point, Qt.MouseButton.NoButton, button, hold)

    def release(self, point, hold="", button=LEFT):
        self._mouse(QEvent.Type.MouseButtonRelease, point, button, Qt.MouseButton.NoButton, hold)

    def click(self, point, hold="", button=LEFT):
        self.drag([point], hold, button)

    def double_click(self, point, hold=""):
        self.click(point, hold)
        self._mouse(QEvent.Type.MouseButtonDblClick, point, LEFT, LEFT, hold)
        self.release(point, hold)

    def drag(self, points, hold="", button=LEFT):
        self.move(points[0], hold)
        self.press(points[0], hold, button)
        for point in points[1:]:
            self.move(point, hold, button)
        self.release(points[-1], hold, button)

    def wheel(self, point, amount=120):
        """Turn the wheel; a notch away from oneself is 120."""
        place, still = self.canvas.to_screen(point), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
        event = QWheelEvent(place, place, QPoint(), QPoint(0, amount), *still, Qt.ScrollPhase.NoScrollPhase, False)
        QApplication.sendEvent(self.canvas, event)
        QApplication.processEvents()

    def _mouse(self, kind, point, button, buttons, hold):
        place = self.canvas.to_screen(tuple(map(float, point)))
        modifiers = QKeySequence(f"{hold}+A" if hold else "A")[0].keyboardModifiers()
        on_screen = QPointF(self.canvas.mapToGlobal(place))
        QApplication.sendEvent(self.canvas, QMouseEvent(kind, place, on_screen, button, buttons, modifiers))
        QApplication.processEvents()

    # Keys, menus and buttons

    def key(self, keys):
        """Press a key such as "K", "Del" or "Ctrl+Z" in the widget that has the focus."""
        if not self.window.isActiveWindow():
            self.activate()
        combination = QKeySequence(keys)[0]
        QTest.keyClick(QApplication.focusWidget() or self.canvas, combination.key(), combination.keyboardModifiers())
        QApplication.processEvents()

    def type(self, text):
        QTest.keyClicks(QApplication.focusWidget(), text)

    def action(self, text):
        [action] = [each for each in self.window.menus.actions if each.text.rstrip("…") == text.rstrip("…")]
        return action.qaction

    def trigger(self, text):
        assert self.action(text).isEnabled(), f"{text} is disabled"
        self.action(text).trigger()
        QApplication.processEvents()

    def tool(self, name):
        [action] = [each for each in self.window.workspaces.tool_actions if each.text == name]
        QTest.mouseClick(self.window.page_area.tools.widgetForAction(action.qaction), LEFT)
        assert self.session.tool.name == name
        return self.session.tool

    def workspace(self, name):
        self.trigger(name)
        self.settle()
        return self.window.workspaces.active

    def push(self, text, within=None):
        """Click the visible button with this text."""
        QApplication.processEvents()
        buttons = (within or self.window).findChildren(QAbstractButton)
        texts = {text, f"{text}…"}  # only newer versions of Qt take the dots off an action's button
        [button] = [each for each in buttons if each.text().replace("&", "") in texts and each.isVisible()]
        assert button.isEnabled(), f"{text} is disabled"
        button.click()
        QApplication.processEvents()

    def message(self):
        """Wait for a message box, close it and return its text."""
        box = wait(lambda: next((each for each in self.window.findChildren(QMessageBox) if each.isVisible()), None))
        text = box.text()
        box.close()
        return text

    def answer(self, choice):
        """Have this button clicked in the next question. Return a list that gets the question's text."""
        asked, timer = [], QTimer(self.window, interval=10)

        def look():
            if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
                timer.stop()
                asked.append(box.text())
                buttons = {button.text().replace("&", ""): button for button in box.buttons()}
                buttons[choice].click() if choice in buttons else box.reject()

        timer.timeout.connect(look)
        timer.start()
        return asked
