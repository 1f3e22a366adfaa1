"""One topic of the Teach workspace."""

from rastrum_gui.frame.workspace import Workspace
from rastrum_gui.session.session import Session
from rastrum_gui.teach.library import ModelLibrary


class Topic(Workspace):
    """Made when it is first chosen. Its parts show, and it is active, while it stays chosen."""

    def __init__(self, session: Session, library: ModelLibrary) -> None:
        super().__init__(session)
        self.library = library
