"""The Compare workspace, in the real window."""

import os
import threading
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from compare_support import LINES, add_page, add_result, distinct_pages, model_taught_on
from gui_support import LEFT
from rastrum import comparing
from rastrum.collection import Collection
from rastrum.labels.masks import mask_path, write_mask
from rastrum.labels.paint import Label
from rastrum.labels.splits import read_splits
from rastrum.methods import STAGES, find_method, registry
from rastrum.models import Model, ModelCard
from rastrum.models.library import Library
from rastrum.settings import Settings


@pytest.fixture
def folder(tmp_path):
    """Pages a and b have ground truth, and c has none. Another tool has missed lines on b and c."""
    for name, kept in (("a", LINES), ("b", 1), ("c", 2)):
        add_result(tmp_path / "<b>tool", add_page(tmp_path / "scans", name, truth=name != "c"), kept)
    Collection.open(tmp_path / "scans").save_settings(Settings(lines="projection"))
    return tmp_path / "scans"


@pytest.fixture
def compare_in(open_window):
    def open_one(folder):
        app = open_window(folder, size=(1400, 900))
        return app, app.workspace("Compare").parts

    return open_one


@pytest.fixture
def no_workers(monkeypatch):
    for name in ("compare", "sweep"):
        monkeypatch.setattr(comparing, name, partial(getattr(comparing, name), jobs=0))


def pick(app, box, text):
    box.showPopup()
    box.view().setCurrentIndex(box.model().index(box.findText(text), 0))
    QTest.keyClick(box.view(), Qt.Key.Key_Return)
    app.settle()


def pick_tool(app, parts, monkeypatch):
    tool = app.session.collection.root.parent / "<b>tool"
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tool))
    pick(app, parts.contenders_panel.rows[1].box, "A folder of results…")


def press(app, key):
    app.key(key)
    app.settle()


def shown(parts):
    return [pane for pane in parts.pane_grid.panes if pane.isVisible()]


def click_cell(app, table, row, column):
    QTest.mouseClick(table.viewport(), LEFT, pos=table.visualRect(table.model().index(row, column)).center())
    app.settle()


def click_plot(app, plot, x, y):
    for _ in range(3):  # it finds its ranges when it is drawn, and the width of its axes after that
        app.window.grab()
        app.settle()
    place = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(x, y)))
    QTest.mouseMove(plot.viewport(), place)
    QTest.mouseClick(plot.viewport(), LEFT, pos=place)
    app.settle()


def spy_on(monkeypatch, stage, name, before):
    method = find_method(stage, name)

    def function(view, parameters):
        before(view, parameters)
        return method.function(view, parameters)

    monkeypatch.setitem(registry._methods[stage], name, replace(method, function=function))


def test_two_to_four_panes_move_together_and_are_remembered(compare_in, folder):
    app, parts = compare_in(folder)
    assert [pane.title.whole_text for pane in shown(parts)] == ["projection", "overlap-strips"]
    assert not parts.contenders_panel.rows[0].remove.isEnabled()
    for _ in range(3):
        press(app, "A")
    assert len(shown(parts)) == 4
    press(app, "+")
    canvas, before = shown(parts)[2].canvas, shown(parts)[0].canvas.viewpoint
    QTest.mousePress(canvas, LEFT, pos=QPoint(100, 60))
    QTest.mouseMove(canvas, QPoint(70, 60))
    QTest.mouseRelease(canvas, LEFT, pos=QPoint(70, 60))
    assert {pane.canvas.viewpoint for pane in shown(parts)} == {canvas.viewpoint} != {before}
    assert parts.setup.letter == "C"
    QTest.mouseClick(parts.contenders_panel.rows[0].remove, LEFT)
    names = [each.name for each in parts.setup.contenders]
    app.close()
    _, parts = compare_in(folder)
    assert [pane.title.whole_text for pane in shown(parts)] == names
    assert names[0] == "overlap-strips"


