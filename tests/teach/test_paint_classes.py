"""Paint in the window: classes, "don't care", splits, and lines that obey it."""

import numpy as np
from PySide6.QtWidgets import QInputDialog

from gui_support import make_collection
from rastrum.batch import scans
from rastrum.batch.pool import Pool
from rastrum.collection import Collection
from rastrum.labels.masks import mask_path, write_mask
from rastrum.labels.paint import Label
from rastrum.labels.paint_classes import read_classes
from rastrum.labels.splits import Split, save_split
from rastrum.models import read_card
from rastrum.models.provenance import page_digest, provenance_of
from rastrum.page import ReviewState
from rastrum_gui.teach.text.classes import ClassChooser

LOWER_HALF = [(20, 700), (980, 700), (980, 1280), (20, 1280)]


def lowest(page):
    return max(y for line in page.lines for _, y in line.baseline)


def test_ink_painted_as_non_text_becomes_no_line(teach):
    app, _ = teach("Text", pages=1)
    app.key("N")
    app.key("P")
    app.drag(LOWER_HALF)
    app.settle()
    app.session.segment_page()
    app.settle()
    assert len(app.page.lines) > 5 and lowest(app.page) < 720


def test_segmenting_the_folder_obeys_paint_too(teach, tmp_path, monkeypatch):
    monkeypatch.setattr(scans, "Pool", lambda *_: Pool(1))  # at low priority a busy machine would starve it
    collection = Collection.open(make_collection(tmp_path / "pages", 2, None))
    paint = np.zeros((1300, 1000), np.uint8)
    paint[700:] = Label.STAMP
    write_mask(paint, mask_path(collection, collection.entries[1]))
    app, _ = teach("Models", folder=collection.root)
    app.session.segment_folder()
    app.settle()
    app.session.save_now()
    plain, painted = (entry.read() for entry in collection.entries)
    assert lowest(painted) < 720 < lowest(plain)


def test_a_class_of_ones_own_is_non_text_and_dont_care_is_unlabelled(teach, monkeypatch):
    app, topic = teach("Text", pages=1, state=ReviewState.APPROVED)
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("wax & seal", True))
    chooser = app.window.findChild(ClassChooser)
    chooser.menu().aboutToShow.emit()
    chooser.menu().actions()[-1].trigger()
    app.settle()
    assert read_classes(app.session.collection)[7] == "wax & seal" and chooser.isChecked()
    app.key("P")
    app.drag([(20, 100), (980, 100), (980, 400), (20, 400)])
    app.key("X")
    app.drag(LOWER_HALF)
    app.settle()
    assert not chooser.isChecked()
    labels, ys = topic.classifier.verdict.example.labels, topic.page_paint.ink.components.centroids[:, 1]
    assert set(topic.page_paint.mask.labels.ravel()[::97]) == {0, Label.IGNORE, 7}
    assert set(labels[(ys > 150) & (ys < 350)]) == {Label.OTHER} and set(labels[(ys > 750) & (ys < 1250)]) == {
        Label.NONE
    }


def test_with_a_split_only_its_training_pages_teach(teach, tmp_path):
    collection = Collection.open(make_collection(tmp_path / "pages", 2, ReviewState.APPROVED))
    tested, taught = collection.entries
    save_split(collection, Split("mine").moved([tested], "test").moved([taught], "train"))
    app, topic = teach("Text", folder=collection.root)
    app.session.go_to(tested)
    app.settle()
    topic.classifier.splits.setFocus()
    app.key("Down")
    app.settle()
    assert "keeps this page out" in topic.learning.status.text()
    app.push("Use for this collection")
    app.settle()
    assert provenance_of(read_card(app.session.settings.models["text"])).pages == {page_digest(taught.scan())}
    app.key("Alt+4")
    app.settle()
    assert "Training: 1 page," in app.window.workspaces.active.topic.card.text()
