"""Choosing what to export and where, and watching it go."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QFormLayout,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from rastrum.errors import UsageError
from rastrum.facade.browsing import (
    DOCUMENT_SUFFIXES,
    KINDS,
    READERS_KINDS,
    TOOLS_KINDS,
    AlreadyExported,
    Collection,
    Entry,
    ExportChoices,
    can_write_in,
    pages_numbered,
)
from rastrum.progress import Progress
from rastrum_gui.frame.task_dialog import TaskDialog
from rastrum_gui.tasks import TaskRunner
from rastrum_gui.widgets.layouts import size_within_screen
from rastrum_gui.widgets.messages import ElidedLabel, counted, describe_error, plain_label

if TYPE_CHECKING:
    from rastrum.facade.exporting import Exported

LINE_HEIGHTS = (48, 64, 96, 120, 128)

_GROUPS = {"Text and tables": READERS_KINDS, "Training data and pictures": TOOLS_KINDS}
_BY_NUMBER = "Pages by number"


class ExportDialog(TaskDialog):
    def __init__(
        self,
        collection: Collection,
        entries: Sequence[Entry],
        current: Entry | None,
        tasks: TaskRunner,
        parent: QWidget | None = None,
        selected: Sequence[Entry] = (),
    ) -> None:
        super().__init__("Export", tasks, parent)
        self._collection = collection
        self._may_replace = False  # once the person has been told what is in the way
        self._scopes = _scopes(collection, entries, selected, current)

        self.kinds = {name: QCheckBox(kind.title) for name, kind in KINDS.items()}
        self.kinds["pdf"].setChecked(True)
        self.tabs = QTabWidget()
        self.cell_pictures = QCheckBox("With each cell's picture")
        self.per_page = _combo({"One file for all pages": False, "A file for each page": True})
        self.line_height = _combo({"Height as scanned": None} | {f"{each} pixels high": each for each in LINE_HEIGHTS})
        self.format = _combo({"PAGE XML": "page", "ALTO": "alto"})
        self.scope = _combo(dict.fromkeys(self._scopes))
        if len(selected) > 1:
            self.scope.setCurrentText(_selected_title(selected))
        self.numbers = QLineEdit(placeholderText="1-20, 25")
        self.numbers.setAccessibleName("Page numbers")
        self.approved = QCheckBox("Only approved pages")
        self.folder = QLineEdit(str(_usual_folder(collection.home)))
        self.report = QPlainTextEdit(readOnly=True)
        self.export_button = _button("Export", "primary")
        self.hide_button = _button("Go on working")
        self.show_button = _button("Open folder")
        self._form = self._make_form()
        self._lay_out()

        for box in self.kinds.values():
            box.toggled.connect(self._choices_changed)
        for combo in (self.format, self.scope, self.per_page):
            combo.currentIndexChanged.connect(self._choices_changed)
        for field in (self.folder, self.numbers):
            field.textChanged.connect(self._choices_changed)
        self.export_button.clicked.connect(self._export)
        self.hide_button.clicked.connect(self.hide)
        self.show_button.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(self._output())))
        self._choices_changed()

    def _make_form(self) -> QWidget:
        for title, names in _GROUPS.items():
            area = QScrollArea(widgetResizable=True)  # for a small screen
            area.setFrameShape(QFrame.Shape.NoFrame)
            area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            area.setWidget(self._make_kinds(names))
            self.tabs.addTab(area, title)
        browse = QPushButton("Choose…", autoDefault=False)
        browse.clicked.connect(self._browse)
        fields = QFormLayout()
        fields.addRow("Pages", _row(self.scope, self.numbers, self.approved))
        fields.addRow("Into", _row(self.folder, browse))
        form = QWidget()
        layout = QVBoxLayout(form)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tabs, 1)
        layout.addSpacing(10)
        layout.addLayout(fields)
        return form

    def _make_kinds(self, names: Iterable[str]) -> QWidget:
        options = {"lines": self.line_height, "zip": self.format, "tables": self.cell_pictures}
        tab = QWidget()
        grid = QGridLayout(tab)
        grid.setColumnStretch(1, 1)
        grid.setHorizontalSpacing(14)
        for row, name in enumerate(names):
            grid.setRowMinimumHeight(row, self.format.sizeHint().height())
            grid.addWidget(self.kinds[name], row, 0)
            explanation = ElidedLabel()
            explanation.set_text(KINDS[name].help, muted=True)
            grid.addWidget(explanation, row, 1)
            if name in options:
                grid.addWidget(options[name], row, 2)
        if names is READERS_KINDS:
            grid.setRowMinimumHeight(grid.rowCount(), 8)
            grid.addWidget(plain_label("PDF, text, Word, TEI", wrap=False), row := grid.rowCount(), 0)
            grid.addWidget(self.per_page, row, 1, Qt.AlignmentFlag.AlignLeft)
        grid.setRowStretch(grid.rowCount(), 1)
        return tab

    def _lay_out(self) -> None:
        buttons = QHBoxLayout()
        buttons.addWidget(self.show_button)
        buttons.addWidget(self.hide_button)
        buttons.addStretch()
        buttons.addWidget(self.close_button)
        buttons.addWidget(self.export_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(18, 16, 18, 14)
        layout.setSpacing(10)
        for widget in (self._form, self.bar, self.report):
            layout.addWidget(widget)
        layout.addLayout(buttons)
        self.report.setMaximumHeight(7 * self.fontMetrics().lineSpacing())
        self.report.hide()
        self.show_button.hide()
        self.export_button.setDefault(True)
        size_within_screen(self, 780, 520)

    def _browse(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, "Export into", str(self._output().parent)):
            self.folder.setText(folder)

    def _output(self) -> Path:
        return self._collection.home.parent / os.path.expanduser(self.folder.text().strip())  # noqa: PTH111

    def _chosen(self) -> tuple[str, ...]:
        return tuple(name for name, box in self.kinds.items() if box.isChecked())

    def _choices_changed(self) -> None:
        self._may_replace = False
        self.show_state()

    def show_state(self) -> None:
        super().show_state()
        is_running = self.is_running
        self._form.setEnabled(not is_running)
        self.hide_button.setVisible(is_running)
        self.line_height.setEnabled(self.kinds["lines"].isChecked())
        self.format.setEnabled(self.kinds["zip"].isChecked())
        self.cell_pictures.setEnabled(self.kinds["tables"].isChecked())
        self.per_page.setEnabled(any(self.kinds[name].isChecked() for name in DOCUMENT_SUFFIXES))
        self.numbers.setVisible(self.scope.currentText() == _BY_NUMBER)
        for place, (title, names) in enumerate(_GROUPS.items()):  # so that no tick hides on the other tab
            count = sum(self.kinds[name].isChecked() for name in names)
            self.tabs.setTabText(place, f"{title} ({count})" if count else title)
        self.export_button.setText("Replace" if self._may_replace else "Export")
        self.export_button.setEnabled(not is_running and bool(self._chosen() and self.folder.text().strip()))

    def _export(self) -> None:
        collection, folder, entries = self._collection, self._output(), self._scopes[self.scope.currentText()]
        if self.scope.currentText() == _BY_NUMBER:
            try:
                entries = pages_numbered(entries, self.numbers.text())
            except UsageError as error:
                self._failed(error)
                self.report.show()
                self.numbers.setFocus()
                return
        choices = ExportChoices(
            kinds=self._chosen(),
            format=self.format.currentData(),
            line_height=self.line_height.currentData(),
            per_page=self.per_page.currentData(),
            cell_pictures=self.cell_pictures.isChecked(),
            only_approved=self.approved.isChecked(),
            overwrite=self._may_replace,
        )

        def work(progress: Progress) -> "Exported":
            from rastrum.facade.exporting import export

            return export(collection, folder, choices, entries, progress)

        self._may_replace = False
        self.report.hide()
        self.show_button.hide()
        self.run("Exporting", work, self._done, self._failed)

    def _done(self, exported: "Exported") -> None:
        failed = f", {len(exported.failures):,} failed" if exported.failures else ""
        lines = [f"{counted(exported.pages, 'page')} exported{failed}.", *map(str, exported.failures)]
        self.report.setPlainText("\n".join(lines + exported.describe()))
        self.show_button.setVisible(exported.pages > 0)

    def _failed(self, error: Exception) -> None:
        self._may_replace = isinstance(error, AlreadyExported)
        advice = "\nChoose another folder, or replace it and lose any changes made there." * self._may_replace
        self.report.setPlainText(f"{describe_error(error)}.{advice}")

    def ended(self, was_stopped: bool) -> None:
        if was_stopped:
            self.report.setPlainText("Stopped. No unfinished export is left in the folder.")
        self.report.show()
        self.close_button.setFocus()  # so that a key meant for the page, or a second Return, replaces nothing
        self.show()


def _scopes(
    collection: Collection, listed: Sequence[Entry], selected: Sequence[Entry], current: Entry | None
) -> dict[str, Sequence[Entry]]:
    scopes: dict[str, Sequence[Entry]] = {f"All pages ({len(collection.entries):,})": collection.entries}
    if 0 < len(listed) < len(collection.entries):
        scopes[f"The pages in the list ({len(listed):,})"] = listed
    if len(selected) > 1:
        scopes[_selected_title(selected)] = selected
    scopes[_BY_NUMBER] = collection.entries
    return scopes | {"This page": [current]} if current else scopes


def _selected_title(selected: Sequence[Entry]) -> str:
    return f"The selected pages ({len(selected):,})"


def _usual_folder(root: Path) -> Path:
    parent = root.parent if can_write_in(root.parent) else Path.home()
    return parent / f"{root.name} export".strip()


def _combo(values: dict[str, object]) -> QComboBox:
    combo = QComboBox()
    for text, value in values.items():
        combo.addItem(text, value)
    return combo


def _button(text: str, style: str = "roomy") -> QPushButton:
    button = QPushButton(text)
    button.setObjectName(style)
    return button


def _row(wide: QWidget, *narrow: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.addWidget(wide, 1)
    for each in narrow:
        row.addWidget(each)
    return row
