from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from rastrum.errors import FileError
from rastrum.formats.images import open_scan
from rastrum.formats.pages import read_page
from rastrum.labels.masks import export_mask, read_mask, write_mask
from rastrum.labels.page_ink import PageInk
from rastrum.labels.paint import Label, brush, fill_polygon
from rastrum.labels.painted_layout import new_regions, paint_line
from rastrum.page import PERSON, Region, ReviewState, edits
from rastrum.page.geometry import resample
from rastrum.pipeline import Pipeline
from rastrum.settings import Settings
from support import SAMPLES

SIZE = (60, 40)
POINTS = st.lists(st.tuples(st.floats(-100, 160), st.floats(-100, 140)), min_size=1, max_size=5)


def sample(name, max_pixels=None):
    return PageInk.measure(Pipeline(open_scan(SAMPLES / f"{name}.jpg"), max_pixels).view(Settings())), read_page(
        SAMPLES / f"{name}.xml"
    )


@pytest.fixture(scope="module")
def letter():
    return sample("03-letter")


@pytest.fixture
def paint():
    labels = np.zeros(SIZE[::-1], np.uint8)
    labels[5:15, 5:30], labels[25:30, 40:55] = Label.TEXT, Label.OTHER
    return labels


@given(st.lists(st.tuples(POINTS, st.floats(0, 50), st.sampled_from(Label)), max_size=6))
def test_any_painting_can_be_undone_step_by_step(strokes):
    labels, steps = np.zeros(SIZE[::-1], np.uint8), []
    for points, width, label in strokes:
        if change := brush(labels, points, width, label) if width > 1 else fill_polygon(labels, points, label):
            steps.append((change, labels.copy()))
            change.after.lay_on(labels)
            assert set(labels[labels != steps[-1][1]]) == {label}
    for change, before in reversed(steps):
        change.before.lay_on(labels)
        assert (labels == before).all()


@pytest.mark.parametrize("mode", ["P", "RGB", "RGBA"])
def test_a_mask_comes_back_also_after_an_editor_saved_it(tmp_path, paint, mode):
    write_mask(paint, tmp_path / "mask.png", (180, 120))
    with Image.open(tmp_path / "mask.png") as image:
        image.convert(mode).save(tmp_path / "saved.png")
    assert (read_mask(tmp_path / "saved.png", SIZE) == paint).all()


def test_masks_of_other_programs(tmp_path, paint):
    Image.fromarray(paint).save(tmp_path / "numbers.png")
    assert (read_mask(tmp_path / "numbers.png", SIZE) == paint).all()
    for is_white in (paint == Label.TEXT, paint != Label.TEXT):
        Image.fromarray(is_white).save(tmp_path / "bilevel.png")
        assert (read_mask(tmp_path / "bilevel.png", SIZE) == np.where(paint == Label.TEXT, 1, 2)).all()


def test_what_is_no_mask_of_this_page_is_refused(tmp_path, paint):
    write_mask(paint, tmp_path / "turned.png", SIZE[::-1])
    (tmp_path / "short.png").write_bytes((tmp_path / "turned.png").read_bytes()[:20])
    (tmp_path / "words.png").write_text("no picture")
    Image.new("RGB", SIZE, (120, 170, 90)).save(tmp_path / "photo.png")
    causes = {"turned": "another shape", "short": "cannot be read", "words": "not a PNG", "photo": "not a mask"}
    for name, cause in causes.items():
        with pytest.raises(FileError, match=f"{name}.png.*{cause}"):
            read_mask(tmp_path / f"{name}.png", SIZE)


def test_an_export_replaces_a_mask_but_never_a_scan(tmp_path, paint):
    Image.new("L", SIZE, 200).save(scan := tmp_path / "scan.png")
    before = scan.read_bytes()
    with pytest.raises(FileError, match="not replaced"):
        export_mask(paint, scan, SIZE)
    assert scan.read_bytes() == before
    for labels in (paint[::-1], paint):
        export_mask(labels, tmp_path / "mask.png", SIZE)
    assert (read_mask(tmp_path / "mask.png", SIZE) == paint).all()


def test_corrected_lines_give_labels_and_unreviewed_ones_do_not(letter):
    ink, page = letter
    with Image.open(SAMPLES / "masks/03-letter.text.png") as image:
        is_text = ink.pixels.means(ink.pixels.of(np.array(image.convert("L")) < 128)) > 0.3
    labels = ink.corrected_labels(replace(page, state=ReviewState.APPROVED))
    assert np.average(labels == np.where(is_text, Label.TEXT, Label.OTHER), weights=ink.components.areas) > 0.97
    regions = [replace(each, lines=tuple(replace(line, made_by="net") for line in each.lines)) for each in page.regions]
    assert not ink.corrected_labels(replace(page, regions=tuple(regions), state=ReviewState.SEGMENTED)).any()


def test_a_page_with_one_drawn_line_calls_nothing_non_text(letter):
    ink, page = letter
    line = page.lines[5]
    begun = edits.add_line(replace(page, regions=(), state=ReviewState.NEW), line.baseline, line.outline)
    assert set(ink.corrected_labels(begun)) == {Label.NONE, Label.TEXT}


@pytest.mark.parametrize(("name", "way", "max_pixels"), [("03-letter", -1, 500_000), ("07-curved", 1, None)])
def test_a_rough_stroke_becomes_the_true_line(name, way, max_pixels):
    ink, page = sample(name, max_pixels)
    spacing = ink.view.scale.line_spacing * ink.view.to_page[0, 0]
    true = max(page.lines[4:9], key=lambda line: len(line.text))
    stroke = resample(true.baseline, 40) - (0, 0.15 * spacing)
    stroke[:, 1] += np.random.default_rng(0).uniform(-0.15, 0.15, len(stroke)) * spacing
    [line] = paint_line(replace(page, regions=()), ink, stroke[::way], 8).lines
    xs, ys = resample(true.baseline, 10).T
    assert np.abs(np.interp(xs, *np.transpose(line.baseline)) - ys).mean() < 0.08 * spacing
    assert np.abs(np.array(line.baseline)[[0, -1], 0] - xs[[0, -1]]).max() < 0.6 * spacing
    assert (ink.owners([line]) > 0)[ink.owners([true]) > 0].mean() > 0.9
    assert line.made_by == PERSON


def test_a_stroke_over_a_line_keeps_its_text_and_one_over_paper_does_nothing(letter):
    ink, page = letter
    painted = paint_line(page, ink, np.subtract(page.lines[5].baseline, (0, 5)), 8)
    assert [line.text for line in painted.lines] == [line.text for line in page.lines]
    assert painted.lines[5].made_by == PERSON
    assert paint_line(page, ink, [(-300, -300), (-200, -300)], 8) is page


def test_painted_text_becomes_regions_that_keep_the_columns_apart():
    ink, page = sample("04-columns")
    is_text = ink.shares_inside(page.lines) > 0.5
    found = [Region(outline=outline) for outline in new_regions(replace(page, regions=()), ink, is_text)]
    assert 2 <= len(found) <= len(page.regions)
    assert all(np.ptp(np.array(region.outline)[:, 0]) < page.width / 2 for region in found)
    assert ink.shares_inside(found)[is_text].mean() > 0.99
    assert not new_regions(page, ink, is_text)
