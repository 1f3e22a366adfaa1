import pytest

from correct_support import write_collection


@pytest.fixture
def open_page(open_window, tmp_path):
    """A function that opens the window on one page: by default `edit_support.two_columns`."""

    def open_one(page=None, **options):
        app = open_window(write_collection(tmp_path / "scans", page, **options))
        app.wait(lambda: app.document)
        app.canvas.setFocus()
        return app

    return open_one


@pytest.fixture(autouse=True)
def no_pause_in_typing(monkeypatch):
    """A busy machine may stall between two keys, which would end their run."""
    monkeypatch.setattr("rastrum_gui.correct.text.key_guard.PAUSE_SECONDS", 60)


@pytest.fixture
def app(open_page):
    return open_page()
