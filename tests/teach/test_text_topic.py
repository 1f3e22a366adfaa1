import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from gui_support import LEFT
from rastrum.labels.masks import mask_path, read_mask
from rastrum.labels.paint import Label
from rastrum.models import read_card
from rastrum.page import ReviewState


def labels(app, topic):
    app.settle()
    return topic.classifier.verdict.example.labels


def point_on(topic, component):
    pixels = topic.page_paint.ink.pixels
    at = np.flatnonzero(pixels.owners == component)
    return pixels.xs[at[len(at) // 2]], pixels.ys[at[len(at) // 2]]


def paint_halves(app):
    """Call the writing at the top text, and that at the bottom not."""
    app.drag([(100, 250), (800, 250), (800, 300), (100, 300)])
    app.key("N")
    app.drag([(100, 800), (800, 800), (800, 850), (100, 850)])
    app.settle()


def test_the_shipped_set_colours_the_page_until_both_classes_are_painted(teach):
    app, topic = teach("Text")
    assert topic.classifier.verdict.is_text.mean() > 0.8
    assert "Nothing is labelled yet" in topic.learning.status.text()
    app.drag([(100, 250), (800, 250)])
    app.settle()
    assert "Only text is labelled" in topic.learning.status.text()
    before = topic.classifier.tint.picture
    paint_halves(app)
    verdict = topic.classifier.verdict
    assert len(verdict.references) == np.count_nonzero(verdict.example.labels) > 20
    assert verdict.is_text.mean() < 0.8
    assert topic.classifier.tint.picture is not before
    assert "Taught by" in topic.learning.status.text()


def test_paint_is_saved_undone_and_found_again(teach, tmp_path):
    app, topic = teach("Text")
    paint_halves(app)
    painted, path = topic.page_paint.mask.labels, mask_path(app.session.collection, app.document.entry)
    app.wait(lambda: not app.session.saver.is_busy)
    assert (read_mask(path, painted.shape[::-1]) == painted).all()

    app.key("PgDown")
    app.wait(lambda: app.document.entry.name == "02-ruled.jpg")
    assert not labels(app, topic).any()
    assert not topic.classifier.verdict.lack  # the first page goes on teaching
    app.key("PgUp")
    app.wait(lambda: app.document.entry.name == "01-plain.jpg")
    app.key("Ctrl+Z")
    assert set(labels(app, topic)) == {Label.NONE, Label.TEXT}
    app.key("Ctrl+Y")
    app.close()

    app, topic = teach("Text", folder=tmp_path / "pages")
    assert (topic.page_paint.mask.labels == painted).all()


def test_component_polygon_eraser_and_the_rest(teach):
    app, topic = teach("Text", pages=1)
    largest = topic.page_paint.ink.components.areas.argmax()
    app.tool("Component")
    app.click(point_on(topic, largest), "Shift")
    assert np.flatnonzero(labels(app, topic)).tolist() == [largest]
    assert labels(app, topic)[largest] == Label.OTHER
    app.key("Shift+T")
    assert np.flatnonzero(labels(app, topic) != Label.TEXT).tolist() == [largest]
    app.trigger("Wipe all paint off this page")
    assert not labels(app, topic).any()

    app.tool("Polygon")
    for corner in ((50, 200), (850, 200), (850, 500)):
        app.click(corner)
    app.double_click((50, 500))
    places, heights = topic.page_paint.ink.components.centroids.T
    inside = labels(app, topic) == Label.TEXT
    assert inside[(heights > 200) & (heights < 500) & (places > 50) & (places < 850)].all()
    assert not inside[heights > 550].any()
    app.key("R")
    app.settle()
    assert len(app.saved_page().regions) >= 1

    app.tool("Eraser")
    app.drag([(40, 350), (860, 350)])
    app.settle()
    assert topic.page_paint.mask.labels[[250, 350], 400].tolist() == [Label.TEXT, Label.NONE]


def test_masks_go_out_and_come_in(teach, choose_file, tmp_path):
    app, topic = teach("Text", pages=1)
    paint_halves(app)
    painted = topic.page_paint.mask.labels
    choose_file(tmp_path / "mask.png")
    for action in ("Export the mask", "Wipe all paint off this page", "Import a mask"):
        app.trigger(action)
        app.settle()
    assert app.document.undo_stack.undoText() == "Import a mask"
    assert (topic.page_paint.mask.labels == painted).all()
    choose_file(app.document.entry.image)
    app.trigger("Import a mask")
    assert "01-plain.jpg: is not a PNG file" in app.message()
    assert (topic.page_paint.mask.labels == painted).all()


def test_paint_that_cannot_be_read_is_never_written_over(teach):
    app, topic = teach("Text")
    path = mask_path(app.session.collection, app.session.entries()[1])
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(b"broken")
    app.key("PgDown")
    app.wait(lambda: "unreadable paint" in app.notices)
    app.drag([(100, 250), (800, 250)])
    app.settle()
    assert app.session.save_now()
    assert path.read_bytes() == b"broken"
    app.push("Set it aside and start afresh")
    app.wait(lambda: topic.page_paint.mask)
    assert path.with_suffix(".unreadable-1.png").read_bytes() == b"broken"


def test_the_page_and_the_plot_point_at_each_other(teach):
    app, topic = teach("Text", pages=1)
    scatter, neighbours = topic.explanation.scatter, topic.explanation.neighbours
    areas = topic.page_paint.ink.components.areas
    app.tool("Inspect")
    app.click(point_on(topic, 40))
    app.settle()
    assert np.ravel(scatter.rings.getData()).tolist() == scatter.places[40].tolist()
    assert neighbours.pictures.count() == 12

    def on_plot(place):
        return scatter.plot.mapFromScene(scatter.picker.mapViewToScene(QPointF(*place)))

    scatter.up.setCurrentText("width")
    app.window.grab()  # the plot takes its range when it is drawn
    viewport, largest = scatter.plot.viewport(), areas.argmax()
    QTest.mouseClick(viewport, LEFT, Qt.KeyboardModifier.NoModifier, on_plot(scatter.places[largest]))
    assert areas[topic.classifier.selection].tolist() == [areas.max()]

    start, end = on_plot(np.median(scatter.places, axis=0)), on_plot(scatter.places.max(axis=0) + 0.02)
    QTest.mousePress(viewport, LEFT, Qt.KeyboardModifier.NoModifier, start)
    for place in ((start + end) / 2, end):
        QTest.qWait(20)  # pyqtgraph passes over moves that follow each other closely
        QTest.mouseMove(viewport, place)
    QTest.mouseRelease(viewport, LEFT, Qt.KeyboardModifier.NoModifier, end)
    chosen = topic.classifier.selection
    assert len(chosen) > 20
    assert areas[chosen].min() > 0.9 * np.median(areas)
    app.key("F")
    assert np.flatnonzero(labels(app, topic)).tolist() == chosen.tolist()


def test_corrected_pages_teach_with_no_paint_and_the_model_is_put_to_use(teach):
    app, topic = teach("Text", pages=3, state=ReviewState.APPROVED)
    app.wait(lambda: topic.classifier.assessment and topic.classifier.assessment.tally)
    assert "on 3 pages" in topic.learning.status.text()
    importance = topic.explanation.importance
    assert max(bar.share for bar in importance.bars.values()) == 1
    importance.ticks["height"].click()
    importance.ticks["redness"].click()
    app.settle()
    names = topic.classifier.verdict.learner.names
    assert ("height" in names, "redness" in names) == (False, True)
    assert app.session.settings.text == "all"

    app.push("Use for this collection")
    app.settle()
    settings = app.session.settings
    assert (settings.text, settings.parameters("text").names) == ("knn", names)
    assert "3 pages" in read_card(settings.models["text"]).data
    assert (app.document.pipeline.text_scores(settings).scores == topic.classifier.verdict.scores).all()


def test_every_method_can_be_tried_and_a_wrong_feature_is_explained(teach):
    app, topic = teach("Text", pages=1)
    chooser, seen = topic.learning.chooser, set()
    for name in ("properties", "stroke-width", "density", "run-length", "knn-density"):
        chooser.boxes["text"].setCurrentText(name)
        app.settle()
        seen.add(topic.classifier.verdict.scores.tobytes())
    assert len(seen) == 5
    chooser.folds["text"].click()
    editor = chooser.forms["text"].rows["features"].editor
    editor.setText("weight")
    QTest.keyClick(editor, Qt.Key.Key_Return)
    app.settle()
    assert "no feature 'weight'" in topic.learning.status.text()


def test_leaving_the_topic_gives_the_canvas_back(teach):
    app, _ = teach("Text", pages=1)
    assert "baselines" not in app.canvas.display.shown
    app.key("Alt+3")
    app.settle()
    assert "baselines" in app.canvas.display.shown
    assert not app.canvas.isVisible()
    app.key("Alt+1")
    assert app.session.tool.name == "Brush"
