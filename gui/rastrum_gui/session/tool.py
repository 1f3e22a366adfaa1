"""The base of every workspace's tools."""

from rastrum_gui.canvas import Canvas, CanvasTool
from rastrum_gui.session.document import Document
from rastrum_gui.session.session import Session


class Tool(CanvasTool):
    """Works on the open page, and gets events only while there is one."""

    def __init__(self, session: Session) -> None:
        self.session = session

    @property
    def is_ready(self) -> bool:
        return self.session.document is not None

    @property
    def canvas(self) -> Canvas:
        return self.session.canvas

    @property
    def document(self) -> Document:
        assert self.session.document is not None
        return self.session.document
