"""What is open: the collection with its settings, the page on the canvas, and the tool."""

import logging
from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from typing import TypeVar

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtWidgets import QWidget

from rastrum.errors import RastrumError
from rastrum.facade.browsing import Collection, Settings, turn_of
from rastrum.progress import Progress
from rastrum_gui.canvas import Canvas, CanvasTool
from rastrum_gui.canvas.viewport import Viewpoint
from rastrum_gui.session.document import Document
from rastrum_gui.session.pending import PendingEdits
from rastrum_gui.session.preferences import recall, store
from rastrum_gui.session.saver import Saver
from rastrum_gui.tasks import Task, TaskRunner
from rastrum_gui.widgets import messages, theme
from rastrum_gui.widgets.notices import Notice, Notices

Result = TypeVar("Result")

log = logging.getLogger(__name__)


class SessionState(QObject):
    """The part of the session that loading, saving and segmenting work on. It knows none of them."""

    collection_changed = Signal()
    document_changed = Signal()  # another page is open, or none
    page_changed = Signal()  # by an edit, by undo, or because another page is open
    selection_changed = Signal()  # also when another page is open
    settings_changed = Signal()
    tool_changed = Signal()
    theme_changed = Signal()
    saved = Signal(object)  # the entry whose file was written
    flushing = Signal()  # all must be saved now: hand what is still held to `save_later`

    # To the window.
    said = Signal(str)
    hint_changed = Signal(str)
    actions_stale = Signal()
    problem_shown = Signal(str, str, object)  # a title, the cause and the choices, in place of a page

    def __init__(self, window: QWidget, preferences: QSettings) -> None:
        super().__init__(window)
        self.window = window
        self.preferences = preferences
        self.collection: Collection | None = None
        self.document: Document | None = None
        self.settings = Settings()
        self.canvas = Canvas()
        self.notices = Notices()
        self.tasks = TaskRunner(self)
        self.tasks.failed.connect(self.show_error)
        self.pending = PendingEdits(self.tasks)
        self.pending.waiting.connect(lambda label: self.say(f"{label} first…"))
        self.saver = Saver(self)
        self.turn = 0  # the degrees by which the open page is turned, which the canvas adds to the person's own
        self._page_tasks: list[Task] = []

    # The collection and its pages

    def set_settings(self, settings: Settings) -> None:
        if settings != self.settings:
            self.settings = settings
            if (collection := self.collection) and collection.is_writable:
                self.save_later("settings", lambda: collection.save_settings(settings))
            self.settings_changed.emit()

    @property
    def editor(self) -> str:
        """The name with which this person's changes are signed."""
        return recall(self.preferences, "editor", str)

    def set_editor(self, name: str) -> None:
        store(self.preferences, "editor", name.strip())
        if self.collection:
            self.collection.editor = self.editor

    @property
    def viewpoint(self) -> Viewpoint:
        """Where the person looks, apart from the page's own turn."""
        return replace(self.canvas.viewpoint, angle=(self.canvas.viewpoint.angle - self.turn) % 360)

    def save_later(self, key: Hashable, write: Callable[[], object]) -> None:
        """Have `write` called off the UI thread within a second, and again until it no longer raises."""
        self.saver.schedule(key, write)

    def save_now(self) -> bool:
        """Write all that is unsaved, and return whether it worked."""
        self.pending.finish()
        self.flushing.emit()
        return self.saver.flush()

    def run_on_page(
        self,
        work: Callable[[Progress], Result],
        on_done: Callable[[Result], object] | None = None,
        key: Hashable = "",
        label: str = "",
        on_error: Callable[[Exception], object] | None = None,
        on_progress: Callable[[float, str], object] | None = None,
        on_end: Callable[[], object] | None = None,
    ) -> Task:
        """Start a task that is cancelled when the page is left."""
        task = self.tasks.run(work, on_done, key, label, on_error, on_progress, on_end)
        self._page_tasks = [each for each in (*self._page_tasks, task) if each in self.tasks]
        return task

    def set_collection(self, collection: Collection | None, settings: Settings) -> None:
        self.set_document(None)
        self.collection, self.settings = collection, settings
        if collection:
            collection.editor = self.editor
        self.collection_changed.emit()
        self.settings_changed.emit()

    def set_document(self, document: Document | None) -> None:
        if document is self.document:
            return
        self.canvas.cancel_tool()
        self.flushing.emit()
        self.pending.leave_page()
        while self._page_tasks:
            self._page_tasks.pop().cancel()
        if self.document:
            self.document.preview(None)
            self.document.viewpoint = self.viewpoint
            for signal, slot in self._links(self.document):
                signal.disconnect(slot)
        self.document = document
        self.canvas.set_layers([])
        self.canvas.set_picture(document.picture if document else None)
        if document:
            for signal, slot in self._links(document):
                signal.connect(slot)
            viewpoint, self.turn = document.viewpoint or self.viewpoint.fitted(), turn_of(document.page) or 0
            self.canvas.set_viewpoint(replace(viewpoint, angle=(viewpoint.angle + self.turn) % 360))
        self._show_page()
        self.canvas.set_selection(document.selection if document else ())
        for changed in (self.document_changed, self.page_changed, self.selection_changed):
            changed.emit()

    def _links(self, document: Document) -> list[tuple]:
        return [
            (document.page_changed, self._follow_page),
            (document.preview_changed, self._show_page),
            (document.selection_changed, self._follow_selection),
            (document.undo_stack.indexChanged, self.refresh_actions),
        ]

    def _show_page(self) -> None:
        self.canvas.set_page(self.document.shown_page if self.document else None)

    def _follow_page(self) -> None:
        if self.document and (turn := turn_of(self.document.page) or 0) != self.turn:
            before, self.turn = self.turn, turn
            self.canvas.turn(turn - before)
        self._show_page()
        self.page_changed.emit()

    def _follow_selection(self) -> None:
        self.canvas.set_selection(self.document.selection if self.document else ())
        self.selection_changed.emit()

    # The window

    @property
    def tool(self) -> CanvasTool | None:
        return self.canvas.tool

    def choose_tool(self, tool: CanvasTool | None) -> None:
        if (before := self.tool) is tool:
            return
        self.canvas.set_tool(tool)
        if before:
            before.deactivate()
        self.set_hint(tool.hint if tool else "")
        if tool:
            tool.activate()
        self.tool_changed.emit()

    def refresh_actions(self) -> None:
        self.actions_stale.emit()

    @property
    def theme(self) -> str:
        return str(self.preferences.value("theme", "system"))

    def set_theme(self, name: str) -> None:
        self.preferences.setValue("theme", name)
        theme.apply_theme(name)
        self.theme_changed.emit()

    # Telling the person

    def say(self, text: str) -> None:
        """Show a line in the status bar for a few seconds."""
        self.said.emit(text)

    def set_hint(self, text: str) -> None:
        """Show what the mouse and the keys do now, in place of the tool's own hint."""
        self.hint_changed.emit(text)

    def notify(self, key: str, text: str, choices: Mapping[str, Callable[[], object]] | None = None) -> None:
        """Show a bar over the canvas, with a button for each choice, until it is closed or dismissed."""
        self.notices.set_notice(key, Notice(text, choices or {}))

    def dismiss(self, key: str) -> None:
        self.notices.set_notice(key, None)

    def show_error(self, error: Exception | str) -> None:
        if isinstance(error, str):
            messages.show_error(self.window, error)
        elif isinstance(error, RastrumError | MemoryError):
            log.warning("%s", error)
            messages.show_error(self.window, messages.describe_error(error))
        else:
            raise error  # a fault of ours, for the dialog that saves first
