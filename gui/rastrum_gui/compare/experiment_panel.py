"""Choosing the pages that a run tests on, and what it trains."""

from PySide6.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QLineEdit, QSpinBox, QToolButton, QWidget

from rastrum.facade.browsing import Split, read_splits
from rastrum.facade.comparing import PARTS, Experiment, parse_sizes
from rastrum_gui.compare.contenders_panel import narrow_box
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.compare.splits_dialog import SplitsDialog
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import tooltip
from rastrum_gui.widgets.parameter_form import ignore_wheel

NOTHING, BY_FOLDS, ON_THE_SPLIT = "Nothing", "By folds", "On the train part"


class ExperimentPanel(QWidget):
    def __init__(self, session: Session, setup: ComparisonSetup) -> None:
        super().__init__()
        self._session, self._setup = session, setup
        self.dialog: SplitsDialog | None = None
        self.edit_splits = Action(
            "Splits…", self._edit_splits, menu="Compare", tip="Deal the pages into train, validation and test"
        )
        self.pages, self.training = narrow_box("Pages to test on"), narrow_box("Training")
        self.training.addItems([NOTHING, BY_FOLDS, ON_THE_SPLIT])
        self.folds = QSpinBox(minimum=2, maximum=1000, value=5)
        self.curve = QLineEdit(placeholderText="such as 0,1,2,4")
        self.steps = QSpinBox(minimum=0, maximum=1_000_000, singleStep=50)
        self.steps.setSpecialValueText("usual")
        self.seed = QSpinBox(minimum=0, maximum=2**31 - 1)
        self.with_taught = QCheckBox("Score training pages too")
        splits = QToolButton()
        splits.setIcon(theme.icon("mdi6.call-split"))
        splits.setToolTip(self.edit_splits.qaction.toolTip())
        splits.clicked.connect(self._edit_splits)
        choice = QHBoxLayout()
        choice.addWidget(self.pages, 1)
        choice.addWidget(splits)
        self._layout = QFormLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setVerticalSpacing(4)
        self._layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._layout.addRow("Test on", choice)
        for title, widget, tip in (
            ("Train", self.training, "Train each contender that learns anew, on pages that it is not tested on"),
            ("Folds", self.folds, "Each fold is tested after training on the others"),
            ("Curve", self.curve, "Numbers of pages to train on, for a learning curve. Empty for all pages"),
            ("Steps", self.steps, "How long each training takes"),
            ("Seed", self.seed, "The same seed gives the same folds and the same training"),
        ):
            widget.setToolTip(tooltip(tip))
            ignore_wheel(widget)
            self._layout.addRow(title, widget)
        self.with_taught.setToolTip(
            tooltip("Pages that a model was trained on are left out. This scores and marks them")
        )
        self._layout.addRow(self.with_taught)
        self.training.currentIndexChanged.connect(self._show_rows)
        self._show_rows()
        self._list_splits({})

    def experiment(self, trains: bool = True) -> Experiment:
        """Raises `UsageError` for what cannot be read."""
        training = self.training.currentText() if trains else NOTHING
        if training == NOTHING:
            return Experiment(split=self.pages.currentData(), with_taught=self.with_taught.isChecked())
        return Experiment(
            split=self.pages.currentData(),
            retrain=training == ON_THE_SPLIT,
            folds=self.folds.value() * (training == BY_FOLDS),
            curve=parse_sizes(self.curve.text()),
            steps=self.steps.value() or None,
            seed=self.seed.value(),
            with_taught=self.with_taught.isChecked(),
        )

    def reload(self) -> None:
        if collection := self._session.collection:
            self._session.tasks.run(lambda _: read_splits(collection), self._list_splits, self)

    def _list_splits(self, splits: dict[str, Split]) -> None:
        chosen = self.pages.currentData()
        self.pages.clear()
        self.pages.addItem("All ground truth", "")
        for name in splits:
            for part in reversed(PARTS):
                self.pages.addItem(f"{name}: {part}", f"{name}:{part}")
        self.pages.setCurrentIndex(max(0, self.pages.findData(chosen)))

    def _show_rows(self) -> None:
        training = self.training.currentText()
        self._layout.setRowVisible(self.folds, training == BY_FOLDS)
        for widget in (self.curve, self.steps, self.seed):
            self._layout.setRowVisible(widget, training != NOTHING)

    def _edit_splits(self) -> None:
        if collection := self._session.collection:
            self.dialog = SplitsDialog(self._session, collection, self._setup.stage)
            self.dialog.changed.connect(self._list_splits)
            self.dialog.open()
