from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from gui_support import LEFT, make_collection
from rastrum.formats.pages import read_page, write_page
from rastrum.labels.marked_cuts import CutMarks, marks_path
from rastrum.models.provenance import page_digest, provenance_of
from rastrum.training.cuts.gathering import marked_words
from word_support import write_word_images

WORDS = ["garden", "honest", "paper"]


def open_cuts(open_window, folder):
    app = open_window(folder)
    app.session.preferences.setValue("teach/topic", "Cuts")
    workspace = app.workspace("Teach")
    app.settle()
    return app, workspace.topic


def point(view, place):
    return QPoint(round(view.x_of(place)), 80)


def choose_tab(topic, index):
    QTest.mouseClick(topic.tabs.tabBar(), LEFT, pos=topic.tabs.tabBar().tabRect(index).center())


def enter(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, text)


@pytest.fixture
def folder(tmp_path):
    return write_word_images(tmp_path / "words", WORDS)


@pytest.fixture
def page_folder(tmp_path):
    folder = make_collection(tmp_path / "pages", pages=1)
    page = read_page(xml := folder / "01-plain.xml")
    region = max(page.regions, key=lambda each: len(each.lines))
    write_page(replace(page, regions=(replace(region, lines=region.lines[:10]),)), xml)
    return folder


def test_clicks_drop_add_and_move_cuts_and_undo_takes_them_back(open_window, folder):
    app, topic = open_cuts(open_window, folder)
    view, word = topic.cut_panel.view, topic.queue.current
    found = word.cuts.tolist()
    QTest.mouseClick(view, LEFT, pos=point(view, found[0]))
    assert word.cuts.tolist() == found[1:]
    assert topic.controls.inputs.densities.shape == (18, 15)
    middle = (found[1] + found[2]) / 2
    QTest.mouseClick(view, LEFT, pos=point(view, middle))
    assert word.cuts == pytest.approx([found[1], middle, *found[2:]], abs=3)
    QTest.mousePress(view, LEFT, pos=point(view, found[-1]))
    QTest.mouseMove(view, point(view, found[-1] + 10))
    QTest.mouseRelease(view, LEFT, pos=point(view, found[-1] + 10))
    assert word.cuts[-1] == pytest.approx(found[-1] + 10, abs=1)
    for _ in range(3):
        app.key("Ctrl+Z")
    assert (word.marks, word.cuts.tolist()) == (CutMarks(), found)


def test_words_are_labelled_by_keys_least_sure_first_and_the_marks_are_kept(open_window, folder):
    app, topic = open_cuts(open_window, folder)
    sureness = [word.study.confidence for word in topic.queue.words]
    assert len(sureness) == len(WORDS) and sureness == sorted(sureness)
    keys = Counter(key for action in app.window.menus.actions for key in action.key_names)
    assert max(keys.values()) == 1
    first = topic.queue.current
    kept = np.delete(first.cuts, 1)
    for key in ("Right", "Space", "D", "Return"):
        app.key(key)
    assert topic.queue.index == 1
    assert app.session.save_now()
    (word,) = marked_words(app.session.collection, pytest.fail)
    assert (word.complete, word.kind) == (True, "hard")
    assert word.cuts == pytest.approx(kept, abs=0.01)
    app.close()
    _, topic = open_cuts(open_window, folder)
    assert [word.marks for word in topic.queue.words] == [CutMarks(), CutMarks(), first.marks]


def test_the_threshold_changes_the_cuts_and_can_be_put_to_use(open_window, folder):
    app, topic = open_cuts(open_window, folder)
    count = sum(len(word.cuts) for word in topic.queue.words)
    topic.controls.threshold.setFocus()
    app.key("End")
    app.key("Left")
    app.settle()
    assert sum(len(word.cuts) for word in topic.queue.words) < count
    app.push("Cut pages this way")
    app.settle()
    assert app.session.settings.parameters("cuts").threshold == 0.98


def test_damaged_marks_are_named_and_left_alone(open_window, folder):
    app = open_window(folder)
    path = marks_path(app.session.collection, app.document.entry)
    app.close()
    path.parent.mkdir(parents=True)
    path.write_text("{")
    app, topic = open_cuts(open_window, folder)
    app.key("Return")
    assert app.session.save_now()
    assert path.name in topic.queue.why_empty
    assert path.read_text() == "{"


def test_training_without_labels_says_how_many_it_needs(open_window, folder):
    app, topic = open_cuts(open_window, folder)
    choose_tab(topic, 1)
    app.push("Train a copy")
    assert "at least 20 right and 20 wrong" in app.message()


