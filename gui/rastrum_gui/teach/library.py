"""The open collection's models, and which of them are in use."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from rastrum.facade.browsing import Settings, StoredModel, settings_using
from rastrum.facade.teaching import MODEL_METHODS, Library, Model, check_model, export_model
from rastrum_gui.session.session import Session


class ModelLibrary(QObject):
    """Files are read and written off the UI thread. Whatever fails is reported, and the model in use stays."""

    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self._models: list[StoredModel] = []
        session.collection_changed.connect(self.reload)
        session.settings_changed.connect(self.changed)
        self.reload()

    def models(self, stage: str | None = None) -> list[StoredModel]:
        return [stored for stored in self._models if stage in (None, stored.card.stage)]

    def in_use(self, stage: str) -> StoredModel | None:
        settings = self.session.settings
        if stage == "cuts" and settings.cuts not in MODEL_METHODS["cuts"]:
            return None
        path = settings.models.get(stage)
        fitting = (each for each in self.models(stage) if (each.path == Path(path) if path else each.is_shipped))
        return next(fitting, None)

    def reload(self) -> None:
        library = self._library()
        if library is None:
            self._show([])
        else:
            self.session.tasks.run(lambda _: library.models(), self._show, key="list models")

    def add(
        self,
        model: Model,
        use: bool = False,
        then: Callable[[StoredModel], object] | None = None,
        at_last: Callable[[], object] | None = None,
    ) -> None:
        """Store a model. `then` is called if that worked, and `at_last` in any case."""

        def added(stored: StoredModel) -> None:
            if use:
                self.put_to_use(stored)
            if then:
                then(stored)

        self._change(lambda library: library.add(model), added, at_last)

    def use(self, stored: StoredModel) -> None:
        def check(_: Library) -> StoredModel:
            check_model(stored.path)
            return stored

        self._change(check, self.put_to_use)

    def rename(self, stored: StoredModel, name: str) -> None:
        self._change(lambda library: library.rename(stored, name))

    def import_file(self, path: Path) -> None:
        self._change(
            lambda library: library.import_file(path), lambda new: self.session.say(f"Imported {new.card.name}")
        )

    def export(self, stored: StoredModel, path: Path) -> None:
        self.session.tasks.run(lambda _: export_model(stored, path), lambda _: self.session.say(f"Saved {path.name}"))

    def delete(self, stored: StoredModel) -> None:
        def delete(library: Library) -> StoredModel:
            library.delete(stored)
            return stored

        def forget(_: StoredModel) -> None:
            settings = self.session.settings
            models = {stage: path for stage, path in settings.models.items() if Path(path) != stored.path}
            if models != settings.models:
                self.session.set_settings(replace(settings, models=models))

        self._change(delete, forget)

    def put_to_use(self, stored: StoredModel, settings: Settings | None = None) -> None:
        """Use a model that is known to be sound, with the collection's settings or with these."""
        self.session.set_settings(settings_using(settings or self.session.settings, stored))
        self.session.say(f"{stored.card.name} is now the model for {stored.card.stage}")

    def _change(
        self,
        work: Callable[[Library], StoredModel],
        then: Callable[[StoredModel], object] | None = None,
        at_last: Callable[[], object] | None = None,
    ) -> None:
        library, collection = self._library(), self.session.collection
        if library is None:
            return

        def done(result: tuple[StoredModel, list[StoredModel]]) -> None:
            if self.session.collection is collection:
                self._show(result[1])
                if then:
                    then(result[0])

        self.session.tasks.run(lambda _: (work(library), library.models()), done, on_end=at_last)

    def _show(self, models: list[StoredModel]) -> None:
        self._models = models
        self.changed.emit()

    def _library(self) -> Library | None:
        return None if self.session.collection is None else Library(self.session.collection.home)
