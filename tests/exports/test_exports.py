import codecs
import csv
import io
import json
import re
import zipfile
from dataclasses import replace

import numpy as np
import pytest
from lxml import etree
from PIL import ExifTags, Image

from rastrum.collection import Collection
from rastrum.errors import Cancelled, FileError
from rastrum.exports.choices import AlreadyExported, ExportChoices
from rastrum.exports.run import export
from rastrum.formats.pages import page_bytes, parse_page, read_page, write_page
from rastrum.formats.resizing import moved
from rastrum.page import Glyph, ReviewState, Word
from rastrum.page.geometry import transform, turning
from rastrum.page.page_notes import turn_of, with_turn
from rastrum.progress import Progress
from rastrum.settings import Settings
from support import SAMPLES, run_rastrum
from xml_support import DATA, assert_valid, blank_scan, box, small_page, with_line

GLYPHS = Glyph(id="g1", outline=box(10, 41, 20, 60), text="s"), Glyph(id="g2", outline=box(20, 41, 50, 60))
WORDS = (
    Word(id="w1", outline=box(10, 41, 50, 60), text="second", glyphs=GLYPHS),
    Word(id="w2", outline=box(60, 41, 110, 60), text="line"),
)


@pytest.fixture
def scans(tmp_path):
    """Two namesakes with awkward names, one of them approved, and a scan that has no lines yet."""
    page = with_line(small_page("Öl, f. 1.png", text="=1+1 <b>é"), "l2", words=WORDS)
    for folder, state in (("a", ReviewState.APPROVED), ("b", ReviewState.SEGMENTED)):
        blank_scan(tmp_path / "scans" / folder / page.image_name)
        write_page(replace(page, state=state), tmp_path / "scans" / folder / "Öl, f. 1.xml")
    blank_scan(tmp_path / "scans/new.tif")
    return tmp_path / "scans"


def exported(folder, *kinds, **choices):
    result = export(Collection.open(folder), folder.parent / "out", ExportChoices(kinds=kinds, **choices), jobs=1)
    assert not result.failures
    return folder.parent / "out"


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_each_line_has_its_text_where_kraken_looks_for_it(scans):
    lines = exported(scans, "lines", line_height=48) / "lines"
    listed = [lines / name for name in (lines / "transcribed.txt").read_text(encoding="utf-8").splitlines()]
    texts = [path.with_name(path.name.partition(".")[0] + ".gt.txt").read_text(encoding="utf-8") for path in listed]
    assert texts == ["=1+1 <b>é\n", "second line\n"] * 2
    assert len(set(listed)) == 4
    assert {Image.open(path).height for path in listed} == {48}


def test_words_and_characters_are_cut_out_with_their_own_pixels(scans):
    pixels = np.random.default_rng(1).integers(0, 255, (80, 120), np.uint8)
    Image.fromarray(pixels).save(scans / "a/Öl, f. 1.png")
    out = exported(scans, "words", "glyphs", only_approved=True)
    assert names(out / "words") == ["a_Öl_f_1"]
    assert np.array_equal(Image.open(out / "words/a_Öl_f_1/a_Öl_f_1_l0002_w02.png"), pixels[41:60, 60:110])
    ends = [name.partition("_w01_")[2] for name in names(out / "glyphs/a_Öl_f_1")]
    assert ends == ["g01.gt.txt", "g01.png", "g02.png"]


def test_the_table_has_every_element_and_its_text_stays_text(scans):
    data = (exported(scans, "csv") / "elements.csv").read_bytes()
    assert data.startswith(codecs.BOM_UTF8)
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
    assert [row["id"] for row in rows] == ["r1", "l1", "l2", "w1", "g1", "g2", "w2"] * 2
    assert (rows[1]["image"], rows[1]["text"], rows[1]["baseline"]) == ("a/Öl, f. 1.png", "'=1+1 <b>é", "10,25 110,25")
    assert [rows[6][name] for name in ("parent", "line", "word", "left", "width")] == ["l2", "2", "2", "60", "50"]


def test_coco_holds_together_and_leaves_out_pages_that_nobody_has_seen(scans):
    folder = exported(scans, "coco") / "coco"
    coco = json.loads((folder / "annotations.json").read_bytes())
    sizes = [Image.open(folder / "images" / image["file_name"]).size for image in coco["images"]]
    assert sizes == [(image["width"], image["height"]) for image in coco["images"]] == [(120, 80)] * 2
    assert [each["id"] for each in coco["annotations"]] == list(range(1, 15))
    word = coco["annotations"][-1]
    assert {each["id"]: each["name"] for each in coco["categories"]}[word["category_id"]] == "word"
    assert (word["image_id"], word["bbox"], word["area"]) == (coco["images"][1]["id"], [60, 41, 50, 19], 950)
    assert word["segmentation"] == [[60, 41, 110, 41, 110, 60, 60, 60]]


