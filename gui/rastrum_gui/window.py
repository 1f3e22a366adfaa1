"""The main window: it puts the parts together, and does no work of its own."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import QByteArray, QMimeData, QSettings, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QStackedWidget, QWidget

from rastrum_gui import theme
from rastrum_gui.actions import Action
from rastrum_gui.commands.edit import EditCommands
from rastrum_gui.commands.file import FileCommands
from rastrum_gui.commands.help import help_commands
from rastrum_gui.commands.page import PageCommands
from rastrum_gui.commands.view import ViewCommands
from rastrum_gui.desk import Desk
from rastrum_gui.frame import empty_states
from rastrum_gui.frame.inspector import Inspector
from rastrum_gui.frame.key_sheet import KeySheet
from rastrum_gui.frame.menus import Menus
from rastrum_gui.frame.stage import Stage
from rastrum_gui.frame.status import StatusBar
from rastrum_gui.frame.top_bar import TopBar
from rastrum_gui.frame.workspaces import Workspaces
from rastrum_gui.panels.history_panel import HistoryPanel
from rastrum_gui.panels.method_panel import MethodPanel
from rastrum_gui.panels.view_panel import ViewPanel
from rastrum_gui.preferences import recall_display, remember_display
from rastrum_gui.queue.panel import QueuePanel
from rastrum_gui.session.prompts import PagePrompts
from rastrum_gui.workspace import Panel


class MainWindow(QMainWindow):
    def __init__(self, preferences: QSettings) -> None:
        super().__init__()
        self.desk = desk = Desk(self, preferences)
        self._is_shut = False
        recall_display(preferences, desk.canvas)
        self.setWindowIcon(theme.app_icon())
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.workspaces = Workspaces(desk)
        self.menus = Menus(self)
        self._prompts = PagePrompts(desk)
        self._make_commands()
        self._make_parts()
        self._connect()
        self._restore_layout()
        self._follow_collection()

    def _make_commands(self) -> None:
        desk = self.desk
        self._file, self._edit = FileCommands(desk), EditCommands(desk)
        self._view, self._page = ViewCommands(desk), PageCommands(desk)
        self._help = help_commands(self, self._show_keys)
        self._own = [
            Action("Find a page", self._find, "Ctrl+F", "mdi6.magnify", "Page", enabled=lambda: desk.collection),
            Action(
                "Earlier versions",
                self._show_history,
                "Ctrl+Shift+H",
                "mdi6.history",
                "Page",
                enabled=lambda: desk.document,
            ),
            self._side_switch("Page list", "F9", lambda: self.queue),
            self._side_switch("Inspector", "F10", lambda: self.inspector),
        ]

    def _make_parts(self) -> None:
        desk, page = self.desk, self._page
        self.queue = QueuePanel(desk, page.on_a_row)
        self.stage = Stage(desk)
        self.inspector = Inspector(desk.preferences)
        self.view_panel = ViewPanel(desk.canvas, self._view)
        self.method_panel = MethodPanel(desk)
        self.history_panel = HistoryPanel(desk)
        self._shared_panels = [
            Panel("Method", self.method_panel),
            Panel("View", self.view_panel, open=False),
            Panel("History", self.history_panel, open=False),
        ]
        self._columns = QSplitter()
        self._columns.setHandleWidth(1)
        self._columns.setChildrenCollapsible(False)
        for part in (self.queue, self.stage, self.inspector):
            self._columns.addWidget(part)
        self._columns.setStretchFactor(1, 1)
        self.welcome: empty_states.EmptyState | None = None
        self._body = QStackedWidget()
        self._blank = QWidget()
        self._body.addWidget(self._columns)
        self._body.addWidget(self._blank)
        self.setCentralWidget(self._body)
        left = [
            [self._file.open_folder, self._file.export],
            self._edit.all,
            [page.previous, page.next],
            [*self._view.zooming, *self._view.turning],
        ]
        right = [(page.segment, "Segment"), (page.segment_new, "Segment all"), (page.approve, "Approve")]
        self.addToolBar(TopBar(left, self.workspaces.switches, right))
        self.status = StatusBar(desk)
        self.setStatusBar(self.status)

    def _connect(self) -> None:
        desk = self.desk
        desk.collection_changed.connect(self._follow_collection)
        desk.document_changed.connect(self._show_title)
        desk.tasks.changed.connect(self._show_body)
        desk.problem_shown.connect(self._show_problem)
        self.workspaces.changed.connect(self._show_workspace)
        for signal in (
            desk.actions_stale,
            desk.page_changed,
            desk.selection_changed,
            desk.settings_changed,
            desk.tool_changed,
            desk.theme_changed,
            desk.tasks.changed,
            desk.queue.current_changed,
            desk.queue.listing.modelReset,
            desk.canvas.display_changed,
            desk.canvas.lock_changed,
        ):
            signal.connect(self.menus.refresh)

    def _follow_collection(self) -> None:
        if self.welcome is not None:
            self._body.removeWidget(self.welcome)
            self.welcome.deleteLater()
            self.welcome = None
        self.stage.show_problem(None)
        if self.desk.collection:
            self.workspaces.show(self.workspaces.name or "Correct")
            self.desk.canvas.setFocus()
        else:
            choices = [self._file.open_folder, self._file.open_file, self._file.samples]
            self.welcome = empty_states.welcome(choices, self.desk.opener.recent[:5], self.desk.open)
            self._body.addWidget(self.welcome)
        self._show_body()
        self._fill_menus()
        self._show_title()

    def _show_body(self) -> None:
        """The welcome is held back while a folder opens, or it would flash by at every start."""
        is_opening = self.welcome and self.desk.tasks.is_running("open")
        self._body.setCurrentWidget(self._blank if is_opening else self.welcome or self._columns)

    def _show_workspace(self) -> None:
        parts = self.workspaces
        shared = [panel for panel in self._shared_panels if panel.title in parts.active.shared_panels]
        self.inspector.show_panels([*parts.panels, *shared])
        self.stage.show_parts(parts.tool_actions, parts.central, parts.bottom)
        self.status.zoom.setVisible(parts.central is None)
        self._prompts.invites = parts.name == "Correct"
        self._prompts.invite()
        self._fill_menus()

    def _fill_menus(self) -> None:
        parts = self.workspaces
        shared = [self._file.all, self._edit.all, parts.switches, self._view.all, self._page.all, self._own]
        self.menus.fill([*shared, parts.tool_actions, parts.actions, self._help])

    def _show_title(self) -> None:
        desk = self.desk
        page = [desk.document.entry.title] if desk.document else []
        folder = [desk.collection.root.name] if desk.collection else []
        self.setWindowTitle(" – ".join([*page, *folder, "Rastrum"]).replace("[*]", "[*][*]"))

    def _show_problem(self, title: str, text: str, choices: Mapping[str, Callable[[], object]]) -> None:
        choices = choices or {action.text: action.run for action in (self._file.open_folder, self._file.open_file)}
        self.stage.show_problem(empty_states.problem(title, text, choices))

    def _show_keys(self) -> None:
        sheet = KeySheet(self, self.workspaces.name or "Rastrum", self.menus.actions)
        sheet.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        sheet.show()

    def _find(self) -> None:
        self.queue.show()
        self.queue.search.setFocus()
        self.queue.search.selectAll()

    def _show_history(self) -> None:
        self.workspaces.show("Correct")
        self.inspector.show()
        self.inspector.reveal("History")

    def _side_switch(self, text: str, key: str, part: Callable[[], QWidget]) -> Action:
        return Action(
            text,
            lambda: part().setHidden(not part().isHidden()),
            key,
            menu="View",
            checked=lambda: not part().isHidden(),
        )

    def _restore_layout(self) -> None:
        preferences = self.desk.preferences
        geometry, columns = preferences.value("geometry"), preferences.value("columns")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            screen = self.screen().availableSize()
            self.resize(min(1560, round(screen.width() * 0.96)), min(980, round(screen.height() * 0.92)))
        if not (isinstance(columns, QByteArray) and self._columns.restoreState(columns)):
            self._columns.setSizes([236, 600, 300])

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_path(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)  # never a move, which has the sender delete its files
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_path(event.mimeData()):
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            self.desk.open(path)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self._is_shut or self.desk.opener.may_leave():
            self.shut_down()
        else:
            event.ignore()

    def shut_down(self) -> None:
        """Save what can be saved and stop all work, asking nothing."""
        if self._is_shut:
            return
        self._is_shut = True
        desk = self.desk
        self.workspaces.leave()
        if desk.saver.is_busy or not desk.saver.failures:
            desk.save_now()
        desk.preferences.setValue("geometry", self.saveGeometry())
        if desk.collection and self.queue.isVisible() and self.inspector.isVisible():
            desk.preferences.setValue("columns", self._columns.saveState())
        remember_display(desk.preferences, desk.canvas)
        desk.opener.let_go()
        desk.preferences.sync()
        desk.saver.close()
        desk.tasks.close()
        desk.canvas.tasks.close()


def _dropped_path(dropped: QMimeData) -> Path | None:
    """Several scans open as their folder does, at the first of them."""
    return next((Path(url.toLocalFile()) for url in dropped.urls() if url.isLocalFile()), None)
