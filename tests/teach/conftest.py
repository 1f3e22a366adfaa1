import pytest
from PySide6.QtWidgets import QFileDialog

from gui_support import make_collection


@pytest.fixture
def teach(open_window, tmp_path):
    """A function that opens a topic of Teach on sample pages, and returns the driver and the topic."""

    def open_topic(name, pages=2, state=None, folder=None):
        app = open_window(folder or make_collection(tmp_path / "pages", pages, state))
        app.wait(lambda: app.document)
        workspace = app.workspace("Teach")
        app.push(name, app.window.inspector.sections[0])
        app.settle()
        return app, workspace.topic

    return open_topic


@pytest.fixture
def choose_file(monkeypatch):
    """A function that sets what the next file dialogs answer."""

    def choose(path):
        for dialog in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(path), ""))

    return choose
