"""The main window: it puts the parts together, and does no work of its own."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QMimeData, QSettings, Qt, QUrl, QUrlQuery
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

from rastrum_gui.frame import empty_states
from rastrum_gui.frame.columns import Columns, SidePanel
from rastrum_gui.frame.commands.edit import EditCommands
from rastrum_gui.frame.commands.file import FileCommands
from rastrum_gui.frame.commands.help import help_commands
from rastrum_gui.frame.commands.page import PageCommands
from rastrum_gui.frame.commands.several import SeveralCommands
from rastrum_gui.frame.commands.view import ViewCommands
from rastrum_gui.frame.inspector import Inspector
from rastrum_gui.frame.key_list import KeyList
from rastrum_gui.frame.menus import Menus
from rastrum_gui.frame.page_area import PageArea
from rastrum_gui.frame.page_list.panel import QueuePanel
from rastrum_gui.frame.panels.history_panel import HistoryPanel
from rastrum_gui.frame.panels.method_panel import MethodPanel
from rastrum_gui.frame.panels.view_panel import ViewPanel
from rastrum_gui.frame.preferences_dialog import PreferencesDialog
from rastrum_gui.frame.prompts import PagePrompts
from rastrum_gui.frame.search.panel import SearchPanel
from rastrum_gui.frame.status import StatusBar
from rastrum_gui.frame.top_bar import TopBar
from rastrum_gui.frame.workspace import Panel
from rastrum_gui.frame.workspaces import Workspaces
from rastrum_gui.session.preferences import recall_display, remember_display
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.layouts import size_within_screen

_RECENT_IN_WELCOME = 5
_LOW_SCREEN = 780  # on which the inspector has no room for the methods at first


class MainWindow(QMainWindow):
    def __init__(self, preferences: QSettings) -> None:
        super().__init__()
        self.session = session = Session(self, preferences)
        self._is_shut = False
        recall_display(preferences, session.canvas)
        self.setWindowIcon(theme.app_icon())
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.workspaces = Workspaces(session)
        self.menus = Menus(self)
        self._make_commands()
        self._prompts = PagePrompts(session, self._page.marks, self._show_preferences)
        self._make_parts()
        self._connect()
        self._restore_geometry()
        self._follow_collection()

    def _make_commands(self) -> None:
        session = self.session
        self._file, self._edit = FileCommands(session), EditCommands(session)
        self._view, self._page = ViewCommands(session), PageCommands(session)
        self._help = help_commands(self, self._show_keys)
        self._several = SeveralCommands(session, self._file.export.run)
        with_collection = partial(Action, enabled=lambda: session.collection)
        self._search = with_collection(
            "Search the text", self._search_text, "Ctrl+Shift+F", "mdi6.text-search", "Edit", "Of all pages"
        )
        self._sides = [
            self._side_switch("Page list", "F9", "mdi6.dock-left", lambda: self.columns.pages),
            self._side_switch("Inspector", "F10", "mdi6.dock-right", lambda: self.columns.inspector),
        ]
        self._own = [
            self._search,
            with_collection("Replace", partial(self._search_text, True), "Ctrl+H", "mdi6.find-replace", "Edit"),
            with_collection("Find a page", self._find, "Ctrl+F", "mdi6.magnify", "Page"),
            Action(
                "Earlier versions",
                self._show_history,
                "Ctrl+Shift+H",
                "mdi6.history",
                "Page",
                "Who changed what on this page",
                enabled=lambda: session.document,
            ),
            *self._sides,
        ]
        self._preferences = Action("Preferences…", self._show_preferences, "Ctrl+,", "mdi6.cog-outline", "Edit")

    def _make_parts(self) -> None:
        session, page = self.session, self._page
        self.queue = QueuePanel(session, page.on_a_row, self._several.on_several)
        self.search_panel = SearchPanel(session, self._end_search)
        self.page_area = PageArea(session)
        self.inspector = Inspector(session.preferences)
        self.view_panel = ViewPanel(session.canvas, self._view)
        self.method_panel = MethodPanel(session)
        self.history_panel = HistoryPanel(session)
        self._shared_panels = [
            Panel("Method", self.method_panel, open=self.screen().availableSize().height() > _LOW_SCREEN),
            Panel("View", self.view_panel, open=False),
            Panel("History", self.history_panel, open=False),
        ]
        self.columns = Columns(session.preferences, self.queue, self.search_panel, self.page_area, self.inspector)
        self.welcome: empty_states.EmptyState | None = None
        self._body = QStackedWidget()
        self._blank = QWidget()
        self._body.addWidget(self.columns)
        self._body.addWidget(self._blank)
        self.setCentralWidget(self._body)
        left = [
            [self._sides[0], self._search],
            [self._file.open_folder, self._file.export],
            [self._edit.undo, self._edit.redo],
            [page.previous, page.next],
            [*self._view.zooming, *self._view.turning],
        ]
        right = [(page.segment, "Segment"), (page.segment_new, "Segment all"), (page.approve, "Approve")]
        self.addToolBar(TopBar(left, self.workspaces.switches, right, self._sides[1]))
        self.status = StatusBar(session)
        self.setStatusBar(self.status)

    def _connect(self) -> None:
        session = self.session
        session.collection_changed.connect(self._follow_collection)
        session.document_changed.connect(self._show_title)
        session.tasks.changed.connect(self._show_body)
        session.problem_shown.connect(self._show_problem)
        self.workspaces.changed.connect(self._show_workspace)
        for signal in (
            session.actions_stale,
            session.page_changed,
            session.selection_changed,
            session.settings_changed,
            session.tool_changed,
            session.theme_changed,
            session.tasks.changed,
            session.queue.current_changed,
            session.queue.selection_changed,
            self.columns.changed,
            session.queue.listing.modelReset,
            session.canvas.display_changed,
            session.canvas.lock_changed,
        ):
            signal.connect(self.menus.refresh)

    def _follow_collection(self) -> None:
        if self.welcome is not None:
            self._body.removeWidget(self.welcome)
            self.welcome.deleteLater()
            self.welcome = None
        self.page_area.show_problem(None)
        self.columns.fold(self.columns.search)
        if self.session.collection:
            self.workspaces.show(self.workspaces.name or "Correct")
            self.session.canvas.setFocus()
        else:
            choices = [self._file.open_folder, self._file.open_file, self._file.open_manifest, self._file.samples]
            self.welcome = empty_states.welcome(
                choices, self.session.opener.recent[:_RECENT_IN_WELCOME], self.session.open
            )
            self._body.addWidget(self.welcome)
        self._show_body()
        self._fill_menus()
        self._show_title()

    def _show_body(self) -> None:
        """The welcome is held back while a folder opens, or it would flash by at every start."""
        is_opening = self.welcome and self.session.tasks.is_running("open")
        self._body.setCurrentWidget(self._blank if is_opening else self.welcome or self.columns)

    def _show_workspace(self) -> None:
        parts = self.workspaces
        shared = [panel for panel in self._shared_panels if panel.title in parts.active.shared_panels]
        self.inspector.show_panels([*parts.panels, *shared])
        self.page_area.show_parts(parts.tool_actions, parts.central, parts.bottom)
        self.page_area.add_side_panel(parts.active.side_panel())
        self.status.zoom.setVisible(parts.central is None)
        self._prompts.invites = parts.name == "Correct"
        self._prompts.invite()
        self._fill_menus()

    def _fill_menus(self) -> None:
        parts = self.workspaces
        shared = [
            self._file.all,
            self._edit.all,
            parts.switches,
            self._view.all,
            self._page.all,
            self._several.all,
            self._own,
        ]
        for action in (*shared[0], *self._edit.all, *self._page.all, *self._several.on_several):
            action.in_turn = partial(self.session.pending.after, is_approval=action is self._page.approve)
        self.menus.fill([*shared, parts.tool_actions, parts.actions, [self._preferences], self._help])

    def _show_title(self) -> None:
        session = self.session
        page = [session.document.entry.title] if session.document else []
        folder = [session.collection.root.name] if session.collection else []
        self.setWindowTitle(" – ".join([*page, *folder, "Rastrum"]).replace("[*]", "[*][*]"))

    def _show_problem(self, title: str, text: str, choices: Mapping[str, Callable[[], object]]) -> None:
        choices = choices or {action.text: action.run for action in (self._file.open_folder, self._file.open_file)}
        self.page_area.show_problem(empty_states.problem(title, text, choices))

    def _show_keys(self) -> None:
        key_list = KeyList(self, self.workspaces.name or "Rastrum", self.menus.actions)
        key_list.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        key_list.show()

    def _find(self) -> None:
        self.columns.reveal(self.columns.pages)
        self.queue.search.setFocus()
        self.queue.search.selectAll()

    def _search_text(self, to_replace: bool = False) -> None:
        self.columns.reveal(self.columns.search)
        self.search_panel.begin(to_replace)

    def _end_search(self) -> None:
        self.columns.fold(self.columns.search)
        self.session.canvas.setFocus()

    def _show_history(self) -> None:
        self.workspaces.show("Correct")
        self.columns.reveal(self.columns.inspector)
        self.inspector.reveal("History")

    def _show_preferences(self) -> None:
        PreferencesDialog(self.session).open()

    def _side_switch(self, text: str, key: str, icon: str, panel: Callable[[], SidePanel]) -> Action:
        return Action(
            text,
            lambda: self.columns.switch(panel()),
            key,
            icon,
            "View",
            enabled=lambda: self.session.collection,
            checked=lambda: not panel().widget.isHidden(),
        )

    def _restore_geometry(self) -> None:
        geometry = self.session.preferences.value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            size_within_screen(self, 1560, 980)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_path(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)  # never a move, which has the sender delete its files
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_path(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            self.session.open(path)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._is_shut or self.session.opener.may_leave():
            self.shut_down()
        else:
            event.ignore()

    def shut_down(self) -> None:
        """Save what can be saved and stop all work, asking nothing."""
        if self._is_shut:
            return
        self._is_shut = True
        session = self.session
        self.workspaces.leave()
        if session.saver.is_busy or not session.saver.failures:
            session.save_now()
        session.preferences.setValue("geometry", self.saveGeometry())
        remember_display(session.preferences, session.canvas)
        session.opener.let_go()
        session.preferences.sync()
        session.saver.close()
        session.tasks.close()
        session.canvas.tasks.close()


def _dropped_path(dropped: QMimeData) -> Path | str | None:
    """Several scans open as their folder does, at the first of them. A link is taken for a IIIF manifest's."""
    for url in dropped.urls():
        if url.isLocalFile():
            return Path(url.toLocalFile())
        if url.scheme() in ("http", "https"):  # a library's IIIF logo has the manifest in its link's query
            named = QUrlQuery(url).queryItemValue("manifest", QUrl.ComponentFormattingOption.FullyDecoded)
            return named if named.startswith(("http://", "https://")) else url.toString()
    return None