@pytest.mark.parametrize("format", ["page", "alto"])
def test_the_zip_opens_as_the_same_pages_with_each_image_before_its_file(scans, format):
    path = exported(scans, "zip", format=format) / f"{format}.zip"
    members = zipfile.ZipFile(path).namelist()
    stems = ["new", "a_Öl_f_1", "b_Öl_f_1"]
    assert members == [*(stem + suffix for stem in stems for suffix in (".png", ".xml")), "METS.xml"]
    entries = Collection.open(path).entries
    assert [entry.read().image_name for entry in entries] == [entry.name for entry in entries] == members[:-1:2]
    line = entries[1].read().lines[0]
    assert (line.text, line.baseline) == ("=1+1 <b>é", ((10, 25), (110, 25)))


@pytest.mark.parametrize("name", ["rich-page", "odd-page", "page-2010", "alto-2"])
def test_the_zip_is_valid_and_as_plain_as_escriptorium_needs(tmp_path, name):
    """It looks only at regions right under the page, takes only whole numbers, and reads a line's words first."""
    page = read_page(DATA / f"{name}.xml")
    blank_scan(tmp_path / "scans/a.png", size=(page.width, page.height))
    (tmp_path / "scans/a.xml").write_bytes(page.source)
    assert_valid(zipfile.ZipFile(exported(tmp_path / "scans", "zip", format="alto") / "alto.zip").read("a.xml"))
    assert_valid(data := zipfile.ZipFile(exported(tmp_path / "scans", "zip") / "page.zip").read("a.xml"))
    root = etree.fromstring(data)
    lines = root.findall("Page/TextRegion/TextLine", root.nsmap)
    assert len(lines) == len(page.lines)
    assert all(re.fullmatch(r"\d+,\d+( \d+,\d+)+", points) for points in root.xpath("//@points"))
    for node, line in zip(lines, page.lines, strict=True):
        assert node.find("{*}Baseline") is not None
        holders = node.findall("{*}Word") or [node]
        assert not line.text or " ".join(each.findtext("{*}TextEquiv/{*}Unicode") for each in holders) == line.text


