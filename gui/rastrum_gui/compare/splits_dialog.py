"""Making a collection's splits, and moving pages between their parts."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QAbstractItemView,
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QGroupBox,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QSpinBox,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
)

from rastrum.facade.browsing import Collection, Split
from rastrum.facade.comparing import PARTS, pages_with_truth, splits
from rastrum.progress import Progress
from rastrum_gui.compare.contenders_panel import narrow_box
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.layouts import button, column, form, row
from rastrum_gui.widgets.messages import ask, describe_error, plain_label, tooltip

_PLACE = Qt.ItemDataRole.UserRole


class SplitsDialog(QDialog):
    changed = Signal(object)  # all splits, by name

    def __init__(self, session: Session, collection: Collection, stage: str) -> None:
        super().__init__(session.window)
        self._session, self._collection, self._stage = session, collection, stage
        self._splits: dict[str, Split] = {}
        self.setWindowTitle("Splits")
        self.name = QLineEdit(maxLength=splits.MAX_NAME, placeholderText="such as paper")
        self.shares = [QSpinBox(maximum=100, value=round(share), suffix=" %") for share in splits.USUAL_SHARES]
        self.seed = QSpinBox(maximum=2**31 - 1)
        self.by_folder = QCheckBox("Keep subfolders whole")
        self.by_folder.setToolTip(tooltip("To test on hands or books that training has not seen"))
        fields = {
            "Name": self.name,
            **dict(zip(map(str.capitalize, PARTS), self.shares, strict=True)),
            "Seed": self.seed,
        }
        new = QGroupBox("New split")
        make = button("Deal the pages", self._make, f"Deals those that have ground truth for {stage}", "primary")
        QVBoxLayout(new).addWidget(column(form(fields), self.by_folder, make, None))
        self.chosen, self.summary, self.fault = narrow_box("Split"), plain_label(muted=True), plain_label()
        self.chosen.setPlaceholderText("No split yet")
        self.chosen.currentIndexChanged.connect(self._list_pages)
        self.pages = QTreeWidget()
        self.pages.setRootIsDecorated(False)
        self.pages.setUniformRowHeights(True)
        self.pages.setSortingEnabled(True)
        self.pages.setHeaderLabels(["Page", "Part"])
        self.pages.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.pages.header().setStretchLastSection(False)
        self.pages.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.pages.sortByColumn(-1, Qt.SortOrder.AscendingOrder)
        moves = [button(part.capitalize() or "None", partial(self._move, part)) for part in (*PARTS, "")]
        self._moves = row(plain_label("Move to", wrap=False), *moves)
        self.pages.itemSelectionChanged.connect(lambda: self._moves.setEnabled(bool(self.pages.selectedItems())))
        self._delete = button("Delete", self._ask_to_delete)
        for each in (*moves, self._delete):
            each.setAutoDefault(False)
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        top, old, sides = QHBoxLayout(), QVBoxLayout(), QHBoxLayout()
        top.addWidget(self.chosen, 1)
        top.addWidget(self._delete)
        old.addLayout(top)
        for widget in (self.summary, self.pages, self._moves):
            old.addWidget(widget)
        sides.addWidget(new)
        sides.addLayout(old, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(sides, 1)
        layout.addWidget(self.fault)
        layout.addWidget(close)
        self.resize(720, 440)
        self._change(lambda _: None)

    def _change(self, work: Callable[[Progress], object], then_show: str = "") -> None:
        """One change at a time, since each is made to the splits as they were last read."""
        collection = self._collection

        def change(progress: Progress) -> dict[str, Split]:
            work(progress)
            return splits.read_splits(collection)

        self.fault.clear()
        self.setEnabled(False)
        self._session.tasks.run(
            change,
            partial(self._show, then_show or self.chosen.currentText()),
            on_error=lambda error: self.fault.setText(describe_error(error)),
            on_end=lambda: self.setEnabled(True),
        )

    def _show(self, name: str, known: dict[str, Split]) -> None:
        self._splits = known
        self.chosen.clear()
        self.chosen.addItems(list(known))
        self.chosen.setCurrentIndex(max(0, self.chosen.findText(name)))
        self._list_pages()
        self.changed.emit(known)

    def _list_pages(self) -> None:
        split, items = self._splits.get(self.chosen.currentText()), []
        for place, entry in enumerate(self._collection.entries):
            items.append(QTreeWidgetItem([entry.title, split.part_of(entry) if split else ""]))
            items[-1].setData(0, _PLACE, place)
        self.pages.clear()
        self.pages.addTopLevelItems(items if split else [])
        self.summary.setText(split.describe() if split else "Teach, Compare and the command line share the splits.")
        self._delete.setEnabled(split is not None)
        self._moves.setEnabled(False)

    def _make(self) -> None:
        collection, stage, name = self._collection, self._stage, " ".join(self.name.text().split())
        design = [each.value() for each in self.shares], self.seed.value(), self.by_folder.isChecked()

        def make(progress: Progress) -> None:
            splits.add_split(
                collection, splits.make_split(name, pages_with_truth(collection, stage, progress), *design)
            )

        self._session.save_now()
        self._change(make, name)

    def _move(self, part: str) -> None:
        entries = [self._collection.entries[item.data(0, _PLACE)] for item in self.pages.selectedItems()]
        moved = self._splits[self.chosen.currentText()].moved(entries, part)
        self._change(lambda _: splits.save_split(self._collection, moved))

    def _ask_to_delete(self) -> None:
        name = self.chosen.currentText()
        if ask(self, f"Delete the split {name}? Its pages and the kept runs stay.", "Delete"):
            self._change(lambda _: splits.delete_split(self._collection, name))