def test_faults_are_coloured_and_counted_and_without_truth_disagreement_is(compare_in, folder, monkeypatch):
    app, parts = compare_in(folder)
    pick_tool(app, parts, monkeypatch)
    press(app, "PgDown")
    pane = shown(parts)[1]
    assert (pane.title.whole_text, pane.score.text()) == ("<b>tool", "0.400")
    assert pane.drawing.counts == {"right": 1, "missed": 3}
    press(app, "N")
    assert app.status == "1 of 3: missed."
    app.wait(lambda: pane.canvas.is_drawn)
    baseline = pane.drawing.faults[0].finding.stroke
    picture = pane.canvas.grab().toImage()
    y = round(pane.canvas.to_screen(baseline[len(baseline) // 2]).y())
    rows = {picture.pixelColor(x, y + dy).name() for x in range(picture.width()) for dy in range(-3, 4)}
    assert "#d55e00" in rows
    press(app, "PgDown")
    assert "No ground truth" in parts.pane_grid.caption.whole_text
    assert [pane.drawing.counts for pane in shown(parts)] == [{"agreed": 2, "disputed": 2}, {"agreed": 2}]
    press(app, "D")
    assert [pane.drawing.counts for pane in shown(parts)] == [{"agreed": 2, "A": 2}]


def test_a_slider_reruns_only_its_pane_and_stage_and_cancels_stale_runs(compare_in, folder, monkeypatch):
    calls, may_go_on = [], threading.Event()

    def hold(view, parameters):
        calls.append(parameters.overlap)
        may_go_on.wait(60)
        view.progress.check()
        calls.append("finished")

    may_go_on.set()
    spy_on(monkeypatch, "ink", "background", lambda *_: calls.append("ink"))
    spy_on(monkeypatch, "lines", "overlap-strips", hold)
    app, parts = compare_in(folder)
    assert calls.count("ink") == 1
    QTest.mouseClick(shown(parts)[1].canvas, LEFT)
    first, second = (pane.drawing for pane in shown(parts))
    calls.clear()
    may_go_on.clear()
    row = parts.settings.chooser.forms["lines"].rows["overlap"]
    QTest.keyClick(row.slider, Qt.Key.Key_Left)
    stale = app.wait(lambda: calls)[0]
    for _ in range(3):
        QTest.keyClick(row.slider, Qt.Key.Key_Left)
    assert shown(parts)[1].score.text() == "working…"
    may_go_on.set()
    app.settle()
    assert calls == [stale, row.value, "finished"]
    assert [pane.drawing is old for pane, old in zip(shown(parts), (first, second), strict=True)] == [True, False]
    assert app.session.settings.lines == "projection"


def test_a_method_shows_its_work(compare_in, folder):
    app, parts = compare_in(folder)
    press(app, "W")
    assert all(pane.canvas.layers for pane in shown(parts))
    assert len(parts.settings.layers[0].rows) == len(shown(parts)[0].canvas.layers)
    pane = shown(parts)[1]
    assert "Kept&nbsp;maxima" in pane.counts.text()
    pane.canvas.show_layer(next(each for each in pane.canvas.layers if each.layer.name == "Kept maxima"), False)
    assert "maxima" not in pane.counts.text()
    pick(app, parts.contenders_panel.rows[1].box, "net")
    assert [each.layer.name for each in pane.canvas.layers if each.is_visible] == ["Baseline heat"]


def test_a_trained_model_is_offered_and_its_failure_is_shown_in_its_pane(compare_in, folder):
    Library(folder).add(Model(ModelCard("text", "My <i>hand"), {}))
    app, parts = compare_in(folder)
    pick(app, parts.contenders_panel.stage, "Text")
    pick(app, parts.contenders_panel.rows[1].box, "My <i>hand")
    good, bad = shown(parts)
    assert bad.score.text() == "failed"
    assert ".safetensors" in bad.counts.text()
    assert float(good.score.text()) > 0.8


def test_every_stage_can_be_compared(compare_in, tmp_path):
    add_page(tmp_path, "one", masks=True, words=True)
    Collection.open(tmp_path).save_settings(Settings(lines="projection", cuts="valleys"))
    app, parts = compare_in(tmp_path)
    for stage in STAGES:
        pick(app, parts.contenders_panel.stage, stage.capitalize())
        assert max(float(pane.score.text()) for pane in shown(parts)) > 0.3, stage
        assert all(pane.drawing.counts for pane in shown(parts)), stage
        press(app, "D")
        [pane] = shown(parts)
        assert pane.drawing.counts.keys() & {"agreed", "A", "B"}, stage
        press(app, "S")


def test_a_run_fills_sortable_tables_and_plots_that_open_pages(compare_in, folder, monkeypatch):
    monkeypatch.setattr(os, "setpriority", lambda *_: None, raising=False)  # or a busy machine starves the workers
    app, parts = compare_in(folder)
    pick_tool(app, parts, monkeypatch)
    app.push("Run over the collection")
    app.settle()
    results = parts.results
    assert results.notes.text() == "1 left out"
    table = results.scores.table
    assert [row[1].text for row in table.contents.rows] == ["1.000", "0.700"]
    header = table.horizontalHeader()
    QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionViewportPosition(1) + 20, 5))
    assert [row[0].text for row in table.contents.rows] == ["<b>tool", "projection"]
    click_cell(app, table, 0, 0)
    assert app.document.entry.name == "b.png"  # its worst
    results.setCurrentWidget(results.pages)
    click_cell(app, results.pages.table, 0, 0)
    assert app.document.entry.name == "a.png"
    x, y = (each[1] for each in results.pages.plot.dots[1].getData())
    click_plot(app, results.pages.plot, x, y)
    assert app.document.entry.name == "b.png"
    pick(app, results.measure, "Missed")
    assert [row[2].text for row in results.pages.table.contents.rows] == ["0.0", "3.0"]
    scan = (folder / "a.png").read_bytes()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(folder / "a.png"), ""))
    app.trigger("Save the report")
    app.settle()
    assert b"&lt;b&gt;tool" in (folder / "a.png.html").read_bytes()
    assert (folder / "a.png").read_bytes() == scan


