"""One topic of the Teach workspace."""

from rastrum_gui.desk import Desk
from rastrum_gui.teach.shelf import Shelf
from rastrum_gui.workspace import Workspace


class Lesson(Workspace):
    """Made when its topic is first chosen. Its parts show, and it is active, while that topic is."""

    def __init__(self, desk: Desk, shelf: Shelf) -> None:
        super().__init__(desk)
        self.shelf = shelf
