import threading

from PySide6.QtTest import QTest

from collection_support import make_letters
from gui_support import LEFT, make_light_collection
from rastrum.collection import Collection
from rastrum.formats.pages import read_page
from rastrum.page import PERSON, ReviewState
from rastrum.page.edits import add_line
from rastrum.pipeline import Pipeline

MARGIN_NOTE = ((100.0, 1200.0), (400.0, 1200.0))


def by_people(page):
    return [line.baseline for line in page.lines if line.made_by == PERSON]


def test_an_empty_page_says_how_to_get_its_lines(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path, 1, None))
    app.push("Segment this page")
    page = app.saved_page()
    assert (len(page.lines), page.state) == (13, ReviewState.SEGMENTED)
    assert "13 lines" in app.status and not app.notices
    assert app.canvas.layers and not any(layer.is_visible for layer in app.canvas.layers)


def test_the_chosen_method_and_parameter_are_used_and_stored(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path, 1, None))
    chooser = app.wait(lambda: app.window.method_panel.chooser)
    chooser.boxes["lines"].setCurrentText("projection")
    chooser.boxes["ink"].setCurrentText("sauvola")
    app.window.inspector.reveal("Method")
    QTest.mouseClick(chooser.folds["ink"], LEFT)
    editor = chooser.forms["ink"].rows["k"].editor
    editor.setFocus()
    editor.selectAll()
    app.type("0.25")
    app.key("Return")
    app.key("Ctrl+R")
    assert {line.made_by for line in app.saved_page().lines} == {"projection"}
    stored = Collection.open(tmp_path).read_settings()
    assert (stored.ink, stored.lines, stored.values) == ("sauvola", "projection", {"ink.k": 0.25})


def test_segmenting_again_keeps_a_person_s_work_and_can_be_undone(open_window, tmp_path):
    app = open_window(make_light_collection(tmp_path, 1))
    app.key("Ctrl+Shift+L")  # the samples are locked, as another tool's work
    app.document.edit("Draw", add_line(app.page, MARGIN_NOTE))
    before = app.page
    app.key("Ctrl+R")
    after = app.saved_page()
    assert after.lines != before.lines and by_people(after) == [MARGIN_NOTE]
    assert [line.text for line in after.lines] == [line.text for line in before.lines]
    assert "Before segmenting" in [version.label for version in app.document.file.versions()]
    app.key("Ctrl+Z")
    assert app.page == before


def hold_segmenting(monkeypatch):
    go_on, segment = threading.Event(), Pipeline.segment
    monkeypatch.setattr(Pipeline, "segment", lambda *arguments: go_on.wait(120) and segment(*arguments))
    return go_on


def test_cancel_leaves_the_page_alone(open_window, tmp_path, monkeypatch):
    go_on = hold_segmenting(monkeypatch)
    app = open_window(make_light_collection(tmp_path, 1, None))
    app.key("Ctrl+R")
    app.wait(app.window.status.progress[0].isVisible)
    app.push("Cancel", app.window.status.progress[0])
    go_on.set()
    assert not app.saved_page().lines
    assert app.action("Segment this page").isEnabled()


def test_a_result_finds_its_page_after_the_person_has_moved_on(open_window, tmp_path, monkeypatch):
    go_on = hold_segmenting(monkeypatch)
    app = open_window(make_light_collection(tmp_path, 3, None))
    app.key("Ctrl+R")
    app.session.go_to(app.session.entries()[2])
    app.wait(lambda: app.document.entry.name == "03-letter.jpg")
    go_on.set()
    assert not app.saved_page().lines
    assert len(read_page(tmp_path / "01-plain.xml").lines) == 13


def test_a_folder_is_segmented_while_someone_corrects(open_window, tmp_path):
    make_light_collection(tmp_path, 3, None)
    (tmp_path / "09-torn.jpg").write_bytes((tmp_path / "01-plain.jpg").read_bytes()[:9000])
    app = open_window(tmp_path)
    app.push("Segment all new pages")
    app.document.edit("Draw", add_line(app.page, MARGIN_NOTE))
    app.wait(lambda: "segment folder" in app.notices)
    assert "Segmented 3 pages" in app.notices["segment folder"]
    assert "09-torn.jpg" in app.notices["segment folder"]

    page = app.saved_page()
    assert len(page.lines) == 14 and by_people(page) == [MARGIN_NOTE]
    states = [read_page(xml).state for xml in sorted(tmp_path.glob("*.xml"))]
    assert states == [ReviewState.CORRECTED, ReviewState.SEGMENTED, ReviewState.SEGMENTED]
    assert app.window.queue.filters["segmented"].text() == "2"


def test_an_empty_page_has_the_detector_loaded_before_it_is_asked_for(open_window, tmp_path, monkeypatch):
    loaded = []
    monkeypatch.setattr("rastrum.detector.weights.load_detector", loaded.append)
    app = open_window(make_letters(tmp_path, ["a", None, None]))
    assert not loaded
    app.turn_page()
    app.turn_page()
    assert loaded == [None]
