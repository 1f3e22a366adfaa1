"""No command outruns an edit that is still being computed."""

import threading

import pytest

from rastrum.page import ReviewState

MISSED = ((50.0, 400.0), (450.0, 400.0))


@pytest.fixture
def tracing(open_page, monkeypatch):
    """The window after a click of the Trace tool, and a function that lets the trace come to its end."""
    may_end = threading.Event()
    monkeypatch.setattr("rastrum.facade.segmenting.missed_baseline", lambda *_: may_end.wait(60) and MISSED)
    app = open_page(names=("first", "second"))
    app.key("T")
    app.click((200, 395))
    yield app, may_end.set
    may_end.set()


@pytest.mark.parametrize(("key", "state"), [("Ctrl+Return", ReviewState.APPROVED), ("PgDown", ReviewState.CORRECTED)])
def test_approving_and_turning_wait_for_a_trace(tracing, key, state):
    app, end = tracing
    first = app.document
    app.key(key)
    app.key(key)
    assert app.document is first and app.status.startswith("Tracing the line")
    end()
    app.wait(lambda: app.document is not first)
    assert app.saved_page().state is ReviewState.SEGMENTED  # the second press was not meant for this page
    saved = first.entry.read()
    assert (saved.state, MISSED in [line.baseline for line in saved.lines]) == (state, True)


def test_closing_waits_for_a_trace_and_its_outline(tracing):
    app, end = tracing
    entry = app.document.entry
    app.key("Ctrl+Return")
    threading.Timer(0.05, end).start()
    app.window.close()
    saved = entry.read()
    [line] = [each for each in saved.lines if each.baseline == MISSED]
    assert saved.state is ReviewState.APPROVED and line.outline[0][0] != MISSED[0][0]


def test_approving_waits_for_segmenting(open_page):
    app = open_page()
    before = app.page.lines
    app.key("Ctrl+R")
    app.key("Ctrl+Return")
    app.wait(lambda: app.page.state is ReviewState.APPROVED)
    assert app.page.lines != before