@pytest.mark.usefixtures("no_workers")
@pytest.mark.parametrize("second", [None, "wiener"], ids=["curve", "heat map"])
def test_a_sweep_is_plotted_and_its_best_adopted(compare_in, tmp_path, second):
    add_page(tmp_path, "one", masks=True)
    Collection.open(tmp_path).save_settings(Settings(ink="sauvola", lines="projection", values={"ink.k": 0.9}))
    app, parts = compare_in(tmp_path)
    pick(app, parts.contenders_panel.stage, "Ink")
    app.window.inspector.reveal("Sweep")
    pick(app, parts.sweep.boxes[0], "k")
    if second:
        pick(app, parts.sweep.boxes[1], second)
    QTest.keyClicks(parts.sweep.values[0], "0.8,0.2,x")
    app.push("Sweep A")
    assert "k must be a number, not 'x'" in app.message()
    parts.sweep.values[0].setText("0.8,0.2")
    app.push("Sweep A")
    app.settle()
    tab = parts.results.sweep
    click_plot(app, tab.plot, 0, 0 if second else tab.shown.found.estimates[0].value)
    assert [each.settings.values.get("ink.k") for each in parts.setup.contenders] == [0.9, None, 0.8]
    app.push("Adopt the best")
    app.close()
    assert Collection.open(tmp_path).read_settings().parameters("ink").k == 0.2


@pytest.mark.usefixtures("no_workers")
def test_a_run_without_ground_truth_says_so_and_another_collection_starts_afresh(compare_in, folder, tmp_path):
    app, parts = compare_in(folder)
    press(app, "A")
    press(app, "R")
    assert parts.results.isVisible()
    add_page(tmp_path / "bare", "one", truth=False)
    Collection.open(tmp_path / "bare").save_settings(Settings(lines="contours"))
    app.session.open(tmp_path / "bare")
    app.wait(lambda: app.document and app.document.entry.name == "one.png")
    app.settle()
    assert not parts.results.isVisible()
    assert [pane.title.whole_text for pane in shown(parts)] == ["contours", "overlap-strips"]
    press(app, "R")
    assert "has ground truth for lines" in app.message()


def test_work_is_coloured_alone_its_profiles_are_plotted_large_and_its_frames_play(compare_in, folder):
    app, parts = compare_in(folder)
    QTest.mouseClick(shown(parts)[1].canvas, LEFT)
    press(app, "W")
    chart, pane = parts.pane_grid.chart, shown(parts)[1]
    assert chart.isVisible()
    app.wait(lambda: chart.plot.width() == parts.pane_grid.width())
    heights = next(iter(chart.graphs.curves.values()))[:, 1]
    assert np.count_nonzero(np.diff((heights > 0.5).astype(int)) == 1) == LINES
    assert "Kept maxima" in [key.text for key in chart.legend.keys]
    for layer in pane.canvas.layers:
        pane.canvas.show_layer(layer, False)
    app.wait(lambda: pane.canvas.is_drawn)
    picture = pane.canvas.grab().toImage()
    middle = picture.width() // 2
    assert max(picture.pixelColor(middle, y).hsvSaturation() for y in range(picture.height())) < 40
    pick(app, parts.contenders_panel.rows[1].box, "som")
    [row] = [each for each in parts.settings.layers[1].rows if hasattr(each, "play")]
    QTest.mouseClick(row.play, LEFT)
    assert row.slider.value() == 0
    app.wait(lambda: row.slider.value() >= 2)
    QTest.mouseClick(row.play, LEFT)
    assert not row.play.isChecked()
    assert row.slider.value() in [layer.frame for layer in pane.canvas.layers]


