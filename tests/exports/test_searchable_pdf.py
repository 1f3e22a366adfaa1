import math
import re
import shutil
import subprocess
import unicodedata
from dataclasses import replace

import numpy as np
import pypdfium2 as pdfium
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import ExifTags, Image

from export_support import HEBREW, page_of, passage, register, run_export, save
from rastrum.exports.pdf import font
from rastrum.exports.pdf.placing import place_text
from rastrum.formats.images import open_scan
from rastrum.page import Line, Region, Word
from rastrum.page.geometry import band_around
from xml_support import box, with_line

SCRIPTS = [
    "the little fellow (aged 11)",
    "שלום עולם גדול",
    "בְּרֵאשִׁית בָּרָא אֱלֹהִים",
    "بِسْمِ الله الرحمن الرحيم",
    "ἐν ἀρχῇ ἦν ὁ λόγος",
    "धर्मक्षेत्रे कुरुक्षेत्रे समवेता",
    "天地玄黃宇宙洪荒𠀀𠮷",
    "𐌰𐌱𐌲 𝔄𝔅 q̃ue e\u0301te\u0301",
    "𞤀𞤣𞤤𞤢",
]


def plain(text):
    return " ".join(unicodedata.normalize("NFC", re.sub("[\u202a-\u202e]", "", text)).split())


def by_pdfium(path):
    return [plain(page.get_textpage().get_text_range()) for page in pdfium.PdfDocument(path)]


def by_poppler(path):
    if not shutil.which("pdftotext"):
        pytest.skip("Poppler's pdftotext is not installed")
    done = subprocess.run(["pdftotext", "-enc", "UTF-8", path, "-"], capture_output=True, encoding="utf-8", check=True)
    assert not done.stderr
    return [plain(page) for page in done.stdout.split("\f")[:-1]]


def pdf_of(tmp_path, *pages):
    folder = save(tmp_path / "book", **{f"p{number}": page for number, page in enumerate(pages)})
    assert not run_export(folder, "pdf").failures
    [path] = (tmp_path / "out").iterdir()
    return path


def turned(text, degrees):
    across, down = 180 * math.cos(math.radians(degrees)), 180 * math.sin(math.radians(degrees))
    baseline = (300 - across, 200 - down), (300 + across, 200 + down)
    line = Line(id="l", text=text, baseline=baseline, outline=band_around(baseline, 18, 6))
    return page_of(Region(id="r", lines=(line,)))


def box_of(path, word, number=0):
    """Return where a search finds the word, in the scan's pixels."""
    page = pdfium.PdfDocument(path)[number]
    text = page.get_textpage()
    start, count = text.search(word).get_next()
    boxes = np.array([text.get_charbox(place) for place in range(start, start + count)]) * 600 / page.get_width()
    return boxes[:, 0].min(), 400 - boxes[:, 3].max(), boxes[:, 2].max(), 400 - boxes[:, 1].min()


@pytest.mark.parametrize("read", [by_pdfium, by_poppler])
def test_any_script_is_read_back_level_sideways_and_upside_down(tmp_path, read):
    cases = [(text, degrees) for text in SCRIPTS for degrees in (0, 90, -90, 180)]
    assert read(pdf_of(tmp_path, *(turned(*case) for case in cases))) == [plain(text) for text, _ in cases]


@pytest.mark.parametrize("read", [by_pdfium, by_poppler])
def test_slanted_words_stay_whole(tmp_path, read):
    cases = [(text, degrees) for text in SCRIPTS for degrees in (4, -25)]
    found = read(pdf_of(tmp_path, *(turned(*case) for case in cases)))
    assert [sorted(text.split()) for text in found] == [sorted(plain(text).split()) for text, _ in cases]


def test_numbers_latin_and_brackets_among_hebrew_keep_their_order(tmp_path):
    texts = [f"{HEBREW} היה (טוב) מאד.", "سنة ١٢٣٤ في مصر"]
    assert by_pdfium(pdf_of(tmp_path, *(page_of(passage("r", text)) for text in texts))) == texts


def test_lines_that_slope_into_the_next_ones_row_are_not_shuffled(tmp_path):
    texts = ["one two three four", "five six seven eight", "nine ten eleven twelve"]
    baselines = [((20, 50 + 25 * number), (580, 82 + 25 * number)) for number in range(3)]
    lines = tuple(
        Line(id=text[:3], text=text, baseline=baseline, outline=band_around(baseline, 18, 6))
        for text, baseline in zip(texts, baselines, strict=True)
    )
    assert by_pdfium(pdf_of(tmp_path, page_of(Region(id="r", lines=lines)))) == [" ".join(texts)]


@pytest.mark.parametrize("is_spelt", [True, False])
@pytest.mark.parametrize("texts", [("a", "lengthy", "one"), ("שלום", "עולם", "גדול")])
def test_each_word_is_found_on_its_outline(tmp_path, texts, is_spelt):
    boxes = [(30, 20, 200, 44), (260, 20, 330, 44), (500, 20, 570, 44)][:: 1 if texts[0].isascii() else -1]
    words = tuple(
        Word(id=f"w{number}", outline=box(*boxes[number]), text=text * is_spelt) for number, text in enumerate(texts)
    )
    path = pdf_of(tmp_path, with_line(page_of(passage("r", " ".join(texts))), "r_0", words=words))
    assert np.allclose([box_of(path, text) for text in texts], boxes, atol=2)


