"""The Compare workspace. Its parts need every method's libraries, so those are first loaded in the background."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from rastrum.progress import Progress
from rastrum_gui.actions import Action
from rastrum_gui.desk import Desk
from rastrum_gui.messages import plain_label
from rastrum_gui.workspace import Panel, Workspace

if TYPE_CHECKING:
    from rastrum.comparing.lineups import Lineups
    from rastrum.training.library import StoredModel
    from rastrum_gui.compare.parts import Parts

_KEY = "compare: loading"


class CompareWorkspace(Workspace):
    shared_panels = ("View",)

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.parts: Parts | None = None
        self._waiting = plain_label("Loading the methods…", muted=True)
        self._waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        desk.collection_changed.connect(self._load)

    def panels(self) -> list[Panel]:
        return self.parts.panels if self.parts else []

    def actions(self) -> list[Action]:
        return self.parts.actions if self.parts else []

    def central_widget(self) -> QWidget:
        return self.parts.centre if self.parts else self._waiting

    def activate(self) -> None:
        self._load()

    def deactivate(self) -> None:
        self.desk.tasks.cancel(_KEY)
        if self.parts:
            self.parts.trials.switch(False)

    def _load(self) -> None:
        """Also on coming back, since Teach may have trained a model meanwhile."""
        self.deactivate()
        collection = self.desk.collection
        if not (self.is_active and collection):
            return

        def read(_: Progress) -> "tuple[Lineups, list[StoredModel]]":
            from rastrum.comparing.lineups import read_lineups
            from rastrum.methods import STAGES, list_methods
            from rastrum.training.library import Library

            for stage in STAGES:
                list_methods(stage)
            return read_lineups(collection), Library(collection.home).models()

        self.desk.tasks.run(read, lambda found: self._show(*found), _KEY)

    def _show(self, lineups: "Lineups", models: "list[StoredModel]") -> None:
        from rastrum_gui.compare.parts import Parts

        if self.parts is None:
            self.parts = Parts(self.desk)
            self.parts_changed.emit()
        self.parts.contest.take_up(lineups, models)
        self.parts.trials.switch(True)
        self.desk.set_hint("Drag to move all panes, scroll to zoom. D shows the difference, N the next fault.")
