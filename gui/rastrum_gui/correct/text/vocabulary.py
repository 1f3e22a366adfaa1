"""The open collection's special characters and own tags, loaded and saved in the background."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from rastrum.facade.correcting import Vocabulary, read_vocabulary, write_vocabulary
from rastrum_gui.session.session import Session
from rastrum_gui.widgets.messages import describe_error

_KEY = "vocabulary"


class OpenVocabulary(QObject):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.current = Vocabulary()
        self._is_read = False  # a file that could not be read is never written over
        session.collection_changed.connect(self._load)
        self._load()

    def change(self, **fields: Any) -> None:
        self.current = vocabulary = replace(self.current, **fields)
        if (collection := self._session.collection) and self._is_read and collection.is_writable:
            self._session.save_later(_KEY, lambda: write_vocabulary(collection.store, vocabulary))
        self.changed.emit()

    def _load(self) -> None:
        self.current, self._is_read = Vocabulary(), False
        self.changed.emit()
        if collection := self._session.collection:
            self._session.tasks.run(lambda _: read_vocabulary(collection.store), self._take, _KEY, on_error=self._fail)

    def _take(self, vocabulary: Vocabulary) -> None:
        self.current, self._is_read = vocabulary, True
        self.changed.emit()

    def _fail(self, error: Exception) -> None:
        self._session.notify(_KEY, f"{describe_error(error)}. Changes to the special characters will not be kept.")
