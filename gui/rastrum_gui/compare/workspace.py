"""The Compare workspace. Its parts need every method's libraries, so those are first loaded in the background."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from rastrum.progress import Progress
from rastrum_gui.frame.workspace import Panel, Workspace
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.actions import Action
from rastrum_gui.widgets.messages import plain_label

if TYPE_CHECKING:
    from rastrum.facade.browsing import StoredModel
    from rastrum.facade.comparing import ChosenContenders
    from rastrum_gui.compare.parts import CompareParts

_KEY = "compare: loading"


class CompareWorkspace(Workspace):
    shared_panels = ("View",)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.parts: CompareParts | None = None
        self._waiting = plain_label("Loading the methods…", muted=True)
        self._waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        session.collection_changed.connect(self._load)

    def panels(self) -> list[Panel]:
        return self.parts.panels if self.parts else []

    def actions(self) -> list[Action]:
        return self.parts.actions if self.parts else []

    def central_widget(self) -> QWidget:
        return self.parts.centre if self.parts else self._waiting

    def activate(self) -> None:
        self._load()

    def deactivate(self) -> None:
        self.session.tasks.cancel(_KEY)
        if self.parts:
            self.parts.comparison.switch(False)

    def _load(self) -> None:
        """Also on coming back, since Teach may have trained a model meanwhile."""
        self.deactivate()
        collection = self.session.collection
        if not (self.is_active and collection):
            return

        def read(_: Progress) -> "tuple[ChosenContenders, list[StoredModel]]":
            from rastrum.facade.browsing import STAGES, list_methods
            from rastrum.facade.comparing import read_chosen_contenders
            from rastrum.facade.teaching import Library

            for stage in STAGES:
                list_methods(stage)
            return read_chosen_contenders(collection), Library(collection.home).models()

        self.session.tasks.run(read, lambda found: self._show(*found), _KEY)

    def _show(self, chosen: "ChosenContenders", models: "list[StoredModel]") -> None:
        from rastrum_gui.compare.parts import CompareParts

        if self.parts is None:
            self.parts = CompareParts(self.session)
            self.parts_changed.emit()
        self.parts.setup.restore(chosen, models)
        self.parts.experiment.reload()
        self.parts.runs.reload()
        self.parts.comparison.switch(True)
        self.session.set_hint("Drag to move all panes, scroll to zoom. D shows the difference, N the next fault.")