def test_a_plain_scan_is_copied_and_a_turned_one_is_made_upright(tmp_path):
    plain, exif = blank_scan(tmp_path / "scans/plain.jpg"), Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    Image.open(plain).save(tmp_path / "scans/turned.jpg", exif=exif)
    archive = zipfile.ZipFile(exported(tmp_path / "scans", "zip") / "page.zip")
    assert archive.read("plain.jpg") == plain.read_bytes()
    turned = Image.open(archive.open("turned.jpg"))
    assert (turned.size, dict(turned.getexif())) == ((80, 120), {})


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_a_turned_page_gives_the_pictures_of_one_that_was_scanned_upright(tmp_path, degrees):
    pixels, page = (
        np.random.default_rng(1).integers(0, 255, (80, 120), np.uint8),
        with_line(small_page(), "l2", words=WORDS),
    )
    matrix, size = turning(degrees, 120, 80)
    as_scanned = moved(parse_page(page_bytes(page)), lambda point: tuple(transform(point, matrix)[0]), *size)
    outs = []
    for turn, own in ((0, page), (degrees, with_turn(as_scanned, degrees))):
        (folder := tmp_path / str(turn) / "scans").mkdir(parents=True)
        Image.fromarray(np.rot90(pixels, turn // 90)).save(folder / "a.png")
        write_page(own, folder / "a.xml")
        outs.append(
            exported(
                folder, "lines", "words", "overlays", "coco", "zip", "clean", "masks", settings=Settings(ink="otsu")
            )
        )
    for name in ("lines/a/a_l0001.png", "words/a/a_l0002_w01.png", "overlays/a.overlay.jpg", "coco/images/a.png"):
        assert np.array_equal(*(Image.open(out / name) for out in outs)), name
    assert len({next(out.glob("coco/*.json")).read_text() for out in outs}) == 1
    assert [Image.open(outs[1] / name).size for name in ("clean/a.png", "masks/a.ink.png")] == [(120, 80), size]
    with Collection.open(outs[1] / "page.zip") as unpacked:
        assert np.array_equal(unpacked.entries[0].scan().grey(), pixels)
        again = unpacked.entries[0].read()
    assert (again.lines[0], again.lines[1].words[1], turn_of(again)) == (page.lines[0], WORDS[1], 0)


def test_masks_and_the_cleaned_page_hold_the_writing_without_a_blot(tmp_path):
    (tmp_path / "scans").mkdir()
    pixels, page = np.array(Image.open(SAMPLES / "01-plain.jpg")), read_page(SAMPLES / "01-plain.xml")
    writing = np.array(Image.open(SAMPLES / "masks/01-plain.text.png").convert("L")) == 0
    blot = np.s_[-60:-20, 300:304]
    assert not writing[blot].any()
    pixels[blot] = 30
    Image.fromarray(pixels).save(tmp_path / "scans/a.jpg", quality=95)
    write_page(page, tmp_path / "scans/a.xml")
    out = exported(tmp_path / "scans", "masks", "clean", "overlays", settings=Settings(text="all"))
    ink, text, lines = (np.array(Image.open(out / f"masks/a.{name}.png")) for name in ("ink", "text", "lines"))
    assert (~ink[blot]).mean() > 0.8 and text[blot].all()
    assert (~text & writing).sum() / (~text | writing).sum() > 0.7
    assert set(np.unique(lines)) == set(range(len(page.lines) + 1))
    clean = np.array(Image.open(out / "clean/a.png").convert("L"))
    assert clean[blot].min() == 255 and np.median(clean[writing]) < 150
    overlay = np.array(Image.open(out / "overlays/a.overlay.jpg"))
    x, y = map(round, page.lines[0].baseline[-1])
    assert int(overlay[y, x, 2]) - overlay[y, x, 0] > 80


def test_an_export_inside_the_collection_is_not_taken_for_scans(scans):
    collection = Collection.open(scans)
    export(collection, scans / "export", ExportChoices(kinds=("lines", "words", "overlays", "coco", "zip")), jobs=1)
    assert Collection.open(scans).entries == collection.entries


def test_an_earlier_export_is_replaced_only_when_told_and_then_wholly(scans):
    folder = exported(scans, "lines") / "lines/a_Öl_f_1"
    with pytest.raises(AlreadyExported):
        exported(scans, "lines")
    page = read_page(scans / "a/Öl, f. 1.xml")
    region = replace(page.regions[0], lines=(replace(page.lines[0], text=""),))
    write_page(replace(page, regions=(region,)), scans / "a/Öl, f. 1.xml")
    exported(scans, "lines", overwrite=True)
    assert names(folder) == ["a_Öl_f_1_l0001.png"]


def test_a_scan_is_never_replaced(tmp_path):
    scan = blank_scan(tmp_path / "out/coco/images/a.png")
    write_page(small_page(), scan.with_suffix(".xml"))
    before = scan.read_bytes()
    with pytest.raises(FileError, match="is one of the scans"):
        export(Collection.open(scan.parent), tmp_path / "out", ExportChoices(kinds=("coco",), overwrite=True))
    assert scan.read_bytes() == before


def test_a_stopped_export_leaves_no_half_file(scans, tmp_path):
    steps = []
    progress = Progress(lambda *step: steps.append(step), lambda: bool(steps))
    with pytest.raises(Cancelled):
        export(Collection.open(scans), tmp_path / "out", ExportChoices(kinds=("csv", "zip")), progress=progress, jobs=1)
    assert names(tmp_path / "out") == []


def test_the_command_names_a_bad_page_and_exports_the_rest_in_order(scans, tmp_path):
    (scans / "cut.png").write_bytes((scans / "a/Öl, f. 1.png").read_bytes()[:60])
    result = run_rastrum("export", scans, "-o", tmp_path / "out", "--as", "zip,lines", "--jobs", 2)
    assert result.returncode == 1
    assert "cut.png: is" in result.stderr and "3 pages exported" in result.stderr
    assert zipfile.ZipFile(tmp_path / "out/page.zip").namelist()[1::2] == ["new.xml", "a_Öl_f_1.xml", "b_Öl_f_1.xml"]


def test_the_command_takes_results_from_another_folder_and_refuses_a_wrong_kind(scans, tmp_path):
    write_page(small_page("new.tif", text="segmented"), tmp_path / "results/new.xml")
    call = "export", scans / "new.tif", "--xml", tmp_path / "results", "-o", tmp_path / "out", "--as"
    assert run_rastrum(*call, "lines").returncode == 0
    assert (tmp_path / "out/lines/new/new_l0001.gt.txt").read_text() == "segmented\n"
    wrong = run_rastrum(*call, "epub")
    assert (wrong.returncode, "choose from" in wrong.stderr) == (2, True)
