import shutil
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QInputDialog

from gui_support import make_collection, make_light_collection
from rastrum.collection import Collection
from rastrum.formats.pages import read_page, write_page
from rastrum.labels.splits import Split, save_split
from rastrum.models import read_card
from rastrum.page import ReviewState
from rastrum.text._shared.references import SHIPPED
from rastrum_gui.teach.lines.tuning import Phase
from support import SAMPLES


def test_strokes_become_lines_and_the_eraser_takes_one_away(teach):
    app, _ = teach("Lines", pages=1)
    truth = read_page(SAMPLES / "01-plain.xml").lines[2:5]
    for line in truth:
        app.drag(np.subtract(line.baseline, (0, 6)))
    found = app.saved_page().lines
    assert len(found) == 3
    for line, true in zip(found, truth, strict=True):
        assert abs(np.mean(line.baseline, axis=0)[1] - np.mean(true.baseline, axis=0)[1]) < 4
        assert len(line.outline) > 4
    app.tool("Line eraser")
    app.click(np.mean(found[1].baseline, axis=0) - (0, 5))
    assert [line.id for line in app.page.lines] == [found[0].id, found[2].id]
    app.key("Ctrl+Z")
    assert len(app.page.lines) == 3


def test_learning_with_nothing_corrected_says_so(teach):
    app, topic = teach("Lines", pages=1)
    app.push("Learn lines")
    app.settle()
    assert "needs corrected pages" in topic.panel.message.text()
    assert not app.session.settings.models


def test_with_a_split_only_its_training_pages_teach_lines(teach, tmp_path):
    folder = make_light_collection(tmp_path / "pages", 1, ReviewState.APPROVED)
    shutil.copy(SAMPLES / "02-ruled.jpg", folder)
    approved, new = (collection := Collection.open(folder)).entries
    save_split(collection, Split("mine").moved([approved], "test").moved([new], "train"))
    app, topic = teach("Lines", folder=folder)
    assert "regions, their types and the reading order" in topic.panel.advice.text()
    topic.panel.splits.setFocus()
    app.key("Down")
    app.push("Learn lines")
    app.settle()
    assert "and found 0" in topic.panel.message.text()


def test_cancelling_keeps_the_model_in_use(teach):
    app, topic = teach("Lines", pages=1, state=ReviewState.APPROVED)
    app.push("Learn lines")
    app.wait(lambda: topic.panel.curve.points)
    app.push("Cancel", topic.panel)
    app.settle()
    assert "Cancelled" in topic.panel.message.text()
    assert all(each.is_shipped for each in topic.library.models())


def test_learn_compare_choose_redo_and_go_on(teach, tmp_path, monkeypatch):
    folder = make_collection(tmp_path / "pages", 4, None)
    for path in sorted(SAMPLES.glob("*.xml"))[:3]:
        page = read_page(path)
        if path.stem == "02-ruled":  # as another tool leaves its ground truth
            lines = tuple(replace(line, made_by="") for line in page.lines)
            page = replace(page, regions=(replace(page.regions[0], lines=lines),), state=ReviewState.SEGMENTED)
        write_page(page, folder / path.name)
    app, topic = teach("Lines", folder=folder)
    topic.panel.minutes.setValue(0.01)
    app.push("Learn lines")
    app.wait(lambda: topic.tuning.phase is not Phase.LEARNING)
    assert "On 1 page it has not seen" in topic.panel.outcome_panel.summary.text()
    assert all(cell.text() for cell in topic.panel.outcome_panel.cells.values())
    assert not app.session.settings.models

    app.push("Use the tuned model")
    app.settle()
    assert (app.session.settings.lines, read_card(app.session.settings.models["lines"]).name) == (
        "net",
        "Lines of pages",
    )
    redone = []
    monkeypatch.setattr(app.session, "segment_folder", redone.extend)
    app.push("Redo 1 untouched page")
    assert [entry.name for entry in redone] == ["04-columns.jpg"]
    pages = topic.suggestions.pages
    pages.itemClicked.emit(pages.item(0))
    app.wait(lambda: app.document.entry.name == "04-columns.jpg")


def test_import_use_rename_export_and_delete_a_model(teach, choose_file, tmp_path, monkeypatch):
    app, topic = teach("Models", pages=1)
    shipped = topic.table.topLevelItemCount()
    assert not app.action("Delete").isEnabled()
    choose_file(SHIPPED)
    app.push("Import")
    app.settle()
    topic.table.setCurrentItem(topic.table.topLevelItem(0))
    app.push("Use")
    app.settle()
    in_use = app.session.settings
    assert in_use.models == {"text": topic.chosen.path}

    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("<b>Deeds</b>", True))
    app.push("Rename")
    app.settle()
    assert topic.table.currentItem().text(0) == "<b>Deeds</b>"
    choose_file(copy := tmp_path / "deeds.safetensors")
    app.push("Export", topic.central_widget())
    app.settle()
    assert read_card(copy).name == "<b>Deeds</b>"

    copy.write_bytes(copy.read_bytes()[:-100])
    app.push("Import")
    assert "deeds.safetensors: is damaged" in app.message()
    assert app.session.settings == in_use

    app.answer("Delete")
    app.push("Delete")
    app.settle()
    assert (topic.table.topLevelItemCount(), app.session.settings.models) == (shipped, {})