@pytest.mark.usefixtures("no_workers")
def test_runs_outlive_the_window_and_open_side_by_side_whole_on_a_small_screen(compare_in, folder, monkeypatch):
    app, parts = compare_in(folder)
    press(app, "R")
    pick_tool(app, parts, monkeypatch)
    press(app, "R")
    app.close()
    app, parts = compare_in(folder)
    app.window.resize(1366, 768)
    app.window.inspector.reveal("Runs")
    parts.kept_runs.list.selectAll()
    app.push("Open", parts.kept_runs)
    app.settle()
    tab = parts.results.scores
    names = ["run 1: projection", "run 1: overlap-strips", "run 2: projection", "run 2: <b>tool"]
    assert [row[0].text for row in tab.table.contents.rows] == names
    assert tab.table.horizontalHeader().length() <= tab.table.viewport().width()
    assert [key.text for key in parts.results.pages.legend.keys] == names
    for command, name in (
        ("the table as LaTeX", "t.tex"),
        ("the plot as PDF or SVG", "p.svg"),
        ("the panes as PDF or SVG", "o.svg"),
    ):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, name=name: (str(folder / name), ""))
        app.trigger(f"Save {command}")
        app.settle()
        assert "projection" in (folder / name).read_text(encoding="utf-8")


@pytest.mark.usefixtures("no_workers")
def test_a_split_is_made_changed_and_tested_on(compare_in, tmp_path):
    distinct_pages(tmp_path, "abcd")
    Collection.open(tmp_path).save_settings(Settings(lines="projection"))
    app, parts = compare_in(tmp_path)
    app.trigger("Splits")
    app.settle()
    dialog = parts.experiment.dialog
    app.push("Deal the pages", dialog)
    app.settle()
    assert "needs a name" in dialog.fault.text()
    QTest.keyClicks(dialog.name, "paper")
    app.push("Deal the pages", dialog)
    app.settle()
    assert dialog.summary.text() == "2 train, 1 validation, 1 test"
    [item] = dialog.pages.findItems("validation", Qt.MatchFlag.MatchExactly, 1)
    QTest.mouseClick(dialog.pages.viewport(), LEFT, pos=dialog.pages.visualItemRect(item).center())
    app.push("Test", dialog)
    app.settle()
    dialog.reject()
    app.window.inspector.reveal("Experiment")
    pick(app, parts.experiment.pages, "paper: test")
    app.push("Run over the collection")
    app.settle()
    collection = app.session.collection
    tested = read_splits(collection)["paper"].entries(collection, "test")
    assert [page.entry for page in parts.results.shown.comparison.pages] == tested
    assert len(tested) == 2


def test_a_pane_says_when_its_model_was_trained_on_the_page(compare_in, folder, monkeypatch):
    model = model_taught_on(folder.parent / "mine.safetensors", folder / "a.png")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(model), ""))
    app, parts = compare_in(folder)
    pick(app, parts.contenders_panel.stage, "Text")
    pick(app, parts.contenders_panel.rows[1].box, "A model file…")
    assert [pane.score.text().endswith("†") for pane in shown(parts)] == [False, True]
    assert "the model of B was trained on this page" in parts.pane_grid.remark.text()


def test_paint_gives_no_contender_a_hint_and_the_panes_say_so(compare_in, folder):
    collection = Collection.open(folder)
    entry = collection.entries[0]
    write_mask(np.full((entry.scan().height, entry.scan().width), Label.OTHER, np.uint8), mask_path(collection, entry))
    app, parts = compare_in(folder)
    assert [pane.score.text() for pane in shown(parts)] == ["1.000", "1.000"]
    assert "without your paint" in parts.pane_grid.remark.text()
    pick(app, parts.contenders_panel.stage, "Text")
    assert "only its painted ink is scored" in parts.pane_grid.remark.text()
