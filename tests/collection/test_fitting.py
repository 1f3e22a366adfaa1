"""A file that declares another size than its scan has."""

from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from rastrum.collection import Collection
from rastrum.errors import FileError
from rastrum.formats.pages import page_bytes, read_page, write_page
from rastrum.page import ReviewState
from rastrum.page.straighten import guess_baseline
from support import SAMPLES
from xml_support import DATA, blank_scan, find


@pytest.fixture(scope="module")
def truth():
    page = read_page(SAMPLES / "01-plain.xml")
    regions = (replace(each, lines=tuple(replace(line, words=()) for line in each.lines)) for each in page.regions)
    return replace(page, image_name="a.jpg", regions=tuple(regions), source=None)


def opened(folder):
    collection = Collection.open(folder)
    return collection.open_page(collection.entries[0])


def points(page):
    return np.vstack([line.baseline for line in page.lines])


@pytest.mark.parametrize("format", ["page", "alto"])
@pytest.mark.parametrize("change", ["scan resized", "size misstated", "scan turned"])
def test_the_ink_tells_what_the_points_fit(tmp_path, truth, change, format):
    image, page, expected = Image.open(SAMPLES / "01-plain.jpg"), truth, points(truth)
    if change == "scan resized":
        image, expected = image.resize((round(0.6 * image.width), round(0.6 * image.height))), 0.6 * expected
    elif change == "size misstated":
        page = replace(truth, width=round(1.4 * truth.width), height=round(1.4 * truth.height))
    else:
        image, expected = image.transpose(Image.Transpose.ROTATE_90), expected[:, ::-1] * (1, -1) + (0, truth.width - 1)
    image.save(tmp_path / "a.jpg")
    write_page(page, tmp_path / "a.xml", format)
    file = opened(tmp_path)
    assert file.fit.is_sure
    assert (file.page.width, file.page.height) == image.size
    assert np.allclose(points(file.page), expected, atol=1.1)
    file.save(edited := replace(file.page, state=ReviewState.CORRECTED))
    assert (opened(tmp_path).page, opened(tmp_path).fit) == (edited, None)


@pytest.mark.parametrize(("orientation", "along"), [(3, (-1, 0)), (6, (0, 1)), (8, (0, -1))])
def test_lines_drawn_on_the_stored_pixels_turn_with_the_scan(tmp_path, truth, orientation, along):
    exif = Image.Exif()
    exif[274] = orientation
    Image.open(SAMPLES / "01-plain.jpg").save(tmp_path / "a.jpg", exif=exif)
    regions = (replace(each, lines=tuple(replace(line, baseline=()) for line in each.lines)) for each in truth.regions)
    write_page(replace(truth, regions=tuple(regions), state=ReviewState.SEGMENTED), tmp_path / "a.xml")
    file = opened(tmp_path)
    assert file.fit.is_sure and "EXIF" in file.fit.message
    start, end = np.array(guess_baseline(file.page.lines[1]))
    assert np.allclose((end - start) / np.hypot(*(end - start)), along, atol=0.1)
    file.save(edited := replace(file.page, state=ReviewState.CORRECTED))
    assert (opened(tmp_path).page, opened(tmp_path).fit) == (edited, None)


def test_paper_units_fit_a_scan_with_a_surround(tmp_path, truth):
    scan = Image.new("RGB", (truth.width + 500, truth.height), "black")
    scan.paste(Image.open(SAMPLES / "01-plain.jpg"))
    scan.save(tmp_path / "a.jpg")
    (tmp_path / "a.xml").write_bytes(page_bytes(truth, "alto").replace(b">pixel<", b">mm10<"))
    file = opened(tmp_path)
    assert "at 254 dpi" in file.fit.message
    assert np.allclose(points(file.page), points(truth), atol=0.1)


def test_without_ink_a_person_is_asked_and_pictures_move_with_the_lines(tmp_path):
    blank_scan(tmp_path / "ledger.png", size=(300, 400))
    (tmp_path / "ledger.xml").write_bytes((DATA / "rich-page.xml").read_bytes())
    file = opened(tmp_path)
    assert not file.fit.is_sure
    seals = [find(page_bytes(page), "seal")[0].get("points").split()[0] for page in file.fit.choices.values()]
    assert seals == ["200,150", "400,300"]
    with pytest.raises(FileError, match="Open it in the window"):
        file.entry.read_surely(file.scan)


def test_real_pages_are_fitted_either_way(reference, tmp_path):
    for source in sorted((reference / "corpus/lines/dev").rglob("*.xml"))[::17]:
        page, image = replace(read_page(source), image_name="a.jpg"), Image.open(source.with_suffix(".jpg"))
        image.reduce(2).save(tmp_path / "a.jpg")
        write_page(page, tmp_path / "a.xml")
        halved = opened(tmp_path)
        write_page(replace(halved.page, width=page.width, height=page.height), tmp_path / "a.xml")
        misstated = opened(tmp_path)
        assert halved.fit.is_sure and misstated.fit.is_sure
        assert np.allclose(points(halved.page), points(page) / 2, atol=1.5)
        assert misstated.page == halved.page
