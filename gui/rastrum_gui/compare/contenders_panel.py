"""Choosing the stage and the contenders."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFileDialog, QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from rastrum.facade.browsing import STAGES, StoredModel, list_methods, settings_using
from rastrum.facade.comparing import FEWEST, LETTERS, MODEL_STAGES, Contender, model_for, reading, with_method
from rastrum_gui.compare.pane import badge
from rastrum_gui.compare.setup import ComparisonSetup
from rastrum_gui.session.session import Session
from rastrum_gui.widgets import theme
from rastrum_gui.widgets.actions import Action, action_button
from rastrum_gui.widgets.messages import plain_label, tooltip
from rastrum_gui.widgets.parameter_form import ignore_wheel

MODEL_FILE, FOLDER = "A model file…", "A folder of results…"


def narrow_box(name: str) -> QComboBox:
    """Return a box that long entries do not widen."""
    box = QComboBox()
    box.setAccessibleName(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(6)
    box.setMaxVisibleItems(24)
    ignore_wheel(box)
    return box


class ContendersPanel(QWidget):
    def __init__(self, session: Session, setup: ComparisonSetup, add: Action, run: Action, run_all: Action) -> None:
        super().__init__()
        self._setup = setup
        self.stage = narrow_box("Stage")
        self.stage.addItems([stage.capitalize() for stage in STAGES])
        self.stage.activated.connect(lambda index: setup.set_stage(STAGES[index]))
        self.rows = [ContenderRow(session, setup, index) for index in range(len(LETTERS))]
        start = QPushButton(run.text)
        start.setObjectName("primary")
        start.setToolTip(run.qaction.toolTip())
        start.clicked.connect(run.qaction.trigger)
        run.qaction.enabledChanged.connect(start.setEnabled)
        top, buttons = QHBoxLayout(), QHBoxLayout()
        top.addWidget(plain_label("Stage", wrap=False))
        top.addWidget(self.stage, 1)
        top.addWidget(action_button(add, with_text=False))
        buttons.addWidget(start, 1)
        buttons.addWidget(action_button(run_all, with_text=False))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(top)
        for row in self.rows:
            layout.addWidget(row)
        layout.addSpacing(4)
        layout.addLayout(buttons)
        setup.changed.connect(self._follow)

    def _follow(self) -> None:
        self.stage.setCurrentIndex(STAGES.index(self._setup.stage))
        for row in self.rows:
            row.follow()


class ContenderRow(QWidget):
    """Each entry of its box holds a method's name, a model, a folder, or nothing for those that open a dialog."""

    def __init__(self, session: Session, setup: ComparisonSetup, index: int) -> None:
        super().__init__()
        self._session, self._setup, self._index = session, setup, index
        self._choices: list[str | StoredModel | Path | None] = []
        self._listed: object = None
        letter = LETTERS[index]
        self.letter = QToolButton()
        self.letter.setIcon(badge(letter))
        self.letter.setToolTip(tooltip(f"Show the settings of {letter}"))
        self.letter.setCheckable(True)
        self.letter.setAutoRaise(True)
        self.letter.clicked.connect(self._choose)
        self.box = narrow_box(f"Contender {letter}")
        self.box.activated.connect(self._pick)
        self.remove = QToolButton()
        self.remove.setIcon(theme.icon("mdi6.close"))
        self.remove.setToolTip(tooltip(f"Remove {letter}"))
        self.remove.setAutoRaise(True)
        self.remove.clicked.connect(lambda: setup.remove(index))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget, stretch in ((self.letter, 0), (self.box, 1), (self.remove, 0)):
            layout.addWidget(widget, stretch)

    def follow(self) -> None:
        setup = self._setup
        self.setVisible(self._index < len(setup.contenders))
        if self.isHidden():
            return
        self.letter.setChecked(self._index == setup.chosen)
        self.remove.setEnabled(len(setup.contenders) > FEWEST)
        contender = setup.contenders[self._index]
        path = contender.folder or contender.settings.models.get(setup.stage)
        if (listed := (setup.stage, setup.models, path)) != self._listed:
            self._listed = listed
            self._fill(path, "mdi6.folder-outline" if contender.folder else "mdi6.school-outline")
        keys = [each.path if isinstance(each, StoredModel) else each for each in self._choices]
        own = path or getattr(contender.settings, setup.stage)
        self.box.setCurrentIndex(keys.index(own) if own in keys else -1)
        self.box.setToolTip(tooltip(contender.describe(setup.stage)))

    def _fill(self, path: Path | None, icon: str) -> None:
        stage = self._setup.stage
        self.box.clear()
        self._choices = []
        for method in list_methods(stage):
            self._list(method.name, method.name, f"{method.summary}\n{method.credit}".strip())
        self.box.insertSeparator(self.box.count())
        self._choices.append(None)
        models = [each for each in self._setup.models if each.card.stage == stage]
        for model in models:
            self._list(model.card.name, model, model.card.data, "mdi6.school-outline")
        if path and path not in [each.path for each in models]:
            self._list(path.name, path, str(path), icon)
        if stage in MODEL_STAGES:
            self._list(MODEL_FILE, None, "A model that was trained elsewhere")
        kind = "black-and-white pictures" if stage in ("ink", "text") else "PAGE or ALTO files"
        self._list(FOLDER, None, f"Another tool's {kind}, named like the scans")

    def _list(self, text: str, choice: str | StoredModel | Path | None, tip: str, icon: str = "") -> None:
        self._choices.append(choice)
        self.box.addItem(text)
        self.box.setItemData(self.box.count() - 1, tooltip(tip), Qt.ItemDataRole.ToolTipRole)
        if icon:
            self.box.setItemIcon(self.box.count() - 1, theme.icon(icon))

    def _choose(self) -> None:
        self._setup.choose(self._index)
        self.follow()

    def _pick(self, place: int) -> None:
        choice, text, stage = self._choices[place], self.box.itemText(place), self._setup.stage
        start = str(self._session.collection.root if self._session.collection else Path.home())
        if isinstance(choice, str | StoredModel):
            self._put(choice)
        elif choice is None and text == FOLDER:
            if folder := QFileDialog.getExistingDirectory(self, "Choose a folder of results", start):
                self._setup.put(self._index, reading(Path(folder)))
        elif choice is None and text == MODEL_FILE:
            kinds = "Models (*.safetensors);;All files (*)"
            if file := QFileDialog.getOpenFileName(self, "Choose a model", start, kinds)[0]:
                self._session.tasks.run(lambda _: model_for(stage, Path(file)), self._put)
        self.follow()

    def _put(self, choice: str | StoredModel) -> None:
        setup = self._setup
        index = min(self._index, len(setup.contenders) - 1)
        before = setup.contenders[index]
        settings = self._session.settings if before.folder else before.settings
        if isinstance(choice, StoredModel):
            settings = settings_using(settings, choice)
        elif choice != getattr(settings, setup.stage) or setup.stage in settings.models:
            settings = with_method(settings, setup.stage, choice)
        setup.put(index, Contender("", settings, starts_from_truth=before.starts_from_truth))