@pytest.mark.parametrize("degrees", [-20, 90, 180, 270])
def test_words_follow_the_baseline(tmp_path, degrees):
    left, top, right, bottom = box_of(pdf_of(tmp_path, turned("aaaa bbbb cccc dddd", degrees)), "dddd")
    middle = complex(300, 200) + complex(142, -6) * np.exp(1j * math.radians(degrees))
    assert abs(complex(left + right, top + bottom) / 2 - middle) < 3


def test_hebrew_on_a_baseline_drawn_from_the_right_is_upright(tmp_path):
    page = with_line(page_of(passage("r", "שלום עולם")), "r_0", baseline=((580, 38), (20, 38)))
    left, top, *_ = box_of(pdf_of(tmp_path, page), "שלום")
    assert left > 300 and top == pytest.approx(20, abs=2)


POINTS = st.lists(st.tuples(st.integers(-50, 700), st.integers(-50, 500)), max_size=5).map(tuple)


@given(POINTS, POINTS, st.lists(POINTS, min_size=2, max_size=2))
def test_no_shape_loses_a_word(outline, baseline, shapes):
    words = tuple(Word(outline=shape, text=text) for shape, text in zip(shapes, ("ab", "cd"), strict=True))
    [line] = place_text(page_of(Region(lines=(Line(outline=outline, baseline=baseline, text="ab cd", words=words),))))
    assert sorted(" ".join(word.text for word in line.words).split()) == ["ab", "cd"]
    assert line.size > 0 and all(math.dist(word.start, word.end) > 0 for word in line.words)
    assert all(0 <= x <= 600 and 0 <= y <= 400 for word in line.words for x, y in (word.start, word.end))


def test_the_text_is_invisible_and_artefacts_have_none(tmp_path):
    path = pdf_of(tmp_path, register())
    document = pdfium.PdfDocument(path)
    assert np.ptp(document[0].render(2).to_numpy()) == 0
    assert "Huber" in by_pdfium(path)[0] and "Digitised" not in by_pdfium(path)[0]
    assert [mark.get_title() for mark in document.get_toc()] == ["p0.jpg"]


def test_a_full_font_is_followed_by_another(tmp_path, monkeypatch):
    monkeypatch.setattr(font, "MAX_CODES", 8)
    assert by_pdfium(pdf_of(tmp_path, turned("abc def", 0), turned("ghi jkl", 0))) == ["abc def", "ghi jkl"]


@pytest.mark.parametrize(
    ("name", "mode", "orientation"),
    [
        *(("a.jpg", "RGB", orientation) for orientation in range(1, 9)),
        *(("a.jpg", "L", 1), ("a.jpg", "CMYK", 1), ("a.png", "RGBA", 1), ("a.tif", "1", 1), ("a.pdf", "RGB", 1)),
    ],
)
def test_the_page_looks_like_the_scan_and_a_jpeg_goes_in_as_it_is(tmp_path, name, mode, orientation):
    pixels = np.full((403, 603, 3), 255, np.uint8)
    pixels[:150, :200], pixels[300:, :90] = (0, 0, 0), (160, 0, 0)
    exif, scan = Image.Exif(), tmp_path / "book" / name
    exif[ExifTags.Base.Orientation] = orientation
    scan.parent.mkdir()
    Image.fromarray(pixels).convert(mode, dither=Image.Dither.NONE).save(scan, exif=exif, dpi=(150, 150))
    assert not run_export(scan.parent, "pdf").failures
    path, upright = tmp_path / "out/a.pdf", open_scan(scan).colour()
    assert np.abs(open_scan(path).colour().astype(int) - upright).mean() < 2
    assert (scan.read_bytes() in path.read_bytes()) == (name == "a.jpg" and mode != "CMYK")
    assert name == "a.pdf" or max(pdfium.PdfDocument(path)[0].get_size()) == pytest.approx(603 * 72 / 150, abs=0.1)


def test_a_truncated_jpeg_is_named_and_left_out(tmp_path):
    folder = save(tmp_path / "book", a=register(), b=replace(register(), regions=(), tables=()))
    (folder / "b.jpg").write_bytes((folder / "b.jpg").read_bytes()[:-300])
    assert [each.path.name for each in run_export(folder, "pdf").failures] == ["b.jpg"]
    assert len(by_pdfium(tmp_path / "out/book.pdf")) == 1


def test_a_fax_has_the_shape_of_its_paper_and_its_text_in_place(tmp_path):
    folder = save(tmp_path / "book", a=page_of(passage("r", "middle", top=188)))
    Image.new("L", (600, 400), 255).save(folder / "a.jpg", "TIFF", dpi=(200, 100))
    run_export(folder, "pdf")
    [page] = pdfium.PdfDocument(tmp_path / "out/a.pdf")
    assert page.get_size() == pytest.approx((3 * 72, 4 * 72))
    _, bottom, _, top = page.get_textpage().get_charbox(0, loose=True)
    assert bottom < 2 * 72 < top
