"""What paint does beyond teaching the text methods, and its classes in files."""

import shutil
from dataclasses import replace

import cv2
import numpy as np
import pytest
from PIL import Image

from rastrum.collection import Collection, labelled_pages
from rastrum.errors import FileError, UsageError
from rastrum.labels import dont_care_areas, painted_figures
from rastrum.labels.masks import COLOURS, VERSION_KEY, mask_path, paint_of, read_mask, write_mask
from rastrum.labels.paint import MOST_LABELS, Label
from rastrum.labels.paint_classes import name_class, read_classes
from rastrum.methods import list_methods
from rastrum.methods.painted import obeying
from rastrum.page.geometry import as_polygon
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from support import SAMPLES


@pytest.fixture
def collection(tmp_path):
    for path in SAMPLES.glob("01-plain.*"):
        shutil.copy(path, tmp_path)
    return Collection.open(tmp_path)


def painted(collection, paint):
    write_mask(paint, mask_path(collection, entry := collection.entries[0]))
    return Pipeline(entry.scan(), paint=paint_of(collection, entry))


def unpainted():
    return np.zeros((1300, 1000), np.uint8)


def test_every_line_method_leaves_out_a_line_that_is_struck_through_as_non_text(collection):
    truth, paint = collection.entries[0].read(), unpainted()
    pipeline = painted(collection, paint)
    before = len(pipeline.segment(Settings(lines="projection")).lines)
    struck = np.array(truth.lines[4].baseline)
    cv2.polylines(paint, [np.int32(struck - (0, 8))], False, int(Label.OTHER), 24)
    painted(collection, paint)
    assert len(pipeline.segment(Settings(lines="projection")).lines) == before - 1
    for method in list_methods("lines"):
        lines = pipeline.segment(Settings(lines=method.name)).lines
        heights = np.array([np.mean(line.baseline, axis=0)[1] for line in lines])
        assert len(lines) >= len(truth.lines) - 2, method.name
        assert np.abs(heights - struck[:, 1].mean()).min() > 25, method.name


def test_ink_painted_as_text_outlasts_a_text_method_and_dont_care_hides_nothing(collection):
    paint, settings = unpainted(), Settings(text="properties", values={"min_area": 1e6})
    paint[:400], paint[800:] = Label.TEXT, Label.IGNORE
    pipeline = painted(collection, paint)
    view = obeying(plain := pipeline.view(settings), pipeline.paint)
    assert not plain.text.any() and not view.text[500:].any()
    assert np.array_equal(view.text[:400], plain.ink[:400]) and np.array_equal(view.grey, plain.grey)


def test_all_classes_survive_a_file_and_an_editor_and_plain_masks_stay_version_1(tmp_path):
    path, paint = tmp_path / "mask.png", np.tile(np.arange(MOST_LABELS, dtype=np.uint8), (8, 1))
    for labels, version in ((paint, "2"), (paint % 3, "1")):
        write_mask(labels, path)
        assert Image.open(path).info[VERSION_KEY] == version
        assert np.array_equal(read_mask(path, (16, 8)), labels)
        for edited in (COLOURS[labels], labels):
            Image.fromarray(edited).save(path)
            assert np.array_equal(read_mask(path, (16, 8)), labels)


def test_classes_are_added_renamed_and_limited(collection):
    assert name_class(collection, " wax  seal ")[7] == "wax seal"
    assert name_class(collection, "seal", 7) == read_classes(collection)
    for name, number in (("Stamp", None), ("", None), ("other", Label.RULE)):
        with pytest.raises(UsageError):
            name_class(collection, name, number)
    for number in range(8, MOST_LABELS):
        name_class(collection, f"class {number}")
    with pytest.raises(UsageError, match="at most 9"):
        name_class(collection, "one more")
    (collection.store / "classes.json").write_text('{"version": 1, "classes": [1]}')
    with pytest.raises(FileError, match="damaged"):
        read_classes(collection)


def test_painted_stamps_and_decorations_become_figures(collection):
    labelled, paint = next(labelled_pages(collection)), unpainted()
    labelled = replace(labelled, page=replace(labelled.page, width=3000, height=3900))
    assert painted_figures(labelled) == []
    name_class(collection, "seal")
    cv2.circle(paint, (200, 200), 80, int(Label.STAMP), 6)
    paint[195:205, 180:220], paint[600:700, 100:300], paint[900:905] = Label.STAMP, Label.DECORATION, Label.RULE
    paint[1000:1100, 500:600], paint[1200:, :100], paint[50:52, 900:902] = 7, Label.IGNORE, Label.STAMP
    painted(collection, paint)
    figures = painted_figures(labelled)
    assert [zone for zone, _ in figures] == ["StampZone", "GraphicZone", "StampZone"]
    assert as_polygon(figures[0][1]).area == pytest.approx(np.pi * 249**2, rel=0.05)
    (ignored,) = dont_care_areas(labelled)
    assert as_polygon(ignored).bounds == pytest.approx((0, 3600, 300, 3900), abs=4)
    assert as_polygon(figures[1][1]).bounds == pytest.approx((300, 1800, 900, 2100), abs=4)