def test_a_network_is_made_trained_stopped_resumed_compared_and_used(open_window, page_folder):
    app, topic = open_cuts(open_window, page_folder)
    assert len(topic.queue.words) == len(app.page.words)
    choose_tab(topic, 1)
    panel, form = topic.networks_panel, topic.form
    app.push("New")
    enter(form.layers, "wide")
    assert not form.start.isEnabled() and "300-200-100" in form.fault.text()
    for field, text in ((form.layers, "20-10"), (form.name, "<b>Mine"), (form.epochs, "99999")):
        enter(field, text)
    app.push("Train")
    app.wait(lambda: len(panel.curve.points.get("Words left out", [])) > 1)
    app.push("Stop")
    app.settle()
    mine = topic.networks.chosen
    done = len(mine.epochs)
    enter(form.epochs, "2")
    app.push("Go on")
    app.settle()
    assert [x for x, _ in panel.curve.points["Training"]] == list(range(1, done + 3))
    assert mine.network.layers == (270, 20, 10, 1)
    app.push("Test all")
    app.settle()
    assert panel.table.item(0, 5).text() == panel.table.item(1, 5).text() != ""
    app.push("Use")
    app.settle()
    assert [panel.table.item(1, column).text() for column in (0, 1)] == ["<b>Mine", "in use"]
    assert app.session.settings.models["cuts"] == mine.stored.path
    app.answer("Delete")
    app.push("Delete")
    app.settle()
    assert panel.table.rowCount() == 1 and not app.session.settings.models


def test_the_experiment_adds_a_row_for_each_kind_of_words(open_window, folder):
    app, topic = open_cuts(open_window, folder)
    choose_tab(topic, 1)
    app.push("New")
    for field, text in ((topic.form.layers, "8"), (topic.form.epochs, "1"), (topic.form.drawn, "60")):
        enter(field, text)
    app.push("Easy, hard and mixed")
    app.settle()
    table = topic.networks_panel.table
    assert [table.item(row, 3).text() for row in (2, 3, 4)] == ["easy", "hard", "mixed"]
    assert all(table.item(row, 5).text().isdigit() for row in (2, 3, 4))


def test_the_panel_says_when_a_transcription_overrules_the_threshold(open_window, page_folder):
    app, topic = open_cuts(open_window, page_folder)
    controls = topic.controls
    assert controls.overruled.isVisible()
    QTest.mouseClick(controls.use_text, LEFT, pos=QPoint(8, controls.use_text.height() // 2))
    controls.threshold.setValue(1)
    app.settle()
    assert not controls.overruled.isVisible()
    assert sum(len(word.cuts) + 1 - len(word.specimen.text) for word in topic.queue.words) > 20


def test_a_network_that_was_not_stored_is_there_when_the_collection_is_opened_again(open_window, page_folder):
    app, topic = open_cuts(open_window, page_folder)
    choose_tab(topic, 1)
    app.push("New")
    for field, text in ((topic.form.layers, "8"), (topic.form.epochs, "2"), (topic.form.seed, "7")):
        enter(field, text)
    app.push("Train")
    app.settle()
    before = topic.networks.chosen
    app.close()
    app, topic = open_cuts(open_window, page_folder)
    choose_tab(topic, 1)
    (after,) = [each for each in topic.networks.all if not each.stored]
    assert (after.name, after.plan, after.epochs, after.tallies) == (
        before.name,
        before.plan,
        before.epochs,
        before.tallies,
    )
    assert np.array_equal(after.network.weights[0], before.network.weights[0])
    topic.networks.choose(after)
    app.push("Store")
    app.settle()
    app.session.save_now()
    record = provenance_of(after.stored.card)
    assert (record.pages, record.seed, record.steps) == ({page_digest(app.document.scan)}, 7, after.epochs[-1].steps)
    assert not list((page_folder / ".rastrum" / "drafts").iterdir())


def test_no_cut_network_is_in_use_until_pages_are_cut_with_it(open_window, page_folder):
    app, topic = open_cuts(open_window, page_folder)
    assert topic.controls.other_method.isVisible() and not topic.networks.is_in_use(topic.networks.chosen)
    app.push("Cut pages this way")
    app.settle()
    assert app.session.settings.cuts == "hybrid"
    assert not topic.controls.other_method.isVisible() and topic.networks.is_in_use(topic.networks.chosen)
