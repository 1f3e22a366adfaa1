import json
import threading

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest

from gui_support import LEFT
from iiif_support import answer, manifest
from rastrum_gui.frame import manifest_dialog
from rastrum_gui.frame.manifest_dialog import ManifestDialog


def dialog_of(app, folder):
    dialog = app.wait(lambda: app.window.findChild(ManifestDialog))
    dialog.folder.setText(str(folder))
    return dialog


def test_an_address_opens_with_its_pages_size_direction_and_credit(open_window, library, tmp_path, monkeypatch):
    monkeypatch.setitem(manifest_dialog.SIZES, "Tiny", 350)
    app = open_window()
    app.key("Ctrl+L")
    dialog = dialog_of(app, tmp_path)
    QTest.keyClicks(dialog.source, library.publish(manifest(library.address, viewingDirection="right-to-left")))
    QTest.keyClicks(dialog.pages, "2-")
    dialog.sizes.setCurrentText("Tiny")
    QTest.keyClick(dialog.pages, Qt.Key.Key_Return)
    app.wait(lambda: app.document)
    assert [entry.title for entry in app.session.entries()] == ["0002 f. 1r.jpg", "0003 f. 1v.jpg"]
    assert app.page.width == 350 and app.page.right_to_left
    assert "Town library & archive" in app.notices["credit"]


def test_a_file_shows_progress_and_goes_on_after_a_stop(open_window, library, tmp_path):
    go_on = threading.Event()
    library.faults["/image/2/full"].append(lambda request: go_on.wait(60))
    (tmp_path / "book.json").write_text(json.dumps(manifest(library.address, version=2)))
    app = open_window()
    app.session.open(tmp_path / "book.json")
    dialog = dialog_of(app, tmp_path / "scans")
    assert not library.requests
    app.push("Download and open", dialog)
    app.wait(lambda: "page 2 of 3" in dialog.report.text() and not library.faults["/image/2/full"])
    assert dialog.bar.isVisible() and 300 < dialog.bar.value() < 700
    app.push("Stop", dialog)
    app.wait(dialog.start.isEnabled)
    go_on.set()
    library.faults["/image/3/full"] += [answer(404)] * 9
    app.push("Download and open", dialog)
    app.wait(lambda: app.document)
    assert len(app.session.entries()) == 2 and "2 pages arrived" in app.notices["manifest"]
    assert sum(path.startswith("/image/1/") for path in library.image_requests) == 1


@pytest.mark.parametrize(("pages", "cause"), [("", "is a web page"), ("ten", "Pages are counted from 1")])
def test_a_dropped_link_asks_first_and_a_fault_is_named(open_window, library, tmp_path, pages, cause):
    library.files["/viewer"] = b"<html>"
    app, dropped = open_window(), QMimeData()
    dropped.setUrls([QUrl(f"{library.address}/logo?manifest={library.address}/viewer")])
    app.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, dropped, LEFT, Qt.KeyboardModifier.NoModifier))
    dialog = dialog_of(app, tmp_path)
    assert dialog.source.text() == f"{library.address}/viewer" and not library.requests
    QTest.keyClicks(dialog.pages, pages)
    app.push("Download and open", dialog)
    app.settle()
    assert cause in dialog.report.text() and dialog.start.isEnabled() and app.session.collection is None
